package rur

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// Multiplicities are the exponents in the characteristic polynomial of t. Its factors
// are known, so one prime at which they stay coprime gives their exponents for certain.
type Multiplicities struct {
	prime          modular.Modulus
	characteristic []uint64
}

// Multiplicities returns those of the solutions.
func (r *Representation) Multiplicities(ctx context.Context) *Multiplicities {
	z := univariate.OverIntegers(ctx)
	for primes := z.Primes(r.Polynomial); ; {
		m := primes.Narrow()
		f := z.Image(r.Polynomial, m)
		usable := len(f) == len(r.Polynomial) && univariate.Modulo(ctx, m).IsSeparable(f)
		coefficients := make([][]uint32, len(r.basis))
		for i, g := range r.basis {
			for c := range g.Terms() {
				residue, ok := m.Rat(c.Rat())
				coefficients[i], usable = append(coefficients[i], uint32(residue)), usable && ok
			}
			halt.Poll(ctx)
		}
		if usable {
			return &Multiplicities{m, fglm.NewAlgebra(ctx, halt.Must(fglm.NewTable(ctx, r.basis)), m, coefficients).Characteristic(r.Form)}
		}
	}
}

// Of returns the multiplicity of the solutions at which t is a root of the irreducible factor.
func (m *Multiplicities) Of(ctx context.Context, factor []*big.Int) (exponent int) {
	divisor := univariate.Modulo(ctx, m.prime).Divisor(univariate.OverIntegers(ctx).Image(factor, m.prime))
	for quotient, rest := divisor.DivMod(m.characteristic); len(rest) == 0; quotient, rest = divisor.DivMod(quotient) {
		exponent++
	}
	return exponent
}
