package document

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

var terminalColours = lazy.Regexp("\x1b\\[[0-9;]*[A-Za-z]")

// preformatted is a tree of text whose lines are kept. It is empty for blank text.
func preformatted(s string) *html.Node {
	s = strings.TrimRight(terminalColours().ReplaceAllString(s, ""), "\n")
	if strings.TrimSpace(s) == "" {
		return element("div")
	}
	return element("div", element("pre", text(s)))
}

// outputTree reads the richest form of an output into a clean tree.
func (r *Reader) outputTree(o transcript.Output) *html.Node {
	plain := o.Data["text/plain"]
	if p, ok := pictureIn(o.Data); ok {
		return element("div", element("p", p.element(strings.TrimSuffix(strings.TrimPrefix(plain, "[figure: "), "]"))))
	}
	if source := o.Data["text/html"]; source != "" {
		if tree := r.parse(source, nil); wordsOf(tree) != "" || find(tree, "img") != nil {
			return tree
		}
	}
	switch {
	case o.Stream != "":
		return preformatted(o.Text)
	case o.Failure != nil:
		return preformatted(o.Failure.Report)
	case o.Data["text/markdown"] != "":
		return r.markdown(o.Data["text/markdown"])
	case o.Data["text/latex"] != "":
		if n := r.formula(formula{source: o.Data["text/latex"], latex: latexOf(o)}); isMath(n) || plain == "" {
			return element("div", element("p", n))
		}
	}
	if _, ok := o.Data["text/plain"]; !ok && len(o.Data) > 0 {
		r.warn("an output of the type %.40q is left out", slices.Min(slices.Collect(maps.Keys(o.Data))))
	}
	return preformatted(plain)
}

// latexOf returns the formula of an output without its dollar signs, or "".
func latexOf(o transcript.Output) string {
	latex := strings.TrimSpace(o.Data["text/latex"])
	for len(latex) >= 2 && latex[0] == '$' && latex[len(latex)-1] == '$' {
		latex = latex[1 : len(latex)-1]
	}
	return latex
}

// isTrouble reports whether an output is a warning or an error.
func isTrouble(o transcript.Output) bool { return o.Stream == "stderr" || o.Failure != nil }
