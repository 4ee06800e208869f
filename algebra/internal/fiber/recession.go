package fiber

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Recession divides the unknowns of a system into bounded and unbounded ones,
// with a proof for each side.
type Recession struct {
	// Direction solves the homogeneous system over N, and is positive on the
	// unbounded unknowns.
	Direction lattice.Vector
	// Ray is a minimal non-zero solution of that system, or nil if there is none.
	Ray lattice.Vector
	// Grading weighs the rows, with 0 on congruences. It is positive on the
	// columns of the bounded unknowns and zero on the others.
	Grading lattice.Vector
}

// Recede finds the recession of a system with a modulus for each row.
func Recede(ctx context.Context, a lattice.Matrix, mod lattice.Vector) (Recession, error) {
	n := a.Width()
	equations, sum := slices.Clone(a), lattice.Zero(len(a))
	for i, m := range mod {
		if m.Sign() != 0 {
			equations[i] = lattice.Zero(n)
		} else {
			sum[i].SetInt64(1)
		}
	}
	columns := equations.Transpose()
	r := Recession{Direction: lattice.Zero(n), Grading: sum}
	if !slices.ContainsFunc(columns.Apply(sum), func(c *big.Int) bool { return c.Sign() <= 0 }) {
		return r, ctx.Err()
	}
	for {
		// Look for a solution whose entries outside the support so far add up to 1.
		lifted := make([]exact.Vector, n)
		for j, column := range columns {
			lifted[j] = exact.FromBig(append(slices.Clip(column), big.NewInt(int64(1-r.Direction[j].Sign()))))
		}
		t, err := simplex.New(ctx, lifted, exact.Unit(len(a)+1, len(a)))
		if err != nil {
			return r, err
		}
		if !t.Feasible() {
			for i, y := range t.Separator().Big()[:len(a)] {
				sum[i].Mul(sum[i], y)
			}
			r.Grading = sum.Primitive()
			r.Direction = meetCongruences(a, mod, r.Direction.Primitive())
			return r, nil
		}
		vertex := ClearDenominators(t.Point())
		if r.Direction = r.Direction.Add(vertex); r.Ray == nil {
			r.Ray = meetCongruences(a, mod, vertex)
		}
	}
}

// ClearDenominators returns the primitive integer vector in the direction of v.
func ClearDenominators(v []*big.Rat) lattice.Vector {
	common := big.NewInt(1)
	for _, c := range v {
		g := new(big.Int).GCD(nil, nil, common, c.Denom())
		common.Mul(common, g.Quo(c.Denom(), g))
	}
	x := lattice.Zero(len(v))
	for j, c := range v {
		x[j].Mul(c.Num(), x[j].Quo(common, c.Denom()))
	}
	return x.Primitive()
}

// meetCongruences returns the least multiple of x that satisfies the congruences.
func meetCongruences(a lattice.Matrix, mod, x lattice.Vector) lattice.Vector {
	for i, m := range mod {
		if m.Sign() != 0 {
			g := new(big.Int).GCD(nil, nil, a[i].Dot(x), m)
			x = x.Scale(g.Quo(m, g))
		}
	}
	return x
}
