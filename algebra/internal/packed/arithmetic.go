package packed

import (
	"cmp"
	"math/bits"
)

// An Exponent is not negative.
type Exponent interface{ uint32 | int64 }

// Pack stores exponents in m, and reports whether they fit.
func Pack[E Exponent](l *Layout, m Monomial, exponents []E) bool {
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

// Unpack reads the first len(exponents) exponents of m.
func Unpack[E Exponent](l *Layout, exponents []E, m Monomial) {
	field := uint64(1)<<l.bits - 1
	for v, at := range l.places[:len(exponents)] {
		exponents[v] = E(m[at.word] >> (at.shift & 63) & field)
	}
}

// Compare is positive when a is the larger in the order.
func (l *Layout) Compare(a, b Monomial) int {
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

// Divides reports whether a divides b. It reads only the exponents, and no word
// past the length of a monomial.
func (l *Layout) Divides(a, b Monomial) bool {
	for i, guard := range l.guards {
		if ((b[i]|l.stops[i])-a[i])&guard != guard {
			return false
		}
	}
	return true
}

// Colon stores the exponents of a/gcd(a, b) in q, and zero for its weights.
func (l *Layout) Colon(q, a, b Monomial) {
	for i, guard := range l.guards {
		difference := (a[i] | l.stops[i]) - b[i]
		positive := difference & guard
		q[i] = difference & (positive - positive>>(l.bits&63))
	}
}

// SameExponents compares monomials whose weights may be missing.
func (l *Layout) SameExponents(a, b Monomial) bool {
	for i, guard := range l.guards {
		if (a[i]^b[i])&(guard-guard>>(l.bits&63)) != 0 {
			return false
		}
	}
	return true
}

// Mask sums up the exponents so that a divisor's mask is a subset of its multiple's.
func (l *Layout) Mask(m Monomial) uint64 {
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

// Divide stores a/b in q, for b that divides a.
func Divide(q, a, b Monomial) {
	for i := range q {
		q[i] = a[i] - b[i]
	}
}

// Shift stores m·times/over in product. That must be a monomial that fits.
func Shift(product, m, times, over Monomial) {
	for i, word := range m {
		product[i] = word + times[i] - over[i]
	}
}

// LCM stores the least common multiple of a and b in m, for a layout without weights.
func (l *Layout) LCM(m, a, b Monomial) {
	for i, guard := range l.guards {
		larger := ((a[i] | guard) - b[i]) & guard
		mask := larger - larger>>(l.bits&63)
		m[i] = a[i]&mask | b[i]&^mask
	}
}

// Overflows reports whether an exponent of a product has reached its guard bit.
func (l *Layout) Overflows(m Monomial) bool {
	for i, guard := range l.guards {
		if m[i]&guard != 0 {
			return true
		}
	}
	return false
}

// DropExtra sets the extra variable of the layout to 1 in m.
func (l *Layout) DropExtra(m Monomial) {
	at := l.places[len(l.places)-1]
	m[at.word] &^= (1<<l.bits - 1) << at.shift
}
