// Package tower builds fields on QQ and GF(p), a [Level] at a time: rational
// functions of some parameters, or a root of an irreducible polynomial.
//
// A problem over a level is solved over its base, where the generators of the
// level are further variables; see [Descent]. The functions that take a context
// stop through package halt.
package tower

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Level is a field, seen over the one below it.
type Level struct {
	Field   field.Field
	Ring    *poly.Ring // the polynomials in its generators over that base
	Modulus *poly.Poly // monic; nil for rational functions
}

// arithmetic is a [field.Extension] of this package.
type arithmetic interface {
	level() Level
	// quotient returns num/den, for polynomials of the level's ring.
	quotient(ctx context.Context, k field.Field, num, den *poly.Poly) field.Element
}

// A value is a [field.Value] of this package.
type value interface{ parts() (num, den *poly.Poly) }

// Of returns k as a level, and false if this package did not build it.
func Of(k field.Field) (Level, bool) {
	a, ok := k.Extension().(arithmetic)
	if !ok {
		return Level{}, false
	}
	l := a.level()
	l.Field = k
	return l, true
}

// Base returns the field below l.
func (l Level) Base() field.Field { return l.Ring.Field() }

// Fraction returns a as a quotient of coprime polynomials in the generators. A
// denominator that is not 1 is not constant, and then over QQ both have integer coefficients.
func (l Level) Fraction(a field.Element) (num, den *poly.Poly) {
	if v, ok := a.Value().(value); ok {
		return v.parts()
	}
	return l.Ring.Constant(a), l.Ring.One()
}

// Quotient undoes [Level.Fraction]. It halts if den is 0 in the field.
func (l Level) Quotient(ctx context.Context, num, den *poly.Poly) field.Element {
	return l.Field.Extension().(arithmetic).quotient(ctx, l.Field, num, den)
}

// Element returns the value of a polynomial in the generators.
func (l Level) Element(ctx context.Context, f *poly.Poly) field.Element {
	return l.Quotient(ctx, f, l.Ring.One())
}

// Parameters returns the level of k that is a field of rational functions, if it has one.
func Parameters(k field.Field) (Level, bool) {
	l, ok := Of(k)
	if ok && l.Modulus != nil {
		return Parameters(l.Base())
	}
	return l, ok
}

func hasParameters(k field.Field) bool {
	_, has := Parameters(k)
	return has
}

// A storey is what both kinds of arithmetic know of their place in the tower.
type storey struct {
	ring    *poly.Ring
	modulus *poly.Poly
}

func (s storey) level() Level { return Level{Ring: s.ring, Modulus: s.modulus} }

func (s storey) PrimeField() field.Field { return s.ring.Field().PrimeField() }

func (s storey) String() string {
	names := strings.Join(s.ring.Names(), ", ")
	if s.modulus != nil {
		names += ": " + s.modulus.String()
	}
	return fmt.Sprintf("%s(%s)", s.ring.Field(), names)
}

// Names lists the generators of all levels, from the lowest.
func (s storey) Names() []string { return slices.Concat(s.ring.Field().Names(), s.ring.Names()) }

// Generator returns the i-th of those.
func (s storey) Generator(k field.Field, i int) field.Element {
	l, _ := Of(k)
	below := l.Base().Generators()
	if i < len(below) {
		return l.Element(unstoppable, l.Ring.Constant(below[i]))
	}
	return l.Element(unstoppable, l.Ring.Var(i-len(below)))
}

// unstoppable serves the operations of a field, which take no context. A polynomial
// detaches those on large elements, so that they do not delay an interrupt.
var unstoppable = context.Background()

// atLimit, when deferred, ends an operation that met a limit as a foreign element
// would: it has no error to return.
func atLimit(err *error) {
	if *err != nil {
		panic(*err)
	}
}

func mul(ctx context.Context, f *poly.Poly, gs ...*poly.Poly) *poly.Poly {
	for _, g := range gs {
		if isOne(f) {
			f = g
		} else if !isOne(g) {
			f = halt.Must(f.Mul(ctx, g))
		}
	}
	return f
}

func isOne(f *poly.Poly) bool { return f.IsConstant() && f.LeadingCoefficient().IsOne() }

// text writes num/den with the brackets that the cell language needs.
func text(v value) string {
	num, den := v.parts()
	if isOne(den) {
		return num.String()
	}
	above, below := num.String(), den.String()
	if strings.Contains(above, " ") {
		above = "(" + above + ")"
	}
	if strings.ContainsAny(below, " *") {
		below = "(" + below + ")"
	}
	return above + "/" + below
}
