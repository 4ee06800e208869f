package interp

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A target is the compiled left side of an assignment.
type target func(*frame, Value) error

func (c *compiler) assignment(s *syntax.Assign) stmt {
	name, named := s.Targets[0].(*syntax.Name)
	switch {
	case s.Op != "":
		return c.update(s, s.Targets[0])
	case named && len(s.Targets) == 1:
		return c.assignName(c.variable(name), s.Value)
	}
	value, targets := c.expr(s.Value), make([]target, len(s.Targets))
	for i, e := range s.Targets {
		targets[i] = c.target(e)
	}
	return func(f *frame) (flow, error) {
		v, err := value(f)
		for i := 0; i < len(targets) && err == nil; i++ {
			err = targets[i](f, v)
		}
		return onward, err
	}
}

func (c *compiler) assignName(v *variable, e syntax.Expr) stmt {
	if sum, ok := e.(*syntax.Chain); ok && sum.Level == syntax.Sum && len(sum.Links) == 1 {
		if first, ok := sum.First.(*syntax.Name); ok && first.Name == v.Name.Name {
			return c.updateName(c.variable(first), c.operation(sum.Links[0].Op, sum.Span), sum.Links[0].Operand, false)
		}
	}
	value := c.checkReassigned(v, e, c.whole(e))
	return func(f *frame) (flow, error) {
		result, err := value(f)
		if err == nil {
			v.set(f, result)
		}
		return onward, err
	}
}

func (c *compiler) target(e syntax.Expr) target {
	switch e := e.(type) {
	case *syntax.Group:
		return c.target(e.Inner)
	case *syntax.Index:
		container, index := c.expr(e.Target), c.expr(e.Index)
		return func(f *frame, v Value) error {
			in, key, err := f.both(container, index)
			if err != nil {
				return err
			}
			return f.setEntry(e, in, key, v)
		}
	case *syntax.Sequence:
		return c.unpacking(e)
	}
	name := c.variable(e.(*syntax.Name))
	if slot := name.slot; name.global == nil && name.hops == 0 {
		return func(f *frame, v Value) error {
			f.slots[slot] = v
			return nil
		}
	}
	return func(f *frame, v Value) error {
		name.set(f, v)
		return nil
	}
}

func (c *compiler) unpacking(e *syntax.Sequence) target {
	targets := make([]target, len(e.Items))
	for i, item := range e.Items {
		targets[i] = c.target(item)
	}
	return func(f *frame, v Value) (err error) {
		values, ok := v.(Tuple)
		if !ok || len(values) != len(targets) {
			values, err = f.unpack(v, len(targets))
		}
		for i := 0; i < len(targets) && err == nil; i++ {
			err = targets[i](f, values[i])
		}
		return f.locate(err, e.Span)
	}
}

// unpack returns a copy of the n entries of v, since a target may be one of them.
func (t *Thread) unpack(v Value, n int) ([]Value, error) {
	entries, err := t.Listed(v)
	switch {
	case err != nil:
		return nil, err
	case entries == nil:
		return nil, Errorf(TypeError, "expected %d values to unpack, found %s", n, t.Library.Describe(v))
	case entries.Len() != n:
		return nil, Errorf(ValueError, "expected %d values to unpack, found %d", n, entries.Len())
	}
	return Collect(t, entries)
}

// changeable fails unless the entries of v, the value of e, can be assigned.
func (f *frame) changeable(v Value, e syntax.Expr) error {
	switch v.(type) {
	case *List, *Dict:
		return nil
	}
	return f.locate(Errorf(TypeError, "only the entries of a list or a dictionary can be assigned, and this is %s; list(…) makes a list of it", f.Library.Describe(v)), e.Where())
}

func (f *frame) setEntry(e *syntax.Index, in, key, v Value) error {
	switch in := in.(type) {
	case *Dict:
		return f.locate(in.Set(f.Thread, key, v), e.Index.Where())
	case *List:
		i, err := f.position(key, in.Len())
		if err != nil {
			return f.locate(err, e.Index.Where())
		}
		if err := f.rewrite(in); err != nil {
			return f.locate(err, e.Span)
		}
		if in.items[i] = v; in.repeated {
			f.warnings.place = &Place{f.scope.source, e.Span}
			f.Advise("[row]*n holds one row n times, so this changes them all; write [[0]*m for i in range(n)]")
		}
		return nil
	}
	return f.changeable(in, e.Target)
}

// update compiles target op= operand, which evaluates the target's own parts once.
func (c *compiler) update(s *syntax.Assign, target syntax.Expr) stmt {
	o := c.operation(s.Op, s.Span)
	switch e := target.(type) {
	case *syntax.Group:
		return c.update(s, e.Inner)
	case *syntax.Index:
		return c.updateEntry(e, o, s.Value)
	case *syntax.Name:
		return c.updateName(c.variable(e), o, s.Value, true)
	}
	return func(f *frame) (flow, error) {
		return onward, f.locate(Errorf(TypeError, "%s= updates one value at a time", s.Op), target.Where())
	}
}

func (c *compiler) updateName(v *variable, o *operation, e syntax.Expr, inPlace bool) stmt {
	right := c.operand(e)
	o.right = right.angled
	var formula *integer
	if operand := c.integer(e); operand != nil && o.code != otherOperator {
		formula = &integer{code: o.code, left: c.integer(v.Name), right: operand, slot: -1}
	}
	return func(f *frame) (_ flow, err error) {
		if formula != nil {
			if n, ok := formula.value(f); ok {
				v.set(f, fromWord(n))
				return onward, nil
			}
		}
		old := v.held(f)
		if old == nil {
			if old, err = v.get(f); err != nil {
				return onward, err
			}
		}
		operand, err := right.value(f)
		if err != nil {
			return onward, err
		}
		result := quickly(o.code, old, operand)
		if result == nil {
			if result, err = o.update(f, old, operand, inPlace); result == nil || err != nil {
				return onward, f.locate(err, o.at.Span)
			}
		}
		v.set(f, result)
		return onward, nil
	}
}

// update returns what a variable is to hold, or nil if its value was changed in place.
func (o *operation) update(f *frame, old, operand Value, inPlace bool) (v Value, err error) {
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

func (c *compiler) deletion(s *syntax.Delete) stmt {
	deletions := make([]func(*frame) error, len(s.Targets))
	for i, e := range s.Targets {
		if name, ok := e.(*syntax.Name); ok {
			deletions[i] = c.variable(name).delete
		} else {
			deletions[i] = c.deleteEntry(e.(*syntax.Index))
		}
	}
	return func(f *frame) (_ flow, err error) {
		for i := 0; i < len(deletions) && err == nil; i++ {
			err = f.locate(deletions[i](f), s.Targets[i].Where())
		}
		return onward, err
	}
}

func (v *variable) delete(f *frame) error {
	if *v.place(f) == nil {
		return Errorf(NameError, "%s has no value to delete", v.Name.Name)
	}
	if *v.place(f) = nil; v.global != nil {
		v.global.caveats = nil
		f.Globals.Variables = slices.DeleteFunc(slices.Clone(f.Globals.Variables), func(name string) bool { return name == v.Name.Name })
	}
	return nil
}

func (c *compiler) deleteEntry(e *syntax.Index) func(*frame) error {
	container, index := c.expr(e.Target), c.expr(e.Index)
	return func(f *frame) error {
		in, key, err := f.both(container, index)
		if err != nil {
			return err
		}
		switch in := in.(type) {
		case *Dict:
			if v, err := in.Delete(f.Thread, key); v != nil || err != nil {
				return err
			}
			return f.MissingKey(key)
		case *List:
			i, err := f.position(key, in.Len())
			if err == nil {
				_, err = f.Remove(in, i)
			}
			return err
		}
		return Errorf(TypeError, "only the entries of a list or a dictionary can be deleted, and this is %s", f.Library.Describe(in))
	}
}
