// Package interp evaluates the cell language. It knows numbers, strings, lists,
// tuples, dictionaries and functions; every other value, and every built-in, comes from a [Library].
//
// A statement is compiled to Go closures before it runs, and its names to the slots of frames.
package interp

import (
	"context"
	"iter"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Value is a [Number], a bool, a string, [None], [Infinity], a [Sequence], a [*Dict], a
// [Callable], an [*Error] that was caught, or an immutable object of the library. It is never nil.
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
func (r Range) At(i int) Value {
	if start, step, ok := r.small(); ok {
		return fromWord(start + step*int64(i))
	}
	return number(qq.Add(r.Start.Element(), qq.Mul(r.Step.Element(), Int(i).Element())))
}

// small returns the start and the step if all entries surely fit in a word.
func (r Range) small() (start, step int64, ok bool) {
	start, startIsSmall := r.Start.small()
	step, stepIsSmall := r.Step.small()
	return start, step, startIsSmall && stepIsSmall && int64(r.Count) < 1<<62/smallCount
}

// Entries yields the entries of s, those appended meanwhile too.
func Entries(s Sequence) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for i := 0; i < s.Len() && yield(s.At(i)); {
			i++
		}
	}
}

// stored returns the entries of a list or a tuple that is short enough to be copied in one go, between two polls.
func stored(s Sequence) ([]Value, bool) {
	const short = 1 << 16
	items, ok := s.(Tuple)
	if l, isList := s.(*List); isList {
		items, ok = l.Items(), true
	}
	return items, ok && len(items) <= short
}

// Collect returns the entries of s in a new slice.
func Collect(ctx context.Context, s Sequence) ([]Value, error) {
	if items, ok := stored(s); ok {
		return slices.Clone(items), ctx.Err()
	}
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
	case Number:
		return !v.IsZero()
	case *Dict:
		return v.Len() > 0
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
	case Number, bool, string, None, Infinity, *List, Tuple, *Dict, *Error, Sequence, Callable:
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
