package groebner

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// liftByF4 returns cofactors of a member f for non-zero generators, in a ring with the order
// grevlex. Over QQ they are lifted from primes, and then multiplied out as a proof.
func liftByF4(ctx context.Context, generators []*poly.Poly, f *poly.Poly) ([]*poly.Poly, error) {
	r, inputs := f.Ring(), append(slices.Clip(generators), f)
	if !r.Field().IsRational() {
		cofactors, _, err := f4.Cofactors(ctx, r, inputs)
		return cofactors, err
	}
	capped, err := multimodular.Lift(ctx, multimodular.Problem{
		Ring: r, Generators: inputs, Learn: learnCofactors,
		Test: func(ctx context.Context, capped []*poly.Poly) (bool, error) {
			return combinesTo(ctx, uncap(capped), generators, f)
		},
	})
	return uncap(capped), err
}

// learnCofactors caps each cofactor by a leading term 1·x^d, since it is monic polynomials that are lifted.
func learnCofactors(ctx context.Context, r *poly.Ring, inputs []*poly.Poly) ([]*poly.Poly, multimodular.Replay, error) {
	cofactors, derivation, err := f4.Cofactors(ctx, r, inputs)
	if errors.Is(err, f4.ErrNotMember) { // over QQ it is one, so the prime is unlucky
		return nil, nil, f4.ErrDiverged
	}
	for n := 0; n < len(cofactors) && err == nil; n++ {
		lead := make(poly.Monomial, r.NumVars())
		lead[0] = uint32(cofactors[n].Degree() + 1)
		cofactors[n], err = cofactors[n].Add(ctx, r.Term(field.One(), lead))
	}
	return cofactors, func(ctx context.Context, m modular.Modulus, inputs [][]uint32) ([][]uint32, error) {
		residues, err := derivation.Replay(ctx, m, inputs)
		for n := range residues {
			residues[n] = slices.Insert(residues[n], 0, 1)
		}
		return residues, err
	}, err
}

func uncap(capped []*poly.Poly) []*poly.Poly {
	cofactors := make([]*poly.Poly, len(capped))
	for n, g := range capped {
		cofactors[n] = g.Tail()
	}
	return cofactors
}

// combinesTo reports whether f = Σ c·g.
func combinesTo(ctx context.Context, cofactors, generators []*poly.Poly, f *poly.Poly) (bool, error) {
	sum := f.Ring().NewAccumulator()
	for n, c := range cofactors {
		product, err := c.Mul(ctx, generators[n])
		if err == nil {
			err = sum.Add(ctx, product)
		}
		if err != nil {
			return false, err
		}
	}
	total, err := sum.Poly(ctx)
	return err == nil && total.Equal(f), err
}
