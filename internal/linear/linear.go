// Package linear has determinants, ranks and inverses over any integral domain, which is given
// by its operations. Matrices are lists of rows. Packages lattice and matrix are quicker on numbers.
package linear

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Domain is the arithmetic of the entries.
type Domain[E any] struct {
	Zero, One     E
	IsZero        func(E) bool
	Add, Sub, Mul func(a, b E) (E, error)
	Quo           func(a, b E) (E, error) // asked only when b divides a
}

// BytesPerEntry is the least that an entry takes, with its place in a row.
const BytesPerEntry = 64

// Width returns the length that all rows must have.
func Width[E any](a [][]E) (int, error) {
	for i, row := range a {
		if len(row) != len(a[0]) {
			return 0, fmt.Errorf("the rows of a matrix must be equally long, but the first has length %d and row %d has length %d", len(a[0]), i+1, len(row))
		}
	}
	if len(a) == 0 {
		return 0, nil
	}
	return len(a[0]), nil
}

// Square fails unless a is square; what names the thing that needs it.
func Square[E any](what string, a [][]E) error {
	n, err := Width(a)
	if err == nil && n != len(a) {
		return fmt.Errorf("%s needs a square matrix, and this one is %d×%d", what, len(a), n)
	}
	return err
}

// Regular fails unless an n×n matrix of the given rank has an inverse.
func Regular(n, rank int) error {
	if rank < n {
		return fmt.Errorf("the matrix has no inverse: it is %d×%d, and its rank is %d", n, n, rank)
	}
	return nil
}

// Product returns a·b.
func (d Domain[E]) Product(ctx context.Context, a, b [][]E) ([][]E, error) {
	inner, err := Width(a)
	n, other := Width(b)
	if err = cmp.Or(err, other, work.ReserveList(ctx, "the product", float64(len(a))*float64(n), BytesPerEntry)); err != nil {
		return nil, err
	}
	if inner != len(b) && len(a) > 0 {
		return nil, fmt.Errorf("a %d×%d matrix cannot multiply a %d×%d one: the first needs as many columns as the second has rows", len(a), inner, len(b), n)
	}
	product := make([][]E, len(a))
	for i, row := range a {
		product[i] = slices.Repeat([]E{d.Zero}, n)
		for k, x := range row {
			for j := 0; j < n && err == nil; j++ {
				product[i][j], err = d.addProduct(product[i][j], x, b[k][j], false)
			}
			if err = cmp.Or(err, ctx.Err()); err != nil {
				return nil, err
			}
		}
	}
	return product, nil
}

// addProduct returns sum ± a·b.
func (d Domain[E]) addProduct(sum, a, b E, minus bool) (E, error) {
	term, err := d.Mul(a, b)
	switch {
	case err != nil:
		return term, err
	case minus:
		return d.Sub(sum, term)
	}
	return d.Add(sum, term)
}

// eliminate is Bareiss's method on the first columns of rows, which it changes. Each entry
// stays a minor, so every division is exact. With above, it also clears above the pivots.
func (d Domain[E]) eliminate(ctx context.Context, rows [][]E, columns int, above bool) (rank int, pivot E, odd bool, err error) {
	pivot = d.One
	for j := range columns {
		found := slices.IndexFunc(rows[rank:], func(row []E) bool { return !d.IsZero(row[j]) })
		if found < 0 {
			continue
		}
		rows[rank], rows[rank+found] = rows[rank+found], rows[rank]
		odd = odd != (found > 0)
		top := rows[rank]
		for i, row := range rows {
			for k := j + 1; k < len(row) && (i > rank || above && i < rank); k++ {
				if row[k], err = d.Mul(row[k], top[j]); err == nil {
					row[k], err = d.addProduct(row[k], row[j], top[k], true)
				}
				if err == nil {
					row[k], err = d.Quo(row[k], pivot)
				}
				if err = cmp.Or(err, ctx.Err()); err != nil {
					return 0, pivot, odd, err
				}
			}
		}
		rank, pivot = rank+1, top[j]
	}
	return rank, pivot, odd, nil
}

func clone[E any](a [][]E) [][]E {
	rows := make([][]E, len(a))
	for i, row := range a {
		rows[i] = slices.Clone(row)
	}
	return rows
}

// Rank returns the rank over the field of fractions.
func (d Domain[E]) Rank(ctx context.Context, a [][]E) (int, error) {
	n, err := Width(a)
	if err != nil {
		return 0, err
	}
	rank, _, _, err := d.eliminate(ctx, clone(a), n, false)
	return rank, err
}

// Determinant returns the determinant, by elimination.
func (d Domain[E]) Determinant(ctx context.Context, a [][]E) (E, error) {
	if err := Square("a determinant", a); err != nil {
		return d.Zero, err
	}
	rank, pivot, odd, err := d.eliminate(ctx, clone(a), len(a), false)
	switch {
	case err != nil || rank < len(a):
		return d.Zero, err
	case odd:
		return d.Sub(d.Zero, pivot)
	}
	return pivot, nil
}

// Inverse returns the inverse of a matrix whose determinant is a unit or 0.
func (d Domain[E]) Inverse(ctx context.Context, a [][]E) ([][]E, error) {
	if err := Square("an inverse", a); err != nil {
		return nil, err
	}
	n, rows := len(a), make([][]E, len(a))
	for i, row := range a {
		rows[i] = slices.Concat(row, slices.Repeat([]E{d.Zero}, n))
		rows[i][n+i] = d.One
	}
	rank, pivot, _, err := d.eliminate(ctx, rows, n, true)
	err = cmp.Or(err, Regular(n, rank))
	for i := 0; i < n && err == nil; i++ {
		rows[i] = rows[i][n:]
		for j := 0; j < n && err == nil; j++ {
			rows[i][j], err = d.Quo(rows[i][j], pivot)
		}
		err = cmp.Or(err, ctx.Err())
	}
	return rows, err
}
