package interp

import (
	"fmt"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A compiler turns the tree of one scope into closures. Their errors are placed.
type compiler struct {
	thread  *Thread
	scope   *scope
	depth   int  // of the present node, within its function
	repeats bool // the code may run many times
}

// An expr is a compiled expression.
type expr func(*frame) (Value, error)

func (f *frame) compiler() *compiler { return &compiler{thread: f.Thread, scope: f.scope} }

// within returns the compiler of an inner scope.
func (c *compiler) within(names, globals []string) *compiler {
	return &compiler{c.thread, &scope{c.scope.source, names, globals, c.scope}, c.depth, true}
}

func (c *compiler) place(span syntax.Span) *Place { return &Place{c.scope.source, span} }

// A function that returns a closure for a hot path is marked go:noinline, since Go inlines no
// call within a closure that it has copied.

// nested compiles a node one level further down. Deep ones tell [syntax.Pace] when they run.
func nested[T any](c *compiler, compile func() func(*frame) (T, error)) func(*frame) (T, error) {
	const shallow = 31
	c.depth++
	depth := c.depth
	syntax.Pace(depth-1, depth)
	code := compile()
	if c.depth--; depth < shallow {
		return code
	}
	return func(f *frame) (T, error) {
		syntax.Pace(depth-1, depth)
		return code(f)
	}
}

var constants = [...]Value{syntax.None: None{}, syntax.True: true, syntax.False: false, syntax.Infinity: Infinity{}}

func constant(v Value) expr { return func(*frame) (Value, error) { return v, nil } }

func (c *compiler) expr(e syntax.Expr) expr {
	return nested(c, func() func(*frame) (Value, error) { return c.node(e) })
}

func (c *compiler) node(e syntax.Expr) expr {
	switch e := e.(type) {
	case *syntax.Name:
		return c.variable(e).getter()
	case *syntax.Number:
		return constant(number(e.Value))
	case *syntax.String:
		return constant(e.Value)
	case *syntax.Keyword:
		return constant(constants[e.Value])
	case *syntax.Template:
		return c.template(e)
	case *syntax.Group:
		return c.expr(e.Inner)
	case *syntax.Sequence:
		return c.sequence(e)
	case *syntax.Pair:
		return c.sequence(&syntax.Sequence{Span: e.Span, Bracket: "(", Items: []syntax.Expr{e.Key, e.Value}})
	case *syntax.Comprehension:
		return c.comprehension(e).value
	case *syntax.Chain:
		return c.chain(e)
	case *syntax.WrittenSum:
		return c.writtenSum(e)
	case *syntax.Conditional:
		return c.conditional(e)
	case *syntax.Function:
		return c.function(e)
	case *syntax.Question:
		return c.question(e)
	case *syntax.Unary:
		if e.Op == "not" {
			return c.test(e).value
		}
		return c.orIntegers(e, c.product(e))
	case *syntax.Power:
		return c.orIntegers(e, c.product(e))
	case *syntax.Call, *syntax.Index, *syntax.Slice:
		return c.product(e)
	}
	panic(fmt.Sprintf("unknown expression %T", e))
}

// both evaluates two expressions in turn.
func (f *frame) both(first, second expr) (a, b Value, err error) {
	if a, err = first(f); err == nil {
		b, err = second(f)
	}
	return a, b, err
}

func (c *compiler) conditional(e *syntax.Conditional) expr {
	condition, then, otherwise := c.test(e.Condition), c.expr(e.Then), c.expr(e.Else)
	return func(f *frame) (Value, error) {
		holds, err := condition(f)
		if err != nil {
			return nil, err
		}
		if holds {
			return then(f)
		}
		return otherwise(f)
	}
}

func (c *compiler) question(e *syntax.Question) expr {
	subject := c.callee(e.Subject)
	return func(f *frame) (Value, error) {
		v, err := subject(f)
		if err == nil {
			v, err = f.Library.Operate(f.Thread, "?", v)
		}
		return v, f.locate(err, e.Span)
	}
}

// items compiles the entries between brackets.
func (c *compiler) items(e *syntax.Sequence) func(*frame) ([]Value, error) {
	type item struct {
		value  expr
		spread func(*frame, []Value) ([]Value, error)
	}
	items := make([]item, len(e.Items))
	for i, entry := range e.Items {
		if s, ok := entry.(*syntax.Spread); ok {
			items[i].spread = c.spread(s.Entries)
		} else {
			items[i].value = c.expr(entry)
		}
	}
	return func(f *frame) (_ []Value, err error) {
		values := make([]Value, 0, len(items))
		for i := 0; i < len(items) && err == nil; i++ {
			if items[i].spread != nil {
				values, err = items[i].spread(f, values)
			} else {
				var v Value
				v, err = items[i].value(f)
				values = append(values, v)
			}
		}
		return values, err
	}
}

func (c *compiler) sequence(e *syntax.Sequence) expr {
	if e.Bracket == "⟨" {
		entries, at := c.angled(e), c.place(e.Span)
		return func(f *frame) (Value, error) {
			v, err := entries(f)
			if err != nil {
				return nil, err
			}
			return f.generated(v.(generators), nil, at)
		}
	}
	items := c.items(e)
	return func(f *frame) (Value, error) {
		values, err := items(f)
		switch {
		case err != nil:
			return nil, err
		case e.Bracket == "(":
			return Tuple(values), nil
		case e.Bracket == "[":
			return NewList(values), nil
		}
		pairs := len(e.Items) == 0
		if !pairs {
			_, pairs = e.Items[0].(*syntax.Pair)
		}
		v, err := f.inBraces(f.Walker(Tuple(values)), pairs)
		return v, f.locate(err, e.Span)
	}
}

// generators are the entries between angle brackets. What they generate may depend on the value beside them.
type generators []Value

func (c *compiler) angled(e *syntax.Sequence) expr {
	items := c.items(e)
	return c.checkCommas(e, func(f *frame) (Value, error) {
		values, err := items(f)
		return generators(values), err
	})
}

// generated returns what the entries generate beside a neighbour, which may be nil.
func (f *frame) generated(entries generators, neighbour Value, at *Place) (v Value, err error) {
	f.warnings.place = at
	if neighbour != nil {
		v, err = f.Library.Operate(f.Thread, "beside", Tuple(entries), neighbour)
	}
	if v == nil && err == nil {
		v, err = f.Library.Operate(f.Thread, "⟨⟩", entries...)
	}
	if v == nil && err == nil {
		hint := ""
		if len(entries) > 0 && sameType(entries[0], true) {
			hint = "; an equation there has one =, as in <x^2 = 1>"
		}
		err = Errorf(TypeError, "expected polynomials, integers or vectors between the angle brackets%s", hint)
	} else if err != nil && len(entries) == 1 && sameType(entries[0], Number{}) && len(f.Globals.Variables) > 0 {
		err = fmt.Errorf("%w; the ideal is ideal(%.20s)", err, entries[0])
	}
	return v, f.locate(err, at.Span)
}
