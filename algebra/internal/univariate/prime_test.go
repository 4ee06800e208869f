package univariate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestVectorsOfEveryLengthAgreeWithTheirEntries(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 5))
	for n := range 400 {
		k := &Prime{modular.New([]uint64{2, 32003, 1<<31 - 1, 1<<31 + 11, 1<<63 - 25}[n%5])}
		draw := func() uint64 { return []uint64{k.P - 1, k.Random(random)}[min(n%3, random.IntN(2))] }
		var a, b, sums []uint64
		var dot uint64
		c := draw()
		for i := range n / 3 {
			a, b = append(a, draw()), append(b, draw())
			dot, sums = k.Add(dot, k.Mul(a[i], b[i])), append(sums, k.Add(a[i], k.Mul(c, b[i])))
		}
		if got := k.Dot(a, b); got != dot {
			t.Fatalf("%v·%v modulo %d is %d, want %d", a, b, k.P, got, dot)
		}
		if k.AddMultiple(a, c, b); !slices.Equal(a, sums) {
			t.Fatalf("adding %d·%v modulo %d gives %v, want %v", c, b, k.P, a, sums)
		}
	}
}

func TestAScalarProductCarriesFromItsLowerHalves(t *testing.T) {
	const p, half = 1<<31 - 1, 1 << 30
	a := []uint64{p - 1, p - 1, p - 1, p - 1, half, half, half, half, 15: 0}
	b := []uint64{p - 1, p - 1, p - 1, p - 1, 10, 10, 6, 6, 15: 0}
	if got := (&Prime{modular.New(p)}).Dot(a, b); got != (1<<64+16)%p {
		t.Errorf("2^64 + 16 came out as %d", got)
	}
}

func TestPackedAndPlainProductsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 7))
	for trial := range 300 {
		k := &Prime{modular.New([]uint64{2, 2, 3, 32003, 1<<63 - 25}[trial%5])}
		var factors [2][]uint64
		for i := range factors {
			for range 1 + random.IntN(200) {
				factors[i] = append(factors[i], k.Random(random))
			}
		}
		packed, plain, n := Over[uint64](t.Context(), k), Over[uint64](t.Context(), k), 1+random.IntN(500)
		packed.packedFrom, plain.packedFrom = 0, 1000
		if got, want := packed.MulLow(factors[0], factors[1], n), plain.MulLow(factors[0], factors[1], n); !slices.Equal(got, want) {
			t.Fatalf("the product of %v modulo %d and x^%d is %v, want %v", factors, k.P, n, got, want)
		}
	}
}

func TestSplitsAgreesWithAPowerOfX(t *testing.T) {
	random, x := rand.New(rand.NewPCG(2, 3)), []uint64{0, 1}
	for _, p := range []uint64{2, 7, 1<<31 - 1} {
		m := modular.New(p)
		r := Modulo(t.Context(), m)
		for range 100 {
			f := []uint64{1 + random.Uint64N(p-1)}
			for range 1 + random.IntN(4) {
				f = r.Mul(f, []uint64{random.Uint64N(p), random.Uint64N(p), 1}[random.IntN(2):])
			}
			if got, want := (&Prime{m}).Splits(f), slices.Equal(r.Divisor(f).Pow(x, p), r.Rem(x, f)); got != want {
				t.Fatalf("%v splits modulo %d: got %t", f, p, got)
			}
		}
	}
}
