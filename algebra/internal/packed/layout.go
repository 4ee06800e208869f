// Package packed holds monomials in machine words, for the inner loops of the engines.
package packed

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Monomial is packed into words by a layout, so that a product is a sum of
// Words and the order compares words in turn. The words hold fields for the
// weights of the order and for the exponents, each under a guard bit that is
// kept clear. A weight that can be negative has a word to itself.
type Monomial = []uint64

// A Layout says where the fields of a monomial lie.
type Layout struct {
	bits    uint    // of an exponent
	places  []place // by variable
	weights []weight
	grading []int64  // the weights that the order compares first, if any
	guards  []uint64 // by word: the guard bits of the exponents
	stops   []uint64 // by word: all guard bits, which stop a borrow
	flips   []uint64 // by word: the bits to invert before comparing
	levels  uint     // how many sizes of each exponent a mask tells apart

	// unpacked compares monomials when weights are too large for a word.
	unpacked func(a, b Monomial) int
}

type place struct{ word, shift uint32 }

type weight struct {
	place
	row []int64
}

// New packs monomials for the order of ring. With extra set there is one
// more variable, which only breaks ties.
func New(ctx context.Context, ring *poly.Ring, bits uint, extra bool) (*Layout, error) {
	n, order := ring.NumVars(), ring.Order()
	p := packer{Layout: &Layout{bits: bits, places: make([]place, n, n+1)}, placed: make([]bool, n+1)}
	switch {
	case order.Equal(poly.Lex()):
	case order.Equal(poly.Grlex()):
		p.addWeight(slices.Repeat([]int64{1}, n))
	case order.Equal(poly.Grevlex()):
		p.addWeight(slices.Repeat([]int64{1}, n))
		for v := n - 1; v > 0; v-- {
			p.addExponent(v, true)
		}
	default:
		if err := work.Reserve(ctx, "the matrix of the order", 8*float64(n)*float64(n)); err != nil {
			return nil, err
		}
		for _, row := range order.Matrix(n) {
			p.addRow(row, order)
		}
	}
	if extra {
		p.places = append(p.places, place{})
	}
	for v := range p.places {
		if !p.placed[v] {
			p.addExponent(v, false)
		}
	}
	p.levels = max(1, min(bits, (bits+1)/uint(p.Words())))
	return p.Layout, nil
}

// Reversed packs n exponents of at most 63 bits and no weights, the last variable
// highest. Among monomials of one degree, the smaller words are then the larger
// monomial in the reverse lexicographic order.
func Reversed(n int, bits uint) *Layout {
	p := packer{Layout: &Layout{bits: bits, places: make([]place, n), levels: 1}, placed: make([]bool, n)}
	for v := n - 1; v >= 0; v-- {
		p.addExponent(v, true)
	}
	if n == 0 {
		p.addField(bits) // a monomial has at least one word
	}
	return p.Layout
}

// Words is the length of a monomial.
func (l *Layout) Words() int { return len(l.guards) }

// Variables counts the extra variable too.
func (l *Layout) Variables() int { return len(l.places) }

// Grading is the row of weights that the order compares first, if any.
func (l *Layout) Grading() []int64 { return l.grading }

// Flips has, by word, the bits to invert so that the order compares words in
// turn. It is nil if the weights are too large for that.
func (l *Layout) Flips() []uint64 {
	if l.unpacked != nil {
		return nil
	}
	return l.flips
}

// A packer builds a layout, most significant part first.
type packer struct {
	*Layout
	placed []bool
	free   uint // bits left in the last word
}

// addField returns the place of a new field, and its guard bit.
func (p *packer) addField(size uint) (place, uint64) {
	if p.free <= size {
		p.guards, p.stops, p.flips = append(p.guards, 0), append(p.stops, 0), append(p.flips, 0)
		p.free = 64
	}
	p.free -= size + 1
	word, guard := len(p.guards)-1, uint64(1)<<(p.free+size)
	p.stops[word] |= guard
	return place{uint32(word), uint32(p.free)}, guard
}

func (p *packer) addWeight(row []int64) {
	if p.Words() == 0 && p.unpacked == nil {
		p.grading = row
	}
	var sum int64
	for _, w := range row {
		sum += w
	}
	size, signed := p.bits+uint(bits.Len64(uint64(sum-1))), slices.Min(row) < 0
	if signed {
		size = 63
	}
	at, guard := p.addField(size)
	if signed {
		p.flips[at.word] = guard
	}
	p.weights = append(p.weights, weight{at, row})
}

func (p *packer) addExponent(v int, reversed bool) {
	at, guard := p.addField(p.bits)
	p.places[v], p.placed[v] = at, true
	p.guards[at.word] |= guard
	if reversed {
		p.flips[at.word] |= guard - 1<<at.shift
	}
}

// addRow adds a row of the order's matrix. Variables already placed tie when
// the row is consulted, so they do not count.
func (p *packer) addRow(row []int64, order poly.Order) {
	count, last, size := 0, 0, 0.0
	for v, w := range row {
		if w != 0 && !p.placed[v] {
			count, last = count+1, v
		}
		size += math.Abs(float64(w))
	}
	switch {
	case count == 1:
		p.addExponent(last, row[last] < 0)
	case count > 1 && size < float64(uint64(1)<<(62-p.bits)):
		p.addWeight(row)
	case count > 1:
		l, n := p.Layout, len(row)
		x, y := make([]uint32, n+1), make([]uint32, n+1)
		l.unpacked = func(a, b Monomial) int {
			Unpack(l, x[:len(l.places)], a)
			Unpack(l, y[:len(l.places)], b)
			return cmp.Or(order.Compare(x[:n], y[:n]), cmp.Compare(x[n], y[n]))
		}
	}
}
