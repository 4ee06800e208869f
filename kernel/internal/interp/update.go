package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// update compiles target op= operand, which evaluates the target's own parts once.
func (c *compiler) update(s *syntax.Assign, target syntax.Expr) stmt {
	switch e := target.(type) {
	case *syntax.Group:
		return c.update(s, e.Inner)
	case *syntax.Index:
		return c.updateEntry(e, c.operation(s.Op, s.Span), s.Value)
	case *syntax.Name:
		return c.updateName(c.variable(e), &syntax.Chain{Span: s.Span, Level: syntax.Sum, First: e, Links: []syntax.Link{{Op: s.Op, Operand: s.Value}}}, true)
	}
	return func(f *frame) (flow, error) {
		return onward, f.locate(Errorf(TypeError, "%s= updates one value at a time", s.Op), target.Where())
	}
}

// updateName compiles v = e, for a chain that starts with v. Only += and its like change a list in place.
func (c *compiler) updateName(v *variable, e *syntax.Chain, inPlace bool) stmt {
	formula, operations, operands := c.integer(e), make([]*operation, len(e.Links)), make([]expr, len(e.Links))
	for i, link := range e.Links {
		right := c.operand(link.Operand)
		operations[i], operands[i] = c.operation(link.Op, syntax.Span{Start: e.Start, End: link.Operand.Where().End}), right.value
		operations[i].right = right.angled
	}
	return func(f *frame) (_ flow, err error) {
		if formula != nil {
			if n, ok := formula.value(f); ok {
				v.set(f, fromWord(n))
				return onward, nil
			}
		}
		result := v.held(f)
		if result == nil {
			if result, err = v.get(f); err != nil {
				return onward, err
			}
		}
		for i, o := range operations {
			operand, err := operands[i](f)
			if err != nil {
				return onward, err
			}
			if result, err = o.update(f, result, operand, inPlace); result == nil || err != nil {
				return onward, f.locate(err, o.at.Span)
			}
		}
		v.set(f, result)
		return onward, nil
	}
}

// update returns what a variable is to hold, or nil if its value was changed in place.
func (o *operation) update(f *frame, old, operand Value, inPlace bool) (v Value, err error) {
	if v = quickly(o.code, old, operand); v != nil {
		return v, nil
	}
	if o.code == add || o.code == subtract {
		if v, err = f.grow(o.op, old, operand); v != nil || err != nil {
			return v, err
		}
	}
	if sum, ok := old.(*growingSum); ok {
		if old, err = sum.total(f.Thread); err != nil {
			return nil, err
		}
	}
	if inPlace {
		if changed, err := f.changeInPlace(o.op, old, operand); changed || err != nil {
			return nil, err
		}
	}
	return o.apply(f, old, operand)
}

// changeInPlace runs L += M, and A |= B for a set or a dictionary.
func (t *Thread) changeInPlace(op string, old, operand Value) (changed bool, err error) {
	list, _ := old.(*List)
	more, isSequence := operand.(Sequence)
	switch {
	case op == "+" && list != nil && isSequence:
		items, ok := operand.(Tuple)
		if l, isList := operand.(*List); isList {
			items = l.Items()
		} else if !ok {
			items, err = Collect(t, more)
		}
		if err == nil {
			err = t.Append(list, items...)
		}
		return true, err
	case op == "|" && isSet(old) && isList(operand):
		return true, t.Walker(operand)(func(v Value) (bool, error) { return true, t.Add(list, v) })
	case op == "|" && sameType(old, operand):
		if d, ok := old.(*Dict); ok {
			return true, d.Update(t, operand.(*Dict))
		}
	}
	return false, nil
}

func (c *compiler) updateEntry(e *syntax.Index, o *operation, operand syntax.Expr) stmt {
	container, index, right := c.expr(e.Target), c.expr(e.Index), c.operand(operand)
	o.right = right.angled
	return func(f *frame) (flow, error) {
		in, key, err := f.both(container, index)
		if err == nil {
			err = f.changeable(in, e.Target)
		}
		if err != nil {
			return onward, err
		}
		old, err := f.entry(e, in, key)
		if err != nil {
			return onward, err
		}
		if i, ok := small(key); ok && i < 0 && isList(in) { // the operand may lengthen the list
			key = Int(int(i) + in.(*List).Len())
		}
		v, err := right.value(f)
		if err != nil {
			return onward, err
		}
		if !sameType(old, Number{}) {
			if changed, err := f.changeInPlace(o.op, old, v); changed || err != nil {
				return onward, f.locate(err, o.at.Span)
			}
		}
		if v, err = o.apply(f, old, v); err != nil {
			return onward, err
		}
		if list, ok := in.(*List); ok {
			if i, _ := f.integer(key); i >= list.Len() {
				return onward, f.locate(Errorf(IndexError, "entry %d was removed from the list while it was being updated", i), e.Span)
			}
		}
		return onward, f.setEntry(e, in, key, v)
	}
}
