package fan

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestSymmetryChangesNoConeAndNoIdeal(t *testing.T) {
	ctx, random, fewer := t.Context(), rand.New(rand.NewPCG(8, 8)), 0
	for round := range 40 {
		r := polytest.Ring([]uint64{0, 2, 7}[round%3], "x y z", poly.Grevlex())
		s := symmetry{[][]int{{1, 2, 0}, {1, 0, 2}}[round%2], []bool{round%4 == 1, round%4 == 1, false}}
		generators := []*poly.Poly{polytest.Random(random, r, 3, 2)}
		for range 2 - round%2 {
			generators = append(generators, polytest.Must(s.apply(ctx, generators[len(generators)-1:]))...)
		}
		i, o := polytest.Must(groebner.NewIdeal(r, generators...)), Options{Symmetry: [][]int{s.to}}
		for _, pair := range [][2]*Fan{
			{polytest.Must(GroebnerFan(ctx, i, Min)), polytest.Must(GroebnerFanWith(ctx, i, Min, o))},
			{polytest.Must(Tropical(i, Max).Fan(ctx)), polytest.Must(polytest.Must(TropicalWith(ctx, i, Max, o)).Fan(ctx))},
		} {
			if !pair[0].Equal(pair[1]) || len(pair[0].Orbits()) != pair[0].Len() {
				t.Fatalf("%v has %d cones, and %d with symmetry", i, pair[0].Len(), pair[1].Len())
			}
			for k := range pair[0].Len() {
				if a, b := polytest.Must(pair[0].InitialIdeal(ctx, k)), polytest.Must(pair[1].InitialIdeal(ctx, k)); !polytest.Must(a.Equal(ctx, b)) {
					t.Fatalf("cone %d of %v has %v, and %v with symmetry", k, i, a, b)
				}
			}
			fewer += pair[0].Len() - len(pair[1].Orbits())
		}
	}
	if fewer == 0 {
		t.Error("no two cones shared an orbit")
	}
}

func TestASymmetryIsChecked(t *testing.T) {
	for generators, want := range map[string]string{"x - y, x + y + z": "", "x*y + x - y + z": "", "x^2 + y, y^2 + 2*x": "does not map", "x^2 - y^2 + z^2": "does not map", "x - z": "does not map"} {
		i := polytest.Must(groebner.Parse(t.Context(), "QQ[x, y, z]", strings.Split(generators, ",")...))
		_, err := TropicalWith(t.Context(), i, Max, Options{Symmetry: [][]int{{1, 0, 2}}})
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives the error %v", i, err)
		}
	}
}

func TestEveryWeightHasAnImageInTheDomain(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	for range 100 {
		group := []symmetry{{to: random.Perm(5)}, {to: append(random.Perm(3), 3, 4)}}[:1+random.IntN(2)]
		domain := polytest.Must(fundamentalDomain(t.Context(), 5, group))
		orbit, inside := []exact.Vector{exact.Words([]int64{3, 1, 4, 0, 5})}, 0
		for k := 0; k < len(orbit); k++ {
			for _, s := range group {
				image := permute(s.to, orbit[k:k+1])[0]
				if !slices.ContainsFunc(orbit, func(w exact.Vector) bool { return exact.Compare(w, image) == 0 }) {
					orbit = append(orbit, image)
				}
			}
			if positiveAt(domain, orbit[k]) {
				inside++
			}
		}
		if inside != 1 {
			t.Fatalf("under %v, %d of the %d images of a generic weight lie in the domain", group, inside, len(orbit))
		}
	}
}
