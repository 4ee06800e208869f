package univariate

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Prime is GF(p) as a [Finite] field of residues.
type Prime struct{ modular.Modulus }

// Modulo returns the polynomials over GF(m.P).
func Modulo(ctx context.Context, m modular.Modulus) Ring[uint64] { return Over[uint64](ctx, &Prime{m}) }

// Characteristic is p.
func (k *Prime) Characteristic() uint64 { return k.P }

// Degree is 1.
func (k *Prime) Degree() int { return 1 }

// Int returns the residue of n.
func (k *Prime) Int(n int64) uint64 { return k.Int64(n) }

// IsZero reports whether a is 0.
func (k *Prime) IsZero(a uint64) bool { return a == 0 }

// Random draws a residue.
func (k *Prime) Random(source *rand.Rand) uint64 { return source.Uint64N(k.P) }

// lanesFrom is the length from which vector code repays its call.
const lanesFrom = 16

// inLanes is how many of n entries go to the vector code.
func (k *Prime) inLanes(n int) int {
	if n < lanesFrom || k.P >= lanes.NarrowBelow || !lanes.HasWordLoops() {
		return 0
	}
	return n &^ (lanes.WordStep - 1)
}

// Dot is the scalar product, reduced once.
func (k *Prime) Dot(a, b []uint64) uint64 {
	b = b[:len(a)]
	var top, high, low, carry uint64
	if k.P < lanes.NarrowBelow {
		i := k.inLanes(len(a))
		if i > 0 {
			upper, lower := lanes.DotWords(a[:i], b)
			low, carry = bits.Add64(upper<<32, lower, 0)
			high = upper>>32 + carry
		}
		for ; i+4 <= len(a); i += 4 {
			x, y := a[i:i+4:i+4], b[i:i+4:i+4]
			low, carry = bits.Add64(low, x[0]*y[0]+x[1]*y[1]+x[2]*y[2]+x[3]*y[3], 0)
			high += carry
		}
		for ; i < len(a); i++ {
			low, carry = bits.Add64(low, a[i]*b[i], 0)
			high += carry
		}
		if high == 0 {
			return k.Reduce(low)
		}
		return k.Reduce128(k.Reduce(high), low)
	}
	for i, x := range a {
		h, l := bits.Mul64(x, b[i])
		low, carry = bits.Add64(low, l, 0)
		high, carry = bits.Add64(high, h, carry)
		top, _ = bits.Add64(top, 0, carry)
	}
	return k.Reduce128(k.Reduce128(top, high), low)
}

// AddMultiple adds c·row to sums, by Shoup's multiplication.
func (k *Prime) AddMultiple(sums []uint64, c uint64, row []uint64) {
	p := k.P
	if done := k.inLanes(len(row)); done > 0 {
		lanes.AddMultipleWords(sums, c, row[:done], p)
		sums, row = sums[done:], row[done:]
	}
	quotient, _ := bits.Div64(c, 0, p)
	sums = sums[:len(row)]
	for i, a := range row {
		q, _ := bits.Mul64(quotient, a)
		r := c*a - q*p
		r = sums[i] + min(r, r-p)
		sums[i] = min(r, r-p)
	}
}

// Splits reports whether f, of positive degree, divides x^p - x, for p below 2^31. Searches for a prime
// ask that of a short f very often, so it works in place and reduces each sum once.
func (k *Prime) Splits(f []uint64) bool {
	n, unit, bound := len(f)-1, k.Neg(k.Inv(f[len(f)-1])), k.P<<32
	room := make([]uint64, 4*n+1)
	rule, power, sums := room[:n], room[n:2*n], room[2*n:] // x^n is the rule
	for i := range rule {
		rule[i] = k.Mul(f[i], unit)
	}
	addMultiple := func(sums []uint64, c uint64, row []uint64) {
		for i, a := range row {
			sums[i] = min(sums[i]+c*a, sums[i]+c*a-bound)
		}
	}
	reduce := func() {
		for top := 2*n - 1; top >= n; top-- {
			addMultiple(sums[top-n:], k.Reduce(sums[top]), rule)
		}
		for i := range power {
			power[i] = k.Reduce(sums[i])
		}
	}
	power[0] = 1
	for bit := bits.Len64(k.P) - 1; bit >= 0; bit-- {
		clear(sums)
		for i, c := range power {
			addMultiple(sums[i+int(k.P>>bit&1):], c, power)
		}
		reduce()
	}
	clear(sums)
	copy(sums, power)
	sums[1] += k.P - 1
	reduce()
	return slices.Max(power) == 0
}

// packedFrom is the length from which packing into integers beats scalar
// products. It grows with the words that a coefficient takes, by a curve fitted to timings.
func (k *Prime) packedFrom() int {
	width := 2*bits.Len64(k.P) + 8
	if k.inLanes(lanesFrom) > 0 {
		beyond := max(0, width-20)
		return 32 + 3*beyond*beyond/2
	}
	return 16 + width*width/20
}

// packedProduct multiplies by Kronecker's substitution.
func (k *Prime) packedProduct(ctx context.Context, product, f, g []uint64) {
	if k.P == 2 && max(len(f), len(g)) <= combUpTo {
		binaryProduct(product, f, g)
		return
	}
	width := 2*bits.Len64(k.P-1) + bits.Len(uint(min(len(f), len(g))))
	pack := func(f []uint64) *big.Int {
		words := make([]big.Word, (len(f)*width+64)/bits.UintSize+2)
		for i, c := range f {
			for at := i * width; c != 0; {
				shift := at % bits.UintSize
				words[at/bits.UintSize] |= big.Word(c << shift)
				c >>= bits.UintSize - shift
				at += bits.UintSize - shift
			}
		}
		return new(big.Int).SetBits(words)
	}
	x := pack(f)
	y := x
	if len(f) != len(g) || &f[0] != &g[0] {
		y = pack(g)
	}
	words := halt.Must(bignum.Mul(ctx, x, y)).Bits()
	for i := range product {
		low := (width - 1) &^ 63
		r := k.Reduce(bitsAt(words, i*width+low, width-low))
		for low -= 64; low >= 0; low -= 64 {
			r = k.Reduce128(r, bitsAt(words, i*width+low, 64))
		}
		product[i] = r
	}
}

// bitsAt reads n ≤ 64 bits.
func bitsAt(words []big.Word, at, n int) (x uint64) {
	for got := 0; got < n && at/bits.UintSize < len(words); {
		shift := at % bits.UintSize
		x |= uint64(words[at/bits.UintSize]) >> shift << got
		got += bits.UintSize - shift
		at += bits.UintSize - shift
	}
	return x & (1<<n - 1)
}
