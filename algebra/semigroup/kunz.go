package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// KunzInequalities returns the rows (a, b) for which the integer vectors k with all
// a·k + b ≥ 0 are the Kunz coordinates of the semigroups with the multiplicity m.
func KunzInequalities(ctx context.Context, m int) (rows []lattice.Vector, err error) {
	if m < 1 {
		return nil, fmt.Errorf("a multiplicity is positive, so it cannot be %d", m)
	}
	if err := work.ReserveList(ctx, "the list of inequalities", float64(m)*float64(m)*float64(m)/2, bytesOf(one)); err != nil {
		return nil, err
	}
	for i := 1; i < m; i++ {
		row := make([]int64, m)
		row[i-1], row[m-1] = 1, -1
		rows = append(rows, lattice.NewVector(row...))
	}
	for i := 1; i < m && ctx.Err() == nil; i++ {
		for j := i; j < m; j++ {
			if i+j == m {
				continue
			}
			row := make([]int64, m)
			row[i-1]++
			row[j-1]++
			row[(i+j)%m-1]--
			row[m-1] = int64((i + j) / m)
			rows = append(rows, lattice.NewVector(row...))
		}
	}
	return rows, ctx.Err()
}

// Cocycle returns the table of (w_i + w_j - w_(i+j))/m, for the Apéry list w of the element m.
func (s *Numerical) Cocycle(ctx context.Context, m *big.Int) ([][]*big.Int, error) {
	if err := work.ReserveList(ctx, "the cocycle", approx(m)*approx(m), bytesOf(s.gens[len(s.gens)-1])); err != nil {
		return nil, err
	}
	w, err := s.AperyList(ctx, m)
	rows := make([][]*big.Int, len(w))
	for i := 0; i < len(w) && err == nil; i++ {
		for j := range w {
			rows[i] = append(rows[i], div(sub(add(w[i], w[j]), w[(i+j)%len(w)]), m))
		}
		err = ctx.Err()
	}
	return rows, err
}

// EliahouSlices splits the positive elements below the conductor c at c - m, c - 2m, …, for the
// multiplicity m. With generators set, it keeps only the minimal generators.
func (s *Numerical) EliahouSlices(ctx context.Context, generators bool) ([][]*big.Int, error) {
	c, _, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	m := s.gens[0]
	count := larger(zero, sub(ceilDiv(c, m), one))
	if err := work.ReserveList(ctx, "the list of slices", approx(count), 64); err != nil {
		return nil, err
	}
	elements := s.Generators()
	if !generators {
		if elements, err = s.SmallElements(ctx); err != nil {
			return nil, err
		}
		elements = elements[1:]
	}
	parts := make([][]*big.Int, count.Int64())
	for k := range slices.Backward(parts) {
		if err := poll(ctx, k); err != nil {
			return nil, err
		}
		end, _ := slices.BinarySearchFunc(elements, c, (*big.Int).Cmp)
		c = sub(c, m)
		start, _ := slices.BinarySearchFunc(elements, c, (*big.Int).Cmp)
		parts[k] = elements[start:end:end]
	}
	return parts, nil
}
