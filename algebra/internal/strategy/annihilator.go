package strategy

import (
	"context"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Coset is a polynomial modulo an ideal, given by its reduced basis.
type Coset struct {
	Of    *poly.Poly
	Basis []*poly.Poly
}

// FitsAnnihilator reports whether [Annihilator] takes so many cosets of polynomials among fs.
func FitsAnnihilator(r *poly.Ring, cosets int, fs []*poly.Poly) bool {
	return r.NumVars()+cosets < maxGradedVariables &&
		!slices.ContainsFunc(fs, func(f *poly.Poly) bool { return f.Degree() >= f4.MaxWeight })
}

// Annihilator returns the reduced basis of the polynomials that multiply each coset to zero, in a
// ring with the order grevlex. Intersections and quotients of ideals are of this kind.
//
// With new variables e_i whose products vanish, that is the elimination of all but e from the e_i·I_i
// and e - Σ f_i·e_i. These are a Gröbner basis while e leads, so that only a change of order is left.
func Annihilator(ctx context.Context, r *poly.Ring, cosets []Coset) ([]*poly.Poly, error) {
	k, n := len(cosets), r.NumVars()
	p := plan{eliminate: k, known: true, weights: weighted.Ones(k + 1 + n)}
	names := make([]string, k+1)
	for i := range names {
		names[i] = r.FreshName("e" + strconv.Itoa(i))
	}
	for _, c := range cosets {
		p.weights[k] = max(p.weights[k], 1+c.Of.Degree())
	}
	for i, c := range cosets {
		p.weights[i] = p.weights[k] - max(0, c.Of.Degree())
	}
	// order compares the rows, then the monomials of r by grevlex, and last the new variables.
	order := func(rows ...[]int64) poly.Order {
		return poly.MatrixOrder(append(rows, reversal(weighted.Ones(k+1+n))...))
	}
	e := make([]int64, k+1+n)
	e[k] = 1
	source, err := poly.NewRing(r.Field(), append(names, r.Names()...), order(p.weights, e))
	if err != nil {
		return nil, err
	}
	if p.ring, err = source.WithOrder(order(p.eliminated(weighted.Ones(k+1+n)), p.weights)); err != nil {
		return nil, err
	}
	if p.generators, err = markedBasis(ctx, source, cosets); err != nil {
		return nil, err
	}
	basis, err := p.run(ctx)
	basis = slices.DeleteFunc(basis, func(g *poly.Poly) bool { return g.LeadingMonomial()[k] > 1 })
	for i := 0; i < len(basis) && err == nil; i++ {
		basis[i], err = weighted.Map(ctx, basis[i], r, func(dst, m poly.Monomial) error {
			copy(dst, m[k+1:])
			return nil
		})
	}
	return basis, err
}

// markedBasis lists the e_i·I_i, the e_i·e_j, and e - Σ f_i·e_i.
func markedBasis(ctx context.Context, r *poly.Ring, cosets []Coset) (basis []*poly.Poly, _ error) {
	k := len(cosets)
	link := r.Var(k)
	for i, c := range cosets {
		for j, f := range append([]*poly.Poly{c.Of}, c.Basis...) {
			marked, err := weighted.Map(ctx, f, r, func(dst, m poly.Monomial) error {
				dst[i] = 1
				copy(dst[k+1:], m)
				return nil
			})
			if err == nil && j == 0 {
				link, err = link.Sub(ctx, marked)
			} else {
				basis = append(basis, marked)
			}
			if err != nil {
				return nil, err
			}
		}
		for j := range i + 1 {
			product := make(poly.Monomial, r.NumVars())
			product[i]++
			product[j]++
			basis = append(basis, r.Monomial(product))
		}
	}
	return append(basis, link), nil
}
