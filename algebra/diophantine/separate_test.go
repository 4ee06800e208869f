package diophantine

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// By Farkas's lemma there is either a w or a μ, and each can be checked by itself.
func TestSeparateGivesACertificateEitherWay(t *testing.T) {
	random, outcomes := rand.New(rand.NewPCG(2, 2)), map[bool]int{}
	for range 300 {
		vectors := make([][]*big.Rat, 1+random.IntN(6))
		for i := range vectors {
			for range 3 {
				vectors[i] = append(vectors[i], big.NewRat(random.Int64N(7)-3, 1+random.Int64N(2)))
			}
		}
		var μ []*big.Rat
		refuted := false
		w, err := Separate(t.Context(), vectors, Options{Trace: func(step Step) {
			if r, ok := step.(Refuted); ok {
				μ, refuted = r.Mu, true
			}
		}})
		if outcomes[refuted]++; err != nil || refuted != (w == nil) {
			t.Fatalf("%v gives %v and %v, %v", vectors, w, μ, err)
		}
		sum := vectors[0]
		for i, v := range vectors[1:] {
			if refuted && μ[i].Sign() < 0 || !refuted && dot(w, v).Sign() < 0 {
				t.Fatalf("%v gives %v and %v", vectors, w, μ)
			}
			if refuted {
				sum = lessMultiple(sum, μ[i], big.NewRat(-1, 1), v)
			}
		}
		if refuted && slices.ContainsFunc(sum, func(c *big.Rat) bool { return c.Sign() != 0 }) || !refuted && dot(w, sum).Sign() <= 0 {
			t.Fatalf("%v gives %v and %v", vectors, w, μ)
		}
	}
	if outcomes[true] == 0 || outcomes[false] == 0 {
		t.Errorf("only one outcome was met: %v", outcomes)
	}
}

// These are the systems of the thesis's Table II.1, two of which it gave up after 40,000 s.
func TestDicksonOnTheSystemsOfTheThesis(t *testing.T) {
	for _, a := range [][][]int64{
		{{3, -1, -2, -3}, {3, -7, 2, -1}},
		{{-4, 1, 0, -1, 0, -2}, {0, -1, 0, 2, -3, 1}},
		{{0, -1, 2, -3, 0, 0}, {1, 0, 1, 0, -3, 0}, {-1, 4, -2, 0, 0, -1}},
		{{1, 2, -3, -2, -4}, {2, -1, -3, 2, 5}},
	} {
		want, err := HilbertBasis(t.Context(), NewSystem(a), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got, err := HilbertBasis(t.Context(), NewSystem(a), Options{Method: DicksonFarkas}); err != nil || !slices.EqualFunc(got, want, lattice.Vector.Equal) {
			t.Errorf("%v gives %v, %v; want %v", a, got, err, want)
		}
	}
}
