package exchange

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// ReadMatrix reads a 4ti2 matrix, or rows of exact numbers between commas,
// semicolons, tabs or spaces. It passes over titles, a header and a column of
// labels, and tells skipped about each.
func ReadMatrix(ctx context.Context, text string, skipped func(what string)) ([][]interp.Number, error) {
	// A comment has a space after its mark; #DIV/0! is a spreadsheet's error, and must be reported.
	text = regexp.MustCompile(`(?m)(^|[ \t])#+([ \t].*)?$`).ReplaceAllString(plainSigns(text), "")
	var records []record
	var err error
	separator, text, declared := declaredSeparator(text)
	if declared {
		records, err = readRecords(ctx, text, separator)
	} else {
		records, separator, err = readGuessing(ctx, text, guessSeparator(text))
	}
	if err != nil {
		return nil, err
	}
	var header record
	for len(records) > 0 && isHeading(records[0].cells) {
		header, records = records[0], records[1:]
		skipped(fmt.Sprintf("line %d, which holds no number", header.line))
	}
	if separator == '\t' && !declared {
		if split, mixed := splitAtSpaces(ctx, records); mixed {
			records, separator = split, ' '
		}
	}
	if separator != ' ' && len(records) > 0 && len(header.cells) > len(records[0].cells) {
		return nil, fmt.Errorf("line %d names %d columns, but line %d fills only %d; write 0 for zero", header.line, len(header.cells), records[0].line, len(records[0].cells))
	}
	if len(records) == 0 {
		return nil, errors.New("the file holds no row of numbers")
	}
	if separator == ' ' || separator == '\t' {
		// A table of two columns, saved with tabs, need not be 4ti2's.
		rows, err := read4ti2(ctx, records)
		if len(rows) > 0 && len(rows[0]) == 2 {
			skipped(fmt.Sprintf("line %d, taken as the numbers of rows and columns", records[0].line))
		}
		if rows != nil || err != nil && (separator == ' ' || len(records) > 1 && len(records[1].cells) != 2) {
			return rows, err
		}
	}
	if !slices.ContainsFunc(records, func(r record) bool { return len(r.cells) < 2 || !isHeading(r.cells[:1]) }) {
		if slices.ContainsFunc(records, func(r record) bool { return r.cells[0] != "" }) {
			skipped("the first column, which holds no number")
		}
		for i := range records {
			records[i].cells = records[i].cells[1:]
		}
	}
	rows := make([][]interp.Number, len(records))
	for i, r := range records {
		if rows[i], err = r.numbers(ctx, separator); err != nil {
			return nil, err
		}
		if len(rows[i]) != len(rows[0]) {
			return nil, fmt.Errorf("the matrix is ragged: line %d has %d entries, and line %d has %d", records[0].line, len(rows[0]), r.line, len(rows[i]))
		}
	}
	return rows, nil
}

// isHeading reports whether cells are words: none starts as a number does.
func isHeading(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool {
		cell = strings.TrimLeft(cell, "+-.('[= ")
		return cell != "" && unicode.IsDigit(rune(cell[0]))
	})
}

var patterns = sync.OnceValue(func() (p struct{ number, grouped, scientific *regexp.Regexp }) {
	p.number = regexp.MustCompile(`^'?([+-]?) ?(\d+)(?:([./,])(\d+))?$`)
	p.grouped = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}[.,]\d{3}$`)
	p.scientific = regexp.MustCompile(`^([+-]?\d+)(?:[.,](\d+))?[eE]([+-]?\d+)$`)
	return p
})

func (r record) numbers(ctx context.Context, separator rune) ([]interp.Number, error) {
	row := make([]interp.Number, len(r.cells))
	for j, cell := range r.cells {
		var err error
		if row[j], err = readNumber(ctx, cell, separator); err != nil {
			return nil, fmt.Errorf("line %d, entry %d: %w", r.line, j+1, err)
		}
	}
	return row, nil
}

// readNumber reads an integer, a fraction, or a decimal with a point or a comma.
func readNumber(ctx context.Context, cell string, separator rune) (n interp.Number, err error) {
	if parts := patterns().scientific.FindStringSubmatch(cell); parts != nil {
		// Only when its last digit is that of the units has it plainly lost none.
		if exponent, err := strconv.Atoi(parts[3]); err != nil || exponent != len(parts[2]) {
			return n, fmt.Errorf("%.30s is in scientific notation, and may have been rounded; save it with all its digits", cell)
		}
		cell = parts[1] + parts[2]
	}
	parts := patterns().number.FindStringSubmatch(cell)
	switch {
	case cell == "":
		return n, errors.New("the cell is empty; write 0 for zero")
	case parts == nil && strings.Trim(cell, "0123456789+-.,' ") == "":
		return n, fmt.Errorf("expected a number, with its sign first and no separator of thousands, found %.30q", cell)
	case parts == nil:
		return n, fmt.Errorf("expected a number, found %.30q", cell)
	case parts[3] == "," && separator == ' ':
		return n, fmt.Errorf("%.30s is ambiguous: its comma may separate entries, but the last row has none", cell)
	case patterns().grouped.MatchString(cell) && (parts[3] == "," || separator != ','):
		return n, fmt.Errorf("%s is ambiguous: it may be a decimal, or have a separator of thousands; write it without one, or as a fraction", cell)
	}
	digits, below := parts[2], parts[4]
	if parts[3] != "/" {
		digits, below = digits+parts[4], "1"+strings.Repeat("0", len(parts[4]))
	}
	numerator, err := bignum.Parse(ctx, digits)
	if err != nil {
		return n, err
	}
	denominator, err := bignum.Parse(ctx, below)
	if err != nil {
		return n, err
	}
	if denominator.Sign() == 0 {
		return n, field.ErrDivisionByZero
	}
	if parts[1] == "-" {
		numerator.Neg(numerator)
	}
	q, err := bignum.Fraction(ctx, numerator, denominator)
	if err != nil {
		return n, err
	}
	return interp.Rat(q), nil
}
