package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// An operand is a compiled operand of a chain. If it stands in angle brackets, its value is only its [generators].
type operand struct {
	value  expr
	angled *Place
}

func (c *compiler) operand(e syntax.Expr) operand {
	if s, ok := e.(*syntax.Sequence); ok && s.Bracket == "⟨" {
		return operand{c.angled(s), c.place(s.Span)}
	}
	return operand{value: c.expr(e)}
}

// meet completes those of two neighbouring operands that stand in angle brackets, at the given places.
func (f *frame) meet(a, b Value, first, second *Place) (_, _ Value, err error) {
	if entries, ok := a.(generators); ok {
		neighbour := b
		if others, ok := b.(generators); ok {
			neighbour = Tuple(others)
		}
		a, err = f.generated(entries, neighbour, first)
	}
	if entries, ok := b.(generators); ok && err == nil {
		b, err = f.generated(entries, a, second)
	}
	return a, b, err
}

// An operation is one use of an arithmetic operator in a program.
type operation struct {
	op          string
	code        operator
	at          *Place
	left, right *Place // of operands in angle brackets
}

func (c *compiler) operation(op string, span syntax.Span) *operation {
	return &operation{op: op, code: operatorOf(op), at: c.place(span)}
}

func (o *operation) apply(f *frame, a, b Value) (v Value, err error) {
	if v = quickly(o.code, a, b); v != nil {
		return v, nil
	}
	if o.left != nil || o.right != nil {
		if a, b, err = f.meet(a, b, o.left, o.right); err != nil {
			return nil, err
		}
	}
	f.warnings.place = o.at
	if v, err = f.Binary(o.op, a, b); err != nil {
		return nil, f.locate(err, o.at.Span)
	}
	if _, ok := v.(*List); ok {
		f.checkListArithmetic(o.op, a, b)
	}
	return v, nil
}

// A step applies one link of a chain to the value so far.
type step func(f *frame, left Value) (Value, error)

// shortSum is the length up to which a sum is added from left to right.
const shortSum = syntax.ShortSum

func (c *compiler) chain(e *syntax.Chain) expr {
	switch {
	case e.Level == syntax.Or || e.Level == syntax.And:
		return c.logic(e)
	case e.Level == syntax.Comparison:
		return c.comparisons(e).value
	case e.Level == syntax.Sum && len(e.Links) > shortSum:
		return c.longSum(e)
	}
	return c.orIntegers(e, c.checkExponents(e, c.arithmetic(e)))
}

func (c *compiler) arithmetic(e *syntax.Chain) expr {
	first := c.operand(e.First)
	steps := make([]step, len(e.Links))
	for i, link := range e.Links {
		o := c.operation(link.Op, syntax.Span{Start: e.Start, End: link.Operand.Where().End})
		if i == 0 {
			o.left = first.angled
		}
		if e.Level == syntax.Product && (mayBeFactors(link.Operand) || isUnclear(e, i)) {
			steps[i] = c.factorsStep(o, e, i)
			continue
		}
		right := c.operand(link.Operand)
		if o.right = right.angled; len(steps) == 1 {
			return binary(o, first.value, right.value)
		}
		steps[i] = func(f *frame, left Value) (Value, error) {
			v, err := right.value(f)
			if err != nil {
				return nil, err
			}
			return o.apply(f, left, v)
		}
	}
	return func(f *frame) (Value, error) {
		v, err := first.value(f)
		for i := 0; i < len(steps) && err == nil; i++ {
			v, err = steps[i](f, v)
		}
		return v, err
	}
}

// binary is the commonest chain.
//
//go:noinline
func binary(o *operation, left, right expr) expr {
	return func(f *frame) (Value, error) {
		a, err := left(f)
		if err != nil {
			return nil, err
		}
		b, err := right(f)
		if err != nil {
			return nil, err
		}
		if v := quickly(o.code, a, b); v != nil {
			return v, nil
		}
		return o.apply(f, a, b)
	}
}

// longSum compiles each term only when it is reached, if there are so many that their code would be a burden.
func (c *compiler) longSum(e *syntax.Chain) expr {
	const mostKept = 1000
	term := func(c *compiler, i int) expr {
		if i == 0 {
			return c.expr(e.First)
		}
		return c.expr(e.Links[i-1].Operand)
	}
	kept := make([]expr, min(len(e.Links)+1, mostKept))
	for i := range kept {
		kept[i] = term(c, i)
	}
	return func(f *frame) (Value, error) {
		v, err := f.Fold("+", func(yield func(Value) (bool, error)) (err error) {
			for i := 0; i <= len(e.Links) && err == nil; i++ {
				var v Value
				if i < len(kept) {
					v, err = kept[i](f)
				} else {
					v, err = term(f.compiler(), i)(f)
				}
				if err == nil && i > 0 && e.Links[i-1].Op == "-" {
					v, err = f.Unary("-", v)
				}
				if err == nil {
					_, err = yield(v)
				}
			}
			return err
		})
		return v, f.locate(err, e.Span)
	}
}
