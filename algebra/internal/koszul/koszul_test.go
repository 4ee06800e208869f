package koszul

import (
	"maps"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A semigroup is numerical, and its first generator is the ray.
type semigroup struct {
	generators []int64
	member     []bool // up to a degree that no Betti number reaches
}

func newSemigroup(generators []int64) semigroup {
	s := semigroup{generators, make([]bool, (generators[0]+int64(len(generators)))*slices.Max(generators))}
	for x := range s.member {
		s.member[x] = x == 0 || slices.ContainsFunc(generators, func(g int64) bool { return s.has(int64(x) - g) })
	}
	return s
}

func (s semigroup) has(x int64) bool { return x >= 0 && s.member[x] }

func (s semigroup) algebra() *Algebra {
	m := s.generators[0]
	a := &Algebra{Elements: make([]int64, m), Generators: s.generators[1:], Nonzero: make([]uint32, m)}
	for w := range m {
		for a.Elements[w] = w; !s.has(a.Elements[w]); {
			a.Elements[w] += m
		}
		for j, g := range a.Generators {
			a.Before = append(a.Before, int32((w+m-g%m)%m))
			if !s.has(a.Elements[w] + g - m) {
				a.Nonzero[w] |= 1 << j
			}
		}
	}
	return a
}

func sumOver(generators []int64, face uint32) (sum int64) {
	for j, g := range generators {
		sum += g * int64(face>>j&1)
	}
	return sum
}

// betti is the homology of the Koszul complex on all generators, by dense ranks in each degree.
func (s semigroup) betti(t *testing.T) map[slot]int {
	t.Helper()
	n, numbers := len(s.generators), map[slot]int{}
	for degree := range int64(len(s.member)) {
		if s.has(degree - sumOver(s.generators, 1<<n-1)) { // a whole simplex
			continue
		}
		boundaries := make([]lattice.Matrix, n+1)
		for face := range uint32(1) << n {
			if !s.has(degree - sumOver(s.generators, face)) {
				continue
			}
			boundary, sign := make([]int64, 1<<n), int64(1)
			for rest := face; rest != 0; rest, sign = rest&(rest-1), -sign {
				boundary[face^rest&-rest] = sign
			}
			level := bits.OnesCount32(face)
			boundaries[level] = append(boundaries[level], lattice.NewVector(boundary...))
		}
		above := 0
		for level, matrix := range slices.Backward(boundaries) {
			rank := polytest.Must(lattice.Rank(t.Context(), matrix))
			if count := len(matrix) - rank - above; count > 0 {
				numbers[slot{degree, level}] = count
			}
			above = rank
		}
	}
	return numbers
}

func TestBothReductionsAgreeWithDenseRanks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 40 {
		m := 6 + random.Int64N(7)
		generators := []int64{m, m + 1}
		for _, r := range random.Perm(int(m) - 2)[:round%5] {
			generators = append(generators, m+2+int64(r))
		}
		s := newSemigroup(generators)
		// No complex on six vertices has torsion but of order 2.
		a, k := s.algebra(), []field.Field{field.QQ(), polytest.Must(field.GF(7))}[round%2]
		checkBothReductions(t, a, k, s.betti(t))
	}
}

// These are too large for dense ranks, and large enough for reduced columns to be used again.
func TestBothReductionsAgreeOnLargeCubes(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for range 6 {
		m := 30 + random.Int64N(30)
		generators := []int64{m, m + 1}
		for _, r := range random.Perm(int(m) - 2)[:8] {
			generators = append(generators, m+2+int64(r))
		}
		a, k := newSemigroup(generators).algebra(), polytest.Must(field.GF(7))
		checkBothReductions(t, a, k, byDegree(a, polytest.Must(BettiNumbers(t.Context(), a, k))))
	}
}

func byDegree(a *Algebra, found []Betti) map[slot]int {
	numbers := map[slot]int{}
	for _, b := range found {
		numbers[slot{a.Elements[b.Element] + sumOver(a.Generators, b.Face), b.Level}] = b.Count
	}
	return numbers
}

func checkBothReductions(t *testing.T, a *Algebra, k field.Field, want map[slot]int) {
	t.Helper()
	hard := newCube(a, k)
	hard.hard = true
	for class := range a.Elements {
		if err := hard.homology(t.Context(), class); err != nil {
			t.Fatal(err)
		}
	}
	for _, found := range [][]Betti{polytest.Must(BettiNumbers(t.Context(), a, k)), hard.found} {
		if got := byDegree(a, found); len(found) != len(want) || !maps.Equal(got, want) {
			t.Fatalf("%d and %v: got %v, want %v", len(a.Elements), a.Generators, got, want)
		}
	}
}
