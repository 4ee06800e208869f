// Package general declares the built-ins for lists, numbers and output.
package general

import (
	"bufio"
	"fmt"
	"reflect"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var topic = &builtin.Topic{
	Rank: 10, Name: "general", Title: "Lists, numbers and output",
	Intro: "These work as in Python, on exact numbers.",
}

func init() {
	topic.Declare(builtin.Form{
		Call:    `print(*values, sep=" ", end="\n")`,
		Help:    `Writes the plain text of the values, never shortened, and strings without their quotes.`,
		Example: `print("half is", 1/2)`, Shows: "half is 1/2",
		Run: printValues,
	}, builtin.Form{
		Call:    `display(*values)`,
		Help:    `Shows each value as a formula, table or figure, from anywhere in a program.`,
		Example: "for n in range(2):\n    display(n / 3)", Shows: "0\n1/3",
		Run: func(c *builtin.Call, values []interp.Value) error {
			for _, v := range values {
				if err := c.Show(v, false); err != nil {
					return err
				}
			}
			return nil
		},
	}, builtin.Form{
		Call:    `str(value)`,
		Help:    `The plain text of a value, as a string.`,
		Example: `"n = " + str(2/4)`, Shows: `"n = 1/2"`,
		Quick:  quickOn(1, func(t *interp.Thread, n interp.Number, _ []interp.Value) (interp.Value, error) { return t.Text(n) }),
		Direct: onValue((*builtin.Call).Str),
		Run:    (*builtin.Call).Str,
	}, builtin.Form{
		Call:    `latex(value)`,
		Help:    `The LaTeX of a value, for math mode, as a string. Print it to copy it.`,
		Example: `print(latex(1/2))`, Shows: `\frac{1}{2}`,
		Run: render.LaTeX,
	}, builtin.Form{
		Call:    `table(rows, header=None, title=None, notes=None)`,
		Help:    `A table of the rows, each a list, a tuple or a single value. The header names the columns, and the notes are lines beneath.`,
		Example: `table([(n, n^2) for n in (3, 4)], header=["n", "square"])`, Shows: "n  square\n-  ------\n3       9\n4      16",
		Run: MakeTable,
	}, builtin.Form{
		Call:    `table(dictionary, header=None, title=None, notes=None)`,
		Help:    `A table with a row for each key and its value.`,
		Example: `table(tally([3, 1, 3]), header=["entry", "count"])`, Shows: "entry  count\n-----  -----\n    1      1\n    3      2",
		When: func(c *builtin.Call) bool {
			return len(c.Args.Positional) > 0 && reflect.TypeOf(c.Args.Positional[0]) == reflect.TypeFor[*interp.Dict]()
		},
		Run: func(c *builtin.Call, d *interp.Dict, header []interp.Value, title *string, notes []interp.Value) (*render.Table, error) {
			rows, err := d.List(c.Thread, pair)
			if err != nil {
				return nil, err
			}
			return MakeTable(c, rows, header, title, notes)
		},
	}, builtin.Form{
		Call:    `time(expression)`,
		Help:    `The value of the expression; the time that it took is written to standard error. An ideal or a semigroup remembers its results, so a second run is quick.`,
		Example: `time(2^10)`, Shows: "1024",
		Lazy: true,
		Run: func(c *builtin.Call, expression *interp.Thunk) (interp.Value, error) {
			start := time.Now()
			v, err := expression.Eval()
			if err == nil {
				_, err = fmt.Fprintf(c.Stderr, "time: %.3f s\n", time.Since(start).Seconds())
			}
			return v, err
		},
	})
	builtin.Accept("an expression written out in the call", func(*builtin.Call, interp.Value) (*interp.Thunk, error) { return nil, builtin.ErrKind })
}

func printValues(c *builtin.Call, values []interp.Value, sep, end string) error {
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

// MakeTable is the run of table.
func MakeTable(c *builtin.Call, rows interp.Sequence, header []interp.Value, title *string, notes []interp.Value) (*render.Table, error) {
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
