package groebner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestAnnihilatorsAgreeWithElimination(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(3, 4)), t.Context()
	for range 120 {
		r := polytest.RandomRing(random)
		draw := func(count int) *Ideal {
			fs := make([]*poly.Poly, count)
			for n := range fs {
				fs[n] = polytest.Random(random, r, 1+random.IntN(3), 2)
			}
			return newIdeal(r, fs)
		}
		i, j := draw(random.IntN(3)), draw(random.IntN(3))
		for n, f := range i.generators {
			if len(j.generators) > 0 {
				i.generators[n] = polytest.Must(f.Mul(ctx, j.generators[n%len(j.generators)]))
			}
		}
		saturation := polytest.Must(i.intersectOver(ctx, j, i.saturateByElimination))
		for name, pair := range map[string][2]*Ideal{
			"intersection":    {polytest.Must(i.Intersect(ctx, j)), polytest.Must(i.intersectByElimination(ctx, j))},
			"quotient":        {polytest.Must(i.Quotient(ctx, j)), polytest.Must(i.intersectOver(ctx, j, i.quotientByElimination))},
			"saturation":      {polytest.Must(i.Saturate(ctx, j)), saturation},
			"stable quotient": {polytest.Must(i.saturateByQuotients(ctx, j)), saturation},
		} {
			got, want := polytest.Must(pair[0].Basis(ctx)), polytest.Must(newIdeal(r, pair[1].generators).Basis(ctx))
			if !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
				t.Fatalf("the %s of %v and %v in %v:\ngot  %v\nwant %v", name, i, j, r, got, want)
			}
		}
	}
}
