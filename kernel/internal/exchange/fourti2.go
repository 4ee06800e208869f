package exchange

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// export4ti2 writes a matrix file: the numbers of rows and columns, then the rows.
func export4ti2(ctx context.Context, v interp.Value) (string, error) {
	rows, err := integerRows(ctx, v)
	if err != nil {
		return "", err
	}
	lines := []string{fmt.Sprintf("%d %d", len(rows), len(rows[0]))}
	for _, row := range rows {
		lines = append(lines, strings.Join(row, " "))
	}
	return strings.Join(lines, "\n") + "\n", nil
}

func integerRows(ctx context.Context, v interp.Value) ([][]string, error) {
	switch v := v.(type) {
	case *semigroup.Numerical:
		return [][]string{texts(v.Generators())}, nil
	case *affine.Semigroup:
		if len(v.Torsion()) > 0 {
			return nil, errors.New("a matrix of 4ti2 has no torsion; export relations(S), and give it to 4ti2 as a .lat file")
		}
		return vectorTexts(v.Matrix()), nil
	case interp.Sequence:
		values, _, err := grid(ctx, v)
		rows := make([][]string, len(values))
		for i, row := range values {
			for _, entry := range row {
				n, ok := entry.(interp.Number)
				if !ok || !n.IsInt() {
					return nil, interp.Errorf(interp.TypeError, "a matrix of 4ti2 holds integers, not %s", render.Describe(entry))
				}
				rows[i] = append(rows[i], n.String())
			}
		}
		return rows, err
	}
	return nil, interp.Errorf(interp.TypeError, "cannot export %s to 4ti2; expected a matrix, a vector or a semigroup", render.Describe(v))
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
