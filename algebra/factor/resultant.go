package factor

import (
	"context"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func checkIn(ctx context.Context, v int, fs ...*poly.Poly) error {
	if r := fs[0].Ring(); v < 0 || v >= r.NumVars() {
		return fmt.Errorf("%s has no variable number %d", r, v)
	}
	return check(ctx, fs...)
}

// Resultant returns the determinant of [Sylvester]'s matrix, and 0 if f or g is 0.
func Resultant(ctx context.Context, f, g *poly.Poly, v int) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(checkIn(ctx, v, f, g))
	return tower.Resultant(ctx, f, g, v).RestingOn(f, g), nil
}

// Sylvester returns the matrix of f and g as polynomials in variable v, of degrees m
// and n. Its rows hold the coefficients of x^(n-1)·f, …, f, x^(m-1)·g, …, g, highest first.
func Sylvester(ctx context.Context, f, g *poly.Poly, v int) (rows [][]*poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(checkIn(ctx, v, f, g))
	if f.IsZero() || g.IsZero() {
		return nil, errors.New("zero has no degree, and so no Sylvester matrix")
	}
	degrees := [2]int64{int64(f.Degrees()[v]), int64(g.Degrees()[v])}
	size := degrees[0] + degrees[1]
	halt.On(work.ReserveList(ctx, "Sylvester's matrix", float64(size)*float64(size), 8))
	zero := f.Ring().Zero().RestingOn(f, g)
	for i, h := range []*poly.Poly{f, g} {
		coefficients := multivariate.Coefficients(ctx, h, v)
		for shift := range degrees[1-i] {
			halt.Poll(ctx)
			row := make([]*poly.Poly, size)
			for j := range row {
				if row[j] = coefficients[degrees[i]+shift-int64(j)]; row[j] == nil {
					row[j] = zero
				}
			}
			rows = append(rows, poly.AllRestingOn(row, f, g))
		}
	}
	return rows, nil
}

// Discriminant returns a^(2n-2) times the product of the squared differences of the
// roots of f = a·x^n + … in variable v, which must occur in f.
func Discriminant(ctx context.Context, f *poly.Poly, v int) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(checkIn(ctx, v, f))
	n, derivative := int64(f.Degrees()[v]), f.Diff(v)
	if n == 0 {
		return nil, fmt.Errorf("the polynomial is constant in %s, so it has no discriminant", f.Ring().Name(v))
	}
	d, lead := tower.Resultant(ctx, f, derivative, v), multivariate.Coefficients(ctx, f, v)[n]
	// In characteristic p the derivative can lose more than one degree.
	if lost := n - 1 - int64(derivative.Degrees()[v]); lost == 0 {
		d = multivariate.Divide(ctx, d, lead)
	} else if !d.IsZero() {
		d = halt.Must(d.Mul(ctx, halt.Must(lead.Pow(ctx, uint64(lost-1)))))
	}
	if n%4 >= 2 {
		d = d.Neg()
	}
	return d.RestingOn(f), nil
}
