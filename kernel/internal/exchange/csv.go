package exchange

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// CSV writes a table's header and rows for a spreadsheet.
func CSV(ctx context.Context, t *render.Table) ([]byte, error) {
	var b bytes.Buffer
	w := csv.NewWriter(&b)
	rows := t.Rows
	if len(t.Header) > 0 {
		rows = append([][]any{t.Header}, rows...)
	}
	for _, row := range rows {
		cells := make([]string, len(row))
		for j, v := range row {
			text, err := render.CellText(ctx, v)
			if err != nil {
				return nil, err
			}
			if cells[j] = text; wouldChange(v, text) {
				cells[j] = "'" + text
			}
		}
		if err := w.Write(cells); err != nil {
			return nil, err
		}
	}
	w.Flush()
	// Without the mark, Excel reads the file in the local code page.
	if bytes.ContainsFunc(b.Bytes(), func(c rune) bool { return c > unicode.MaxASCII }) {
		return append([]byte("\ufeff"), b.Bytes()...), w.Error()
	}
	return b.Bytes(), w.Error()
}

// wouldChange reports whether a spreadsheet would run a cell as a formula, or
// take it for a date or a rounded number. An apostrophe keeps such a cell text.
func wouldChange(v any, text string) bool {
	const exactDigits = 15
	digits := strings.TrimPrefix(text, "-")
	if _, words := v.(string); !words && digits != "" && len(digits) <= exactDigits && strings.Trim(digits, "0123456789") == "" {
		return false
	}
	trimmed := strings.TrimLeftFunc(text, unicode.IsSpace)
	return trimmed != "" && (strings.ContainsRune("=+-@'", rune(trimmed[0])) || strings.Trim(trimmed, "0123456789/-.,:eE%() ") == "" && strings.ContainsAny(trimmed, "0123456789") && !strings.Contains(trimmed, ", "))
}

// ReadCSV reads every row of a table. Cells that [CSV] wrote from numbers come
// back as numbers, and the others as strings.
func ReadCSV(ctx context.Context, text string) ([][]interp.Value, error) {
	separator, text := findSeparator(text)
	if separator == ' ' || separator == '|' {
		separator = ','
	}
	records, err := readRecords(ctx, text, separator)
	rows := make([][]interp.Value, len(records))
	for i, r := range records {
		for _, cell := range r.cells {
			var v interp.Value = strings.TrimPrefix(cell, "'")
			if n, err := readNumber(ctx, plainSigns(cell), separator); err == nil {
				v = n
			}
			rows[i] = append(rows[i], v)
		}
	}
	return rows, errors.Join(err, ctx.Err())
}
