package interp

import (
	"fmt"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A flow says how a statement ended.
type flow uint8

const (
	onward flow = iota
	breaking
	continuing
	returning
)

// A stmt is a compiled statement.
type stmt func(*frame) (flow, error)

func (c *compiler) block(body []syntax.Stmt) stmt {
	return nested(c, func() func(*frame) (flow, error) {
		statements := make([]stmt, len(body))
		for i, s := range body {
			statements[i] = c.statement(s)
		}
		if len(statements) == 1 {
			return statements[0]
		}
		return func(f *frame) (flow, error) {
			for _, statement := range statements {
				if jump, err := statement(f); jump != onward || err != nil {
					return jump, err
				}
			}
			return onward, nil
		}
	})
}

func (c *compiler) statement(statement syntax.Stmt) stmt {
	switch s := statement.(type) {
	case *syntax.Show:
		value := c.expr(s.Value)
		return func(f *frame) (flow, error) {
			_, err := value(f)
			return onward, err
		}
	case *syntax.Assign:
		return c.assignment(s)
	case *syntax.If:
		return c.ifStatement(s)
	case *syntax.Loop:
		if s.Target == nil {
			return c.while(s)
		}
		return c.loop(s)
	case *syntax.Jump:
		return c.jump(s)
	case *syntax.Assert:
		return c.assert(s)
	case *syntax.Try:
		return c.try(s)
	case *syntax.Raise:
		return c.raise(s)
	case *syntax.Delete:
		return c.deletion(s)
	case *syntax.Ring:
		return func(f *frame) (flow, error) { return onward, f.locate(f.executeRing(s), s.Span) }
	}
	panic(fmt.Sprintf("unknown statement %T", statement))
}

func (c *compiler) jump(s *syntax.Jump) stmt {
	if s.Value == nil {
		jump := map[string]flow{"pass": onward, "break": breaking, "continue": continuing, "return": returning}[s.Keyword]
		return func(f *frame) (flow, error) {
			if jump == returning {
				f.result = nil
			}
			return jump, nil
		}
	}
	value := c.expr(s.Value)
	return func(f *frame) (_ flow, err error) {
		f.result, err = value(f)
		return returning, err
	}
}

func (c *compiler) ifStatement(s *syntax.If) stmt {
	type branch struct {
		condition test // nil for else
		body      stmt
	}
	branches := make([]branch, len(s.Conditions))
	for i, condition := range s.Conditions {
		if branches[i].body = c.block(s.Bodies[i]); condition != nil {
			branches[i].condition = c.test(condition)
		}
	}
	if len(branches) == 1 {
		condition, body := branches[0].condition, branches[0].body
		return func(f *frame) (flow, error) {
			if holds, err := condition(f); !holds {
				return onward, err
			}
			return body(f)
		}
	}
	return func(f *frame) (flow, error) {
		for _, b := range branches {
			if b.condition != nil {
				if holds, err := b.condition(f); err != nil {
					return onward, err
				} else if !holds {
					continue
				}
			}
			return b.body(f)
		}
		return onward, nil
	}
}

// afterLoop is how a loop ends whose body last ended by a jump.
func afterLoop(jump flow) flow {
	if jump == returning {
		return jump
	}
	return onward
}

// looping returns the compiler of the parts of a loop that repeat.
func (c *compiler) looping() *compiler { return &compiler{c.thread, c.scope, c.depth, true} }

func (c *compiler) while(s *syntax.Loop) stmt {
	c = c.looping()
	condition, body := c.test(s.Expr), c.block(s.Body)
	return func(f *frame) (flow, error) {
		for {
			if err := f.tick(); err != nil {
				return onward, f.locate(err, s.Span)
			}
			if holds, err := condition(f); !holds {
				return onward, err
			}
			if jump, err := body(f); jump == breaking || jump == returning || err != nil {
				return afterLoop(jump), err
			}
		}
	}
}

func (c *compiler) loop(s *syntax.Loop) stmt {
	target, entries, body := c.target(s.Target), c.expr(s.Expr), c.looping().block(s.Body)
	return func(f *frame) (jump flow, _ error) {
		v, err := entries(f)
		if err != nil {
			return onward, err
		}
		err = f.walk(v, s.Expr.Where(), func(v Value) (_ bool, err error) {
			if err = target(f, v); err == nil {
				jump, err = body(f)
			}
			return jump == onward || jump == continuing, err
		})
		return afterLoop(jump), f.locate(err, s.Span)
	}
}
