// Package subalgebra is Khovanskii (SAGBI) bases of subalgebras of a polynomial ring, the
// toric degenerations that they give, and the semigroups of values of curve branches.
package subalgebra

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Options bound the search for a basis, which may be infinite.
type Options struct {
	// Degree is the largest degree of an element that may be added; 0 is [DefaultDegree].
	Degree int64
	Trace  func(Step)
}

// A Step subduces the difference of two products of elements that have one leading term.
// Elements are numbered from 0 as they join the basis.
type Step struct {
	Left, Right lattice.Vector // the exponents of the elements in each product
	Difference  *poly.Poly
	Remainder   *poly.Poly // made monic, it is the next element, unless it is 0 or past the bound
	Added       bool
}

// A Basis generates a subalgebra. If it is complete, its leading monomials
// generate those of all elements of the subalgebra.
type Basis struct {
	Elements []*poly.Poly // monic: what is left of the generators, and then what was added
	Complete bool
	Degree   int64 // the bound that was used
}

// DefaultDegree ends the search for an infinite basis in a moment, and is far above the
// degrees of most finite ones. In one variable every basis is finite, and there is no bound.
func DefaultDegree(generators []*poly.Poly) int64 {
	const least, times = 20, 6
	degree := int64(least)
	for _, f := range generators {
		if degree = max(degree, times*f.Degree()); f.Ring().NumVars() == 1 {
			return poly.MaxExponent
		}
	}
	return degree
}

// Complete extends generators to a Khovanskii basis for the order of their ring, by the
// algorithm of Robbiano and Sweedler, and of Kapur and Madlener. It stops at the
// first element that passes the bound on degrees.
func Complete(ctx context.Context, generators []*poly.Poly, o Options) (Basis, error) {
	if o.Degree < 0 {
		return Basis{}, fmt.Errorf("the bound on degrees cannot be negative, and is %d", o.Degree)
	}
	if o.Degree == 0 {
		o.Degree = DefaultDegree(generators)
	}
	ctx, certainty := work.Track(ctx)
	a, err := start(ctx, generators)
	if err != nil {
		return Basis{}, err
	}
	for {
		size := len(a.elements)
		passed, err := a.round(ctx, o)
		if err != nil {
			return Basis{}, err
		}
		if passed || len(a.elements) == size {
			return Basis{poly.AllRestingOn(a.elements, certainty), !passed, o.Degree}, nil
		}
	}
}

// A relation is two products with one leading monomial.
type relation struct {
	left, right lattice.Vector
	degree      *big.Int
}

// relations generate all those among the leading monomials, by ascending degree.
func (a *algebra) relations(ctx context.Context) ([]relation, error) {
	if a.leads == nil {
		return nil, nil
	}
	pairs, err := a.leads.MinimalPresentation(ctx)
	if err != nil {
		return nil, err
	}
	degrees := make(lattice.Vector, len(a.elements))
	for j, f := range a.elements {
		degrees[j] = big.NewInt(f.LeadingMonomial().Degree())
	}
	relations := make([]relation, len(pairs))
	for j, pair := range pairs {
		relations[j] = relation{pair[0], pair[1], degrees.Dot(pair[0])}
	}
	slices.SortStableFunc(relations, func(p, q relation) int { return p.degree.Cmp(q.degree) })
	return relations, nil
}

// name is the same however many elements follow those of the relation.
func (p relation) name() string {
	n := len(p.left)
	for p.left[n-1].Sign() == 0 && p.right[n-1].Sign() == 0 {
		n--
	}
	return p.left[:n].String() + p.right[:n].String()
}

func (a *algebra) difference(ctx context.Context, p relation) (*poly.Poly, error) {
	left, err := a.product(ctx, p.left)
	if err != nil {
		return nil, err
	}
	right, err := a.product(ctx, p.right)
	if err != nil {
		return nil, err
	}
	return left.Sub(ctx, right)
}

// round subduces relations up to the least degree in which one leaves a
// remainder. It reports whether a remainder passed the bound.
func (a *algebra) round(ctx context.Context, o Options) (passed bool, _ error) {
	relations, err := a.relations(ctx)
	if err != nil {
		return false, err
	}
	var fruitful *big.Int
	for _, p := range relations {
		if fruitful != nil && p.degree.Cmp(fruitful) > 0 {
			break
		}
		if a.settled[p.name()] {
			continue
		}
		a.settled[p.name()] = true
		work.Progress(ctx, "subalgebra basis: degree %v, %d elements", p.degree, len(a.elements))
		step := Step{Left: p.left.Clone(), Right: p.right.Clone()}
		if step.Difference, err = a.difference(ctx, p); err == nil {
			step.Remainder, err = a.subduce(ctx, step.Difference, nil)
		}
		if err != nil {
			return false, err
		}
		passed = step.Remainder.Degree() > o.Degree
		if step.Added = !passed && !step.Remainder.IsZero(); step.Added {
			fruitful, err = p.degree, a.add(ctx, step.Remainder)
		}
		if o.Trace != nil {
			o.Trace(step)
		}
		if passed || err != nil {
			return passed, err
		}
	}
	return false, nil
}
