package general

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `min(*values, key=None, default=None)`,
		Help:    `The least of the values, or of the entries of one list. With a key, the first whose key is least; the default stands in for an empty list.`,
		Example: `min([4, -7, 5], key=abs)`, Shows: "4",
		Streams: true, Quick: overWords(math.MaxInt64, wordMin), Direct: directExtreme(false),
		Run: extreme(false),
	}, builtin.Form{
		Call:    `max(*values, key=None, default=None)`,
		Help:    `The greatest of the values, or of the entries of one list. With a key, the first whose key is greatest; the default stands in for an empty list.`,
		Example: `max(1/2, 2/5)`, Shows: "1/2",
		Streams: true, Quick: overWords(math.MinInt64, wordMax), Direct: directExtreme(true),
		Run: extreme(true),
	}, builtin.Form{
		Call:    `sorted(list, key=None, reverse=False)`,
		Help:    `The entries in ascending order, or in that of their keys. Tuples compare lexicographically, and polynomials by their ring's order. Ties keep their order.`,
		Example: `sorted([3, -4, 1], key=abs)`, Shows: "[1, 3, -4]",
		Direct: onEntries(1, func(c *builtin.Call, s interp.Sequence) ([]interp.Value, error) { return sorted(c, s, nil, false) }),
		Run:    sorted,
	}, builtin.Form{
		Call:    `sort(list, key=None, reverse=False)`,
		Help:    `Puts a list in the order of sorted, in place.`,
		Example: "L = [3, 1, 2]\nL.sort()\nL", Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, list *interp.List, key interp.Callable, reverse bool) error {
			values, err := sorted(c, list, key, reverse)
			if err != nil {
				return err
			}
			return c.Replace(list, values)
		},
	})
}

// precedes is c.Precedes, or if reversed, the same from the other end.
func precedes(c *builtin.Call, a, b interp.Value, reversed bool) (bool, error) {
	if reversed {
		return c.Precedes(b, a)
	}
	return c.Precedes(a, b)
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
		return v, nil
	}
	return key.Call(c.Thread, interp.Args{Positional: []interp.Value{v}})
}

func directExtreme(greatest bool) direct {
	run := extreme(greatest)
	return func(c *builtin.Call) (interp.Value, error) { return converted(c)(run(c, c.Args.Positional, nil, nil)) }
}

func extreme(greatest bool) func(*builtin.Call, []interp.Value, interp.Callable, interp.Value) (interp.Value, error) {
	return func(c *builtin.Call, values []interp.Value, key interp.Callable, fallback interp.Value) (interp.Value, error) {
		var entries interp.Walk
		if len(values) == 1 {
			entries = c.Walker(values[0])
		}
		if entries == nil {
			entries = c.Walker(interp.Tuple(values))
		}
		best, bestKey := fallback, interp.Value(nil)
		var partial []interp.Value // keys that need not all be comparable
		err := entries(func(v interp.Value) (bool, error) {
			k, err := keyOf(c, key, v)
			wins := bestKey == nil
			if err == nil && !wins {
				wins, err = precedes(c, k, bestKey, greatest)
			}
			if wins {
				best, bestKey = v, k
			}
			if builtin.IsStructure(k) {
				partial = append(partial, k)
			}
			return true, err
		})
		if err == nil && best == nil {
			err = fmt.Errorf("%s needs at least one value, or default=", c.Name)
		}
		if err != nil {
			return nil, err
		}
		for _, k := range partial {
			low, high := bestKey, k
			if greatest {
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
	if err == nil && key == nil {
		if done, err := c.SortIntegers(values); done {
			if reverse {
				slices.Reverse(values)
			}
			return values, err
		}
	}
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
	var failure error
	err = work.Sort(c, entries, func(a, b entry) int {
		sign := 1
		if a.index > b.index {
			a, b, sign = b, a, -1
		}
		// The earlier entry stays first unless the later one is strictly before it.
		overtakes := false
		if failure == nil {
			overtakes, failure = precedes(c, b.key, a.key, reverse)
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
