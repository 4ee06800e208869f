package exchange

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// matrix4ti2 writes the numbers of rows and columns, then the rows.
func matrix4ti2(rows [][]string, _ bool) string {
	lines := []string{fmt.Sprintf("%d %d", len(rows), len(rows[0]))}
	for _, row := range rows {
		lines = append(lines, strings.Join(row, " "))
	}
	return strings.Join(lines, "\n")
}

func define4ti2(e *Exporter, v interp.Value) string {
	list, ok := v.(interp.Sequence)
	if !ok {
		return e.Refuse(v)
	}
	values, _, err := grid(e.ctx, list)
	if err != nil {
		return e.Fail(err)
	}
	rows := make([][]string, len(values))
	for i, row := range values {
		for _, entry := range row {
			n, ok := entry.(interp.Number)
			if !ok || !n.IsInt() {
				return e.Fail(interp.Errorf(interp.TypeError, "a matrix of 4ti2 holds integers, not %s", render.Describe(entry)))
			}
			rows[i] = append(rows[i], n.String())
		}
	}
	return matrix4ti2(rows, false)
}

var (
	severalIntegers = lazy.Regexp(`^[+-]?\d+( +[+-]?\d+)+$`)
	thousands       = lazy.Regexp(`^[+-]?[1-9]\d{0,2}( \d{3})+$`)
)

// splitAtSpaces splits a table of tabs further, if spaces separate entries too.
// One such as 1 234 may be a single number, so it takes 4ti2's first line to settle that.
func splitAtSpaces(ctx context.Context, records []record) (_ []record, mixed bool) {
	split, doubtful := slices.Clone(records), false
	for i, r := range records {
		split[i].cells = strings.Fields(strings.Join(r.cells, " "))
		for _, cell := range r.cells {
			mixed = mixed || severalIntegers().MatchString(cell)
			doubtful = doubtful || cell == "" || thousands().MatchString(cell)
		}
	}
	if !mixed && (!doubtful || slices.Contains(records[0].cells, "")) {
		return records, false
	}
	if rows, _ := read4ti2(ctx, split); rows != nil || !doubtful {
		return split, true
	}
	return records, false
}

// read4ti2 reads lines of words whose first is "rows columns". It returns nil if the first is not.
func read4ti2(ctx context.Context, lines []record) ([][]interp.Number, error) {
	head := lines[0]
	if len(head.cells) != 2 {
		return nil, nil
	}
	height, err1 := strconv.ParseUint(head.cells[0], 10, 24)
	width, err2 := strconv.ParseUint(head.cells[1], 10, 24)
	if err1 != nil || err2 != nil {
		return nil, nil
	}
	var entries []interp.Number
	for _, line := range lines[1:] {
		row, err := line.numbers(ctx, ' ')
		if err != nil {
			return nil, err
		}
		entries = append(entries, row...)
	}
	if uint64(len(entries)) != height*width {
		return nil, fmt.Errorf("line %d announces a 4ti2 matrix of %d rows and %d columns, but %d entries follow; if that line is a row, separate the entries with commas",
			head.line, height, width, len(entries))
	}
	rows := make([][]interp.Number, height)
	for i := range rows {
		rows[i], entries = entries[:width], entries[width:]
	}
	return rows, nil
}
