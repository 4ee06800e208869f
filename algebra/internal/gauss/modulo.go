// Package gauss finds determinants, ranks and inverses of large matrices of numbers, by
// elimination modulo primes. Matrices are lists of equally long rows. Every result is proved.
package gauss

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

// An Echelon is what elimination modulo a prime finds.
type Echelon struct {
	Pivots      []int  // the columns that are independent of those before them
	Determinant uint64 // if the columns are as many as the rows
}

// Modulo eliminates in the first columns of some rows of residues, which it changes. If the
// rows go on and the columns are a regular square, the rest is multiplied by its inverse.
func Modulo(ctx context.Context, m modular.Modulus, rows [][]uint64, columns int) (Echelon, error) {
	if m.P < lanes.NarrowBelow {
		return eliminate(ctx, lanes.New[uint32](m), rows, columns)
	}
	return eliminate(ctx, lanes.New[uint64](m), rows, columns)
}

func eliminate[C lanes.Residue](ctx context.Context, k *lanes.Field[C], rows [][]uint64, columns int) (Echelon, error) {
	e, solving := Echelon{Determinant: 1}, len(rows[0]) > columns
	var top []C
	for j := range columns {
		rank := len(e.Pivots)
		found := slices.IndexFunc(rows[rank:], func(row []uint64) bool { return k.Reduce(row[j]) != 0 })
		if found < 0 {
			e.Determinant = 0
			continue
		}
		if found > 0 {
			rows[rank], rows[rank+found], e.Determinant = rows[rank+found], rows[rank], k.Neg(e.Determinant)
		}
		pivot, rest := k.Reduce(rows[rank][j]), rows[rank][j+1:]
		e.Pivots, e.Determinant = append(e.Pivots, j), k.Mul(e.Determinant, pivot)
		for len(rest) > 0 && rest[len(rest)-1] == 0 {
			rest = rest[:len(rest)-1]
		}
		inverse := k.Inv(pivot)
		top = top[:0]
		for i, sum := range rest {
			rest[i] = k.Mul(k.Reduce(sum), inverse)
			top = append(top, C(rest[i]))
		}
		for i, row := range rows {
			if c := k.Reduce(row[j]); c != 0 && (i > rank || solving && i < rank) {
				k.AddMultiple(row[j+1:], k.P-c, top)
			}
		}
		if err := ctx.Err(); err != nil {
			return e, err
		}
	}
	for _, row := range rows {
		for j := columns; j < len(row); j++ {
			row[j] = k.Reduce(row[j])
		}
	}
	return e, nil
}
