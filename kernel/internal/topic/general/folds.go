package general

import (
	"cmp"
	"fmt"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `sum(list, start=None)`,
		Help:    `The sum of numbers, polynomials, vectors, lists or ideals, after start if that is given. The empty sum is 0.`,
		Example: `sum(1/n for n in range(1, 5))`, Shows: "25/12",
		Run: func(c *builtin.Call, s interp.Sequence, start interp.Value) (interp.Value, error) {
			return fold(c, "+", 0, s, start)
		},
	}, builtin.Form{
		Call:    `product(list, start=None)`,
		Help:    `The product of numbers, polynomials or ideals, after start if that is given. The empty product is 1.`,
		Example: `product(range(1, 6))`, Shows: "120",
		Run: func(c *builtin.Call, s interp.Sequence, start interp.Value) (interp.Value, error) {
			if _, list := start.(interp.Sequence); list {
				return nil, interp.Errorf(interp.TypeError, "product multiplies the entries of one list; for all pairs, write [(a, b) for a in A for b in B]")
			}
			return fold(c, "*", 1, s, start)
		},
	}, builtin.Form{
		Call:    `min(*values, key=None, default=None)`,
		Help:    `The least of the values, or of the entries of one list. With a key, the first whose key is least; the default stands in for an empty list.`,
		Example: `min([4, -7, 5], key=abs)`, Shows: "4",
		Run: extreme("<"),
	}, builtin.Form{
		Call:    `max(*values, key=None, default=None)`,
		Help:    `The greatest of the values, or of the entries of one list. With a key, the first whose key is greatest; the default stands in for an empty list.`,
		Example: `max(1/2, 2/5)`, Shows: "1/2",
		Run: extreme(">"),
	}, builtin.Form{
		Call:    `sorted(list, key=None, reverse=False)`,
		Help:    `The entries in ascending order, or in that of their keys. Tuples compare lexicographically, and polynomials by their ring's order. Ties keep their order.`,
		Example: `sorted([3, -4, 1], key=abs)`, Shows: "[1, 3, -4]",
		Run: sorted,
	}, builtin.Form{
		Call:    `all(list)`,
		Help:    `Whether every entry is true. A comprehension is evaluated only up to the first that is false.`,
		Example: `all(n^2 >= n for n in range(9))`, Shows: "True",
		Lazy: true,
		Run: func(c *builtin.Call, s interp.Value) (bool, error) {
			found, err := find(c, s, false)
			return !found, err
		},
	}, builtin.Form{
		Call:    `any(list)`,
		Help:    `Whether some entry is true. A comprehension is evaluated only up to the first that is.`,
		Example: `any(n^2 == 2 for n in range(9))`, Shows: "False",
		Lazy: true,
		Run:  func(c *builtin.Call, s interp.Value) (bool, error) { return find(c, s, true) },
	})
}

func fold(c *builtin.Call, op string, empty int, s interp.Sequence, start interp.Value) (interp.Value, error) {
	if s.Len() == 0 {
		if start == nil {
			start = interp.Int(empty)
		}
		return start, nil
	}
	v, err := c.Fold(op, s.Len(), func(i int) (interp.Value, error) { return s.At(i), nil })
	if _, truth := v.(bool); truth && start == nil {
		start = interp.Int(empty) // a lone True counts as 1
	}
	if err != nil || start == nil {
		return v, err
	}
	return c.Binary(op, start, v)
}

// find reports whether an entry has the given truth. The list is a thunk unless it was evaluated elsewhere, as in L.any().
func find(c *builtin.Call, list interp.Value, truth bool) (found bool, err error) {
	search := func(v interp.Value) bool {
		found = interp.Truth(v) == truth
		return !found && c.Err() == nil
	}
	if thunk, ok := list.(*interp.Thunk); ok {
		err = thunk.Each(search)
	} else if s, notList := builtin.As[interp.Sequence](c, list); notList == nil {
		interp.Entries(s)(search)
	} else {
		err = interp.Errorf(interp.TypeError, "%s %v", c.Name, notList)
	}
	return found, cmp.Or(err, c.Err())
}

// inOrder fails unless low <= high, for keys such as ideals whose order is only partial.
func inOrder(c *builtin.Call, low, high interp.Value) error {
	if !builtin.IsStructure(low) {
		return nil
	}
	holds, err := c.Compare("<=", low, high)
	if err == nil && !holds {
		err = fmt.Errorf("%s compares these values by inclusion, and of two of them neither holds the other; give a key, as in key=generators", c.Name)
	}
	return err
}

func keyOf(c *builtin.Call, key interp.Callable, v interp.Value) (interp.Value, error) {
	if key == nil {
		return v, c.Err()
	}
	return key.Call(c.Thread, interp.Args{Positional: []interp.Value{v}})
}

func extreme(better string) any {
	return func(c *builtin.Call, values []interp.Value, key interp.Callable, fallback interp.Value) (interp.Value, error) {
		var entries interp.Sequence = interp.Tuple(values)
		if len(values) == 1 {
			if sole, ok := interp.AsSequence(values[0]); ok {
				entries = sole
			}
		}
		if entries.Len() == 0 && fallback == nil {
			return nil, fmt.Errorf("%s needs at least one value, or default=", c.Name)
		}
		best, bestKey := fallback, interp.Value(nil)
		var partial []interp.Value // keys that need not all be comparable
		for v := range interp.Entries(entries) {
			k, err := keyOf(c, key, v)
			wins := bestKey == nil
			if err == nil && !wins {
				wins, err = c.Compare(better, k, bestKey)
			}
			if err != nil {
				return nil, err
			}
			if wins {
				best, bestKey = v, k
			}
			if builtin.IsStructure(k) {
				partial = append(partial, k)
			}
		}
		for _, k := range partial {
			low, high := bestKey, k
			if better == ">" {
				low, high = high, low
			}
			if err := inOrder(c, low, high); err != nil {
				return nil, err
			}
		}
		return best, nil
	}
}

func sorted(c *builtin.Call, s interp.Sequence, key interp.Callable, reverse bool) ([]interp.Value, error) {
	type entry struct {
		key, value interp.Value
		index      int
	}
	values, err := interp.Collect(c, s)
	if err == nil {
		err = work.Reserve(c, "sorting the list", 40*float64(len(values)))
	}
	if err != nil {
		return nil, err
	}
	entries, err := work.Make[entry](c, len(values))
	if err != nil {
		return nil, err
	}
	for i, v := range values {
		entries[i] = entry{value: v, index: i}
		if entries[i].key, err = keyOf(c, key, v); err != nil {
			return nil, err
		}
	}
	before := map[bool]string{false: "<", true: ">"}[reverse]
	var failure error
	err = work.Sort(c, entries, func(a, b entry) int {
		sign := 1
		if a.index > b.index {
			a, b, sign = b, a, -1
		}
		// The earlier entry stays first unless the later one is strictly before it.
		overtakes := false
		if failure == nil {
			overtakes, failure = c.Compare(before, b.key, a.key)
		}
		if overtakes {
			return sign
		}
		return -sign
	})
	for i, e := range entries {
		if values[i] = e.value; i == 0 || failure != nil || err != nil {
			continue
		}
		low, high := entries[i-1].key, e.key
		if reverse {
			low, high = high, low
		}
		failure = inOrder(c, low, high)
	}
	return values, cmp.Or(failure, err)
}
