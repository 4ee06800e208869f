// Package modular is arithmetic modulo word-sized primes. Package lifting is the
// way back to integers and fractions.
package modular

import (
	"math/big"
	"math/bits"
)

// A Modulus does arithmetic modulo a prime below 2^63. Residues lie in [0, P).
type Modulus struct {
	P uint64

	// Division by an invariant integer, after Möller and Granlund.
	shift      uint   // P<<shift has its top bit set
	reciprocal uint64 // (2^128-1)/(P<<shift) - 2^64
	barrett    uint64 // (2^64-1)/P
}

// New returns the arithmetic modulo p, for 2 <= p < 2^63.
func New(p uint64) Modulus {
	shift := uint(bits.LeadingZeros64(p))
	d := p << shift
	reciprocal, _ := bits.Div64(^d, ^uint64(0), d)
	return Modulus{P: p, shift: shift, reciprocal: reciprocal, barrett: ^uint64(0) / p}
}

// Add returns a + b.
func (m Modulus) Add(a, b uint64) uint64 { return min(a+b, a+b-m.P) }

// Sub returns a - b.
func (m Modulus) Sub(a, b uint64) uint64 { return min(a-b, a-b+m.P) }

// Neg returns -a.
func (m Modulus) Neg(a uint64) uint64 { return m.Sub(0, a) }

// Reduce returns the residue of any word.
func (m Modulus) Reduce(a uint64) uint64 {
	q, _ := bits.Mul64(a, m.barrett)
	r := a - q*m.P
	return min(r, r-m.P)
}

// Reduce128 returns the residue of hi·2^64 + lo, for hi < P.
func (m Modulus) Reduce128(hi, lo uint64) uint64 {
	s := m.shift & 63
	d := m.P << s
	hi, lo = hi<<s|lo>>(64-s), lo<<s
	q, q0 := bits.Mul64(m.reciprocal, hi)
	q0, carry := bits.Add64(q0, lo, 0)
	r := lo - (q+hi+carry+1)*d
	if r > q0 {
		r += d
	}
	return min(r, r-d) >> s
}

// Mul returns a·b.
func (m Modulus) Mul(a, b uint64) uint64 {
	if m.P < 1<<32 {
		return m.Reduce(a * b)
	}
	return m.Reduce128(bits.Mul64(a, b))
}

// Pow returns a^n.
func (m Modulus) Pow(a, n uint64) uint64 {
	power := uint64(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = m.Mul(power, a)
		}
		a = m.Mul(a, a)
	}
	return power
}

// Inv returns 1/a, and 0 for 0.
func (m Modulus) Inv(a uint64) uint64 {
	s, t := int64(0), int64(1)
	for r := m.P; a != 0; {
		q := r / a
		r, a = a, r-q*a
		s, t = t, s-int64(q)*t
	}
	if s < 0 {
		s += int64(m.P)
	}
	return uint64(s)
}

// Int64 returns the residue of n.
func (m Modulus) Int64(n int64) uint64 {
	if n < 0 {
		return m.Neg(m.Reduce(-uint64(n)))
	}
	return m.Reduce(uint64(n))
}

// Int returns the residue of n.
func (m Modulus) Int(n *big.Int) uint64 {
	var r uint64
	words := n.Bits()
	switch {
	case bits.UintSize < 64 || len(words) < foldedFrom:
	case m.P >= 1<<60:
		r, words = m.foldWide(words), nil
	default:
		r, words = m.fold(words[len(words)%4:]), words[:len(words)%4]
	}
	for i := len(words) - 1; i >= 0; i-- {
		if bits.UintSize == 64 {
			r = m.Reduce128(r, uint64(words[i]))
		} else {
			r = m.Reduce128(r>>32, r<<32|uint64(words[i]))
		}
	}
	if n.Sign() < 0 {
		return m.Neg(r)
	}
	return r
}

// foldedFrom is the number of words from which fold repays its set-up.
const foldedFrom = 12

// fold returns the residue of a multiple of four 64-bit words, for P < 2^60. It keeps
// a sum of two words that is never reduced, so its products do not wait for one another.
func (m Modulus) fold(words []big.Word) uint64 {
	b1 := m.Reduce128(1, 0)
	b2 := m.Mul(b1, b1)
	b3, b4 := m.Mul(b1, b2), m.Mul(b2, b2)
	b5 := m.Mul(b2, b3)
	var hi, lo uint64
	for i := len(words) - 4; i >= 0; i -= 4 {
		w := words[i : i+4 : i+4]
		h, l := addProduct(0, uint64(w[0]), uint64(w[1]), b1)
		h, l = addProduct(h, l, uint64(w[2]), b2)
		h, l = addProduct(h, l, uint64(w[3]), b3)
		h, l = addProduct(h, l, lo, b4)
		hi, lo = addProduct(h, l, hi, b5)
	}
	return m.Reduce128(m.Reduce(hi), lo)
}

// foldWide is fold for any P, a word at a time.
func (m Modulus) foldWide(words []big.Word) uint64 {
	b1 := m.Reduce128(1, 0)
	b2 := m.Mul(b1, b1)
	var hi, lo uint64
	for i := len(words) - 1; i >= 0; i-- {
		h, l := addProduct(0, uint64(words[i]), lo, b1)
		hi, lo = addProduct(h, l, hi, b2)
	}
	return m.Reduce128(m.Reduce(hi), lo)
}

func addProduct(hi, lo, x, y uint64) (uint64, uint64) {
	h, l := bits.Mul64(x, y)
	l, carry := bits.Add64(l, lo, 0)
	h, _ = bits.Add64(h, hi, carry)
	return h, l
}

// Rat returns the residue of q, and false if P divides its denominator.
func (m Modulus) Rat(q *big.Rat) (uint64, bool) {
	if q.IsInt() {
		return m.Int(q.Num()), true
	}
	d := m.Int(q.Denom())
	return m.Mul(m.Int(q.Num()), m.Inv(d)), d != 0
}

// Symmetric returns the representative of a in (-P/2, P/2].
func (m Modulus) Symmetric(a uint64) int64 {
	if a > m.P/2 {
		return int64(a) - int64(m.P)
	}
	return int64(a)
}
