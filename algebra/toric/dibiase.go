package toric

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// diBiaseUrbanke changes the signs of some coordinates so that the lattice has a
// non-negative basis, whose binomials generate its ideal. It then changes them
// back: a Gröbner basis that eliminates a variable still generates after that
// variable moves to the other term of each binomial (I-C.12).
func (r run) diBiaseUrbanke(ctx context.Context, basis []lattice.Vector) ([]lattice.Vector, error) {
	if len(basis) == 0 {
		return nil, nil
	}
	moves := sameOrthant(basis)
	r.report(Step{Kind: SameOrthant, Vectors: moves})
	var negative []int
	for j, c := range moves[len(moves)-1] {
		if c.Sign() < 0 {
			negative, moves = append(negative, j), changeSign(moves, j)
		}
	}
	if err := r.reportMoves(ctx, SignsChanged, moves, negative...); err != nil {
		return nil, err
	}
	for _, j := range negative {
		g, err := r.eliminationBasis(ctx, binomial.FromVectors(moves), j)
		if err != nil {
			return nil, err
		}
		moves = changeSign(vectors(g, r.Ring.NumVars()), j)
		if err := r.reportMoves(ctx, SignRestored, moves, j); err != nil {
			return nil, err
		}
	}
	return moves, nil
}

// sameOrthant adds to each vector the least multiple of the one before that
// gives it all of that one's signs (I-C.10).
func sameOrthant(basis []lattice.Vector) []lattice.Vector {
	out := slices.Clone(basis)
	for i := 1; i < len(out); i++ {
		multiple := new(big.Int)
		for j, c := range out[i-1] {
			if c.Sign() == 0 {
				continue
			}
			k := new(big.Int).Mul(out[i][j], big.NewInt(int64(-c.Sign())))
			if k.Add(k.Div(k, new(big.Int).Abs(c)), big.NewInt(1)); k.Cmp(multiple) > 0 {
				multiple = k
			}
		}
		out[i] = out[i].AddMultiple(multiple, out[i-1])
	}
	return out
}

func changeSign(moves []lattice.Vector, j int) []lattice.Vector {
	out := make([]lattice.Vector, len(moves))
	for i, u := range moves {
		out[i] = slices.Clone(u)
		out[i][j] = new(big.Int).Neg(u[j])
	}
	return out
}
