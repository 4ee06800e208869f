package interp

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// hugeBits is the size from which a product or a gcd takes milliseconds, and so needs interrupting.
const hugeBits = 1 << 15

func isHuge(n Number) bool { return n.BitLen() > hugeBits }

// onWords is the arithmetic of machine integers. It reports false where the result is none, or might not be.
func onWords(op operator, m, n int64) (int64, bool) {
	switch op {
	case add:
		return AddWords(m, n)
	case subtract:
		difference := m - n
		return difference, difference < m == (n > 0)
	case multiply:
		return MultiplyWords(m, n)
	case divide:
		if n != 0 && m%n == 0 {
			return m / n, true
		}
	case floorDivide, modulo:
		if n == 0 {
			break
		}
		q := m / n
		r := m - q*n
		if r != 0 && r < 0 != (n < 0) {
			q, r = q-1, r+n
		}
		if op == modulo {
			return r, true
		}
		return q, true
	case raise:
		power, fits := int64(1), n >= 0
		for ; fits && n > 0; n /= 2 {
			if n%2 == 1 {
				power, fits = MultiplyWords(power, m)
			}
			if fits && n > 1 {
				m, fits = MultiplyWords(m, m)
			}
		}
		return power, fits
	}
	return 0, false
}

// AddWords returns m + n, and whether that did not wrap.
func AddWords(m, n int64) (int64, bool) { return m + n, m+n > m == (n > 0) }

// MultiplyWords returns m·n, and whether its absolute value is below 2^63.
func MultiplyWords(m, n int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(m, -m)), uint64(max(n, -n)))
	return m * n, high == 0 && low <= math.MaxInt64
}

// An operator is one that machine integers have, as a code that is quicker to switch on than its spelling.
type operator uint8

const (
	otherOperator operator = iota
	add
	subtract
	multiply
	divide
	floorDivide
	modulo
	raise
)

func operatorOf(op string) operator {
	switch op {
	case "+":
		return add
	case "-":
		return subtract
	case "*":
		return multiply
	case "/":
		return divide
	case "//":
		return floorDivide
	case "%":
		return modulo
	case "^":
		return raise
	}
	return otherOperator
}

// quickly returns a op b if all three are machine integers, and else nil.
func quickly(op operator, a, b Value) Value {
	m, ok := small(a)
	if !ok {
		if m, ok = Word(a); !ok {
			return nil
		}
	}
	n, ok := small(b)
	if !ok {
		if n, ok = Word(b); !ok {
			return nil
		}
	}
	if result, ok := onWords(op, m, n); ok {
		return fromWord(result)
	}
	return nil
}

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
	if (op == "*" || op == "/" || !a.IsInt() || !b.IsInt()) && (isHuge(a) || isHuge(b)) {
		return hugeArithmetic(ctx, op, a, b)
	}
	switch op {
	case "+":
		return number(qq.Add(a.Element(), b.Element())), nil
	case "-":
		return number(qq.Sub(a.Element(), b.Element())), nil
	case "*":
		return number(qq.Mul(a.Element(), b.Element())), nil
	}
	quotient, err := qq.Div(a.Element(), b.Element())
	return number(quotient), err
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
	return number(field.Adopt(q)), nil
}

func floorDivision(ctx context.Context, op string, a, b Number) (Number, error) {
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
		return base, Errorf(ValueError, "expected an integer as the exponent, found %.30s: this power need not be rational", exponent)
	}
	if exponent.Sign() < 0 {
		if base.IsZero() {
			return base, field.ErrDivisionByZero
		}
		inverse, _ := qq.Inv(base.Element())
		base = number(inverse)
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
	return number(field.Adopt(q)), nil
}

func compareNumbers(ctx context.Context, a, b Number) (int, error) {
	if !isHuge(a) && !isHuge(b) {
		return a.Element().Cmp(b.Element()), nil
	}
	x, y, err := crossProducts(ctx, a, b)
	if err != nil {
		return 0, err
	}
	return x.Cmp(y), nil
}
