package groebner

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// PivotAssumptions is [Ideal.Assumptions] by the way that only large ideals take.
func (i *Ideal) PivotAssumptions(ctx context.Context) (found []*poly.Poly, _ error) {
	l, _ := tower.Of(i.ring.Field())
	c := defined(ctx, l, i.generators)
	c.fromPivots(ctx, l, i)
	for _, h := range c.primes {
		found = append(found, i.ring.Constant(l.Element(ctx, h)))
	}
	return found, nil
}
