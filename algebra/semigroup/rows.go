package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
	"github.com/gbkernel/gbkernel/internal/work"
)

// RowFactorizations returns Moscariello's RF-matrices of the pseudo-Frobenius number f. Row i of
// each writes f in the minimal generators, with -1 for generator i and no other negative entry.
func (s *Numerical) RowFactorizations(ctx context.Context, f *big.Int) ([][]lattice.Vector, error) {
	pf, err := s.PseudoFrobenius(ctx)
	if err != nil {
		return nil, err
	}
	if _, ok := slices.BinarySearchFunc(pf, f, (*big.Int).Cmp); !ok {
		return nil, fmt.Errorf("%s is not a pseudo-Frobenius number of %s", brief(f), s.brief())
	}
	matrices := [][]lattice.Vector{nil}
	for i, a := range s.gens {
		rows, err := s.Factorizations(ctx, add(f, a))
		if err == nil {
			err = work.ReserveList(ctx, "the list of RF-matrices", float64(len(matrices))*float64(len(rows))*float64((i+1)*len(s.gens)), bytesOf(f))
		}
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			row[i] = num(-1)
		}
		var longer [][]lattice.Vector
		for _, matrix := range matrices {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for _, row := range rows {
				longer = append(longer, copies.Vectors(append(slices.Clip(matrix), row)))
			}
		}
		matrices = longer
	}
	return matrices, nil
}

// NearlyGorensteinVectors returns, for each minimal generator a, the pseudo-Frobenius numbers f
// for which a + f - f' is an element for every other one f'. A vector is a choice of one
// from each list, and s is nearly Gorenstein if none is empty.
func (s *Numerical) NearlyGorensteinVectors(ctx context.Context) ([][]*big.Int, error) {
	pf, err := s.PseudoFrobenius(ctx)
	lists := make([][]*big.Int, len(s.gens))
	for i, a := range s.gens {
		for _, f := range pf {
			in := true
			for k := len(pf) - 1; k >= 0 && in && err == nil; k-- {
				in, err = s.Contains(ctx, sub(add(a, f), pf[k]))
			}
			if err != nil {
				return nil, err
			}
			if in {
				lists[i] = append(lists[i], copies.Int(f))
			}
		}
		if err == nil {
			err = ctx.Err()
		}
	}
	return lists, err
}

// MinimalRelations returns the pairs of factorizations that are in some minimal presentation,
// ascending by value, each with the lexicographically larger side first.
func (s *Numerical) MinimalRelations(ctx context.Context) (pairs [][2]lattice.Vector, err error) {
	betti, err := s.BettiElements(ctx)
	for _, n := range betti {
		all, err := s.Factorizations(ctx, n)
		if err != nil {
			return nil, err
		}
		set, err := factorization.NewSet(ctx, all)
		if err != nil {
			return nil, err
		}
		class, count := make([]int, len(all)), 0.0
		for k, part := range set.Components() {
			count += float64(len(part)) * float64(len(all)-len(part))
			for _, i := range part {
				class[i] = k
			}
		}
		if err := work.ReserveList(ctx, "the list of relations", (count+2*float64(len(pairs)))*float64(len(s.gens)), bytesOf(n)); err != nil {
			return nil, err
		}
		for i := range all {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for j := range i {
				if class[i] != class[j] {
					pairs = append(pairs, [2]lattice.Vector{copies.Ints(all[i]), copies.Ints(all[j])})
				}
			}
		}
	}
	return pairs, err
}
