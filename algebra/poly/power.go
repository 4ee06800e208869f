package poly

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/choice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Pow returns f^e, with 0^0 = 1. A power that is too large is refused before
// any work is done.
func (f *Poly) Pow(ctx context.Context, e uint64) (*Poly, error) {
	power, err := f.pow(ctx, e)
	return power.doubt(f.unproved), err
}

// squaringTerms is how much cheaper a product of terms is, in a packed product,
// than a term of each power on the way.
const squaringTerms = 300

func (f *Poly) pow(ctx context.Context, e uint64) (*Poly, error) {
	switch {
	case e == 0:
		return f.ring.One(), nil
	case e == 1 || f.IsZero():
		return f, nil
	}
	for _, d := range f.Degrees() {
		if d != 0 && e > MaxExponent/uint64(d) {
			return nil, exponentError()
		}
	}
	if f.Len() == 1 {
		c, err := scalarPower(ctx, f.ring.field, f.coefficients[0], e)
		return f.ring.Term(c, f.stretch(e).monomial(0)), err
	}
	if err := work.ReserveList(ctx, "the terms of this power", f.powerTerms(e), f.powerTermBytes(e)); err != nil {
		return nil, err
	}
	if p := f.ring.field.Characteristic(); p != 0 && e >= p {
		return f.frobeniusPower(ctx, e, p)
	}
	if f.Len() == 2 && !hasHuge(f.coefficients...) && f.ring.field.Extension() == nil {
		return f.binomialPower(ctx, e)
	}
	// For sparse polynomials or long coefficients, multiplying by the short
	// factor beats squaring.
	i := e / 2
	power, err := f.Pow(ctx, i)
	if err == nil && uint64(power.Len()) <= squaringTerms*e && words(power.coefficients) != nil {
		top := boundsOf(power)
		if _, fits := newBox(f.ring.order, top, top); fits {
			power, err = power.Mul(ctx, power)
			i *= 2
		}
	}
	for ; i < e && err == nil; i++ {
		work.Progress(ctx, "power %d of %d, %d terms", i, e, power.Len())
		power, err = power.Mul(ctx, f)
	}
	return power, err
}

// A raiser is an extension that has its own powers, and limits on them.
type raiser interface {
	Pow(ctx context.Context, k field.Field, c field.Element, e uint64) (field.Element, error)
}

func scalarPower(ctx context.Context, k field.Field, c field.Element, e uint64) (field.Element, error) {
	if k.PrimeField().IsRational() && c.Value() == nil && !c.IsOne() {
		q, err := bignum.RatPow(ctx, c.Rat(), e)
		if err != nil {
			return c, err
		}
		return field.Adopt(q), nil
	}
	if x, ok := k.Extension().(raiser); ok {
		return x.Pow(ctx, k, c, e)
	}
	power := field.One()
	for ; e > 0 && ctx.Err() == nil; e /= 2 {
		if e%2 == 1 {
			power = k.Mul(power, c)
		}
		if e > 1 {
			c = k.Mul(c, c)
		}
	}
	return power, ctx.Err()
}

// stretch multiplies all exponents by e, which the caller knows to fit.
func (f *Poly) stretch(e uint64) *Poly {
	g := &Poly{f.ring, f.coefficients, make([]uint32, len(f.exponents)), f.unproved}
	for i, d := range f.exponents {
		g.exponents[i] = uint32(uint64(d) * e)
	}
	return g
}

// frobeniusPower uses that, in characteristic p, a sum is raised to the power p term by term.
func (f *Poly) frobeniusPower(ctx context.Context, e, p uint64) (*Poly, error) {
	high, err := f.Pow(ctx, e/p)
	if err != nil {
		return nil, err
	}
	low, err := f.Pow(ctx, e%p)
	if err != nil {
		return nil, err
	}
	high = high.stretch(p)
	if k := f.ring.field; k.Extension() != nil { // in GF(p) itself, c^p = c
		high.coefficients = slices.Clone(high.coefficients)
		for i, c := range high.coefficients {
			if high.coefficients[i], err = scalarPower(ctx, k, c, p); err != nil {
				return nil, err
			}
		}
	}
	return low.Mul(ctx, high)
}

// binomialPower expands (a·m + b·n)^e, for e below a positive characteristic.
func (f *Poly) binomialPower(ctx context.Context, e uint64) (*Poly, error) {
	k := f.ring.field
	a, m := f.Term(0)
	b, n := f.Term(1)
	c, err := scalarPower(ctx, k, a, e)
	if err != nil {
		return nil, err
	}
	power, monomial := f.ring.withRoom(int(e)+1), make(Monomial, len(m))
	for i := uint64(0); ; i++ {
		for v := range monomial {
			monomial[v] = uint32(uint64(m[v])*(e-i) + uint64(n[v])*i)
		}
		power.push(c, monomial)
		if i == e || ctx.Err() != nil {
			return power, ctx.Err()
		}
		if c, err = k.Div(k.Mul(c, k.Mul(b, k.Int(int64(e-i)))), k.Mul(a, k.Int(int64(i+1)))); err != nil {
			return nil, err
		}
	}
}

// powerTerms bounds the number of terms of f^e: by the choices of e terms, by
// the box of exponents, and by the monomials of the right degree.
func (f *Poly) powerTerms(e uint64) float64 {
	choose := func(n, k float64) float64 { return choice.Count(n+k, k) }
	choices := choose(float64(e), float64(f.Len()-1))
	if p := f.ring.field.Characteristic(); p != 0 {
		choices = 1
		for rest := e; rest > 0; rest /= p {
			choices *= choose(float64(rest%p), float64(f.Len()-1))
		}
	}
	box, variables := 1.0, 0.0
	for _, d := range f.Degrees() {
		box *= float64(d)*float64(e) + 1
		variables += float64(min(d, 1))
	}
	if f.IsHomogeneous() {
		variables--
	}
	return min(choices, box, choose(float64(f.Degree())*float64(e), variables))
}

// fractionBytes is the size of a long coefficient without its digits.
const fractionBytes = 96

// powerTermBytes estimates the size of a term of f^e.
func (f *Poly) powerTermBytes(e uint64) float64 {
	bytes := f.ring.termBytes()
	if _, residues := f.ring.field.Prime(); residues {
		return bytes
	}
	bits := 0
	for _, c := range f.coefficients {
		bits = max(bits, c.BitLen()-1)
	}
	return bytes + fractionBytes + float64(e)*(float64(bits)+math.Log2(float64(f.Len())))/8
}
