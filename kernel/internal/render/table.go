package render

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A Table is rows of cells. A cell is a value, a string of words, a [Phrase], a
// [Formula], [Math], or nil for an empty one. So are the title and the notes.
type Table struct {
	Title  any
	Header []any // may be empty
	Rows   [][]any
	Notes  []any // shown beneath, a line each
}

func init() {
	Register(Form[*Table]{
		Noun: "a table", Write: writeTable, Bundle: tableBundle, Source: saveTable,
		Size: func(t *Table) string { return interp.Count(len(t.Rows), "row") },
	})
}

func (t *Table) columns() int {
	n := len(t.Header)
	for _, row := range t.Rows {
		n = max(n, len(row))
	}
	return n
}

func cellAt(row []any, j int) any {
	if j < len(row) {
		return row[j]
	}
	return nil
}

// flushRight reports, for each column, whether it holds numbers and nothing wider than a placeholder.
func (t *Table) flushRight() []bool {
	right := make([]bool, t.columns())
	for j := range right {
		for _, row := range t.Rows {
			cell := cellAt(row, j)
			if s, ok := cell.(string); cell == nil || ok && utf8.RuneCountInString(s) <= 1 {
				continue
			}
			if right[j] = forms[reflect.TypeOf(cell)].Number; !right[j] {
				break
			}
		}
	}
	return right
}

// asPhrase makes a string words, and nil nothing.
func asPhrase(cell any) Phrase {
	if phrase, ok := cell.(Phrase); ok || cell == nil {
		return phrase
	}
	return Phrase{cell}
}

// CellText returns the whole plain text of a table's cell.
func CellText(ctx context.Context, cell any) (string, error) { return Text(ctx, asPhrase(cell)) }

// cell returns a cell in the printer's notation, within its limit.
func (p *Printer) cell(cell any) string {
	inner := &Printer{ctx: p.ctx, latex: p.latex, limit: p.limit, fitted: p.fitted, depth: p.depth + 1}
	inner.Value(asPhrase(cell))
	if p.limit > 0 && !p.latex && (len(inner.text) > maxCell || errors.Is(inner.err, errCut)) {
		return head(string(inner.text), maxCell)
	}
	p.Fail(inner.err)
	return withoutBreaks(string(inner.text))
}

func writeTable(p *Printer, t *Table) {
	rows := t.Rows
	if p.limit > 0 {
		rows = rows[:min(len(rows), p.limit)] // each row takes a byte at least
	}
	if len(t.Header) > 0 {
		rows = append([][]any{t.Header}, rows...)
	}
	right := t.flushRight()
	grid := make([][]string, len(rows))
	for i, row := range rows {
		grid[i] = make([]string, len(right))
		for j := range right {
			if grid[i][j] = p.cell(cellAt(row, j)); p.Done() {
				return
			}
		}
	}
	var lines []string
	if t.Title != nil {
		lines = append(lines, p.cell(t.Title))
	}
	if p.latex {
		lines = append(lines, latexGrid(grid, right, len(t.Header) > 0))
	} else {
		lines = append(lines, textGrid(grid, right, len(t.Header) > 0)...)
	}
	for _, note := range t.Notes {
		lines = append(lines, p.cell(note))
	}
	p.Either("", `\begin{array}{l} {}`)
	for i := 0; i < len(lines) && !p.Done(); i++ {
		if i > 0 {
			p.Either("\n", ` \\[4pt] {}`)
		}
		p.Write(lines[i])
	}
	p.Either("", ` \end{array}`)
}

func textGrid(grid [][]string, right []bool, header bool) []string {
	const widest = 60 // a longer cell overruns its column instead of widening every row
	widths := make([]int, len(right))
	for _, row := range grid {
		for j, cell := range row {
			widths[j] = max(widths[j], min(utf8.RuneCountInString(cell), widest))
		}
	}
	var lines []string
	for i, row := range grid {
		for j, cell := range row {
			padding := strings.Repeat(" ", max(0, widths[j]-utf8.RuneCountInString(cell)))
			if row[j] = cell + padding; right[j] {
				row[j] = padding + cell
			}
		}
		lines = append(lines, strings.TrimRight(strings.Join(row, "  "), " "))
		if i == 0 && header {
			for j, width := range widths {
				row[j] = strings.Repeat("-", width)
			}
			lines = append(lines, strings.Join(row, "  "))
		}
	}
	return lines
}

func latexGrid(grid [][]string, right []bool, header bool) string {
	var b strings.Builder
	b.WriteString(`\begin{array}{`)
	for _, r := range right {
		b.WriteString(map[bool]string{false: "l", true: "r"}[r])
	}
	if len(right) == 0 {
		b.WriteString("l")
	}
	b.WriteString("} ")
	for i, row := range grid {
		if i > 0 {
			b.WriteString(` \\ `)
		}
		if i == 1 && header {
			b.WriteString(`\hline `)
		}
		line := strings.Join(row, " & ")
		if strings.HasPrefix(line, "[") { // it would be read as an optional argument
			b.WriteString("{}")
		}
		b.WriteString(line)
	}
	return b.String() + ` \end{array}`
}
