package interp

import (
	"fmt"
	"strings"
	"sync"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// An Event is a use of the library's values that may not mean what was intended. See [Library.Notice].
type Event uint8

// The events, with their operands.
const (
	// Missed: "in" did not find the first in the second, a list or a tuple.
	Missed Event = iota
	// Multiplied: f(g) is the product of the first and the second. The third is the text of f.
	Multiplied
	// Chosen: the first, which is "and" or "or", chose between the other two.
	Chosen
	// Unequal: == has no meaning for the two, which are of different kinds.
	Unequal
	// Ordered: < or its like compared the two, of which one is no value of the library.
	Ordered
	// AddedTuples: the operand is a sum of two tuples that hold its values.
	AddedTuples
)

// warnings are those that a cell has given.
type warnings struct {
	place *Place // of the operator or the call that runs

	mu      sync.Mutex
	lines   map[string]bool // of the present top-level statement
	advised map[advice]bool
}

type advice struct {
	Place
	format string
}

func (w *warnings) startStatement() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.lines = nil
}

// Warn writes one line to standard error, once for each top-level statement.
// Any goroutine may call it.
func (t *Thread) Warn(line string) {
	w := &t.warnings
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.lines[line] {
		if w.lines == nil {
			w.lines = map[string]bool{}
		}
		w.lines[line] = true
		_, _ = fmt.Fprintln(t.Stderr, line) // a lost warning must not cost the result
	}
}

// Advise warns that the operator or the call that runs may not mean what was intended, once for each place in a cell.
func (t *Thread) Advise(format string, args ...any) {
	w := &t.warnings
	if w.place == nil || w.advised[advice{*w.place, format}] {
		return
	}
	if w.advised == nil {
		w.advised = map[advice]bool{}
	}
	w.advised[advice{*w.place, format}] = true
	_, _ = fmt.Fprintf(t.Stderr, "warning: %s (%s)\n", fmt.Sprintf(format, args...), w.place) // as in Warn
}

// advising returns code that warns of a span before it runs.
func (c *compiler) advising(span syntax.Span, code expr, format string, args ...any) expr {
	at := c.place(span)
	return func(f *frame) (Value, error) {
		f.warnings.place = at
		f.Advise(format, args...)
		return code(f)
	}
}

// File is the name of the file in which the running call stands, or "".
func (t *Thread) File() string {
	if t.warnings.place == nil {
		return ""
	}
	return t.warnings.place.Source.Name
}

// excerpt quotes a span on one short line.
func excerpt(source *syntax.Source, span syntax.Span) string {
	const most = 40
	text := source.Text[span.Start:min(span.End, span.Start+4*most)]
	if letters := []rune(strings.Join(strings.Fields(text), " ")); len(letters) > most {
		return string(letters[:most]) + "…"
	} else if strings.Contains(text, "\n") {
		return string(letters)
	}
	return text
}
