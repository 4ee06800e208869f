package flip

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// A flipper is one worker's scratch space for crossing walls.
type flipper struct {
	*sum
	inward, outward exact.Vector

	// The basis of the wall's initial ideal, marked for the far side. It opens with
	// the monomial initial forms, which come from the rules in kept.
	wall, kept []*Rule
	monomials  []Rule
	pairs      []pair
	colons     []int64
	minimal    []colon
	lcm        monomial
}

// A pair stands for an S-polynomial or, when b is nil, for a itself.
type pair struct {
	a, b   *Rule
	degree int64
}

// A colon is what the marked monomial of a rule has beyond that of a newer one.
type colon struct {
	rule   *Rule
	excess monomial
	mask   uint64
}

// cross finds the initial ideal beyond a facet of the cone of basis, given a point
// inside the facet and its inner normal. It returns the rules whose marked monomials
// stay minimal generators, and initial forms that supply the other generators.
func (f *flipper) cross(ctx context.Context, basis []*Rule, point, normal exact.Vector) (kept, fresh []*Rule, err error) {
	f.point, f.inward, f.outward = point, normal, normal.Neg()
	f.across = f.outward
	f.restrict(basis)
	for len(f.pairs) > 0 {
		if err := f.settle(ctx, f.nextPair()); err != nil {
			return nil, nil, err
		}
	}
	// A rule is reduced by those before it, so only a later one can displace it.
	old := len(f.kept)
	kept = f.kept[:0]
	for i, r := range f.wall {
		switch {
		case divisor(f.wall[max(i+1, old):], r.lead) != nil:
		case i < old:
			kept = append(kept, f.kept[i])
		default:
			fresh = append(fresh, r)
		}
	}
	return kept, fresh, nil
}

// restrict takes the initial forms of a basis on the wall.
func (f *flipper) restrict(basis []*Rule) {
	f.wall, f.kept, f.pairs = f.wall[:0], f.kept[:0], f.pairs[:0]
	f.monomials = slices.Grow(f.monomials[:0], len(basis))[:len(basis)]
	for i, r := range basis {
		form := &f.monomials[i]
		form.lead, form.mask, form.drops, form.coefficients = r.lead, r.mask, form.drops[:0], form.coefficients[:0]
		for k, d := range r.drops {
			if f.point.Dot(d).Sign() == 0 {
				form.drops, form.coefficients = append(form.drops, d), append(form.coefficients, r.coefficients[k])
			}
		}
		if len(form.drops) == 0 {
			f.wall, f.kept = append(f.wall, form), append(f.kept, r)
		} else {
			f.pairs = append(f.pairs, pair{a: form, degree: r.lead.degree()})
		}
	}
}

func (f *flipper) nextPair() pair {
	best, last := 0, len(f.pairs)-1
	for i, p := range f.pairs {
		if p.degree < f.pairs[best].degree {
			best = i
		}
	}
	p := f.pairs[best]
	f.pairs[best], f.pairs = f.pairs[last], f.pairs[:last]
	return p
}

// settle is one step of Buchberger's algorithm.
func (f *flipper) settle(ctx context.Context, p pair) error {
	minusOne := f.field.Int(-1)
	f.reset()
	if p.b == nil {
		f.add(minusOne, p.a.lead)
		f.addTail(field.One(), p.a.lead, p.a)
	} else {
		for i := range f.lcm {
			f.lcm[i] = max(p.a.lead[i], p.b.lead[i])
		}
		f.addTail(field.One(), f.lcm, p.a)
		f.addTail(minusOne, f.lcm, p.b)
	}
	if err := f.reduce(ctx, f.wall); err != nil || len(f.remainder) == 0 {
		return err
	}
	top := f.remainder[0]
	scale, err := f.field.Div(minusOne, f.terms[top].coefficient)
	if err == nil {
		f.insert(f.rule(f.monomial(top), scale, f.remainder[1:]))
	}
	return err
}

// insert adds a rule, with a pair for each minimal generator of the ideal of the
// earlier marked monomials divided by its own.
func (f *flipper) insert(r *Rule) {
	f.colons = slices.Grow(f.colons[:0], f.n*len(f.wall))[:f.n*len(f.wall)]
	f.minimal = f.minimal[:0]
next:
	for i, other := range f.wall {
		// Such a pair needs no work, and one that it would rule out seldom does.
		if other.mask&r.mask == 0 || len(other.drops)+len(r.drops) == 0 {
			continue
		}
		c := colon{rule: other, excess: f.colons[i*f.n:][:f.n]}
		for j, e := range other.lead {
			c.excess[j] = max(e-r.lead[j], 0)
		}
		c.mask = c.excess.support()
		for _, d := range f.minimal {
			if d.divides(c) {
				continue next
			}
		}
		f.minimal = append(slices.DeleteFunc(f.minimal, c.divides), c)
	}
	degree := r.lead.degree()
	for _, c := range f.minimal {
		f.pairs = append(f.pairs, pair{r, c.rule, degree + c.excess.degree()})
	}
	f.wall = append(f.wall, r)
}

func (c colon) divides(d colon) bool { return c.mask&^d.mask == 0 && c.excess.divides(d.excess) }

// lift turns the result of cross into the reduced basis beyond the wall. An initial
// form minus its normal form under the old basis lies in the ideal.
func (f *flipper) lift(ctx context.Context, basis, kept, fresh []*Rule) ([]*Rule, error) {
	next := append(make([]*Rule, 0, len(kept)+len(fresh)), kept...)
	f.across = f.inward
	for _, form := range fresh {
		f.reset()
		f.add(field.One(), form.lead)
		f.addTail(f.field.Int(-1), form.lead, form)
		if err := f.reduce(ctx, basis); err != nil {
			return nil, err
		}
		r := f.rule(form.lead, field.One(), f.remainder)
		r.drops, r.coefficients = append(r.drops, form.drops...), append(r.coefficients, form.coefficients...)
		next = append(next, r)
	}
	slices.SortStableFunc(next, func(a, b *Rule) int { return cmp.Compare(a.lead.degree(), b.lead.degree()) })
	f.across = f.outward
	for i, r := range next {
		// Every tail was reduced by rules among which were the kept ones.
		if !f.rewritable(r, fresh) {
			continue
		}
		f.reset()
		f.addTail(field.One(), r.lead, r)
		if err := f.reduce(ctx, next); err != nil {
			return nil, err
		}
		next[i] = f.rule(r.lead, field.One(), f.remainder)
	}
	return next, nil
}

// rewritable reports whether one of the rules applies to the tail of r.
func (f *flipper) rewritable(r *Rule, rules []*Rule) bool {
	return slices.ContainsFunc(r.drops, func(d exact.Vector) bool {
		return divisor(rules, r.lead.minus(d.Int64s(), f.scratch)) != nil
	})
}
