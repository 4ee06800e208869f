// Package factor takes polynomials and numbers apart: irreducible factors,
// greatest common divisors, square-free parts, resultants and discriminants.
//
// Factoring is over QQ, GF(p) and the fields of package extension, and the rest is
// over any field. Random choices decide only the time taken: every result about
// polynomials is proved, if its operands are.
package factor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrZero refuses to factor 0.
var ErrZero = errors.New("zero has no factorization")

// A Power is a factor of a polynomial.
type Power struct {
	Base     *poly.Poly
	Exponent int64
}

// A Factorization is a polynomial as a unit times powers of coprime factors. Over
// QQ these have coprime integer coefficients and a positive lead, and elsewhere
// they are monic. They ascend by degree.
type Factorization struct {
	product *poly.Poly
	unit    field.Element
	factors []Power
}

// Polynomial returns the factorization of f into irreducible polynomials.
func Polynomial(ctx context.Context, f *poly.Poly) (*Factorization, error) {
	return decompose(ctx, f, tower.Factor)
}

// Squarefree returns the factorization of f into square-free polynomials with distinct exponents.
func Squarefree(ctx context.Context, f *poly.Poly) (*Factorization, error) {
	return decompose(ctx, f, tower.Squarefree)
}

func decompose(ctx context.Context, f *poly.Poly, split func(context.Context, *poly.Poly) []multivariate.Part) (_ *Factorization, err error) {
	defer halt.Catch(&err)
	halt.On(check(ctx, f))
	if f.IsZero() {
		return nil, ErrZero
	}
	k, d := univariate.Elements{Field: f.Ring().Field()}, &Factorization{product: f, unit: f.LeadingCoefficient()}
	for _, part := range split(ctx, f) {
		d.factors = append(d.factors, Power{part.Factor.RestingOn(f), part.Exponent})
		d.unit = k.Mul(d.unit, univariate.Power[field.Element](k, k.Inv(part.Factor.LeadingCoefficient()), uint64(part.Exponent)))
	}
	slices.SortFunc(d.factors, func(a, b Power) int { return compare(a.Base, b.Base) })
	return d, nil
}

// check refuses mixed rings and power series, and says what the result rests on.
func check(ctx context.Context, fs ...*poly.Poly) error {
	r := fs[0].Ring()
	if r.IsSeries() {
		return fmt.Errorf("this needs a polynomial ring, and %s is a ring of power series", r)
	}
	work.Rely(ctx, fs...)
	return r.Check(fs...)
}

// compare orders factors as people write them: x, y, x - 1, x + 1, 2*x - 1, x^2 + 1.
func compare(f, g *poly.Poly) int {
	if c := cmp.Or(cmp.Compare(min(f.Len(), 2), min(g.Len(), 2)), cmp.Compare(f.Degree(), g.Degree())); c != 0 {
		return c
	}
	r := f.Ring()
	for i := range min(f.Len(), g.Len()) {
		a, m := f.Term(i)
		b, n := g.Term(i)
		c := r.Compare(n, m)
		if c == 0 && a.Value() == nil && b.Value() == nil {
			c = r.Field().Lift(a).Cmp(r.Field().Lift(b))
		} else if c == 0 {
			c = strings.Compare(a.String(), b.String())
		}
		if c != 0 {
			return c
		}
	}
	return cmp.Compare(f.Len(), g.Len())
}

// Product returns the polynomial that was factored.
func (d *Factorization) Product() *poly.Poly { return d.product }

// Unit returns the constant factor.
func (d *Factorization) Unit() field.Element { return d.unit }

// Factors returns the other factors.
func (d *Factorization) Factors() []Power { return slices.Clone(d.factors) }

// Proved reports whether the polynomial rests on no unproved result.
func (d *Factorization) Proved() bool { return d.product.Proved() }

// String writes d as "2*(x + 1)^2*(2*x - 1)".
func (d *Factorization) String() string {
	r := d.product.Ring()
	unit := r.Constant(d.unit).String()
	if len(d.factors) > 0 && d.unit.Value() != nil { // bracketed as a coefficient is
		unit = strings.TrimSuffix(r.Term(d.unit, r.Var(0).LeadingMonomial()).String(), "*"+r.Name(0))
	}
	var parts []string
	for _, p := range d.factors {
		text := p.Base.String()
		if p.Base.Variable() < 0 && (len(d.factors) > 1 || p.Exponent > 1 || unit != "1") {
			text = "(" + text + ")"
		}
		if p.Exponent > 1 {
			text += fmt.Sprint("^", p.Exponent)
		}
		parts = append(parts, text)
	}
	switch {
	case len(parts) == 0:
		return unit
	case unit == "1" || unit == "-1":
		return strings.TrimSuffix(unit, "1") + strings.Join(parts, "*")
	}
	return unit + "*" + strings.Join(parts, "*")
}

// IsIrreducible reports whether f is neither a constant nor a product of two others that are none.
func IsIrreducible(ctx context.Context, f *poly.Poly) (bool, error) {
	if f.Degree() <= 1 {
		return f.Degree() == 1, check(ctx, f)
	}
	d, err := Polynomial(ctx, f)
	return err == nil && len(d.factors) == 1 && d.factors[0].Exponent == 1, err
}

// SquarefreePart returns the product of the distinct irreducible factors of f, as
// a [Factorization] has them. That of 0 is 0.
func SquarefreePart(ctx context.Context, f *poly.Poly) (part *poly.Poly, err error) {
	defer halt.Catch(&err)
	if halt.On(check(ctx, f)); f.IsZero() {
		return f, nil
	}
	product := f.Ring().One()
	for _, p := range tower.Squarefree(ctx, f) {
		product = halt.Must(product.Mul(ctx, p.Factor))
	}
	return product.RestingOn(f), nil
}

// GCD returns the monic greatest common divisor of f and g.
func GCD(ctx context.Context, f, g *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(check(ctx, f, g))
	return multivariate.GCD(ctx, f, g).RestingOn(f, g).Monic(ctx)
}

// LCM returns the monic least common multiple of f and g.
func LCM(ctx context.Context, f, g *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	if halt.On(check(ctx, f, g)); f.IsZero() || g.IsZero() {
		return f.Ring().Zero().RestingOn(f, g), nil
	}
	cofactor := multivariate.Divide(ctx, f, multivariate.GCD(ctx, f, g))
	return halt.Must(cofactor.Mul(ctx, g)).RestingOn(f, g).Monic(ctx)
}
