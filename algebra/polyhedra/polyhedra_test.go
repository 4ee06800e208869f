package polyhedra_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

func must[T any](value T, err error) T { return polytest.Must(value, err) }

// randomVectors has entries near multiples of 2^shift, to cross the size of a word.
func randomVectors(rng *rand.Rand, count, n int, shift uint) []lattice.Vector {
	vectors := make([]lattice.Vector, count)
	for i := range vectors {
		for range n {
			x := big.NewInt(rng.Int64N(6) - 2)
			if shift > 0 {
				x.Lsh(x, shift).Add(x, big.NewInt(rng.Int64N(3)))
			}
			vectors[i] = append(vectors[i], x)
		}
	}
	return vectors
}

func dot(u, v lattice.Vector) *big.Int {
	sum := new(big.Int)
	for i := range u {
		sum.Add(sum, new(big.Int).Mul(u[i], v[i]))
	}
	return sum
}

var shifts = []uint{0, 0, 0, 0, 0, 14, 29, 60, 61, 70}

// Each description is found by linear programs on one side and by the double
// description method on the other.
func TestDescriptionsAgree(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(1, 2))
	for trial := range 500 {
		n, shift := rng.IntN(6), shifts[trial%len(shifts)]
		generators := randomVectors(rng, rng.IntN(10), n, shift)
		c := must(polyhedra.FromGenerators(n, generators, randomVectors(rng, rng.IntN(4)/3, n, shift)))
		facets := must(c.Facets(ctx))
		d := must(polyhedra.FromInequalities(n, facets, must(c.Equations(ctx))))
		if !must(c.Equal(ctx, d)) || !must(c.Dual().Equal(ctx, d.Dual())) {
			t.Fatalf("the cone on %v is not the cone of its facets %v", generators, facets)
		}
		for _, v := range randomVectors(rng, 5, n, shift) {
			if must(c.Contains(ctx, v)) != must(d.Contains(ctx, v)) {
				t.Fatalf("the descriptions of the cone on %v disagree on %v", generators, v)
			}
		}
		for _, p := range []lattice.Vector{must(c.InteriorPoint(ctx)), must(d.InteriorPoint(ctx))} {
			for _, a := range facets {
				if dot(a, p).Sign() <= 0 || !must(d.Contains(ctx, p)) {
					t.Fatalf("%v is not interior to the cone on %v", p, generators)
				}
			}
		}
		faces, euler := must(c.Faces(ctx)), 0
		for _, level := range faces {
			euler = len(level) - euler
		}
		if len(faces) != must(c.Dimension(ctx))-len(must(c.Lineality(ctx)))+1 || len(faces) > 1 && euler != 0 {
			t.Fatalf("the cone on %v has faces %v", generators, faces)
		}
	}
}

func TestProgramsObeyDuality(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(3, 4))
	seen := map[polyhedra.Status]int{}
	for trial := range 1000 {
		m, n, shift := 1+rng.IntN(4), 1+rng.IntN(7), shifts[trial%len(shifts)]
		p := polyhedra.Program{Cost: randomVectors(rng, 1, n, shift)[0], A: randomVectors(rng, m, n, shift), B: randomVectors(rng, 1, m, shift)[0]}
		dual := polyhedra.Program{Cost: p.B, B: p.Cost, Free: true}
		for j := range n {
			var row lattice.Vector
			for i := range m {
				row = append(row, new(big.Int).Neg(p.A[i][j]))
			}
			dual.A, dual.Relations = append(dual.A, row), append(dual.Relations, polyhedra.AtMost)
		}
		s, d := must(p.Solve(ctx)), must(dual.Solve(ctx))
		seen[s.Status]++
		if (s.Status == polyhedra.Optimal) != (d.Status == polyhedra.Optimal) || s.Status == polyhedra.Unbounded && d.Status != polyhedra.Infeasible ||
			s.Status == polyhedra.Optimal && new(big.Rat).Add(s.Value, d.Value).Sign() != 0 {
			t.Fatalf("%v gives %v, and its dual %v", p, s, d)
		}
		for i := 0; i < m && s.Point != nil; i++ {
			sum := new(big.Rat)
			for j, x := range s.Point {
				sum.Add(sum, new(big.Rat).Mul(x, new(big.Rat).SetInt(p.A[i][j])))
			}
			if sum.Cmp(new(big.Rat).SetInt(p.B[i])) != 0 {
				t.Fatalf("%v does not solve %v", s.Point, p)
			}
		}
	}
	if len(seen) != 3 {
		t.Errorf("the trials met only the outcomes %v", seen)
	}
}

func TestBadInputAndCancellation(t *testing.T) {
	if _, err := polyhedra.FromGenerators(2, []lattice.Vector{lattice.NewVector(1)}, nil); err == nil {
		t.Error("a short generator was accepted")
	}
	if _, err := (polyhedra.Program{A: lattice.NewMatrix([][]int64{{1}})}).Solve(t.Context()); err == nil {
		t.Error("a program without a right-hand side was accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	c := must(polyhedra.FromGenerators(1, []lattice.Vector{lattice.NewVector(1)}, nil))
	if _, err := c.Faces(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled call returned %v", err)
	}
}

func ExampleCone() {
	ctx := context.Background()
	square := lattice.NewMatrix([][]int64{{1, 0, 0}, {1, 2, 0}, {1, 0, 2}, {1, 2, 2}, {1, 1, 1}})
	c, _ := polyhedra.FromGenerators(3, square, nil)
	for _, facet := range must(c.Facets(ctx)) {
		fmt.Println([]*big.Int(facet))
	}
	fmt.Println(must(c.Faces(ctx)))
	// Output:
	// [0 0 1]
	// [0 1 0]
	// [2 -1 0]
	// [2 0 -1]
	// [[[]] [[0] [1] [2] [3]] [[0 1] [0 2] [1 3] [2 3]] [[0 1 2 3]]]
}

func ExampleProgram_Solve() {
	s, _ := polyhedra.Program{
		Cost:      lattice.NewVector(1, 1),
		A:         lattice.NewMatrix([][]int64{{2, 1}, {1, 3}}),
		B:         lattice.NewVector(2, 2),
		Relations: []polyhedra.Relation{polyhedra.AtLeast, polyhedra.AtLeast},
	}.Solve(context.Background())
	fmt.Println(s.Point, s.Value)
	// Output: [4/5 2/5] 6/5
}
