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

// Explain runs the textbook algorithm of a call, and shows its steps.
func Explain(outer *Call, thunk *interp.Thunk) (interp.Value, error) {
	result, tables, err := traced(outer, thunk, false)
	// The steps before a failure or an interrupt are still worth seeing, where they can be shown.
	for _, table := range tables {
		if showErr := outer.Show(table.finish(), false); err == nil {
			err = showErr
		}
	}
	return result, err
}

// CountSteps is the number of rows that [Explain] would show if it never stopped.
func CountSteps(outer *Call, thunk *interp.Thunk) (count int, err error) {
	_, tables, err := traced(outer, thunk, true)
	for _, table := range tables {
		count += len(table.Rows) + table.dropped
	}
	return count, err
}

// traced runs the textbook algorithm of a call.
func traced(outer *Call, thunk *interp.Thunk, counting bool) (interp.Value, []*StepTable, error) {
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
		return nil, nil, interp.Errorf(interp.TypeError, "%s expects a call of one of %s, as in %[1]s(groebner(I))", outer.Name, strings.Join(explained(), ", "))
	}
	c := newCall(outer.Thread, f.name, args)
	c.counting = counting
	form, values, err := f.choose(c)
	if err != nil {
		return nil, nil, err
	}
	if form.Explain == nil {
		return nil, nil, interp.Errorf(interp.TypeError, "%s has no steps to show for these arguments; see help(%[1]s)", f.name)
	}
	result, err := c.perform(form, form.Explain, values)
	return result, c.tables, err
}

func (f *function) isExplained() bool {
	return slices.ContainsFunc(f.forms(), func(form *Declared) bool { return form.Explain != nil })
}

func explained() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(functions)), func(name string) bool { return !functions[name].isExplained() })
}

// A StepTable collects the steps of an algorithm. explain displays it.
type StepTable struct {
	render.Table
	call    *Call
	dropped int
}

// Steps starts a table of steps. The title and all cells are as in [Call.Cell].
func (c *Call) Steps(title any, header ...any) *StepTable {
	t := &StepTable{Table: render.Table{Title: c.Cell(title), Header: c.Cells(header)}, call: c}
	c.tables = append(c.tables, t)
	return t
}

// IsCounting reports whether the steps are only counted, so that a full table is no reason to stop.
func (c *Call) IsCounting() bool { return c.counting }

// LastSteps returns the table that the call started last, or nil.
func (c *Call) LastSteps() *StepTable {
	if len(c.tables) == 0 {
		return nil
	}
	return c.tables[len(c.tables)-1]
}

// Keep drops all rows but the first n, and leaves it to the caller to say so.
func (t *StepTable) Keep(n int) { t.Rows, t.dropped = t.Rows[:n], 0 }

// Full reports whether further rows are only counted, so that costly cells can be spared.
func (t *StepTable) Full() bool { return len(t.Rows) >= maxSteps }

// Add appends a row.
func (t *StepTable) Add(cells ...any) {
	if t.Full() {
		t.dropped++
	} else {
		t.Rows = append(t.Rows, t.call.Cells(cells))
	}
}

// Note appends a line of words and values beneath the table.
func (t *StepTable) Note(parts ...any) { t.Notes = append(t.Notes, t.call.Cell(render.Phrase(parts))) }

func (t *StepTable) finish() *render.Table {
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

// Cell makes a table's cell from words, a [render.Phrase], a [render.Formula],
// nil for an empty cell, or anything that a built-in could return.
func (c *Call) Cell(v any) any {
	switch v := v.(type) {
	case nil:
		return nil
	case render.Phrase:
		return render.Phrase(c.Cells(v))
	case render.Formula:
		return render.Formula(c.Cells(v))
	}
	value, err := c.ToValue(v)
	if err != nil {
		return "…" // too large to hold, or interrupted
	}
	return value
}

// Cells applies [Call.Cell] to each value.
func (c *Call) Cells(values []any) []any {
	cells := make([]any, len(values))
	for i, v := range values {
		cells[i] = c.Cell(v)
	}
	return cells
}
