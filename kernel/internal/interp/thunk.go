package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// A Lazy function may ask for its arguments unevaluated, each as a [*Thunk].
type Lazy interface {
	Callable
	IsLazy() bool
}

// A Thunk is an expression that has not been evaluated.
type Thunk struct {
	frame *frame
	expr  syntax.Expr
}

// Eval evaluates the expression.
func (k *Thunk) Eval() (Value, error) { return k.frame.eval(k.expr) }

// Each yields the entries of the expression for as long as more are wanted.
// Those of a comprehension are evaluated no further than that.
func (k *Thunk) Each(yield func(Value) (more bool)) error {
	if e, ok := k.expr.(*syntax.Comprehension); ok {
		return k.frame.comprehend(e, func(int) error { return nil }, func(v Value) (bool, error) { return yield(v), nil })
	}
	_, walk, err := k.frame.evalWalk(k.expr)
	if err != nil {
		return err
	}
	return walk(func(v Value) (bool, error) { return yield(v), nil })
}

// AsCall evaluates the parts of a call, but does not make it. The callee of a
// lone comparison is its operator, as a string; that of anything else is nil.
func (k *Thunk) AsCall() (callee Value, args Args, err error) {
	f := k.frame
	switch e := k.expr.(type) {
	case *syntax.Group:
		return (&Thunk{f, e.Inner}).AsCall()
	case *syntax.Chain:
		if e.Level == syntax.Comparison && len(e.Links) == 1 {
			operands := []syntax.Expr{e.First, e.Links[0].Operand}
			args.Positional, err = Generate(f, 2, func(i int) (Value, error) { return f.eval(operands[i]) })
			return e.Links[0].Op, args, err
		}
	case *syntax.Call:
		var receiver Value
		if e.Receiver != nil {
			if receiver, err = f.eval(e.Receiver); err != nil {
				return nil, args, err
			}
		}
		if callee, err = f.callee(e.Callee); err == nil {
			args, err = f.evalArgs(callee, receiver, e)
		}
	}
	return callee, args, err
}
