package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// Only at run time is it known whether a(b) is a call or a product, and the two
// bind differently: f(y)^2 squares the call, but x(y)^2 is x·y². So a node that
// may hold a call evaluates to a run of factors, kept on the thread's stack. An
// operator outside it takes only the nearest of them.

// evalFactors returns left op e, or e alone when left is nil.
func (f *frame) evalFactors(left Value, op string, e syntax.Expr) (Value, error) {
	base := len(f.factors)
	err := f.pushFactors(e)
	for i := base; i < len(f.factors) && err == nil; i, op = i+1, "*" {
		if left == nil {
			left = f.factors[i]
		} else {
			left, err = f.Binary(op, left, f.factors[i])
		}
	}
	clear(f.factors[base:])
	f.factors = f.factors[:base]
	return left, err
}

func (f *frame) pushFactors(e syntax.Expr) error {
	f.depth++
	err := f.pushNode(e)
	f.depth--
	if err != nil {
		return f.locate(err, e.Where())
	}
	return nil
}

func (f *frame) push(v Value, err error) error {
	if err == nil {
		f.factors = append(f.factors, v)
	}
	return err
}

// pushAllButLast pushes the factors of e, and takes the last one off again.
func (f *frame) pushAllButLast(e syntax.Expr) (Value, error) {
	if err := f.pushFactors(e); err != nil {
		return nil, err
	}
	last := len(f.factors) - 1
	v := f.factors[last]
	f.factors[last], f.factors = nil, f.factors[:last]
	return v, nil
}

// pushChangingFirst pushes the factors of e, and replaces the first by its image.
func (f *frame) pushChangingFirst(e syntax.Expr, image func(Value) (Value, error)) error {
	first := len(f.factors)
	if err := f.pushFactors(e); err != nil {
		return err
	}
	v, err := image(f.factors[first])
	f.factors[first] = v
	return err
}

func (f *frame) pushNode(e syntax.Expr) error {
	switch e := e.(type) {
	case *syntax.Unary:
		return f.pushChangingFirst(e.Operand, func(v Value) (Value, error) { return f.Unary(e.Op, v) })
	case *syntax.Power:
		base, err := f.pushAllButLast(e.Base)
		if err != nil {
			return err
		}
		return f.pushChangingFirst(e.Exponent, func(v Value) (Value, error) { return f.Binary("^", base, v) })
	case *syntax.Index:
		target, err := f.pushAllButLast(e.Target)
		if err != nil {
			return err
		}
		return f.push(f.evalIndex(target, e))
	case *syntax.Slice:
		target, err := f.pushAllButLast(e.Target)
		if err != nil {
			return err
		}
		return f.push(f.evalSlice(target, e))
	case *syntax.Call:
		return f.pushCall(e)
	}
	return f.push(f.eval(e))
}

func (f *frame) pushCall(e *syntax.Call) (err error) {
	var receiver, callee Value
	if e.Receiver != nil {
		if receiver, err = f.pushAllButLast(e.Receiver); err != nil {
			return err
		}
	}
	name, named := e.Callee.(*syntax.Name)
	if named {
		callee, err = f.lookupCallee(name)
	} else {
		callee, err = f.pushAllButLast(e.Callee)
	}
	if err != nil {
		return err
	}
	args, err := f.evalArgs(callee, receiver, e)
	if err != nil {
		return err
	}
	if function, ok := callee.(Callable); ok {
		return f.push(function.Call(f.Thread, args))
	}

	_, scalar := callee.(Number)
	vector := len(args.Positional) > 1 || e.TrailingComma
	if receiver != nil || len(args.Keywords) > 0 || len(args.Positional) == 0 || e.Args[0].Spread || vector && !scalar {
		return f.locate(Errorf(TypeError, "expected a function, found %s%s", f.Library.Describe(callee), substitutionHint(callee)), e.Callee.Where())
	}
	factor := args.Positional[0]
	if vector {
		factor = Tuple(args.Positional)
	}
	if _, number := factor.(Number); number && named && !isCore(callee) {
		f.Warn("warning: " + name.Name + "(…) is read as a product" + substitutionHint(callee))
	}
	f.factors = append(f.factors, callee, factor)
	return nil
}

func substitutionHint(callee Value) string {
	if isCore(callee) {
		return ""
	}
	return "; to evaluate a polynomial, write subs(f, x=1)"
}
