package binomial

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Grading returns non-negative weights under which every one of the vectors, of
// length n, has weight 0, with as few zeros as possible. It has no zero exactly
// when the lattice is pointed: when it has no non-negative vector but 0.
func Grading(ctx context.Context, n int, vectors []lattice.Vector) (lattice.Vector, error) {
	rows, err := toExact(ctx, vectors)
	if err != nil {
		return nil, err
	}
	grading, err := gradeSpan(ctx, n, rows)
	if err != nil {
		return nil, err
	}
	return grading.Big(), nil
}

func gradeSpan(ctx context.Context, n int, vectors []exact.Vector) (exact.Vector, error) {
	space, err := exact.Span(ctx, n, vectors)
	if err != nil {
		return exact.Vector{}, err
	}
	columns, err := transpose(ctx, space.Basis(), n)
	if err != nil {
		return exact.Vector{}, err
	}
	return grade(ctx, columns)
}

// grade is [Grading] for the columns of a basis. A weight must be zero just where
// some non-negative lattice vector is positive (Tucker's theorem), and each
// linear program gives either the weights or such a vector.
func grade(ctx context.Context, columns []exact.Vector) (exact.Vector, error) {
	if len(columns) == 0 {
		return exact.Zero(0), nil
	}
	rank := columns[0].Len()
	for coefficients := exact.Zero(rank); ; {
		open := exact.Tabulate(len(columns), func(j int) exact.Int {
			return exact.Word(int64(1 - columns[j].Dot(coefficients).Sign()))
		})
		sum := exact.Sum(rank, pick(columns, support(open)))
		if sum.IsZero() {
			return open, nil
		}
		t, err := simplex.New(ctx, columns, sum.Neg())
		if err != nil {
			return exact.Vector{}, err
		}
		if t.Feasible() {
			point, scale := clearDenominators(t.Point())
			return exact.Combine(exact.Word(1), point, scale, open).Primitive(), nil
		}
		if coefficients.IsZero() { // a positive vector would settle all at once
			if _, ok, err := positive(ctx, columns); ok || err != nil {
				return exact.Zero(len(columns)), err
			}
		}
		coefficients = coefficients.Add(t.Separator().Primitive())
	}
}

// positive looks for the coefficients of a vector that is positive in all the
// columns: Farkas's certificate that no convex combination of them vanishes.
func positive(ctx context.Context, columns []exact.Vector) (coefficients exact.Vector, ok bool, err error) {
	rank := columns[0].Len()
	raised := make([]exact.Vector, len(columns))
	for j, c := range columns {
		raised[j] = concat(c, exact.Unit(1, 0))
	}
	t, err := simplex.New(ctx, raised, exact.Unit(rank+1, rank))
	if err != nil || t.Feasible() {
		return coefficients, false, err
	}
	return slice(t.Separator(), 0, rank), true, nil
}

func clearDenominators(point []*big.Rat) (numerators exact.Vector, denominator exact.Int) {
	d := big.NewInt(1)
	for _, x := range point {
		d.Mul(d, new(big.Int).Quo(x.Denom(), new(big.Int).GCD(nil, nil, d, x.Denom())))
	}
	return exact.Tabulate(len(point), func(j int) exact.Int {
		x := new(big.Int).Quo(d, point[j].Denom())
		return exact.Wide(x.Mul(x, point[j].Num()))
	}), exact.Wide(d)
}

// smallPositive returns small coefficients of a lattice vector that is positive
// in all the given columns, which must be possible. It rounds ever finer
// multiples of one such vector.
func smallPositive(ctx context.Context, columns []exact.Vector) (exact.Vector, error) {
	fine, _, err := positive(ctx, columns)
	if err != nil {
		return exact.Vector{}, err
	}
	for shift := fine.Size(); shift > 0; shift-- {
		if err := ctx.Err(); err != nil {
			return exact.Vector{}, err
		}
		coarse := exact.Tabulate(fine.Len(), func(i int) exact.Int {
			x := new(big.Int).Rsh(fine.At(i).Big(), uint(shift-1))
			return exact.Wide(x.Rsh(x.Add(x, big.NewInt(1)), 1))
		})
		if !slices.ContainsFunc(columns, func(c exact.Vector) bool { return c.Dot(coarse).Sign() <= 0 }) {
			return descend(ctx, columns, coarse)
		}
	}
	return descend(ctx, columns, fine)
}

// descend takes a few steps along the basis that lower the sum of a positive
// vector and keep it positive. The coefficients come back primitive.
func descend(ctx context.Context, columns []exact.Vector, coefficients exact.Vector) (exact.Vector, error) {
	const rounds = 32 // any positive vector is right, so a long descent is not worth finishing
	rank := coefficients.Len()
	basis, err := transpose(ctx, columns, rank)
	if err != nil {
		return exact.Vector{}, err
	}
	sums, v := exact.Sum(rank, columns), apply(columns, coefficients)
	for round, moved := 0, true; moved && round < rounds; round++ {
		moved = false
		for i, u := range basis {
			if err := ctx.Err(); err != nil {
				return exact.Vector{}, err
			}
			step := exact.Word(int64(-sums.At(i).Sign()))
			if w := exact.Combine(exact.Word(1), v, step, u); step.Sign() != 0 && len(support(w)) == w.Len() {
				v, coefficients, moved = w, exact.Combine(exact.Word(1), coefficients, step, exact.Unit(rank, i)), true
			}
		}
	}
	return coefficients.Primitive(), nil
}
