package builtin

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// maxSteps is the number of rows at which a table of steps stops.
const maxSteps = 500

func init() {
	general.declare(builtin{
		call: `explain(call)`,
		help: `Runs the textbook algorithm of a call, displays its steps with the reason for each, and returns the call's value. ` +
			`A long table is folded, and stops at 500 rows. The functions marked † can be explained.`,
		example: "ring QQ[x, y] order lex\nexplain(divide(x*y, [x + 1]));", shows: "Division of x*y by f1 = x + 1",
		lazy: true,
		run:  explain,
	}, builtin{
		call:    `count_steps(call)`,
		help:    `The number of rows that explain would display for a call if it never stopped. Unlike a time, it is the same on every machine.`,
		example: "ring QQ[x, y] order lex\ncount_steps(divide(x*y, [x + 1]))", shows: "2",
		lazy: true,
		run:  countSteps,
	})
}

func explain(outer *call, thunk *interp.Thunk) (interp.Value, error) {
	result, tables, err := traced(outer, thunk)
	// The steps before a failure or an interrupt are still worth seeing, where they can be shown.
	for _, table := range tables {
		if showErr := outer.Show(table.finish(), false); err == nil {
			err = showErr
		}
	}
	return result, err
}

func countSteps(outer *call, thunk *interp.Thunk) (count int, err error) {
	_, tables, err := traced(outer, thunk)
	for _, table := range tables {
		count += len(table.Rows) + table.dropped
	}
	return count, err
}

// traced runs the textbook algorithm of a call.
func traced(outer *call, thunk *interp.Thunk) (interp.Value, []*stepTable, error) {
	callee, args, err := thunk.AsCall()
	if err != nil {
		return nil, nil, err
	}
	if callee == interp.Value("in") && functions["contains"] != nil {
		callee = functions["contains"]
		slices.Reverse(args.Positional)
	}
	f, ok := callee.(*function)
	if !ok || !f.isExplained() {
		return nil, nil, interp.Errorf(interp.TypeError, "%s expects a call of one of %s, as in %[1]s(groebner(I))", outer.name, strings.Join(explained(), ", "))
	}
	c := newCall(outer.Thread, f.name, args)
	form, values, err := f.choose(c)
	if err != nil {
		return nil, nil, err
	}
	if form.explain == nil {
		return nil, nil, interp.Errorf(interp.TypeError, "%s has no steps to show for these arguments; see help(%[1]s)", f.name)
	}
	result, err := c.invoke(form.explain, values)
	return result, c.tables, err
}

func (f *function) isExplained() bool {
	return slices.ContainsFunc(f.forms(), func(form *form) bool { return form.explain != nil })
}

func explained() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(functions)), func(name string) bool { return !functions[name].isExplained() })
}

// A stepTable collects the steps of an algorithm. explain displays it.
type stepTable struct {
	render.Table
	call    *call
	dropped int
}

// steps starts a table of steps. The title and all cells are as in [call.cell].
func (c *call) steps(title any, header ...any) *stepTable {
	t := &stepTable{Table: render.Table{Title: c.cell(title), Header: c.cells(header)}, call: c}
	c.tables = append(c.tables, t)
	return t
}

// full reports whether further rows are only counted, so that costly cells can be spared.
func (t *stepTable) full() bool { return len(t.Rows) >= maxSteps }

// add appends a row.
func (t *stepTable) add(cells ...any) {
	if t.full() {
		t.dropped++
	} else {
		t.Rows = append(t.Rows, t.call.cells(cells))
	}
}

// note appends a line of words and values beneath the table.
func (t *stepTable) note(parts ...any) { t.Notes = append(t.Notes, t.call.cell(render.Phrase(parts))) }

func (t *stepTable) finish() *render.Table {
	if t.dropped > 0 {
		t.Notes = slices.Insert(t.Notes, 0, any(fmt.Sprintf("The table stops at %d rows; the algorithm took %s more.", maxSteps, interp.Count(t.dropped, "step"))))
	}
	if len(t.Rows) == 0 {
		t.Header = nil
	}
	// A last column of remarks may have stayed empty.
	if last := len(t.Header) - 1; last > 0 && !slices.ContainsFunc(t.Rows, func(row []any) bool { return len(row) > last && row[last] != nil }) {
		t.Header = t.Header[:last]
		for i, row := range t.Rows {
			t.Rows[i] = row[:min(len(row), last)]
		}
	}
	return &t.Table
}

// cell makes a table's cell from words, a [render.Phrase], a [render.Formula],
// nil for an empty cell, or anything that a built-in could return.
func (c *call) cell(v any) any {
	switch v := v.(type) {
	case nil:
		return nil
	case render.Phrase:
		return render.Phrase(c.cells(v))
	case render.Formula:
		return render.Formula(c.cells(v))
	}
	value, err := c.value(v)
	if err != nil {
		return "…" // too large to hold, or interrupted
	}
	return value
}

func (c *call) cells(values []any) []any {
	cells := make([]any, len(values))
	for i, v := range values {
		cells[i] = c.cell(v)
	}
	return cells
}
