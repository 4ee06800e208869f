package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

// What a notebook is sent of a table.
const (
	foldAbove  = 40      // rows; a longer table shows its head, and the rest on a click
	openRows   = 20      // that head
	maxRows    = 1000    // beyond these a table is cut
	maxColumns = 100     // likewise
	maxHTML    = 400_000 // bytes, likewise
	maxCell    = 600     // bytes of text in a cell
)

// leading keeps the subscripts of one line off the exponents of the next. Each cell
// says it, since JupyterLab does not let a cell inherit it.
const (
	leading       = "line-height:1.65"
	openParagraph = `<p style="` + leading + `">`
)

func tableBundle(ctx context.Context, t *Table) (map[string]string, error) {
	w := &htmlWriter{ctx: ctx}
	w.table(t)
	bundle := map[string]string{"text/html": w.String()}
	latex, whole, err := limited(ctx, t, true, 4*maxLaTeX)
	if whole {
		bundle["text/latex"] = "$" + latex + "$"
	}
	if w.err != nil {
		err = w.err
	}
	return bundle, err
}

// An htmlWriter writes what every front end shows alike: no style sheet or MathML, which an
// untrusted notebook loses, and nothing for MathJax, which VS Code does not run on HTML.
type htmlWriter struct {
	strings.Builder
	ctx  context.Context
	page bool // a saved page, which is whole
	err  error
}

func (w *htmlWriter) table(t *Table) {
	right := t.flushRight()
	if !w.page {
		right = right[:min(len(right), maxColumns)]
	}
	styles, wide := columnStyles(w.ctx, t, right)
	width := lineWidth / max(1, wide)
	w.paragraph(t.Title, openParagraph+"<b>", "</b></p>")
	open := len(t.Rows)
	if open > foldAbove && !w.page {
		open = openRows
	}
	shown := w.rows(t.Header, t.Rows[:open], styles, width)
	if shown == open && open < len(t.Rows) {
		rest := t.Rows[open:min(len(t.Rows), maxRows)]
		fmt.Fprintf(w, "<details><summary>%d more rows</summary>", len(t.Rows)-open)
		shown += w.rows(t.Header, rest, styles, width)
		w.WriteString("</details>")
	}
	if shown < len(t.Rows) || len(right) < t.columns() {
		w.paragraph(fmt.Sprintf(`Cut short: the table has %s and %s; save(v, "v.csv") writes it all.`,
			interp.Count(len(t.Rows), "row"), interp.Count(t.columns(), "column")), "<p>", "</p>")
	}
	for _, note := range t.Notes {
		w.paragraph(note, openParagraph, "</p>")
	}
}

// columnStyles returns the style of each column, and how many compete for the page's width.
// A few such columns are each promised some, so that one long cell cannot squeeze the others.
func columnStyles(ctx context.Context, t *Table, right []bool) (styles []string, competing int) {
	const narrow, few = 24, 3
	var wide []int
	for j, r := range right {
		styles = append(styles, map[bool]string{false: "text-align:left;" + leading, true: "text-align:right"}[r])
		if slices.ContainsFunc(t.Rows[:min(len(t.Rows), maxRows)], func(row []any) bool {
			_, whole, _ := limited(ctx, asPhrase(cellAt(row, j)), false, narrow)
			return !whole
		}) {
			wide = append(wide, j)
		}
	}
	if 1 < len(wide) && len(wide) <= few {
		for _, j := range wide {
			styles[j] += ";min-width:11em"
		}
	}
	return styles, len(wide)
}

func (w *htmlWriter) paragraph(cell any, open, closing string) {
	if cell != nil {
		w.WriteString(open)
		w.cell(cell, lineWidth)
		w.WriteString(closing)
	}
}

// rows writes one HTML table, and returns how many of the rows fitted.
func (w *htmlWriter) rows(header []any, rows [][]any, styles []string, width int) (written int) {
	row := func(tag string, cells []any) {
		w.WriteString("<tr>")
		for j, style := range styles {
			fmt.Fprintf(w, `<%s style="%s">`, tag, style)
			w.cell(cellAt(cells, j), width)
			fmt.Fprintf(w, "</%s>", tag)
		}
		w.WriteString("</tr>\n")
	}
	w.WriteString(`<table style="margin-left:0">`)
	if len(header) > 0 {
		w.WriteString("<thead>")
		row("th", header)
		w.WriteString("</thead>")
	}
	w.WriteString("<tbody>\n")
	for ; written < len(rows) && (w.Len() < maxHTML || w.page) && w.err == nil; written++ {
		row("td", rows[written])
	}
	w.WriteString("</tbody></table>")
	return written
}

func (w *htmlWriter) cell(cell any, width int) {
	for _, part := range asPhrase(cell) {
		switch part := part.(type) {
		case Phrase:
			w.cell(part, width)
		case string:
			if len(part) > 4*maxCell && !w.page {
				part = head(part, 4*maxCell)
			}
			w.words(part)
		case Prose:
			w.words(string(part))
		default:
			w.value(part, width)
		}
	}
}

// words escapes text. A long word may be broken.
func (w *htmlWriter) words(s string) {
	const longest = 30
	for word := range strings.SplitAfterSeq(s, " ") {
		pieces := []string{word}
		if len(word) > longest {
			pieces = inPieces(word, longest/2)
		}
		for i, piece := range pieces {
			if i > 0 {
				w.WriteString("<wbr>")
			}
			w.WriteString(typeset.Escape(piece))
		}
	}
}

// value writes v for a column that can count on the given width.
func (w *htmlWriter) value(v any, width int) {
	if w.page {
		w.whole(v)
		return
	}
	text, err := Brief(w.ctx, v, maxCell)
	w.err = cmp.Or(w.err, err)
	latex, whole, err := limited(w.ctx, v, true, 4*maxCell)
	w.err = cmp.Or(w.err, err)
	if strings.HasPrefix(text, "(") && strings.Trim(text, "(-0123456789, )") == "" { // a vector stays whole if it can
		width = lineWidth
	}
	pieces := split(latex, min(width*3/4, lineWidth/2))
	if !whole || slices.ContainsFunc(pieces, widerThan(max(width, lineWidth/2))) {
		w.words(text)
	} else {
		w.formula(v, strings.Join(pieces, allowBreak))
	}
}

const allowBreak = `\allowbreak `

// untypeset opens the plain text of a value whose LaTeX cannot be set. Tests look for it.
const untypeset = `<span class="untypeset">`

// formula writes the LaTeX of v as HTML.
func (w *htmlWriter) formula(v any, latex string) {
	html, err := typeset.HTML(w.ctx, latex)
	if unknown := new(typeset.Error); errors.As(err, &unknown) {
		html, err = Text(w.ctx, v)
		html = untypeset + typeset.Escape(html) + "</span>"
	}
	w.WriteString(html)
	w.err = cmp.Or(w.err, err)
}
