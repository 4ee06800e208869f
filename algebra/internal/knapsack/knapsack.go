// Package knapsack is the lattice of van Hoeij's recombination.
//
// Some unknown subsets of n items are wanted. Each has a small sum in every column
// of residues that is fed. The lattice always holds the wanted subsets as short
// vectors of zeros and ones, and shrinks until it holds no other.
//
// Reduction is steered by floating point, but its steps are exact and unimodular,
// and a vector is dropped only with a certificate. So rounding can cost time, and
// cannot lose a subset.
package knapsack

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// mostBits is how much of a column is fed at once. It leaves the coordinates
	// 23 of their 53 bits, which one reduction does not use up.
	mostBits = 30
	// leastBits is the least that repays one more dimension.
	leastBits = 12
)

// A Lattice has a coordinate for each item, and one for each column so far.
type Lattice struct {
	items, columns int
	unit           int // an item counts 2^unit, which outweighs the rounding of a column
	bite           int // the bits fed at once
	rows           []row
}

// New returns the lattice of all combinations of n items.
func New(ctx context.Context, n int) *Lattice {
	halt.On(work.Reserve(ctx, "the lattice that recombines the factors", 128*float64(n)*float64(n)))
	l := &Lattice{items: n, unit: bits.Len(uint(n - 1)), bite: mostBits, rows: make([]row, n)}
	for i := range l.rows {
		l.rows[i] = row{exact: make([]int64, n), along: make([]float64, n)}
		l.rows[i].exact[i], l.rows[i].along[i] = 1<<l.unit, float64(int64(1)<<l.unit)
	}
	return l
}

// Dimension is at least the number of wanted subsets, if these are disjoint.
func (l *Lattice) Dimension() int { return len(l.rows) }

// Classes groups the items that no vector tells apart. Every wanted subset is a
// union of classes.
func (l *Lattice) Classes() (classes [][]int) {
	index, column := map[string]int{}, make([]int64, len(l.rows))
	for i := range l.items {
		for j, r := range l.rows {
			column[j] = r.exact[i]
		}
		key := fmt.Sprint(column)
		if _, seen := index[key]; !seen {
			index[key], classes = len(classes), append(classes, nil)
		}
		classes[index[key]] = append(classes[index[key]], i)
	}
	return classes
}

// Feed uses that over each wanted subset the residues sum to less than 2^bound in
// size, modulo the modulus. It goes from the top bits down while they tell
// something, and reports whether they did.
func (l *Lattice) Feed(ctx context.Context, residues []*big.Int, modulus *big.Int, bound int) (told bool) {
	spare := modulus.BitLen() - 2 - bound // 2^spare·2^bound ≤ modulus/2
	column, half := make([]int64, l.items), new(big.Int).Rsh(modulus, 1)
	var x big.Int
	for used := 0; spare-used >= leastBits && len(l.rows) > 1; {
		bite := min(l.bite, spare-used)
		size := l.unit + bite
		used += bite
		mask := big.NewInt(1<<size - 1)
		for i, c := range residues {
			x.Div(x.Add(x.Lsh(c, uint(l.unit+used)), half), modulus)
			column[i] = x.And(&x, mask).Int64()
			halt.Poll(ctx)
		}
		if !l.extend(ctx, column, size) {
			break
		}
		told = true
	}
	return told
}

// squaredBound bounds a wanted vector: no coordinate exceeds 2^unit, of which half
// is the sum itself and half is rounding.
func (l *Lattice) squaredBound() float64 {
	return float64(l.items+l.columns) * float64(int64(1)<<(2*l.unit))
}

// extend adds a coordinate modulo 2^size and reduces, unless every vector is short there already.
func (l *Lattice) extend(ctx context.Context, column []int64, size int) bool {
	n, informative := len(l.rows)+1, false
	rows := make([]row, n)
	rows[0] = row{exact: make([]int64, l.items+l.columns+1), along: make([]float64, n)}
	rows[0].exact[l.items+l.columns], rows[0].along[0] = 1<<size, float64(int64(1)<<size)
	for j, r := range l.rows {
		var sum, weight int64
		for i, x := range column {
			e := r.exact[i] >> l.unit
			sum, weight = sum+e*x, weight+max(e, -e) // wrapping is harmless modulo 2^size
		}
		sum = sum << (64 - size) >> (64 - size)
		informative = informative || max(sum, -sum) > weight<<l.unit
		rows[j+1] = row{exact: append(slices.Clip(r.exact), sum), along: append([]float64{float64(sum)}, r.along[:n-1]...)}
	}
	if !informative {
		return false
	}
	if !reduce(ctx, rows) {
		l.bite = max(leastBits, l.bite/2)
		return false
	}
	l.columns++
	l.rows = rows[:needed(ctx, rows, l.squaredBound())]
	return true
}
