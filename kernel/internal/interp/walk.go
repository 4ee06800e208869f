package interp

// A Walk yields entries for as long as more are wanted.
type Walk func(yield func(Value) (more bool, err error)) error

// Walker returns the walk over the entries of v, or nil if it has none.
func (t *Thread) Walker(v Value) Walk {
	entries, ok := AsSequence(v)
	if !ok {
		return t.Library.Walker(t, v)
	}
	return func(yield func(Value) (bool, error)) error {
		for i := 0; i < entries.Len(); i++ {
			if err := t.Err(); err != nil {
				return err
			}
			if more, err := yield(entries.At(i)); err != nil || !more {
				return err
			}
		}
		return nil
	}
}

// Listed returns the entries of anything that a loop can walk, and else nil.
func (t *Thread) Listed(v Value) (Sequence, error) {
	if entries, ok := AsSequence(v); ok {
		return entries, nil
	}
	walk := t.Walker(v)
	if walk == nil {
		return nil, nil
	}
	list := &List{}
	return list, walk(func(entry Value) (bool, error) { return true, list.Append(t, entry) })
}
