package interp

import (
	"fmt"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

var constants = [...]Value{syntax.None: None{}, syntax.True: true, syntax.False: false, syntax.Infinity: Infinity{}}

// eval returns the value of e, or an error that is placed.
func (f *frame) eval(e syntax.Expr) (Value, error) {
	f.depth++
	v, err := f.evalNode(e)
	f.depth--
	if err != nil {
		return nil, f.locate(err, e.Where())
	}
	return v, nil
}

func (f *frame) evalNode(e syntax.Expr) (Value, error) {
	switch e := e.(type) {
	case *syntax.Name:
		return f.lookup(e.Name)
	case *syntax.Number:
		return Number{e.Value}, nil
	case *syntax.String:
		return e.Value, nil
	case *syntax.Keyword:
		return constants[e.Value], nil
	case *syntax.Group:
		return f.eval(e.Inner)
	case *syntax.Sequence:
		return f.evalSequence(e)
	case *syntax.Comprehension:
		return f.evalComprehension(e)
	case *syntax.Chain:
		return f.evalChain(e)
	case *syntax.Conditional:
		holds, err := f.holds(e.Condition)
		if err != nil {
			return nil, err
		}
		if holds {
			return f.eval(e.Then)
		}
		return f.eval(e.Else)
	case *syntax.Function:
		return f.closure(e)
	case *syntax.Question:
		return f.evalQuestion(e)
	case *syntax.Unary:
		if e.Op == "not" {
			holds, err := f.holds(e.Operand)
			return !holds, err
		}
		return f.evalFactors(nil, "", e)
	case *syntax.Power, *syntax.Call, *syntax.Index, *syntax.Slice:
		return f.evalFactors(nil, "", e)
	}
	panic(fmt.Sprintf("unknown expression %T", e))
}

func (f *frame) evalQuestion(e *syntax.Question) (Value, error) {
	subject, err := f.callee(e.Subject)
	if err != nil {
		return nil, err
	}
	return f.Library.Operate(f.Thread, "?", subject)
}

func (f *frame) evalSequence(e *syntax.Sequence) (Value, error) {
	items, err := Generate(f, len(e.Items), func(i int) (Value, error) { return f.eval(e.Items[i]) })
	switch {
	case err != nil:
		return nil, err
	case e.Bracket == "(":
		return Tuple(items), nil
	case e.Bracket == "[":
		return NewList(items), nil
	}
	v, err := f.Library.Operate(f.Thread, "⟨⟩", items...)
	if v == nil && err == nil {
		err = Errorf(TypeError, "expected polynomials, integers or vectors between the angle brackets")
	}
	return v, err
}

func (f *frame) evalComprehension(e *syntax.Comprehension) (Value, error) {
	list := &List{}
	reserve := func(n int) error { return work.ReserveList(f, "the list", float64(n), entryBytes) }
	return list, f.comprehend(e, reserve, func(v Value) (bool, error) { return true, list.Append(f, v) })
}

// comprehend yields the entries of e for as long as more are wanted. It tells
// expect their number beforehand, if that is known.
func (f *frame) comprehend(e *syntax.Comprehension, expect func(n int) error, yield func(Value) (more bool, err error)) error {
	inner := &frame{Thread: f.Thread, source: f.source, scope: newScope(e.Locals, nil, f.scope)}
	wanted := true
	var run func(in *frame, clauses []syntax.Clause) (more bool, err error)
	run = func(in *frame, clauses []syntax.Clause) (bool, error) {
		f.depth++
		defer func() { f.depth-- }()
		if len(clauses) == 0 {
			v, err := inner.eval(e.Item)
			if err != nil {
				return false, err
			}
			wanted, err = yield(v)
			return wanted, err
		}
		rest := func() (bool, error) { return run(inner, clauses[1:]) }
		if clauses[0].Target == nil {
			if holds, err := inner.holds(clauses[0].Expr); !holds {
				return true, err
			}
			return rest()
		}
		v, entries, err := in.evalWalk(clauses[0].Expr)
		if s, ok := v.(Sequence); ok && len(e.Clauses) == 1 {
			err = expect(s.Len())
		}
		if err == nil {
			err = inner.forEach(clauses[0].Target, entries, rest)
		}
		return wanted, err
	}
	// The first list is read in the outer scope, so [x for x in x] works.
	_, err := run(f, e.Clauses)
	return err
}

func (f *frame) evalChain(e *syntax.Chain) (Value, error) {
	if e.Level == syntax.Sum && len(e.Links) > shortSum {
		return f.evalLongSum(e)
	}
	left, err := f.eval(e.First)
	for _, link := range e.Links {
		if err != nil || e.Level == syntax.Or && Truth(left) || e.Level == syntax.And && !Truth(left) {
			break
		}
		switch e.Level {
		case syntax.Or, syntax.And:
			left, err = f.eval(link.Operand)
		case syntax.Product:
			left, err = f.evalFactors(left, link.Op, link.Operand)
		case syntax.Sum, syntax.Union, syntax.Intersection:
			var right Value
			if right, err = f.eval(link.Operand); err == nil {
				left, err = f.Binary(link.Op, left, right)
			}
		case syntax.Comparison:
			return f.evalComparisons(left, e.Links)
		}
		if err != nil {
			err = f.locate(err, syntax.Span{Start: e.Start, End: link.Operand.Where().End})
		}
	}
	return left, err
}

func (f *frame) evalComparisons(left Value, links []syntax.Link) (Value, error) {
	for _, link := range links {
		right, err := f.eval(link.Operand)
		if err != nil {
			return nil, err
		}
		if holds, err := f.Compare(link.Op, left, right); !holds {
			return false, err
		}
		left = right
	}
	return true, nil
}

// shortSum is the length up to which a sum is added from left to right.
const shortSum = 16

func (f *frame) evalLongSum(e *syntax.Chain) (Value, error) {
	return f.Fold("+", len(e.Links)+1, func(i int) (Value, error) {
		if i == 0 {
			return f.eval(e.First)
		}
		v, err := f.eval(e.Links[i-1].Operand)
		if err != nil || e.Links[i-1].Op == "+" {
			return v, err
		}
		return f.Unary("-", v)
	})
}
