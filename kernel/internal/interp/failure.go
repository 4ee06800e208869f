package interp

import (
	"cmp"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// message compiles the message of an error, which is the fallback if e is nil.
func (c *compiler) message(e syntax.Expr, fallback string) expr {
	if e == nil {
		return constant(fallback)
	}
	return c.expr(e)
}

func (f *frame) fail(kind string, message Value, span syntax.Span) error {
	text, err := f.Text(message)
	return f.locate(cmp.Or(err, Errorf(kind, "%s", text)), span)
}

func (c *compiler) assert(s *syntax.Assert) stmt {
	condition, message := c.test(s.Condition), c.message(s.Message, "this does not hold")
	run := func(f *frame) (Value, error) {
		if holds, err := condition(f); holds || err != nil {
			return nil, err
		}
		v, err := message(f)
		if err != nil {
			return nil, err
		}
		return nil, f.fail(AssertionError, v, s.Condition.Where())
	}
	if pair, ok := s.Condition.(*syntax.Sequence); ok && pair.Bracket == "(" && len(pair.Items) > 1 {
		run = c.advising(pair.Span, run, "a tuple is always true; write assert condition, message without the brackets")
	}
	return func(f *frame) (flow, error) {
		_, err := run(f)
		return onward, err
	}
}

func (c *compiler) raise(s *syntax.Raise) stmt {
	value := c.message(s.Value, "the program raised this error")
	return func(f *frame) (flow, error) {
		v, err := value(f)
		if err != nil {
			return onward, err
		}
		if s.Kind == "" && s.Value == nil {
			v = f.handling
		}
		if caught, ok := v.(*Error); ok && s.Kind == "" {
			return onward, &Error{caught.Kind, caught.Message, slices.Clone(caught.Places)}
		}
		return onward, f.fail(cmp.Or(s.Kind, syntax.ErrorKinds[0]), v, s.Span)
	}
}

// catchable returns err if the program may go on after it: not after an interrupt, the end of the memory, or a fault of ours.
func (f *frame) catchable(err error) *Error {
	e, ok := errors.AsType[*Error](err)
	if !ok || f.Err() != nil || !slices.Contains(syntax.ErrorKinds, e.Kind) {
		return nil
	}
	return e
}

func (c *compiler) try(s *syntax.Try) stmt {
	body, otherwise, finally := c.block(s.Body), c.block(s.Else), c.block(s.Finally)
	handlers := make([]func(*frame, *Error) (flow, error), len(s.Handlers))
	for i, h := range s.Handlers {
		handlers[i] = c.handler(h)
	}
	return func(f *frame) (flow, error) {
		jump, err := body(f)
		if err == nil && jump == onward {
			jump, err = otherwise(f)
		} else if e := f.catchable(err); e != nil {
			if i := slices.IndexFunc(s.Handlers, func(h syntax.Handler) bool {
				return slices.Contains(h.Kinds, e.Kind) || slices.Contains(h.Kinds, syntax.ErrorKinds[0])
			}); i >= 0 {
				f.result = nil
				jump, err = handlers[i](f, e)
			}
		}
		if err != nil && f.catchable(err) == nil {
			return onward, err
		}
		if last, failure := finally(f); last != onward || failure != nil {
			if last != returning {
				f.result = nil
			}
			return last, failure
		}
		return jump, err
	}
}

func (c *compiler) handler(h syntax.Handler) func(*frame, *Error) (flow, error) {
	var name *variable
	if h.Name != nil {
		name = c.variable(h.Name)
	}
	body := c.block(h.Body)
	return func(f *frame, e *Error) (flow, error) {
		if name != nil {
			name.set(f, e)
		}
		outer := f.handling
		defer func() { f.handling = outer }()
		f.handling = e
		return body(f)
	}
}
