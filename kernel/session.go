// Package kernel runs the cell language: [Serve] as a Jupyter kernel, and [Session] within any program.
package kernel

import (
	"context"
	"errors"
	"io"

	"github.com/gbkernel/gbkernel/kernel/internal/evaluator"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
)

// A Session evaluates cells one after another, and keeps their variables and
// the current ring. Its methods must not be called concurrently.
type Session struct{ cells *evaluator.Session }

// NewSession returns a session with no variables.
func NewSession() *Session { return &Session{evaluator.NewSession(filesystem.Disk{})} }

// evaluator also serves the zero Session.
func (s *Session) evaluator() *evaluator.Session {
	if s.cells == nil {
		*s = *NewSession()
	}
	return s.cells
}

// Output receives what a cell produces. Any field may be nil.
type Output struct {
	Stdout, Stderr io.Writer
	// Display takes each value that the cell shows, and should render it before it returns.
	Display func(Display) error
	// Progress takes the state of a long computation, often and from any goroutine.
	Progress func(status string)
}

func (o Output) inner() evaluator.Output {
	out := evaluator.Output{Stdout: o.Stdout, Stderr: o.Stderr, Progress: o.Progress}
	if o.Display != nil {
		out.Display = func(d evaluator.Display) error { return o.Display(Display{d.Result, d}) }
	}
	return out
}

// A Display is a value that a cell shows.
type Display struct {
	// Result marks the value of the cell's last expression.
	Result bool

	shown evaluator.Display
}

// WriteText writes the whole plain text of the value, with no final newline.
func (d Display) WriteText(ctx context.Context, w io.Writer) error {
	return d.shown.WriteText(ctx, w)
}

// Bundle returns the value by MIME type, always with text/plain. A huge value is shortened.
func (d Display) Bundle(ctx context.Context) (map[string]string, error) {
	return d.shown.Bundle(ctx)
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

func exported(err error) error {
	if e, ok := errors.AsType[*evaluator.Error](err); ok {
		return &Error{e.Kind, e.Message, e.Line, e.Column, e.Report}
	}
	return err
}

// Evaluate runs a cell. Its error is an [*Error]. Cancelling the context
// interrupts the cell, and so does passing the memory limit.
func (s *Session) Evaluate(ctx context.Context, code string, out Output) error {
	return exported(s.evaluator().Evaluate(ctx, code, out.inner()))
}

// EvaluateFile runs the contents of a file as a cell, and names the file in
// errors. The text may be in UTF-8, UTF-16 or Windows-1252.
func (s *Session) EvaluateFile(ctx context.Context, name string, data []byte, out Output) error {
	return exported(s.evaluator().EvaluateFile(ctx, name, data, out.inner()))
}
