package components_test

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/components"
)

func TestARadicalThatWasPutOffIsAnIdeal(t *testing.T) {
	components.PutOffRadicals(t)
	path := filepath.ToSlash(filepath.Join(t.TempDir(), "j.gb"))
	for _, use := range []string{
		"J", "[J, J]", "latex(J)", `export(J, "singular")`, "generators(J)", "convert(J, R)", "subs(J, x=1)", "jacobian(J)",
		"J + I, J * J, J^2, intersect(J, I), radical(J), minimal_primes(J)",
		"x y in J, x in J, 1 in J", "J == <x z, x y>, I == J", "<x y> <= J, <x> <= J, J <= I, I < J, J >= I",
		"J == <1>, <1> <= J, J + <1>", "J & I, x^2 y % J", "{J: 1}[<x y, x z>], len({J, I, <x y, x z>})",
		fmt.Sprintf("save(J, %q)\nload(%[1]q)", path),
	} {
		const start = "ring R = QQ[x, y, z]\nI = <x^2 y, x z^2>\n"
		want, err := builtintest.Run(t, start+"J = <x z, x y>\n"+use)
		if err != nil {
			t.Fatal(err)
		}
		builtintest.CheckShows(t, [2]string{start + "J = radical(I)\n" + use, want})
	}
}

// This radical is the intersection of 2^40 primes.
func TestMembershipNeedsNoGenerators(t *testing.T) {
	components.PutOffRadicals(t)
	builtintest.CheckShows(t, [2]string{`ring QQ[x1..x80]
v = variables()
I = ideal([(v[2k] - 1)^2 (v[2k + 1] + v[2k]) for k in range(40)])
(x1 - 1)(x2 + x1) in radical(I), x1 - 1 in radical(I), <(x3 - 1)(x4 + x3)> <= radical(I)`, "(True, False, True)"})
}
