package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// Only at run time is it known whether a(b) is a call or a product, and the two
// bind differently: f(y)^2 squares the call, but x(y)^2 is x·y². So a node that
// may hold a call evaluates to a run of factors: it returns the last, and leaves
// any others on the thread's stack. An operator outside it takes only the nearest of them.

func mayBeFactors(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Unary:
		return mayBeFactors(e.Operand)
	case *syntax.Power:
		return mayBeFactors(e.Base) || mayBeFactors(e.Exponent)
	case *syntax.Index:
		return mayBeFactors(e.Target)
	case *syntax.Slice:
		return mayBeFactors(e.Target)
	case *syntax.Call:
		return true
	}
	return false
}

// factors compiles e as a run of factors.
func (c *compiler) factors(e syntax.Expr) expr {
	return nested(c, func() func(*frame) (Value, error) {
		switch e := e.(type) {
		case *syntax.Unary:
			return c.signed(e)
		case *syntax.Power:
			return c.power(e)
		case *syntax.Index:
			return c.index(e)
		case *syntax.Slice:
			return c.slice(e)
		case *syntax.Call:
			return c.call(e).run
		}
		return c.node(e)
	})
}

// product compiles e as one value.
func (c *compiler) product(e syntax.Expr) expr {
	if e, ok := e.(*syntax.Call); ok {
		k := c.call(e)
		return k.orDirectly(c.collapse(e, k.run))
	}
	if !mayBeFactors(e) {
		return c.factors(e)
	}
	return c.collapse(e, c.factors(e))
}

// collapse multiplies the run of factors of e.
func (c *compiler) collapse(e syntax.Expr, factors expr) expr {
	times := c.operation("*", e.Where())
	return func(f *frame) (Value, error) {
		base := len(f.factors)
		last, err := factors(f)
		if len(f.factors) == base {
			return last, err
		}
		run := f.takeFactors(base, last)
		if err != nil {
			return nil, err
		}
		return f.multiply(times, run[0], run[1:])
	}
}

// takeFactors takes the run that starts at base off the stack.
func (f *frame) takeFactors(base int, last Value) []Value {
	run := append(append(make([]Value, 0, len(f.factors)-base+1), f.factors[base:]...), last)
	clear(f.factors[base:])
	f.factors = f.factors[:base]
	return run
}

func (f *frame) multiply(times *operation, v Value, factors []Value) (_ Value, err error) {
	for i := 0; i < len(factors) && err == nil; i++ {
		v, err = times.apply(f, v, factors[i])
	}
	return v, err
}

// factorsStep compiles link i of a product, whose operator takes only the first factor of its operand.
func (c *compiler) factorsStep(o *operation, e *syntax.Chain, i int) step {
	factors, times := c.factors(e.Links[i].Operand), c.operation("*", o.at.Span)
	check := c.checkFactors(e, i)
	return func(f *frame, left Value) (Value, error) {
		base := len(f.factors)
		first, err := factors(f)
		var rest []Value
		if len(f.factors) > base {
			rest = f.takeFactors(base, first)
			first, rest = rest[0], rest[1:]
		}
		if err != nil {
			return nil, err
		}
		check(f, left, first, rest)
		if left, err = o.apply(f, left, first); err != nil {
			return nil, err
		}
		return f.multiply(times, left, rest)
	}
}

func (c *compiler) signed(e *syntax.Unary) expr {
	if n, ok := e.Operand.(*syntax.Number); ok && e.Op == "-" {
		return constant(number(n.Value).Neg())
	}
	operand := c.factors(e.Operand)
	return func(f *frame) (Value, error) {
		base := len(f.factors)
		last, err := operand(f)
		switch {
		case err != nil:
			return nil, err
		case len(f.factors) == base:
			last, err = f.Unary(e.Op, last)
		default:
			f.factors[base], err = f.Unary(e.Op, f.factors[base])
		}
		return last, f.locate(err, e.Span)
	}
}

func (c *compiler) power(e *syntax.Power) expr {
	o, base, exponent := c.operation("^", e.Span), c.factors(e.Base), c.factors(e.Exponent)
	return func(f *frame) (Value, error) {
		a, err := base(f)
		if err != nil {
			return nil, err
		}
		first := len(f.factors)
		last, err := exponent(f)
		switch {
		case err != nil:
			return nil, err
		case len(f.factors) == first:
			return o.apply(f, a, last)
		}
		f.factors[first], err = o.apply(f, a, f.factors[first])
		return last, err
	}
}
