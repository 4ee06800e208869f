package document

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

// markdown reads Markdown into a clean tree. As in Jupyter, the formulas are
// taken out first, so that their stars and bars are no markup.
func (r *Reader) markdown(source string) *html.Node {
	marked, formulas := takeFormulas(source)
	var b strings.Builder
	_ = converter().Convert([]byte(marked), &b) // only writing can fail
	tree := r.parse(b.String(), formulas)
	for n := range tree.Descendants() {
		// In a table a bar is escaped even within code.
		if n.Type == html.TextNode && is(n.Parent, "code") && is(n.Parent.Parent, "td", "th") {
			n.Data = strings.ReplaceAll(n.Data, `\|`, "|")
		}
	}
	return tree
}

// A formula's place is held by its number between two characters for private use.
const (
	openMark  = "\ue000"
	closeMark = "\ue001"
)

type formula struct {
	source, latex string // with and without the delimiters
	display       bool
}

type formulas []formula

// opener finds what opens a formula, and the code and escapes in which nothing does.
var opener = lazy.Regexp("\\$\\$?|\\\\\\\\[(\\[]|\\\\begin\\{[a-zA-Z]+\\*?\\}|\\\\.|`+|~~~+")

func takeFormulas(source string) (marked string, found formulas) {
	var b strings.Builder
	rest := strings.NewReplacer(openMark, "", closeMark, "").Replace(source)
	for {
		at := opener().FindStringIndex(rest)
		if at == nil {
			return b.String() + rest, found
		}
		b.WriteString(rest[:at[0]])
		open := rest[at[0]:at[1]]
		rest = rest[at[1]:]
		closer, isFormula := closerOf(open)
		n := distanceTo(closer, rest, isFormula)
		if n < 0 {
			b.WriteString(open)
			continue
		}
		f := formula{open + rest[:n] + closer, rest[:n], open != "$" && open != `\\(`}
		if rest = rest[n+len(closer):]; !isFormula {
			b.WriteString(f.source)
			continue
		}
		if strings.HasPrefix(open, `\begin`) {
			f.latex = f.source
		}
		if before := b.String(); strings.HasPrefix(before[strings.LastIndexByte(before, '\n')+1:], ">") { // in a quotation
			f.latex = strings.ReplaceAll(f.latex, "\n>", "\n")
		}
		b.WriteString(openMark + strconv.Itoa(len(found)) + closeMark)
		found = append(found, f)
	}
}

func closerOf(open string) (closer string, isFormula bool) {
	switch {
	case open[0] != '\\':
		return open, open[0] == '$'
	case strings.HasPrefix(open, `\begin`):
		return `\end` + open[len(`\begin`):], true
	}
	return map[string]string{`\\(`: `\\)`, `\\[`: `\\]`}[open], true
}

// distanceTo finds a closer, or gives -1. Only a fence of code reaches over a blank line.
func distanceTo(closer, rest string, isFormula bool) int {
	if closer == "" {
		return -1
	}
	if !isFormula && len(closer) >= len("```") {
		return strings.Index(rest, closer)
	}
	braces := 0 // within them, a dollar sign belongs to a \text
	for i := 0; i < len(rest); i++ {
		switch c := rest[i]; {
		case braces <= 0 && strings.HasPrefix(rest[i:], closer):
			if closer == "$" && i > 0 && rest[i-1] == ' ' && i+1 < len(rest) && '0' <= rest[i+1] && rest[i+1] <= '9' {
				return -1 // prices
			}
			return i
		case c == '\n' && strings.HasPrefix(strings.TrimLeft(rest[i+1:], " \t"), "\n"):
			return -1
		case !isFormula:
		case c == '\\':
			i++
		case c == '{':
			braces++
		case c == '}':
			braces--
		}
	}
	return -1
}

// cut returns the text before the first formula, that formula or nil, and the rest.
func (all formulas) cut(s string) (before string, f *formula, after string) {
	before, rest, _ := strings.Cut(s, openMark)
	digits, after, _ := strings.Cut(rest, closeMark)
	if i, err := strconv.Atoi(digits); err == nil && 0 <= i && i < len(all) {
		return before, &all[i], after
	}
	return s, nil, ""
}

// restore puts the formulas back as they were written.
func (all formulas) restore(s string) string {
	var b strings.Builder
	for s != "" {
		before, f, after := all.cut(s)
		if b.WriteString(before); f != nil {
			b.WriteString(f.source)
		}
		s = after
	}
	return b.String()
}

// setFormulas appends text and the formulas in it to parent.
func (r *Reader) setFormulas(parent *html.Node, s string, all formulas) {
	for s != "" {
		before, f, after := all.cut(s)
		if parent.AppendChild(text(before)); f != nil {
			parent.AppendChild(r.formula(*f))
		}
		s = after
	}
}

// formula makes the element of a formula, or shows its source if it cannot be set.
func (r *Reader) formula(f formula) *html.Node {
	latex, err := r.macros.Expand(f.latex)
	if err == nil {
		_, err = typeset.HTML(r.ctx, latex)
	}
	switch {
	case err != nil:
		r.warn("%.200v, which is shown as it was written", err)
		return element("code", text(f.source))
	case strings.TrimSpace(latex) == "":
		return text("")
	case f.display:
		return element(displayMath, text(latex))
	}
	return element(inlineMath, text(latex))
}
