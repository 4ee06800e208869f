package exchange

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

const (
	// mark keeps a cell text in a spreadsheet. Alone on a line, it is a row of no cells.
	mark = "'"
	// exactDigits is how many digits of an integer a spreadsheet keeps.
	exactDigits = 15
)

// constants are the cells that hold neither a number nor a string.
var constants = map[string]interp.Value{
	"True": true, "False": false, "None": interp.None{}, "infinity": interp.Infinity{}, mark + "-infinity": interp.Infinity{Negative: true},
}

var (
	// markedNumber matches what [CSV] makes of a fraction, or of a long integer.
	markedNumber = lazy.Regexp(`^'-?[1-9](\d*/[1-9]\d*|\d{15,})$`)
	// innerFormula would be a whole cell to a spreadsheet that splits at semicolons
	// or tabs, since that sees no quotes in the middle of a line.
	innerFormula = lazy.Regexp(`[;\t\n] *[=+@-].*[;\t\n]`)
)

// CSV writes a table's header and rows for a spreadsheet. [ReadCSV] returns its
// numbers, strings and constants unchanged, and any other value as text.
func CSV(ctx context.Context, t *render.Table) ([]byte, error) {
	var b strings.Builder
	rows := t.Rows
	if len(t.Header) > 0 {
		rows = append([][]any{t.Header}, rows...)
	}
	for _, row := range rows {
		if len(row) == 0 {
			b.WriteString(mark)
		}
		for j, v := range row {
			cell, err := writeCell(ctx, v)
			if err != nil {
				return nil, err
			}
			if j > 0 {
				b.WriteByte(',')
			}
			// Bare empty cells at the end of a row would be taken for padding.
			if needsQuotes(cell) || mayBeQuoted(cell) && (cell != "" || j == len(row)-1) {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			b.WriteString(cell)
		}
		b.WriteByte('\n')
	}
	// Without the byte-order mark, Excel reads the file in the local code page.
	if strings.ContainsFunc(b.String(), func(c rune) bool { return c > unicode.MaxASCII }) {
		return []byte("\ufeff" + b.String()), nil
	}
	return []byte(b.String()), nil
}

// needsQuotes is the rule that files of every release follow.
func needsQuotes(cell string) bool {
	first, _ := utf8.DecodeRuneInString(cell)
	return strings.ContainsAny(cell, ",\"\n") || unicode.IsSpace(first) || cell == `\.`
}

// mayBeQuoted tells the cells that the first release left bare, to be misread.
func mayBeQuoted(cell string) bool {
	return cell == "" || strings.ContainsAny(cell, ";\t") || strings.HasPrefix(cell, "sep=")
}

// writeCell gives the plainest spelling that is safe in a spreadsheet and reads back.
func writeCell(ctx context.Context, v any) (string, error) {
	text, isString := v.(string)
	if !isString {
		var err error
		if text, err = render.CellText(ctx, v); err != nil || isShortInteger(text) {
			return text, err
		}
	}
	cell := text
	if wouldChange(text) || isString && (readCell(ctx, cell, ',') != v || strings.EqualFold(text, "true") || strings.EqualFold(text, "false")) {
		cell = mark + text
	}
	// Reading a text file changes its line ends, and drops or refuses the other three.
	if isString && readCell(ctx, cell, ',') != v || strings.ContainsAny(text, "\r\x00\ufeff\x1a") || !utf8.ValidString(text) || innerFormula().MatchString(text) {
		cell = mark + strings.ReplaceAll(strconv.Quote(text), ";", `\x3b`)
	}
	return cell, ctx.Err()
}

func isShortInteger(text string) bool {
	digits := strings.TrimPrefix(text, "-")
	return digits != "" && len(digits) <= exactDigits && strings.Trim(digits, "0123456789") == ""
}

// wouldChange reports whether a spreadsheet would run a text as a formula, or take it for a date or a number.
func wouldChange(text string) bool {
	trimmed := strings.TrimLeftFunc(text, unicode.IsSpace)
	return trimmed != "" && (strings.ContainsRune("=+-@'", rune(trimmed[0])) ||
		strings.Trim(trimmed, "0123456789/-.,:eE%() ") == "" && strings.ContainsAny(trimmed, "0123456789") && !strings.Contains(trimmed, ", "))
}

// readCell undoes writeCell, and reads numbers as other programs write them too.
func readCell(ctx context.Context, cell string, separator rune) interp.Value {
	if v, ok := constants[cell]; ok {
		return v
	}
	text, marked := strings.CutPrefix(cell, mark)
	if !marked || markedNumber().MatchString(cell) {
		// Only a string is written as 2/4.
		if n, err := readNumber(ctx, plainSigns(text), separator); err == nil && (!marked || !strings.Contains(text, "/") || n.String() == text) {
			return n
		}
	}
	if marked && strings.HasPrefix(text, `"`) {
		if unquoted, err := strconv.Unquote(text); err == nil {
			return unquoted
		}
	}
	return text
}

// ReadCSV reads every row of a table. It tells warn if the separator is in doubt.
func ReadCSV(ctx context.Context, text string, warn func(string)) ([][]interp.Value, error) {
	records, separator, err := readTable(ctx, text, warn)
	rows := make([][]interp.Value, len(records))
	for i, r := range records {
		if slices.Equal(r.cells, []string{mark}) {
			continue
		}
		for _, cell := range r.cells {
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			rows[i] = append(rows[i], readCell(ctx, cell, separator))
		}
	}
	return rows, errors.Join(err, ctx.Err())
}
