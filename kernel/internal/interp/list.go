package interp

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A List is a sequence that can change. One that was made as a set stays one until it is changed as a list.
type List struct {
	items []Value
	set   *set // nil for a plain list
	// Origin names the built-in that returned the list, where a later warning depends on it.
	Origin string

	repeated bool // * put it into another list several times
	frozen   bool // it is part of a key of a dictionary
	indexed  bool // it is part of an entry in the index of a set
}

// rewrites counts the changes to lists that the index of some set relied on.
var rewrites atomic.Int64

// NewList returns the list that holds, and owns, items.
func NewList(items []Value) *List { return &List{items: items} }

// Len is the number of entries.
func (l *List) Len() int { return len(l.items) }

// At returns entry i.
func (l *List) At(i int) Value { return l.Items()[i] }

// Items returns the entries themselves, for reading.
func (l *List) Items() []Value {
	if l.set != nil && l.set.waiting > 0 {
		_ = (&Thread{Context: context.Background()}).settle(l) // only an interrupt could fail it
	}
	return l.items
}

// entryBytes is what an entry of a list takes, with a small number in it.
const entryBytes = 16

// change prepares l for a change in place.
func (t *Thread) change(l *List) error {
	if l.frozen {
		return Errorf(TypeError, "this list is a key of a dictionary, and cannot change; list(…) makes a copy")
	}
	if l.indexed {
		l.indexed = false
		rewrites.Add(1)
	}
	t.Changes(l)
	return nil
}

// rewrite prepares l for a change after which it need not be a set.
func (t *Thread) rewrite(l *List) error {
	err := t.change(l)
	if err == nil && l.set != nil {
		if err = t.settle(l); err == nil {
			l.set = nil
		}
	}
	return err
}

// Append adds items at the end of l, within the limits on length and memory.
func (t *Thread) Append(l *List, items ...Value) error {
	if err := t.rewrite(l); err != nil {
		return err
	}
	return l.push(t, items...)
}

func (l *List) push(ctx context.Context, items ...Value) error {
	if n := len(l.items) + len(items); n > cap(l.items) || n > work.MaxList {
		if err := work.ReserveList(ctx, "the list", float64(n), 0); err != nil {
			return err
		}
		grown, err := work.Grow(ctx, l.items, len(items))
		if err != nil {
			return err
		}
		if l.items = grown; n > cap(grown) { // it is short, and append alone would copy it five times over
			l.items = append(make([]Value, 0, max(n, 2*len(grown), 4)), grown...)
		}
	}
	if len(items) == 1 {
		l.items = append(l.items, items[0])
	} else {
		l.items = append(l.items, items...)
	}
	return nil
}

// Insert puts v before entry i of l, or at its end.
func (t *Thread) Insert(l *List, i int, v Value) error {
	if err := t.Append(l, v); err != nil {
		return err
	}
	copy(l.items[i+1:], l.items[i:])
	l.items[i] = v
	return nil
}

// Replace gives l other entries, which it then owns.
func (t *Thread) Replace(l *List, items []Value) error {
	err := t.rewrite(l)
	if err == nil {
		l.items = items
	}
	return err
}

// Discard takes the first entry that equals v out of l, if there is one.
func (t *Thread) Discard(l *List, v Value) (found bool, err error) {
	start := 0
	if l.set != nil {
		if found, err = t.contains(l, v); !found {
			return false, err
		}
		if start, err = t.placeInSet(l, v); err != nil {
			return false, err
		}
	}
	for k := range l.Len() {
		i := (start + k) % l.Len()
		if found, err = t.equal(v, l.At(i), 0); found {
			_, err = t.Remove(l, i)
		}
		if found || err != nil {
			break
		}
	}
	return found, err
}

// Remove takes entry i out of l, and returns it. A set stays one.
func (t *Thread) Remove(l *List, i int) (Value, error) {
	if err := t.change(l); err != nil {
		return nil, err
	}
	v := l.At(i)
	if l.set != nil {
		if err := t.forget(l.set, v); err != nil {
			return nil, err
		}
	}
	if i == 0 { // so that a queue costs nothing
		l.items[0], l.items = nil, l.items[1:]
	} else {
		l.items = slices.Delete(l.items, i, i+1)
	}
	return v, nil
}
