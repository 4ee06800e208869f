package gauss

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// SuitsFrom is the number of rows and of columns from which primes beat Bareiss's method.
const SuitsFrom = 16

// Suits reports whether primes are the quicker way. Reducing an entry modulo all of them
// takes the square of its length, so very long entries need a matrix that is larger still.
func Suits[Row ~[]*big.Int](a []Row) bool {
	if len(a) < SuitsFrom || len(a[0]) < SuitsFrom {
		return false
	}
	n := min(len(a), len(a[0]))
	return !slices.ContainsFunc(a, func(row Row) bool {
		return slices.ContainsFunc(row, func(x *big.Int) bool { return x.BitLen()/64/n > n })
	})
}

// hadamard returns, for each k, a number of bits that no minor of k rows reaches.
func hadamard[Row ~[]*big.Int](ctx context.Context, a []Row) ([]float64, error) {
	lengths := make([]float64, len(a))
	for i, row := range a {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		longest, squares := 0, 0.0
		for _, x := range row {
			longest = max(longest, x.BitLen())
		}
		for _, x := range row {
			if x.Sign() != 0 {
				squares += math.Exp2(2 * (bignum.Log2(x) - float64(longest)))
			}
		}
		lengths[i] = max(0, float64(longest)+math.Log2(squares)/2)
	}
	slices.Sort(lengths)
	const rounding = 1 // far more than the floats can lose
	bounds := []float64{rounding}
	for _, length := range slices.Backward(lengths) {
		bounds = append(bounds, bounds[len(bounds)-1]+length)
	}
	return bounds, nil
}

// images eliminates in a matrix of integers modulo one prime after another.
type images[Row ~[]*big.Int] struct {
	a       []Row
	columns int
	primes  *lifting.Primes
	bits    float64      // of the product of the primes so far
	rooms   [][][]uint64 // for each worker
}

func imagesOf[Row ~[]*big.Int](ctx context.Context, a []Row, columns int) *images[Row] {
	// No result rests on chance, so the primes need not depend on the matrix.
	return &images[Row]{a: a, columns: columns, primes: lifting.NewPrimes(ctx, seed.Seed{}), rooms: make([][][]uint64, work.Cores())}
}

// upTo draws primes until the product of all has the given number of bits.
func (s *images[Row]) upTo(bits float64) (primes []modular.Modulus) {
	for s.bits < bits {
		m := s.primes.Narrow()
		primes, s.bits = append(primes, m), s.bits+math.Log2(float64(m.P))
	}
	return primes
}

// each calls use, on all cores, with what elimination leaves modulo each prime. The rows are reused.
func (s *images[Row]) each(ctx context.Context, primes []modular.Modulus, use func(i int, e Echelon, rows [][]uint64)) error {
	return work.For(ctx, len(primes), func(ctx context.Context, worker, i int) error {
		if width := len(s.a[0]); s.rooms[worker] == nil {
			room, err := work.Make[uint64](ctx, len(s.a)*width)
			if err != nil {
				return err
			}
			s.rooms[worker] = slices.Collect(slices.Chunk(room, width))
		}
		for r, row := range s.rooms[worker] {
			for j, x := range s.a[r] {
				row[j] = primes[i].Int(x)
			}
			if err := ctx.Err(); err != nil {
				return err
			}
		}
		e, err := Modulo(ctx, primes[i], s.rooms[worker], s.columns)
		if err == nil {
			use(i, e, s.rooms[worker])
		}
		return err
	})
}

// Determinant returns that of a square matrix, from enough primes for Hadamard's bound.
func Determinant[Row ~[]*big.Int](ctx context.Context, a []Row) (*big.Int, error) {
	bounds, err := hadamard(ctx, a)
	if err != nil {
		return nil, err
	}
	s := imagesOf(ctx, a, len(a))
	primes := s.upTo(bounds[len(a)] + 1) // and a bit for the sign
	residues := make([][]uint32, len(primes))
	if err := s.each(ctx, primes, func(i int, e Echelon, _ [][]uint64) { residues[i] = []uint32{uint32(e.Determinant)} }); err != nil {
		return nil, err
	}
	determinant, err := lifting.Integers(ctx, primes, residues)
	if err != nil {
		return nil, err
	}
	return determinant[0], nil
}

// Pivots returns the columns that are independent of those before them. A prime can only
// lose a pivot or put it off, and primes that pass Hadamard's bound cannot all miss a minor.
func Pivots[Row ~[]*big.Int](ctx context.Context, a []Row) (pivots []int, _ error) {
	bounds, err := hadamard(ctx, a)
	if err != nil {
		return nil, err
	}
	s, most := imagesOf(ctx, a, len(a[0])), min(len(a), len(a[0]))
	for primes := s.upTo(1); len(primes) > 0; primes = s.upTo(bounds[min(len(pivots)+1, most)]) {
		found := make([][]int, len(primes))
		if err := s.each(ctx, primes, func(i int, e Echelon, _ [][]uint64) { found[i] = e.Pivots }); err != nil {
			return nil, err
		}
		for _, other := range found {
			if len(other) > len(pivots) || len(other) == len(pivots) && slices.Compare(other, pivots) < 0 {
				pivots = other
			}
		}
		if len(pivots) == most && pivots[most-1] == most-1 {
			break
		}
	}
	return pivots, nil
}
