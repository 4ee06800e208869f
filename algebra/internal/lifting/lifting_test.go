package lifting

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

func power(base, exponent int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
}

func positive(random *rand.Rand, bits int) *big.Int {
	n := bignum.Random(random, power(2, int64(bits)))
	return n.Add(n, big.NewInt(1))
}

// randomVectors have integers, zeros, shared and foreign denominators, and may be empty.
func randomVectors(random *rand.Rand) [][]*big.Rat {
	vectors, shared := make([][]*big.Rat, 1+random.IntN(6)), positive(random, 150)
	for i := range vectors {
		for range random.IntN(6) {
			d := []*big.Int{big.NewInt(1), shared, positive(random, random.IntN(200))}[random.IntN(3)]
			n := positive(random, random.IntN(200))
			vectors[i] = append(vectors[i], new(big.Rat).SetFrac(n.Mul(n, big.NewInt(random.Int64N(5)-2)), d))
		}
	}
	return vectors
}

// lift falsifies the image whose number is given.
func lift[C lanes.Residue](t *testing.T, want [][]*big.Rat, draw func() modular.Modulus, falsified int) error {
	var v Vectors[C]
	for v.Primes() < 100 {
		m, image := draw(), make([][]C, len(want))
		for i := range want {
			for _, q := range want[i] {
				r, _ := m.Rat(q)
				if v.Primes() == falsified {
					r = m.Add(r, 1)
				}
				image[i] = append(image[i], C(r))
			}
		}
		v.Add(m, image)
		got, done, err := v.Rationals(t.Context())
		if err != nil {
			return err
		}
		if !done {
			continue
		}
		for i := range want {
			for j, q := range want[i] {
				if len(got[i]) != len(want[i]) || got[i][j].String() != q.RatString() {
					t.Fatalf("got %v, want %v", got, want)
				}
			}
		}
		return nil
	}
	return errors.New("100 primes are not enough")
}

func TestVectorsComeBackFromResidues(t *testing.T) {
	random, primes := rand.New(rand.NewPCG(1, 1)), NewPrimes(t.Context(), seed.Seed{})
	mixed := func() modular.Modulus { return []func() modular.Modulus{primes.Narrow, primes.Wide}[random.IntN(2)]() }
	for range 100 {
		want := randomVectors(random)
		err := errors.Join(lift[uint32](t, want, primes.Narrow, -1), lift[uint64](t, want, mixed, -1), lift[uint32](t, want, primes.Narrow, 1))
		if err != nil {
			t.Fatalf("%v: %v", want, err)
		}
	}
}

func TestAFalseFirstImageIsNoticed(t *testing.T) {
	primes := NewPrimes(t.Context(), seed.Seed{})
	if err := lift[uint32](t, [][]*big.Rat{{big.NewRat(22, 7)}}, primes.Narrow, 0); !errors.Is(err, ErrFirstImage) {
		t.Errorf("got the error %v", err)
	}
}

func TestIntegersFillTheSymmetricRange(t *testing.T) {
	random, source := rand.New(rand.NewPCG(3, 3)), NewPrimes(WithPrimes(t.Context(), 2, 3), seed.Seed{})
	var primes []modular.Modulus
	for product := big.NewInt(1); len(primes) < 20; {
		m := []func() modular.Modulus{source.Narrow, source.Wide}[random.IntN(2)]()
		primes = append(primes, m)
		half := new(big.Int).Rsh(product.Mul(product, new(big.Int).SetUint64(m.P)), 1)
		want := []*big.Int{new(big.Int), half, new(big.Int).Sub(big.NewInt(1), half), bignum.Random(random, half)}
		images := make([][]uint64, len(primes))
		for i, m := range primes {
			for _, x := range want {
				images[i] = append(images[i], m.Int(x))
			}
		}
		got := polytest.Must(Integers(t.Context(), primes, images))
		if !slices.EqualFunc(got, want, func(a, b *big.Int) bool { return a.Cmp(b) == 0 }) {
			t.Fatalf("modulo %v: got %v, want %v", product, got, want)
		}
	}
}

func TestLopsidedFractionsModuloAPrimePower(t *testing.T) {
	random, m := rand.New(rand.NewPCG(2, 2)), power(1<<31-1, 42)
	for e := range 41 {
		want := new(big.Rat).SetFrac(new(big.Int).Neg(positive(random, 30*e)), positive(random, 30*(40-e)))
		a := new(big.Int).ModInverse(want.Denom(), m)
		n, d, err := Fraction(t.Context(), a.Mul(a, want.Num()), m)
		if err != nil || d == nil || n.Cmp(want.Num()) != 0 || d.Cmp(want.Denom()) != 0 {
			t.Fatalf("got %v/%v, want %v", n, d, want)
		}
		if _, d, _ := Fraction(t.Context(), positive(random, 3000), m); d != nil {
			t.Fatalf("a random residue was taken for a fraction with the denominator %v", d)
		}
	}
}

func TestPrimesAreDistinctAndOfTheirSize(t *testing.T) {
	primes := NewPrimes(WithPrimes(t.Context(), 7, 7, 9, 11), seed.Seed{})
	if p, q := primes.Wide().P, primes.Narrow().P; p != 7 || q != 11 {
		t.Errorf("the rigged primes came as %d and %d", p, q)
	}
	for range 100 {
		if p, q := primes.Narrow().P, primes.Wide().P; p>>30 != 1 || q>>62 != 1 {
			t.Fatalf("drew %d and %d", p, q)
		}
	}
}
