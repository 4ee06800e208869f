package fan

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/flip"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A grading describes the weights for which an ideal is homogeneous.
type grading struct {
	ideal      *groebner.Ideal // under grevlex
	basis      []*poly.Poly
	lineality  []exact.Vector // a basis of those weights
	complement []exact.Vector // a basis of their orthogonal complement
	degrees    exact.Vector   // a positive one of them, or zero if there is none
	positive   bool
}

// findGrading reads the gradings off a reduced basis, which has all that the ideal has.
func findGrading(ctx context.Context, i *groebner.Ideal) (g grading, err error) {
	n := i.Ring().NumVars()
	if g.ideal, err = i.WithOrder(ctx, poly.Grevlex()); err != nil {
		return g, err
	}
	if g.basis, err = g.ideal.Basis(ctx); err != nil {
		return g, err
	}
	all, err := drops(ctx, g.basis)
	if err != nil {
		return g, err
	}
	span, err := exact.Span(ctx, n, all)
	if err != nil {
		return g, err
	}
	g.complement = span.Basis()
	kernel, err := motzkin.Solve(ctx, n, nil, g.complement)
	if err != nil {
		return g, err
	}
	g.lineality = kernel.Lineality
	g.degrees, err = positiveSolution(ctx, n, g.complement)
	g.positive = !g.degrees.IsZero()
	return g, err
}

// positiveSolution solves the equations in positive integers, or returns zero.
func positiveSolution(ctx context.Context, n int, equations []exact.Vector) (exact.Vector, error) {
	ones := exact.Words(slices.Repeat([]int64{1}, n))
	if vanish(equations, ones) {
		return ones, nil
	}
	columns := make([]exact.Vector, n)
	for v := range columns {
		columns[v] = exact.Tabulate(len(equations), func(k int) exact.Int { return equations[k].At(v) })
	}
	// The unknowns are the excesses over 1.
	t, err := simplex.New(ctx, columns, exact.Sum(len(equations), columns).Neg())
	if err != nil || !t.Feasible() {
		return exact.Zero(n), err
	}
	excesses, scale := t.Point(), big.NewRat(1, 1)
	for _, x := range excesses {
		scale.Mul(scale, new(big.Rat).SetInt(new(big.Rat).Mul(scale, x).Denom()))
	}
	return exact.Tabulate(n, func(v int) exact.Int {
		return exact.Wide(new(big.Rat).Mul(scale, excesses[v]).Num()).Add(exact.Wide(scale.Num()))
	}).Primitive(), nil
}

// projective returns the grading of i if that is positive, and otherwise that of its
// homogenization by a new last variable.
func projective(ctx context.Context, i *groebner.Ideal) (grading, error) {
	g, err := findGrading(ctx, i)
	if err != nil || g.positive {
		return g, err
	}
	r := i.Ring()
	larger, err := poly.NewRing(r.Field(), append(r.Names(), r.FreshName("h")), poly.Grevlex())
	if err != nil {
		return g, err
	}
	// The generators are often sparser than the basis, and so worth keeping.
	generators, err := mapPolys(slices.Concat(g.basis, i.Generators()), func(f *poly.Poly) (*poly.Poly, error) {
		f, err := f.Convert(ctx, larger)
		if err != nil {
			return nil, err
		}
		return f.Homogenize(ctx, r.NumVars())
	})
	if err != nil {
		return g, err
	}
	closure, err := groebner.NewIdeal(larger, generators...)
	if err != nil {
		return g, err
	}
	return findGrading(ctx, closure)
}

// drops lists the differences of each leading exponent and the others beside it.
func drops(ctx context.Context, fs []*poly.Poly) ([]exact.Vector, error) {
	var all []exact.Vector
	for _, f := range fs {
		for _, m := range f.Tail().Terms() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			all = append(all, flip.Difference(f.LeadingMonomial(), m))
		}
	}
	return all, nil
}

// vanish reports whether all the forms are zero at all the points.
func vanish(forms []exact.Vector, points ...exact.Vector) bool {
	for _, p := range points {
		for _, a := range forms {
			if a.Dot(p).Sign() != 0 {
				return false
			}
		}
	}
	return true
}

func orthant(n int) []exact.Vector {
	units := make([]exact.Vector, n)
	for i := range units {
		units[i] = exact.Unit(n, i)
	}
	return units
}

func isNegative(x *big.Int) bool { return x.Sign() < 0 }
