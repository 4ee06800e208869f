package poly

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Builder makes a polynomial from terms in any order, repeats allowed.
// Terms that come leading first are not sorted again.
type Builder struct {
	terms    *Poly
	unsorted bool
	err      error
}

// NewBuilder returns an empty builder with room for the given number of terms.
func (r *Ring) NewBuilder(room int) *Builder { return &Builder{terms: r.withRoom(room)} }

// Add adds c·m, copying m. It panics unless m has one exponent for each variable.
func (b *Builder) Add(c field.Element, m Monomial) {
	f := b.terms
	c, err := f.ring.field.Coerce(c)
	if err != nil {
		b.err = err
		return
	}
	last := f.Len() - 1
	f.push(c, m)
	if !b.unsorted && last >= 0 && f.ring.Compare(f.monomial(last), m) <= 0 {
		b.unsorted = true
	}
}

// Poly returns the sum of the terms, and empties the builder. Its error is the
// context's, or the [field.ForeignError] of a coefficient.
func (b *Builder) Poly(ctx context.Context) (*Poly, error) {
	f, unsorted, err := b.terms, b.unsorted, b.err
	*b = Builder{terms: f.ring.Zero()}
	if err != nil {
		return nil, err
	}
	if !unsorted {
		return f, nil
	}
	order := make([]int, f.Len())
	for i := range order {
		order[i] = i
	}
	err = work.Sort(ctx, order, func(i, j int) int { return f.ring.Compare(f.monomial(j), f.monomial(i)) })
	if err != nil {
		return nil, err
	}
	sum := f.ring.withRoom(f.Len())
	for len(order) > 0 {
		c, m := f.Term(order[0])
		for order = order[1:]; len(order) > 0 && slices.Equal(m, f.monomial(order[0])); order = order[1:] {
			c = f.ring.field.Add(c, f.coefficients[order[0]])
		}
		sum.push(c, m)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return sum, nil
}
