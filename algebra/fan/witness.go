package fan

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func isTerm(f *poly.Poly) bool { return f.Len() == 1 }

// monomialFree reports whether the ideal of a reduced basis holds no monomial, that
// is, whether it has a zero in the torus.
func monomialFree(ctx context.Context, basis []*poly.Poly) (bool, error) {
	if slices.ContainsFunc(basis, isTerm) {
		return false, nil
	}
	// Binomials rewrite a term to a term, and a multiple of one polynomial is no term.
	if binomials(basis) || len(basis) == 1 {
		return true, nil
	}
	// The gradings move any zero in the torus to one where all but the pivots are 1.
	r := basis[0].Ring()
	differences, err := drops(ctx, basis)
	if err != nil {
		return false, err
	}
	span, err := exact.Span(ctx, r.NumVars(), differences)
	if err != nil {
		return false, err
	}
	torus, err := inTorus(ctx, basis, span.Pivots())
	if err != nil {
		return false, err
	}
	unit, err := torus.Contains(ctx, torus.Ring().One())
	return !unit && err == nil, err
}

// inTorus sets all but the given variables to 1, and inverts their product.
func inTorus(ctx context.Context, fs []*poly.Poly, variables []int) (*groebner.Ideal, error) {
	r := fs[0].Ring()
	var names []string
	for _, v := range variables {
		names = append(names, r.Name(v))
	}
	small, err := poly.NewRing(r.Field(), append(names, r.FreshName("t")), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	generators, err := mapPolys(fs, func(f *poly.Poly) (*poly.Poly, error) {
		f, err := withoutCommonMonomial(ctx, f)
		if err != nil {
			return nil, err
		}
		return restrict(ctx, f, small, variables)
	})
	if err != nil {
		return nil, err
	}
	inverse, err := small.Monomial(slices.Repeat(poly.Monomial{1}, small.NumVars())).Sub(ctx, small.One())
	if err != nil {
		return nil, err
	}
	return groebner.NewIdeal(small, append(generators, inverse)...)
}

func withoutCommonMonomial(ctx context.Context, f *poly.Poly) (*poly.Poly, error) {
	common := slices.Clone(f.LeadingMonomial())
	for _, m := range f.Terms() {
		for v, e := range m {
			common[v] = min(common[v], e)
		}
	}
	b := f.Ring().NewBuilder(f.Len())
	for c, m := range f.Terms() {
		b.Add(c, m.Colon(common))
	}
	return b.Poly(ctx)
}

// restrict sends the given variables to the first ones of r, and the others to 1.
func restrict(ctx context.Context, f *poly.Poly, r *poly.Ring, variables []int) (*poly.Poly, error) {
	b := r.NewBuilder(f.Len())
	image := make(poly.Monomial, r.NumVars())
	for c, m := range f.Terms() {
		for k, v := range variables {
			image[k] = m[v]
		}
		b.Add(c, image)
	}
	return b.Poly(ctx)
}

// witness returns an element of the ideal of a reduced basis whose initial form is a
// monomial, given that the ideal of the basis's initial forms holds one.
func witness(ctx context.Context, basis, forms []*poly.Poly) (*poly.Poly, error) {
	var shortest *poly.Poly
	for k, g := range basis {
		if isTerm(forms[k]) && (shortest == nil || g.Len() < shortest.Len()) {
			shortest = g
		}
	}
	if shortest != nil {
		return shortest, nil
	}
	m, err := smallMonomial(ctx, forms)
	if err != nil {
		return nil, err
	}
	rest, err := groebner.Remainder(ctx, m, basis)
	if err != nil {
		return nil, err
	}
	return m.Sub(ctx, rest)
}

// smallMonomial finds a minimal monomial in the ideal of a Gröbner basis that has one.
func smallMonomial(ctx context.Context, basis []*poly.Poly) (*poly.Poly, error) {
	r := basis[0].Ring()
	m := make(poly.Monomial, r.NumVars())
	for v, rest := 0, r.One(); !rest.IsZero(); v = (v + 1) % len(m) {
		m[v]++
		product, err := rest.MulTerm(ctx, field.One(), r.Var(v).LeadingMonomial())
		if err != nil {
			return nil, err
		}
		if rest, err = groebner.Remainder(ctx, product, basis); err != nil {
			return nil, err
		}
	}
	for v := range m {
		for m[v] > 0 {
			m[v]--
			rest, err := groebner.Remainder(ctx, r.Monomial(slices.Clone(m)), basis)
			if err != nil {
				return nil, err
			}
			if !rest.IsZero() {
				m[v]++
				break
			}
		}
	}
	return r.Monomial(m), nil
}
