package resolution

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

func TestHolesOfTheSurface(t *testing.T) {
	var steps []PolygonStep
	degrees := must(CheckSetWith(t.Context(), surface(), 2, Options{Trace: func(step Step) {
		if polygon, ok := step.(PolygonStep); ok {
			steps = append(steps, polygon)
		}
	}}))
	if got := fmt.Sprint(degrees); got != "[(7, 0, 1) (7, 2, 0) (7, 2, 1)]" {
		t.Errorf("the check set is %s", got)
	}
	if len(steps) != 10+15+12 {
		t.Errorf("there are %d polygons on five vertices", len(steps))
	}
	if got := fmt.Sprint(steps[0]); got != "{[1 2 3] false 51 [(7, 0, 1) (7, 2, 0) (13, 1, 0)] [(7, 0, 1) (7, 2, 0)]}" {
		t.Errorf("the first triangle gives %s", got)
	}
}

func TestBothSolversFindTheSameHoles(t *testing.T) {
	twisted := vectors([]int64{2}, []int64{1, 0}, []int64{1, 1}, []int64{2, 1}, []int64{3, 0})
	for _, s := range []*affine.Semigroup{surface(), numerical(5, 8, 9), numerical(4, 5, 6, 7), twisted} {
		fibers := newFibers(must(newGraded(t.Context(), s)), nil)
		if whole, sides := fmt.Sprint(must(fibers.holes(t.Context(), true))), fmt.Sprint(must(fibers.holes(t.Context(), false))); whole != sides {
			t.Errorf("%v: the whole systems give %s, and their sides %s", s, whole, sides)
		}
	}
}

func TestSimplicialMethod(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 4))
	for trial := range 13 {
		s, k := surface(), fields()[trial%3]
		if trial > 0 {
			s = randomSemigroup(random, trial, 4)
		}
		f := must(New(ctx, s, Options{Field: k, Method: Simplicial}))
		checkComplex(t, f)
		checkIndependent(t, f)
		checkTables(t, s, f.Betti(), must(Betti(ctx, s, k)))
	}
}

// The set of V-A.9 is compared with its definition, over every set of faces.
func TestTriangulationsMatchTheirDefinition(t *testing.T) {
	ctx, s := t.Context(), numerical(5, 6, 7, 9)
	fibers := newFibers(must(newGraded(ctx, s)), nil)
	complexOf := func(m int64) *simplicial.Complex { return must(fibers.complex(ctx, lattice.NewVector(m))) }
	for i := 1; i <= 3; i++ {
		faces := must(complexOf(1000).Faces(ctx, i-1))
		var want []lattice.Vector
		for m := range int64(60) {
			for chosen := 1; chosen < 1<<len(faces); chosen++ {
				var tau []simplicial.Face
				for j, face := range faces {
					if chosen>>j&1 == 1 {
						tau = append(tau, face)
					}
				}
				holds := func(below int64) bool {
					return !slices.ContainsFunc(tau, func(f simplicial.Face) bool { return !complexOf(m - below).Contains(f) })
				}
				if holds(0) && !slices.ContainsFunc([]int64{5, 6, 7, 9}, holds) && !complexOf(m).Contains(slices.Concat(tau...)) {
					want = append(want, lattice.NewVector(m))
					break
				}
			}
		}
		got := must(fibers.triangulations(ctx, i))
		if slices.SortFunc(got, lattice.Vector.Compare); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("F_%d: got %v, want %v", i, got, want)
		}
	}
}

func TestComplexIsTheSupportsOfTheFactorizations(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 5))
	for trial := range 40 {
		s := randomSemigroup(random, trial, 6)
		x := lattice.Zero(6)
		for _, e := range x {
			e.SetInt64(random.Int64N(4) - 1)
		}
		m := must(s.Degree(x))
		var supports []simplicial.Face
		for _, x := range must(s.Factorizations(ctx, m)) {
			supports = append(supports, slices.DeleteFunc(simplicial.Face{1, 2, 3, 4, 5, 6}, func(v int) bool { return x[v-1].Sign() == 0 }))
		}
		if got, want := must(Complex(ctx, s, m)), must(simplicial.New(ctx, supports)); !got.Equal(want) {
			t.Errorf("%v at %v: got %v, want %v", s, m, got, want)
		}
	}
}
