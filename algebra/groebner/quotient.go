package groebner

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// leads returns the minimal generators of the initial ideal.
func (i *Ideal) leads(ctx context.Context) ([]poly.Monomial, error) {
	basis, err := i.Basis(ctx)
	return poly.LeadingMonomials(basis), err
}

// anyLeads is leads under the cheapest order.
func (i *Ideal) anyLeads(ctx context.Context) ([]poly.Monomial, error) {
	i, err := i.cheapest(ctx)
	if err != nil {
		return nil, err
	}
	return i.leads(ctx)
}

// Initial returns the ideal of the leading monomials of i, minimally generated.
func (i *Ideal) Initial(ctx context.Context) (*Ideal, error) {
	ctx, certainty := work.Track(ctx)
	leads, err := i.leads(ctx)
	if err != nil {
		return nil, err
	}
	generators, err := monomial.Polys(ctx, i.ring, leads)
	if err != nil {
		return nil, err
	}
	return withBasis(ctx, i.ring, generators, certainty)
}

// StandardMonomials lists the monomials outside the initial ideal, ascending.
// They are a basis of R/I. It is an error if there are infinitely many.
func (i *Ideal) StandardMonomials(ctx context.Context) ([]*poly.Poly, error) {
	ctx, certainty := work.Track(ctx)
	leads, err := i.leads(ctx)
	if err != nil {
		return nil, err
	}
	monomials, err := monomial.QuotientBasis(ctx, i.ring, leads)
	return poly.AllRestingOn(monomials, certainty), err
}

// Monomials lists the monomials of r of degree at most d, ascending.
func Monomials(ctx context.Context, r *poly.Ring, d int64) ([]*poly.Poly, error) {
	return monomial.UpToDegree(ctx, r, nil, d)
}

// QuotientDimension is the dimension of R/I as a vector space, or nil if that is infinite.
func (i *Ideal) QuotientDimension(ctx context.Context) (*big.Int, error) {
	leads, err := i.anyLeads(ctx)
	if err != nil {
		return nil, err
	}
	return monomial.Count(ctx, i.ring.NumVars(), leads)
}

// KrullDimension is the Krull dimension of R/I, and -1 for the unit ideal.
func (i *Ideal) KrullDimension(ctx context.Context) (int, error) {
	leads, err := i.anyLeads(ctx)
	if err != nil {
		return 0, err
	}
	return monomial.Dimension(ctx, i.ring.NumVars(), leads)
}
