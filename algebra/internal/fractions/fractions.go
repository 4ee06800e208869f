// Package fractions writes elements of QQ over one denominator.
package fractions

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Cleared returns the numerators over the least common denominator, and that.
// Both are nil if it would pass so many bits.
func Cleared(ctx context.Context, f []field.Element, mostBits int) (numerators []*big.Int, common *big.Int, err error) {
	common = big.NewInt(1)
	for _, q := range f {
		if q.IsInt() {
			continue
		}
		if common, err = bignum.LCM(ctx, common, q.Denom()); err != nil || common.BitLen() > mostBits {
			return nil, nil, err
		}
	}
	numerators = make([]*big.Int, len(f))
	for i, q := range f {
		if numerators[i], err = times(ctx, q, common); err != nil {
			return nil, nil, err
		}
	}
	return numerators, common, nil
}

// times multiplies q by a multiple of its denominator.
func times(ctx context.Context, q field.Element, multiple *big.Int) (*big.Int, error) {
	if q.IsZero() || bignum.IsOne(multiple) {
		return q.Num(), ctx.Err()
	}
	cofactor, _, err := bignum.DivMod(ctx, multiple, q.Denom())
	if err != nil {
		return nil, err
	}
	return bignum.Mul(ctx, q.Num(), cofactor)
}
