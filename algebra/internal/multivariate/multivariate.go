// Package multivariate finds greatest common divisors, factors and resultants of
// polynomials in any number of variables.
//
// Over QQ and finite fields a divisor is found on a line, and its other variables are
// interpolated from planes. Chance decides only the time taken: every result is
// proved. Over other fields their own arithmetic serves, and there is no factoring.
//
// Divisors are normal: primitive with a positive lead over QQ, and otherwise monic.
// The functions stop through package halt.
package multivariate

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// A Part is a factor with its exponent.
type Part struct {
	Factor   *poly.Poly
	Exponent int64
}

// An engine is a ring for the span of one computation.
type engine struct {
	ctx   context.Context
	ring  *poly.Ring
	field field.Field
}

func engineOf(ctx context.Context, f *poly.Poly) engine {
	return engine{ctx, f.Ring(), f.Ring().Field()}
}

func (e engine) monomial() poly.Monomial { return make(poly.Monomial, e.ring.NumVars()) }

func (e engine) mul(f, g *poly.Poly) *poly.Poly { return halt.Must(f.Mul(e.ctx, g)) }

func (e engine) sub(f, g *poly.Poly) *poly.Poly { return halt.Must(f.Sub(e.ctx, g)) }

func (e engine) pow(f *poly.Poly, n int64) *poly.Poly { return halt.Must(f.Pow(e.ctx, uint64(n))) }

func (e engine) product(fs []*poly.Poly) *poly.Poly {
	fs = slices.SortedFunc(slices.Values(fs), func(f, g *poly.Poly) int { return f.Len() - g.Len() })
	product := fs[0]
	for _, f := range fs[1:] {
		product = e.mul(product, f)
	}
	return product
}

// rewrite changes a copy of each monomial of f.
func (e engine) rewrite(f *poly.Poly, change func(poly.Monomial)) *poly.Poly {
	b, scratch := e.ring.NewBuilder(f.Len()), e.monomial()
	for c, m := range f.Terms() {
		copy(scratch, m)
		change(scratch)
		b.Add(c, scratch)
	}
	return halt.Must(b.Poly(e.ctx))
}

// Normal returns the normal multiple of f.
func Normal(ctx context.Context, f *poly.Poly) *poly.Poly { return engineOf(ctx, f).normal(f) }

func (e engine) normal(f *poly.Poly) *poly.Poly {
	if !e.field.IsRational() || f.IsZero() {
		return halt.Must(f.Monic(e.ctx))
	}
	// A small lead that is coprime to a small coefficient is the usual case.
	common, _ := f.LeadingCoefficient().Int64()
	for c := range f.Terms() {
		if n, small := c.Int64(); !c.IsInt() {
			common = 0
			break
		} else if small && common > 1 {
			common = gcd(common, n)
		}
	}
	if common == 1 {
		return f
	}
	coefficients := make([]field.Element, f.Len())
	for i := range coefficients {
		coefficients[len(coefficients)-1-i], _ = f.Term(i)
	}
	integers := univariate.OverIntegers(e.ctx).FromRationals(coefficients)
	b := e.ring.NewBuilder(f.Len())
	for i, c := range slices.Backward(integers) {
		_, m := f.Term(len(integers) - 1 - i)
		b.Add(e.field.BigInt(c), m)
	}
	return halt.Must(b.Poly(e.ctx))
}

func gcd(a, b int64) int64 { return int64(bignum.WordGCD(uint64(max(a, -a)), uint64(max(b, -b)))) }

// strip takes the largest monomial factor out of f ≠ 0.
func (e engine) strip(f *poly.Poly) (poly.Monomial, *poly.Poly) {
	low := slices.Clone(f.LeadingMonomial())
	for _, m := range f.Terms() {
		for v, x := range m {
			low[v] = min(low[v], x)
		}
	}
	if low.Degree() == 0 {
		return low, f
	}
	return low, e.rewrite(f, func(m poly.Monomial) {
		for v, x := range low {
			m[v] -= x
		}
	})
}
