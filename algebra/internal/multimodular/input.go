package multimodular

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// input is the generators, ready to be reduced modulo many primes.
type input struct {
	generators []*poly.Poly
	integers   [][]big.Int // of each, a common denominator and the numerators
	bits       int         // of those integers, beyond the first of each
	cost       int64       // of finding a prime and reducing by it
}

// Estimates of effort.
const (
	primeEffort   = 5000 // to find a prime
	residueEffort = 10   // to reduce a short integer,
	bitsPerEffort = 16   // and a unit more for so many bits
)

func newInput(ctx context.Context, generators []*poly.Poly) (*input, error) {
	in := &input{generators: generators, cost: primeEffort}
	for _, f := range generators {
		integers, err := f4.ClearDenominators(ctx, f)
		if err != nil {
			return nil, err
		}
		in.integers = append(in.integers, integers)
		for i := range integers {
			bits := integers[i].BitLen()
			in.bits += bits - 1
			in.cost += int64(residueEffort + bits/bitsPerEffort)
		}
	}
	return in, nil
}

var errLostTerm = errors.New("the prime divides a coefficient of the input")

// reduce returns the coefficients of the generators modulo a prime.
func reduce[C lanes.Residue](ctx context.Context, in *input, m modular.Modulus) ([][]C, error) {
	all := make([][]C, len(in.integers))
	for i, integers := range in.integers {
		all[i] = make([]C, len(integers)-1)
		inverse := m.Inv(m.Int(&integers[0]))
		for j := range all[i] {
			if all[i][j] = C(m.Mul(inverse, m.Int(&integers[1+j]))); all[i][j] == 0 {
				return nil, errLostTerm
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}
	return all, nil
}

// polynomials returns target modulo a prime, and the generators with the given residues.
func polynomials[C lanes.Residue](ctx context.Context, in *input, target *poly.Ring, m modular.Modulus, residues [][]C) (*poly.Ring, []*poly.Poly, error) {
	k, err := field.GF(m.P)
	if err != nil {
		return nil, nil, err
	}
	ring, err := poly.NewRing(k, target.Names(), target.Order())
	if err != nil || len(residues) == 0 {
		return ring, nil, err
	}
	source, err := ring.WithOrder(in.generators[0].Ring().Order())
	fs := make([]*poly.Poly, len(residues))
	for i := 0; i < len(fs) && err == nil; i++ {
		b := source.NewBuilder(len(residues[i]))
		for j, residue := range residues[i] {
			_, monomial := in.generators[i].Term(j)
			b.Add(k.Int(int64(residue)), monomial)
		}
		if fs[i], err = b.Poly(ctx); err == nil {
			err = ctx.Err()
		}
	}
	return ring, fs, err
}
