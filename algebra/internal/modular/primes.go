package modular

import "math/bits"

// IsPrime reports, with certainty, whether n < 2^63 is prime.
func IsPrime(n uint64) bool {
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
	m := New(n)
	for _, base := range bases {
		if !m.strongProbablePrime(base) {
			return false
		}
	}
	return true
}

func (m Modulus) strongProbablePrime(base uint64) bool {
	twos := bits.TrailingZeros64(m.P - 1)
	x := m.Pow(base, (m.P-1)>>twos)
	if x == 1 {
		return true
	}
	for range twos {
		if x == m.P-1 {
			return true
		}
		x = m.Mul(x, x)
	}
	return false
}
