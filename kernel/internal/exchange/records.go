package exchange

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
)

// A record is a line of a table that is not empty.
type record struct {
	line  int
	cells []string
}

var quotedText = lazy.Regexp(`"[^"]*"`)

// declaredSeparator reads a first line "sep=;", and blanks it.
func declaredSeparator(text string) (separator rune, rest string, ok bool) {
	first, rest, _ := strings.Cut(text, "\n")
	if len(first) == 5 && strings.HasPrefix(first, "sep=") && strings.Contains(",;\t|: ", first[4:]) {
		return rune(first[4]), "\n" + rest, true
	}
	return 0, text, false
}

// guessSeparator reads it off the last line with a digit, or else off the last line.
func guessSeparator(text string) rune {
	const digits = "0123456789"
	unquoted := quotedText().ReplaceAllStringFunc(text, func(cell string) string {
		if strings.ContainsAny(cell, digits) {
			return "0"
		}
		return "a"
	})
	end := strings.LastIndexAny(unquoted, digits)
	if end < 0 {
		end = len(strings.TrimRight(unquoted, " \t\n"))
	}
	last, _, _ := strings.Cut(unquoted[strings.LastIndexByte(unquoted[:end], '\n')+1:], "\n")
	for _, separator := range ";\t,|" {
		if strings.ContainsRune(strings.TrimSpace(last), separator) {
			return separator
		}
	}
	return ' '
}

// readGuessing splits at the guessed separator, or at commas if more of the
// cells are then numbers: a semicolon or a tab may stand inside a cell.
func readGuessing(ctx context.Context, text string, guess rune) ([]record, rune, error) {
	records, err := readRecords(ctx, text, guess)
	if err == nil && (guess == ';' || guess == '\t') && strings.Contains(text, ",") {
		if byCommas, err := readRecords(ctx, text, ','); err == nil && numericShare(byCommas) > numericShare(records) {
			return byCommas, ',', nil
		}
	}
	return records, guess, err
}

// readTable splits a CSV file, which this or any other program wrote.
func readTable(ctx context.Context, text string, warn func(string)) ([]record, rune, error) {
	if separator, rest, ok := declaredSeparator(text); ok {
		if saved, _, ok := readSaved(ctx, rest); ok && separator == ',' {
			return saved, ',', nil
		}
		records, err := readRecords(ctx, rest, separator)
		return records, separator, err
	}
	guess := guessSeparator(text)
	if guess == ' ' || guess == '|' {
		guess = ','
	}
	saved, bare, ok := readSaved(ctx, text)
	if !ok {
		return readGuessing(ctx, text, guess)
	}
	quotedAtComma := func(r record) bool { return len(r.cells) > 1 && slices.ContainsFunc(r.cells, needsQuotes) }
	if guess == ',' || !bare || slices.ContainsFunc(saved, quotedAtComma) {
		return saved, ',', nil
	}
	return chooseReading(ctx, text, saved, guess, warn)
}

// chooseReading decides for a file that the first release, which did not quote
// semicolons and tabs, could have written with commas.
func chooseReading(ctx context.Context, text string, saved []record, separator rune, warn func(string)) ([]record, rune, error) {
	other, err := readRecords(ctx, text, separator)
	if err != nil {
		return nil, 0, err
	}
	doubt := func(taken, left rune) {
		warn(fmt.Sprintf("the file was split at %q, though %q would fit too; a first line such as sep=; or sep=, settles it", taken, left))
	}
	gain := numericShare(other) - numericShare(saved)
	if gain < 0 || slices.ContainsFunc(other, isUnsplitData) {
		return saved, ',', nil
	}
	strayComma := func(cell string) bool { return strings.Contains(cell, ",") && !isNumeric(cell) }
	if gain == 0 || width(saved) > 1 && slices.ContainsFunc(other, func(r record) bool { return slices.ContainsFunc(r.cells, strayComma) }) {
		if width(other) > 1 {
			doubt(',', separator)
		}
		return saved, ',', nil
	}
	if width(saved) > 1 || width(saved) == 1 && slices.ContainsFunc(saved, func(r record) bool { return !strings.ContainsRune(r.cells[0], separator) }) {
		doubt(separator, ',')
	}
	return other, separator, nil
}

// isUnsplitData reports a line that the separator misses, and that is no title.
func isUnsplitData(r record) bool {
	return len(r.cells) == 1 && slices.ContainsFunc(strings.Split(r.cells[0], ","), isNumeric)
}

func isNumeric(cell string) bool { return patterns().number.MatchString(cell) }

func numericShare(records []record) float64 {
	numbers, cells := 0, 0
	for _, r := range records {
		for _, cell := range r.cells {
			if cells++; isNumeric(cell) {
				numbers++
			}
		}
	}
	return float64(numbers) / float64(max(cells, 1))
}

// width is the number of cells in every record, or 0 if they differ.
func width(records []record) int {
	if len(records) == 0 || slices.ContainsFunc(records, func(r record) bool { return len(r.cells) != len(records[0].cells) }) {
		return 0
	}
	return len(records[0].cells)
}

// readSaved splits a file that [CSV] could have written, in this release or an
// earlier one. There, spaces and empty cells are meant. bare reports a
// semicolon or a tab outside quotes.
func readSaved(ctx context.Context, text string) (records []record, bare, ok bool) {
	var row []string
	filled, widest := 0, 0 // the cells up to the last one that is written out
	for line := 1; text != ""; {
		cell, rest, quoted, ok := cutCell(text)
		if !ok || ctx.Err() != nil || quoted != needsQuotes(cell) && (!quoted || !mayBeQuoted(cell)) ||
			wouldChange(cell) && !isShortInteger(cell) && !strings.HasPrefix(cell, mark) {
			return nil, false, false
		}
		bare = bare || !quoted && strings.ContainsAny(cell, ";\t")
		if row = append(row, cell); quoted || cell != "" {
			filled = len(row)
		}
		if !strings.HasPrefix(rest, ",") || rest == "," {
			if filled > 0 {
				records, widest = append(records, record{line, row}), max(widest, filled)
			}
			row, filled, line = nil, 0, line+1
		}
		text = rest[min(1, len(rest)):]
	}
	// A column with nothing in it is a comma at the end of each line.
	for i, r := range records {
		records[i].cells = r.cells[:min(len(r.cells), widest)]
	}
	return records, bare, true
}

// cutCell returns the first cell, and the text from the comma or line end after it.
func cutCell(text string) (cell, rest string, quoted, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		end := strings.IndexAny(text, ",\n")
		if end < 0 {
			end = len(text)
		}
		return text[:end], text[end:], false, true
	}
	for rest = text; strings.HasPrefix(rest, `"`); {
		if _, rest, ok = strings.Cut(rest[1:], `"`); !ok {
			return "", "", true, false
		}
	}
	return strings.ReplaceAll(text[1:len(text)-len(rest)-1], `""`, `"`), rest, true, rest == "" || rest[0] == ',' || rest[0] == '\n'
}

// readRecords splits a file as people write them: it trims cells, and drops the empty ones that end a row.
func readRecords(ctx context.Context, text string, separator rune) (records []record, err error) {
	add := func(line int, cells []string) {
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) > 0 {
			records = append(records, record{line, cells})
		}
	}
	if separator == ' ' {
		for i, line := range strings.Split(text, "\n") {
			add(i+1, strings.Fields(strings.ReplaceAll(line, `"`, "")))
		}
		return records, nil
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for ctx.Err() == nil {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return records, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		add(line, cells)
	}
	return nil, ctx.Err()
}
