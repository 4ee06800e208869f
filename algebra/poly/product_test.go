package poly

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

func TestPackedProductAgreesWithHeap(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 300 {
		k := field.QQ()
		if p := []uint64{0, 0, 2, 32003, 1<<63 - 25}[trial%5]; p != 0 {
			k, _ = field.GF(p)
		}
		r, err := NewRing(k, []string{"x", "y", "z"}, []Order{Lex(), Grevlex(), Grlex(), Elimination(1)}[trial%4])
		if err != nil {
			t.Fatal(err)
		}
		side, kind := []uint32{3, 6, 1000, 1 << 30}[random.IntN(4)], random.IntN(4)
		draw := func(terms int) *Poly {
			b := r.NewBuilder(terms)
			for range terms {
				c := k.Int([]int64{1, -1, math.MaxInt64, -math.MaxInt64, int64(random.Uint64())}[random.IntN(2+min(kind, 1)*3)])
				if trial%7 == 0 {
					c = k.Int(random.Int64N(1<<(28+trial%35)) - 1<<27)
				}
				if q, err := k.Rat(big.NewRat(1, 1+random.Int64N(12))); kind == 3 && err == nil {
					c = k.Mul(c, q)
				}
				b.Add(c, Monomial{random.Uint32N(side), random.Uint32N(side), random.Uint32N(side)})
			}
			f, _ := b.Poly(t.Context())
			return f
		}
		f, g := draw(12), draw(40)
		if trial < 6 { // several windows, and rows of several stretches
			side = []uint32{20, 60}[trial/3]
			f, g = draw(14), draw(3*stretchOfRow)
		}
		if f.IsZero() || g.IsZero() {
			continue
		}
		if trial%10 == 0 && side < 1<<30 {
			h, want := f.Slice(0, min(4, f.Len())), r.One()
			for range 7 {
				want, _ = heapProduct(t.Context(), h, want)
			}
			if got, err := h.Pow(t.Context(), 7); err != nil || !got.Equal(want) {
				t.Fatalf("in %s, (%s)^7 = %s, %v; want %s", r, h, got, err, want)
			}
		}
		got, err := f.Mul(t.Context(), g)
		if want, _ := heapProduct(t.Context(), f, g); err != nil || !got.Equal(want) {
			t.Fatalf("in %s, (%s)·(%s) = %s, %v; want %s", r, f, g, got, err, want)
		}
	}
}

// The sizes here reach limbs and whole coefficients.
func TestLongCoefficientsMultiplyAsInTheHeap(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for trial := range 24 {
		k, size := field.QQ(), []int{20, 64, 119, 200, 900, 3000}[trial%6]
		if trial%12 == 0 {
			k, _ = field.GF(32003)
		}
		r, err := NewRing(k, []string{"x", "y"}, []Order{Grevlex(), Lex(), Elimination(1)}[trial%3])
		if err != nil {
			t.Fatal(err)
		}
		terms, inOne := 60, trial/6%2 == 0
		draw := func() *Poly {
			b, most := r.NewBuilder(terms), new(big.Int).Lsh(big.NewInt(1), uint(size))
			for i := range terms {
				c := new(big.Int).Sub(most, big.NewInt(1)) // every limb is full
				if trial >= 12 {
					c = bignum.Random(random, most)
					c.Mul(c, big.NewInt(1-2*random.Int64N(2)))
				}
				q, _ := k.Rat(new(big.Rat).SetFrac(c, big.NewInt(1+int64(trial/18)*random.Int64N(4))))
				if inOne {
					b.Add(q, Monomial{uint32(i + 3), 2})
				} else {
					b.Add(q, Monomial{random.Uint32N(12), random.Uint32N(12)})
				}
			}
			f, _ := b.Poly(t.Context())
			return f
		}
		f, g := draw(), draw()
		want, _ := heapProduct(t.Context(), f, g)
		if got, err := f.Mul(t.Context(), g); err != nil || !got.Equal(want) {
			t.Fatalf("in %s, a product with %d bits is wrong: %v", r, size, err)
		}
		b, _ := newBox(r.order, boundsOf(f), boundsOf(g))
		left, _ := b.pack(t.Context(), f, boundsOf(f))
		right, _ := b.pack(t.Context(), g, boundsOf(g))
		all, _ := newIntegral(t.Context(), k, left.coefficients, right.coefficients).longProduct(t.Context(), left.keys, right.keys)
		if got, err := b.join(t.Context(), r, []packed{all}); err != nil || !got.Equal(want) {
			t.Fatalf("in %s, a long product with %d bits is wrong: %v", r, size, err)
		}
	}
}
