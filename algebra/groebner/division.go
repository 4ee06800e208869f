package groebner

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A DivisionStep removes the leading term of what is left of the dividend.
type DivisionStep struct {
	Dividend *poly.Poly // what is left before the step
	Divisor  int        // the first divisor that fits, or -1 if none does
	Term     *poly.Poly // joins that divisor's quotient, or else the remainder
}

// Divide writes f as the sum of quotients[i]·divisors[i] and a remainder, no
// term of which is divisible by a divisor's leading term. Each step uses the
// first divisor that fits, and is passed to trace unless that is nil.
func Divide(ctx context.Context, f *poly.Poly, divisors []*poly.Poly, trace func(DivisionStep)) (quotients []*poly.Poly, remainder *poly.Poly, err error) {
	r := f.Ring()
	if err := checkGlobal(r, divisors); err != nil {
		return nil, nil, err
	}
	ctx, certainty := trackDivision(ctx, f, divisors)
	builders := make([]*poly.Builder, len(divisors))
	for i, g := range divisors {
		if g.IsZero() {
			return nil, nil, fmt.Errorf("%w: divisor number %d is 0", field.ErrDivisionByZero, i+1)
		}
		builders[i] = r.NewBuilder(0)
	}
	if len(divisors) == 1 && trace == nil {
		if q, rest, err := quickDivision(ctx, f, divisors[0]); err != nil {
			return nil, nil, err
		} else if q != nil {
			return []*poly.Poly{q.RestingOn(certainty)}, rest.RestingOn(certainty), nil
		}
	}
	d := division{divisors: prepare(divisors), trace: trace}
	d.onQuotient = func(i int, c field.Element, m poly.Monomial) { builders[i].Add(c, m) }
	if remainder, err = d.remainder(ctx, f); err != nil {
		return nil, nil, err
	}
	quotients = make([]*poly.Poly, len(divisors))
	for i, b := range builders {
		if quotients[i], err = b.Poly(ctx); err != nil {
			return nil, nil, err
		}
	}
	return poly.AllRestingOn(quotients, certainty), remainder.RestingOn(certainty), nil
}

// From so many terms of a divisor, the textbook's sums of polynomials are the slow way.
const quickFromTerms = 8

// quickDivision divides by a long g, if that is exact or the polynomials are dense in one variable. Else it returns nil.
func quickDivision(ctx context.Context, f, g *poly.Poly) (quotient, remainder *poly.Poly, err error) {
	defer halt.Catch(&err)
	if g.Len() < quickFromTerms || !hasMatrices(f.Ring()) {
		return nil, nil, nil
	}
	if quotient, remainder = multivariate.DivMod(ctx, f, g); quotient != nil {
		return quotient, remainder, nil
	}
	return multivariate.Divide(ctx, f, g), f.Ring().Zero(), nil
}

func trackDivision(ctx context.Context, f *poly.Poly, divisors []*poly.Poly) (context.Context, work.Certainty) {
	ctx, certainty := work.Track(ctx, f)
	work.Rely(ctx, divisors...)
	return ctx, certainty
}

// A divisor is a non-zero polynomial, split for division.
type divisor struct {
	number  int
	lead    poly.Monomial
	mask    uint64
	inverse field.Element // of the leading coefficient
	tail    *poly.Poly
}

func newDivisor(number int, g *poly.Poly) divisor {
	c, m := g.Term(0)
	inverse, _ := g.Ring().Field().Inv(c) // a leading coefficient is not zero
	return divisor{number, m, monomial.Mask(m), inverse, g.Tail()}
}

// prepare numbers the polynomials by position, and leaves out the zeros.
func prepare(gs []*poly.Poly) []divisor {
	divisors := make([]divisor, 0, len(gs))
	for i, g := range gs {
		if !g.IsZero() {
			divisors = append(divisors, newDivisor(i, g))
		}
	}
	return divisors
}

// A division is the division algorithm, with optional listeners.
type division struct {
	divisors   []divisor
	onQuotient func(number int, c field.Element, m poly.Monomial)
	trace      func(DivisionStep)
	spend      effort.Meter
}

func (d division) firstFit(m poly.Monomial) *divisor {
	mask := monomial.Mask(m)
	for i := range d.divisors {
		if g := &d.divisors[i]; g.mask&^mask == 0 && g.lead.Divides(m) {
			return g
		}
	}
	return nil
}

func (d division) remainder(ctx context.Context, f *poly.Poly) (*poly.Poly, error) {
	r, k := f.Ring(), f.Ring().Field()
	dividend, remainder := newDividend(f), r.NewBuilder(0)
	var err error
	for ; err == nil; err = ctx.Err() {
		step := DivisionStep{Divisor: -1}
		if d.trace != nil {
			if step.Dividend, err = dividend.poly(ctx); err != nil {
				break
			}
		}
		c, m, stop := dividend.pop(ctx)
		if stop != nil {
			return nil, stop
		} else if m == nil {
			return remainder.Poly(ctx)
		}
		if g := d.firstFit(m); g == nil {
			remainder.Add(c, m)
		} else {
			step.Divisor, c, m = g.number, k.Mul(c, g.inverse), m.Colon(g.lead)
			if d.spend != nil {
				if err = d.spend(stepEffort(c, g.tail)); err != nil {
					break
				}
			}
			if err = dividend.add(ctx, k.Neg(c), m, g.tail); err != nil {
				break
			}
			if d.onQuotient != nil {
				d.onQuotient(g.number, c, m)
			}
		}
		if d.trace != nil {
			step.Term = r.Term(c, m)
			d.trace(step)
		}
	}
	return nil, err
}

func addMultiple(ctx context.Context, sum *poly.Accumulator, c field.Element, m poly.Monomial, g *poly.Poly) error {
	multiple, err := g.MulTerm(ctx, c, m)
	if err != nil {
		return err
	}
	return sum.Add(ctx, multiple)
}

// Remainder is the remainder of [Divide], with zero divisors passed over. By a
// Gröbner basis it is the normal form of f.
func Remainder(ctx context.Context, f *poly.Poly, divisors []*poly.Poly) (*poly.Poly, error) {
	if err := checkGlobal(f.Ring(), divisors); err != nil {
		return nil, err
	}
	ctx, certainty := trackDivision(ctx, f, divisors)
	remainder, err := division{divisors: prepare(divisors)}.remainder(ctx, f)
	return remainder.RestingOn(certainty), err
}
