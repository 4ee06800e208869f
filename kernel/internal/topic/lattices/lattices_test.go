package lattices_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestLatticeEdges(t *testing.T) {
	builtintest.CheckShows(t,
		[2]string{"hermite_form([]), smith_form([[]]), lll([]), markov_basis([[]]), is_saturated([])", "([], [[]], [], [], True)"},
		[2]string{"integer_kernel([[1, 0], [0, 1], [1, 1]]), integer_kernel([[0, 0]])", "([], [(1, 0), (0, 1)])"},
		[2]string{"toric_ideal(<1>), toric_ideal([[0]]), lattice_ideal([(0, 0)])", "(ideal(0), ideal(x1 - 1), ideal(0))"},
		[2]string{"ring R = QQ[x, y]\nlattice_ideal([], ring=R)", "ideal(0)"},
		[2]string{"toric_ideal([[1, 1], [0, 1]], mod=[0, 3])", "ideal(x1^3 - x2^3)"},
		[2]string{"graver_basis([[0, 1, 1]])", "[(0, 1, -1), (1, 0, 0)]"},
		[2]string{"markov_basis([[10^20, 10^20 + 1]]) == graver_basis([[10^20, 10^20 + 1]]) == [(10^20 + 1, -10^20)]", "True"},
		[2]string{"hermite_form([[2, 4], [6, 9]], transform=True)", "([[2, 1], [0, 3]], [[-2, 1], [3, -1]])"},
		[2]string{"smith_form([[4, 0], [0, 6]], transform=True)[0]", "[[2, 0], [0, 12]]"},
	)
	builtintest.CheckFails(t,
		[2]string{"toric_ideal([[1, 2], [3]])", "ragged | row 2"},
		[2]string{"graver_basis([[1, 2]], mod=[0, 2])", "mod has length 2 | 1 row"},
		[2]string{"lattice_ideal([(1, 2), (3,)])", "differ in length"},
		[2]string{"ring R = QQ[x]\ntoric_ideal(<2, 3>, ring=R)", "2 generators | QQ[x]"},
		[2]string{"ring R = QQ[[x, y]]\ntoric_ideal(<2, 3>, ring=R)", "power series"},
		[2]string{"toric_ideal([[1, 2^40]])", "LimitError | Markov"},
	)
}

func TestToricSteps(t *testing.T) {
	for method, words := range map[string][]string{
		"elimination":      {"add a variable t", "x1*x2*x3*t - 1", "eliminate t"},
		"hosten-sturmfels": {"Lawrence", "choose variables", "divide out", "set y2 to 1"},
		"dibiase-urbanke":  {"one orthant", "non-negative basis"},
		"algebraic":        {"remove the torsion", "(0, 2)", "drop the extra coordinates"},
		"geometric":        {"remove the torsion", "set y1 to 1"},
	} {
		got, err := builtintest.Run(t, `S = semigroup([(2, 1), (-3, 0), (4, 1)], torsion=[2])
explain(toric_ideal(S, method="`+method+`")) == toric_ideal(S)`)
		for _, word := range append(words, "not pointed", "\nTrue") {
			if err != nil || !strings.Contains(got, word) {
				t.Errorf("%s lacks %q (error %v):\n%s", method, word, err, got)
			}
		}
	}
	got, err := builtintest.Run(t, "explain(lattice_ideal([(1, -2, 1, 0), (0, 1, -2, 1)]))")
	for _, word := range []string{"change the sign of x2", "move x2 across", "is pointed"} {
		if err != nil || !strings.Contains(got, word) {
			t.Errorf("the steps lack %q (error %v):\n%s", word, err, got)
		}
	}
}
