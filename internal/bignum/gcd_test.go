package bignum

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

// streaked has runs of equal bits, which make extreme quotients.
func streaked(random *rand.Rand, words int) *big.Int {
	list := make([]big.Word, words)
	for i := range list {
		list[i] = big.Word([]uint64{0, 1, 1<<64 - 1, 1 << 63, random.Uint64(), random.Uint64(), random.Uint64() >> 40}[random.IntN(7)])
	}
	x := new(big.Int).SetBits(list)
	return x.Mul(x, big.NewInt(1-2*random.Int64N(2)))
}

func TestShortNumeralsAgreeWithMathBig(t *testing.T) {
	random, power := rand.New(rand.NewPCG(2, 9)), big.NewInt(1)
	for range 700 {
		power.Mul(power, big.NewInt(10))
		for _, x := range []*big.Int{power, new(big.Int).Sub(big.NewInt(1), power), streaked(random, random.IntN(shortNumeralWords+2))} {
			if got := string(must(Append(t.Context(), []byte("x"), x))); got != "x"+x.String() {
				t.Fatalf("%v is written %s", x, got)
			}
		}
	}
}

func TestSetGCDAgreesWithMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 9))
	draw := func(words int) *big.Int { return streaked(random, words) }
	for trial := range 30_000 {
		words := random.IntN([]int{4, 8, lehmerWords + 2}[trial%3])
		common, x, y := draw(1+random.IntN(3)), draw(words), draw(max(0, words-random.IntN(3)))
		if x.Mul(x, common); trial%7 == 0 {
			y.Add(y.Mul(y.Rsh(y, 200), common), x)
		} else {
			y.Mul(y, common)
		}
		want, kept := new(big.Int).GCD(nil, nil, x, y), new(big.Int).Set(x)
		if got := SetGCD(big.NewInt(-5), x, y); got.Cmp(want) != 0 || SetGCD(kept, y, kept).Cmp(want) != 0 {
			t.Fatalf("gcd(%v, %v) is %v, not %v or %v", x, y, want, got, kept)
		}
	}
}

func BenchmarkGCD(b *testing.B) {
	for _, words := range []uint{2, 8, 24, lehmerWords} {
		most, source := new(big.Int).Lsh(big.NewInt(1), 64*words-1), rand.NewPCG(1, 1)
		x, y, z := Random(source, most), Random(source, most), new(big.Int)
		b.Run(fmt.Sprint("ours/", words), func(b *testing.B) {
			for b.Loop() {
				SetGCD(z, x, y)
			}
		})
		b.Run(fmt.Sprint("big/", words), func(b *testing.B) {
			for b.Loop() {
				z.GCD(nil, nil, x, y)
			}
		})
	}
}
