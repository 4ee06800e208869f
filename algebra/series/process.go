package series

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// SProcess returns the minimal S-process b·(L/m)·f − a·(L/n)·g, where a·m and b·n are
// the leading terms and L is the least common multiple of m and n. It is a·b times
// [groebner.SPolynomial].
func SProcess(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	s, err := groebner.SPolynomial(ctx, f, g)
	if err != nil {
		return nil, err
	}
	return s.Scale(ctx, f.Ring().Field().Mul(f.LeadingCoefficient(), g.LeadingCoefficient()))
}

// Height returns the height of a sum, which is the least leading monomial of its
// summands, and its amplitude, the number of summands that have that one.
func Height(ctx context.Context, summands []*poly.Poly) (height *poly.Poly, amplitude int, err error) {
	leads := poly.LeadingMonomials(summands)
	if len(leads) == 0 {
		return nil, 0, errors.New("a sum has a height only if some summand is not 0")
	}
	r := summands[0].Ring()
	if err := checkLocal(r, summands...); err != nil {
		return nil, 0, err
	}
	ctx, certainty := work.Track(ctx)
	work.Rely(ctx, summands...)
	least := leads[0]
	for _, m := range leads {
		switch order := r.Compare(m, least); {
		case order > 0:
			least, amplitude = m, 1
		case order == 0:
			amplitude++
		}
	}
	return r.Monomial(least).RestingOn(certainty), amplitude, nil
}
