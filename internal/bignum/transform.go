package bignum

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Long products are convolutions of words, found modulo three primes by the
// number-theoretic transform, with Harvey's lazy butterflies in Montgomery's form.

const (
	// transformFrom is the length, in words, from which both operands repay a transform.
	transformFrom = 3000
	// longestTransform divides each prime less one. Longer products are split, which also bounds the memory.
	longestTransform = 1 << 22
	// polledTransform is the length from which a transform polls: some hundred microseconds.
	polledTransform = 1 << 13
)

// A transformPrime is just below 2^62, so that a word holds sums up to four times as large.
type transformPrime struct{ p, nonSquare uint64 }

var transformPrimes = [3]transformPrime{{0x3ffffffffa000001, 3}, {0x3ffffffff9000001, 5}, {0x3ffffffff0c00001, 13}}

func suitsTransform(x, y *big.Int) bool {
	m, n := len(x.Bits()), len(y.Bits())
	return bits.UintSize == 64 && min(m, n) >= transformFrom && m+n <= longestTransform
}

// A montgomery multiplies modulo p and divides by 2^64.
type montgomery struct{ p, inverse uint64 }

func newMontgomery(p uint64) montgomery {
	inverse := p // right to 3 bits, and to twice as many after each step
	for range 5 {
		inverse *= 2 - p*inverse
	}
	return montgomery{p, inverse}
}

// lazy needs a·b < p·2^64, and returns a value below 2p.
func (m montgomery) lazy(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	excess, _ := bits.Mul64(low*m.inverse, m.p)
	return high - excess + m.p
}

func (m montgomery) mul(a, b uint64) uint64 {
	r := m.lazy(a, b)
	return min(r, r-m.p)
}

// enter returns a·2^64.
func (m montgomery) enter(a uint64) uint64 { return bits.Rem64(a, 0, m.p) }

// pow takes and returns entered residues.
func (m montgomery) pow(a, e uint64) uint64 {
	power := m.enter(1)
	for ; e > 0; e, a = e/2, m.mul(a, a) {
		if e%2 == 1 {
			power = m.mul(power, a)
		}
	}
	return power
}

// A transform splits x^2n - r^2 into x^n - r and x^n + r, from x^length - 1 down.
type transform struct {
	montgomery
	roots []uint64 // the r of each node; node k has the children 2k and 2k + 1
}

func newTransform(prime transformPrime, length int) transform {
	t := transform{newMontgomery(prime.p), make([]uint64, length/2)}
	t.roots[0] = t.enter(1)
	for n := 1; n < len(t.roots); n *= 2 {
		root := t.pow(t.enter(prime.nonSquare), (t.p-1)/uint64(4*n))
		for k, r := range t.roots[:n] {
			t.roots[n+k] = t.mul(r, root)
		}
	}
	return t
}

// forward takes and leaves values below 4p. It gives up silently when ctx ends.
func (t *transform) forward(ctx context.Context, a []uint64, node int) {
	if len(a) >= polledTransform {
		if t.spread(a, len(a)/2, node); ctx.Err() == nil {
			t.forward(ctx, a[:len(a)/2], 2*node)
			t.forward(ctx, a[len(a)/2:], 2*node+1)
		}
		return
	}
	for half := len(a) / 2; half > 0; half, node = half/2, 2*node {
		t.spread(a, half, node)
	}
}

// spread is one level of forward, on the nodes from a first one.
func (t *transform) spread(a []uint64, half, first int) {
	m, twice := t.montgomery, 2*t.p
	for _, root := range t.roots[first : first+len(a)/(2*half)] {
		low, high := a[:half], a[half:][:half]
		for i, x := range low {
			x, y := min(x, x-twice), m.lazy(high[i], root)
			low[i], high[i] = x+y, x-y+twice
		}
		a = a[2*half:]
	}
}

// backward takes and leaves values below 2p. With the roots of forward for their inverses,
// it leaves the coefficient of x^i, times the length, at place -i.
func (t *transform) backward(ctx context.Context, a []uint64, node int) {
	if len(a) < polledTransform {
		for half := 1; half < len(a); half *= 2 {
			t.gather(a, half, node*len(a)/(2*half))
		}
	} else if ctx.Err() == nil {
		t.backward(ctx, a[:len(a)/2], 2*node)
		t.backward(ctx, a[len(a)/2:], 2*node+1)
		t.gather(a, len(a)/2, node)
	}
}

func (t *transform) gather(a []uint64, half, first int) {
	m, twice := t.montgomery, 2*t.p
	for _, root := range t.roots[first : first+len(a)/(2*half)] {
		low, high := a[:half], a[half:][:half]
		for i, x := range low {
			y := high[i]
			low[i], high[i] = min(x+y, x+y-twice), m.lazy(x-y+twice, root)
		}
		a = a[2*half:]
	}
}

// convolve returns the residues of the convolution of x and y, that of number i at place -i.
func convolve(ctx context.Context, prime transformPrime, x, y []big.Word, length int) []uint64 {
	t, twice := newTransform(prime, length), 2*prime.p
	values := func(words []big.Word) []uint64 {
		a := make([]uint64, length)
		for i, w := range words {
			a[i] = min(uint64(w), uint64(w)-twice)
		}
		t.forward(ctx, a, 0)
		return a
	}
	a := values(x)
	b := a
	if len(x) != len(y) || &x[0] != &y[0] {
		b = values(y)
	}
	scale := t.enter(t.pow(t.enter(uint64(length)), t.p-2))
	for i, u := range a {
		a[i] = t.lazy(t.lazy(min(u, u-twice), min(b[i], b[i]-twice)), scale)
	}
	t.backward(ctx, a, 0)
	return a
}

// byTransform returns |x·y|.
func byTransform(ctx context.Context, x, y *big.Int) (*big.Int, error) {
	words := make([]big.Word, len(x.Bits())+len(y.Bits()))
	length := 1 << bits.Len(uint(len(words)-1))
	var images [len(transformPrimes)][]uint64
	if err := work.Reserve(ctx, "the product", 3*8*float64(len(images)*length)); err != nil {
		return nil, err
	}
	err := work.For(ctx, len(images), func(ctx context.Context, _, k int) error {
		images[k] = convolve(ctx, transformPrimes[k], x.Bits(), y.Bits(), length)
		return ctx.Err()
	})
	if err != nil {
		return nil, err
	}
	// By Garner's rule an entry is a + p·(b + q·c). What is carried has two words.
	p, second, third := transformPrimes[0].p, newMontgomery(transformPrimes[1].p), newMontgomery(transformPrimes[2].p)
	q, r := second.p, third.p
	overP, overPAtR, overQ := second.pow(second.enter(p), q-2), third.pow(third.enter(p), r-2), third.pow(third.enter(q), r-2)
	var low, high uint64
	for i := range words {
		at := -i & (length - 1)
		a := min(images[0][at], images[0][at]-p)
		b := second.mul(images[1][at]+2*q-a, overP)
		c := third.mul(third.mul(images[2][at]+2*r-a, overPAtR)+2*r-b, overQ)
		upper, lower := mulAdd(q, c, b, 0)
		carry, word := mulAdd(p, lower, a, low)
		high, low = mulAdd(p, upper, carry, high)
		words[i] = big.Word(word)
	}
	return new(big.Int).SetBits(words), ctx.Err()
}

// mulAdd returns x·y + a + b, which fits two words.
func mulAdd(x, y, a, b uint64) (high, low uint64) {
	high, low = bits.Mul64(x, y)
	low, first := bits.Add64(low, a, 0)
	low, second := bits.Add64(low, b, 0)
	return high + first + second, low
}
