// Package rur finds a rational univariate representation (Rouillier) of the solutions
// of a system over QQ: a linear form t that tells them apart, the polynomial f whose
// simple roots are its values, and each coordinate as g(t)/f'(t).
//
// The sparse FGLM algorithm gives it modulo primes. It is lifted as a basis is, and
// checked modulo a fresh prime; a proof is the caller's business. The functions stop
// through package halt.
package rur

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Representation has polynomials over Z, constant first.
type Representation struct {
	Form        []int64 // the coefficients of t
	Polynomial  []*big.Int
	Numerators  [][]*big.Int
	Denominator []*big.Int
	Dimension   int // the number of solutions, counted with their multiplicities

	input   []*poly.Poly
	isBasis bool
}

// FromBasis returns the representation for a reduced basis that is zero-dimensional, and is not 1.
func FromBasis(ctx context.Context, basis []*poly.Poly) *Representation {
	return find(ctx, basis, true)
}

// FromGenerators does without the basis over QQ, which is many times the size of the
// result. The generators are not 0, and have the order grevlex. It returns nil for a
// system that is small, or seems to have no solution or infinitely many.
func FromGenerators(ctx context.Context, generators []*poly.Poly) *Representation {
	return find(ctx, generators, false)
}

func find(ctx context.Context, input []*poly.Poly, isBasis bool) *Representation {
	ring, z := input[0].Ring(), univariate.OverIntegers(ctx)
	s := &search{seed: halt.Must(seed.Of(ctx, ring, input)), isBasis: isBasis}
	lifted, err := multimodular.Lift(ctx, multimodular.Problem{Ring: ring, Generators: input, Learn: s.learn, Solve: s.check})
	if errors.Is(err, errWantsBasis) {
		return nil
	}
	halt.On(err)
	// f and the numerators get one denominator, which is mostly the lead of f alone.
	d := int(lifted[0].Degree())
	all := make([]field.Element, len(lifted)*d+1)
	for i, g := range lifted {
		for c, m := range g.Tail().Terms() {
			all[i*d+int(m[0])] = c
		}
	}
	all[len(all)-1] = field.One()
	integers := z.FromRationals(all)
	f := append(integers[:d:d], integers[len(all)-1])
	r := &Representation{Form: s.form, Polynomial: z.Primitive(f), Denominator: z.Derivative(f), Dimension: s.table.Dimension(), input: input, isBasis: isBasis}
	for part := range slices.Chunk(integers[d:len(all)-1], d) {
		r.Numerators = append(r.Numerators, z.Trim(part))
	}
	return r
}
