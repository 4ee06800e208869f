package groebner

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var errNotMember = errors.New("the polynomial is not in the ideal, so it has no cofactors")

// A combination is a sum of multiples of a completion's elements.
type combination []multiple

type multiple struct {
	element int
	c       field.Element
	m       poly.Monomial
}

// Lift returns cofactors c, one for each generator g, with f = Σ c·g.
//
// It runs Buchberger's algorithm only until f reduces to 0, noting how each new
// element came from the earlier ones, and then substitutes backwards.
func (i *Ideal) Lift(ctx context.Context, f *poly.Poly) ([]*poly.Poly, error) {
	member, err := i.Contains(ctx, f)
	if err != nil {
		return nil, err
	}
	if !member {
		return nil, errNotMember
	}
	quick := i
	if !coprimeLeads(i.generators) {
		if quick, err = i.WithOrder(ctx, poly.Grevlex()); err != nil {
			return nil, err
		}
	}
	if f, err = f.Convert(ctx, quick.ring); err != nil {
		return nil, err
	}
	target, origins, err := quick.express(ctx, f)
	if err != nil {
		return nil, err
	}
	found, err := substitute(ctx, quick.ring, target, origins)
	if err != nil {
		return nil, err
	}
	cofactors := make([]*poly.Poly, len(i.generators))
	for n, g := range i.generators {
		if cofactors[n] = i.ring.Zero(); !g.IsZero() {
			cofactors[n], found = found[0], found[1:]
		}
	}
	// The identity is exact, however membership was decided.
	return poly.ConvertAll(ctx, poly.AllRestingOn(cofactors, i, f), i.ring)
}

// express writes f in the elements of a completion, and each element in the
// earlier ones. The origin of a generator is nil.
func (i *Ideal) express(ctx context.Context, f *poly.Poly) (target combination, origins []combination, err error) {
	b, err := newCompletion(ctx, i.ring, i.generators, nil)
	if err != nil {
		return nil, nil, err
	}
	k := i.ring.Field()
	origins = make([]combination, len(b.elements))
	d := division{divisors: prepare(b.elements), onQuotient: func(element int, c field.Element, m poly.Monomial) {
		target = append(target, multiple{element, c, m})
	}}
	for {
		if f, err = d.remainder(ctx, f); err != nil || f.IsZero() {
			return target, origins, err
		}
		if len(b.pairs.waiting) == 0 {
			return nil, nil, errNotMember
		}
		p := b.pairs.next(i.ring.Order())
		g, h := d.divisors[p.i], d.divisors[p.j]
		origin := combination{{p.i, g.inverse, p.lcm.Colon(g.lead)}, {p.j, k.Neg(h.inverse), p.lcm.Colon(h.lead)}}
		b.onQuotient = func(element int, c field.Element, m poly.Monomial) {
			origin = append(origin, multiple{element, k.Neg(c), m})
		}
		remainder, err := b.reducePair(ctx, p)
		if err != nil {
			return nil, nil, err
		}
		if !remainder.IsZero() {
			inverse := newDivisor(0, remainder).inverse
			for n := range origin {
				origin[n].c = k.Mul(origin[n].c, inverse)
			}
			d.divisors = append(d.divisors, newDivisor(len(origins), b.elements[len(origins)]))
			origins = append(origins, origin)
		}
	}
}

// substitute replaces each element, last first, by its origin, and returns the
// cofactors that the generators are left with.
func substitute(ctx context.Context, r *poly.Ring, target combination, origins []combination) ([]*poly.Poly, error) {
	sums := make([]*poly.Accumulator, len(origins))
	for n := range sums {
		sums[n] = r.NewAccumulator()
	}
	spread := func(f *poly.Poly, over combination) error {
		for _, term := range over {
			if err := addMultiple(ctx, sums[term.element], term.c, term.m, f); err != nil {
				return err
			}
		}
		return nil
	}
	err := spread(r.One(), target)
	cofactors := make([]*poly.Poly, len(origins))
	for n := len(origins) - 1; n >= 0 && err == nil; n-- {
		if cofactors[n], err = sums[n].Poly(ctx); err == nil {
			err = spread(cofactors[n], origins[n])
		}
	}
	return cofactors, err
}
