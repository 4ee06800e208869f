package render

import (
	"context"
	"html"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A typesetter turns the LaTeX that a [Printer] writes into HTML, for a saved
// page, which has no MathJax. Its classes are those of pageStyle.
type typesetter struct {
	ctx   context.Context
	out   *strings.Builder
	rest  string
	lines bool // each entry of the outermost list gets a line
}

// characters maps commands to what they show.
var characters = sync.OnceValue(func() map[string]string {
	shown := map[string]string{}
	for c := range mathSymbols {
		shown[strings.TrimSuffix(strings.TrimPrefix(mathSymbols[c], "{"), "}")] = html.EscapeString(string(c))
	}
	for c := 'Α'; c <= 'ω'; c++ {
		shown[symbolCommand(c)] = string(c)
	}
	for command, text := range map[string]string{
		`\,`: "&thinsp;", `\;`: " ", `\ `: " ", `\}`: "}", `\left`: "", `\right`: "", `\hline`: "", `\min`: "min",
		`\longleftarrow`: " ⟵ ", `\subseteq`: " ⊆ ", `\oplus`: " ⊕ ", `\$`: "<span>$</span>",
	} {
		shown[command] = text
	}
	return shown
})

// skip passes over a prefix, and reports whether it was there.
func (t *typesetter) skip(prefix string) (found bool) {
	t.rest, found = strings.CutPrefix(t.rest, prefix)
	return found
}

// through returns the text before the closing string, and passes over both.
func (t *typesetter) through(closing string) (text string) {
	text, t.rest, _ = strings.Cut(t.rest, closing)
	return text
}

// group sets everything up to the end, or to the brace that closes the group.
func (t *typesetter) group() {
	for t.rest != "" && !t.skip("}") && t.ctx.Err() == nil {
		t.item()
	}
}

func (t *typesetter) within(open, closing string) {
	t.out.WriteString(open)
	t.item()
	t.out.WriteString(closing)
}

func (t *typesetter) item() {
	switch {
	case t.skip("{"):
		t.group()
	case t.skip("^"):
		t.within("<sup>", "</sup>")
	case t.skip("_"):
		t.within("<sub>", "</sub>")
	case t.skip(`\frac`):
		t.within(`<span class="fraction"><span>`, "</span>")
		t.within("<span>", "</span></span>")
	case t.skip(`\text{`), t.skip(`\operatorname{`), t.skip(`\mathrm{`):
		t.out.WriteString(html.EscapeString(t.through("}")))
	case t.skip(`\mathit{`):
		t.out.WriteString("<i>" + html.EscapeString(t.through("}")) + "</i>")
	case t.skip(`\mathbb`):
		t.out.WriteString(map[string]string{"{Q": "ℚ", "{Z": "ℤ", "{F": "𝔽"}[t.through("}")])
	case t.skip(`\hat{\ }`):
		t.out.WriteString("^")
	default:
		t.array()
	}
}

func (t *typesetter) array() {
	switch {
	case t.skip(`\left[\begin{array}{`):
		t.through("}")
		t.out.WriteString(`<table class="array matrix"><tr><td>`)
	case t.skip(`\begin{array}{`):
		t.through("}")
		t.out.WriteString(`<table class="array"><tr><td>`)
	case t.skip(`\end{array}\right]`), t.skip(`\end{array}`):
		t.out.WriteString("</table>")
	case t.skip(`\\[4pt]`), t.skip(`\\`):
		t.out.WriteString("<tr><td>")
	case t.skip("&"):
		t.out.WriteString("<td>")
	default:
		t.symbol()
	}
}

func (t *typesetter) symbol() {
	for _, sign := range [...][2]string{{" + ", " + "}, {" - ", " − "}, {" = ", " = "}, {" < ", " &lt; "}, {", ", ", "}, {"-", "−"}, {" ", ""}, {weakBreak, ""}} {
		if t.skip(sign[0]) {
			t.out.WriteString(sign[1])
			return
		}
	}
	c, n := utf8.DecodeRuneInString(t.rest)
	if c == '\\' {
		name := len(t.rest) - 1 - len(strings.TrimLeftFunc(t.rest[1:], unicode.IsLetter))
		n = min(len(t.rest), 1+max(1, name))
	}
	token := t.rest[:n]
	t.rest = t.rest[n:]
	switch text, known := characters()[token]; {
	case token == strongBreak && t.lines:
		t.out.WriteString("<br>")
	case token == strongBreak:
	case c == '\\' && known:
		t.out.WriteString(text)
	case unicode.IsLetter(c):
		t.out.WriteString("<i>" + token + "</i>")
	default:
		t.out.WriteString(html.EscapeString(token))
	}
}
