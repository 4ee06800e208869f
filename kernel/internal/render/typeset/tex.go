package typeset

import (
	"context"
	"iter"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/lazy"
)

// inAMS replaces the commands that amsmath and amssymb lack, or take only in a display.
var inAMS = map[string]string{
	`\lt`: "<", `\gt`: ">", `\coloneqq`: `\mathrel{:=}`, `\llbracket`: `[\![`, `\rrbracket`: `]\!]`, `\mathscr`: `\mathcal`,
	`\nonumber`: "", `\notag`: "", `\mbox`: `\text`, `\emph`: `\textit`,
	"align": "aligned", "split": "aligned", "gather": "gathered", "equation": "gathered",
}

var rowGap = lazy.Regexp(`^-?\d{1,2}(\.\d{1,2})?(pt|ex|em|mm)$`)

// TeX writes a formula again, on one line, for math mode with amsmath and amssymb. It
// takes what [HTML] takes and passes on nothing that it has not read, so the result can
// only set mathematics. The function writes any text for math mode, in \text and symbols.
func TeX(ctx context.Context, latex string, words func(string) string) (string, error) {
	if _, err := HTML(ctx, latex); err != nil {
		return "", err
	}
	var b strings.Builder
	for p := (&parser{ctx: ctx, rest: latex}); p.rest != ""; {
		b.WriteString(p.rewrite(words))
	}
	for token, depth := range Tokens(latex) {
		if token == `\\` && depth == 0 {
			return `\begin{gathered}{}` + b.String() + `\end{gathered}`, nil
		}
	}
	return b.String(), nil
}

// rewrite returns the next token, with what it takes as text.
func (p *parser) rewrite(words func(string) string) string {
	token := p.raw()
	_, isText := textTags[token]
	if other, ok := inAMS[token]; ok {
		token = other
	}
	c, _ := utf8.DecodeLastRuneInString(token)
	switch {
	case token == "":
		return " "
	case isText:
		text := words(p.text())
		if token != `\text` {
			text = strings.ReplaceAll(text, `\text{`, token+"{")
		}
		return "{" + text + "}"
	case token == `\operatorname`:
		p.skip("*")
		if name := p.text(); strings.ContainsFunc(name, func(c rune) bool { return c >= utf8.RuneSelf || !unicode.IsLetter(c) }) {
			return `\operatorname{` + words(name) + "}"
		} else {
			return `\operatorname{` + name + "}"
		}
	case token == `\begin` || token == `\end`:
		name := strings.TrimSuffix(p.text(), "*")
		if other, ok := inAMS[name]; ok {
			name = other
		}
		if token == `\begin` && name == "array" {
			return `\begin{array}{` + p.text() + "}"
		}
		return token + "{" + name + "}" + p.guard()
	case token == `\\`:
		if gap := p.optional(); rowGap().MatchString(gap) {
			return `\\[` + gap + "]"
		}
		return token + p.guard()
	case unicode.IsSpace(c) || unicode.IsControl(c):
		if p.peek(); token[0] == '\\' {
			return `\ `
		}
		return " "
	case c >= utf8.RuneSelf || c == '`':
		return "{" + words(token) + "}"
	case isWord(token) && !strings.HasPrefix(p.rest, " ") && !strings.HasPrefix(p.rest, "{"):
		return token + " " // what comes next may be rewritten to a letter
	}
	return token
}

// guard keeps a bracket or a star from being taken as an argument of what was just written.
func (p *parser) guard() string {
	if next := p.peek(); next == "[" || next == "*" {
		return "{}"
	}
	return " "
}

// Tokens yields the commands and characters of a formula, each with the number of
// groups, environments and pairs of \left and \right that are open around it.
func Tokens(latex string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		depth := 0
		for p := (&parser{rest: latex}); p.rest != ""; {
			token := p.raw()
			if token == "}" || token == `\end` || token == `\right` {
				depth--
			}
			if !yield(token, depth) {
				return
			}
			if token == "{" || token == `\begin` || token == `\left` {
				depth++
			}
		}
	}
}

// Command returns the LaTeX for math mode that shows a character beyond ASCII, or "".
func Command(c rune) string { return commands()[c] }

var commands = sync.OnceValue(func() map[rune]string {
	all := map[rune]string{}
	for token, symbol := range symbols() {
		c, size := utf8.DecodeRuneInString(symbol.html)
		if _, foreign := inAMS[token]; size > 1 && size == len(symbol.html) && !foreign && (all[c] == "" || token > all[c]) {
			all[c] = token
		}
	}
	for _, name := range []string{`\mathbb`, `\mathcal`, `\mathfrak`} {
		for c := 'A'; c <= 'Z'; c++ {
			all[fonts[name].character(c)] = name + "{" + string(c) + "}"
		}
	}
	return all
})
