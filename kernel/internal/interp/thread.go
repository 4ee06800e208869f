package interp

import (
	"context"
	"io"
	"slices"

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
	// an index, "?" for help, "text" for the printed form, "format" for a field of an f-string,
	// "beside" for a tuple of numbers in angle brackets beside a value, "()" for a value
	// that is called with a tuple and a dictionary of arguments, and "ring" for the ring
	// statement, whose operands are the field, the list of names, whether it is a
	// series ring, and the order or None.
	Operate(t *Thread, op string, operands ...Value) (Value, error)
	// Walker returns the walk over the entries of v, or nil if it has none.
	Walker(t *Thread, v Value) Walk
	// Key returns a simpler value that all values equal to v share.
	Key(t *Thread, v Value) (Value, error)
	// Describe names the kind of a value, with its article: "an ideal".
	Describe(v Value) string
	// InRing reports whether v belongs to a ring, as a polynomial or an ideal does.
	InRing(v Value) bool
	// Zero returns the zero that belongs with v, if adding to v takes time in proportion to its
	// size and that is large, and else nil.
	Zero(v Value) Value
	// Collect returns the value of a sum, given what its names hold, or nil if it has no quick way to that.
	Collect(t *Thread, s *syntax.WrittenSum, values []Value) Value
	// Notice hears of a use of its values that may not mean what was intended, and may warn.
	Notice(t *Thread, event Event, operands ...Value)
	// Reserves reports whether a built-in is called even where a variable that is no function has its name.
	Reserves(name string) bool
	// Lister names a call that lists what v holds, or returns "".
	Lister(v Value) string
	// Suggest says what an unknown name may stand for, or returns "".
	Suggest(t *Thread, name string) string
}

// A Thread runs one cell. As a context it carries the cell's cancellation.
type Thread struct {
	context.Context
	Library        Library
	Globals        *Globals
	Stdout, Stderr io.Writer
	// Show displays a value; result marks that of the cell's last expression.
	Show func(v Value, result bool) error

	calls, depth  int
	ticks         int      // see tick
	factors       []Value  // see factors.go
	arguments     []Value  // of the quick calls that are being made
	spare         []*frame // that calls have finished with
	handling      *Error   // in an except block
	texts         texts
	otherBrackets bool // a comparison has met a list beside a tuple

	doubts   doubts
	warnings warnings
}

// ticksPerPoll makes the polls of a loop cost little, and still come within microseconds of each other.
// Any step that may take long polls by itself.
const ticksPerPoll = 64

// tick is told of each turn of a loop and each call, and now and then polls the context.
func (t *Thread) tick() error {
	if t.ticks++; t.ticks%ticksPerPoll != 0 {
		return nil
	}
	return t.Err()
}

// pollFor is told before v is compared or hashed, and polls the context if that may take long.
func (t *Thread) pollFor(v Value) error {
	switch v := v.(type) {
	case Tuple, *List:
		return t.tick()
	case string:
		if len(v) < longText {
			return t.tick()
		}
	case Number:
		if _, ok := v.Int64(); ok {
			return t.tick()
		}
	}
	return t.Err()
}

// Names lists the session's names and the built-ins, sorted.
func (t *Thread) Names() []string {
	names := append(t.Library.Names(), t.Globals.Names()...)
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
	defer t.leaveCall()
	if err := t.enterCall(); err != nil {
		return nil, err
	}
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
	top := &frame{Thread: t, scope: &scope{source: source}}
	program, err := syntax.Parse(t, source)
	if err != nil {
		return top.locate(err, syntax.Span{})
	}
	for i, statement := range program {
		t.warnings.startStatement()
		err := work.Guard(func() error {
			if err := t.Err(); err != nil {
				return err
			}
			s, ok := statement.(*syntax.Show)
			if !ok || s.Quiet {
				_, err := top.compiler().statement(statement)(top)
				return err
			}
			v, err := top.compiler().whole(s.Value)(top)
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
