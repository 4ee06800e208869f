package fiber

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Relax looks for a non-negative rational solution of the rows that are equations.
func Relax(ctx context.Context, a lattice.Matrix, b, mod lattice.Vector) (*simplex.Tableau, error) {
	a, b = slices.Clone(a), slices.Clone(b)
	for i, m := range mod {
		if m.Sign() != 0 {
			a[i], b[i] = lattice.Zero(a.Width()), new(big.Int)
		}
	}
	return simplex.New(ctx, exact.FromBigAll(a.Transpose()), exact.FromBig(b))
}

// FindSparse spares a system with many columns the reduction of its whole kernel. It tries
// the columns of a rational solution with a few short ones, then with twice as many.
// If it has decided, x is a solution or nil.
func FindSparse(ctx context.Context, a lattice.Matrix, b, mod lattice.Vector) (x lattice.Vector, decided bool, err error) {
	const (
		spare     = 6 // columns beyond two for each row, so that they likely span the whole lattice
		leastGain = 3 // with fewer times as many columns in all, the whole kernel is cheap enough
	)
	n, count := a.Width(), 2*len(a)+spare
	if leastGain*count > n {
		return nil, false, nil
	}
	t, err := Relax(ctx, a, b, mod)
	if err != nil || !t.Feasible() {
		return nil, true, err
	}
	order, lengths := make([]int, n), make(lattice.Vector, n)
	for j, column := range a.Transpose() {
		order[j], lengths[j] = j, column.Dot(column)
	}
	for _, j := range t.Support() {
		lengths[j].SetInt64(-1)
	}
	slices.SortStableFunc(order, func(i, j int) int { return lengths[i].Cmp(lengths[j]) })
	for ; 2*count <= n; count *= 2 {
		s, err := New(ctx, Columns(a, order[:count]), mod)
		if err != nil {
			return nil, true, err
		}
		part, err := s.Find(ctx, b)
		if err != nil {
			return nil, true, err
		}
		if part != nil {
			x = lattice.Zero(n)
			for k, c := range part {
				x[order[k]] = c
			}
			return x, true, nil
		}
	}
	return nil, false, nil
}
