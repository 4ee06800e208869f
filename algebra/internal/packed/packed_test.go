package packed

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// exponents favours the ends of the range, where fields could spill.
func exponents(random *rand.Rand, n int, bits uint) []int64 {
	most, e := int64(uint64(1)<<bits-1), make([]int64, n)
	for v := range e {
		e[v] = []int64{0, 0, 1, most, random.Int64N(most)}[random.IntN(5)]
	}
	return e
}

func zip(a, b []int64, f func(x, y int64) int64) []int64 {
	c := make([]int64, len(a))
	for v := range c {
		c[v] = f(a[v], b[v])
	}
	return c
}

func pack(l *Layout, e []int64) Monomial {
	m := make(Monomial, l.Words())
	if !Pack(l, m, e) {
		panic("the exponents do not fit")
	}
	return m
}

func checkArithmetic(t *testing.T, l *Layout, a, b []int64) {
	gcd := zip(a, b, func(x, y int64) int64 { return min(x, y) })
	colon := zip(a, gcd, func(x, y int64) int64 { return x - y })
	x, y, g, q := pack(l, a), pack(l, b), pack(l, gcd), pack(l, colon)
	quotient, product, rest, unpacked := slices.Clone(x), slices.Clone(x), slices.Clone(x), make([]int64, len(a))
	Unpack(l, unpacked, x)
	Divide(quotient, x, g)
	l.Colon(rest, x, y)
	Shift(product, x, y, make(Monomial, l.Words()))
	spills := slices.Contains(zip(a, b, func(x, y int64) int64 { return int64(uint64(x+y) >> l.bits) }), 1)
	for law, holds := range map[string]bool{
		"Unpack":        slices.Equal(unpacked, a),
		"Divides":       l.Divides(g, x) && l.Divides(x, y) == slices.Equal(gcd, a),
		"Mask":          l.Mask(g)&^l.Mask(x) == 0,
		"Divide":        slices.Equal(quotient, q),
		"Colon":         l.SameExponents(rest, q) && l.Divides(q, rest),
		"SameExponents": l.SameExponents(x, y) == slices.Equal(a, b),
		"Overflows":     l.Overflows(product) == spills,
	} {
		if !holds {
			t.Fatalf("%s fails on %v and %v with %d bits", law, a, b, l.bits)
		}
	}
}

func plain(e []int64) (m poly.Monomial) {
	for _, x := range e {
		m = append(m, uint32(x))
	}
	return m
}

func TestWordsFollowTheOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		n, bits := 2+random.IntN(10), []uint{7, 15, 32}[random.IntN(3)]
		signed := append([][]int64{slices.Repeat([]int64{2}, n), append([]int64{0, -3}, slices.Repeat([]int64{1}, n-2)...)}, poly.Lex().Matrix(n)[2:]...)
		order := []poly.Order{
			poly.Lex(), poly.Grlex(), poly.Grevlex(), poly.Elimination(1), poly.MatrixOrder(signed),
			poly.Weights(exponents(random, n, 3)), poly.Weights(exponents(random, n, 31)),
		}[random.IntN(7)]
		l := polytest.Must(New(t.Context(), polytest.Numbered(0, n, order), bits, false))
		for range 20 {
			a, b := exponents(random, n, bits), exponents(random, n, bits)
			checkArithmetic(t, l, a, b)
			if got, want := l.Compare(pack(l, a), pack(l, b)), order.Compare(plain(a), plain(b)); got != cmp.Compare(want, 0) {
				t.Fatalf("%v and %v compare as %d in %v", a, b, got, order)
			}
			if a[random.IntN(n)] = 1 << bits; Pack(l, make(Monomial, l.Words()), a) {
				t.Fatalf("%v was packed into %d bits", a, bits)
			}
		}
	}
}

func TestReversedWords(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 3000 {
		n, bits := random.IntN(12), 1+random.UintN(63)
		l, a, b := Reversed(n, bits), exponents(random, n, bits), exponents(random, n, bits)
		checkArithmetic(t, l, a, b)
		x, y, lcm := pack(l, a), pack(l, b), make(Monomial, l.Words())
		if l.LCM(lcm, x, y); !slices.Equal(lcm, pack(l, zip(a, b, func(x, y int64) int64 { return max(x, y) }))) {
			t.Fatalf("LCM fails on %v and %v with %d bits", a, b, bits)
		}
		slices.Reverse(a)
		slices.Reverse(b)
		if slices.Compare(x, y) != slices.Compare(a, b) {
			t.Fatalf("the words of the reverses of %v and %v are out of order", a, b)
		}
	}
}
