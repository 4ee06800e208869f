package typeset

import (
	"context"
	"errors"
	"html"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

var layout = regexp.MustCompile(`</?span[^>]*>| style="[^"]*"`)

// What is left without the styles must still say the same.
func TestFormulasReadRightlyWithoutStyles(t *testing.T) {
	for latex, want := range map[string]string{
		`-2 x y_{1}^{10} - \frac{1}{2}`:                   "−2<i>xy</i><sub>1</sub><sup>10</sup> − 1/2",
		`\frac{1+t}{2t} = \frac12`:                        "(1 + <i>t</i>)/(2<i>t</i>) = 1/2",
		`(-1,-2),\;x^{n-1}`:                               "(−1, −2), <i>x</i><sup><i>n</i>−1</sup>",
		`x^23`:                                            "<i>x</i><sup>2</sup>3",
		`\sqrt[3]{1+\alpha}`:                              "<sup>3</sup>√(1 + α)",
		`\mathbb{Z}\oplus\mathbb F_7\to\mathfrak{m}`:      "ℤ ⊕ 𝔽<sub>7</sub> → 𝔪",
		`\operatorname{lcm}(2)\le\deg f`:                  "lcm(2) ≤ deg <i>f</i>",
		`\sum_{0}^\infty\tilde H`:                         "∑<sub>0</sub><sup>∞</sup> <i>H\u0303</i>",
		`\text{if a-b}\mathrm{d}\mathbf{v}`:               "if a-bd<b>v</b>",
		`1\equiv 3\pmod 2`:                                "1 ≡ 3 (mod 2)",
		`\begin{pmatrix}1&-2\\3&4\\\end{pmatrix}`:         "(1, −2; 3, 4)",
		`\begin{cases}1&2\\[2pt]3&4\end{cases}`:           "{1, 2; 3, 4",
		`\left\lfloor\frac{1}{2}\right\rfloor\bigl(\Big]`: "⌊1/2 ⌋(]",
		`1\allowbreak+2\\-3`:                              "1 + 2<br>−3",
	} {
		page, err := HTML(t.Context(), latex)
		got := strings.Join(strings.Fields(html.UnescapeString(layout.ReplaceAllString(page, ""))), " ")
		if err != nil || got != want {
			t.Errorf("%s\ngave %s (%v)\nwant %s", latex, got, err, want)
		}
	}
}

func TestWhatCannotBeSetIsNamed(t *testing.T) {
	for latex, want := range map[string]string{
		`1+\foo x`: `\foo`, `x^{\frac{\foo}2}`: `\foo`, `\text{a \foo}`: `\foo`, `\sqrt[\foo]2`: `\foo`, `\left\foo\right.`: `\foo`,
		`\begin{foo}\end{foo}`: "foo", `\begin{matrix}1\end{cases}`: `\end{matrix}`, `\begin{array}{p}\end{array}`: "p",
		`{1`: "}", `1}`: "}", `1&2`: "&", `\left(1`: `\right`, `\frac1`: "argument", `a$`: "$", `\`: `\`, strings.Repeat("{", 1e6): "{",
	} {
		_, err := HTML(t.Context(), latex)
		if e := new(Error); !errors.As(err, &e) || e.Token != want {
			t.Errorf("%.40s gave %v, want an error about %s", latex, err, want)
		}
	}
}

func TestAnInterruptStopsIt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := HTML(ctx, "{x}"); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestAnyFormulaIsBalancedAndInert(t *testing.T) {
	tokens := strings.Fields(`x 1 - < " { } {x} ^ _ & \\ \$ \backslash \frac \sqrt [ ] \hat \not \left( \right\backslash \big\$ \text{<b>$\$}
		\begin{bmatrix} \end{bmatrix} \begin{array}{|r|} \end{array} \hline \binom \overset \underset \substack \mathbb \allowbreak \; \overline`)
	tags := regexp.MustCompile(`</?(span|i|sub|sup|br|wbr)( style="[^"<>]*")?>`)
	random, set := rand.New(rand.NewPCG(1, 2)), 0
	for range 20_000 {
		var latex string
		for range 1 + random.IntN(6) {
			latex += tokens[random.IntN(len(tokens))] + " "
		}
		page, err := HTML(t.Context(), latex)
		if err != nil {
			continue
		}
		set++
		text := tags.ReplaceAllString(strings.NewReplacer("<span>$</span>", "", `<span>\</span>`, "").Replace(page), "")
		if strings.ContainsAny(text, `<>"$\`) || strings.Count(page, "<span") != strings.Count(page, "</span>") {
			t.Fatalf("%s gave %s", latex, page)
		}
	}
	if set < 1000 {
		t.Errorf("only %d formulas were valid", set)
	}
}
