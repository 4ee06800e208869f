package render

import (
	"math/big"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func list(items ...interp.Value) *interp.List { return interp.NewList(items) }

func TestLaTeX(t *testing.T) {
	r := must(poly.NewRing(field.QQ(), []string{"x12", "α", "beta", "lam", "y_a", "a_b_c"}, poly.Lex()))
	one := interp.Int(1)
	for want, v := range map[string]any{
		`-x_{12}^{2} {\alpha} + \frac{1}{2} {\beta} - 3`:            r.MustParse("-x12^2*α + beta/2 - 3"),
		`\mathit{lam}\,y_{a}`:                                       r.MustParse("lam*y_a"),
		`{\text{a}\_ \text{b}\_ \text{c}}`:                          r.MustParse("a_b_c"),
		`[(1),\;[\,],\;-\infty]`:                                    list(interp.Tuple{one}, list(), interp.Infinity{Negative: true}),
		`\left[\begin{array}{rr} 1 & 1 \\ 1 & 1 \end{array}\right]`: list(list(one, one), list(one, one)),
		`\text{50}\% \text{ }\backslash \text{input}\{ \$ \} `:      `50% \input{$}`,
	} {
		if got := must(LaTeX(t.Context(), v)); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestLongFormulasAreBrokenToFit(t *testing.T) {
	r := must(poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Lex()))
	long := r.MustParse("(x - 2*y/3 + 1)^9")
	for _, v := range []any{long, list(long, long), interp.Range{Start: interp.Int(1000), Step: interp.Int(1), Count: 200}} {
		latex := must(Bundle(t.Context(), v))["text/latex"]
		if !strings.Contains(latex, `\\`) || strings.ContainsAny(latex, strongBreak+weakBreak) || visibleWidth(latex) > lineWidth+3 {
			t.Errorf("width %.0f: %s", visibleWidth(latex), latex)
		}
	}
	if bundle := must(Bundle(t.Context(), new(big.Int).Lsh(big.NewInt(1), 1000))); bundle["text/latex"] != "" {
		t.Error("a number that cannot be broken was typeset")
	}
}

func TestHugeValuesShowTheirHeadAndSize(t *testing.T) {
	rows := make([][]any, 50_000)
	for i := range rows {
		rows[i] = []any{interp.Int(i), strings.Repeat("word ", 1+i%7)}
	}
	for want, v := range map[string]any{
		"1000000000000 entries":  interp.Range{Step: interp.Int(1), Count: 1e12},
		"about 30103000 digits":  interp.BigInt(new(big.Int).Lsh(big.NewInt(1), 1e8)),
		"a table with 50000 row": &Table{Rows: rows},
	} {
		bundle := must(Bundle(t.Context(), v))
		if text := bundle["text/plain"]; !strings.Contains(text, want) || !strings.Contains(text, "save(") || len(text) > 2*headText {
			t.Errorf("want %q in %.100s … %s", want, text, text[max(0, len(text)-200):])
		}
		if bundle["text/latex"] != "" || len(bundle["text/html"]) > maxHTML+maxText {
			t.Errorf("%s: the rich forms are not cut", want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const hostile = `<script>$x$ & \(y\) "q"</script>`
	table := &Table{Title: hostile, Header: []any{hostile}, Rows: [][]any{{hostile}, {list(hostile)}}, Notes: []any{hostile}}
	for _, page := range []string{
		must(Bundle(t.Context(), table))["text/html"], must(HTMLDocument(t.Context(), table)),
		must(Bundle(t.Context(), &figure.Figure{SVG: "<svg/>", Alt: hostile}))["text/html"],
	} {
		if strings.Contains(page, "<script") || strings.Contains(page, `"q"`) || strings.Contains(page, "<t") && strings.Contains(page, "$x$") {
			t.Errorf("markup got through: %s", page)
		}
	}
}

func TestALongTableIsFolded(t *testing.T) {
	table := &Table{Header: []any{"n"}}
	for i := range foldAbove + 1 {
		table.Rows = append(table.Rows, []any{interp.Int(i)})
	}
	bundle := must(Bundle(t.Context(), table))
	if page := bundle["text/html"]; strings.Count(page, "<td") != len(table.Rows) || !strings.Contains(page, "<summary>21 more rows") || bundle["text/latex"] == "" {
		t.Errorf("got %v", bundle)
	}
}

func TestNothingIsTypesetWiderThanALine(t *testing.T) {
	row := list()
	for i := range 12 {
		row = interp.NewList(append(row.Items(), interp.Int(1_000_000_000+i)))
	}
	if latex := must(Bundle(t.Context(), list(row, row)))["text/latex"]; latex == "" || strings.Contains(latex, "&") || visibleWidth(latex) > lineWidth+3 {
		t.Errorf("a wide matrix is not set as rows that wrap: %s", latex)
	}
	if latex := must(LaTeX(t.Context(), list(row, row))); !strings.Contains(latex, "&") {
		t.Errorf("the bare formula is no matrix: %s", latex)
	}
	if bundle := must(Bundle(t.Context(), new(big.Int).Lsh(big.NewInt(1), 300))); bundle["text/latex"] != "" || !strings.Contains(bundle["text/html"], "<wbr>") {
		t.Errorf("a number of 91 digits cannot be broken: %v", bundle)
	}
}
