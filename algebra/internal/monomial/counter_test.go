package monomial

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestCounterAgreesWithTheNumeratorOfStretchedGenerators(t *testing.T) {
	random, weights := rand.New(rand.NewPCG(1, 8)), []int64{1, 3, 1, 2, 5}
	counter := NewCounter(weights, func(int64) error { return nil })
	for range 300 {
		generators := make([]poly.Monomial, random.IntN(25))
		for i := range generators {
			generators[i] = make(poly.Monomial, len(weights))
			for range 2 + random.IntN(8) {
				generators[i][random.IntN(len(weights))]++
			}
		}
		generators, _ = Minimal(t.Context(), generators)
		got := Series{}
		if err := counter.Subtract(got, 7, slices.Concat(generators...)); err != nil {
			t.Fatal(err)
		}
		for _, m := range generators {
			for v, w := range weights {
				m[v] *= uint32(w)
			}
		}
		want, _ := HilbertNumerator(t.Context(), generators)
		for degree, c := range want {
			got.add(degree+7, c.Int64())
		}
		if len(got) > 0 {
			t.Fatalf("the numerators for %v differ by %v", generators, got)
		}
	}
}
