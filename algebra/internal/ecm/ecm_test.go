package ecm_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/ecm"
)

func TestPrimesAreThoseOfTrialDivision(t *testing.T) {
	var want []uint64
	for n := uint64(1); n < 400; n++ {
		if n > 1 && !slices.ContainsFunc(want, func(p uint64) bool { return n%p == 0 }) {
			want = append(want, n)
		}
		if got := ecm.Primes(n); !slices.Equal(got, want) {
			t.Fatalf("up to %d: got %v", n, got)
		}
	}
}

// The products fill one word to nine, and the smaller primes are within the reach of rho or beyond it.
func TestSplitFindsAProperDivisor(t *testing.T) {
	primeAfter := func(bits uint) *big.Int {
		p := new(big.Int).Lsh(big.NewInt(3), bits-2)
		for !p.ProbablyPrime(0) {
			p.Add(p, big.NewInt(1))
		}
		return p
	}
	for _, bits := range [][2]uint{{2, 3}, {10, 11}, {31, 33}, {32, 33}, {44, 84}, {46, 147}, {40, 500}} {
		p, q := primeAfter(bits[0]), primeAfter(bits[1])
		if d := ecm.Split(t.Context(), new(big.Int).Mul(p, q)); d.Cmp(p) != 0 && d.Cmp(q) != 0 {
			t.Errorf("%v · %v is split by %v", p, q, d)
		}
	}
}
