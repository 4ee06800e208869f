package diophantine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func randomSystem(rng *rand.Rand, rows, columns int, size int64) System {
	entries := func(n int, size int64) lattice.Vector {
		v := lattice.Zero(n)
		for _, c := range v {
			c.SetInt64(rng.Int64N(2*size+1) - size)
		}
		return v
	}
	s := System{B: entries(rows, 2*size), Mod: lattice.Zero(rows)}
	for _, m := range s.Mod {
		s.A = append(s.A, entries(columns, size))
		if rng.IntN(3) == 0 {
			m.SetInt64(1 + rng.Int64N(size+1))
		}
	}
	return s
}

func solves(s System, x lattice.Vector) bool {
	s.B = s.B.Sub(s.A.Apply(x))
	return x.IsNonNegative() && s.homogeneous()
}

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func compareMethod(t *testing.T, s System, method Method) {
	t.Helper()
	for _, f := range []func(context.Context, System, Options) ([]lattice.Vector, error){MinimalSolutions, HilbertBasis} {
		want, got := must(f(t.Context(), s, Options{})), must(f(t.Context(), s, Options{Method: method}))
		if !slices.EqualFunc(got, want, lattice.Vector.Equal) {
			t.Fatalf("%v: %s gives %v, the default %v", s, method, got, want)
		}
		s.B = nil
	}
}

func TestMethodsAgree(t *testing.T) {
	for _, c := range []struct {
		method               Method
		count, rows, columns int
		size                 int64
	}{
		{ContejeanDevie, 300, 2, 5, 3},
		{ContejeanDevie, 60, 1, 5, 14},
		{ContejeanDevie, 60, 3, 6, 1},
		{OneEquation, 60, 2, 4, 2},
		{Exhaustive, 60, 2, 3, 2},
		{Dickson, 80, 2, 4, 3},
		{DicksonFarkas, 40, 1, 3, 3},
	} {
		t.Run(string(c.method), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, uint64(c.size)))
			for range c.count {
				compareMethod(t, randomSystem(rng, 1+rng.IntN(c.rows), 1+rng.IntN(c.columns), c.size), c.method)
			}
		})
	}
}

func TestNaturalSolution(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 300 {
		s := randomSystem(rng, 1+rng.IntN(2), 1+rng.IntN(4), 4)
		all := MinimalSolutions
		if i%4 == 0 || s.B.IsZero() {
			s.B, all = lattice.Zero(len(s.B)), HilbertBasis
		}
		solvable := len(must(all(t.Context(), s, Options{Method: ContejeanDevie}))) > 0
		for _, method := range []Method{"", Farkas, ContiTraverso, SemigroupIdeal} {
			x := must(NaturalSolution(t.Context(), s, Options{Method: method}))
			if (x != nil) != solvable || x != nil && (!solves(s, x) || s.B.IsZero() && x.IsZero()) {
				t.Fatalf("%v: method %q gives %v; solvable: %t", s, method, x, solvable)
			}
		}
	}
}

func TestHardKnapsack(t *testing.T) {
	// Aardal and Lenstra's instance cuww1, whose Frobenius number is 89643481.
	s := System{A: lattice.NewMatrix([][]int64{{12223, 12224, 36674, 61119, 85569}}), Mod: lattice.Zero(1)}
	for b := int64(89643481); b < 89643490; b++ {
		s.B = lattice.NewVector(b)
		if x := must(NaturalSolution(t.Context(), s, Options{})); (x == nil) != (b == 89643481) || x != nil && !solves(s, x) {
			t.Errorf("b = %d gives %v", b, x)
		}
	}
	s.B = lattice.Vector{new(big.Int).Lsh(big.NewInt(3), 200)}
	if x := must(NaturalSolution(t.Context(), s, Options{})); x == nil || !solves(s, x) {
		t.Errorf("b = %v gives %v", s.B, x)
	}
}

func TestManyUnknowns(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for range 5 {
		s := randomSystem(rng, 2, 300, 50)
		s.A[0], s.Mod[0] = s.A[0].Add(slices.Repeat(lattice.NewVector(60), 300)), new(big.Int)
		s.B = s.A.Apply(slices.Repeat(lattice.NewVector(7), 300))
		if x := must(NaturalSolution(t.Context(), s, Options{})); x == nil || !solves(s, x) {
			t.Errorf("%v gives %v", s, x)
		}
		if s.B = s.B.Neg(); must(NaturalSolution(t.Context(), s, Options{})) != nil {
			t.Errorf("%v has a solution", s)
		}
	}
}

func TestManyMinimalSolutions(t *testing.T) {
	// Starting from the wrong unknowns would pass through every (x, y) with x + y < b.
	s := System{A: lattice.NewMatrix([][]int64{{1, 1, -1}}), B: lattice.NewVector(20000)}
	if got := len(must(MinimalSolutions(t.Context(), s, Options{}))); got != 20001 {
		t.Errorf("%d minimal solutions", got)
	}
}

func TestMinimize(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 300 {
		s := randomSystem(rng, 1+rng.IntN(2), 1+rng.IntN(5), 4)
		cost := randomSystem(rng, 1, s.unknowns(), 5).A[0].Add(slices.Repeat(lattice.NewVector(3), s.unknowns()))
		costs := lattice.Matrix(must(MinimalSolutions(t.Context(), s, Options{}))).Apply(cost)
		descends := !lattice.Matrix(must(HilbertBasis(t.Context(), System{A: s.A, Mod: s.Mod}, Options{}))).Apply(cost).IsNonNegative()
		var sixths []*big.Rat
		for _, c := range cost {
			sixths = append(sixths, new(big.Rat).SetFrac(c, big.NewInt(6)))
		}
		x, err := Minimize(t.Context(), sixths, s)
		var right bool
		switch {
		case len(costs) == 0:
			right = x == nil && err == nil
		case descends:
			right = errors.Is(err, ErrUnbounded)
		default:
			right = x != nil && solves(s, x) && cost.Dot(x).Cmp(slices.MinFunc(costs, (*big.Int).Cmp)) == 0
		}
		if !right {
			t.Fatalf("%v, cost %v: got %v, %v", s, cost, x, err)
		}
	}
}

func magicSquares(n int) System {
	line := func(cell func(k int) int) lattice.Vector {
		row := lattice.Zero(n * n)
		for k := range n {
			row[cell(k)].Add(row[cell(k)], big.NewInt(1))
			row[k].Sub(row[k], big.NewInt(1))
		}
		return row
	}
	a := lattice.Matrix{line(func(k int) int { return k*n + k }), line(func(k int) int { return k*n + n - 1 - k })}
	for i := range n {
		a = append(a, line(func(k int) int { return i*n + k }), line(func(k int) int { return k*n + i }))
	}
	return System{A: a}
}

func TestMagicSquares(t *testing.T) {
	for n, want := range map[int]int{3: 5, 4: 20, 5: 4828} {
		if got := len(must(HilbertBasis(t.Context(), magicSquares(n), Options{}))); got != want {
			t.Errorf("order %d: %d generators, want %d", n, got, want)
		}
	}
}

func BenchmarkMagicSquares(b *testing.B) {
	for b.Loop() {
		must(HilbertBasis(b.Context(), magicSquares(5), Options{}))
	}
}

func TestBadInput(t *testing.T) {
	a := lattice.NewMatrix([][]int64{{1, -1}})
	for want, s := range map[string]System{
		"length":  {A: lattice.NewMatrix([][]int64{{1, 2}, {3}})},
		"mod":     {A: a, Mod: lattice.NewVector(2, 3)},
		"column":  {},
		"not (1,": {A: a, B: lattice.NewVector(1)},
	} {
		if _, err := HilbertBasis(t.Context(), s, Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%v: error %v lacks %q", s, err, want)
		}
	}
	if _, err := HilbertBasis(t.Context(), System{A: a}, Options{Method: Farkas}); err == nil {
		t.Error("a method for one solution gave a Hilbert basis")
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s := System{A: lattice.NewMatrix([][]int64{{3, 5, -7}}), B: lattice.NewVector(1)}
	for _, method := range []Method{"", ContejeanDevie, Dickson, DicksonFarkas, OneEquation, Exhaustive} {
		if _, err := MinimalSolutions(ctx, s, Options{Method: method}); !errors.Is(err, context.Canceled) {
			t.Errorf("method %q: %v", method, err)
		}
	}
	for _, method := range []Method{"", Farkas, ContiTraverso, SemigroupIdeal} {
		if _, err := NaturalSolution(ctx, s, Options{Method: method}); !errors.Is(err, context.Canceled) {
			t.Errorf("method %q: %v", method, err)
		}
	}
}
