package builtin

import (
	"bufio"
	"fmt"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var general = &topic{10, "general", "Lists, numbers and output", "These work as in Python, on exact numbers."}

func init() {
	general.declare(builtin{
		call:    `print(*values, sep=" ", end="\n")`,
		help:    `Writes the plain text of the values, never shortened, and strings without their quotes.`,
		example: `print("half is", 1/2)`, shows: "half is 1/2",
		run: printValues,
	}, builtin{
		call:    `display(*values)`,
		help:    `Shows each value as a formula, table or figure, from anywhere in a program.`,
		example: "for n in range(2):\n    display(n / 3)", shows: "0\n1/3",
		run: func(c *call, values []interp.Value) error {
			for _, v := range values {
				if err := c.Show(v, false); err != nil {
					return err
				}
			}
			return nil
		},
	}, builtin{
		call:    `str(value)`,
		help:    `The plain text of a value, as a string.`,
		example: `"n = " + str(2/4)`, shows: `"n = 1/2"`,
		run: (*call).str,
	}, builtin{
		call:    `latex(value)`,
		help:    `The LaTeX of a value, for math mode, as a string. Print it to copy it.`,
		example: `print(latex(1/2))`, shows: `\frac{1}{2}`,
		run: render.LaTeX,
	}, builtin{
		call:    `table(rows, header=None, title=None, notes=None)`,
		help:    `A table of the rows, each a list, a tuple or a single value. The header names the columns, and the notes are lines beneath.`,
		example: `table([(n, n^2) for n in (3, 4)], header=["n", "square"])`, shows: "n  square\n-  ------\n3       9\n4      16",
		run: makeTable,
	}, builtin{
		call:    `time(expression)`,
		help:    `The value of the expression; the time that it took is written to standard error. An ideal or a semigroup remembers its results, so a second run is quick.`,
		example: `time(2^10)`, shows: "1024",
		lazy: true,
		run: func(c *call, expression *interp.Thunk) (interp.Value, error) {
			start := time.Now()
			v, err := expression.Eval()
			if err == nil {
				_, err = fmt.Fprintf(c.Stderr, "time: %.3f s\n", time.Since(start).Seconds())
			}
			return v, err
		},
	})
	accept("an expression written out in the call", func(*call, interp.Value) (*interp.Thunk, error) { return nil, errKind })
}

func (c *call) str(v interp.Value) (string, error) {
	if s, ok := v.(string); ok {
		return s, nil
	}
	return render.Text(c, v)
}

func printValues(c *call, values []interp.Value, sep, end string) error {
	// One write for a short line keeps it whole, and keeps a loop of prints quick.
	line := bufio.NewWriterSize(c.Stdout, 256)
	for i, v := range values {
		if i > 0 {
			_, _ = line.WriteString(sep) // Flush reports any error
		}
		if s, ok := v.(string); ok {
			_, _ = line.WriteString(s)
		} else if err := render.WriteText(c, line, v); err != nil {
			return err
		}
	}
	_, _ = line.WriteString(end)
	return line.Flush()
}

func makeTable(c *call, rows interp.Sequence, header []interp.Value, title *string, notes []interp.Value) (*render.Table, error) {
	entries, err := interp.Collect(c, rows)
	if err != nil {
		return nil, err
	}
	table := &render.Table{Header: header, Notes: notes}
	if table.Rows, err = work.Make[[]any](c, len(entries)); err != nil {
		return nil, err
	}
	if title != nil {
		table.Title = *title
	}
	for i, entry := range entries {
		if table.Rows[i] = entries[i : i+1 : i+1]; c.Err() != nil {
			return nil, c.Err()
		}
		if row, ok := entry.(interp.Sequence); ok {
			if table.Rows[i], err = interp.Collect(c, row); err != nil {
				return nil, err
			}
		}
		if len(header) > 0 && len(table.Rows[i]) > len(header) {
			return nil, fmt.Errorf("row %d has %d entries, but the header names only %s", i+1, len(table.Rows[i]), interp.Count(len(header), "column"))
		}
	}
	return table, nil
}
