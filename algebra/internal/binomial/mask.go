package binomial

import (
	"math/bits"
	"slices"
)

// A mask has one bit for each of 128 tests of the form v[j] ≥ t > 0 or
// v[j] ≤ t < 0. If w lies below v, in v's orthant, then w's mask is within v's;
// and the mask of an lcm is the union of the masks.
type mask struct{ low, high uint64 }

const maskBits = 128

func bit(i int) mask { return mask{1 << uint(i), 1 << uint(i-64)} }

func (m mask) or(n mask) mask     { return mask{m.low | n.low, m.high | n.high} }
func (m mask) and(n mask) mask    { return mask{m.low & n.low, m.high & n.high} }
func (m mask) minus(n mask) mask  { return mask{m.low &^ n.low, m.high &^ n.high} }
func (m mask) within(n mask) bool { return m.low&^n.low|m.high&^n.high == 0 }
func (m mask) meets(n mask) bool  { return m.low&n.low|m.high&n.high != 0 }
func (m mask) count() int         { return bits.OnesCount64(m.low) + bits.OnesCount64(m.high) }

// Nearly all entries of a basis are so small in size that their masks are looked up.
const smallValue = 4

// A ruler holds the tests on one coordinate.
type ruler struct {
	small [2 * smallValue]mask // the masks of the values from -smallValue on
	sides [2][]notch           // for positive and negative values, ascending in size
}

// A notch gives the mask of the values that reach its size, and not the next one's.
type notch struct {
	size int64
	mask mask
	own  mask // the bit of this test, unless another shares it
}

func (r *ruler) measure(x int64) (m mask) {
	side := r.sides[0]
	if x < 0 {
		side, x = r.sides[1], -x
	}
	for _, n := range side {
		if x < n.size {
			break
		}
		m = n.mask
	}
	return m
}

type rulers []ruler

func (rs rulers) mask(v []int64) (m mask) {
	for j, x := range v[:len(rs)] {
		if r := &rs[j]; uint64(x+smallValue) < 2*smallValue {
			m = m.or(r.small[x+smallValue])
		} else {
			m = m.or(r.measure(x))
		}
	}
	return m
}

// test returns the bit that means v[j] ≥ x > 0 and nothing else, if there is one.
func (rs rulers) test(j int, x int64) mask {
	if j < len(rs) {
		for _, n := range rs[j].sides[0] {
			if n.size == x {
				return n.own
			}
		}
	}
	return mask{}
}

// newRulers spreads the tests over the quantiles of a sample of the vectors.
// When the bits run out, tests share them.
func newRulers(n int, vectors [][]int64) rulers {
	const mostNotches = 32 // on one side of a coordinate, where they are searched in turn
	sizes := sampleSizes(n, vectors)
	distinct, shares := make([]int, 2*n), make([]int, 2*n)
	for s := range sizes {
		slices.Sort(sizes[s])
		distinct[s] = len(slices.Compact(slices.Clone(sizes[s])))
	}
	used := 0
	for round := range mostNotches {
		for s := range shares {
			if shares[s] < distinct[s] && (round == 0 || used < maskBits) {
				shares[s]++
				used++
			}
		}
	}
	rs, next := make(rulers, n), 0
	for s, share := range shares {
		var m mask
		rest := sizes[s]
		for ; share > 0 && len(rest) > 0; share-- {
			size, own := rest[0], bit(next%maskBits)
			if m = m.or(own); next%maskBits+maskBits < used {
				own = mask{}
			}
			next++
			rs[s/2].sides[s%2] = append(rs[s/2].sides[s%2], notch{size, m, own})
			above, _ := slices.BinarySearch(rest, size+1)
			rest = rest[max(above, len(rest)/share):]
		}
	}
	for j := range rs {
		for x := range rs[j].small {
			rs[j].small[x] = rs[j].measure(int64(x - smallValue))
		}
	}
	return rs
}

// sampleSizes lists the positive values of coordinate j at 2j, and the sizes of
// its negative values at 2j+1.
func sampleSizes(n int, vectors [][]int64) [][]int64 {
	const sample = 512 // several vectors for each quantile
	sizes := make([][]int64, 2*n)
	// An odd step, since vectors may come in opposite pairs.
	for i := 0; i < len(vectors); i += len(vectors)/sample | 1 {
		for j, x := range vectors[i][:n] {
			if x > 0 {
				sizes[2*j] = append(sizes[2*j], x)
			} else if x < 0 {
				sizes[2*j+1] = append(sizes[2*j+1], -x)
			}
		}
	}
	return sizes
}
