package files_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestExportOfEdgeValues(t *testing.T) {
	const xy = "ring QQ[x, y]\n"
	shows := func(ring, arguments, want string) {
		t.Helper()
		builtintest.CheckShows(t, [2]string{ring + "print(export(" + arguments + `), end="")`, want})
	}
	shows("", `[], "singular"`, "list L;")
	shows("", `[[], []], "singular"`, "bigintmat A[2][0];")
	shows("", `<4, 6>, "4ti2"`, "1 2\n4 6")
	shows(xy, `x^40000 y^25535, "msolve"`, "x,y\n0\nx^40000*y^25535")
	shows(xy, `[0, y, x - x, 2], "msolve"`, "x,y\n0\ny,\n2")
	shows(xy, `x^2147483647 + y^2147483647, "macaulay2"`, "R = QQ[symbol x, symbol y, MonomialOrder => GRevLex];\nf = x^2147483647 + y^2147483647;")
	shows("ring QQ[x, y] order lex\n", `x^2147483647 y^5, "macaulay2"`, "R = QQ[symbol x, symbol y, MonomialOrder => Lex];\nf = x^2147483647*y^5;")
	builtintest.CheckFails(t,
		[2]string{`export(<4, 6>, "gap")`, "gcd 2"},
		[2]string{`export(<2^60 - 1, 2^60>, "gap")`, "consecutive"},
		[2]string{xy + `export(x^2147483647 y^5, "macaulay2")`, "degree"},
		[2]string{"ring QQ[x, y] order weights([2^20, 1])\n" + `export(x^2048, "macaulay2")`, "weight"},
		[2]string{xy + `export(ideal(x - x), "msolve")`, "zero ideal"},
		[2]string{xy + `export([x - x, 0], "msolve")`, "zero ideal"},
		[2]string{xy + `export(x^40000 y^25536, "msolve")`, "degree | 65535"},
		[2]string{xy + `export([[x]], "msolve")`, "expected an ideal"},
	)
}

func TestAPolytopeIsSavedAsItsFigure(t *testing.T) {
	t.Chdir(t.TempDir())
	builtintest.CheckShows(t, [2]string{"ring QQ[x, y]\n" + `save(newton_polytope(x + y + 1), "p.svg")`, ""})
	if got, err := os.ReadFile("p.svg"); !bytes.Contains(got, []byte("<svg")) {
		t.Errorf("got %.40q, %v", got, err)
	}
}
