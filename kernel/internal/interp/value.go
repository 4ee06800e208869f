// Package interp evaluates the cell language. It knows numbers, strings, lists,
// tuples and functions; every other value, and every built-in, comes from a [Library].
package interp

import (
	"context"
	"iter"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Value is a [Number], a bool, a string, [None], [Infinity], a [Sequence], a
// [Callable], or an immutable object of the library. It is never nil.
type Value = any

// None is the value None.
type None struct{}

// Infinity is infinity or its negative.
type Infinity struct{ Negative bool }

// A Sequence is a [*List], a [Tuple] or a [Range].
type Sequence interface {
	Len() int
	At(i int) Value
}

// A List is the one value that can change: by L[i] = v, +=, append, extend and pop.
type List struct{ Items []Value }

// NewList returns the list that holds, and owns, items.
func NewList(items []Value) *List { return &List{items} }

// Len is the number of entries.
func (l *List) Len() int { return len(l.Items) }

// At returns entry i.
func (l *List) At(i int) Value { return l.Items[i] }

// entryBytes is what an entry of a list takes, with a small number in it.
const entryBytes = 32

// Append adds items at the end, within the limits on length and memory.
func (l *List) Append(ctx context.Context, items ...Value) error {
	err := work.ReserveList(ctx, "the list", float64(len(l.Items)+len(items)), 0)
	if err == nil {
		l.Items, err = work.Grow(ctx, l.Items, len(items))
	}
	if err == nil {
		l.Items = append(l.Items, items...)
	}
	return err
}

// A Tuple is a fixed sequence, and a vector when its entries are numbers.
type Tuple []Value

// Len is the number of entries.
func (t Tuple) Len() int { return len(t) }

// At returns entry i.
func (t Tuple) At(i int) Value { return t[i] }

// A Range is a list of evenly spaced integers that is not stored.
type Range struct {
	Start, Step Number
	Count       int
}

// Len is the number of entries.
func (r Range) Len() int { return r.Count }

// At returns entry i.
func (r Range) At(i int) Value { return Number{qq.Add(r.Start.q, qq.Mul(r.Step.q, Int(i).q))} }

// letters is a string as the sequence of its code points.
type letters []rune

func (s letters) Len() int       { return len(s) }
func (s letters) At(i int) Value { return string(s[i]) }

// AsSequence returns the entries of a sequence, or the letters of a string.
func AsSequence(v Value) (Sequence, bool) {
	if s, ok := v.(string); ok {
		return letters(s), true
	}
	s, ok := v.(Sequence)
	return s, ok
}

// Entries yields the entries of s, those appended meanwhile too.
func Entries(s Sequence) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for i := 0; i < s.Len() && yield(s.At(i)); {
			i++
		}
	}
}

// Collect returns the entries of s in a new slice.
func Collect(ctx context.Context, s Sequence) ([]Value, error) {
	return Generate(ctx, s.Len(), func(i int) (Value, error) { return s.At(i), nil })
}

// Generate returns entry(0), …, entry(n - 1), within the limits on length and memory.
func Generate(ctx context.Context, n int, entry func(i int) (Value, error)) ([]Value, error) {
	if err := work.ReserveList(ctx, "the list", float64(n), entryBytes); err != nil {
		return nil, err
	}
	items, err := work.Make[Value](ctx, n)
	if err != nil {
		return nil, err
	}
	for i := range items {
		err := ctx.Err()
		if err == nil {
			items[i], err = entry(i)
		}
		if err != nil {
			return nil, err
		}
	}
	return items, nil
}

// Truth reports whether v counts as true: all do but False, None, zero and what is empty.
func Truth(v Value) bool {
	switch v := v.(type) {
	case bool:
		return v
	case None:
		return false
	case string:
		return v != ""
	case Sequence:
		return v.Len() > 0
	case interface{ IsZero() bool }:
		return !v.IsZero()
	}
	return true
}

// isCore reports whether the interpreter itself knows all that v can do.
func isCore(v Value) bool {
	switch v.(type) {
	case Number, bool, string, None, Infinity, Sequence, Callable:
		return true
	}
	return false
}

// asNumber counts True and False as 1 and 0, so that a sum of conditions counts.
func asNumber(v Value) (Number, bool) {
	if b, ok := v.(bool); ok {
		if b {
			return Int(1), true
		}
		return Int(0), true
	}
	n, ok := v.(Number)
	return n, ok
}
