// Package hilbert finds the Hilbert basis of L ∩ N^n for a lattice L.
package hilbert

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Problem is the monoid of the non-negative vectors of a lattice.
type Problem struct {
	// Basis spans the lattice, which must hold a vector with all coordinates positive.
	Basis []lattice.Vector
	// Truncated asks only for the elements whose first coordinate is 0 or 1.
	Truncated bool
}

// Solve returns the minimal non-zero elements in lexicographic order.
func (p Problem) Solve(ctx context.Context) ([]lattice.Vector, error) {
	if len(p.Basis) == 0 {
		return nil, ctx.Err()
	}
	elements, err := p.dual(ctx)
	if err != nil {
		return nil, err
	}
	return widen(ctx, elements)
}

// dual runs the completion in words, and again in big integers if they overflow.
func (p Problem) dual(ctx context.Context) ([]exact.Vector, error) {
	start, err := p.triangular(ctx)
	if err != nil {
		return nil, err
	}
	elements, err := completeWords(ctx, start)
	if errors.Is(err, errOverflow) {
		return completeWide(ctx, start)
	}
	return elements, err
}

// widen sorts the elements and converts them, sharing the small integers.
func widen(ctx context.Context, elements []exact.Vector) ([]lattice.Vector, error) {
	if err := work.Sort(ctx, elements, exact.Compare); err != nil {
		return nil, err
	}
	small := make(lattice.Vector, 1024)
	vectors := make([]lattice.Vector, len(elements))
	for i, e := range elements {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		vectors[i] = make(lattice.Vector, e.Len())
		for j := range vectors[i] {
			c, ok := e.At(j).Int64()
			if !ok || c >= int64(len(small)) {
				vectors[i][j] = e.At(j).Big()
				continue
			}
			if small[c] == nil {
				small[c] = e.At(j).Big()
			}
			vectors[i][j] = small[c]
		}
	}
	return vectors, nil
}
