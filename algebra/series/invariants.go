package series

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/mora"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Initial returns the ideal of the leading monomials of i, minimally generated.
func (i *Ideal) Initial(ctx context.Context) (*Ideal, error) {
	b, err := i.minimalBasis(ctx)
	if err != nil {
		return nil, err
	}
	corners, err := monomial.Polys(ctx, i.ring, poly.LeadingMonomials(b.Polys))
	if err != nil {
		return nil, err
	}
	return i.derive(corners, i)
}

// StandardMonomials lists the monomials outside the initial ideal, ascending.
// It is an error if they are infinitely many.
func (i *Ideal) StandardMonomials(ctx context.Context) ([]*poly.Poly, error) {
	b, err := i.minimalBasis(ctx)
	if err != nil {
		return nil, err
	}
	monomials, err := monomial.QuotientBasis(ctx, i.ring, poly.LeadingMonomials(b.Polys))
	return poly.AllRestingOn(monomials, i), err
}

// QuotientDimension returns the codimension of i, that is the dimension of the
// quotient ring over the field, or nil if it is infinite.
func (i *Ideal) QuotientDimension(ctx context.Context) (*big.Int, error) {
	if least, err := i.leastDimension(ctx); least > 0 || err != nil {
		return nil, err
	}
	b, err := i.anyBasis(ctx)
	if err != nil {
		return nil, err
	}
	return monomial.Count(ctx, i.ring.NumVars(), poly.LeadingMonomials(b.Polys))
}

// KrullDimension returns the Krull dimension of the quotient ring, and -1 for the unit ideal.
func (i *Ideal) KrullDimension(ctx context.Context) (int, error) {
	least, err := i.leastDimension(ctx)
	if least < 0 || err != nil {
		return least, err
	}
	n := i.ring.NumVars()
	if b, known := i.minimal.Peek(ctx); known {
		return monomial.Dimension(ctx, n, poly.LeadingMonomials(b.Polys))
	}
	// Any leading monomials give an upper bound, which may meet the lower one early.
	leads, err := mora.Leads(ctx, i.ring, i.generators, func(leads []poly.Monomial) bool {
		if len(leads) < n-least {
			return false
		}
		most, err := monomial.Dimension(ctx, n, leads)
		return err == nil && most == least
	})
	if err != nil {
		return 0, err
	}
	return monomial.Dimension(ctx, n, leads)
}

// leastDimension is a lower bound for the Krull dimension, and is -1 exactly for
// the unit ideal. On a coordinate subspace, each generator that does not vanish
// there lowers the dimension by at most one.
func (i *Ideal) leastDimension(ctx context.Context) (int, error) {
	const maxSearched = 10 // variables, for all subspaces to be tried
	work.Rely(ctx, i)
	n := i.ring.NumVars()
	var supports [][]uint64
	for _, f := range i.generators {
		if f.IsZero() {
			continue
		}
		if f.LeadingMonomial().Degree() == 0 {
			return -1, nil
		}
		var masks []uint64
		for _, m := range f.Terms() {
			masks = append(masks, monomial.Mask(m))
		}
		slices.Sort(masks)
		supports = append(supports, slices.Compact(masks))
	}
	least := max(0, n-len(supports))
	for subspace := uint64(1); n <= maxSearched && subspace < 1<<n && ctx.Err() == nil; subspace++ {
		dimension := bits.OnesCount64(subspace)
		for _, masks := range supports {
			if slices.ContainsFunc(masks, func(mask uint64) bool { return mask&^subspace == 0 }) {
				dimension--
			}
		}
		least = max(least, dimension)
	}
	return least, ctx.Err()
}

// MilnorNumber returns the codimension of the ideal of the partial derivatives
// of f, or nil if that is infinite. A polynomial is taken at the origin.
func MilnorNumber(ctx context.Context, f *poly.Poly) (*big.Int, error) {
	return codimensionAtOrigin(ctx, f.Ring(), gradient(f))
}

// TjurinaNumber is [MilnorNumber] with f itself among the generators.
func TjurinaNumber(ctx context.Context, f *poly.Poly) (*big.Int, error) {
	return codimensionAtOrigin(ctx, f.Ring(), append(gradient(f), f))
}

// IntersectionMultiplicity returns the multiplicity with which two plane curves,
// or n hypersurfaces in n variables, meet at the origin. It is nil if the origin
// is not isolated in their intersection.
func IntersectionMultiplicity(ctx context.Context, f *poly.Poly, others ...*poly.Poly) (*big.Int, error) {
	r := f.Ring()
	if err := r.Check(others...); err != nil {
		return nil, err
	}
	if n := len(others) + 1; n != r.NumVars() {
		return nil, fmt.Errorf("an intersection multiplicity needs as many equations as variables, and here are %d in %s", n, r)
	}
	return codimensionAtOrigin(ctx, r, append([]*poly.Poly{f}, others...))
}

func gradient(f *poly.Poly) []*poly.Poly {
	partials := make([]*poly.Poly, f.Ring().NumVars())
	for i := range partials {
		partials[i] = f.Diff(i)
	}
	return partials
}

func codimensionAtOrigin(ctx context.Context, r *poly.Ring, generators []*poly.Poly) (_ *big.Int, err error) {
	if !r.IsSeries() {
		if r, err = poly.NewSeriesRing(r.Field(), r.Names(), poly.Grevlex()); err != nil {
			return nil, err
		}
		if generators, err = poly.ConvertAll(ctx, generators, r); err != nil {
			return nil, err
		}
	}
	i, err := NewIdeal(r, generators...)
	if err != nil {
		return nil, err
	}
	return i.QuotientDimension(ctx)
}
