package interp

import (
	"fmt"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A flow says how a statement ended: by the keyword of a jump, or "" to go on.
type flow = string

func (f *frame) executeAll(body []syntax.Stmt) (flow, error) {
	f.depth++
	defer func() { f.depth-- }()
	for _, statement := range body {
		if jump, err := f.execute(statement); err != nil {
			return "", f.locate(err, statement.Where())
		} else if jump != "" {
			return jump, nil
		}
	}
	return "", nil
}

func (f *frame) execute(statement syntax.Stmt) (jump flow, err error) {
	if err := f.Err(); err != nil {
		return "", err
	}
	switch s := statement.(type) {
	case *syntax.Show:
		_, err = f.eval(s.Value)
	case *syntax.Assign:
		err = f.executeAssign(s)
	case *syntax.If:
		return f.executeIf(s)
	case *syntax.Loop:
		return f.executeLoop(s)
	case *syntax.Jump:
		if s.Value != nil {
			f.result, err = f.eval(s.Value)
		}
		if s.Keyword != "pass" {
			jump = s.Keyword
		}
	case *syntax.Assert:
		err = f.executeAssert(s)
	case *syntax.Ring:
		err = f.executeRing(s)
	default:
		panic(fmt.Sprintf("unknown statement %T", s))
	}
	return jump, err
}

func (f *frame) holds(condition syntax.Expr) (bool, error) {
	v, err := f.eval(condition)
	return err == nil && Truth(v), err
}

func (f *frame) executeIf(s *syntax.If) (flow, error) {
	for i, condition := range s.Conditions {
		if condition != nil {
			if holds, err := f.holds(condition); err != nil {
				return "", err
			} else if !holds {
				continue
			}
		}
		return f.executeAll(s.Bodies[i])
	}
	return "", nil
}

func (f *frame) executeLoop(s *syntax.Loop) (jump flow, err error) {
	body := func() (more bool, err error) {
		if jump, err = f.executeAll(s.Body); jump == "return" {
			return false, nil
		}
		more, jump = jump != "break", ""
		return more, err
	}
	if s.Target != nil {
		_, entries, err := f.evalWalk(s.Expr)
		if err == nil {
			err = f.forEach(s.Target, entries, body)
		}
		return jump, err
	}
	for more := true; more && err == nil; {
		if more, err = f.holds(s.Expr); more {
			more, err = body()
		}
	}
	return jump, err
}

func (f *frame) evalWalk(e syntax.Expr) (Value, Walk, error) {
	v, err := f.eval(e)
	if err != nil {
		return nil, nil, err
	}
	walk := f.Walker(v)
	if walk == nil {
		return nil, nil, f.locate(Errorf(TypeError, "expected a list, a tuple or a range, found %s%s", f.Library.Describe(v), f.listHint(v)), e.Where())
	}
	return v, walk, nil
}

func (f *frame) evalEntries(e syntax.Expr) (Sequence, error) {
	v, _, err := f.evalWalk(e)
	if err != nil {
		return nil, err
	}
	return f.Listed(v)
}

// forEach binds target to each entry in turn, for as long as body wants more.
func (f *frame) forEach(target syntax.Expr, entries Walk, body func() (more bool, err error)) error {
	return entries(func(v Value) (bool, error) {
		if err := f.assign(target, v); err != nil {
			return false, err
		}
		return body()
	})
}

// listHint says how to get a list from a value that is none.
func (t *Thread) listHint(v Value) string {
	if call := t.Library.Lister(v); call != "" {
		return "; " + call + " gives a list"
	}
	return ""
}

func (f *frame) executeAssert(s *syntax.Assert) error {
	if holds, err := f.holds(s.Condition); holds || err != nil {
		return err
	}
	message := "this does not hold"
	if s.Message != nil {
		v, err := f.eval(s.Message)
		if err != nil {
			return err
		}
		text, err := f.Library.Operate(f.Thread, "text", v)
		if err != nil {
			return err
		}
		message = fmt.Sprint(text)
	}
	return f.locate(Errorf(AssertionError, "%s", message), s.Condition.Where())
}
