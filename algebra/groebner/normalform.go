package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	// squaringExponent is the exponent from which a term is reduced by squaring.
	squaringExponent = 1 << 10
	// In several variables, division passes every monomial of lower degree. With finitely many zeros,
	// squaring then pays from so many times the degree of the basis, and from this exponent on.
	squaringTimes, earlySquaringExponent = 4, 32
)

// squaringFrom is the exponent from which squaring may pay.
func squaringFrom(f *poly.Poly, basis []*poly.Poly) int64 {
	if n := f.Ring().NumVars(); n < 2 || f.Degree() < earlySquaringExponent || !monomial.IsArtinian(n, poly.LeadingMonomials(basis)) {
		return squaringExponent
	}
	from := int64(earlySquaringExponent)
	for _, g := range basis {
		from = max(from, squaringTimes*g.Degree())
	}
	return min(from, squaringExponent)
}

// normalForm divides f by a Gröbner basis. Division lowers t^b a little at a
// time, so high powers are built by squaring instead, reducing as they grow;
// the result is the same, since normal forms are unique.
func normalForm(ctx context.Context, f *poly.Poly, basis []*poly.Poly) (*poly.Poly, error) {
	d, from := division{divisors: prepare(basis)}, squaringFrom(f, basis)
	isHigh := func(_ field.Element, m poly.Monomial) bool {
		return int64(slices.Max(m)) >= from && d.firstFit(m) != nil
	}
	high := f.Filter(isHigh)
	// Many high terms lie close together, and division shares the work between them.
	if high.IsZero() || int64(high.Len())*from > high.Degree() || !squaringPays(basis) {
		return d.quickRemainder(ctx, f, basis)
	}
	sum := f.Ring().NewAccumulator()
	if err := sum.Add(ctx, f.Filter(func(c field.Element, m poly.Monomial) bool { return !isHigh(c, m) })); err != nil {
		return nil, err
	}
	for c, m := range high.Terms() {
		power, err := d.monomialRemainder(ctx, basis, m)
		if err == nil {
			err = addMultiple(ctx, sum, c, make(poly.Monomial, len(m)), power)
		}
		if err != nil {
			return nil, err
		}
	}
	rest, err := sum.Poly(ctx)
	if err != nil {
		return nil, err
	}
	return d.quickRemainder(ctx, rest, basis)
}

// squaringPays reports whether the normal form of a monomial stays short however
// high it is: it has one term by binomials, and boundedly many in dimension 0.
func squaringPays(basis []*poly.Poly) bool {
	return !slices.ContainsFunc(basis, func(g *poly.Poly) bool { return g.Len() > 2 }) ||
		monomial.IsArtinian(basis[0].Ring().NumVars(), poly.LeadingMonomials(basis))
}

func (d division) monomialRemainder(ctx context.Context, basis []*poly.Poly, m poly.Monomial) (*poly.Poly, error) {
	if m.Degree() == 0 {
		return basis[0].Ring().One(), nil
	}
	half, odd := make(poly.Monomial, len(m)), make(poly.Monomial, len(m))
	for i, e := range m {
		half[i], odd[i] = e/2, e%2
	}
	f, err := d.monomialRemainder(ctx, basis, half)
	if err != nil {
		return nil, err
	}
	if f, err = f.Mul(ctx, f); err != nil {
		return nil, err
	}
	if f, err = f.MulTerm(ctx, field.One(), odd); err != nil {
		return nil, err
	}
	return d.quickRemainder(ctx, f, basis)
}
