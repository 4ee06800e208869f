// Package exchange writes values for other computer algebra systems, and reads
// their input files. [Register] gives a new kind of value its export.
package exchange

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// An Ideal is one of a polynomial or of a power series ring.
type Ideal interface {
	Ring() *poly.Ring
	Generators() []*poly.Poly
}

// Export returns a program, or an input file, that defines v in the named system.
func Export(ctx context.Context, v interp.Value, system string) (string, error) {
	d, ok := dialects[system]
	if !ok {
		return "", fmt.Errorf("there is no export to %q", system)
	}
	e := &Exporter{ctx: ctx, system: system, dialect: d}
	definition := e.Define(v)
	if e.err != nil {
		return "", e.err
	}
	if definition == "" {
		return e.preamble, nil
	}
	return e.preamble + definition + "\n", nil
}

// An Exporter writes one value. It declares the ring of the first polynomial
// that it meets, ahead of all else. After an error its text has no meaning.
type Exporter struct {
	ctx    context.Context
	system string
	dialect
	from, to *poly.Ring // the value's ring, and the same with usable names
	weights  [][]int64  // the dialect's degrees, in this ring
	// generators has the new names of those generators of the field that need one.
	generators map[string]string
	preamble   string
	err        error
}

// Context is that of the export.
func (e *Exporter) Context() context.Context { return e.ctx }

// System is the name that export was given, such as "singular".
func (e *Exporter) System() string { return e.system }

// Comment returns a line that the system passes over, or nothing if it has no comments.
func (e *Exporter) Comment(text string) string {
	if e.comment == "" {
		return ""
	}
	return e.comment + " " + text + "\n"
}

// Fail ends the export with err, unless that is nil. It returns no text.
func (e *Exporter) Fail(err error) string {
	if e.err == nil {
		e.err = err
	}
	return ""
}

// Refuse fails because the system has no values of v's kind.
func (e *Exporter) Refuse(v interp.Value) string {
	return e.Fail(interp.Errorf(interp.TypeError, "cannot export %s to %s; expected %s", render.Describe(v), e.title, e.takes))
}

// Define returns the statements that give v its name in the system.
func (e *Exporter) Define(v interp.Value) string {
	if define, ok := definitions[reflect.TypeOf(v)]; ok {
		return define(e, v)
	}
	return e.define(e, v)
}

// defineInProgram serves the systems that have a language.
func defineInProgram(e *Exporter, v interp.Value) string {
	switch v := v.(type) {
	case *poly.Ring:
		e.enter(v)
		return ""
	case *poly.Poly:
		return fmt.Sprintf(e.polynomial, e.Entry(v))
	case Ideal:
		return e.defineIdeal(v.Ring(), v.Generators())
	case interp.Number:
		return fmt.Sprintf(e.number, e.Entry(v))
	case interp.Sequence:
		return e.defineList(v)
	}
	return e.Refuse(v)
}

func texts[T fmt.Stringer](values []T) []string {
	list := make([]string, len(values))
	for i, v := range values {
		list[i] = v.String()
	}
	return list
}

func vectorTexts(vectors []lattice.Vector) [][]string {
	rows := make([][]string, len(vectors))
	for i, v := range vectors {
		rows[i] = texts(v)
	}
	return rows
}

func (e *Exporter) defineIdeal(r *poly.Ring, generators []*poly.Poly) string {
	if len(generators) == 0 {
		generators = []*poly.Poly{r.Zero()}
	}
	entries := make([]string, len(generators))
	for i, f := range generators {
		entries[i] = e.Entry(f)
	}
	return fmt.Sprintf(e.ideal, strings.Join(entries, ",\n  "))
}

// defineList writes polynomials as an ideal, numbers as a vector, and rows as a matrix.
func (e *Exporter) defineList(list interp.Sequence) string {
	rows, flat, err := grid(e.ctx, list)
	if err != nil {
		return e.Fail(err)
	}
	e.enterRingOf(slices.Concat(rows...))
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, v := range row {
			cells[i] = append(cells[i], e.Entry(v))
		}
	}
	switch {
	case !flat:
		return e.matrix(cells, e.from != nil)
	case list.Len() == 0 && e.emptyVector != "":
		return e.emptyVector
	case list.Len() > 0 && e.from != nil:
		return fmt.Sprintf(e.ideal, strings.Join(cells[0], ",\n  "))
	}
	return fmt.Sprintf(e.vector, strings.Join(cells[0], ", "))
}

// grid returns the rows of a matrix, or a flat list as one row.
func grid(ctx context.Context, list interp.Sequence) (rows [][]interp.Value, flat bool, err error) {
	items, err := interp.Collect(ctx, list)
	if err != nil {
		return nil, false, err
	}
	for i, item := range items {
		row, ok := item.(interp.Sequence)
		if !ok && i == 0 {
			break
		}
		if !ok || i > 0 && row.Len() != len(rows[0]) {
			return nil, false, fmt.Errorf("the matrix is ragged: entry %d is no row as long as the first", i+1)
		}
		entries, err := interp.Collect(ctx, row)
		if err != nil {
			return nil, false, err
		}
		rows = append(rows, entries)
	}
	if rows == nil {
		return [][]interp.Value{items}, true, nil
	}
	return rows, false, nil
}
