package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// A Thunk is an argument that has not been evaluated. It lasts only as long as its call.
type Thunk struct {
	frame *frame
	expr  syntax.Expr
	code  *argument
}

// Eval evaluates the expression.
func (k *Thunk) Eval() (Value, error) { return k.code.value(k.frame) }

// Each yields the entries of the expression for as long as more are wanted.
// Those of a comprehension are evaluated no further than that.
func (k *Thunk) Each(yield func(Value) (more bool, err error)) error {
	if k.code.comprehension != nil {
		return k.code.comprehension.walk(k.frame)(yield)
	}
	v, err := k.Eval()
	if err != nil {
		return err
	}
	return k.frame.walk(v, k.expr.Where(), yield)
}

// AsCall evaluates the parts of a call, but does not make it. The callee of a
// lone comparison is its operator, as a string; that of anything else is nil.
func (k *Thunk) AsCall() (callee Value, args Args, err error) {
	f := k.frame
	switch e := k.expr.(type) {
	case *syntax.Group:
		return (&Thunk{frame: f, expr: e.Inner}).AsCall()
	case *syntax.Chain:
		if e.Level == syntax.Comparison && len(e.Links) == 1 {
			a, b, err := f.both(f.compiler().expr(e.First), f.compiler().expr(e.Links[0].Operand))
			return e.Links[0].Op, Args{Positional: []Value{a, b}}, err
		}
	case *syntax.Call:
		var receiver Value
		if e.Receiver != nil {
			if receiver, err = f.eval(e.Receiver); err != nil {
				return nil, args, err
			}
		}
		if callee, err = f.compiler().callee(e.Callee)(f); err == nil {
			args, err = f.compiler().call(e).evalArgs(f, callee, receiver)
		}
	}
	return callee, args, err
}
