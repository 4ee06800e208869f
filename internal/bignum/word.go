package bignum

import (
	"math/big"
	"math/bits"
	"slices"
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

// IsOne reports whether x is 1.
func IsOne(x *big.Int) bool { return x.Sign() > 0 && x.BitLen() == 1 }

// IsPrimeWord reports, with certainty, whether n is prime.
func IsPrimeWord(n uint64) bool {
	// No composite below 2^64 is a strong probable prime to all these bases,
	// and none below 2^32 to the bases 2, 7 and 61.
	bases := []uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, p := range bases {
		if n%p == 0 {
			return n == p
		}
	}
	if n < 41*41 {
		return n > 1
	}
	if n < 1<<32 {
		bases = []uint64{2, 7, 61}
	}
	return !slices.ContainsFunc(bases, func(base uint64) bool { return isWitness(n, base) })
}

// isWitness is the opposite of [strongProbablePrime], for a word.
func isWitness(n, base uint64) bool {
	mul := func(a, b uint64) uint64 {
		high, low := bits.Mul64(a, b)
		_, rest := bits.Div64(high, low, n)
		return rest
	}
	twos, x := bits.TrailingZeros64(n-1), uint64(1)
	for bit := bits.Len64(n-1) - 1; bit >= 1; bit-- {
		if x = mul(x, x); (n-1)>>bit&1 == 1 {
			x = mul(x, base)
		}
		if bit == twos && x == 1 || bit <= twos && x == n-1 {
			return false
		}
	}
	return true
}
