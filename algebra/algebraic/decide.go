package algebraic

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

// firstBits is the precision that a question is first tried with.
const firstBits = 64

// ball encloses a. The radius tends to 0 as the precision grows.
func (a *Number) ball(ctx context.Context, precision int) ball.Ball {
	a.mu.Lock()
	b, known := a.best, a.precision
	a.mu.Unlock()
	k := ball.With(ctx, precision+firstBits/2)
	if known >= precision {
		return k.Round(b)
	}
	switch a.form {
	case rational, quadratic:
		b = a.surd.ball(k)
	case member:
		b = a.place.evaluate(ctx, a.element, precision+firstBits/4)
		precision = min(b.Accuracy()-firstBits/4, precision+precisionStep) // it often comes out better than was asked
	case sum, product:
		b = a.operands[0].ball(ctx, precision)
		for _, x := range a.operands[1:] {
			if a.form == sum {
				b = k.Add(b, x.ball(ctx, precision))
			} else {
				b = k.Mul(b, x.ball(ctx, precision))
			}
		}
	case power:
		b = a.operands[0].ball(ctx, precision)
		if a.exponent < 0 {
			b, _ = k.Inv(a.operands[0].nonZero(ctx, precision))
		}
		b = k.Pow(b, uint64(max(a.exponent, -a.exponent)))
	case radical:
		b = k.Root(a.operands[0].nonZero(ctx, precision), int(a.exponent))
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	if precision > a.precision {
		a.best, a.precision = b, precision
	}
	return k.Round(b)
}

// refined returns the first ball that is good enough, from the given precision on.
func (a *Number) refined(ctx context.Context, precision int, enough func(ball.Ball) bool) ball.Ball {
	for ; ; precision *= 2 {
		if b := a.ball(ctx, precision); enough(b) {
			return b
		}
	}
}

// nonZero encloses a ≠ 0 well away from 0.
func (a *Number) nonZero(ctx context.Context, precision int) ball.Ball {
	return a.refined(ctx, precision, func(b ball.Ball) bool { return b.Accuracy() >= firstBits/4 })
}

// accurate encloses a, which is no formula for 0, with the given accuracy.
func (a *Number) accurate(ctx context.Context, accuracy int) ball.Ball {
	return a.refined(ctx, max(accuracy, firstBits), func(b ball.Ball) bool { return b.Accuracy() >= accuracy })
}

// within encloses a with a radius below 2^-bits.
func (a *Number) within(ctx context.Context, bits int) ball.Ball {
	first := firstBits
	if a.form == member { // its accuracy is known beforehand
		first = max(first, a.ball(ctx, first).Magnitude()+bits)
	}
	return a.refined(ctx, first, func(b ball.Ball) bool { return b.Rad.Sign() == 0 || b.Rad.BitLen()+b.Exp <= -bits })
}

func equal(ctx context.Context, a, b *Number) bool {
	switch {
	case a == b || a.place.is(b.place) && a.element.is(b.element):
		return true
	case a.isLeaf() && b.isLeaf() && a.form != b.form:
		return false
	case a.isSurd() && b.isSurd():
		x, y, ok := fractions{ctx}.alike(a.surd, b.surd)
		return ok && x.a.Cmp(y.a) == 0 && x.b.Cmp(y.b) == 0
	case ball.Apart(a.ball(ctx, firstBits), b.ball(ctx, firstBits)):
		return false
	case a.form == member && b.form == member && !a.place.is(b.place):
		return equalMembers(ctx, a, b)
	}
	return vanishes(ctx, joined(ctx, sum, a, neg(ctx, b)))
}

// equalMembers compares minimal polynomials, unless balls tell the numbers apart first.
func equalMembers(ctx context.Context, a, b *Number) bool {
	if ball.Apart(a.ball(ctx, 4*firstBits), b.ball(ctx, 4*firstBits)) {
		return false
	}
	return simplest(ctx, a).place.is(simplest(ctx, b).place)
}

// compare orders real numbers.
func compare(ctx context.Context, a, b *Number) int {
	if a.form == rational && b.form == rational {
		return a.a.Cmp(b.a)
	}
	for precision := firstBits; ; precision *= 2 {
		if sign := ball.Difference(a.ball(ctx, precision), b.ball(ctx, precision)).Sign(); sign != 0 {
			return sign
		}
		if precision == firstBits && equal(ctx, a, b) {
			return 0
		}
	}
}

func isReal(ctx context.Context, a *Number) bool {
	switch {
	case a.real || a.isSurd():
		return a.real
	case a.ball(ctx, firstBits).Imaginary().Sign() != 0:
		return false
	}
	return equal(ctx, a, conjugate(ctx, a, map[*Number]*Number{}))
}

func mustBeReal(ctx context.Context, a *Number) *Number {
	if !isReal(ctx, a) {
		halt.On(ErrNotReal)
	}
	return a
}

func floor(ctx context.Context, a *Number) *big.Int {
	if a.form == rational {
		return new(big.Int).Div(a.a.Num(), a.a.Denom())
	}
	b := a.within(ctx, 2)
	n := new(big.Int).Add(b.Re, b.Rad)
	if ball.Shift(n, n, b.Exp); compare(ctx, a, fromRat(whole(n))) < 0 {
		n.Sub(n, big.NewInt(1))
	}
	return n
}

// recognisedBits bounds the height of the rational and quadratic numbers that are
// looked for in the balls of a formula, which is done after every operation.
const recognisedBits = 512

// recognised returns a, as a rational number if it is one.
func recognised(ctx context.Context, a *Number) *Number {
	if a.isLeaf() || a.ball(ctx, firstBits).Imaginary().Sign() != 0 {
		return a
	}
	// Two fractions of this height are farther apart than the ball is wide.
	height := int(min(a.height, recognisedBits)) + 2
	b := a.within(ctx, 2*height+firstBits/2)
	if b.Imaginary().Sign() != 0 {
		return a
	}
	if q := fromRat(convergent(b, height)); !ball.Apart(b, q.ball(ctx, b.Magnitude()-b.Exp+firstBits)) && vanishes(ctx, joined(ctx, sum, a, neg(ctx, q))) {
		return q
	}
	return a
}

// convergent returns the last one of the continued fraction of the centre of b
// whose denominator has at most the given bits.
func convergent(b ball.Ball, bits int) *big.Rat {
	b = b.InUnits(min(b.Exp, 0))
	x, y := new(big.Int).Set(b.Re), new(big.Int).Lsh(big.NewInt(1), uint(-b.Exp))
	p, pBefore, q, qBefore := big.NewInt(1), big.NewInt(0), big.NewInt(0), big.NewInt(1)
	var digit, term big.Int
	for rest := new(big.Int); y.Sign() != 0; x, y, rest = y, rest, x {
		digit.DivMod(x, y, rest)
		if qBefore.Add(qBefore, term.Mul(&digit, q)); qBefore.BitLen() > bits {
			break
		}
		p, pBefore, q, qBefore = pBefore.Add(pBefore, term.Mul(&digit, p)), p, qBefore, q
	}
	return new(big.Rat).SetFrac(p, q)
}
