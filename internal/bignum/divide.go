package bignum

import (
	"context"
	"math/big"
)

// DivMod returns the floor of x/y and the remainder, which has the sign of y.
// y must not be zero.
func DivMod(ctx context.Context, x, y *big.Int) (q, r *big.Int, err error) {
	if q, r, err = divide(ctx, new(big.Int).Abs(x), new(big.Int).Abs(y)); err != nil {
		return nil, nil, err
	}
	if x.Sign() < 0 {
		r.Neg(r)
	}
	if x.Sign() != y.Sign() {
		q.Neg(q)
		if r.Sign() != 0 {
			q.Sub(q, big.NewInt(1))
			r.Add(r, y)
		}
	}
	return q, r, nil
}

// divide is recursive division of naturals: a long quotient is found in two
// halves, and a short one from the leading words alone, then corrected.
func divide(ctx context.Context, x, y *big.Int) (q, r *big.Int, err error) {
	length := len(x.Bits()) - len(y.Bits()) + 1 // of the quotient
	if length*len(y.Bits()) <= pieceWords*pieceWords/4 {
		q, r = new(big.Int).QuoRem(x, y, new(big.Int))
		return q, r, ctx.Err()
	}
	if drop := len(y.Bits()) - length - 1; drop > 0 {
		xHigh, xLow := split(x, drop)
		yHigh, yLow := split(y, drop)
		if q, r, err = divide(ctx, xHigh, yHigh); err != nil {
			return nil, nil, err
		}
		excess, err := karatsuba(ctx, q, yLow)
		if err != nil {
			return nil, nil, err
		}
		r = join(r, drop, xLow)
		for r.Sub(r, excess); r.Sign() < 0; r.Add(r, y) {
			q.Sub(q, big.NewInt(1))
		}
		return q, r, nil
	}
	high, low := split(x, length/2)
	qHigh, r, err := divide(ctx, high, y)
	if err != nil {
		return nil, nil, err
	}
	if q, r, err = divide(ctx, join(r, length/2, low), y); err != nil {
		return nil, nil, err
	}
	return join(qHigh, length/2, q), r, nil
}

// Coprime returns num/den for coprime integers with den positive, without
// looking for a common factor.
func Coprime(num, den *big.Int) *big.Rat {
	q := new(big.Rat).SetInt(num)
	q.Denom().Set(den) // a reference into q, once q has been set
	return q
}

// Fraction returns num/den in lowest terms. den must not be zero.
func Fraction(ctx context.Context, num, den *big.Int) (*big.Rat, error) {
	common, err := GCD(ctx, num, den)
	if err != nil {
		return nil, err
	}
	if den.Sign() < 0 {
		common.Neg(common)
	}
	if max(num.BitLen(), den.BitLen()) <= gcdBits {
		q := new(big.Rat).SetInt64(0)
		q.Num().Quo(num, common)
		q.Denom().Quo(den, common) // a reference into q, once q has been set
		return q, nil
	}
	if num, _, err = DivMod(ctx, num, common); err != nil {
		return nil, err
	}
	if den, _, err = DivMod(ctx, den, common); err != nil {
		return nil, err
	}
	return Coprime(num, den), nil
}

// RatPow returns q^e.
func RatPow(ctx context.Context, q *big.Rat, e uint64) (*big.Rat, error) {
	num, err := Pow(ctx, q.Num(), e)
	if err != nil {
		return nil, err
	}
	den, err := Pow(ctx, q.Denom(), e)
	if err != nil {
		return nil, err
	}
	return Coprime(num, den), nil
}
