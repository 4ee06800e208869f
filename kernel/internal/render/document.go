package render

import (
	"cmp"
	"context"
	"fmt"
	"html"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

// LaTeXDocument returns a whole document that shows v, however long it is.
func LaTeXDocument(ctx context.Context, v any) (string, error) {
	p := &Printer{ctx: ctx, latex: true}
	var body string
	if t, ok := AsTable(ctx, v); ok {
		body = p.longTable(t)
	} else {
		body = p.paragraph(v)
	}
	// pdfLaTeX stops at a character outside its fonts, so each is given a stand-in.
	var standIns []string
	for _, c := range body {
		if c > unicode.MaxASCII && !strings.ContainsRune(accented, c) {
			standIns = append(standIns, fmt.Sprintf(`\DeclareUnicodeCharacter{%04X}{\mbox{\texttt{[U+%04X]}}}`, c, c))
		}
	}
	if slices.Sort(standIns); len(standIns) > 0 {
		standIns = slices.Concat([]string{`\ifdefined\DeclareUnicodeCharacter`}, slices.Compact(standIns), []string{`\fi`})
	}
	return strings.Join(slices.Concat(
		[]string{`\documentclass{article}`, `\usepackage[margin=2cm]{geometry}`, `\usepackage{amsmath,amssymb,array,longtable}`}, standIns,
		[]string{`\begin{document}`, `\raggedright`, body, `\end{document}`, ""}), "\n"), p.err
}

// accented lists the letters beyond ASCII that LaTeX's default fonts can set.
const accented = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßœšžčřłőűÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŒŠŽČŘŁŐŰ†–—‘’“”"

// AsTable returns v if it is a table, or the table that it shows as.
func AsTable(ctx context.Context, v any) (*Table, bool) {
	if f := forms[reflect.TypeOf(v)]; f.table != nil {
		t, err := f.table(ctx, v)
		return t, err == nil
	}
	t, ok := v.(*Table)
	return t, ok
}

// paragraph sets a cell or a value as running text, which LaTeX may break.
func (p *Printer) paragraph(cell any) string {
	var b strings.Builder
	for _, part := range asPhrase(cell) {
		switch part := part.(type) {
		case Phrase:
			b.WriteString(p.paragraph(part))
		case string:
			b.WriteString(wordsInText(part))
		case Prose:
			b.WriteString(strings.ReplaceAll(wordsInText(string(part)), "\n", "\n\n"))
		default:
			inner := &Printer{ctx: p.ctx, latex: true}
			inner.Value(part)
			p.Fail(inner.err)
			b.WriteString("$" + breakable(string(inner.text)) + "$")
		}
	}
	return b.String()
}

// breakable lets TeX break a formula at its marks, and after every so many
// digits of a long number. Lines of the file stay short, as TeX needs.
func breakable(latex string) string {
	const digits = 40
	latex = regexp.MustCompile(`\\frac\{(\d{60,})\}\{(\d+)\}|\\frac\{(\d+)\}\{(\d{60,})\}`).ReplaceAllString(latex, `($1$3/$2$4)`)
	latex = regexp.MustCompile(fmt.Sprintf(`\d{%d}`, digits)).ReplaceAllString(latex, "$0"+weakBreak)
	var b strings.Builder
	line := 0
	for piece := range strings.SplitSeq(strings.ReplaceAll(latex, strongBreak, weakBreak), weakBreak) {
		if b.Len() > 0 && !strings.HasPrefix(piece, " ") { // TeX breaks at a sign by itself
			piece = `\allowbreak ` + piece
		}
		if line += len(piece); line > 100 && b.Len() > 0 {
			b.WriteString("%\n")
			line = len(piece)
		}
		b.WriteString(piece)
	}
	return b.String()
}

func wordsInText(s string) string {
	var b strings.Builder
	for _, c := range s {
		if command := symbolCommand(c); command != "" {
			b.WriteString(`\ensuremath{` + command + "}")
		} else if c == '\n' || !unicode.IsControl(c) {
			b.WriteRune(c)
		}
	}
	return b.String()
}

// longTable sets a table that may run over pages. Wide columns share the line, and wrap.
func (p *Printer) longTable(t *Table) string {
	right := t.flushRight()
	wide := wideColumns(p.ctx, t, len(right))
	spec := ""
	for j := range right {
		switch {
		case slices.Contains(wide, j):
			spec += fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.2f\linewidth}`, max(0.3, 0.95-0.1*float64(len(right)-len(wide)))/float64(len(wide))-0.025)
		case right[j]:
			spec += "r"
		default:
			spec += "l"
		}
	}
	row := func(cells []any) string {
		texts := make([]string, len(right))
		for j := range texts {
			texts[j] = strings.ReplaceAll(p.paragraph(cellAt(cells, j)), "\n\n", " ")
		}
		return "{}" + strings.Join(texts, " & ") + ` \\`
	}
	lines := []string{`\textbf{` + strings.ReplaceAll(p.paragraph(t.Title), "\n\n", " ") + "}", `\begin{longtable}[l]{` + cmp.Or(spec, "l") + "}"}
	if len(t.Header) > 0 {
		lines = append(lines, row(t.Header)+` \hline \endhead`)
	}
	for i := 0; i < len(t.Rows) && !p.Done(); i++ {
		lines = append(lines, row(t.Rows[i]))
	}
	lines = append(lines, `\end{longtable}`)
	for _, note := range t.Notes {
		lines = append(lines, p.paragraph(note), "")
	}
	return strings.Join(lines, "\n")
}

// HTMLDocument returns a page that shows all of v, and needs no script or network.
func HTMLDocument(ctx context.Context, v any) (string, error) {
	w := &htmlWriter{ctx: ctx, page: true}
	w.WriteString(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>gbkernel</title>
<style>
body { font: 17px/1.6 Georgia, serif; margin: 2em; overflow-wrap: anywhere }
table { border-collapse: collapse }
th { border-bottom: 1px solid }
th, td { padding: 0.15em 0.7em; overflow-wrap: normal }
</style>
</head>
<body>
`)
	if f, ok := v.(*figure.Figure); ok {
		w.WriteString(image(f))
	} else if t, ok := AsTable(ctx, v); ok {
		w.table(t)
	} else {
		w.paragraph(v, `<p style="white-space: pre-wrap">`, "</p>")
	}
	w.WriteString("\n</body>\n</html>\n")
	return w.String(), w.err
}

// typeset writes a value on a saved page, with raised exponents in place of TeX.
func (w *htmlWriter) typeset(v any) {
	text, err := Text(w.ctx, v)
	w.err = cmp.Or(w.err, err)
	if strings.Contains(text, `"`) { // a string inside stays as it is
		w.words(text)
		return
	}
	text = strings.NewReplacer("-", "−", "*", "&thinsp;").Replace(html.EscapeString(text))
	w.WriteString(regexp.MustCompile(`\^(\d+)`).ReplaceAllString(text, "<sup>$1</sup>"))
}
