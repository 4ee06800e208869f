package rur

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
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
		if len(f) < len(r.Polynomial) || !univariate.Modulo(ctx, m).IsSeparable(f) {
			continue
		}
		ring := halt.Must(poly.NewRing(halt.Must(field.GF(m.P)), r.input[0].Ring().Names(), poly.Grevlex()))
		basis, err := poly.ConvertAll(ctx, r.input, ring)
		if halt.Poll(ctx); err != nil || slices.ContainsFunc(basis, (*poly.Poly).IsZero) { // the prime divides a denominator, or a whole generator
			continue
		}
		if !r.isBasis {
			basis = halt.Must(f4.Basis(ctx, ring, basis, f4.Options{}))
		}
		if !isFinite(ring, basis) {
			continue
		}
		if table := halt.Must(fglm.NewTable(ctx, basis)); table.Dimension() == r.Dimension {
			return &Multiplicities{m, fglm.NewAlgebra(ctx, table, m, fglm.Coefficients[uint32](basis)).Characteristic(r.Form)}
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
