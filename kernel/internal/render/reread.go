package render

import (
	"cmp"
	"context"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

// A Numeral is a formula in a column that is set flush right.
type Numeral Math

func init() {
	Register(Form[Numeral]{Noun: "a number", Number: true, Write: func(p *Printer, n Numeral) { p.Value(Math(n)) }})
}

var (
	wholeArray = lazy.Regexp(`(?s)^\s*(?:\{\})?\\begin\{array\}\{([lr]+)\}(.*)\\end\{array\}\s*$`)
	rowStart   = lazy.Regexp(`^(\[\dpt\])?\s*(\\hline)?\s*(\{\})?`)
	// plainText matches \text and a group with nothing special in it.
	plainText = lazy.Regexp(`^\\text\{([^\\{}]*)\}`)
)

// Reread recovers the table or the lines that the LaTeX of a [Bundle] was made from, so that
// a saved output can be broken over lines and pages. Lines come as a table's notes. Each cell
// is a [Numeral], or a [Phrase] of words and [Math], whose Text is its LaTeX without marks.
// Any other formula gives one note. All is checked as by [TeXFormula].
func Reread(ctx context.Context, latex string) (*Table, error) {
	if _, err := typeset.HTML(ctx, latex); err != nil {
		return nil, err
	}
	r := &rereader{ctx: ctx}
	t := &Table{}
	columns, lines := arrayIn(latex)
	if columns != "l" {
		lines = []string{latex}
	}
	for _, line := range lines {
		line = line[len(rowStart().FindString(line)):]
		if columns, rows := arrayIn(line); columns != "" && t.Rows == nil && len(t.Notes) <= 1 {
			t.Title, t.Notes = cellAt(t.Notes, 0), nil
			r.fill(t, columns, rows)
		} else {
			t.Notes = append(t.Notes, r.phrase(line))
		}
	}
	return t, r.err
}

// arrayIn returns the columns and rows of a formula that is one array, and else nothing.
func arrayIn(latex string) (columns string, rows []string) {
	match := wholeArray().FindStringSubmatch(latex)
	if match == nil {
		return "", nil
	}
	for _, depth := range typeset.Tokens(match[2]) {
		if depth < 0 { // two arrays side by side
			return "", nil
		}
	}
	return match[1], splitAt(match[2], `\\`)
}

// splitAt cuts a formula at a separator, where that stands in no group.
func splitAt(latex, separator string) (parts []string) {
	start, at := 0, 0
	for token, depth := range typeset.Tokens(latex) {
		if at += len(token); token == separator && depth == 0 {
			parts, start = append(parts, latex[start:at-len(token)]), at
		}
	}
	return append(parts, latex[start:])
}

type rereader struct {
	ctx context.Context
	err error
}

func (r *rereader) fill(t *Table, columns string, rows []string) {
	t.Rows = [][]any{}
	for i, row := range rows {
		start := rowStart().FindString(row)
		if i == 1 && strings.Contains(start, `\hline`) {
			t.Header, t.Rows = t.Rows[0], t.Rows[1:]
		}
		var cells []any
		for j, cell := range splitAt(row[len(start):], "&") {
			isHeading := i == 0 && len(rows) > 1 && strings.Contains(rowStart().FindString(rows[1]), `\hline`)
			switch cell = trimmed(cell); {
			case cell == "":
				cells = append(cells, nil)
			case j < len(columns) && columns[j] == 'r' && !isHeading:
				cells = append(cells, Numeral(r.math(cell)))
			default:
				cells = append(cells, r.phrase(cell))
			}
		}
		t.Rows = append(t.Rows, cells)
	}
}

// trimmed drops the spaces around a formula, but not that of a final `\ `.
func trimmed(latex string) string {
	if latex = strings.TrimSpace(latex); strings.HasSuffix(latex, `\`) {
		return latex + " "
	}
	return latex
}

// phrase parts the words of a formula from its mathematics. Words are taken out only
// where what precedes them is a formula in itself, and no script follows.
func (r *rereader) phrase(latex string) (parts Phrase) {
	latex = trimmed(latex)
	add := func(source string) {
		if strings.TrimSpace(source) != "" {
			parts = append(parts, r.math(source))
		}
	}
	start, at := 0, 0
	for token, depth := range typeset.Tokens(latex) {
		if words := plainText().FindStringSubmatch(latex[at:]); words != nil && depth == 0 && strings.IndexAny(latex[at+len(words[0]):], "^_") != 0 {
			if _, err := typeset.HTML(r.ctx, latex[start:at]); err == nil {
				add(latex[start:at])
				parts, start = append(parts, words[1]), at+len(words[0])
			}
		}
		at += len(token)
	}
	add(latex[start:])
	return parts
}

// math marks where a formula may be broken: after a comma, but not within a short vector.
func (r *rereader) math(source string) Math {
	const shortVector = 12 // digits
	latex, err := TeXFormula(r.ctx, source)
	r.err = cmp.Or(r.err, err)
	var b strings.Builder
	brackets, marked, afterComma := 0, 0, false
	for token, depth := range typeset.Tokens(latex) {
		if afterComma && token != `\;` && token != " " {
			if afterComma = false; (brackets <= 0 || visibleWidth(b.String()[marked:]) > shortVector) && token != "^" && token != "_" {
				b.WriteString(weakBreak)
				marked = b.Len()
			}
		}
		switch b.WriteString(token); {
		case depth > 0:
		case token == ",":
			afterComma = true
		case token == "(":
			brackets++
		case token == ")":
			brackets--
		}
	}
	return Math{Text: latex, LaTeX: b.String()}
}
