// Package kernel runs the cell language: [Serve] as a Jupyter kernel, and [Session] within any program.
package kernel

import (
	"context"
	"errors"
	"io"

	"github.com/gbkernel/gbkernel/internal/memory"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
	_ "github.com/gbkernel/gbkernel/kernel/internal/topic" // the built-ins
)

// A Session evaluates cells one after another, and keeps their variables and
// the current ring. Its methods must not be called concurrently.
type Session struct {
	library *builtin.Library
	globals interp.Globals
}

// NewSession returns a session with no variables.
func NewSession() *Session {
	return &Session{library: builtin.NewLibrary(filesystem.Disk{}), globals: interp.Globals{Values: map[string]interp.Value{}}}
}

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
	return ctx, func() { stop(); cancel() }
}

// An Error is the failure of a cell. What was assigned before it stays.
type Error struct {
	Kind         string // such as "SyntaxError", "LimitError" or "Interrupted"
	Message      string
	Line, Column int // counted from 1, in code points; 0 if the error has no place

	report string
}

// Error is the whole report, with the place underlined.
func (e *Error) Error() string {
	if e.report == "" {
		return e.Kind + ": " + e.Message
	}
	return e.report
}

// Evaluate runs a cell. Its error is an [*Error]. Cancelling the context
// interrupts the cell, and so does passing the memory limit.
func (s *Session) Evaluate(ctx context.Context, code string, out Output) error {
	return s.evaluate(ctx, &syntax.Source{Text: code}, out)
}

// EvaluateFile runs the contents of a file as a cell, and names the file in
// errors. The text may be in UTF-8, UTF-16 or Windows-1252.
func (s *Session) EvaluateFile(ctx context.Context, name string, data []byte, out Output) error {
	text, err := textfile.Decode(data)
	if err != nil {
		return &Error{Kind: interp.FileError, Message: "cannot read " + name + ": " + err.Error()}
	}
	return s.evaluate(ctx, &syntax.Source{Name: name, Text: text}, out)
}

func (s *Session) evaluate(ctx context.Context, source *syntax.Source, out Output) error {
	ctx, release := memory.Guard(ctx)
	defer release()
	t := &interp.Thread{Library: s.library, Globals: &s.globals, Stdout: orDiscard(out.Stdout), Stderr: orDiscard(out.Stderr)}
	t.Context = work.WithCaveats(work.WithProgress(ctx, out.Progress), t.Warn)
	t.Show = func(v interp.Value, result bool) error {
		if out.Display == nil {
			return nil
		}
		return out.Display(Display{result, v, ctx})
	}
	err := work.Guard(func() error { return t.Run(source) })
	if err == nil {
		return nil
	}
	var failure *interp.Error
	if !errors.As(err, &failure) {
		failure = interp.Classify(ctx, err)
	}
	if failure.Kind == interp.LimitError {
		s.library.Forget() // so that freeing a variable frees its memory
	}
	e := &Error{Kind: failure.Kind, Message: failure.Message, report: failure.Report()}
	if len(failure.Places) > 0 {
		e.Line, e.Column = failure.Places[0].Source.Position(failure.Places[0].Start)
	}
	return e
}

func orDiscard(w io.Writer) io.Writer {
	if w == nil {
		return io.Discard
	}
	return w
}
