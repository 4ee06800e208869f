package fans_test

import (
	"os"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

const (
	inXY      = "ring QQ[x, y]\n"
	fanPoints = inXY + "I = <x^2 - y, y^2 - x>\n"
	fanLine   = inXY + "T = tropical_variety(x + y + 1)\n"
	fanSquare = "C = cone([(1, 0, 0), (1, 2, 0), (1, 0, 2), (1, 2, 2), (1, 1, 1)])\n"
)

func TestFanValues(t *testing.T) {
	const lines = "ring QQ[x, y, z]\nT = tropical_variety(<x + y + z, x + 2y + 3z>)\n"
	builtintest.CheckShows(t,
		[2]string{fanPoints + "initial_ideal(I, weight=[1/2, 0.25])", "ideal(y^2 - x, x^2)"},
		[2]string{fanPoints + "initial_ideal(I, weight=[0, 0]) == I", "True"},
		[2]string{fanPoints + `initial_ideal(I, [-1, -2], convention="min")`, "ideal(y^2, x^2 - y)"},
		[2]string{inXY + "initial_ideal(<x^2 - y>, weight=[-1, -1])", "ideal(y)"},
		[2]string{inXY + "initial_form(x + y, [10^40, -1])", "x"},
		[2]string{"ring QQ[t, x] order weights([1, 2])\ndegeneration(<t + x + 1>, [1, 1])", "ideal(t + x + t_)"},
		[2]string{fanPoints + "groebner_cone(I, [1, 2]), groebner_cone(I, [0, 0])", "(cone([(1, 2)]), cone([(0, 0)]))"},
		[2]string{fanPoints + "groebner_cone(I) == maximal_cones(groebner_fan(I))[2]", "True"},
		[2]string{inXY + `groebner_fan(x - y, convention="min")`, `groebner_fan(ideal(x - y), convention="min")`},
		[2]string{inXY + "maximal_cones(tropical_variety(x - y))", "[cone([], lineality=[(1, 1)])]"},
		[2]string{inXY + "T = tropical_variety(x y)\nf_vector(T), rays(T), dimension(T), lineality_dimension(T), toric_degenerations(T)", "([], [], -1, -1, [])"},
		[2]string{fanPoints + "groebner_fan(I) == groebner_fan(<x^2 - 2y, y^2 - x>), groebner_fan(I) == groebner_fan(x - y)", "(True, False)"},
		[2]string{inXY + "newton_polytope((x + y)^2) == newton_polytope(x^2 - y^2), newton_polytope(x) == newton_polytope(y)", "(True, False)"},
		// An embedded point divides the line into two rays.
		[2]string{inXY + "T = tropical_variety(<x - y> * <x - 1, y - 1>)\nf_vector(T), T == tropical_variety(x - y)", "([1, 2], True)"},
		[2]string{fanLine + "U = tropical_variety((x + y + 1)(x - y))\nT == U, U == T, T == tropical_variety(2x - y + 3)", "(False, False, True)"},
		// The generators are no tropical basis: both have a tie at this weight.
		[2]string{lines + "(1, 1, 0) in T, (1, 1, 1) in T, f_vector(T)", "(False, True, [1])"},
	)
}

func TestFanRefusals(t *testing.T) {
	builtintest.CheckFails(t,
		[2]string{fanPoints + "initial_ideal(I, weight=[1, 2, 3])", "length 3 | 2 variables"},
		[2]string{fanPoints + "initial_ideal(I, weight=[1, -2])", "no monomial order | negative | homogeneous"},
		[2]string{fanPoints + `initial_ideal(I, weight=[1, 2], convention="min")`, "no monomial order | positive"},
		[2]string{fanPoints + "initial_ideal(I, weight=3)", "a vector of numbers for weight"},
		[2]string{fanPoints + "initial_ideal(I, weight=[10^30, 1])", "limit | 2^62"},
		[2]string{fanPoints + "degeneration(I, [1/2, 1])", "integers"},
		[2]string{fanLine + "(1,) in T", "length 1"},
		[2]string{"cone([(1, 2), (1,)])", "length 1"},
	)
}

func TestFansAreSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	builtintest.CheckShows(t,
		[2]string{fanLine + "save(T, 't.gb')\nring QQ[z]\nload('t.gb') == T", "True"},
		[2]string{fanPoints + "L = [groebner_fan(I), newton_polytope(x + 1)]\nsave(L, 'l.gb')\nring QQ[z]\nload('l.gb') == L", "True"},
		[2]string{fanSquare + "save(C, 'c.gb')\nload('c.gb') == C", "True"},
		[2]string{inXY + "save(newton_polytope(x + y), 'p.svg')", ""},
	)
	if svg, err := os.ReadFile("p.svg"); err != nil || !strings.Contains(string(svg), "Newton polygon") {
		t.Errorf("the polytope was saved as %q (error %v)", svg, err)
	}
}
