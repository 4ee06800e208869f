package builtin_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// awkwardValues shows what is hard to fit on a page, or to escape.
const awkwardValues = `
ring QQ[x, y, z] order lex
groebner(<x^2 + 3y z - 2, y^2 + 5x z - 3x, x y + z^2 - 5>)
3^200 x^2 - 7^150/11^90 y + 1
2^2000
-2^300/3^200
[[i j - 40 for j in range(28)] for i in range(3)]
[[x^i y^j - z^j + 1/2 for j in range(4)] for i in range(2)], [[1], [2]]
table([[i j for j in range(60)] for i in range(3)], header=["c" + str(j) for j in range(60)])
table([("[a] $5 <b> & \\(x\\) \"q\"", "\\end{x} _ ^ % # ~ {"), (["$", "<&\\"], True), (None, infinity)], header=["é ñ α", "ü 中"])
table([(table([(1, 2)]), [[1, 2], [3, 4]], 7^100, "word" * 40)])
table([(1, (x + y + z + 1)^9)], header=["k", "power"])
table([])
""
"one\ntwo\t" + "long" * 100
["word " * 50, "", ()]
help(groebner)
help()
explain(groebner(<x^2 + 3y z - 2, y^2 + 5x z - 3x, x y + z^2 - 5>))
explain(toric_ideal([[2, -3, 4]], method="hosten-sturmfels"))
explain(apery(<7, 8, 10>, 18, method="groebner"))
explain(hilbert_basis([[-1, 0, 3], [0, 2, 2]], mod=[0, 3], method="contejean-devie"))
explain(resolution(<3, 4, 5>))
explain(degeneration(<x^2 - y, y^2 - z>, [1, 1, 3]))
betti_table(semigroup([(6 - i, i) for i in range(7)]))
ring R = GF(7)[α, β1, ñ, año, theta, x_long_name]
R
(α + β1 + ñ + año + theta + x_long_name)^2
ring QQ[[X, Y]]
explain(divide(X, [X + Y^2, Y + X^2], precision=5))
`

// documentValues lists the awkward values, and one of each type that an example shows.
func documentValues(t *testing.T) []interp.Value {
	t.Helper()
	t.Chdir(t.TempDir())
	return append(builtintest.Shown(t, awkwardValues), exampleValues(t)...)
}

// exampleValues lists one value of each type that an example shows, figures apart.
func exampleValues(t *testing.T) (values []interp.Value) {
	t.Helper()
	seen := map[string]bool{}
	list, forms := builtin.Topics()
	for _, topic := range list {
		for _, form := range forms[topic] {
			for _, v := range builtintest.Shown(t, form.Example) {
				_, drawn := v.(*figure.Figure)
				if kind := render.Describe(v); !drawn && !seen[kind] {
					values, seen[kind] = append(values, v), true
				}
			}
		}
	}
	return values
}

func TestSavedLaTeXCompilesAndFitsThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	// One run of TeX sets all the documents, under the preamble of the whole.
	values := documentValues(t)
	whole, err := render.LaTeXDocument(t.Context(), render.Phrase{"中"})
	if err != nil {
		t.Fatal(err)
	}
	const begin, end = `\begin{document}`, `\end{document}`
	text := whole[:strings.Index(whole, begin)+len(begin)]
	for _, v := range values {
		document, err := render.LaTeXDocument(t.Context(), v)
		if err != nil {
			t.Fatal(err)
		}
		text += document[strings.Index(document, begin)+len(begin):strings.LastIndex(document, end)] + "\n\\bigskip\n"
	}
	path := filepath.Join(t.TempDir(), "values.tex")
	if err := os.WriteFile(path, []byte(text+end), 0o644); err != nil {
		t.Fatal(err)
	}
	log, err := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-interaction=nonstopmode", "-halt-on-error", path).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, log[max(0, len(log)-1500):])
	}
	for _, overrun := range regexp.MustCompile(`Overfull \\[hv]box \(\d{2,}.*\n.*`).FindAll(log, -1) {
		t.Errorf("%s", overrun)
	}
}

func TestSavedPagesHoldNoTeX(t *testing.T) {
	command := regexp.MustCompile(`\\[a-zA-Z]{2,}.{0,30}`)
	for _, v := range documentValues(t) {
		page, err := render.HTMLDocument(t.Context(), v)
		if found := command.FindString(page); err != nil || found != "" {
			t.Errorf("the page of %s holds %q (error %v)", render.Describe(v), found, err)
		}
	}
}
