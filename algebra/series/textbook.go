package series

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Fate is what becomes of one element of the basis that [Buchberger] built.
type Fate struct {
	Position int // in that basis, as in a [Step]
	Element  *poly.Poly
	// Keeper is the position of an element that stays, and whose leading monomial
	// divides this one's. If it is another, this one is dropped.
	Keeper int
	// Result is what the keeper becomes. It is monic, and if Reduced is set its
	// tail was reduced completely.
	Result  Series
	Reduced bool
}

// TextbookBasis is [Ideal.Basis] if the precision is [Exact], and otherwise
// [Ideal.ReducedBasis], by [Buchberger] and division alone. A basis that is only
// minimal is not unique, and may differ from theirs. It passes each pair to step
// and then each element to fate, unless they are nil.
func (i *Ideal) TextbookBasis(ctx context.Context, precision int64, step func(Step), fate func(Fate)) ([]Series, error) {
	if err := checkPrecision(precision); err != nil {
		return nil, err
	}
	work.Rely(ctx, i)
	elements, _, err := closeUnderProcesses(ctx, i.generators, true, step)
	if err != nil {
		return nil, err
	}
	basis, positions, err := minimize(ctx, elements)
	if err != nil {
		return nil, err
	}
	poly.AllRestingOn(basis, i)
	finite := monomial.IsArtinian(i.ring.NumVars(), poly.LeadingMonomials(basis))
	if finite {
		if err := reduceFinite(ctx, i.ring, basis); err != nil {
			return nil, err
		}
	}
	results := make([]Series, len(basis))
	for n, g := range basis {
		if results[n] = (Series{g, Exact}); precision != Exact {
			if results[n], err = reduceTail(ctx, g, basis, precision); err != nil {
				return nil, err
			}
		}
	}
	for n := 0; fate != nil && n < len(elements); n++ {
		k := slices.IndexFunc(basis, func(g *poly.Poly) bool { return g.LeadingMonomial().Divides(elements[n].LeadingMonomial()) })
		fate(Fate{n, elements[n], positions[k], results[k], finite || precision != Exact})
	}
	return results, nil
}

// reduceFinite reduces in place the tails of a minimal basis of finite codimension.
// A remainder has only standard monomials, so a division that is right up to
// their largest degree gives all of it.
func reduceFinite(ctx context.Context, r *poly.Ring, basis []*poly.Poly) error {
	precision, err := degreePastStaircase(ctx, r, poly.LeadingMonomials(basis))
	if err != nil {
		return err
	}
	for n, g := range basis {
		if g.Len() == 1 {
			continue
		}
		_, tail, err := Divide(ctx, g.Tail(), basis, precision, nil)
		if err != nil {
			return err
		}
		if basis[n], err = g.LeadingTerm().Add(ctx, tail.known); err != nil {
			return err
		}
	}
	return nil
}
