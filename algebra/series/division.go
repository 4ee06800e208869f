package series

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

const askForPrecision = "give a precision, the degree from which on terms are left out, as in precision=10"

var errEndless = errors.New("is an endless series; " + askForPrecision)

// A DivisionStep removes the leading term of what is left of the dividend.
type DivisionStep struct {
	Dividend *poly.Poly // what is left before the step, without the terms beyond the precision
	Divisor  int        // the first divisor that fits, or -1 if none does
	Term     *poly.Poly // joins that divisor's quotient, or else the remainder
}

// Divide writes f as the sum of quotients[i]·divisors[i] and a remainder, no
// term of which is divisible by a divisor's leading term. Each step uses the
// first divisor that fits, and is passed to trace unless that is nil.
//
// The steps may go on for ever. With a precision n the results are the
// beginnings of their limits, as far as the equation needs them to hold modulo
// terms of degree n. With the precision [Exact], a division that has not ended
// after a great many steps is an error.
func Divide(ctx context.Context, f *poly.Poly, divisors []*poly.Poly, precision int64, trace func(DivisionStep)) (quotients []Series, remainder Series, err error) {
	return (&division{divisors: divisors, trace: trace}).divide(ctx, f, precision)
}

// FinalReduction is [Divide], but stops at the first leading term that no divisor fits:
// all that is left then is the remainder. Its last step has that as its Term.
func FinalReduction(ctx context.Context, f *poly.Poly, divisors []*poly.Poly, precision int64, trace func(DivisionStep)) (quotients []Series, remainder Series, err error) {
	return (&division{divisors: divisors, trace: trace, final: true}).divide(ctx, f, precision)
}

func (d *division) divide(ctx context.Context, f *poly.Poly, precision int64) (quotients []Series, remainder Series, err error) {
	divisors := d.divisors
	if err := errors.Join(checkLocal(f.Ring(), divisors...), checkPrecision(precision)); err != nil {
		return nil, Series{}, err
	}
	if i := slices.IndexFunc(divisors, (*poly.Poly).IsZero); i >= 0 {
		return nil, Series{}, fmt.Errorf("%w: divisor number %d is 0", field.ErrDivisionByZero, i+1)
	}
	ctx, certainty := work.Track(ctx, f)
	work.Rely(ctx, divisors...)
	if precision != Exact {
		if d.horizon, err = horizonFor(ctx, f.Ring(), divisors, precision); err != nil {
			return nil, Series{}, err
		}
	}
	qs, r, err := d.run(ctx, f)
	if err != nil {
		return nil, Series{}, err
	}
	for i, q := range qs {
		quotients = append(quotients, d.result(q, max(0, precision-Order(divisors[i]))).RestingOn(certainty))
	}
	return quotients, d.result(r, precision).RestingOn(certainty), nil
}

// A division is the division algorithm, with or without a horizon.
type division struct {
	divisors []*poly.Poly
	horizon  *horizon
	trace    func(DivisionStep)
	final    bool // stop at the first term that no divisor fits
	dropped  bool // some term lay beyond the horizon
}

// result marks f as truncated, unless nothing at all was left out.
func (d *division) result(f *poly.Poly, precision int64) Series {
	if d.horizon == nil || !d.dropped && f.Degree() < precision {
		return Series{f, Exact}
	}
	return truncated(f, precision)
}

// within returns the terms of g whose product with m is within the horizon.
func (d *division) within(m poly.Monomial, g *poly.Poly) *poly.Poly {
	if d.horizon == nil {
		return g
	}
	room := d.horizon.bound - d.horizon.weigh(m)
	kept := g.Filter(func(_ field.Element, t poly.Monomial) bool { return d.horizon.weigh(t) <= room })
	d.dropped = d.dropped || kept.Len() < g.Len()
	return kept
}

func (d *division) run(ctx context.Context, f *poly.Poly) (quotients []*poly.Poly, remainder *poly.Poly, err error) {
	r := f.Ring()
	results := make([]*poly.Builder, len(d.divisors)+1) // the remainder, then the quotients
	for i := range results {
		results[i] = r.NewBuilder(0)
	}
	dividend, effort := r.NewAccumulator(), d.newEffort(f)
	if err := dividend.Add(ctx, d.within(nil, f)); err != nil {
		return nil, nil, err
	}
	for {
		var before *poly.Poly
		if d.trace != nil {
			if before, err = dividend.Poly(ctx); err != nil {
				return nil, nil, err
			}
		}
		c, m := dividend.Pop()
		if m == nil {
			break
		}
		i := slices.IndexFunc(d.divisors, func(g *poly.Poly) bool { return g.LeadingMonomial().Divides(m) })
		terms := 1
		if i >= 0 {
			g := d.divisors[i]
			c, _ = r.Field().Div(c, g.LeadingCoefficient()) // which is not zero
			m, terms = m.Colon(g.LeadingMonomial()), g.Len()
			err = addMultiple(ctx, dividend, r.Field().Neg(c), m, d.within(m, g.Tail()))
		}
		if err == nil {
			err = effort.spend(ctx, c, terms)
		}
		if err != nil {
			return nil, nil, err
		}
		if results[i+1].Add(c, m); i < 0 && d.final {
			for c, m := dividend.Pop(); m != nil && ctx.Err() == nil; c, m = dividend.Pop() {
				results[0].Add(c, m)
			}
			if err := ctx.Err(); err != nil {
				return nil, nil, err
			}
			if d.trace != nil {
				d.trace(DivisionStep{before, i, before})
			}
			break
		}
		if d.trace != nil {
			d.trace(DivisionStep{before, i, r.Term(c, m)})
		}
	}
	polys := make([]*poly.Poly, len(results))
	for i, b := range results {
		if polys[i], err = b.Poly(ctx); err != nil {
			return nil, nil, err
		}
	}
	return polys[1:], polys[0], nil
}

func addMultiple(ctx context.Context, sum *poly.Accumulator, c field.Element, m poly.Monomial, g *poly.Poly) error {
	multiple, err := g.MulTerm(ctx, c, m)
	if err != nil {
		return err
	}
	return sum.Add(ctx, multiple)
}

// An effort watches over a division. One without a horizon is given up when it
// has done far more work than the size of its input accounts for.
type effort struct {
	steps, variables int
	bytes, left      float64
	bounded          bool
}

const (
	leastEffort    = 5e5 // operations on terms: an endless division is refused without a wait
	effortMargin   = 8   // times the work of one step for each term of the dividend
	quadraticWords = 200 // from this length on, a coefficient costs more to multiply than to handle
	bytesPerTerm   = 24  // besides its exponents and the words of its coefficient
	stepsPerReport = 1 << 14
)

func (d *division) newEffort(f *poly.Poly) *effort {
	longest, words := 1, 1
	for _, g := range d.divisors {
		longest = max(longest, g.Len())
	}
	for c := range f.Terms() {
		words = max(words, wordsOf(c))
	}
	expected := float64(f.Len()) * float64(longest) * cost(words)
	return &effort{variables: f.Ring().NumVars(), left: leastEffort + effortMargin*expected, bounded: d.horizon != nil}
}

func wordsOf(c field.Element) int {
	if _, small := c.Int64(); small {
		return 1
	}
	return max(2, 1+c.BitLen()/64) // a numerator and a denominator
}

// cost is the work on one term whose coefficient has so many words.
func cost(words int) float64 { return float64(words) * (1 + float64(words)/quadraticWords) }

func (e *effort) spend(ctx context.Context, c field.Element, terms int) error {
	words := wordsOf(c)
	e.steps++
	e.bytes += float64(bytesPerTerm + 4*e.variables + 8*words)
	if e.left -= float64(terms) * cost(words); e.left < 0 && !e.bounded {
		return fmt.Errorf("the division has not ended after %d steps, and in a power series ring it may never end; %s", e.steps, askForPrecision)
	}
	if e.steps%stepsPerReport == 0 {
		work.Progress(ctx, "division: %d steps", e.steps)
		return work.ReserveList(ctx, "the result of the division", float64(e.steps), e.bytes/float64(e.steps))
	}
	return ctx.Err()
}
