package hilbert

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A start is a lattice with its coordinates reordered so that its basis is triangular.
type start struct {
	basis     []exact.Vector
	order     []int // the original place of each coordinate
	truncated bool
}

// triangular puts first the coordinates onto which the lattice projects with a small
// index: with index 1 the Hilbert basis of that projection is the basis itself.
func (p Problem) triangular(ctx context.Context) (start, error) {
	n := len(p.Basis[0])
	order, err := p.pivots(ctx)
	if err != nil {
		return start{}, err
	}
	for j := range n {
		if !slices.Contains(order, j) {
			order = append(order, j)
		}
	}
	basis, err := lattice.Basis(ctx, fiber.Columns(p.Basis, order))
	return start{fiber.Narrow(basis), order, p.Truncated}, err
}

// pivots exchanges one coordinate for another while that lowers the index.
func (p Problem) pivots(ctx context.Context) ([]int, error) {
	space, err := exact.Span(ctx, len(p.Basis[0]), fiber.Narrow(p.Basis))
	if err != nil {
		return nil, err
	}
	rows := space.Basis()
	pivots := make([]int, len(rows))
	for i, row := range rows {
		for row.At(pivots[i]).Sign() == 0 {
			pivots[i]++
		}
	}
	for ctx.Err() == nil {
		i, j := p.exchange(rows, pivots)
		if i < 0 {
			break
		}
		if rows[i].At(j).Sign() < 0 {
			rows[i] = rows[i].Neg()
		}
		for k := range rows {
			if k != i {
				rows[k] = exact.Eliminate(rows[k], rows[i], j)
			}
		}
		pivots[i] = j
	}
	return pivots, ctx.Err()
}

// exchange returns the entry that is the least fraction of its row's pivot: that
// fraction is the factor by which the index changes.
func (p Problem) exchange(rows []exact.Vector, pivots []int) (row, column int) {
	row, least := -1, big.NewRat(1, 1)
	for i, r := range rows {
		if p.Truncated && i == 0 {
			continue
		}
		for j := range r.Len() {
			if r.At(j).Sign() == 0 {
				continue
			}
			factor := r.At(j).Over(r.At(pivots[i]))
			if factor.Abs(factor).Cmp(least) < 0 {
				row, column, least = i, j, factor
			}
		}
	}
	return row, column
}
