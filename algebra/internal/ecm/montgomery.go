package ecm

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"
)

// A residue is a·2^(64·words) modulo n, low word first.
type residue = []uint64

// A ring is arithmetic modulo an odd n in Montgomery's form, for one goroutine.
// Results may overwrite operands.
type ring struct {
	n       *big.Int
	words   []uint64 // of n, with the top bit clear
	inverse uint64   // -1/n modulo 2^64
	scratch []uint64
}

func toWords(x *big.Int, count int) []uint64 {
	bytes, words := x.FillBytes(make([]byte, 8*count)), make([]uint64, count)
	for i := range words {
		words[count-1-i] = binary.BigEndian.Uint64(bytes[8*i:])
	}
	return words
}

func newRing(n *big.Int) *ring {
	count := n.BitLen()/64 + 1
	r := &ring{n: n, words: toWords(n, count), inverse: 1, scratch: make([]uint64, count)}
	for range 6 { // Newton's iteration doubles the bits that are right
		r.inverse *= 2 - r.words[0]*r.inverse
	}
	r.inverse = -r.inverse
	return r
}

func (r *ring) zero() residue { return make(residue, len(r.words)) }

func (r *ring) of(x *big.Int) residue {
	y := new(big.Int).Lsh(x, uint(64*len(r.words)))
	return toWords(y.Mod(y, r.n), len(r.words))
}

func (r *ring) gcd(a residue) *big.Int {
	var bytes []byte
	for _, w := range slices.Backward(a) {
		bytes = binary.BigEndian.AppendUint64(bytes, w)
	}
	x := new(big.Int).SetBytes(bytes)
	return x.GCD(nil, nil, x, r.n)
}

func (r *ring) add(z, a, b residue) {
	var carry uint64
	for i := range z {
		z[i], carry = bits.Add64(a[i], b[i], carry)
	}
	r.sub(z, z, r.words)
}

func (r *ring) sub(z, a, b residue) {
	var borrow, carry uint64
	for i := range z {
		z[i], borrow = bits.Sub64(a[i], b[i], borrow)
	}
	for i, w := range r.words {
		z[i], carry = bits.Add64(z[i], w&-borrow, carry)
	}
}

// mulAdd returns a·b + c + d, which fits two words.
func mulAdd(a, b, c, d uint64) (high, low uint64) {
	high, low = bits.Mul64(a, b)
	low, carry := bits.Add64(low, c, 0)
	high, _ = bits.Add64(high, 0, carry)
	low, carry = bits.Add64(low, d, 0)
	high, _ = bits.Add64(high, 0, carry)
	return high, low
}

// mul keeps its running sum below 2n, so that needs no word more than n has.
func (r *ring) mul(z, a, b residue) {
	n := r.words
	t, a := r.scratch[:len(n)], a[:len(n)]
	clear(t)
	for _, w := range b {
		carry, low := mulAdd(a[0], w, t[0], 0)
		q := low * r.inverse
		other, _ := mulAdd(q, n[0], low, 0)
		for j := 1; j < len(n); j++ {
			carry, low = mulAdd(a[j], w, t[j], carry)
			other, t[j-1] = mulAdd(q, n[j], low, other)
		}
		t[len(n)-1] = carry + other
	}
	r.sub(z, t, n)
}
