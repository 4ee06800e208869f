package general

import (
	"errors"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// The calls here change, search and join the entries of a list.
func init() {
	builtin.Accept("a list", func(c *builtin.Call, v interp.Value) (*interp.List, error) {
		if _, ok := v.(interp.Sequence); ok {
			return nil, interp.Errorf(interp.TypeError, "%s changes a list, and this is %s; list(…) makes a list of it", c.Name, render.Describe(v))
		}
		return nil, builtin.ErrKind
	})
	topic.Declare(builtin.Form{
		Call:    `append(list, value)`,
		Help:    `Adds a value at the end of a list, in place.`,
		Example: "L = [1]\nL.append(2)\nL", Shows: "[1, 2]",
		Run: func(c *builtin.Call, list *interp.List, v interp.Value) error {
			c.Changes(list)
			return list.Append(c, v)
		},
	}, builtin.Form{
		Call:    `extend(list, values)`,
		Help:    `Adds several values at the end of a list, in place, as += does.`,
		Example: "L = [1]\nL.extend([2, 3])\nL", Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, list *interp.List, values interp.Sequence) error {
			items, err := interp.Collect(c, values)
			if err != nil {
				return err
			}
			c.Changes(list)
			return list.Append(c, items...)
		},
	}, builtin.Form{
		Call:    `pop(list, i=-1)`,
		Help:    `Removes entry i from a list, by default the last, and returns it.`,
		Example: `[4, 5, 6].pop()`, Shows: "6",
		Run: pop,
	}, builtin.Form{
		Call:    `index(list, value)`,
		Help:    `The position of the first entry that equals the value. It is an error if there is none.`,
		Example: `[4, 5, 6].index(6)`, Shows: "2",
		Run: func(c *builtin.Call, s entries, v interp.Value) (int, error) {
			i, err := search(c, s, v, 0)
			if err == nil && i == s.Len() {
				err = errors.New("the value is not in the list")
			}
			return i, err
		},
	}, builtin.Form{
		Call:    `count(list, value)`,
		Help:    `The number of entries that equal the value.`,
		Example: `[4, 5, 4].count(4)`, Shows: "2",
		Run: func(c *builtin.Call, s entries, v interp.Value) (n int, err error) {
			for i := 0; ; i, n = i+1, n+1 {
				if i, err = search(c, s, v, i); err != nil || i == s.Len() {
					return n, err
				}
			}
		},
	}, builtin.Form{
		Call:    `set(list=None)`,
		Help:    `The entries without repeats, as a list: ascending, or if they have no such order, as they first occur.`,
		Example: `set([3, 1, 3, 2])`, Shows: "[1, 2, 3]",
		Run: distinct,
	}, builtin.Form{
		Call:    `join(separator, values)`,
		Help:    `The plain text of the values, with the separator between them.`,
		Example: `" + ".join([3, 5])`, Shows: `"3 + 5"`,
		Run: join,
	})
	// The letters of a string are no entries, since Python would search it for a longer piece.
	builtin.Accept("a list", func(*builtin.Call, interp.Value) (entries, error) { return nil, builtin.ErrKind })
}

// entries is a list, a tuple or a range.
type entries interp.Sequence

func pop(c *builtin.Call, list *interp.List, i int) (interp.Value, error) {
	c.Changes(list)
	n := list.Len()
	if i < -n || i >= n {
		return nil, interp.Errorf(interp.IndexError, "pop finds no entry %d in a list of length %d", i, n)
	}
	i = (i + n) % n
	v := list.Items[i]
	if i == 0 { // so that a queue costs nothing
		list.Items[0], list.Items = nil, list.Items[1:]
	} else {
		list.Items = slices.Delete(list.Items, i, i+1)
	}
	return v, nil
}

// search returns the first position from i on that holds v, or else the length of s.
func search(c *builtin.Call, s interp.Sequence, v interp.Value, i int) (int, error) {
	for ; i < s.Len(); i++ {
		same, err := c.Compare("==", s.At(i), v)
		if err == nil {
			err = c.Err()
		}
		if same || err != nil {
			return i, err
		}
	}
	return i, nil
}

func distinct(c *builtin.Call, s interp.Sequence) (kept []interp.Value, err error) {
	if s == nil {
		return nil, nil
	}
	if kept, err = ascendingDistinct(c, s); err == nil || c.Err() != nil || errors.As(err, new(*work.LimitError)) {
		return kept, err
	}
	kept = nil
	for v := range interp.Entries(s) {
		i, err := search(c, interp.Tuple(kept), v, 0)
		if err != nil {
			return nil, err
		}
		if i == len(kept) {
			kept = append(kept, v)
		}
	}
	return kept, nil
}

// ascendingDistinct fails if the entries are not totally ordered.
func ascendingDistinct(c *builtin.Call, s interp.Sequence) ([]interp.Value, error) {
	values, err := sorted(c, s, nil, false)
	if err != nil || len(values) == 0 {
		return nil, err
	}
	kept := values[:1]
	for _, v := range values[1:] {
		last := kept[len(kept)-1]
		if larger, err := c.Compare("<", last, v); larger {
			kept = append(kept, v)
		} else if same, unequal := c.Compare("==", last, v); !same || c.Err() != nil {
			return nil, errors.Join(c.Err(), err, unequal, errUnordered)
		}
	}
	return kept, nil
}

var errUnordered = errors.New("the entries have no order")

func join(c *builtin.Call, separator string, values interp.Sequence) (string, error) {
	var text strings.Builder
	for i := range values.Len() {
		part, err := c.Str(values.At(i))
		if i > 0 {
			part = separator + part
		}
		if err == nil && text.Len()+len(part) > work.MaxList {
			err = work.Limit("the string", "%d bytes", work.MaxList)
		}
		if err = errors.Join(err, c.Err()); err != nil {
			return "", err
		}
		text.WriteString(part)
	}
	return text.String(), nil
}
