package interp

import (
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A Walk yields entries for as long as more are wanted. It is also the value in which a
// comprehension reaches a built-in that [Builtin.Streams].
type Walk func(yield func(Value) (more bool, err error)) error

// Walker returns the walk over the entries of v, or nil if it has none.
func (t *Thread) Walker(v Value) Walk {
	if walk, ok := v.(Walk); ok {
		return walk
	}
	if !isCore(v) {
		return t.Library.Walker(t, v)
	}
	_, isDict := v.(*Dict)
	if _, ok := t.sequence(v); !ok && !isDict {
		return nil
	}
	return func(yield func(Value) (bool, error)) error {
		entries, err := t.Listed(v)
		if err != nil {
			return err
		}
		return t.each(entries, yield)
	}
}

// each yields the entries of a sequence, those appended meanwhile too.
func (t *Thread) each(entries Sequence, yield func(Value) (bool, error)) (err error) {
	more := true
	switch s := entries.(type) {
	case Range:
		if start, step, ok := s.small(); ok {
			for i := int64(0); i < int64(s.Count) && more && err == nil; i++ {
				if err = t.tick(); err == nil {
					more, err = yield(fromWord(start + i*step))
				}
			}
			return err
		}
	case *List:
		for i := 0; i < len(s.items) && more && err == nil; i++ {
			if err = t.tick(); err == nil {
				more, err = yield(s.At(i))
			}
		}
		return err
	}
	for i := 0; i < entries.Len() && more && err == nil; i++ {
		if err = t.tick(); err == nil {
			more, err = yield(entries.At(i))
		}
	}
	return err
}

// Listed returns the entries of anything that a loop can walk, and else nil. Those of a dictionary are its keys.
func (t *Thread) Listed(v Value) (Sequence, error) {
	switch v := v.(type) {
	case *List:
		return v, t.settle(v)
	case *Dict:
		return v.List(t, func(key, _ Value) Value { return key })
	}
	if entries, ok := t.sequence(v); ok {
		return entries, nil
	}
	walk := t.Walker(v)
	if walk == nil {
		return nil, nil
	}
	list := &List{}
	return list, walk(func(entry Value) (bool, error) { return true, list.push(t, entry) })
}

// walk yields the entries of v, the value of the expression at span. A dictionary or a set is walked
// as it was at the start, since a change would move its entries.
func (f *frame) walk(v Value, span syntax.Span, yield func(Value) (bool, error)) (err error) {
	switch s := v.(type) {
	case *List:
		if s.set != nil {
			if s, err = f.Copy(s); err != nil {
				return err
			}
		}
		return f.each(s, yield)
	case Range, Tuple:
		return f.each(s.(Sequence), yield)
	}
	if walk := f.Walker(v); walk != nil {
		return walk(yield)
	}
	return f.locate(f.noEntries(v), span)
}

func (t *Thread) noEntries(v Value) error {
	return Errorf(TypeError, "expected a list, a tuple or a range, found %s%s", t.Library.Describe(v), t.listHint(v))
}

// listHint says how to get a list from a value that is none.
func (t *Thread) listHint(v Value) string {
	if call := t.Library.Lister(v); call != "" {
		return "; " + call + " gives a list"
	}
	if n, ok := v.(Number); ok && n.IsInt() {
		return "; range(n) counts from 0 to n - 1"
	}
	return ""
}

// spread appends the entries of *e to a list.
func (c *compiler) spread(e syntax.Expr) func(*frame, []Value) ([]Value, error) {
	value := c.expr(e)
	return func(f *frame, items []Value) ([]Value, error) {
		v, err := value(f)
		if err != nil {
			return nil, err
		}
		list := NewList(items)
		if s, ok := v.(Sequence); ok {
			err = reserveList(f, float64(len(items))+float64(s.Len()))
		}
		if err == nil {
			err = f.walk(v, e.Where(), func(v Value) (bool, error) { return true, list.push(f, v) })
		}
		return list.items, f.locate(err, e.Where())
	}
}
