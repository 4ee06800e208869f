package gauss

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fractions"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// firstBits is the modulus that is tried first: enough for short fractions.
	firstBits = 100
	// growth is that of the modulus between tries, which wastes a tenth of the primes on average.
	growth = 1.25
)

var errFalseGuess = errors.New("the lifted fractions are no solution")

// Solve takes the rows of a regular square matrix, each followed by that of some right-hand
// sides, and returns the solution for each side. Fractions are guessed and then checked,
// since they are often far shorter than any bound.
func Solve(ctx context.Context, a [][]*big.Int) ([][]field.Element, error) {
	n, s := len(a), imagesOf(ctx, a, len(a))
	var vectors lifting.Vectors[uint32]
	for {
		primes := s.upTo(max(firstBits, growth*s.bits))
		if err := work.Reserve(ctx, "the inverse", 4*float64(len(primes))*float64(n)*float64(len(a[0])-n)); err != nil {
			return nil, err
		}
		solutions := make([][][]uint32, len(primes))
		err := s.each(ctx, primes, func(i int, e Echelon, rows [][]uint64) {
			if e.Determinant != 0 {
				solutions[i] = columnsFrom(rows, n)
			}
		})
		if err != nil {
			return nil, err
		}
		for i, image := range solutions {
			if image != nil {
				vectors.Add(primes[i], image)
			}
		}
		x, done, err := vectors.Rationals(ctx)
		if done {
			err = work.For(ctx, len(x), func(ctx context.Context, _, j int) error { return check(ctx, a, x[j], n+j) })
		}
		if errors.Is(err, errFalseGuess) || errors.Is(err, lifting.ErrFirstImage) {
			vectors = lifting.Vectors[uint32]{}
		} else if done || err != nil {
			return x, err
		}
	}
}

func columnsFrom(rows [][]uint64, first int) [][]uint32 {
	columns := make([][]uint32, len(rows[0])-first)
	for j := range columns {
		columns[j] = make([]uint32, len(rows))
		for i, row := range rows {
			columns[j][i] = uint32(row[first+j])
		}
	}
	return columns
}

// check fails unless x combines the first columns of a to the given one.
func check(ctx context.Context, a [][]*big.Int, x []field.Element, column int) error {
	numerators, denominator, err := fractions.Cleared(ctx, x, math.MaxInt)
	var sum, term big.Int
	for i := 0; i < len(a) && err == nil; i++ {
		sum.Mul(a[i][column], denominator)
		for j, c := range numerators {
			if a[i][j].Sign() != 0 {
				sum.Sub(&sum, term.Mul(a[i][j], c))
			}
		}
		if err = ctx.Err(); sum.Sign() != 0 {
			return errFalseGuess
		}
	}
	return err
}
