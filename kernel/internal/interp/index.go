package interp

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// integer reads an index, clamping one that is beyond any length.
func (t *Thread) integer(v Value) (int, error) {
	n, ok := v.(Number)
	if !ok || !n.IsInt() {
		return 0, Errorf(TypeError, "expected an integer as the index, found %s", t.Library.Describe(v))
	}
	if i, ok := n.Int64(); ok {
		return int(i), nil
	}
	return n.Sign() * math.MaxInt, nil
}

// position returns the entry that an index means; negative ones count from the end.
func (t *Thread) position(index Value, length int) (int, error) {
	if i, ok := small(index); ok && uint64(i) < uint64(length) {
		return int(i), nil
	}
	i, err := t.integer(index)
	switch {
	case err != nil:
		return 0, err
	case length == 0:
		return 0, Errorf(IndexError, "there are no entries to index")
	case i < -length || i >= length:
		return 0, Errorf(IndexError, "the index %.30s is out of range; expected one from 0 to %d, or from -%d to -1", Int(i), length-1, length)
	case i < 0:
		return i + length, nil
	}
	return i, nil
}

func (c *compiler) index(e *syntax.Index) expr {
	target, index := c.factors(e.Target), c.expr(e.Index)
	var stem *variable
	if name, ok := e.Target.(*syntax.Name); ok {
		stem = c.variable(name)
	}
	return func(f *frame) (Value, error) {
		in, err := target(f)
		if err != nil {
			if stem != nil && stem.global != nil && stem.global.value == nil {
				return f.numberedVariable(e, stem.Name.Name, index, err)
			}
			return nil, err
		}
		key, err := index(f)
		if err != nil {
			return nil, err
		}
		if i, ok := small(key); ok && i >= 0 {
			if l, ok := in.(*List); ok && i < int64(len(l.items)) && l.set == nil {
				return l.items[i], nil
			}
		}
		return f.entry(e, in, key)
	}
}

// numberedVariable reads x[i] as the variable xi of the current ring, or fails as x did.
func (f *frame) numberedVariable(e *syntax.Index, stem string, index expr, unbound error) (Value, error) {
	numbered := map[int]string{}
	for _, name := range f.Globals.Variables {
		if digits, ok := strings.CutPrefix(name, stem); ok {
			if i, err := strconv.Atoi(strings.TrimPrefix(digits, "_")); err == nil {
				numbered[i] = name
			}
		}
	}
	if len(numbered) == 0 {
		return nil, unbound
	}
	key, err := index(f)
	if err != nil {
		return nil, err
	}
	i, err := f.integer(key)
	if err == nil && numbered[i] == "" {
		numbers := slices.Sorted(maps.Keys(numbered))
		err = Errorf(IndexError, "the ring has no variable %s%d; they go from %s to %s", stem, i, numbered[numbers[0]], numbered[numbers[len(numbers)-1]])
	}
	if err != nil {
		return nil, f.locate(err, e.Index.Where())
	}
	return f.lookup(numbered[i])
}

func (f *frame) entry(e *syntax.Index, in, key Value) (v Value, err error) {
	if d, ok := in.(*Dict); ok {
		if v, err = d.Get(f.Thread, key); v == nil && err == nil {
			err = f.MissingKey(key)
		}
		return v, f.locate(err, e.Index.Where())
	}
	if !isCore(in) {
		if v, err = f.Library.Operate(f.Thread, "[]", in, key); v != nil || err != nil {
			return v, f.locate(err, e.Span)
		}
	}
	entries, err := f.Listed(in)
	if entries == nil && err == nil {
		err = Errorf(TypeError, "expected a list, a tuple or a string to index, found %s%s", f.Library.Describe(in), cmp.Or(callHint(in), f.indexHint(in)))
	}
	if err != nil {
		return nil, f.locate(err, e.Span)
	}
	i, err := f.position(key, entries.Len())
	if err != nil {
		return nil, f.locate(err, e.Index.Where())
	}
	return entries.At(i), nil
}

func (t *Thread) indexHint(v Value) string {
	if sameType(v, Number{}) {
		return "; square brackets make lists, and only round ones group"
	}
	return t.listHint(v)
}

func (c *compiler) slice(e *syntax.Slice) expr {
	target, bounds := c.factors(e.Target), [3]expr{}
	for i, bound := range [...]syntax.Expr{e.From, e.To, e.Step} {
		if bound != nil {
			bounds[i] = c.expr(bound)
		}
	}
	return func(f *frame) (Value, error) {
		v, err := target(f)
		if err == nil {
			v, err = f.slice(v, e, bounds)
		}
		return v, f.locate(err, e.Span)
	}
}

func (f *frame) slice(target Value, e *syntax.Slice, bounds [3]expr) (Value, error) {
	entries, err := f.Listed(target)
	if err != nil {
		return nil, err
	}
	if entries == nil || sameType(target, &Dict{}) {
		return nil, Errorf(TypeError, "expected a list, a tuple or a string to slice, found %s", f.Library.Describe(target))
	}
	from, step, count, err := f.sliceBounds(e, bounds, entries)
	if err != nil {
		return nil, err
	}
	switch entries := entries.(type) {
	case Range:
		return Range{entries.At(from).(Number), number(qq.Mul(entries.Step.Element(), Int(step).Element())), count}, nil
	case letters:
		return string(stride(entries, from, step, count)), f.Err()
	case ascii:
		if step == 1 {
			return string(entries[from : from+count]), nil
		}
		return string(stride([]byte(entries), from, step, count)), f.Err()
	}
	items, err := Generate(f, count, func(i int) (Value, error) { return entries.At(from + i*step), nil })
	if _, tuple := target.(Tuple); tuple {
		return Tuple(items), err
	}
	return NewList(items), err
}

func stride[T any](items []T, from, step, count int) []T {
	part := make([]T, count)
	for i := range part {
		part[i] = items[from+i*step]
	}
	return part
}

func (f *frame) sliceBounds(e *syntax.Slice, bounds [3]expr, entries Sequence) (from, step, count int, err error) {
	var parts [3]*int
	for i, part := range [...]syntax.Expr{e.From, e.To, e.Step} {
		if part == nil {
			continue
		}
		v, err := bounds[i](f)
		if _, none := v.(None); err == nil && !none {
			parts[i] = new(int)
			*parts[i], err = f.integer(v)
		}
		if err != nil {
			return 0, 0, 0, f.locate(err, part.Where())
		}
	}
	if step = 1; parts[2] != nil {
		if step = *parts[2]; step == 0 {
			return 0, 0, 0, Errorf(ValueError, "the step of a slice cannot be zero")
		}
	}
	length := entries.Len() // only now, since a bound may have changed the list
	ends := [2]int{0, length}
	if step < 0 {
		ends = [2]int{length - 1, -1}
	}
	low, high := min(ends[0], ends[1]), max(ends[0], ends[1])
	for i, part := range parts[:2] {
		if part != nil {
			if *part < 0 {
				*part += length
			}
			ends[i] = max(low, min(*part, high))
		}
	}
	if distance := ends[1] - ends[0]; distance != 0 && distance > 0 == (step > 0) {
		count = (max(distance, -distance)-1)/max(step, -step) + 1
	}
	return ends[0], step, count, nil
}
