package interp

import (
	"math"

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

func (f *frame) evalIndex(target Value, e *syntax.Index) (Value, error) {
	index, err := f.eval(e.Index)
	if err != nil {
		return nil, err
	}
	entries, ok := AsSequence(target)
	if !ok {
		v, err := f.Library.Operate(f.Thread, "[]", target, index)
		if v == nil && err == nil {
			err = Errorf(TypeError, "expected a list, a tuple or a string to index, found %s%s", f.Library.Describe(target), f.listHint(target))
		}
		return v, err
	}
	i, err := f.position(index, entries.Len())
	if err != nil {
		return nil, f.locate(err, e.Index.Where())
	}
	return entries.At(i), nil
}

func (f *frame) evalSlice(target Value, e *syntax.Slice) (Value, error) {
	entries, ok := AsSequence(target)
	if !ok {
		return nil, Errorf(TypeError, "expected a list, a tuple or a string to slice, found %s", f.Library.Describe(target))
	}
	from, step, count, err := f.sliceBounds(e, entries)
	if err != nil {
		return nil, err
	}
	switch entries := entries.(type) {
	case Range:
		return Range{entries.At(from).(Number), Number{qq.Mul(entries.Step.q, Int(step).q)}, count}, nil
	case letters:
		part := make([]rune, count)
		for i := range part {
			part[i] = entries[from+i*step]
		}
		return string(part), nil
	}
	items, err := Generate(f, count, func(i int) (Value, error) { return entries.At(from + i*step), nil })
	if _, tuple := target.(Tuple); tuple {
		return Tuple(items), err
	}
	return NewList(items), err
}

func (f *frame) sliceBounds(e *syntax.Slice, entries Sequence) (from, step, count int, err error) {
	var parts [3]*int
	for i, part := range [...]syntax.Expr{e.From, e.To, e.Step} {
		if part == nil {
			continue
		}
		v, err := f.eval(part)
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
