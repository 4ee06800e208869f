package kernel_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

// notes runs a cell, and returns what it writes on standard error.
func notes(t *testing.T, s *kernel.Session, cell string) string {
	t.Helper()
	var stderr strings.Builder
	if err := s.Evaluate(t.Context(), cell, kernel.Output{Stderr: &stderr}); err != nil {
		t.Fatalf("%s: %v", cell, err)
	}
	return stderr.String()
}

const unprovedBasis = `ring QQ[x, y, z]
I = <(x + 2y + 3z + 5)^5 - x, (7x - y + 11z + 1)^5 - y, (x + 13y - 17z + 2)^5 - z>
G = groebner(I, proof=False)
`

func TestCertaintyTravelsWithTheValue(t *testing.T) {
	s, path := kernel.NewSession(), filepath.ToSlash(filepath.Join(t.TempDir(), "g.gb"))
	notes(t, s, unprovedBasis+`
J = ideal(G) + ideal(0)
g = G[0]
n = quotient_dimension(I)
rows = [[], []]
first = rows[0]
others = [1]
append(first, n)
if n > 1: big = True
def counter():
    last = 0
    def step(k=None):
        nonlocal last
        if k != None: last = k
        return last
    return step
remembered = counter()
remembered(n)
reused = n
reused = 5
save([n, g], "`+path+`")`)
	for _, cell := range []string{
		"J", "g + 1", "n", "rows", "big", "remembered()", "f_vector(groebner_fan(<leading_term(g)>))", "krull_dimension(I)",
		"groebner(J, proof=True)", "G; G\nprint(g)\nn", `load("` + path + `")`, "p = is_prime(2^127 - 1) and n > 0",
	} {
		if got := notes(t, s, cell); strings.Count(got, "fresh prime, not proved") != 1 {
			t.Errorf("%s says %q", cell, got)
		}
	}
	for _, cell := range []string{
		"I", "others", "reused", "x + y", "counter()()", "assert not is_proved(n) and is_proved(I)",
		"quotient_dimension(I, proof=True)", "H = groebner(I, None, None, True)", "H", "krull_dimension(I)",
	} {
		if got := notes(t, s, cell); got != "" {
			t.Errorf("%s says %q", cell, got)
		}
	}
}

func TestACaveatNamesItsLines(t *testing.T) {
	got := notes(t, kernel.NewSession(), unprovedBasis+"len(G)\n1 + 1\nG[0];")
	if !strings.HasPrefix(got, "Lines 3-4, 6: ") || strings.Count(got, "\n") != 1 {
		t.Errorf("got %q", got)
	}
}

func TestEveryOperationCanBeAskedForAProof(t *testing.T) {
	const setup = "ring QQ[a, b, c, d]\nI = <a^2 + 3b c - 5d + 7a + 1, b^2 + 13a d - 17c - 3, c^2 + 19a b - 23d + 29, d^3 - 31a c + 37b + 1>\n"
	for _, call := range []string{"eliminate(I, a, b, c", "intersect(I, <a^3 - 109b c + 101, c d^2 - 103a + 1, b^3 - 113d + a>", "saturate(I, 1013a^3 + 107b^2 c - 1009c d + 10007", "initial_ideal(I, [9, 3, 1, 0]"} {
		for proof, marked := range map[string]bool{"True": false, "False": true} {
			s := kernel.NewSession()
			notes(t, s, setup+"J = "+call+", proof="+proof+")")
			if got := notes(t, s, "groebner(J, proof=True);"); (got != "") != marked {
				t.Errorf("after %s, proof=%s), a proof about the result says %q", call, proof, got)
			}
		}
	}
}
