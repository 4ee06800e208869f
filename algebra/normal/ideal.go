package normal

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// IntegralClosure returns that of a monomial ideal, by its minimal generators. Its monomials are
// the lattice points of the Newton polyhedron: the convex hull of the ideal's exponents.
func IntegralClosure(ctx context.Context, i *groebner.Ideal) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx, i)
	basis, err := i.Basis(ctx)
	if err != nil {
		return nil, err
	}
	r := i.Ring()
	var used []int
	for v := range r.NumVars() {
		if slices.ContainsFunc(basis, func(f *poly.Poly) bool { return f.LeadingMonomial()[v] > 0 }) {
			used = append(used, v)
		}
	}
	exponents := make([][]*big.Rat, len(basis))
	for k, f := range basis {
		if f.Len() > 1 {
			return nil, fmt.Errorf("the integral closure is computed only for monomial ideals, and the reduced basis of this one holds %.80s", f)
		}
		for _, v := range used {
			exponents[k] = append(exponents[k], big.NewRat(int64(f.LeadingMonomial()[v]), 1))
		}
	}
	newton, err := polyhedra.ConvexHull(len(used), exponents, lattice.Identity(len(used)), nil)
	if err != nil {
		return nil, err
	}
	points, err := newton.MinimalPoints(ctx, polyhedra.Options{})
	if err != nil {
		return nil, err
	}
	monomials := make([]poly.Monomial, len(points))
	for k, point := range points {
		monomials[k] = make(poly.Monomial, r.NumVars())
		for j, v := range used {
			monomials[k][v] = uint32(point[j].Uint64()) // at most the largest exponent of the variable
		}
	}
	generators, err := monomial.Polys(ctx, r, monomials)
	if err != nil {
		return nil, err
	}
	closure, err := groebner.NewIdeal(r, generators...)
	if err != nil {
		return nil, err
	}
	return closure.RestingOn(certainty), nil
}
