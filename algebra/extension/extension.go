// Package extension is fields beyond QQ and GF(p): rational functions of
// parameters, number fields, and finite fields. A ring over one is made as any
// other, and all of packages poly, groebner and factor work there.
//
// The fields can be stacked, with parameters at one level at most. A field's
// String is its notation in a cell, which [Parse] reads.
//
// A sum or product of rational functions whose degree passes a limit panics with
// that error, since the arithmetic of a field has none to return.
package extension

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// NewRing returns k[names] with the order grevlex. Unlike [poly.NewRing], it refuses the name of a generator of k.
func NewRing(k field.Field, names ...string) (*poly.Ring, error) {
	for _, name := range k.Names() {
		if slices.Contains(names, name) {
			return nil, fmt.Errorf("%s is a name in the field %s already; choose another", name, k)
		}
	}
	return poly.NewRing(k, names, poly.Grevlex())
}

// RationalFunctions returns base(names). Parameters that follow parameters join their level.
func RationalFunctions(base field.Field, names ...string) (field.Field, error) {
	if l, ok := tower.Parameters(base); ok && l.Field == base {
		base, names = l.Base(), append(l.Ring.Names(), names...)
	} else if ok {
		return base, fmt.Errorf("%s has parameters already; list all of them together, as in QQ(a, b)(r: r^2 - a)", base)
	}
	r, err := NewRing(base, names...)
	if err != nil {
		return base, err
	}
	return tower.Functions(r), nil
}

// maxDegree bounds a modulus: beyond it, one product of two elements takes seconds.
const maxDegree = 1 << 12

// Algebraic adjoins a root of an irreducible polynomial to the field of its ring.
// The root takes the name of the ring's only variable.
func Algebraic(ctx context.Context, modulus *poly.Poly) (_ field.Field, err error) {
	defer halt.Catch(&err)
	base := modulus.Ring().Field()
	switch {
	case modulus.Ring().NumVars() != 1:
		return base, fmt.Errorf("a modulus needs a ring of one variable, not %s", modulus.Ring())
	case modulus.IsConstant():
		return base, fmt.Errorf("the modulus must be a polynomial in %s, and %.60s is constant", modulus.Ring().Name(0), modulus)
	case modulus.Degree() > maxDegree:
		return base, work.Limit("the degree of a modulus", "%d", maxDegree)
	case !modulus.Proved():
		return base, errors.New("the modulus rests on an unproved basis; give proof=True to the call that computed it")
	}
	modulus = halt.Must(modulus.Convert(ctx, halt.Must(NewRing(base, modulus.Ring().Name(0)))))
	if factors := halt.Must(factor.Polynomial(ctx, modulus)).Factors(); len(factors) > 1 || factors[0].Exponent > 1 {
		return base, fmt.Errorf("the modulus %.80s gives no field: over %s it has the factor %.80s; take an irreducible polynomial", modulus, base, factors[0].Base)
	}
	if modulus.Diff(0).IsZero() {
		return base, fmt.Errorf("the modulus %.80s is inseparable, which is not supported; take its root as the parameter instead", modulus)
	}
	return tower.Algebraic(ctx, halt.Must(modulus.Monic(ctx))), nil
}

// Top describes the last level of k: the polynomials in its generators over the
// field below, and its monic modulus, which is nil for parameters. Both are nil for QQ and GF(p).
func Top(k field.Field) (generators *poly.Ring, modulus *poly.Poly) {
	l, _ := tower.Of(k)
	return l.Ring, l.Modulus
}

// Parameters lists the names of the generators of k that are not algebraic.
func Parameters(k field.Field) []string {
	if l, ok := tower.Parameters(k); ok {
		return l.Ring.Names()
	}
	return nil
}

// Fraction writes a in lowest terms, by polynomials of the ring that [Top] gives for its
// field. The denominator is 1 or not constant. Both are nil if a lies in a prime field.
func Fraction(a field.Element) (numerator, denominator *poly.Poly) {
	l, ok := tower.Of(a.Field())
	if !ok {
		return nil, nil
	}
	return l.Fraction(a)
}

// Denominator returns the least polynomial in the parameters whose product with f has
// no denominators, as a constant of the ring of f. Over QQ its coefficients are coprime integers.
func Denominator(ctx context.Context, f *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	if _, ok := tower.Parameters(f.Ring().Field()); !ok {
		return f.Ring().One(), nil
	}
	d := tower.Descend(f.Ring(), false)
	lower, common := d.Down(ctx, f)
	if d.Modulus == nil {
		return f.Ring().Constant(d.Element(ctx, common)).RestingOn(f), nil
	}
	return d.Up(ctx, halt.Must(Denominator(ctx, lower))), nil
}
