package lattices_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestLexGivesTheBasesOfTheThesis(t *testing.T) {
	got, err := builtintest.Run(t, `explain(lattice_ideal([(1, 1, 2, 0, -1, -1), (0, 2, 0, 1, 1, -3), (3, 1, -3, -1, -1, 0)], order="lex", lll=False))`)
	var sizes []int
	for line := range strings.Lines(got) {
		if _, basis, ok := strings.Cut(line, "then by lex"); ok {
			sizes = append(sizes, 1+strings.Count(basis, ","))
		}
	}
	if err != nil || len(sizes) != 2 || sizes[0] != 3 || sizes[1] != 9 || !strings.Contains(got, "x5 - x2^2*x4*x6^3") {
		t.Errorf("the bases have %v binomials, %v:\n%s", sizes, err, got)
	}
}
