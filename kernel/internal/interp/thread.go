package interp

import (
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A Library supplies the built-ins, and the operations on its own values.
type Library interface {
	// Lookup returns the built-in of that name.
	Lookup(name string) (Value, bool)
	// Names lists the built-ins.
	Names() []string
	// Operate applies an operator, or returns nil if it has no meaning for the
	// operands. Beside the usual ones there are "⟨⟩" for angle brackets, "[]" for
	// an index, "?" for help, "text" for the printed form, and "ring" for the ring
	// statement, whose operands are the field, the list of names, whether it is a
	// series ring, and the order or None.
	Operate(t *Thread, op string, operands ...Value) (Value, error)
	// Walker returns the walk over the entries of v, or nil if it has none.
	Walker(t *Thread, v Value) Walk
	// Key returns a simpler value that all values equal to v share.
	Key(t *Thread, v Value) (Value, error)
	// Describe names the kind of a value, with its article: "an ideal".
	Describe(v Value) string
	// Missed hears that "in" did not find an item in a list, and may warn that more was meant.
	Missed(t *Thread, item Value, list Sequence)
	// Lister names a call that lists what v holds, or returns "".
	Lister(v Value) string
	// Suggest says what an unknown name may stand for, or returns "".
	Suggest(t *Thread, name string) string
}

// Globals are the names of a session, which last from cell to cell.
type Globals struct {
	Values map[string]Value
	// Variables are the names of the current ring's variables.
	Variables []string

	caveats map[string][]string // of the values that are not proved
}

// Get returns the value of a name, or nil.
func (g *Globals) Get(name string) Value { return g.Values[name] }

// Names lists the names that have a value, sorted.
func (g *Globals) Names() []string { return slices.Sorted(maps.Keys(g.Values)) }

// A Thread runs one cell. As a context it carries the cell's cancellation.
type Thread struct {
	context.Context
	Library        Library
	Globals        *Globals
	Stdout, Stderr io.Writer
	// Show displays a value; result marks that of the cell's last expression.
	Show func(v Value, result bool) error

	calls, depth int
	factors      []Value // see pushFactors

	doubts doubts

	warningsMu sync.Mutex
	warnings   map[string]bool // those of the present top-level statement
}

// Warn writes one line to standard error, once for each top-level statement.
// Any goroutine may call it.
func (t *Thread) Warn(line string) {
	t.warningsMu.Lock()
	defer t.warningsMu.Unlock()
	if !t.warnings[line] {
		if t.warnings == nil {
			t.warnings = map[string]bool{}
		}
		t.warnings[line] = true
		_, _ = fmt.Fprintln(t.Stderr, line) // a lost warning must not cost the result
	}
}

// Names lists the session's names and the built-ins, sorted.
func (t *Thread) Names() []string {
	names := slices.AppendSeq(t.Library.Names(), maps.Keys(t.Globals.Values))
	slices.Sort(names)
	return slices.Compact(names)
}

// Run runs a cell, and shows the value of each top-level expression.
func (t *Thread) Run(source *syntax.Source) error {
	outer, statements := t.Context, 0
	t.Context = work.WithCaveats(outer, t.doubts.hear)
	defer func() { t.sayCaveats(outer, statements > 1) }()
	return t.run(source, func(v Value, last bool) error { return t.Show(v, last) }, func(statement syntax.Stmt) {
		statements++
		t.endStatement(func() int { line, _ := source.Position(statement.Where().Start); return line })
	})
}

// Include runs a file within a cell, and returns the value of its last
// statement instead of showing it.
func (t *Thread) Include(source *syntax.Source) (Value, error) {
	if err := t.enterCall(); err != nil {
		return nil, err
	}
	defer t.leaveCall()
	var result Value = None{}
	before, met := t.Caveats(), []string(nil)
	err := t.run(source, func(v Value, last bool) error {
		if last {
			result = v
			return nil
		}
		return t.Show(v, false)
	}, func(syntax.Stmt) { met = append(met, t.doubts.swap(before)...) })
	for _, caveat := range met {
		t.doubts.hear(caveat)
	}
	if err != nil {
		return nil, calledFrom{err}
	}
	return result, nil
}

// run calls done after each statement, even one that failed.
func (t *Thread) run(source *syntax.Source, show func(v Value, last bool) error, done func(syntax.Stmt)) error {
	top := &frame{Thread: t, source: source}
	program, err := syntax.Parse(t, source)
	if err != nil {
		return top.locate(err, syntax.Span{})
	}
	for i, statement := range program {
		t.warningsMu.Lock()
		t.warnings = nil
		t.warningsMu.Unlock()
		err := work.Guard(func() error {
			s, ok := statement.(*syntax.Show)
			if !ok || s.Quiet {
				_, err := top.execute(statement)
				return err
			}
			v, err := top.eval(s.Value)
			if _, none := v.(None); err != nil || none {
				return err
			}
			return show(v, i == len(program)-1)
		})
		t.markChanged()
		if done(statement); err != nil {
			return top.locate(err, statement.Where())
		}
	}
	return nil
}
