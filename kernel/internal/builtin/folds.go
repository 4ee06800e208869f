package builtin

import (
	"cmp"
	"fmt"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	general.declare(builtin{
		call:    `sum(list, start=None)`,
		help:    `The sum of numbers, polynomials, vectors, lists or ideals, after start if that is given. The empty sum is 0.`,
		example: `sum(1/n for n in range(1, 5))`, shows: "25/12",
		run: func(c *call, s interp.Sequence, start interp.Value) (interp.Value, error) {
			return c.fold("+", 0, s, start)
		},
	}, builtin{
		call:    `product(list, start=None)`,
		help:    `The product of numbers, polynomials or ideals, after start if that is given. The empty product is 1.`,
		example: `product(range(1, 6))`, shows: "120",
		run: func(c *call, s interp.Sequence, start interp.Value) (interp.Value, error) {
			if _, list := start.(interp.Sequence); list {
				return nil, interp.Errorf(interp.TypeError, "product multiplies the entries of one list; for all pairs, write [(a, b) for a in A for b in B]")
			}
			return c.fold("*", 1, s, start)
		},
	}, builtin{
		call:    `min(*values, key=None, default=None)`,
		help:    `The least of the values, or of the entries of one list. With a key, the first whose key is least; the default stands in for an empty list.`,
		example: `min([4, -7, 5], key=abs)`, shows: "4",
		run: extreme("<"),
	}, builtin{
		call:    `max(*values, key=None, default=None)`,
		help:    `The greatest of the values, or of the entries of one list. With a key, the first whose key is greatest; the default stands in for an empty list.`,
		example: `max(1/2, 2/5)`, shows: "1/2",
		run: extreme(">"),
	}, builtin{
		call:    `sorted(list, key=None, reverse=False)`,
		help:    `The entries in ascending order, or in that of their keys. Tuples compare lexicographically, and polynomials by their ring's order. Ties keep their order.`,
		example: `sorted([3, -4, 1], key=abs)`, shows: "[1, 3, -4]",
		run: sorted,
	}, builtin{
		call:    `all(list)`,
		help:    `Whether every entry is true. A comprehension is evaluated only up to the first that is false.`,
		example: `all(n^2 >= n for n in range(9))`, shows: "True",
		lazy: true,
		run: func(c *call, s interp.Value) (bool, error) {
			found, err := c.find(s, false)
			return !found, err
		},
	}, builtin{
		call:    `any(list)`,
		help:    `Whether some entry is true. A comprehension is evaluated only up to the first that is.`,
		example: `any(n^2 == 2 for n in range(9))`, shows: "False",
		lazy: true,
		run:  func(c *call, s interp.Value) (bool, error) { return c.find(s, true) },
	})
}

func (c *call) fold(op string, empty int, s interp.Sequence, start interp.Value) (interp.Value, error) {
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
func (c *call) find(list interp.Value, truth bool) (found bool, err error) {
	search := func(v interp.Value) bool {
		found = interp.Truth(v) == truth
		return !found && c.Err() == nil
	}
	if thunk, ok := list.(*interp.Thunk); ok {
		err = thunk.Each(search)
	} else if s, notList := as[interp.Sequence](c, list); notList == nil {
		interp.Entries(s)(search)
	} else {
		err = interp.Errorf(interp.TypeError, "%s %v", c.name, notList)
	}
	return found, cmp.Or(err, c.Err())
}

// inOrder fails unless low <= high, for keys such as ideals whose order is only partial.
func (c *call) inOrder(low, high interp.Value) error {
	if !isStructure(low) {
		return nil
	}
	holds, err := c.Compare("<=", low, high)
	if err == nil && !holds {
		err = fmt.Errorf("%s compares these values by inclusion, and of two of them neither holds the other; give a key, as in key=generators", c.name)
	}
	return err
}

func (c *call) keyOf(key interp.Callable, v interp.Value) (interp.Value, error) {
	if key == nil {
		return v, c.Err()
	}
	return key.Call(c.Thread, interp.Args{Positional: []interp.Value{v}})
}

func extreme(better string) any {
	return func(c *call, values []interp.Value, key interp.Callable, fallback interp.Value) (interp.Value, error) {
		var entries interp.Sequence = interp.Tuple(values)
		if len(values) == 1 {
			if sole, ok := interp.AsSequence(values[0]); ok {
				entries = sole
			}
		}
		if entries.Len() == 0 && fallback == nil {
			return nil, fmt.Errorf("%s needs at least one value, or default=", c.name)
		}
		best, bestKey := fallback, interp.Value(nil)
		var partial []interp.Value // keys that need not all be comparable
		for v := range interp.Entries(entries) {
			k, err := c.keyOf(key, v)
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
			if isStructure(k) {
				partial = append(partial, k)
			}
		}
		for _, k := range partial {
			low, high := bestKey, k
			if better == ">" {
				low, high = high, low
			}
			if err := c.inOrder(low, high); err != nil {
				return nil, err
			}
		}
		return best, nil
	}
}

func sorted(c *call, s interp.Sequence, key interp.Callable, reverse bool) ([]interp.Value, error) {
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
		if entries[i].key, err = c.keyOf(key, v); err != nil {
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
		failure = c.inOrder(low, high)
	}
	return values, cmp.Or(failure, err)
}
