package strategy

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Eliminate is [Basis] for the elements that are free of the first k variables. It is the reduced
// basis for the order of its own ring: grevlex, unless that is far dearer than the elimination.
func Eliminate(ctx context.Context, ring *poly.Ring, generators []*poly.Poly, k int) (basis []*poly.Poly, err error) {
	// Bayer and Stillman's order is the nearest to grevlex that eliminates.
	p := plan{generators: nonZero(generators), eliminate: k}
	if p.ring, err = ring.WithOrder(poly.Weights(p.eliminated(weighted.Ones(ring.NumVars())))); err != nil {
		return nil, err
	}
	var cost int64
	if !areDifferences(p.generators) {
		basis, err = p.run(effort.Count(ctx, &cost))
	} else if p.generators, err = poly.ConvertAll(ctx, p.generators, p.ring); err == nil {
		basis, err = p.differences(ctx)
	}
	if err != nil {
		return nil, err
	}
	basis = p.wanted(basis)
	if converted, err := p.toGrevlex(effort.Within(ctx, max(grevlexEffort, grevlexTimes*cost)), basis); !gaveUp(err) {
		return converted, err
	}
	return basis, effort.Of(ctx)(0) // it may be the caller's budget that is spent
}

// toGrevlex converts what an elimination left, under the plan's order, lex on one variable, or weights.
func (p plan) toGrevlex(ctx context.Context, basis []*poly.Poly) ([]*poly.Poly, error) {
	ring, err := p.ring.WithOrder(poly.Grevlex())
	if err != nil || len(basis) == 0 {
		return nil, err
	}
	if own := basis[0].Ring(); len(basis) > 1 && !own.Equal(p.ring) {
		weights := own.Order().Matrix(own.NumVars())[1]
		return plan{ring: ring, generators: basis, weights: weights, known: true}.run(ctx)
	}
	basis, err = poly.ConvertAll(ctx, basis, ring)
	if err == nil {
		basis[0], err = basis[0].Monic(ctx)
	}
	return basis, err
}
