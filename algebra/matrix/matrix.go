// Package matrix computes with matrices of polynomials, which are lists of rows in one ring.
package matrix

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/linear"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// Expansion keeps 2^k minors, but only multiplies them by entries; elimination multiplies
	// minors by minors, whose terms grow with the number of variables. Expansion is taken up
	// to this size, and beyond it by one for each variable that occurs.
	expandedUpTo = 6
	// The rank is first tried at a point with coordinates below this, where it seldom drops.
	trialRange = 1 << 15
)

// entries is the arithmetic of a matrix's ring.
type entries struct {
	linear.Domain[*poly.Poly]
	ring      *poly.Ring
	all       []*poly.Poly
	certainty work.Certainty
}

func entriesOf(ctx context.Context, a [][]*poly.Poly) (e entries, _ error) {
	if e.all = slices.Concat(a...); len(e.all) == 0 {
		return e, errors.New("a matrix of polynomials needs at least one entry")
	}
	ctx, e.certainty = work.Track(ctx)
	work.Rely(ctx, e.all...)
	e.ring = e.all[0].Ring()
	e.Domain = linear.Domain[*poly.Poly]{
		Zero: e.ring.Zero(), One: e.ring.One(), IsZero: (*poly.Poly).IsZero,
		Add: func(f, g *poly.Poly) (*poly.Poly, error) { return f.Add(ctx, g) },
		Sub: func(f, g *poly.Poly) (*poly.Poly, error) { return f.Sub(ctx, g) },
		Mul: func(f, g *poly.Poly) (*poly.Poly, error) { return f.Mul(ctx, g) },
		Quo: func(f, g *poly.Poly) (*poly.Poly, error) { return quotient(ctx, f, g) },
	}
	return e, e.ring.Check(e.all...)
}

// quotient divides exactly. Under a local order a division need not end, so it takes a global one.
func quotient(ctx context.Context, f, g *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	r := f.Ring()
	switch {
	case g.IsConstant():
		return f.Scale(ctx, halt.Must(r.Field().Inv(g.LeadingCoefficient())))
	case r.IsSeries():
		global := halt.Must(poly.NewRing(r.Field(), r.Names(), poly.Grevlex()))
		return multivariate.Divide(ctx, halt.Must(f.Convert(ctx, global)), halt.Must(g.Convert(ctx, global))).Convert(ctx, r)
	}
	return multivariate.Divide(ctx, f, g), nil
}

// variables lists those that occur.
func (e entries) variables() (occurring []int) {
	all := make(poly.Monomial, e.ring.NumVars())
	for _, f := range e.all {
		all = all.LCM(f.Degrees())
	}
	for v, degree := range all {
		if degree > 0 {
			occurring = append(occurring, v)
		}
	}
	return occurring
}

// Minors lists the k×k minors, zeros too, by their rows and then their columns in lexicographic order.
func Minors(ctx context.Context, a [][]*poly.Poly, k int) ([]*poly.Poly, error) {
	e, err := entriesOf(ctx, a)
	if err != nil {
		return nil, err
	}
	return e.minors(ctx, a, k)
}

func (e entries) minors(ctx context.Context, a [][]*poly.Poly, k int) ([]*poly.Poly, error) {
	minors, err := e.Minors(ctx, a, k, k <= expandedUpTo+len(e.variables()))
	return poly.AllRestingOn(minors, e.certainty), err
}

// Determinant returns the determinant of a square matrix.
func Determinant(ctx context.Context, a [][]*poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(linear.Square("a determinant", a))
	e := halt.Must(entriesOf(ctx, a))
	if n := numbersOf(ctx, a); n != nil {
		return n.determinant(ctx).RestingOn(e.certainty), nil
	}
	return halt.Must(e.minors(ctx, a, len(a)))[0], nil
}

// Rank returns the rank over the field of fractions.
func Rank(ctx context.Context, a [][]*poly.Poly) (_ int, err error) {
	defer halt.Catch(&err)
	e, width := halt.Must(entriesOf(ctx, a)), halt.Must(linear.Width(a))
	// A rank that is full at one point is full.
	source, point := halt.Must(seed.Of(ctx, e.ring, e.all)).Stream(0, 0), map[int]*poly.Poly{}
	for _, v := range e.variables() {
		point[v] = e.ring.Constant(e.ring.Field().Int(source.Int64N(trialRange)))
	}
	values := make([][]*poly.Poly, len(a))
	for i, row := range a {
		for _, f := range row {
			if !f.IsConstant() {
				f = halt.Must(f.Substitute(ctx, point))
			}
			values[i] = append(values[i], f)
		}
	}
	var rank int
	if n := numbersOf(ctx, values); n != nil {
		rank = n.rank(ctx)
	} else {
		rank = halt.Must(e.Rank(ctx, values))
	}
	if rank == min(len(a), width) || len(point) == 0 {
		return rank, nil
	}
	return e.Rank(ctx, a)
}

// Inverse returns the inverse of a matrix whose determinant is a constant other than 0.
func Inverse(ctx context.Context, a [][]*poly.Poly) (_ [][]*poly.Poly, err error) {
	defer halt.Catch(&err)
	halt.On(linear.Square("an inverse", a))
	e := halt.Must(entriesOf(ctx, a))
	var inverse [][]*poly.Poly
	if n := numbersOf(ctx, a); n != nil {
		inverse = n.inverse(ctx)
	} else if d := halt.Must(e.minors(ctx, a, len(a)))[0]; d.IsConstant() {
		inverse = halt.Must(e.Inverse(ctx, a))
	} else {
		return nil, fmt.Errorf("the inverse is no matrix of polynomials, since the determinant %v is no constant", d)
	}
	for i, row := range inverse {
		inverse[i] = poly.AllRestingOn(row, e.certainty)
	}
	return inverse, nil
}

// Jacobian has a row for each polynomial, with its derivatives by the variables of the
// given numbers, or by all if that is nil.
func Jacobian(ctx context.Context, fs []*poly.Poly, variables []int) ([][]*poly.Poly, error) {
	if len(fs) == 0 {
		return nil, nil
	}
	r := fs[0].Ring()
	if variables == nil {
		for v := range r.NumVars() {
			variables = append(variables, v)
		}
	}
	if err := errors.Join(r.Check(fs...), work.ReserveList(ctx, "the Jacobian matrix", float64(len(fs))*float64(len(variables)), linear.BytesPerEntry)); err != nil {
		return nil, err
	}
	rows := make([][]*poly.Poly, len(fs))
	for i, f := range fs {
		for _, v := range variables {
			if v < 0 || v >= r.NumVars() {
				return nil, fmt.Errorf("%v has no variable number %d", r, v)
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			rows[i] = append(rows[i], f.Diff(v))
		}
	}
	return rows, nil
}
