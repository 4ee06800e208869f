package monomial

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Polys returns the monomials as polynomials, ascending under the ring's order.
// It sorts its argument.
func Polys(ctx context.Context, r *poly.Ring, monomials []poly.Monomial) ([]*poly.Poly, error) {
	if err := work.Sort(ctx, monomials, r.Order().Compare); err != nil {
		return nil, err
	}
	list, err := work.Make[*poly.Poly](ctx, len(monomials))
	if err != nil {
		return nil, err
	}
	for i, m := range monomials {
		if list[i] = r.Monomial(m); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return list, nil
}

// QuotientBasis lists all monomials outside the ideal, ascending.
func QuotientBasis(ctx context.Context, r *poly.Ring, generators []poly.Monomial) ([]*poly.Poly, error) {
	count, err := Count(ctx, r.NumVars(), generators)
	if err != nil {
		return nil, err
	}
	if count == nil {
		return nil, errors.New("there are infinitely many standard monomials, since the ideal is not zero-dimensional")
	}
	return list(ctx, r, generators, math.MaxInt64, count)
}

// UpToDegree lists the monomials of degree at most d outside the ideal, ascending.
func UpToDegree(ctx context.Context, r *poly.Ring, generators []poly.Monomial, d int64) ([]*poly.Poly, error) {
	numerator, err := HilbertNumerator(ctx, generators)
	if err != nil {
		return nil, err
	}
	count, err := numerator.Coefficient(ctx, r.NumVars()+1, big.NewInt(d))
	if err != nil {
		return nil, err
	}
	return list(ctx, r, generators, d, count)
}

func list(ctx context.Context, r *poly.Ring, generators []poly.Monomial, d int64, count *big.Int) ([]*poly.Poly, error) {
	const bytesEach = 128 // a polynomial of one term, besides two copies of its exponents
	entries, _ := count.Float64()
	if err := work.ReserveList(ctx, "the list of monomials", entries, float64(bytesEach+8*r.NumVars())); err != nil {
		return nil, err
	}
	monomials, err := Standard(ctx, r.NumVars(), generators, d)
	if err != nil {
		return nil, err
	}
	return Polys(ctx, r, monomials)
}
