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
	grading, _, err := grade(ctx, transpose(toExact(vectors), n))
	if err != nil {
		return nil, err
	}
	return grading.Big(), nil
}

// grade takes the columns of a basis. Beside the weights of [Grading] it returns
// the coefficients of a non-negative lattice vector that is positive just where
// they are zero (Tucker's theorem).
func grade(ctx context.Context, columns []exact.Vector) (grading, coefficients exact.Vector, err error) {
	if len(columns) == 0 {
		return exact.Zero(0), exact.Zero(0), nil
	}
	rank := columns[0].Len()
	coefficients = exact.Zero(rank)
	for {
		open := exact.Tabulate(len(columns), func(j int) exact.Int {
			return exact.Word(int64(1 - columns[j].Dot(coefficients).Sign()))
		})
		sum := exact.Sum(rank, pick(columns, support(open)))
		if sum.IsZero() {
			return open, coefficients, nil
		}
		t, err := simplex.New(ctx, columns, sum.Neg())
		if err != nil {
			return grading, coefficients, err
		}
		if t.Feasible() {
			point, scale := clearDenominators(t.Point())
			return exact.Combine(exact.Word(1), point, scale, open).Primitive(), coefficients, nil
		}
		coefficients = coefficients.Add(t.Separator().Primitive())
	}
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
	// Farkas's certificate that no convex combination of the columns vanishes.
	rank := columns[0].Len()
	raised := make([]exact.Vector, len(columns))
	for j, c := range columns {
		raised[j] = concat(c, exact.Unit(1, 0))
	}
	t, err := simplex.New(ctx, raised, exact.Unit(rank+1, rank))
	if err != nil {
		return exact.Vector{}, err
	}
	fine := slice(t.Separator(), 0, rank)
	for shift := fine.Size(); shift > 0; shift-- {
		if err := ctx.Err(); err != nil {
			return exact.Vector{}, err
		}
		coarse := exact.Tabulate(rank, func(i int) exact.Int {
			x := new(big.Int).Rsh(fine.At(i).Big(), uint(shift-1))
			return exact.Wide(x.Rsh(x.Add(x, big.NewInt(1)), 1))
		})
		if !slices.ContainsFunc(columns, func(c exact.Vector) bool { return c.Dot(coarse).Sign() <= 0 }) {
			return coarse.Primitive(), nil
		}
	}
	return fine.Primitive(), nil
}
