package f4

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A monomial is packed into words by a layout, so that a product is a sum of
// words and the order compares words in turn. The words hold fields for the
// weights of the order and for the exponents, each under a guard bit that is
// kept clear. A weight that can be negative has a word to itself.
type monomial = []uint64

// errNarrow says that an exponent reached its guard bit.
var errNarrow = errors.New("an exponent outgrew its field")

// exponentBits are the sizes of exponent that are tried in turn.
var exponentBits = [...]uint{7, 15, 32}

type layout struct {
	bits    uint    // of an exponent
	places  []place // by variable
	weights []weight
	grading []int64  // the weights that the order compares first, if any
	guards  []uint64 // by word: the guard bits of the exponents
	stops   []uint64 // by word: all guard bits, which stop a borrow
	flips   []uint64 // by word: the bits to invert before comparing
	levels  uint     // how many sizes of each exponent a mask tells apart

	// unpacked compares monomials when weights are too large for a word.
	unpacked func(a, b monomial) int
}

type place struct{ word, shift uint32 }

type weight struct {
	place
	row []int64
}

// newLayout packs monomials for the order of ring. With extra set there is one
// more variable, which only breaks ties.
func newLayout(ctx context.Context, ring *poly.Ring, bits uint, extra bool) (*layout, error) {
	n, order := ring.NumVars(), ring.Order()
	p := packer{layout: &layout{bits: bits, places: make([]place, n, n+1)}, placed: make([]bool, n+1)}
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
	p.levels = max(1, min(bits, (bits+1)/uint(p.words())))
	return p.layout, nil
}

// A packer builds a layout, most significant part first.
type packer struct {
	*layout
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
	if p.words() == 0 && p.unpacked == nil {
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
		l, n := p.layout, len(row)
		x, y := make([]uint32, n+1), make([]uint32, n+1)
		l.unpacked = func(a, b monomial) int {
			l.unpack(x[:len(l.places)], a)
			l.unpack(y[:len(l.places)], b)
			return cmp.Or(order.Compare(x[:n], y[:n]), cmp.Compare(x[n], y[n]))
		}
	}
}

// words is the length of a monomial.
func (l *layout) words() int { return len(l.guards) }

// pack stores exponents in m, and reports whether they fit.
func (l *layout) pack(m monomial, exponents []uint32) bool {
	clear(m)
	var all uint64
	for v, e := range exponents {
		m[l.places[v].word] |= uint64(e) << l.places[v].shift
		all |= uint64(e)
	}
	for _, w := range l.weights {
		var sum int64
		for v, x := range w.row {
			sum += x * int64(exponents[v])
		}
		m[w.word] |= uint64(sum) << w.shift
	}
	return all>>l.bits == 0
}

// unpack reads the first len(exponents) exponents of m.
func (l *layout) unpack(exponents []uint32, m monomial) {
	field := uint64(1)<<l.bits - 1
	for v, at := range l.places[:len(exponents)] {
		exponents[v] = uint32(m[at.word] >> (at.shift & 63) & field)
	}
}

func (l *layout) compare(a, b monomial) int {
	if l.unpacked != nil {
		return l.unpacked(a, b)
	}
	for i, flip := range l.flips {
		if a[i] != b[i] {
			return cmp.Compare(a[i]^flip, b[i]^flip)
		}
	}
	return 0
}

// divides reads only the exponents.
func (l *layout) divides(a, b monomial) bool {
	for i, guard := range l.guards {
		if ((b[i]|l.stops[i])-a[i])&guard != guard {
			return false
		}
	}
	return true
}

// colon stores the exponents of a/gcd(a, b) in q, and zero for its weights.
func (l *layout) colon(q, a, b monomial) {
	for i, guard := range l.guards {
		difference := (a[i] | l.stops[i]) - b[i]
		positive := difference & guard
		q[i] = difference & (positive - positive>>(l.bits&63))
	}
}

// sameExponents compares monomials whose weights may be missing.
func (l *layout) sameExponents(a, b monomial) bool {
	for i, guard := range l.guards {
		if (a[i]^b[i])&(guard-guard>>(l.bits&63)) != 0 {
			return false
		}
	}
	return true
}

// mask sums up the exponents so that a divisor's mask is a subset of its multiple's.
func (l *layout) mask(m monomial) uint64 {
	var mask uint64
	var shift int
	for i, guard := range l.guards {
		if guard == 0 {
			continue
		}
		// Fields are aligned at the bottom, so that those of different words interleave.
		ones, rest := guard>>(l.bits&63), m[i]|guard
		align := bits.TrailingZeros64(guard)
		for range l.levels {
			rest -= ones
			mask |= bits.RotateLeft64(rest&guard, shift-align)
			shift++
		}
	}
	return mask
}

// divide stores a/b in q, for b that divides a.
func divide(q, a, b monomial) {
	for i := range q {
		q[i] = a[i] - b[i]
	}
}

// widening runs compute with ever wider exponents, until they are wide enough.
func widening[T any](compute func(bits uint) (T, error)) (result T, err error) {
	for _, bits := range exponentBits {
		if result, err = compute(bits); !errors.Is(err, errNarrow) {
			return result, err
		}
	}
	return result, work.Limit("an exponent", "2^32 - 1")
}
