// Package isolate encloses the roots of an irreducible polynomial over Z in balls,
// each of which is proved to hold its root, and shrinks those on demand.
//
// A polynomial is the slice of its coefficients, constant first, and has degree at
// least 2. So no root is repeated, and none is rational. On cancellation the
// functions stop through package halt.
package isolate

import (
	"context"
	"math/big"
	"math/bits"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A Root is one root of a polynomial. It is safe for concurrent use.
type Root struct {
	f []*big.Int
	// region holds no other root. For a real root it is an interval of radius 1 in
	// its units, and only real roots count.
	region ball.Ball

	mu   sync.Mutex
	best ball.Ball
	loss int // the bits that evaluating f near the root has been seen to cancel
}

var one, two = big.NewInt(1), big.NewInt(2)

// spareBits make up for the roundings of an evaluation.
const spareBits = 64

// Ball returns a ball with at least the given accuracy that holds the root. The
// centre is real if the root is.
func (r *Root) Ball(ctx context.Context, accuracy int) ball.Ball {
	r.mu.Lock()
	best, e := r.best, evaluator{ctx, r.f, r.loss}
	r.mu.Unlock()
	switch {
	case best.Accuracy() >= accuracy:
		return best
	case r.region.Im.Sign() == 0:
		best = e.secants(best, accuracy)
	default:
		best = e.newton(best, r.region, accuracy)
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if best.Accuracy() > r.best.Accuracy() {
		r.best, r.loss = best, e.loss
	}
	return best
}

// An evaluator finds values of f, and learns what precision they take.
type evaluator struct {
	ctx  context.Context
	f    []*big.Int
	loss int
}

// at returns f(z) with the given accuracy, or else 0 exactly, for a point z.
func (e *evaluator) at(z ball.Ball, accuracy int) ball.Ball {
	length := max(z.Re.BitLen(), z.Im.BitLen())
	for precision := length + accuracy + e.loss + spareBits; ; precision += precision / 2 {
		value := ball.With(e.ctx, precision).Polynomial(e.f, z)
		if value.Accuracy() >= accuracy {
			e.loss = max(0, precision-value.Accuracy()-length)
			return value
		}
		// The value is a Gaussian integer times this power of 2.
		if value.Magnitude() <= min(z.Exp, 0)*(len(e.f)-1) {
			return ball.Point(new(big.Int), 0)
		}
	}
}

// secants shrinks an interval at whose ends f has opposite signs, by Abbott's
// quadratic refinement: the secant names one of 2^n parts, and n doubles
// whenever the signs show that it was right.
func (e *evaluator) secants(b ball.Ball, accuracy int) ball.Ball {
	const signBits = 8
	ends := func(centre *big.Int, exp, accuracy int) (left, right ball.Ball) {
		return e.at(ball.Point(new(big.Int).Sub(centre, one), exp), accuracy+signBits), e.at(ball.Point(new(big.Int).Add(centre, one), exp), accuracy+signBits)
	}
	n := max(2, min(b.Accuracy()/2, accuracy-b.Accuracy()))
	left, right := ends(b.Re, b.Exp, n)
	for b.Accuracy() < accuracy {
		if b.Accuracy() > 0 { // else the root may be any number of bits from an end at 0
			n = min(n, accuracy-b.Accuracy()+1)
		}
		k := ball.With(e.ctx, n+spareBits)
		inverse, _ := k.Inv(k.Add(left, right.Neg()))
		centre := part(b.Re, k.Mul(left, inverse), n)
		if l, r := ends(centre, b.Exp-n, min(2*n, max(0, accuracy-b.Accuracy()-n))); l.Sign() != r.Sign() {
			b.Re, b.Exp, left, right, n = centre, b.Exp-n, l, r, 2*n
			continue
		}
		n = max(2, n/2)
		middle := e.at(b.Centre(), n+signBits)
		if b.Re, b.Exp = new(big.Int).Lsh(b.Re, 1), b.Exp-1; middle.Sign() == left.Sign() {
			left = middle
			b.Re.Add(b.Re, one)
		} else {
			right = middle
			b.Re.Sub(b.Re, one)
		}
	}
	return b
}

// part takes an interval of radius 1, and the share of the way from its left end to
// its right. It returns the centre of a part of radius 1 there, in units 2^n times smaller.
func part(centre *big.Int, share ball.Ball, n int) *big.Int {
	offset := ball.Shift(new(big.Int), share.Re, share.Exp+n+2)
	offset.Rsh(offset.Add(offset, one), 1)
	if last := new(big.Int).Lsh(two, uint(n)); offset.Cmp(last) >= 0 {
		offset.Sub(last, one)
	} else if offset.Sign() <= 0 {
		offset.Set(one)
	}
	left := new(big.Int).Sub(centre, one)
	return offset.Add(offset, left.Lsh(left, uint(n)))
}

// newton shrinks a ball from whose centre Newton's iteration converges. Some root
// lies within deg f·|f(z)/f'(z)| of any z, and within the region that is ours.
func (e *evaluator) newton(b, region ball.Ball, accuracy int) ball.Ball {
	degree := big.NewInt(int64(len(e.f) - 1))
	slope := evaluator{e.ctx, univariate.OverIntegers(e.ctx).Derivative(e.f), 0}
	goal := accuracy + 2*bits.Len(uint(len(e.f))) + 8
	for z, known := b.Centre(), max(b.Accuracy(), spareBits); ; {
		gain := max(spareBits, min(known, goal-known))
		k := ball.With(e.ctx, gain+spareBits)
		inverse, _ := k.Inv(slope.at(z, gain))
		step := k.Mul(e.at(z, gain), inverse)
		if !step.ExcludesZero() {
			return z
		}
		reach := ball.Point(degree, step.Magnitude())
		disc := ball.Sum(z, ball.Ball{Re: reach.Im, Im: reach.Im, Rad: reach.Re, Exp: reach.Exp})
		if disc.Accuracy() >= accuracy && region.Holds(disc) {
			return disc
		}
		known = z.Magnitude() - step.Magnitude() + gain
		z = ball.Difference(z, step).InUnits(step.Magnitude() - gain).Centre()
	}
}
