package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A semigroup orders the integers: x is below y if y - x is an element.

// order returns the numbers ascending and without repeats, and which is below which.
func (s *Numerical) order(ctx context.Context, numbers []*big.Int) (list []*big.Int, below [][]bool, err error) {
	list = slices.Clone(numbers)
	if err := sortInts(ctx, list); err != nil {
		return nil, nil, err
	}
	list = slices.CompactFunc(list, equal)
	if err := work.Reserve(ctx, "the order on these numbers", float64(len(list))*float64(len(list))); err != nil {
		return nil, nil, err
	}
	below = make([][]bool, len(list))
	for i, x := range list {
		below[i], err = make([]bool, len(list)), ctx.Err()
		for j := i + 1; j < len(list) && err == nil; j++ {
			below[i][j], err = s.Contains(ctx, sub(list[j], x))
		}
		if err != nil {
			return nil, nil, err
		}
	}
	return list, below, nil
}

// Covers returns the edges (x, y) of the Hasse diagram of some integers, where x is below
// y if y - x is an element.
func (s *Numerical) Covers(ctx context.Context, numbers []*big.Int) ([][2]*big.Int, error) {
	list, below, err := s.order(ctx, numbers)
	var edges [][2]*big.Int
	for i := 0; i < len(list) && err == nil; i, err = i+1, ctx.Err() {
		var covers []int
		for j, above := range below[i] {
			if above && !slices.ContainsFunc(covers, func(k int) bool { return below[k][j] }) {
				covers, edges = append(covers, j), append(edges, [2]*big.Int{copies.Int(list[i]), copies.Int(list[j])})
			}
		}
	}
	return edges, err
}

// Antichains returns, in lexicographic order, the subsets of some integers in which no two
// differ by an element.
func (s *Numerical) Antichains(ctx context.Context, numbers []*big.Int) ([][]*big.Int, error) {
	list, below, err := s.order(ctx, numbers)
	if err != nil {
		return nil, err
	}
	var all [][]*big.Int
	var extend func(chosen []*big.Int, open []int) error
	extend = func(chosen []*big.Int, open []int) error {
		if all = append(all, copies.Ints(chosen)); len(all)%reportEvery == 0 {
			if err := reserveFamily(ctx, "the list of antichains", float64(len(all)), float64(len(chosen))); err != nil {
				return err
			}
		}
		for k, i := range open {
			rest := slices.DeleteFunc(slices.Clone(open[k+1:]), func(j int) bool { return below[i][j] })
			if err := extend(append(chosen, list[i]), rest); err != nil {
				return err
			}
		}
		return ctx.Err()
	}
	open := make([]int, len(list))
	for i := range open {
		open[i] = i
	}
	if err := extend(nil, open); err != nil {
		return nil, err
	}
	return all, nil
}
