// Package quotient is arithmetic in a quotient ring R/I, whose elements are normal forms.
package quotient

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrNoInverse refuses to invert what is no unit.
var ErrNoInverse = errors.New("the polynomial has no inverse modulo the ideal, as they have a common zero over the algebraic closure")

// Inverse returns the normal form g with f·g − 1 in i. The ideal may have any dimension.
func Inverse(ctx context.Context, f *poly.Poly, i *groebner.Ideal) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	ctx, certainty := work.Track(ctx, f, i)
	r := i.Ring()
	if !halt.Must(halt.Must(groebner.NewIdeal(r, append(i.Generators(), f)...)).Contains(ctx, r.One())) {
		return nil, ErrNoInverse
	}
	// Modulo i and t·f − 1, the new variable t equals a polynomial in the others.
	larger := halt.Must(poly.NewRing(r.Field(), slices.Insert(r.Names(), 0, r.FreshName("t")), poly.Elimination(1)))
	t, generators := larger.Var(0), halt.Must(poly.ConvertAll(ctx, append(i.Generators(), f), larger))
	last := len(generators) - 1
	generators[last] = halt.Must(halt.Must(generators[last].Mul(ctx, t)).Sub(ctx, larger.One()))
	g := halt.Must(halt.Must(groebner.NewIdeal(larger, generators...)).NormalForm(ctx, t))
	return halt.Must(i.NormalForm(ctx, halt.Must(g.Convert(ctx, r)))).RestingOn(certainty), nil
}

// MultiplicationTable has the normal forms of the products of the standard monomials,
// which must be finitely many. They ascend from 1, so its first row and column list them.
func MultiplicationTable(ctx context.Context, i *groebner.Ideal) (table [][]*poly.Poly, err error) {
	defer halt.Catch(&err)
	basis, known := standardBasis(ctx, i), map[string]*poly.Poly{}
	for _, a := range basis {
		row := make([]*poly.Poly, len(basis))
		for n, b := range basis {
			product := halt.Must(a.Mul(ctx, b))
			key := product.String()
			if known[key] == nil {
				known[key] = halt.Must(i.NormalForm(ctx, product))
			}
			row[n] = known[key]
		}
		table = append(table, row)
	}
	return table, nil
}

// MultiplicationMatrix returns the rows of the matrix whose column n holds the coordinates of f times
// the n-th standard monomial. Its eigenvalues are the values of f at the zeros of i, which must be finitely many.
func MultiplicationMatrix(ctx context.Context, f *poly.Poly, i *groebner.Ideal) (rows [][]field.Element, err error) {
	defer halt.Catch(&err)
	basis := standardBasis(ctx, i)
	f, rows = halt.Must(i.NormalForm(ctx, f)), make([][]field.Element, len(basis))
	for _, b := range basis {
		column := halt.Must(i.NormalForm(ctx, halt.Must(f.Mul(ctx, b))))
		for n, a := range basis {
			rows[n] = append(rows[n], column.Coefficient(a.LeadingMonomial()))
		}
	}
	return rows, nil
}

// standardBasis makes sure that there is room for a square array over the standard monomials.
func standardBasis(ctx context.Context, i *groebner.Ideal) []*poly.Poly {
	const entryBytes = 64
	basis := halt.Must(i.StandardMonomials(ctx))
	halt.On(work.ReserveList(ctx, "the multiplication in the quotient ring", float64(len(basis))*float64(len(basis)), entryBytes))
	return basis
}
