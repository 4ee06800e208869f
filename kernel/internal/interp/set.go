package interp

import (
	"cmp"
	"errors"
	"slices"
	"sort"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A set is what a list needs beside its entries to be a set. The entries ascend, or if they have no
// such order, stand as they came. So that adding takes constant time, plain entries wait at the
// end until the list is next read.
type set struct {
	waiting   int
	unordered bool
	mixed     bool  // not all entries are plain
	index     *Dict // of the entries; nil until it is needed
	rewrites  int64 // when the index was made, if it holds lists
	hasLists  bool
}

// IsSet reports whether l is a set.
func (l *List) IsSet() bool { return l.set != nil }

func isSet(v Value) bool {
	l, ok := v.(*List)
	return ok && l.IsSet()
}

// NewSet returns the set of the entries of a walk.
func (t *Thread) NewSet(entries Walk) (*List, error) {
	l := &List{set: &set{}}
	err := entries(func(v Value) (bool, error) {
		_, err := t.include(l, v)
		return true, err
	})
	if err == nil {
		err = t.settle(l)
	}
	l.set.index = nil // most sets are never searched
	return l, err
}

// Add puts v into a set, or into a list that already reads as one.
func (t *Thread) Add(l *List, v Value) (err error) {
	if err = t.change(l); err == nil && l.set == nil {
		err = t.becomeSet(l)
	}
	if err == nil {
		v, err = snapshot(v, false, 0) // a loop may go on to change its list
	}
	if err != nil {
		return err
	}
	if added, err := t.include(l, v); !added || !l.set.mixed {
		return err
	}
	if err := t.settle(l); err != nil { // no later reader could compare v
		l.items, l.set.waiting, l.set.index = l.items[:len(l.items)-1], l.set.waiting-1, nil
		return err
	}
	return nil
}

func (t *Thread) becomeSet(l *List) error {
	made, err := t.NewSet(t.Walker(l))
	if err != nil {
		return err
	}
	if same, err := t.equal(made, l, 0); err != nil {
		return err
	} else if !same {
		return Errorf(TypeError, "add needs a set, and this list is not ascending without repeats; write L.append(v), or set(L) first")
	}
	l.set = made.set
	return nil
}

// include puts v at the end of a set, unless it is there.
func (t *Thread) include(l *List, v Value) (added bool, err error) {
	index, err := t.indexOf(l)
	if err != nil {
		return false, err
	}
	i, d, err := index.find(t, v)
	if i >= 0 || err != nil {
		return false, err
	}
	if d.class != nil && !l.set.mixed {
		if err := t.settle(l); err != nil {
			return false, err
		}
	}
	if err = l.set.enter(t, v, d); err == nil {
		err = l.push(t, v)
	}
	if err != nil {
		l.set.index = nil
		return false, err
	}
	l.set.mixed = l.set.mixed || d.class != nil
	l.set.waiting++
	return true, nil
}

func (s *set) enter(t *Thread, v Value, d digest) error {
	if d.hasLists {
		s.hasLists = true
		watch(v)
	}
	return s.index.insert(t, v, true, d)
}

// watch marks the lists in v, which is not nested too deeply since it has a digest.
func watch(v Value) {
	items, _ := v.(Tuple)
	if l, ok := v.(*List); ok {
		l.indexed, items = true, l.items
	}
	for _, item := range items {
		watch(item)
	}
}

func (t *Thread) indexOf(l *List) (*Dict, error) {
	s := l.set
	if s.index != nil && (!s.hasLists || s.rewrites == rewrites.Load()) {
		return s.index, nil
	}
	s.index, s.rewrites = &Dict{}, rewrites.Load()
	for _, v := range l.items {
		d, err := t.digest(v, 0)
		if err == nil {
			err = s.enter(t, v, d)
		}
		if err != nil {
			s.index = nil
			return nil, err
		}
	}
	return s.index, nil
}

func (t *Thread) forget(s *set, v Value) (err error) {
	if s.hasLists {
		s.index = nil
	} else if s.index != nil {
		_, err = s.index.Delete(t, v)
	}
	return err
}

var errUnordered = errors.New("the entries have no order")

// settle merges the waiting entries of a set into the others. It changes nothing if it fails.
func (t *Thread) settle(l *List) error {
	s := l.set
	if s == nil || s.waiting == 0 {
		return nil
	}
	if !s.unordered {
		if err := t.merge(l.items, len(l.items)-s.waiting); errors.Is(err, errUnordered) {
			s.unordered = true
		} else if err != nil {
			return err
		}
	}
	s.waiting = 0
	return nil
}

// merge sorts items, of which the first few ascend already.
func (t *Thread) merge(items []Value, sorted int) (failure error) {
	compare := func(a, b Value) (order int) {
		if failure == nil {
			order, failure = t.totalOrder(a, b)
		}
		return order
	}
	fresh := slices.Clone(items[sorted:])
	done, err := t.SortIntegers(fresh)
	if !done {
		err = work.Sort(t, fresh, compare)
	}
	if err != nil {
		return err
	}
	places := make([]int, len(fresh))
	for j, v := range fresh {
		places[j] = sort.Search(sorted, func(i int) bool { return compare(v, items[i]) < 0 })
	}
	for j := len(fresh) - 1; j >= 0 && failure == nil; j-- {
		copy(items[places[j]+j+1:], items[places[j]:sorted])
		items[places[j]+j], sorted = fresh[j], places[j]
	}
	return failure
}

// SortIntegers sorts the values if all are small integers, which is several times quicker than comparing values.
func (t *Thread) SortIntegers(values []Value) (done bool, err error) {
	if slices.ContainsFunc(values, func(v Value) bool { _, ok := small(v); return !ok }) {
		return false, nil
	}
	integers := make([]int32, len(values))
	for i, v := range values {
		n, _ := small(v)
		integers[i] = int32(n)
	}
	if err := work.Sort(t, integers, cmp.Compare); err != nil {
		return true, err
	}
	for i, n := range integers {
		values[i] = fromWord(int64(n))
	}
	return true, nil
}

// placeInSet returns where the search of a set for v is best begun.
func (t *Thread) placeInSet(l *List, v Value) (int, error) {
	if err := t.settle(l); err != nil || l.set.unordered {
		return 0, err
	}
	return sort.Search(l.Len(), func(i int) bool {
		order, _ := t.totalOrder(l.items[i], v) // a failure only makes the search longer
		return order >= 0
	}), nil
}

// onSets applies | & or - to two lists or dictionaries, or returns nil.
func (t *Thread) onSets(op string, a, b Value) (Value, error) {
	if first, ok := a.(*Dict); ok && op == "|" {
		if second, ok := b.(*Dict); ok {
			union := &Dict{}
			return union, errors.Join(union.Update(t, first), union.Update(t, second))
		}
	}
	if op == "&" && isList(b) && t.isPlainStructure(a) {
		a, b = b, a
	}
	sifts := op != "|" && t.isPlainStructure(b) // as in range(20) & S
	if !isList(a) || !isList(b) && !sifts || op == "-" && !isSet(a) && !isSet(b) {
		return nil, nil
	}
	if op == "|" {
		both, err := t.join(a, b)
		if err != nil {
			return nil, err
		}
		return t.NewSet(t.Walker(both))
	}
	if _, long := a.(Range); long && op == "&" && !sifts {
		a, b = b, a
	}
	b = searchable(b)
	return t.NewSet(func(yield func(Value) (bool, error)) error {
		return t.Walker(a)(func(v Value) (bool, error) {
			if found, err := t.contains(b, v); err != nil || found != (op == "&") {
				return true, err
			}
			return yield(v)
		})
	})
}

// isList reports whether v prints as a list.
func isList(v Value) bool {
	switch v.(type) {
	case *List, Range:
		return true
	}
	return false
}

// searchable returns a container with the entries of v, in which a search is quick. It is only for searching.
func searchable(v Value) Value {
	switch v := v.(type) {
	case Tuple:
		return &List{items: v, set: &set{}}
	case *List:
		if v.set == nil {
			return &List{items: v.items, set: &set{}}
		}
	}
	return v
}

func (t *Thread) isSubset(a, b Value) (holds bool, err error) {
	b, holds = searchable(b), true
	err = t.Walker(a)(func(v Value) (_ bool, err error) {
		holds, err = t.contains(b, v)
		return holds, err
	})
	return holds, err
}
