package toric

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// eliminate saturates the ideal of a basis by the product of the variables: it
// adds t·x1⋯xn − 1, and eliminates t (I-C.2, I-C.3).
func (r run) eliminate(ctx context.Context, basis []lattice.Vector) ([]lattice.Vector, error) {
	n := r.Ring.NumVars()
	if err := r.reportMoves(ctx, BasisIdeal, basis); err != nil {
		return nil, err
	}
	r, t, err := r.extended([]string{"t"})
	if err != nil {
		return nil, err
	}
	moves := []lattice.Vector{lattice.NewVector(slices.Repeat([]int64{1}, n+1)...)}
	for _, u := range basis {
		moves = append(moves, append(slices.Clip(u), new(big.Int)))
	}
	generators := binomial.FromVectors(moves)
	if err := r.reportBinomials(ctx, Inverted, generators[:1], t...); err != nil {
		return nil, err
	}
	g, err := r.eliminationBasis(ctx, generators, n)
	if err != nil {
		return nil, err
	}
	g = slices.DeleteFunc(g, func(b binomial.Binomial) bool { return b.Head[n].Sign() > 0 })
	return vectors(g, n), r.reportBinomials(ctx, Eliminated, g, t...)
}

// eliminationBasis returns the reduced basis of a lattice ideal for an order
// that eliminates variable j.
func (r run) eliminationBasis(ctx context.Context, generators []binomial.Binomial, j int) ([]binomial.Binomial, error) {
	order, err := binomial.EliminatingBy(r.Order, r.Ring.NumVars(), j)
	if err != nil {
		return nil, err
	}
	basis, err := binomial.Groebner(ctx, generators, binomial.Options{Order: order, Saturated: true})
	if err != nil {
		return nil, err
	}
	g := basis.Binomials()
	return g, r.under(order).reportBinomials(ctx, GroebnerBasis, g, j)
}
