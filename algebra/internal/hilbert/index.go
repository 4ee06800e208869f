package hilbert

import (
	"context"
	"math/bits"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A block has one bit for each of 256 vectors.
type block [4]uint64

const blockSize = 256

// An index answers, for a list of non-negative vectors and a block of them at a
// time, which have a given coordinate at or above a threshold.
type index struct {
	width   int
	entries []int64 // the vectors, one after another
	degrees []int64 // ascending
	top     []int64 // the largest entry of each column
	first   []int   // where the levels of each column start within a stride
	stride  int
	atLeast []block // for each block, column and level
}

// level numbers the thresholds: all integers below 32, then 16 for each power of two.
// It returns the last one at or below t.
func level(t int64) int {
	const leadingBits = 5 // a threshold is then within a sixteenth of any value
	shift := max(0, bits.Len64(uint64(t))-leadingBits)
	return shift<<(leadingBits-1) + int(t>>shift)
}

// newIndex indexes vectors that are sorted by degree.
func newIndex(ctx context.Context, width int, entries, degrees []int64) (*index, error) {
	x := &index{width: width, entries: entries, degrees: degrees, top: make([]int64, width), first: make([]int, width+1)}
	for i := range degrees {
		for j, c := range x.vector(i) {
			x.top[j] = max(x.top[j], c)
		}
	}
	for j, top := range x.top {
		x.first[j+1] = x.first[j] + level(top) + 2
	}
	x.stride = x.first[width]
	blocks := (len(degrees) + blockSize - 1) / blockSize
	if err := work.Reserve(ctx, "the Hilbert basis", blockSize/8*float64(blocks)*float64(x.stride)); err != nil {
		return nil, err
	}
	x.atLeast = make([]block, blocks*x.stride)
	for b := range blocks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		x.fill(b)
	}
	return x, nil
}

func (x *index) fill(b int) {
	table := x.table(b)
	for i := range min(blockSize, len(x.degrees)-b*blockSize) {
		for j, c := range x.vector(b*blockSize + i) {
			table[x.first[j]+level(c)][i/64] |= 1 << (i % 64)
		}
	}
	for j := range x.width {
		for l := x.first[j+1] - 2; l >= x.first[j]; l-- {
			for w, word := range &table[l+1] {
				table[l][w] |= word
			}
		}
	}
}

func (x *index) vector(i int) []int64 { return x.entries[i*x.width:][:x.width] }
func (x *index) table(b int) []block  { return x.atLeast[b*x.stride:][:x.stride] }

// surely returns the row of vectors that are certain to have at least t > 0 in column j.
func (x *index) surely(j int, t int64) int { return min(x.first[j]+level(t-1)+1, x.first[j+1]-1) }

// possibly returns a row with all the vectors that have at least t in column j.
func (x *index) possibly(j int, t int64) int { return min(x.first[j]+level(t), x.first[j+1]-1) }

// below returns the position of a vector of at most the given degree whose first
// coordinates are at most those of z, or -1. It uses rows as scratch space.
func (x *index) below(z []int64, degree int64, rows []int) int {
	rows = rows[:0]
	for j, c := range z {
		if c < x.top[j] {
			rows = append(rows, x.surely(j, c+1))
		}
	}
	for b := 0; b*blockSize < len(x.degrees) && x.degrees[b*blockSize] <= degree; b++ {
		table := x.table(b)
		var o0, o1, o2, o3 uint64
		for _, r := range rows {
			row := &table[r]
			o0, o1, o2, o3 = o0|row[0], o1|row[1], o2|row[2], o3|row[3]
		}
		if o0&o1&o2&o3 == ^uint64(0) {
			continue
		}
		for w, out := range (block{o0, o1, o2, o3}) {
			for in := ^out; in != 0; in &= in - 1 {
				i := b*blockSize + 64*w + bits.TrailingZeros64(in)
				if i >= len(x.degrees) || x.degrees[i] > degree {
					return -1
				}
				if atMost(x.vector(i), z) {
					return i
				}
			}
		}
	}
	return -1
}

// atMost compares the first len(z) coordinates.
func atMost(r, z []int64) bool {
	r = r[:len(z)]
	for j, c := range z {
		if r[j] > c {
			return false
		}
	}
	return true
}
