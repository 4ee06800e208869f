// Package weighted turns a grading by positive weights into the usual one.
//
// Putting x^w for each variable x of weight w makes the ring a free module over
// its old self. Bases, syzygies and resolutions of stretched polynomials are then
// the stretched ones, and the engines find them degree by degree.
package weighted

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Weights are the positive degrees of the variables.
type Weights []int64

// Ones is the usual grading.
func Ones(n int) Weights { return slices.Repeat(Weights{1}, n) }

// New checks weights for the variables of r. Nil stands for [Ones].
func New(r *poly.Ring, weights []int64) (Weights, error) {
	if weights == nil {
		return Ones(r.NumVars()), nil
	}
	if len(weights) != r.NumVars() {
		return nil, fmt.Errorf("expected one weight for each of the %d variables, found %d", r.NumVars(), len(weights))
	}
	for v, w := range weights {
		if w <= 0 {
			return nil, fmt.Errorf("the weights of a grading must be positive, and that of %s is %d", r.Name(v), w)
		}
		if w > poly.MaxExponent {
			return nil, ErrExponent()
		}
	}
	return slices.Clone(weights), nil
}

// AreOnes reports whether w is the usual grading.
func (w Weights) AreOnes() bool { return !slices.ContainsFunc(w, func(x int64) bool { return x != 1 }) }

// ErrExponent refuses what cannot be stretched.
func ErrExponent() error { return work.Limit("an exponent times its weight", "2^32 - 1") }

// Stretch stores in dst the exponents of m times the weights.
func (w Weights) Stretch(dst, m poly.Monomial) error {
	for v, e := range m {
		product := uint64(e) * uint64(w[v])
		if product > poly.MaxExponent {
			return ErrExponent()
		}
		dst[v] = uint32(product)
	}
	return nil
}

// Shrink undoes [Weights.Stretch].
func (w Weights) Shrink(dst, m poly.Monomial) {
	for v, e := range m {
		dst[v] = e / uint32(w[v])
	}
}

// Map returns the polynomial of r with the coefficients of f, and the monomials
// that move stores. Exponents that it leaves alone are 0.
func Map(ctx context.Context, f *poly.Poly, r *poly.Ring, move func(dst, m poly.Monomial) error) (*poly.Poly, error) {
	b, dst := r.NewBuilder(f.Len()), make(poly.Monomial, r.NumVars())
	for c, m := range f.Terms() {
		if err := move(dst, m); err != nil {
			return nil, err
		}
		if b.Add(c, dst); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	g, err := b.Poly(ctx)
	if err != nil {
		return nil, err
	}
	return g.RestingOn(f), nil
}
