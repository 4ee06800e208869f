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
	case len(s.Targets) == 1 && isShortTuple(s.Targets[0]) && isShortTuple(s.Value):
		if left, right := s.Targets[0].(*syntax.Sequence), s.Value.(*syntax.Sequence); len(left.Items) == len(right.Items) {
			return c.assignTogether(left, right)
		}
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

// shortTuple is the number of entries that an assignment keeps on the stack.
const shortTuple = 4

func isShortTuple(e syntax.Expr) bool {
	s, ok := e.(*syntax.Sequence)
	return ok && s.Bracket == "(" && len(s.Items) <= shortTuple &&
		!slices.ContainsFunc(s.Items, func(item syntax.Expr) bool { _, spread := item.(*syntax.Spread); return spread })
}

// assignTogether compiles a, b = b, a + b, and makes no tuple.
func (c *compiler) assignTogether(left, right *syntax.Sequence) stmt {
	values, targets := make([]expr, len(right.Items)), make([]target, len(left.Items))
	for i, item := range right.Items {
		values[i] = c.expr(item)
	}
	for i, item := range left.Items {
		targets[i] = c.target(item)
	}
	return func(f *frame) (_ flow, err error) {
		var held [shortTuple]Value
		for i, value := range values {
			if held[i], err = value(f); err != nil {
				return onward, err
			}
		}
		for i := 0; i < len(targets) && err == nil; i++ {
			err = targets[i](f, held[i])
		}
		return onward, f.locate(err, left.Span)
	}
}

func (c *compiler) assignName(v *variable, e syntax.Expr) stmt {
	if sum, ok := e.(*syntax.Chain); ok && sum.Level == syntax.Sum && len(sum.Links) <= shortSum {
		if first, ok := sum.First.(*syntax.Name); ok && first.Name == v.Name.Name {
			return c.updateName(c.variable(first), sum, false)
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
