package bignum

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func randomWords(random *rand.Rand, n int, full bool) *big.Int {
	words := make([]big.Word, n)
	for i := range words {
		if words[i] = ^big.Word(0); !full {
			words[i] = big.Word(random.Uint64())
		}
	}
	return new(big.Int).SetBits(words)
}

func TestTransformAgreesWithKaratsuba(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	for _, lengths := range [][2]int{{1, 1}, {3, 2}, {2048, 2048}, {2048, 2049}, {transformFrom, 20_000}, {9000, 9000}} {
		for _, full := range []bool{false, true} { // the largest sums and carries
			x, y := randomWords(random, lengths[0], full), randomWords(random, lengths[1], full)
			for _, y := range []*big.Int{y, x} {
				if got, err := byTransform(t.Context(), x, y); err != nil || got.Cmp(new(big.Int).Mul(x, y)) != 0 {
					t.Errorf("the product of %d and %d words is wrong: %v", len(x.Bits()), len(y.Bits()), err)
				}
			}
		}
	}
}

func TestEachPrimeHasTheLongestRoot(t *testing.T) {
	for _, prime := range transformPrimes {
		p := new(big.Int).SetUint64(prime.p)
		if !p.ProbablyPrime(0) || prime.p%longestTransform != 1 || big.Jacobi(new(big.Int).SetUint64(prime.nonSquare), p) != -1 {
			t.Errorf("%+v does not serve", prime)
		}
	}
}

func TestConvolveKeepsSigns(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	for range 300 {
		var factors [2][]*big.Int
		for k := range factors {
			for range 1 + random.IntN(6) {
				c := randomWords(random, random.IntN(3), random.IntN(2) == 0)
				factors[k] = append(factors[k], []*big.Int{nil, c, new(big.Int).Neg(c)}[random.IntN(3)])
			}
		}
		got, err := Convolve(t.Context(), factors[0], factors[1], SlotWords(4*64, 6))
		for i, a := range factors[0] {
			for j, b := range factors[1] {
				if a != nil && b != nil && err == nil {
					got[i+j].Sub(&got[i+j], new(big.Int).Mul(a, b))
				}
			}
		}
		for i := range len(factors[0]) + len(factors[1]) - 1 {
			if err != nil || got[i].Sign() != 0 {
				t.Fatalf("coefficient %d of the product of %v is wrong: %v", i, factors, err)
			}
		}
	}
}

func TestShortGCDs(t *testing.T) {
	random := rand.New(rand.NewPCG(10, 10))
	draw := func() *big.Int {
		x := randomWords(random, random.IntN(3), false)
		return x.Mul(x.Rsh(x, random.UintN(64)), big.NewInt(random.Int64N(25)-12))
	}
	for range 5000 {
		x, y := draw(), draw()
		if want, got := new(big.Int).GCD(nil, nil, x, y), SetGCD(new(big.Int), x, y); got.Cmp(want) != 0 {
			t.Fatalf("gcd(%d, %d) is %d, not %d", x, y, want, got)
		}
	}
}

func BenchmarkLongProduct(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{transformFrom, 2100, 1 << 12, 1 << 15} {
		x, y := randomWords(random, n, false), randomWords(random, n, false)
		b.Run("transform", func(b *testing.B) {
			for b.Loop() {
				_, _ = byTransform(b.Context(), x, y)
			}
		})
		b.Run("math/big", func(b *testing.B) {
			for b.Loop() {
				new(big.Int).Mul(x, y)
			}
		})
	}
}
