package interp

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// The kinds of error.
const (
	SyntaxError       = "SyntaxError"
	NameError         = "NameError"
	TypeError         = "TypeError"
	ValueError        = "ValueError"
	IndexError        = "IndexError"
	KeyError          = "KeyError"
	ZeroDivisionError = "ZeroDivisionError"
	AssertionError    = "AssertionError"
	RecursionError    = "RecursionError"
	LimitError        = "LimitError"
	FileError         = "FileError"
	Interrupted       = "Interrupted"
	InternalError     = "InternalError"
)

// An Error is a failure of a program.
type Error struct {
	Kind, Message string
	// Places holds where it happened, and then the calls that led there.
	Places []Place
}

// A Place is a span in its source.
type Place struct {
	Source *syntax.Source
	syntax.Span
}

// Errorf returns an error of the given kind; the evaluator adds the place.
func Errorf(kind, format string, args ...any) error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string { return e.Message }

// Report writes the error for the user, with the place underlined.
func (e *Error) Report() string {
	if len(e.Places) == 0 {
		return e.Kind + ": " + e.Message
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s at %s: %s\n%s", e.Kind, e.Places[0], e.Message, e.Places[0].underline())
	const shown = 3 // the innermost calls, beside the outermost
	for i, place := range e.Places[1:] {
		switch left := len(e.Places) - 2 - i; {
		case left == 0 || i < shown && place != e.Places[i]:
			fmt.Fprintf(&b, "\ncalled from %s\n%s", place, place.underline())
		case i == shown:
			fmt.Fprintf(&b, "\nthrough %d more calls", left)
		}
	}
	return b.String()
}

func (p Place) underline() string { return p.Source.Underline(p.Span) }

func (p Place) String() string {
	line, column := p.Source.Position(p.Start)
	if p.Source.Name == "" {
		return fmt.Sprintf("line %d, column %d", line, column)
	}
	return fmt.Sprintf("line %d, column %d of %s", line, column, p.Source.Name)
}

// calledFrom marks an error that leaves a function, so that the call is added to its places.
type calledFrom struct{ error }

func (c calledFrom) Unwrap() error { return c.error }

// locate turns err into an [*Error], placed at span unless it has a place.
func (f *frame) locate(err error, span syntax.Span) error {
	if err == nil {
		return nil
	}
	var e *Error
	if !errors.As(err, &e) {
		var syntaxError *syntax.Error
		if errors.As(err, &syntaxError) {
			span = syntaxError.Span
		}
		e = Classify(f, err)
	}
	if len(e.Places) == 0 || errors.As(err, new(calledFrom)) {
		e.Places = append(e.Places, Place{f.scope.source, span})
	}
	return e
}

// Classify gives an error of the algebra or of the system its kind.
func Classify(ctx context.Context, err error) *Error {
	if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		if err = context.Cause(ctx); !errors.As(err, new(*work.LimitError)) {
			return &Error{Kind: Interrupted, Message: "the computation was stopped; all variables are kept"}
		}
	}
	e := &Error{Kind: ValueError, Message: err.Error()}
	switch {
	case errors.As(err, new(*syntax.Error)):
		e.Kind = SyntaxError
	case errors.As(err, new(*work.LimitError)):
		e.Kind = LimitError
	case errors.As(err, new(*work.PanicError)):
		e.Kind, e.Message = InternalError, e.Message+"; this is a fault in gbkernel, and all variables are kept"
	case errors.As(err, new(*fs.PathError)):
		e.Kind = FileError
	case errors.Is(err, field.ErrDivisionByZero):
		e.Kind = ZeroDivisionError
	case errors.As(err, new(*poly.MixedRingsError)):
		e.Message += ", as in convert(f, I), or let use(I) bind the variables of I's ring"
	}
	return e
}
