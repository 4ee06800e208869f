package hilbert

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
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
	return Problem{Basis: basis, Truncated: rng.IntN(3) == 0, Method: Completion}
}

func TestEnginesAgree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 60 {
		p := randomProblem(t, rng, 1+i%4, []int64{9, 300, 25, 3}[i%4])
		want, err := p.Solve(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, p.Method = range []Method{Primal, 0} {
			if got, err := p.Solve(t.Context()); err != nil || !slices.EqualFunc(got, want, lattice.Vector.Equal) {
				t.Fatalf("%v: got %v (%v), and by completion %v", p, got, err, want)
			}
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
		for _, p.Method = range []Method{Completion, Primal} {
			got, err := p.Solve(t.Context())
			if want := fmt.Sprintf("[(0, %v, %v) (1, 1, 1) (%[1]v, 0, 1)]", next, n); fmt.Sprint(got) != want {
				t.Errorf("got %v, %v; want %s", got, err, want)
			}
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

// Within a box, the basis is the minimal points among all that solve an equation and a congruence.
func TestAgreesWithEnumeration(t *testing.T) {
	const n, side = 4, 9
	rng := rand.New(rand.NewPCG(2, 1))
	for range 60 {
		a, modulus := [][]int64{{1 + rng.Int64N(5), -1 - rng.Int64N(5), rng.Int64N(9) - 4, rng.Int64N(9) - 4}, make([]int64, n)}, 1+rng.Int64N(3)
		for j := range n {
			a[1][j] = rng.Int64N(modulus)
		}
		var want []lattice.Vector
		for k := int64(1); k < side*side*side*side; k++ {
			x, sums := []int64{k / (side * side * side), k / (side * side) % side, k / side % side, k % side}, [2]int64{}
			for j, c := range x {
				sums[0], sums[1] = sums[0]+a[0][j]*c, (sums[1]+a[1][j]*c)%modulus
			}
			if sums == [2]int64{} && !slices.ContainsFunc(want, func(y lattice.Vector) bool { return fiber.AtMost(y, lattice.NewVector(x...)) }) {
				want = append(want, lattice.NewVector(x...))
			}
		}
		basis, err := lattice.Kernel(t.Context(), lattice.NewMatrix(a), lattice.NewVector(0, modulus))
		if err != nil {
			t.Fatal(err)
		}
		for _, truncated := range []bool{false, true} {
			if truncated {
				want = slices.DeleteFunc(want, func(x lattice.Vector) bool { return x[0].Int64() > 1 })
			}
			got, err := Problem{Basis: basis, Truncated: truncated, Method: Completion}.Solve(t.Context())
			got = slices.DeleteFunc(got, func(x lattice.Vector) bool { return slices.MaxFunc(x, (*big.Int).Cmp).Int64() >= side })
			if err != nil || !slices.EqualFunc(got, want, lattice.Vector.Equal) {
				t.Fatalf("%v modulo %d: got %v (%v), want %v", a, modulus, got, err, want)
			}
		}
	}
}
