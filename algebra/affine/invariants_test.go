package affine

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	numerical "github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
)

// square lists the points of a square that pass, in lexicographic order.
func square(side int64, passes func(lattice.Vector) bool) (list []lattice.Vector) {
	for k := range side * side {
		if v := lattice.NewVector(k/side, k%side); passes(v) {
			list = append(list, v)
		}
	}
	return list
}

func TestGapsAndIdealsMeetTheDefinitions(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(5, 6))
	for range 8 {
		a, b := 2+rng.Int64N(2), 1+rng.Int64N(3)
		s := semigroup([][]int64{{a, 0}, {a + 1, 0}, {0, b}, {0, b + 1}, {1, 1 + rng.Int64N(2)}, {1 + rng.Int64N(2), 1}})
		gaps := must(s.Gaps(ctx))
		if want := square(16, func(v lattice.Vector) bool { return !must(s.Contains(ctx, v)) }); !same(gaps, want) {
			t.Fatalf("%v: got %v, want %v", s, gaps, want)
		}
		if back := must(FromGaps(ctx, gaps)); !same(back.Generators(), must(s.MinimalGenerators(ctx))) {
			t.Fatalf("%v: its gaps give %v", s, back)
		}
		i := must(s.Ideal(ctx, []lattice.Vector{randomVector(rng, 2, 0, 3), randomVector(rng, 2, 0, 3)}))
		j := must(s.MaximalIdeal(ctx))
		both, either := must(i.Intersect(ctx, j)), must(i.Union(ctx, j))
		if wrong := square(8, func(v lattice.Vector) bool {
			x, y := must(i.Contains(ctx, v)), must(j.Contains(ctx, v))
			return must(both.Contains(ctx, v)) != (x && y) || must(either.Contains(ctx, v)) != (x || y)
		}); wrong != nil {
			t.Fatalf("%v with the maximal ideal of %v: wrong at %v", i.Generators(), s, wrong)
		}
	}
	if _, err := semigroup([][]int64{{2, 0}, {3, 0}, {0, 1}}).Gaps(ctx); !errors.Is(err, ErrInfiniteGaps) {
		t.Errorf("a whole line of gaps: %v", err)
	}
}

// The numerical package finds these from tables, with no Graver basis.
func TestInvariantsAgreeWithThoseOfNumericalSemigroups(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(7, 8))
	for range 40 {
		gens := []int64{3 + rng.Int64N(6), 5 + rng.Int64N(9), 5 + rng.Int64N(9), 7 + rng.Int64N(12)}
		s, n := semigroup(slices.Collect(slices.Chunk(gens, 1))), must(numerical.Of(ctx, gens...))
		m := lattice.NewVector(gens[0] + gens[2])
		got := fmt.Sprintln(must(s.CatenaryDegree(ctx, factorization.Ordinary)), must(s.TameDegree(ctx)), must(s.DeltaSet(ctx)),
			must(s.Elasticity(ctx)), must(s.OmegaPrimality(ctx, nil)), must(s.OmegaPrimality(ctx, m)), must(s.IsUniquelyPresented(ctx)))
		want := fmt.Sprintln(must(n.CatenaryDegree(ctx)), must(n.TameDegree(ctx)), must(n.DeltaSet(ctx)),
			n.Elasticity(), must(n.OmegaPrimality(ctx)), must(n.OmegaPrimalityOf(ctx, m[0])), must(n.IsUniquelyPresented(ctx)))
		if got != want {
			t.Fatalf("%v: got %swant %s", gens, got, want)
		}
	}
}
