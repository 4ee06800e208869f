package bignum

import (
	"math/big"
	"math/bits"
)

// WordGCD is the greatest common divisor of two words.
func WordGCD(a, b uint64) uint64 {
	if a < b {
		a, b = b, a
	}
	if b <= 1 {
		return max(b, a*(1-b))
	}
	// One division evens the sizes out, and shifts do the rest.
	if a %= b; a == 0 {
		return b
	}
	twos := bits.TrailingZeros64(a | b)
	for b >>= bits.TrailingZeros64(b); a != 0; {
		a >>= bits.TrailingZeros64(a)
		a, b = max(a, b)-min(a, b), min(a, b)
	}
	return b << twos
}

// SetGCD is [big.Int.GCD], but allocates nothing if x or y is a single word. It cannot be interrupted.
func SetGCD(z, x, y *big.Int) *big.Int {
	if len(y.Bits()) != 1 {
		x, y = y, x
	}
	if len(y.Bits()) != 1 {
		return z.GCD(nil, nil, x, y)
	}
	words, divisor, rest := x.Bits(), uint(y.Bits()[0]), uint(0)
	for i := len(words) - 1; i >= 0 && divisor > 1; i-- {
		_, rest = bits.Div(rest, uint(words[i]), divisor)
	}
	return z.SetUint64(WordGCD(uint64(divisor), uint64(rest)))
}

// IsOne reports whether x is 1.
func IsOne(x *big.Int) bool { return x.Sign() > 0 && x.BitLen() == 1 }
