package algebraic

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An element of a number field is num(t)/(scale·den(t)). As a polynomial in t, a
// coordinate of a solution would have coefficients deg f times as long.
type element struct {
	field    *numberField
	num, den []*big.Int
	scale    *big.Int

	low     work.Cache[[]*Number] // the roots of the minimal polynomial, if they are one or two
	minimal work.Cache[*numberField]
}

var unit = []*big.Int{big.NewInt(1)}

func (k *numberField) constant(q *big.Rat) *element {
	e := &element{field: k, scale: q.Denom(), den: unit}
	if q.Sign() != 0 {
		e.num = []*big.Int{q.Num()}
	}
	return e
}

// quotient returns num/(scale·den), with the integers cancelled.
func (k *numberField) quotient(ctx context.Context, num []*big.Int, scale *big.Int, den []*big.Int) *element {
	z := univariate.OverIntegers(ctx)
	if len(den) == 1 {
		scale, den = fractions{ctx}.times(scale, den[0]), unit
	}
	all := z.Primitive(append(num[:len(num):len(num)], scale))
	return &element{field: k, num: all[:len(num):len(num)], scale: all[len(num)], den: den}
}

func (e *element) isConstant() bool { return len(e.num) <= 1 && len(e.den) == 1 }

// below is the whole denominator.
func (e *element) below(ctx context.Context) []*big.Int {
	return univariate.OverIntegers(ctx).Scale(e.den, e.scale)
}

func (e *element) is(other *element) bool {
	return e == other || e.field.is(other.field) && e.scale.Cmp(other.scale) == 0 && samePolynomial(e.num, other.num) && samePolynomial(e.den, other.den)
}

// height bounds the logarithmic Weil height, in bits.
func (e *element) height() float64 {
	return max(logNorm(e.num), logNorm(e.den)+bignum.Log2(e.scale)) + float64(max(len(e.num), len(e.den))-1)*e.field.height()
}

func (e *element) add(ctx context.Context, other *element) *element {
	z, k := univariate.OverIntegers(ctx), e.field
	a, b, scale := z.Scale(e.num, other.scale), z.Scale(other.num, e.scale), fractions{ctx}.times(e.scale, other.scale)
	if samePolynomial(e.den, other.den) {
		return k.quotient(ctx, z.Add(a, b), scale, e.den)
	}
	total := k.quotient(ctx, z.Add(z.Mul(a, other.den), z.Mul(b, e.den)), scale, z.Mul(e.den, other.den))
	if e.isConstant() || other.isConstant() {
		return total
	}
	return total.shortened(ctx)
}

func (e *element) mul(ctx context.Context, other *element) *element {
	z := univariate.OverIntegers(ctx)
	total := e.field.quotient(ctx, z.Mul(e.num, other.num), fractions{ctx}.times(e.scale, other.scale), z.Mul(e.den, other.den))
	if e.isConstant() || other.isConstant() {
		return total
	}
	return total.shortened(ctx)
}

// pow returns e^n, for n ≠ 0. If n is negative, e is not 0.
func (e *element) pow(ctx context.Context, n int64) *element {
	switch {
	case n < 0:
		return e.field.quotient(ctx, e.below(ctx), big.NewInt(1), e.num).pow(ctx, -n)
	case n == 1:
		return e
	}
	half := e.pow(ctx, n/2)
	if n%2 == 0 {
		return half.mul(ctx, half)
	}
	return half.mul(ctx, half).mul(ctx, e)
}

// cheapRemainderBits is the growth of coefficients up to which dividing by the
// field's polynomial beats the way through primes.
const cheapRemainderBits = 2048

// shortened returns e with polynomials no longer than the field's.
func (e *element) shortened(ctx context.Context) *element {
	k := e.field
	switch steps := max(len(e.num), len(e.den)) - k.degree(); {
	case steps <= 0 || len(e.num) == 0:
		return e
	case len(e.den) == 1 && steps*(k.f[k.degree()].BitLen()-1) <= cheapRemainderBits:
		z := univariate.OverIntegers(ctx)
		return k.quotient(ctx, z.PseudoRemainder(e.num, k.f, steps), e.scale, z.PseudoRemainder(e.den, k.f, steps))
	}
	return e.overDerivative(ctx)
}

// isRootOf decides whether p(e) = 0, for p of low degree.
func (e *element) isRootOf(ctx context.Context, p []*big.Int) bool {
	z, below := univariate.OverIntegers(ctx), e.below(ctx)
	value, den := p[len(p)-1:], unit
	for i := len(p) - 2; i >= 0; i-- {
		den = z.Mul(den, below)
		value = z.Add(z.Mul(value, e.num), z.Scale(den, p[i]))
	}
	return e.field.divides(ctx, value)
}

func (k *numberField) divides(ctx context.Context, g []*big.Int) bool {
	halt.Poll(ctx)
	_, ok := univariate.OverIntegers(ctx).Divide(g, k.f)
	return ok
}
