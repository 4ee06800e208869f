package interp

import (
	"cmp"
	"hash/maphash"
	"math/bits"
	"reflect"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A digest is what a dictionary knows of a key.
type digest struct {
	hash uint64
	// class is the type of the first value of the library in the key. It is nil for a plain key, which has none.
	// Equal keys of one class have one hash. Across classes they need not, as 10 equals 3 in GF(7).
	// The one exception is a tuple that holds such a 10 beside a polynomial.
	class    reflect.Type
	hasLists bool
}

// hashSeed differs from run to run, which nothing shows, since entries keep their order.
var hashSeed = maphash.MakeSeed()

// mix stirs a word into a hash, by the two halves of a product with 2^64 over the golden ratio.
func mix(hash, word uint64) uint64 {
	high, low := bits.Mul64(bits.RotateLeft64(hash, 23)^word, 0x9e3779b97f4a7c15)
	return high ^ low
}

func (t *Thread) digest(v Value, depth int) (digest, error) {
	if n, ok := small(v); ok {
		return digest{hash: mix(0, uint64(n))}, nil
	}
	if err := t.pollFor(v); err != nil {
		return digest{}, err
	}
	switch v := v.(type) {
	case Number, bool:
		n, _ := asNumber(v)
		if i, ok := n.Int64(); ok {
			return digest{hash: mix(0, uint64(i))}, nil
		}
		return digest{hash: mix(maphash.Bytes(hashSeed, n.Num().Bytes()), maphash.Bytes(hashSeed, n.Denom().Bytes()))}, nil
	case string:
		return digest{hash: maphash.String(hashSeed, v)}, nil
	case Sequence:
		return t.digestEntries(v, depth)
	case *Dict:
		return digest{class: reflect.TypeOf(v)}, nil // it may change, so only == can tell
	case None, Infinity, Callable, *Error:
		return digest{}, nil
	}
	key, err := t.Library.Key(t, v)
	if err != nil {
		return digest{}, err
	}
	d, err := t.digest(key, depth+1)
	return digest{hash: d.hash, class: reflect.TypeOf(v)}, err
}

func (t *Thread) digestEntries(s Sequence, depth int) (d digest, err error) {
	if depth > MaxValueDepth {
		return d, ErrTooDeep()
	}
	syntax.Pace(depth-1, depth)
	_, d.hasLists = s.(*List)
	d.hash = uint64(s.Len()) + 1
	var anyOrder uint64
	for i := range s.Len() {
		entry, err := t.digest(s.At(i), depth+1)
		if err = cmp.Or(err, t.tick()); err != nil {
			return d, err
		}
		d.hash, d.hasLists, anyOrder = mix(d.hash, entry.hash), d.hasLists || entry.hasLists, anyOrder+mix(1, entry.hash)
		if d.class == nil {
			d.class = entry.class
		}
	}
	if d.class != nil && isList(s) { // equal sets of semigroups may differ in their order
		d.hash = anyOrder
	}
	return d, nil
}

// snapshot returns v with copies of its lists, which are frozen if that is asked.
func snapshot(v Value, freeze bool, depth int) (Value, error) {
	items, isTuple := v.(Tuple)
	l, isList := v.(*List)
	switch {
	case isList:
		items = l.Items()
	case !isTuple:
		return v, nil
	}
	if depth > MaxValueDepth {
		return nil, ErrTooDeep()
	}
	syntax.Pace(depth-1, depth)
	copies := make([]Value, len(items))
	for i, item := range items {
		var err error
		if copies[i], err = snapshot(item, freeze, depth+1); err != nil {
			return nil, err
		}
	}
	if isTuple {
		return Tuple(copies), nil
	}
	list := l.like(copies)
	list.frozen = freeze
	return list, nil
}

// like returns a list of the items, which equal those of l, and so are a set if l is.
func (l *List) like(items []Value) *List {
	list := &List{items: items, Origin: l.Origin}
	if l.set != nil {
		list.set = &set{unordered: l.set.unordered, mixed: l.set.mixed}
	}
	return list
}

// Copy returns a new list or set with the entries of l.
func (t *Thread) Copy(l *List) (*List, error) {
	items, err := Collect(t, l)
	return l.like(items), err
}
