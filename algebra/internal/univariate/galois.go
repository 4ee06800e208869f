package univariate

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

// Galois is GF(p^k) as a [Finite] field, for k > 1 and p^k below 2^62. An element
// is a polynomial in a generator, written as the number whose digits in base p
// are its coefficients. So the residues below p stand for themselves.
type Galois struct {
	prime   Prime
	size    uint64
	modulus []uint64 // monic and irreducible
	binary  uint64   // the modulus as a number, if p is 2

	// A small field has logarithms to a generator g, and 1 + g^i = g^zech[i].
	// The logarithm of 0 is so large that exp has 0 at every sum with it.
	log, exp, zech []uint32
}

const (
	// tabledUpTo is the largest field with tables, which take 24 bytes an element.
	tabledUpTo = 1 << 18
	keptFields = 8
	mostDigits = 62
)

// recent keeps the last fields, since tables cost more than a small gcd.
var recent struct {
	sync.Mutex
	fields []*Galois
}

// NewGalois returns the field of p^degree elements, always with the same modulus.
func NewGalois(ctx context.Context, m modular.Modulus, degree int) *Galois {
	recent.Lock()
	defer recent.Unlock()
	for _, k := range recent.fields {
		if k.prime.P == m.P && k.Degree() == degree {
			return k
		}
	}
	k := &Galois{prime: Prime{m}, size: 1, modulus: make([]uint64, degree+1)}
	for range degree {
		k.size *= m.P
	}
	r, source := Modulo(ctx, m), rand.New(rand.NewPCG(m.P, uint64(degree)))
	for {
		k.digits(k.modulus[:degree], k.Random(source))
		if k.modulus[degree] = 1; m.P == 2 {
			k.binary = k.number(k.modulus)
		}
		if r.IsSeparable(k.modulus) && r.distinctDegrees(k.modulus)[0].degree == degree && (k.size > tabledUpTo || k.tabulate()) {
			break
		}
	}
	recent.fields = append(recent.fields[max(0, len(recent.fields)+1-keptFields):], k)
	return k
}

// tabulate reports false if the root of the modulus does not generate the units.
func (k *Galois) tabulate() bool {
	n, p, degree := k.size-1, k.prime.P, k.Degree()
	log, exp, zech := make([]uint32, k.size), make([]uint32, 4*n+1), make([]uint32, n)
	power := make([]uint64, degree+1)
	power[0] = 1
	for i := range n {
		a := k.number(power[:degree])
		if a == 1 && i > 0 {
			return false
		}
		log[a], exp[i], exp[n+i] = uint32(i), uint32(a), uint32(a)
		copy(power[1:], power)
		power[0] = 0
		k.prime.AddMultiple(power, k.prime.Neg(power[degree]), k.modulus)
	}
	log[0] = uint32(2 * n)
	for i := range zech {
		a := uint64(exp[i])
		zech[i] = log[a-a%p+(a+1)%p]
	}
	k.log, k.exp, k.zech = log, exp, zech
	return true
}

func (k *Galois) digits(to []uint64, a uint64) []uint64 {
	for i := range to {
		a, to[i] = a/k.prime.P, a%k.prime.P
	}
	return to
}

func (k *Galois) number(digits []uint64) (a uint64) {
	for _, d := range slices.Backward(digits) {
		a = a*k.prime.P + d
	}
	return a
}

// Characteristic is p.
func (k *Galois) Characteristic() uint64 { return k.prime.P }

// Degree is k.
func (k *Galois) Degree() int { return len(k.modulus) - 1 }

// Int returns the image of n.
func (k *Galois) Int(n int64) uint64 { return k.prime.Int64(n) }

// IsZero reports whether a is 0.
func (k *Galois) IsZero(a uint64) bool { return a == 0 }

// Random draws an element.
func (k *Galois) Random(source *rand.Rand) uint64 { return source.Uint64N(k.size) }

// Add returns a + b.
func (k *Galois) Add(a, b uint64) (sum uint64) {
	p := k.prime.P
	switch {
	case p == 2 || a == 0 || b == 0:
		return a ^ b
	case k.log != nil:
		low, high := min(k.log[a], k.log[b]), max(k.log[a], k.log[b])
		return uint64(k.exp[low+k.zech[high-low]])
	}
	for place := uint64(1); a|b != 0; a, b, place = a/p, b/p, place*p {
		sum += k.prime.Add(a%p, b%p) * place
	}
	return sum
}

// Sub returns a - b.
func (k *Galois) Sub(a, b uint64) uint64 { return k.Add(a, k.Mul(b, k.prime.P-1)) }

// Mul returns a·b.
func (k *Galois) Mul(a, b uint64) (product uint64) {
	switch {
	case k.log != nil:
		return uint64(k.exp[k.log[a]+k.log[b]])
	case k.binary == 0:
		return k.Dot([]uint64{a}, []uint64{b})
	}
	for ; b != 0; b >>= 1 {
		product ^= a & -(b & 1)
		a = min(a<<1, a<<1^k.binary)
	}
	return product
}

// Inv returns 1/a.
func (k *Galois) Inv(a uint64) uint64 {
	if k.log != nil {
		return uint64(k.exp[uint32(k.size-1)-k.log[a]])
	}
	return Power[uint64](k, a, k.size-2)
}

// Dot is the scalar product.
func (k *Galois) Dot(a, b []uint64) (sum uint64) {
	if k.log != nil || k.binary != 0 {
		for i, c := range a {
			sum = k.Add(sum, k.Mul(c, b[i]))
		}
		return sum
	}
	var x, y [mostDigits]uint64
	var sums [2 * mostDigits]uint64
	n, m := k.Degree(), k.prime.Modulus
	accumulate := func(sums []uint64, c uint64, row []uint64) {
		for j, d := range row {
			s := sums[j] + c*d
			sums[j] = min(s, s-m.P<<31) // p < 2^31, so a sum stays below p·2^31
		}
	}
	for i, c := range a {
		if c == 0 || b[i] == 0 {
			continue
		}
		row := k.digits(y[:n], b[i])
		for j, d := range k.digits(x[:n], c) {
			accumulate(sums[j:], d, row)
		}
	}
	for i := 2*n - 2; i >= 0; i-- {
		if sums[i] = m.Reduce(sums[i]); i >= n {
			accumulate(sums[i-n:], m.Neg(sums[i]), k.modulus[:n])
		}
	}
	return k.number(sums[:n])
}

// AddMultiple adds c·row to sums.
func (k *Galois) AddMultiple(sums []uint64, c uint64, row []uint64) {
	for i, a := range row {
		sums[i] = k.Add(sums[i], k.Mul(c, a))
	}
}
