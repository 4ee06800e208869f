package figure

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

func TestSemigroupFigures(t *testing.T) {
	ctx, n := t.Context(), big.NewInt
	of := func(gens ...int64) *semigroup.Numerical {
		s, err := semigroup.New(ctx, lattice.NewVector(gens...))
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	// shows returns a check that a figure has the texts, or that its error has the one.
	shows := func(name string, want ...string) func(*Figure, error) {
		return func(f *Figure, err error) {
			t.Helper()
			if err != nil {
				if name != "" || !strings.Contains(err.Error(), want[0]) {
					t.Errorf("%s: got the error %v, want %v", name, err, want)
				}
				return
			}
			words := checkFigure(t, "semigroup-"+name, f)
			for _, text := range want {
				if !slices.Contains(words, text) {
					t.Errorf("%s lacks %q", name, text)
				}
			}
		}
	}
	shows("hasse", "37", "+ 10")(AperyHasse(ctx, of(7, 8, 10), n(18)))
	shows("rows", "19", "27", "Frobenius number")(SemigroupRows(ctx, of(7, 8, 10), nil, nil))
	shows("rows-natural", "0", "1")(SemigroupRows(ctx, of(1), nil, nil))
	shows("rows-window", "1000", "1099")(SemigroupRows(ctx, of(101, 107, 113, 150), n(1000), n(1090)))
	shows("stairs", "32", "times x3")(AperyStaircase(ctx, of(7, 8, 9, 13), n(13), nil))
	shows("stairs-lex", "37")(AperyStaircase(ctx, of(7, 8, 10), n(18), nil))
	shows("stairs-line", "28")(AperyStaircase(ctx, of(5, 7), n(5), nil))
	shows("stairs-natural", "0")(AperyStaircase(ctx, of(1), n(1), nil))
	shows("stairs-many", "0")(AperyStaircase(ctx, of(101, 107, 113, 127, 131, 149), n(101), nil))
	shows("graph", "(0, 0, 3)", "(10, 0, 0)", "(1, 6, 0)")(FactorizationGraph(ctx, of(6, 9, 20), n(60)))
	shows("graph-zero", "(0, 0)")(FactorizationGraph(ctx, of(2, 3), n(0)))
	shows("graph-many", "(0, 0, 0, 6)")(FactorizationGraph(ctx, of(7, 9, 10, 13), n(78)))
	shows("tree", "⟨2, 11⟩", "12 semigroups")(SemigroupTree(ctx, of(1), n(5)))
	shows("tree-root", "⟨4, 6, 9⟩")(SemigroupTree(ctx, of(4, 6, 7, 9), n(8)))

	shows("", "multiplicity 7")(AperyHasse(ctx, of(7, 8), n(700)))
	shows("", "19 is not an element")(AperyStaircase(ctx, of(7, 8, 10), n(19), nil))
	shows("", "between=")(SemigroupRows(ctx, of(100, 101), nil, nil))
	shows("", "smaller n")(FactorizationGraph(ctx, of(3, 4, 5), n(1000)))
	shows("", "not an element")(FactorizationGraph(ctx, of(3, 4, 5), n(2)))
	shows("", "root=S")(SemigroupTree(ctx, of(1), n(8)))
}
