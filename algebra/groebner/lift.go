package groebner

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/polled"
)

// textbookLiftBudget is the effort after which F4 takes over: a moment, and more than exercises need.
const textbookLiftBudget = 50e6

// A combination is a sum of multiples of a completion's elements.
type combination []multiple

type multiple struct {
	element int
	c       field.Element
	m       poly.Monomial
}

// Lift returns cofactors c, one for each generator g, with f = Σ c·g.
//
// Small problems go by Buchberger's algorithm, whose cofactors are those of a
// calculation by hand, and others by F4.
func (i *Ideal) Lift(ctx context.Context, f *poly.Poly) ([]*poly.Poly, error) {
	member, err := i.Contains(ctx, f)
	if err != nil {
		return nil, err
	}
	if !member {
		return nil, f4.ErrNotMember
	}
	var budget int64
	if hasMatrices(i.ring) && !strategy.HugeDegree(append(i.Generators(), f)) {
		budget = textbookLiftBudget
	}
	found, err := i.liftByBuchberger(ctx, f, budget)
	if errors.Is(err, effort.ErrSpent) {
		var graded *Ideal
		var g *poly.Poly
		if graded, g, err = i.inGrevlex(ctx, f); err == nil {
			found, err = liftByF4(ctx, slices.DeleteFunc(graded.Generators(), (*poly.Poly).IsZero), g)
		}
	}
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

func (i *Ideal) inGrevlex(ctx context.Context, f *poly.Poly) (*Ideal, *poly.Poly, error) {
	graded, err := i.WithOrder(ctx, poly.Grevlex())
	if err != nil {
		return nil, nil, err
	}
	f, err = f.Convert(ctx, graded.ring)
	return graded, f, err
}

// liftByBuchberger runs Buchberger's algorithm only until f reduces to 0, noting how each new
// element came from the earlier ones, and then substitutes backwards. A budget of 0 is none.
func (i *Ideal) liftByBuchberger(ctx context.Context, f *poly.Poly, budget int64) (cofactors []*poly.Poly, err error) {
	if !coprimeLeads(i.generators) {
		if i, f, err = i.inGrevlex(ctx, f); err != nil {
			return nil, err
		}
	} else {
		budget = 0 // division is all that it takes
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	ctx = polled.Child(ctx)
	var spent int64
	spend := func(c field.Element, g *poly.Poly) {
		if spent += stepEffort(c, g); budget > 0 && spent > budget {
			stop(effort.ErrSpent)
		}
	}
	target, origins, err := i.express(ctx, f, spend)
	if err == nil {
		cofactors, err = substitute(ctx, i.ring, target, origins, spend)
	}
	if err != nil && errors.Is(context.Cause(ctx), effort.ErrSpent) {
		err = effort.ErrSpent
	}
	return cofactors, err
}

// express writes f in the elements of a completion, and each element in the
// earlier ones. The origin of a generator is nil.
func (i *Ideal) express(ctx context.Context, f *poly.Poly, spend func(field.Element, *poly.Poly)) (target combination, origins []combination, err error) {
	b, err := newCompletion(ctx, i.ring, i.generators, nil)
	if err != nil {
		return nil, nil, err
	}
	k := i.ring.Field()
	origins = make([]combination, len(b.elements))
	d := division{divisors: prepare(b.elements), onQuotient: func(element int, c field.Element, m poly.Monomial) {
		target = append(target, multiple{element, c, m})
		spend(c, b.elements[element])
	}}
	for {
		if f, err = d.remainder(ctx, f); err != nil || f.IsZero() {
			return target, origins, err
		}
		if len(b.pairs.waiting) == 0 {
			return nil, nil, f4.ErrNotMember
		}
		p := b.pairs.next(i.ring.Order())
		g, h := d.divisors[p.i], d.divisors[p.j]
		origin := combination{{p.i, g.inverse, p.lcm.Colon(g.lead)}, {p.j, k.Neg(h.inverse), p.lcm.Colon(h.lead)}}
		b.onQuotient = func(element int, c field.Element, m poly.Monomial) {
			origin = append(origin, multiple{element, k.Neg(c), m})
			spend(c, b.elements[element])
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
func substitute(ctx context.Context, r *poly.Ring, target combination, origins []combination, spend func(field.Element, *poly.Poly)) ([]*poly.Poly, error) {
	sums := make([]*poly.Accumulator, len(origins))
	for n := range sums {
		sums[n] = r.NewAccumulator()
	}
	spread := func(f *poly.Poly, over combination) error {
		for _, term := range over {
			spend(term.c, f)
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
