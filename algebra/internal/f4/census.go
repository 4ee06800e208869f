package f4

import (
	"context"
	"fmt"
	"math"
	"slices"

	monomials "github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A census counts the leading monomials that a basis of a homogeneous ideal still lacks,
// given the Hilbert series (Traverso). It is the numerator of the series of those at hand,
// less that of the ideal. Its lowest term c·t^d says that the next ones are c of degree d.
//
// So a degree that lacks none is skipped, and a matrix ends at its last pivot.
type census struct {
	gap     monomials.Series
	counter *monomials.Counter
	colon   []uint32
}

var errMiscount = fmt.Errorf("%w: the basis does not have the expected Hilbert series", ErrDiverged)

// next returns the least degree that lacks leading monomials, and how many it lacks.
func (c *census) next() (degree int64, lacking int) {
	degree = math.MaxInt64
	for d, n := range c.gap {
		if d < degree {
			degree, lacking = d, int(n)
		}
	}
	return degree, lacking
}

// drive is run, given the leading monomials of the ideal for another order.
func (e *engine[C]) drive(ctx context.Context, leads []poly.Monomial, options Options) error {
	leads, err := monomials.Minimal(ctx, leads)
	if err != nil {
		return err
	}
	c := &census{gap: monomials.Series{0: 1}, counter: monomials.NewCounter(e.degrees, e.spend)}
	known := make([]uint32, len(leads)*e.Variables())
	for i, m := range leads {
		copy(known[i*e.Variables():], m)
	}
	if err := c.counter.Subtract(c.gap, 0, known); err != nil {
		return err
	}
	for e.census = c; len(c.gap) > 0; {
		degree, _ := c.next()
		complete := func(p pair) bool { return p.degree < degree }
		e.pairs, e.generators = slices.DeleteFunc(e.pairs, complete), slices.DeleteFunc(e.generators, complete)
		if e.waiting() == 0 {
			return errMiscount
		}
		if _, err := e.advance(ctx); err != nil {
			return err
		}
		if after, _ := c.next(); after <= degree {
			return errMiscount
		}
		if options.Principal && slices.ContainsFunc(e.basis, func(element int32) bool { return !e.holds(element, options.Eliminate) }) {
			break
		}
	}
	return nil
}

// count enters a leading monomial m, once its pairs are known and before it joins
// the others, L. The numerator of L + m is that of L less t^deg(m) times that of L : m.
func (s *skeleton) count(element int32) error {
	n, flat := s.Variables(), s.census.colon[:0]
	add := func(m monomial) {
		flat = slices.Grow(flat, n)[:len(flat)+n]
		packed.Unpack(s.Layout, flat[len(flat)-n:], m)
	}
	for i := range s.candidates {
		if q := s.quotient(i); s.reducer(q) < 0 {
			add(q)
		}
	}
next:
	for j, old := range s.basis {
		for i, c := range s.candidates {
			if c.mask&^s.masks[j] == 0 && s.Divides(s.quotient(i), s.lead(old)) && !s.SameExponents(s.quotient(i), s.lead(old)) {
				continue next
			}
		}
		if s.Colon(s.scratch, s.lead(old), s.lead(element)); s.SameExponents(s.scratch, s.lead(old)) {
			add(s.lead(old))
		}
	}
	s.census.colon = flat
	packed.Unpack(s.Layout, s.exponents, s.lead(element))
	return s.census.counter.Subtract(s.census.gap, s.degree(s.exponents), flat)
}
