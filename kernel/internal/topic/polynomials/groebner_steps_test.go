package polynomials_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestAFullTableHandsOverToTheEngine(t *testing.T) {
	const cyclic = "ring GF(7)[a, b, c, d, e]\nv = 2*variables()\n" +
		"I = ideal([sum(product(v[i:i + k]) for i in range(5)) for k in range(1, 5)] + [a b c d e - 1])\n"
	for call, stops := range map[string]bool{"groebner(I)": true, `groebner(I, method="buchberger")`: false} {
		got, err := builtintest.Run(t, cyclic+"explain("+call+`) == groebner(I, method="f4")`)
		if err != nil || !strings.HasSuffix(got, "True") || strings.Contains(got, "fast engine") != stops {
			t.Errorf("%s ends in %q, %v", call, got[max(0, len(got)-300):], err)
		}
	}
	builtintest.CheckShows(t, [2]string{cyclic + "count_steps(groebner(I)) > 500", "True"})
}
