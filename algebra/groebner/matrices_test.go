package groebner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestMatricesAgreeWithDivision(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(8, 9))
	for range 150 {
		r := polytest.RandomRing(random)
		generators := []*poly.Poly{polytest.Random(random, r, 3, 3), polytest.Random(random, r, 3, 2), r.Zero()}
		basis := polytest.Must(newIdeal(r, generators).Basis(ctx))
		f := polytest.Random(random, r, 6, 5)
		if len(basis) == 0 || f.IsZero() {
			continue
		}
		for _, fs := range [][]*poly.Poly{generators, basis[1:], slices.Concat(generators, basis), append(basis, f)} {
			if len(fs) == 0 {
				continue
			}
			if got, want := polytest.Must(verifyByMatrices(ctx, fs)), polytest.Must(dividesPairs(ctx, fs, nil)); got != want {
				t.Fatalf("in %s, matrices say %t of %v", r, got, fs)
			}
		}
		got := polytest.Must(f4.NormalForms(ctx, r, basis, []*poly.Poly{f}))[0]
		if want := polytest.Must(Remainder(ctx, f, basis)); !got.Equal(want) {
			t.Fatalf("in %s, %s by %v leaves %s, want %s", r, f, basis, got, want)
		}
	}
}
