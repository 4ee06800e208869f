package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// A test is a compiled condition.
type test func(*frame) (bool, error)

func (t test) value(f *frame) (Value, error) { return t(f) }

func (c *compiler) test(e syntax.Expr) test {
	return nested(c, func() func(*frame) (bool, error) {
		switch e := e.(type) {
		case *syntax.Group:
			return c.test(e.Inner)
		case *syntax.Unary:
			if e.Op == "not" {
				operand := c.test(e.Operand)
				return func(f *frame) (bool, error) {
					holds, err := operand(f)
					return !holds && err == nil, err
				}
			}
		case *syntax.Chain:
			if e.Level == syntax.Comparison {
				return c.comparisons(e)
			}
		}
		value, truth := c.expr(e), c.truth(e)
		return func(f *frame) (bool, error) {
			v, err := value(f)
			if holds, ok := v.(bool); ok || err != nil {
				return holds && err == nil, err
			}
			return truth(f, v), nil
		}
	})
}

// truth returns what tells whether the value of e counts as true.
func (c *compiler) truth(e syntax.Expr) func(*frame, Value) bool {
	at := c.place(e.Where())
	name, named := e.(*syntax.Name)
	if !named || c.variable(name).global == nil { // a parameter may be a function or None
		return func(_ *frame, v Value) bool { return Truth(v) }
	}
	return func(f *frame, v Value) bool {
		f.warnings.place = at
		return f.Holds(v)
	}
}

// logic compiles a chain of "and" or of "or".
func (c *compiler) logic(e *syntax.Chain) expr {
	type link struct {
		truth func(*frame, Value) bool // of the operand before it
		check func(*frame, Value, Value)
		value expr
	}
	first, links, before := c.expr(e.First), make([]link, len(e.Links)), e.First
	for i, l := range e.Links {
		links[i], before = link{c.truth(before), c.checkLogic(l, before), c.expr(l.Operand)}, l.Operand
	}
	last := c.truth(before)
	decides := e.Level == syntax.Or
	return c.checkNumerals(e, func(f *frame) (Value, error) {
		v, err := first(f)
		for i := 0; i < len(links) && err == nil; i++ {
			left := v
			holds, isBool := v.(bool)
			if !isBool {
				holds = links[i].truth(f, v)
			}
			if holds == decides {
				if decides && !isBool {
					links[i].check(f, left, nil)
				}
				return v, nil
			}
			if v, err = links[i].value(f); err == nil && !sameType(v, true) {
				links[i].check(f, left, v)
			}
		}
		if _, isFunction := v.(Callable); isFunction && !decides && err == nil {
			last(f, v)
		}
		return v, err
	})
}

// A comparison is one use of a comparison, or of "in" or "is", in a program.
type comparison struct {
	op          string
	outcomes    [3]bool // for integers that are less, equal and greater
	ofIntegers  bool
	value       expr // of the right operand
	at          *Place
	left, right *Place // of operands in angle brackets
}

var outcomes = map[string][3]bool{
	"<": {true, false, false}, "<=": {true, true, false}, "==": {false, true, false},
	"!=": {true, false, true}, ">=": {false, true, true}, ">": {false, false, true},
}

func (k *comparison) outcome(m, n int64) bool {
	switch {
	case m < n:
		return k.outcomes[0]
	case m == n:
		return k.outcomes[1]
	}
	return k.outcomes[2]
}

func (c *compiler) comparisons(e *syntax.Chain) test {
	first := c.operand(e.First)
	links := make([]comparison, len(e.Links))
	for i, link := range e.Links {
		right := c.operand(link.Operand)
		links[i] = comparison{op: link.Op, value: right.value, at: c.place(e.Span), left: first.angled, right: right.angled}
		links[i].outcomes, links[i].ofIntegers = outcomes[link.Op]
	}
	return c.orIntegerComparison(e, &links[0], func(f *frame) (holds bool, _ error) {
		a, err := first.value(f)
		for i := 0; i < len(links) && err == nil; i++ {
			k := &links[i]
			var b Value
			if b, err = k.value(f); err != nil {
				return false, err
			}
			m, aIsSmall := small(a)
			if n, ok := small(b); ok && aIsSmall && k.ofIntegers {
				holds = k.outcome(m, n)
			} else {
				holds, b, err = k.apply(f, a, b)
			}
			if a = b; !holds {
				break
			}
		}
		return holds && err == nil, err
	})
}

// apply also returns the right operand, completed.
func (k *comparison) apply(f *frame, a, b Value) (holds bool, _ Value, err error) {
	if m, ok := Word(a); ok && k.ofIntegers {
		if n, ok := Word(b); ok {
			return k.outcome(m, n), b, nil
		}
	}
	if k.left != nil || k.right != nil {
		if a, b, err = f.meet(a, b, k.left, k.right); err != nil {
			return false, nil, err
		}
	}
	f.warnings.place, f.otherBrackets = k.at, false
	if holds, err = f.Compare(k.op, a, b); err == nil {
		err = f.checkComparison(k.op, a, b, holds)
	}
	return holds, b, f.locate(err, k.at.Span)
}
