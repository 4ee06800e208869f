package interp

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// hugeBits is the size from which a product or a gcd takes milliseconds, and so needs interrupting.
const hugeBits = 1 << 15

func isHuge(n Number) bool { return n.BitLen() > hugeBits }

func arithmetic(ctx context.Context, op string, a, b Number) (Number, error) {
	if op == "^" {
		return power(ctx, a, b)
	}
	if b.IsZero() && (op == "/" || op == "//" || op == "%") {
		return b, field.ErrDivisionByZero
	}
	if op == "//" || op == "%" {
		return floorDivision(ctx, op, a, b)
	}
	if (isHuge(a) || isHuge(b)) && (op == "*" || op == "/" || !a.IsInt() || !b.IsInt()) {
		return hugeArithmetic(ctx, op, a, b)
	}
	switch op {
	case "+":
		return Number{qq.Add(a.q, b.q)}, nil
	case "-":
		return Number{qq.Sub(a.q, b.q)}, nil
	case "*":
		return Number{qq.Mul(a.q, b.q)}, nil
	}
	quotient, err := qq.Div(a.q, b.q)
	return Number{quotient}, err
}

// crossProducts returns a and b over their common denominator, as numerators.
func crossProducts(ctx context.Context, a, b Number) (x, y *big.Int, err error) {
	if a.IsInt() && b.IsInt() {
		return a.Num(), b.Num(), nil
	}
	if x, err = bignum.Mul(ctx, a.Num(), b.Denom()); err == nil {
		y, err = bignum.Mul(ctx, b.Num(), a.Denom())
	}
	return x, y, err
}

func hugeArithmetic(ctx context.Context, op string, a, b Number) (Number, error) {
	x, y, err := crossProducts(ctx, a, b)
	if err != nil {
		return a, err
	}
	switch op {
	case "/":
		return fraction(ctx, x, y)
	case "+":
		x.Add(x, y)
	case "-":
		x.Sub(x, y)
	case "*":
		if x, err = bignum.Mul(ctx, a.Num(), b.Num()); err != nil {
			return a, err
		}
	}
	return overDenominators(ctx, x, a, b)
}

func overDenominators(ctx context.Context, numerator *big.Int, a, b Number) (Number, error) {
	if a.IsInt() && b.IsInt() {
		return BigInt(numerator), nil
	}
	denominator, err := bignum.Mul(ctx, a.Denom(), b.Denom())
	if err != nil {
		return a, err
	}
	return fraction(ctx, numerator, denominator)
}

func fraction(ctx context.Context, numerator, denominator *big.Int) (Number, error) {
	q, err := bignum.Fraction(ctx, numerator, denominator)
	if err != nil {
		return Number{}, err
	}
	return Number{field.Adopt(q)}, nil
}

func floorDivision(ctx context.Context, op string, a, b Number) (Number, error) {
	m, aIsSmall := a.Int64()
	n, bIsSmall := b.Int64()
	if aIsSmall && bIsSmall {
		q, r := m/n, m%n
		if r != 0 && r < 0 != (n < 0) {
			q, r = q-1, r+n
		}
		if op == "%" {
			return Int(r), nil
		}
		return Int(q), nil
	}
	x, y, err := crossProducts(ctx, a, b)
	if err != nil {
		return a, err
	}
	q, r, err := bignum.DivMod(ctx, x, y)
	if err != nil {
		return a, err
	}
	if op == "%" {
		return overDenominators(ctx, r, a, b)
	}
	return BigInt(q), nil
}

func power(ctx context.Context, base, exponent Number) (Number, error) {
	if !exponent.IsInt() {
		return base, Errorf(ValueError, "expected an integer as the exponent, found %.30s: all numbers here are rational", exponent)
	}
	if exponent.Sign() < 0 {
		if base.IsZero() {
			return base, field.ErrDivisionByZero
		}
		base.q, _ = qq.Inv(base.q)
	}
	e := new(big.Int).Abs(exponent.Num())
	if !e.IsInt64() {
		// Only 0, 1 and -1 have such powers, and those depend on the parity alone.
		e.SetUint64(1<<62 + uint64(e.Bit(0)))
	}
	q, err := bignum.RatPow(ctx, base.Rat(), e.Uint64())
	if err != nil {
		return base, err
	}
	return Number{field.Adopt(q)}, nil
}

func compareNumbers(ctx context.Context, a, b Number) (int, error) {
	if !isHuge(a) && !isHuge(b) {
		return a.q.Cmp(b.q), nil
	}
	x, y, err := crossProducts(ctx, a, b)
	if err != nil {
		return 0, err
	}
	return x.Cmp(y), nil
}
