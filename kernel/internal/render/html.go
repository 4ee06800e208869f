package render

import (
	"context"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// What a notebook is sent of a table.
const (
	foldAbove  = 40      // rows; a longer table shows its head, and the rest on a click
	openRows   = 20      // that head
	maxRows    = 1000    // beyond these a table is cut
	maxColumns = 100     // likewise
	maxHTML    = 400_000 // bytes, likewise
	maxCell    = 600     // bytes of text in a cell
	maxMath    = 1000    // formulas that the browser is asked to typeset; the rest are text
)

// box holds a formula. MathJax 2, in the classic Notebook and nbconvert, measures a cell before
// its formulas are set, and would break them to fit the empty cell; an empty box it does not measure.
// The classic Notebook strips styles from an untrusted file, so a class of its own says the same.
const box = `<span class="btn-group" style="display:inline-block;vertical-align:baseline">`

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

// An htmlWriter writes what survives in an untrusted notebook: no style sheet
// and no MathML, only tables with formulas between dollar signs.
type htmlWriter struct {
	strings.Builder
	ctx      context.Context
	page     bool // a saved page, which is whole and has no MathJax
	formulas int
	err      error
}

func (w *htmlWriter) table(t *Table) {
	right := t.flushRight()
	if !w.page {
		right = right[:min(len(right), maxColumns)]
	}
	styles, wide := columnStyles(w.ctx, t, right)
	width := lineWidth / max(1, wide)
	w.paragraph(t.Title, "<p><b>", "</b></p>")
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
		w.paragraph(note, "<p>", "</p>")
	}
}

// columnStyles returns the style of each column, and how many compete for the page's width.
// A few such columns are each promised some, so that one long cell cannot squeeze the others.
func columnStyles(ctx context.Context, t *Table, right []bool) (styles []string, competing int) {
	const narrow, few = 24, 3
	var wide []int
	for j, r := range right {
		styles = append(styles, map[bool]string{false: "text-align:left", true: "text-align:right"}[r])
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

// words escapes text. MathJax looks for its delimiters within one element, so
// each of those gets an element of its own. A long word may be broken.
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
			w.WriteString(strings.ReplaceAll(strings.ReplaceAll(html.EscapeString(piece), "$", "<span>$</span>"), `\`, `<span>\</span>`))
		}
	}
}

// value writes v for a column that can count on the given width.
func (w *htmlWriter) value(v any, width int) {
	if w.page {
		w.typeset(v)
		return
	}
	text, err := Brief(w.ctx, v, maxCell)
	var formulas []string
	// Natural numbers and words read as well untypeset, and cost the browser nothing.
	if _, truth := v.(bool); err == nil && !truth && strings.Trim(text, "0123456789") != "" && w.formulas < maxMath {
		var latex string
		var whole bool
		if latex, whole, err = limited(w.ctx, v, true, 4*maxCell); whole {
			if strings.HasPrefix(text, "(") && strings.Trim(text, "(-0123456789, )") == "" { // a vector stays whole if it can
				width = lineWidth
			}
			formulas = split(latex, min(width*3/4, lineWidth/2))
		}
	}
	switch {
	case err != nil:
		w.err = err
	case formulas == nil || slices.ContainsFunc(formulas, widerThan(max(width, lineWidth/2))):
		w.words(text)
	default:
		w.formulas += len(formulas)
		for i, formula := range formulas {
			formulas[i] = box + "$" + html.EscapeString(formula) + "$</span>"
		}
		text = strings.Join(formulas, " ")
		if len(formulas) > 1 && strings.Contains(text, `\frac`) { // else the fractions of two lines touch
			text = `<span style="line-height:2.1">` + text + "</span>"
		}
		w.WriteString(text)
	}
}
