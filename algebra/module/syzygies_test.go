package module

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func TestACutBasisHasEveryMinimalGenerator(t *testing.T) {
	random, shorter := rand.New(rand.NewPCG(6, 1)), 0
	for trial := range 150 {
		ctx := work.WithProof(t.Context(), []work.Proof{work.ProveIfSmall, work.AlwaysProve}[trial%2])
		r := polytest.Numbered([]uint64{0, 2, 32003}[random.IntN(3)], 2+random.IntN(3), poly.Grevlex())
		first, rest := 1+random.IntN(2), 1+random.IntN(2)
		rows := randomGraded(random, r, first+rest, 3+random.IntN(2), 2).generators
		for _, v := range rows[:trial%2*len(rows)] { // so that the first position has a shift too
			slices.Reverse(v)
		}
		whole, _, err := findGrading(ctx, first+rest, rows, weighted.Ones(r.NumVars()))
		c := must(must(grading{whole.weights, whole.shifts[first:]}, err).coding(r, 0))
		cut, all := must(eliminatedBasis(ctx, c, rows, first, whole, true)), must(eliminatedBasis(ctx, c, rows, first, whole, false))
		needed := func(basis []*poly.Poly) []*poly.Poly {
			return must((&graded{shifts: whole.shifts[first:], coding: c, basis: basis}).needed(ctx))
		}
		if got, want := needed(cut), needed(all); !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %v without %d positions leave %v, not %v", r, rows, first, want, got)
		}
		if len(cut) < len(all) {
			shorter++
		}
	}
	if shorter < 15 {
		t.Errorf("only %d bases were cut", shorter)
	}
}
