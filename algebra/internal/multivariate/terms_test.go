package multivariate

import (
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
)

func TestDivisionByTermsIsExactOrFails(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		r := polytest.RandomRing(random)
		e, q, g := engineOf(t.Context(), r.One()), polytest.Random(random, r, 5, 3), polytest.Random(random, r, 3, 2)
		if q.IsZero() || g.Len() < 2 {
			continue
		}
		f := e.mul(q, g)
		if got := e.divide(f, g); got == nil || !got.Equal(q) {
			t.Fatalf("(%s)/(%s) is %s, not %v", f, g, q, got)
		}
		// No term is a multiple of g, so one more of any term of f spoils it.
		for i := range f.Len() {
			if other := e.sub(f, r.Monomial(f.Slice(i, i+1).LeadingMonomial())); e.divide(other, g) != nil {
				t.Fatalf("%s was divided by %s", other, g)
			}
		}
	}
}
