package evaluator

import (
	"context"
	"errors"
	"io"

	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// Output receives what a cell produces. Any field may be nil.
type Output struct {
	Stdout, Stderr io.Writer
	// Display takes each value that the cell shows, and should render it before it returns.
	Display func(Display) error
	// Progress takes the state of a long computation, often and from any goroutine.
	Progress func(status string)
}

// A Display is a value that a cell shows.
type Display struct {
	// Result marks the value of the cell's last expression.
	Result bool

	value interp.Value
	cell  context.Context // ends when the cell passes the memory limit
}

// WriteText writes the whole plain text of the value, with no final newline.
func (d Display) WriteText(ctx context.Context, w io.Writer) error {
	ctx, release := d.within(ctx)
	defer release()
	return render.WriteText(ctx, w, d.value)
}

// Bundle returns the value by MIME type, always with text/plain. A huge value is shortened.
func (d Display) Bundle(ctx context.Context) (map[string]string, error) {
	ctx, release := d.within(ctx)
	defer release()
	return render.Bundle(ctx, d.value)
}

// within returns a context that also ends at the cell's memory limit.
func (d Display) within(ctx context.Context) (_ context.Context, release func()) {
	if d.cell == nil {
		return ctx, func() {}
	}
	ctx, cancel := context.WithCancel(ctx)
	stop := context.AfterFunc(d.cell, func() {
		if errors.As(context.Cause(d.cell), new(*work.LimitError)) {
			cancel()
		}
	})
	return polled.Child(ctx), func() { stop(); cancel() }
}

// An Error is the failure of a cell.
type Error struct {
	Kind, Message string
	Line, Column  int    // counted from 1, in code points; 0 if the error has no place
	Report        string // all of the above, with the place underlined
}

func (e *Error) Error() string { return e.Report }

func newError(failure *interp.Error) *Error {
	e := &Error{Kind: failure.Kind, Message: failure.Message, Report: failure.Report()}
	if len(failure.Places) > 0 {
		e.Line, e.Column = failure.Places[0].Source.Position(failure.Places[0].Start)
	}
	return e
}
