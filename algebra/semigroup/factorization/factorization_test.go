package factorization

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

type triple [3]int64

func (x triple) length() int64 { return x[0] + x[1] + x[2] }

func (x triple) distance(y triple) int64 {
	return max(x.length(), y.length()) - triple{min(x[0], y[0]), min(x[1], y[1]), min(x[2], y[2])}.length()
}

// longestStep returns the longest step needed to go from each x to each y that a step may join.
func longestStep(all []triple, joins func(x, y triple) bool) (most int64) {
	const never = 1 << 30
	best := map[[2]triple]int64{}
	for _, x := range all {
		for _, y := range all {
			if best[[2]triple{x, y}] = never; joins(x, y) {
				best[[2]triple{x, y}] = x.distance(y)
			}
		}
	}
	for _, via := range all {
		for ends, step := range best {
			best[ends] = min(step, max(best[[2]triple{ends[0], via}], best[[2]triple{via, ends[1]}]))
		}
	}
	for _, step := range best {
		if step < never {
			most = max(most, step)
		}
	}
	return most
}

func TestDegreesMeetTheDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		a, b, c, n := 3+random.Int64N(4), 7+random.Int64N(3), 10+random.Int64N(5), 30+random.Int64N(40)
		var all []triple
		var vectors []lattice.Vector
		for i := range n/a + 1 {
			for j := range (n-i*a)/b + 1 {
				if rest := n - i*a - j*b; rest%c == 0 {
					all, vectors = append(all, triple{i, j, rest / c}), append(vectors, lattice.NewVector(i, j, rest/c))
				}
			}
		}
		set := polytest.Must(NewSet(t.Context(), vectors))
		want := map[Chain]int64{
			Ordinary: longestStep(all, func(_, _ triple) bool { return true }),
			Equal:    longestStep(all, func(x, y triple) bool { return x.length() == y.length() }),
			Monotone: longestStep(all, func(x, y triple) bool { return x.length() <= y.length() }),
		}
		for _, top := range set.Lengths() {
			want[Homogeneous] = max(want[Homogeneous], longestStep(all, func(x, y triple) bool { return max(x.length(), y.length()) <= top }))
		}
		for kind, degree := range want {
			if got := polytest.Must(set.CatenaryDegree(t.Context(), kind)); got != degree {
				t.Fatalf("%v, %q: got %d, want %d", all, kind, got, degree)
			}
		}
		tame := int64(0)
		for _, x := range all {
			for k := range x {
				var distances []int64
				for _, y := range all {
					if y[k] > 0 {
						distances = append(distances, x.distance(y))
					}
				}
				if distances != nil {
					tame = max(tame, slices.Min(distances))
				}
			}
		}
		if got := polytest.Must(set.TameDegree(t.Context())); got != tame {
			t.Fatalf("%v: the tame degree is %d, not %d", all, tame, got)
		}
	}
}
