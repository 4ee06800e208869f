package groebner

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestWalksAgreeWithTheEngines(t *testing.T) {
	ctx, random, walked, changed := t.Context(), rand.New(rand.NewPCG(9, 9)), 0, 0
	for range 60 {
		r := polytest.RandomRing(random)
		g, fs := polytest.Random(random, r, 2, 1), make([]*poly.Poly, r.NumVars())
		for n := range fs {
			fs[n] = polytest.Random(random, r, 4, 2)
		}
		fs[0] = polytest.Must(polytest.Must(g.Mul(ctx, g)).Mul(ctx, polytest.Random(random, r, 3, 1)))
		basis, err := newIdeal(r, fs).reordered(ctx)
		if errors.Is(err, effort.ErrRetired) || g.IsZero() {
			continue
		}
		i := newIdeal(r, fs)
		if want := polytest.Must(i.Basis(ctx)); err != nil || !slices.EqualFunc(basis, want, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %v has the basis %v, not %v: %v", r, fs, want, basis, err)
		}
		got, want := polytest.Must(i.saturateByWalks(ctx, g)), polytest.Must(i.saturateByElimination(ctx, g))
		if !slices.EqualFunc(polytest.Must(got.Basis(ctx)), polytest.Must(want.Basis(ctx)), (*poly.Poly).Equal) {
			t.Fatalf("in %s, %v saturated by %s is %s, not %s", r, fs, g, want, got)
		}
		if walked++; !polytest.Must(sameLeads(ctx, i, got)) {
			changed++
		}
	}
	if walked < 15 || changed < 5 {
		t.Errorf("%d ideals were walked, and %d of them changed", walked, changed)
	}
}
