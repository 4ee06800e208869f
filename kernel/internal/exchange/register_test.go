package exchange

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A hypersurface stands for a kind of value that another package brings.
type hypersurface struct{ f *poly.Poly }

func init() {
	Register(func(e *Exporter, h hypersurface) string {
		if e.System() == "macaulay2" {
			return "X = Spec(R/(" + e.Entry(h.f) + "));"
		}
		return e.Comment("The equation.") + e.Define(h.f)
	})
}

func TestARegisteredKindIsExported(t *testing.T) {
	r, err := poly.ParseRing("QQ[x_1]")
	if err != nil {
		t.Fatal(err)
	}
	h := hypersurface{r.MustParse("x_1 + 1")}
	for system, want := range map[string]string{
		"macaulay2": "-- x1 stands for x_1\nR = QQ[symbol x1, MonomialOrder => GRevLex];\nX = Spec(R/(x1 + 1));\n",
		"singular":  "// x1 stands for x_1\nring R = 0, (x1), dp;\n// The equation.\npoly f = x1 + 1;\n",
		"msolve":    "x1\n0\nx1+1\n",
	} {
		if got, err := Export(t.Context(), h, system); got != want || err != nil {
			t.Errorf("%s: got %q, %v", system, got, err)
		}
	}
	if _, err := Export(t.Context(), h, "4ti2"); err == nil || !strings.Contains(err.Error(), "expected a matrix") {
		t.Errorf("got %v", err)
	}
}
