package poly

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// An Accumulator is a running sum to which short polynomials are added cheaply,
// and from which terms are taken leading first. It is Yan's geobucket: bucket i
// holds at most 4^(i+1) terms, and spills into the next.
type Accumulator struct {
	ring     *Ring
	buckets  []Poly
	unproved bool
}

// NewAccumulator returns the sum 0.
func (r *Ring) NewAccumulator() *Accumulator { return &Accumulator{ring: r} }

// Add adds f to the sum. After an error the sum has no meaning.
func (a *Accumulator) Add(ctx context.Context, f *Poly) error {
	if err := a.ring.Check(f); err != nil {
		return err
	}
	a.unproved = a.unproved || f.unproved
	for i, room := 0, 4; ; i, room = i+1, 4*room {
		if i == len(a.buckets) {
			a.buckets = append(a.buckets, Poly{ring: a.ring})
		}
		if f.Len() > room {
			continue
		}
		var err error
		if f, err = f.Add(ctx, &a.buckets[i]); err != nil {
			return err
		}
		if f.Len() <= room {
			a.buckets[i] = *f
			return ctx.Err()
		}
		a.buckets[i] = Poly{ring: a.ring}
	}
}

// Pop removes the leading term and returns it. The monomial is nil when the sum is 0.
func (a *Accumulator) Pop() (field.Element, Monomial) {
	for {
		var lead Monomial
		for i := range a.buckets {
			if m := a.buckets[i].LeadingMonomial(); m != nil && (lead == nil || a.ring.Compare(m, lead) > 0) {
				lead = m
			}
		}
		var c field.Element
		if lead == nil {
			return c, nil
		}
		for i := range a.buckets {
			if b := &a.buckets[i]; lead.Equal(b.LeadingMonomial()) {
				c = a.ring.field.Add(c, b.coefficients[0])
				b.coefficients, b.exponents = b.coefficients[1:], b.exponents[len(lead):]
			}
		}
		if !c.IsZero() {
			return c, lead
		}
	}
}

// Poly returns the sum so far.
func (a *Accumulator) Poly(ctx context.Context) (*Poly, error) {
	sum := a.ring.Zero()
	for _, bucket := range a.buckets {
		var err error
		if sum, err = bucket.Add(ctx, sum); err != nil {
			return nil, err
		}
	}
	return sum.doubt(a.unproved), nil
}
