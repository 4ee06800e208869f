package bignum

import (
	"context"
	"math/big"
	"math/bits"
)

// gcdBits is the size up to which math/big's quadratic gcd is quick enough.
const gcdBits = 1024 * bits.UintSize

// GCD returns the non-negative greatest common divisor.
func GCD(ctx context.Context, x, y *big.Int) (*big.Int, error) {
	if max(x.BitLen(), y.BitLen()) <= gcdBits {
		return SetGCD(new(big.Int), x, y), ctx.Err()
	}
	x, y = new(big.Int).Abs(x), new(big.Int).Abs(y)
	for y.Sign() != 0 && max(x.BitLen(), y.BitLen()) > gcdBits {
		_, r, err := divide(ctx, x, y)
		if err != nil {
			return nil, err
		}
		if x, y = y, r; y.BitLen() > gcdBits {
			x, y = lehmerStep(x, y)
		}
	}
	return new(big.Int).GCD(nil, nil, x, y), nil
}

// lehmerStep runs Euclid halfway on the leading bits of x > y, and applies the
// resulting unimodular matrix to the whole numbers. That keeps their gcd whatever
// the matrix is, and as a rule shortens both.
func lehmerStep(x, y *big.Int) (*big.Int, *big.Int) {
	const leading = 2048
	drop := uint(x.BitLen() - leading)
	u := [3]*big.Int{new(big.Int).Rsh(x, drop), big.NewInt(1), new(big.Int)}
	v := [3]*big.Int{new(big.Int).Rsh(y, drop), new(big.Int), big.NewInt(1)}
	var q, t big.Int
	for v[0].BitLen() > leading/2+64 {
		q.Quo(u[0], v[0])
		for i := range u {
			u[i].Sub(u[i], t.Mul(&q, v[i]))
		}
		u, v = v, u
	}
	apply := func(row [3]*big.Int) *big.Int {
		z := new(big.Int).Mul(row[1], x)
		return z.Abs(z.Add(z, t.Mul(row[2], y)))
	}
	return apply(u), apply(v)
}

// Up to so many words, math/big spends half of a gcd on its temporaries. Beyond, its loops in assembly win.
const lehmerWords = 48

// SetGCD is [big.Int.GCD], but seldom allocates for short numbers. It cannot be interrupted.
func SetGCD(z, x, y *big.Int) *big.Int {
	if x.CmpAbs(y) < 0 {
		x, y = y, x
	}
	switch a, b := x.Bits(), y.Bits(); {
	case len(b) == 1:
		return z.SetUint64(gcdWithWord(a, b[0]))
	case len(b) == 0 || len(a) > lehmerWords:
		return z.GCD(nil, nil, x, y)
	}
	var first, second [lehmerWords]big.Word
	copy(second[:], y.Bits())
	a := first[:copy(first[:], x.Bits())]
	for b := second[:len(a)]; ; b = b[:len(a)] {
		switch rest := trim(b); len(rest) {
		case 0:
			return z.SetBits(append(z.Bits()[:0], a...))
		case 1:
			return z.SetUint64(gcdWithWord(a, rest[0]))
		}
		if !wordSteps(a, b) {
			divideStep(a, b)
		}
		a = trim(a)
	}
}

func trim(a []big.Word) []big.Word {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

func gcdWithWord(a []big.Word, b big.Word) uint64 {
	var rest uint
	for i := len(a) - 1; i >= 0 && b > 1; i-- {
		_, rest = bits.Div(rest, uint(a[i]), uint(b))
	}
	return WordGCD(uint64(b), uint64(rest))
}

// divideStep is one step of Euclid's algorithm, on a ≥ b of one length.
func divideStep(a, b []big.Word) {
	own := func(words []big.Word) *big.Int { return new(big.Int).SetBits(append([]big.Word(nil), words...)) }
	rest := own(a)
	rest.Rem(rest, own(b))
	copy(a, b)
	clear(b[copy(b, rest.Bits()):])
}

// wordSteps takes as many steps as the first word of a tells, by Jebelean's condition, and reports whether there was one.
func wordSteps(a, b []big.Word) bool {
	n := len(a)
	shift := bits.LeadingZeros(uint(a[n-1]))
	x, y := uint(a[n-1]<<shift|a[n-2]>>(bits.UintSize-shift)), uint(b[n-1]<<shift|b[n-2]>>(bits.UintSize-shift))
	u, v, nextU, nextV, odd := uint(1), uint(0), uint(0), uint(1), false
	for y != 0 {
		q, r := x/y, x%y
		if w := v + q*nextV; r < w || y-r < w+nextV {
			break
		}
		x, y, u, v, nextU, nextV, odd = y, r, nextU, nextV, u+q*nextU, v+q*nextV, !odd
	}
	if v == 0 {
		return false
	}
	// The remainders are u·a - v·b and nextV·b - nextU·a, or their opposites after an odd number of steps.
	s, t := a, b
	if odd {
		s, t, u, v, nextU, nextV = b, a, v, u, nextV, nextU
	}
	var carry, nextCarry int
	for i := range a {
		p, q := uint(s[i]), uint(t[i])
		a[i], carry = difference(u, p, v, q, carry)
		b[i], nextCarry = difference(nextV, q, nextU, p, nextCarry)
	}
	return true
}

// difference returns the low word of c·x - d·y + carry, and the rest.
func difference(c, x, d, y uint, carry int) (big.Word, int) {
	high, low := bits.Mul(c, x)
	over, under := bits.Mul(d, y)
	low, borrow := bits.Sub(low, under, 0)
	low, up := bits.Add(low, uint(carry), 0)
	return big.Word(low), int(high-over-borrow+up) + carry>>(bits.UintSize-1)
}
