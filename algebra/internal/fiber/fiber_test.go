package fiber

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

type system struct {
	a      lattice.Matrix
	b, mod lattice.Vector
}

func randomVector(random *rand.Rand, n int, low, high int64) lattice.Vector {
	v := lattice.Zero(n)
	for _, c := range v {
		c.SetInt64(low + random.Int64N(high-low+1))
	}
	return v
}

// randomSystem has a solution with entries up to top, unless it is spoilt.
func randomSystem(random *rand.Rand, n int, top int64, bounded, spoilt bool) (s system) {
	for i := range 1 + random.IntN(3) {
		row, modulus := randomVector(random, n, -4, 4), random.Int64N(2)*(2+random.Int64N(4))
		if i == 0 && bounded {
			row, modulus = randomVector(random, n, 1, 6), 0
		}
		s.a, s.mod = append(s.a, row), append(s.mod, big.NewInt(modulus))
	}
	if s.b = s.a.Apply(randomVector(random, n, 0, top)); spoilt {
		s.b = s.b.Add(randomVector(random, len(s.b), -1, 1))
	}
	return s
}

func (s system) solvedBy(x lattice.Vector) bool {
	for i, c := range s.a.Apply(x).Sub(s.b) {
		if s.mod[i].Sign() != 0 {
			c.Mod(c, s.mod[i])
		}
		if c.Sign() != 0 {
			return false
		}
	}
	return x.IsNonNegative()
}

// enumerate lists the solutions of at most the given weight, in lexicographic order.
func (s system) enumerate(weights []int64, room int64, start []int64) (points []lattice.Vector) {
	if len(start) == len(weights) {
		if x := lattice.NewVector(start...); s.solvedBy(x) {
			return []lattice.Vector{x}
		}
		return nil
	}
	for c := int64(0); room >= 0; c, room = c+1, room-weights[len(start)] {
		points = append(points, s.enumerate(weights, room, append(start, c))...)
	}
	return points
}

func TestBoundedFibersAgreeWithEnumeration(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for round := range 300 {
		s := randomSystem(random, 1+round%4, 4, true, round%3 == 0)
		weights, _ := s.a[0].Int64s()
		solver, want := polytest.Must(New(ctx, s.a, s.mod)), s.enumerate(weights, s.b[0].Int64(), nil)
		var visited []lattice.Vector
		err := solver.Each(ctx, s.b, func(x lattice.Vector) error {
			visited = append(visited, x)
			return nil
		})
		slices.SortFunc(visited, lattice.Vector.Compare)
		all, one := polytest.Must(solver.All(ctx, s.b)), polytest.Must(solver.Find(ctx, s.b))
		if err != nil || !slices.EqualFunc(all, want, lattice.Vector.Equal) || !slices.EqualFunc(visited, want, lattice.Vector.Equal) ||
			(one == nil) != (want == nil) || one != nil && !s.solvedBy(one) {
			t.Fatalf("%v: listed %v, visited %v (%v) and found %v, want %v", s, all, visited, err, one, want)
		}
	}
}

// There are more points than the quick search may visit, so it starts again.
func TestLargeFiber(t *testing.T) {
	solver := polytest.Must(New(t.Context(), lattice.NewMatrix([][]int64{{1, 1, 1, 1}}), lattice.Zero(1)))
	if got := len(polytest.Must(solver.All(t.Context(), lattice.NewVector(30)))); got != 33*32*31/6 {
		t.Errorf("got %d points", got)
	}
}

func TestRecessionIsProvedAndSolutionsAreFound(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 1))
	for round := range 400 {
		s := randomSystem(random, 1+round%5, []int64{3, 1 << 60}[round%2], false, false)
		solver, homogeneous := polytest.Must(New(ctx, s.a, s.mod)), system{s.a, lattice.Zero(len(s.a)), s.mod}
		proved := homogeneous.solvedBy(solver.Direction) && solver.Grading.Dot(s.mod).Sign() == 0 &&
			(solver.Ray == nil) == solver.Direction.IsZero() && (solver.Ray == nil || homogeneous.solvedBy(solver.Ray))
		for j, c := range solver.Direction {
			proved = proved && c.Sign()+solver.Grading.Dot(s.a.Column(j)).Sign() == 1
		}
		if x := polytest.Must(solver.Find(ctx, s.b)); !proved || x == nil || !s.solvedBy(x) || !solver.Integral(s.b) {
			t.Fatalf("%v: found %v, with the recession %v", s, x, solver.Recession)
		}
	}
}

func TestSparseSolutions(t *testing.T) {
	random, found := rand.New(rand.NewPCG(3, 1)), 0
	for round := range 30 {
		s := randomSystem(random, 40, 3, true, false)
		if round%3 == 0 {
			s.b[0].SetInt64(-1)
		}
		x, decided, err := FindSparse(t.Context(), s.a, s.b, s.mod)
		if err != nil || decided && (x == nil) != (round%3 == 0) || x != nil && !s.solvedBy(x) {
			t.Fatalf("%v: got %v, %v (%v)", s, x, decided, err)
		}
		if x != nil {
			found++
		}
	}
	if found < 10 {
		t.Errorf("only %d of 20 systems were solved", found)
	}
}
