package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

func (f *frame) executeAssign(s *syntax.Assign) error {
	if s.Op != "" {
		return f.update(s.Targets[0], s.Op, s.Value)
	}
	v, err := f.eval(s.Value)
	for i := 0; i < len(s.Targets) && err == nil; i++ {
		err = f.assign(s.Targets[i], v)
	}
	return err
}

func (f *frame) assign(target syntax.Expr, v Value) error {
	switch target := target.(type) {
	case *syntax.Name:
		f.bind(target.Name, v)
	case *syntax.Group:
		return f.assign(target.Inner, v)
	case *syntax.Index:
		list, i, err := f.entry(target)
		if err != nil {
			return err
		}
		f.Changes(list)
		list.Items[i] = v
	case *syntax.Sequence:
		if err := f.unpack(target.Items, v); err != nil {
			return f.locate(err, target.Span)
		}
	}
	return nil
}

func (f *frame) unpack(targets []syntax.Expr, v Value) error {
	entries, ok := AsSequence(v)
	if !ok {
		return Errorf(TypeError, "expected %d values to unpack, found %s", len(targets), f.Library.Describe(v))
	}
	if entries.Len() != len(targets) {
		return Errorf(ValueError, "expected %d values to unpack, found %d", len(targets), entries.Len())
	}
	values, err := Collect(f, entries) // a copy, since a target may be an entry of v
	for i := 0; i < len(targets) && err == nil; i++ {
		err = f.assign(targets[i], values[i])
	}
	return err
}

// entry finds the place that L[i] stands for.
func (f *frame) entry(target *syntax.Index) (*List, int, error) {
	v, err := f.eval(target.Target)
	if err != nil {
		return nil, 0, err
	}
	list, ok := v.(*List)
	if !ok {
		return nil, 0, f.locate(Errorf(TypeError, "only the entries of a list can be assigned, and this is %s; list(…) makes a list of it", f.Library.Describe(v)), target.Target.Where())
	}
	index, err := f.eval(target.Index)
	if err != nil {
		return nil, 0, err
	}
	i, err := f.position(index, list.Len())
	if err != nil {
		return nil, 0, f.locate(err, target.Index.Where())
	}
	return list, i, nil
}

// update runs target op= operand, evaluating the target's own parts once.
func (f *frame) update(target syntax.Expr, op string, operand syntax.Expr) (err error) {
	var old Value
	store := func(v Value) error { return f.assign(target, v) }
	if index, ok := target.(*syntax.Index); ok {
		list, i, err := f.entry(index)
		if err != nil {
			return err
		}
		old, store = list.Items[i], func(v Value) error {
			if i >= list.Len() {
				return Errorf(IndexError, "entry %d was removed from the list while it was being updated", i)
			}
			f.Changes(list)
			list.Items[i] = v
			return nil
		}
	} else if old, err = f.eval(target); err != nil {
		return err
	}
	v, err := f.eval(operand)
	if err != nil {
		return err
	}
	list, isList := old.(*List)
	if more, ok := v.(Sequence); ok && isList && op == "+" {
		items, err := Collect(f, more)
		if err != nil {
			return err
		}
		f.Changes(list)
		return list.Append(f, items...)
	}
	if v, err = f.Binary(op, old, v); err != nil {
		return err
	}
	return store(v)
}
