// Package evaluator runs cells. It knows no transport, and is given its files, so it also builds for a browser.
package evaluator

import (
	"context"
	"errors"
	"io"

	"github.com/gbkernel/gbkernel/internal/memory"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
	_ "github.com/gbkernel/gbkernel/kernel/internal/topic" // the built-ins
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// A Session evaluates cells one after another, and keeps their variables and
// the current ring. Its methods must not be called concurrently.
type Session struct {
	library *builtin.Library
	globals interp.Globals
}

// NewSession returns a session with no variables, whose cells read and write the given files.
func NewSession(files filesystem.FS) *Session {
	return &Session{library: builtin.NewLibrary(files)}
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
		return newError(&interp.Error{Kind: interp.FileError, Message: "cannot read " + name + ": " + err.Error()})
	}
	return s.evaluate(ctx, &syntax.Source{Name: name, Text: text}, out)
}

// Record runs a cell as a notebook does, and collects what it shows. It returns nil on success.
func (s *Session) Record(ctx context.Context, code string, out *transcript.Transcript, progress func(string)) *transcript.Failure {
	err := s.Evaluate(ctx, code, Output{
		Stdout:   out.Stdout(),
		Stderr:   out.Stderr(),
		Display:  func(d Display) error { return out.Display(ctx, d.Result, d.Bundle) },
		Progress: progress,
	})
	if e, failed := errors.AsType[*Error](err); failed {
		return &transcript.Failure{Kind: e.Kind, Message: e.Message, Report: e.Report}
	}
	return nil
}

func (s *Session) evaluate(ctx context.Context, source *syntax.Source, out Output) error {
	ctx, release := memory.Guard(ctx)
	defer release()
	t := &interp.Thread{Library: s.library, Globals: &s.globals, Stdout: orDiscard(out.Stdout), Stderr: orDiscard(out.Stderr)}
	t.Context = work.WithProgress(ctx, out.Progress)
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
	return newError(failure)
}

func orDiscard(w io.Writer) io.Writer {
	if w == nil {
		return io.Discard
	}
	return w
}
