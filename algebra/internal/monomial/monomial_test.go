package monomial

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// side bounds the exponents of the generators.
const side = 4

func eachIdeal(seed uint64, check func(n int, generators []poly.Monomial)) {
	random := rand.New(rand.NewPCG(seed, 1))
	for round := range 400 {
		n := 1 + random.IntN(4)
		var generators []poly.Monomial
		for range random.IntN(7) {
			m := make(poly.Monomial, n)
			for v := range m {
				m[v] = uint32(max(0, random.IntN(side+2)-1))
			}
			generators = append(generators, m)
		}
		for v := range n * (round % 2) {
			generators = append(generators, make(poly.Monomial, n))
			generators[len(generators)-1][v] = 1 + random.Uint32N(side)
		}
		check(n, generators)
	}
}

// outside lists the monomials with exponents up to top that no generator divides, in lexicographic order.
func outside(n int, generators []poly.Monomial, top uint32) []poly.Monomial {
	box := []poly.Monomial{nil}
	for range n {
		var longer []poly.Monomial
		for _, m := range box {
			for e := range top + 1 {
				longer = append(longer, append(slices.Clip(m), e))
			}
		}
		box = longer
	}
	for _, g := range generators {
		box = slices.DeleteFunc(box, g.Divides)
	}
	return box
}

func TestCountsAndListsAgreeWithEnumeration(t *testing.T) {
	const degree = 6
	ctx := t.Context()
	eachIdeal(1, func(n int, generators []poly.Monomial) {
		r, all := polytest.Numbered(0, n, poly.Lex()), outside(n, generators, degree)
		finite := len(all) == len(outside(n, generators, side))
		count := polytest.Must(Count(ctx, n, generators))
		basis, err := QuotientBasis(ctx, r, generators)
		if finite != (count != nil) || finite != (err == nil) ||
			finite && (count.Int64() != int64(len(all)) || !slices.EqualFunc(poly.LeadingMonomials(basis), all, poly.Monomial.Equal)) {
			t.Fatalf("%v: counted %v and listed %v, of %v", generators, count, basis, all)
		}
		numerator := polytest.Must(HilbertNumerator(ctx, generators))
		for d := int64(degree); d >= 0; d-- {
			listed := poly.LeadingMonomials(polytest.Must(UpToDegree(ctx, r, generators, d)))
			if all = slices.DeleteFunc(all, func(m poly.Monomial) bool { return m.Degree() > d }); !slices.EqualFunc(listed, all, poly.Monomial.Equal) {
				t.Fatalf("%v up to degree %d: got %v, want %v", generators, d, listed, all)
			}
			top := slices.DeleteFunc(listed, func(m poly.Monomial) bool { return m.Degree() < d })
			if got := polytest.Must(numerator.Coefficient(ctx, n, big.NewInt(d))); got.Int64() != int64(len(top)) {
				t.Fatalf("%v in degree %d: got %v, want %d", generators, d, got, len(top))
			}
		}
	})
}

func TestDimensionIsTheLargestFreeSetOfVariables(t *testing.T) {
	eachIdeal(2, func(n int, generators []poly.Monomial) {
		want := -1
		for set := range uint64(1) << n {
			if !slices.ContainsFunc(generators, func(m poly.Monomial) bool { return Mask(m)&^set == 0 }) {
				want = max(want, bits.OnesCount64(set))
			}
		}
		if got := polytest.Must(Dimension(t.Context(), n, generators)); got != want {
			t.Fatalf("%v: got %d, want %d", generators, got, want)
		}
	})
}

func TestMinimalGeneratorsAreAnAntichainOfTheSameIdeal(t *testing.T) {
	eachIdeal(3, func(n int, generators []poly.Monomial) {
		minimal := polytest.Must(Minimal(t.Context(), generators))
		if !slices.EqualFunc(outside(n, minimal, side), outside(n, generators, side), poly.Monomial.Equal) {
			t.Fatalf("%v and %v generate different ideals", generators, minimal)
		}
		for i, m := range minimal {
			if Contains(minimal[:i], m) || Contains(minimal[i+1:], m) {
				t.Fatalf("%v is needless in %v", m, minimal)
			}
		}
	})
}
