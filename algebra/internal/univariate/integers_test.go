package univariate

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

var integers = OverIntegers(context.Background())

func ints(cs ...int64) (f []*big.Int) {
	for _, c := range cs {
		f = append(f, big.NewInt(c))
	}
	return f
}

// swinnertonDyer has the roots shift ± √p ± √q …, and is irreducible.
func swinnertonDyer(shift int64, primes ...int64) []*big.Int {
	z, x := integers, ints(0, 1)
	f := ints(-shift, 1)
	for _, p := range primes {
		var a, b []*big.Int // f(x + √p) = a + b√p
		for _, c := range slices.Backward(f) {
			a, b = z.Add(z.Add(z.Mul(a, x), z.Scale(b, big.NewInt(p))), []*big.Int{c}), z.Add(z.Mul(b, x), a)
		}
		f = z.Sub(z.Mul(a, a), z.Scale(z.Mul(b, b), big.NewInt(p)))
	}
	return f
}

// eisenstein is irreducible by the criterion at 2.
func eisenstein(source *rand.Rand, degree int, size uint) []*big.Int {
	f := make([]*big.Int, degree+1)
	for i := range f {
		f[i] = bignum.Random(source, new(big.Int).Lsh(one, size))
		if f[i].Lsh(f[i], 2); source.IntN(2) == 0 {
			f[i].Neg(f[i])
		}
	}
	f[0].Add(f[0], big.NewInt(2))
	f[degree].Add(f[degree], one)
	return integers.Primitive(f)
}

func checkFactors(t testing.TB, z Integers, irreducibles ...[]*big.Int) {
	t.Helper()
	f, want, got := ints(-6), map[string]int{}, map[string]int{}
	for _, g := range irreducibles {
		f = z.Mul(f, g)
		want[fmt.Sprint(g)]++
	}
	for _, part := range z.Factor(f) {
		got[fmt.Sprint(part.Factor)] += part.Exponent
	}
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestFactorFindsKnownIrreducibles(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for round := range 200 {
		var fs [][]*big.Int
		for range 1 + source.IntN(6) {
			g := eisenstein(source, 1+source.IntN(9), []uint{1, 8, 200}[source.IntN(3)])
			fs = append(fs, slices.Repeat([][]*big.Int{g}, 1+source.IntN(5)/3)...)
		}
		z := integers
		if round%4 == 0 { // unlucky primes first
			z = OverIntegers(lifting.WithPrimes(z.ctx, 2, 3, 5, 7, 11, 13))
		}
		checkFactors(t, z, fs...)
	}
}

func TestFactorRecombinesManyModularFactors(t *testing.T) {
	checkFactors(t, integers, swinnertonDyer(1, 2, 3, 5, 7, 11, 13))
	checkFactors(t, integers, swinnertonDyer(0, 2, 3, 5, 7, 11), swinnertonDyer(1, 2, 3, 5, 7, 13), swinnertonDyer(0, 2, 3), ints(0, 1))
	f := fresh(361)
	f[0], f[360] = big.NewInt(-1), one
	if n := len(integers.Factor(f)); n != 24 {
		t.Errorf("x^360 - 1 has %d factors, and 360 has 24 divisors", n)
	}
}

func TestResultantIsTheProductOverRoots(t *testing.T) {
	source := rand.New(rand.NewPCG(3, 4))
	for range 50 {
		f, g, want := ints(1), eisenstein(source, 1+source.IntN(12), 90), big.NewInt(1)
		for range source.IntN(12) {
			root, value := source.Int64N(2001)-1000, new(big.Int)
			for _, c := range slices.Backward(g) {
				value.Add(value.Mul(value, big.NewInt(root)), c)
			}
			f = integers.Mul(f, ints(-root, 1))
			want.Mul(want, value)
		}
		if got := integers.Resultant(f, g); got.Cmp(want) != 0 {
			t.Fatalf("the resultant of %v and %v is %v, not %v", f, g, want, got)
		}
	}
}

func BenchmarkSwinnertonDyer(b *testing.B) {
	for _, shift := range []int64{0, 1} {
		f, g := swinnertonDyer(shift, 2, 3, 5, 7, 11, 13, 17), swinnertonDyer(shift, 2, 3, 5, 7, 11, 13, 19)
		b.Run(fmt.Sprint("shift ", shift), func(b *testing.B) {
			for b.Loop() {
				checkFactors(b, integers, f, g)
			}
		})
	}
}
