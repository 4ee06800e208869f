package hilbert

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// randomProblem spans a lattice by a positive vector and random ones.
func randomProblem(t *testing.T, rng *rand.Rand, n int, size int64) Problem {
	t.Helper()
	generators := make([]lattice.Vector, 1+rng.IntN(n))
	for i := range generators {
		generators[i] = lattice.Zero(n)
		for _, c := range generators[i] {
			if c.SetInt64(rng.Int64N(2*size+1) - size); i == 0 {
				c.SetInt64(1 + rng.Int64N(size))
			}
		}
	}
	basis, err := lattice.LLL(t.Context(), generators)
	if err != nil {
		t.Fatal(err)
	}
	return Problem{basis, rng.IntN(3) == 0}
}

func TestEnginesAgree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 60 {
		p := randomProblem(t, rng, 1+i%4, []int64{9, 300, 25, 3}[i%4])
		want, err := p.Solve(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		boxes := newBoxSearch(p)
		if err := boxes.run(t.Context()); err != nil {
			t.Fatal(err)
		}
		if slices.SortFunc(boxes.found, lattice.Vector.Compare); !slices.EqualFunc(boxes.found, want, lattice.Vector.Equal) {
			t.Fatalf("%v: the boxes give %v, the completion %v", p, boxes.found, want)
		}
	}
}

func TestLargeEntries(t *testing.T) {
	// The solutions of x + N·y = (N+1)·z. At 2^40 words suffice but the completion would
	// pass through N vectors, and at 2^100 they overflow.
	for _, bits := range []uint{40, 100} {
		n := new(big.Int).Lsh(big.NewInt(1), bits)
		next := new(big.Int).Add(n, big.NewInt(1))
		p := Problem{Basis: []lattice.Vector{lattice.NewVector(1, 1, 1), {next, new(big.Int), big.NewInt(1)}}}
		got, err := p.Solve(t.Context())
		if want := fmt.Sprintf("[(0, %v, %v) (1, 1, 1) (%[1]v, 0, 1)]", next, n); fmt.Sprint(got) != want {
			t.Errorf("got %v, %v; want %s", got, err, want)
		}
	}
}

func TestLevelsBracketTheirThresholds(t *testing.T) {
	for value := int64(1); value < 1<<14; value++ {
		if step := level(value) - level(value-1); step != 1 && (step != 0 || value < 32) {
			t.Fatalf("the level moves by %d at %d", step, value)
		}
	}
}
