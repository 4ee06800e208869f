package resolution_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

func fourNumbers(random *rand.Rand) *affine.Semigroup {
	var generators [][]int64
	for _, a := range random.Perm(9)[:4] {
		generators = append(generators, []int64{int64(a + 4)})
	}
	return polytest.Must(affine.Of(generators))
}

// III-B.5, against the components of the complex itself.
func TestIsolatedSetsCharacterizeComponents(t *testing.T) {
	ctx, random, found := t.Context(), rand.New(rand.NewPCG(5, 5)), 0
	for range 4 {
		s := fourNumbers(random)
		for _, m := range append(polytest.Must(resolution.BettiDegrees(ctx, s, 1, resolution.Options{})), lattice.NewVector(30)) {
			components := polytest.Must(resolution.Complex(ctx, s, m)).Components()
			for mask := 1; mask < 15; mask++ {
				b := slices.DeleteFunc([]int{1, 2, 3, 4}, func(v int) bool { return mask>>(v-1)&1 == 0 })
				linked := polytest.Must(simplicial.New(ctx, polytest.Must(resolution.IsolatedSets(ctx, s, m, b, nil)))).Components()
				isB := func(c []int) bool { return slices.Equal(c, b) }
				want := len(components) > 1 && slices.ContainsFunc(components, isB)
				if slices.ContainsFunc(linked, isB) != want {
					t.Fatalf("in degree %v of %v, with components %v, the isolated sets of %v link to %v", m, s, components, b, linked)
				}
				if want {
					found++
				}
			}
		}
	}
	if found == 0 {
		t.Error("no component was met")
	}
}

// The degrees of a triangulation are the least in which its faces lie in the complex.
func TestTriangulationDegreesAgainstComplexes(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(6, 6))
	faces := []simplicial.Face{{1, 2}, {3, 4}}
	for range 6 {
		s := fourNumbers(random)
		holds := func(m int64) bool {
			k := polytest.Must(resolution.Complex(ctx, s, lattice.NewVector(m)))
			return k.Contains(faces[0]) && k.Contains(faces[1])
		}
		var want []lattice.Vector
		for m := range int64(120) {
			if holds(m) && !slices.ContainsFunc(s.Generators(), func(n lattice.Vector) bool { return holds(m - n[0].Int64()) }) {
				want = append(want, lattice.NewVector(m))
			}
		}
		system := polytest.Must(resolution.TriangulationSystem(ctx, s, faces))
		for _, trace := range []func(resolution.Checked){nil, func(resolution.Checked) {}} {
			if got := polytest.Must(system.Degrees(ctx, trace)); fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("%v has the degrees %v, not %v", s, got, want)
			}
		}
	}
}

func TestRegularityByEveryMethod(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 7))
	for range 6 {
		var generators [][]int64
		for _, a := range random.Perm(7)[:4] {
			generators = append(generators, []int64{1, int64(a)})
		}
		s := polytest.Must(affine.Of(generators))
		want := polytest.Must(resolution.Regularity(ctx, s, field.QQ()))
		for _, method := range []resolution.Method{resolution.Simplicial, resolution.Schreyer} {
			if got, err := resolution.RegularityWith(ctx, s, resolution.Options{Method: method}); err != nil || got.Cmp(want) != 0 {
				t.Errorf("%v by %v: got %v, %v; want %v", s, method, got, err, want)
			}
		}
	}
}
