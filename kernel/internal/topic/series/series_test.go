package series_test

import (
	"fmt"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

const (
	inXY      = "ring QQ[x, y]\n"
	inLocalXY = "ring QQ[[x, y]]\n"
)

const geometricSeries = inLocalXY + "s = inverse(1 - x, precision=3)\n"

func TestTruncatedSeriesKeepTheirMark(t *testing.T) {
	path := filepath.ToSlash(filepath.Join(t.TempDir(), "s.gb"))
	builtintest.CheckShows(t,
		[2]string{geometricSeries + "print(latex(s))", "1 + x + x^{2} + O(3)"},
		[2]string{geometricSeries + "print(latex(y*s - y))", "x y + x^{2} y + O(4)"},
		[2]string{geometricSeries + "[precision_of(t) for t in [-s, s^-2, 1/s, s/(1 + y), sum([s, x^9]), diff(s, x), truncate(s, 7), 0*s]]", "[3, 3, 3, 3, 3, 2, 3, infinity]"},
		[2]string{geometricSeries + "s*(1 - x) == 1, s == 1 + x", "(True, False)"},
		[2]string{geometricSeries + fmt.Sprintf("save(s, %q)", path), ""},
		[2]string{inLocalXY + "q, r = divide(x, [x + y^2, y + x^2], precision=8)\nprecision_of(q[0]), precision_of(r)", "(7, 8)"},
		[2]string{inLocalXY + "q, r = divide(x^2 + y, [x], precision=8)\nprecision_of(q[0]), precision_of(r)", "(infinity, infinity)"},
		[2]string{inLocalXY + "standard_basis(<y - x - y^2>, precision=5)", "[y - x - x^2 - 2*x^3 - 5*x^4]"},
	)
	builtintest.CheckFails(t,
		[2]string{geometricSeries + "coefficient(s, x^3)", "below degree 3"},
		[2]string{geometricSeries + "order_of(s - s)", "at least 3"},
		[2]string{geometricSeries + "s/x", "not a unit"},
		[2]string{inLocalXY + "inverse(1 - x)", "precision"},
	)
}

func TestSeriesRingsGiveNoGlobalAnswers(t *testing.T) {
	for _, call := range []string{"groebner(I)", "is_groebner([x])", "lift(x, I)", "eliminate(I, [x])", "hilbert_series(I)", "homogenize(I)", "gcd(x, y)"} {
		builtintest.CheckFails(t, [2]string{inLocalXY + "I = <x - x^2, y>\n" + call, "no local meaning"})
	}
	const both = inXY + "J = <x>\n" + inLocalXY + "I = <x>\n"
	builtintest.CheckFails(t,
		[2]string{both + "I + J", "QQ[x, y] | QQ[[x, y]]"},
		[2]string{both + "J + I", "QQ[x, y] | QQ[[x, y]]"},
		[2]string{both + "standard_basis(J)", "power series ring"},
	)
	builtintest.CheckShows(t, [2]string{both + "quotient_dimension(J + [convert(y - y^2, J)]), quotient_dimension(I + [y - y^2]), 5 in <3, 5>", "(2, 1, True)"})
}

// The engine drops the unit 1 + y, and the textbook does not.
func TestExplainReturnsWhatItsStepsGave(t *testing.T) {
	builtintest.CheckShows(t,
		[2]string{inLocalXY + "standard_basis(<2x + 2x y>)", "[x]"},
		[2]string{inLocalXY + "explain(standard_basis(<2x + 2x y>))", `Buchberger's algorithm, with the smallest monomial under grlex leading, for f1 = 2*x + 2*x*y
No pair is left, so this is a standard basis, of 1 element.
From this basis to a minimal one
element           becomes  reason
----------------  -------  ----------
f1 = 2*x + 2*x*y  x + x*y  made monic
The codimension is infinite, so a minimal basis is not unique, and standard_basis alone may give another with the same leading monomials.
[x + x*y]`},
	)
}

func TestTheMarkOfAnIntersectionStaysUnlessItWasProved(t *testing.T) {
	const intersection = "ring QQ[[a, b, c, d]]\nI = intersect(<a^2 + 3b c - 5d + 7a, b^2 + 13a d - 17c + 2b, c^2 + 1000003a b - 23d^2 + a>, " +
		"<d^2 - 999983a c + 37b, a b c + 5d - c>, proof=%s)"
	for proof, marked := range map[string]bool{"False": true, "True": false} {
		s := builtintest.NewSession()
		if _, err := s.Run(t.Context(), fmt.Sprintf(intersection, proof)); err != nil {
			t.Fatal(err)
		}
		var heard atomic.Bool
		got, err := s.Run(work.WithCaveats(t.Context(), func(string) { heard.Store(true) }), "quotient_dimension(I + <a, b, c, d>)")
		if got != "1" || err != nil || heard.Load() != marked {
			t.Errorf("with proof=%s: got %s (%v), and a caveat: %v", proof, got, err, heard.Load())
		}
	}
}
