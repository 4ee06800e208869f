// Package tree walks the tree of numerical semigroups. The root is N, and the
// children of a semigroup each lack one of its minimal generators above its
// Frobenius number, so that depth is genus.
//
// Following Fromentin and Hivert, a semigroup is held as its decomposition numbers:
// d(y) counts the ways to write y as a sum of two elements. Elements have d ≥ 1 and
// generators d = 1. Removing x takes 1 from d(y) wherever y - x is an element, which
// is one vector subtraction.
package tree

import "encoding/binary"

// MaxGenus is the largest depth. Generators at depth g are at most 3g.
const MaxGenus = 80

const (
	block = 32 // the numbers in one vector
	// origin is the index of d(0). The zeros before it are the negative numbers.
	origin = 192
)

// numbers holds decomposition numbers, with room for reads on both sides.
type numbers [origin + 256 + 64]byte

// A node is a semigroup. Only the numbers that a walk needs are kept right.
type node struct {
	d                       numbers
	conductor, multiplicity int
	_                       [48]byte // keeps vectors within cache lines
}

func (n *node) setRoot() {
	for y := range 256 {
		n.d[origin+y] = byte(y/2 + 1)
	}
	n.conductor, n.multiplicity = 1, 1
}

func (n *node) isGenerator(y int) bool { return n.d[origin+y] == 1 }

// fertility returns the number of children.
func (n *node) fertility() (count int) {
	for y := n.conductor; y < n.conductor+n.multiplicity; y++ {
		if n.isGenerator(y) {
			count++
		}
	}
	return count
}

// setChild makes n the child of parent that lacks x.
func (n *node) setChild(parent *node, x, blocks int) {
	n.conductor, n.multiplicity = x+1, parent.multiplicity
	if x == n.multiplicity {
		n.multiplicity++
	}
	remove(&n.d, &parent.d, x, 0, blocks)
}

// blocksFor returns the number of vectors that hold d(0), …, d(3·genus).
func blocksFor(genus int) int { return 3*genus/block + 1 }

const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

func (d *numbers) word(y int) uint64 { return binary.LittleEndian.Uint64(d[origin+y:]) }

// without returns d(y), …, d(y+7) after removing x. The numbers are at most 128,
// so adding 127 sets the top bit of exactly those that are positive.
func (d *numbers) without(x, y int) uint64 {
	return d.word(y) - (d.word(y-x)+highBits-lowBits)>>7&lowBits
}

// removePortable writes to child the first blocks of parent without x. Bit i of its
// result tells whether the child has d(x + 1 + m + i) = 2.
func removePortable(child, parent *numbers, x, m, blocks int) (twos uint64) {
	for y := 0; y < blocks*block; y += 8 {
		binary.LittleEndian.PutUint64(child[origin+y:], parent.without(x, y))
	}
	for i := 0; i < m; i += 8 {
		differs := parent.without(x, x+1+m+i) ^ 2*lowBits
		isTwo := ^(differs&^highBits + highBits - lowBits | differs) >> 7 & lowBits
		twos |= isTwo * 0x0102040810204080 >> 56 << i
	}
	return twos
}
