package tower

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// gcdAttempts is more than unlucky primes can account for.
const gcdAttempts = 3

// GCD returns nil where it knows no better way than the arithmetic of the field.
func (e *algebraic) GCD(ctx context.Context, f, g *poly.Poly) *poly.Poly {
	if hasParameters(e.ring.Field()) {
		return gcdUnderNorms(ctx, f, g)
	}
	if !e.ring.Field().IsRational() || e.rare.Load() {
		return nil
	}
	h, err := liftedGCD(effort.Unmetered(ctx), f, g)
	if errors.Is(err, effort.ErrRetired) {
		e.rare.Store(true)
		return nil
	}
	return halt.Must(h, err)
}

// gcdUnderNorms shortens Euclid's algorithm by the gcd of the norms, which is a multiple
// of the answer. It returns nil if that is no smaller than f or g.
func gcdUnderNorms(ctx context.Context, f, g *poly.Poly) *poly.Poly {
	d := Descend(f.Ring(), false)
	h := d.Up(ctx, multivariate.GCD(ctx, d.norm(ctx, f), d.norm(ctx, g)))
	if h.Degree() >= min(f.Degree(), g.Degree()) {
		return nil
	}
	return multivariate.GCD(ctx, multivariate.GCD(ctx, f, h), g)
}

// liftedGCD works modulo primes. No image that keeps the leading terms has a smaller
// gcd, so a common divisor of that shape is the greatest.
func liftedGCD(ctx context.Context, f, g *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	input := []*poly.Poly{f, g}
	primes := lifting.NewPrimes(ctx, halt.Must(seed.Of(ctx, f.Ring(), input)))
	solve := func(fs []*poly.Poly) []*poly.Poly { return []*poly.Poly{multivariate.GCD(ctx, fs[0], fs[1])} }
	for range gcdAttempts {
		coprime := false
		found, ok := FromConjugates(ctx, input, primes, func(_ context.Context, first []*poly.Poly) ([]*poly.Poly, Replay) {
			shapes := solve(first)
			coprime = shapes[0].IsConstant()
			return shapes, func(_ context.Context, m modular.Modulus, residues [][]uint32) [][]uint32 {
				if coprime {
					return nil
				}
				return Residues(solve(WithResidues(ctx, input, m.P, residues)), shapes)
			}
		})
		switch {
		case coprime:
			return f.Ring().One(), nil
		case ok && divide(ctx, f, found[0]) != nil && divide(ctx, g, found[0]) != nil:
			return found[0], nil
		}
	}
	return nil, nil
}
