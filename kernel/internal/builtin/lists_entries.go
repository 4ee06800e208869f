package builtin

import (
	"errors"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// The calls here change, search and join the entries of a list.
func init() {
	accept("a list", func(c *call, v interp.Value) (*interp.List, error) {
		if _, ok := v.(interp.Sequence); ok {
			return nil, interp.Errorf(interp.TypeError, "%s changes a list, and this is %s; list(…) makes a list of it", c.name, render.Describe(v))
		}
		return nil, errKind
	})
	general.declare(builtin{
		call:    `append(list, value)`,
		help:    `Adds a value at the end of a list, in place.`,
		example: "L = [1]\nL.append(2)\nL", shows: "[1, 2]",
		run: func(c *call, list *interp.List, v interp.Value) error { return list.Append(c, v) },
	}, builtin{
		call:    `extend(list, values)`,
		help:    `Adds several values at the end of a list, in place, as += does.`,
		example: "L = [1]\nL.extend([2, 3])\nL", shows: "[1, 2, 3]",
		run: func(c *call, list *interp.List, values interp.Sequence) error {
			items, err := interp.Collect(c, values)
			if err != nil {
				return err
			}
			return list.Append(c, items...)
		},
	}, builtin{
		call:    `pop(list, i=-1)`,
		help:    `Removes entry i from a list, by default the last, and returns it.`,
		example: `[4, 5, 6].pop()`, shows: "6",
		run: pop,
	}, builtin{
		call:    `index(list, value)`,
		help:    `The position of the first entry that equals the value. It is an error if there is none.`,
		example: `[4, 5, 6].index(6)`, shows: "2",
		run: func(c *call, s entries, v interp.Value) (int, error) {
			i, err := c.search(s, v, 0)
			if err == nil && i == s.Len() {
				err = errors.New("the value is not in the list")
			}
			return i, err
		},
	}, builtin{
		call:    `count(list, value)`,
		help:    `The number of entries that equal the value.`,
		example: `[4, 5, 4].count(4)`, shows: "2",
		run: func(c *call, s entries, v interp.Value) (n int, err error) {
			for i := 0; ; i, n = i+1, n+1 {
				if i, err = c.search(s, v, i); err != nil || i == s.Len() {
					return n, err
				}
			}
		},
	}, builtin{
		call:    `set(list=None)`,
		help:    `The entries without repeats, as a list: ascending, or if they have no such order, as they first occur.`,
		example: `set([3, 1, 3, 2])`, shows: "[1, 2, 3]",
		run: distinct,
	}, builtin{
		call:    `join(separator, values)`,
		help:    `The plain text of the values, with the separator between them.`,
		example: `" + ".join([3, 5])`, shows: `"3 + 5"`,
		run: join,
	})
	// The letters of a string are no entries, since Python would search it for a longer piece.
	accept("a list", func(*call, interp.Value) (entries, error) { return nil, errKind })
}

// entries is a list, a tuple or a range.
type entries interp.Sequence

func pop(list *interp.List, i int) (interp.Value, error) {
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
func (c *call) search(s interp.Sequence, v interp.Value, i int) (int, error) {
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

func distinct(c *call, s interp.Sequence) (kept []interp.Value, err error) {
	if s == nil {
		return nil, nil
	}
	if kept, err = ascendingDistinct(c, s); err == nil || c.Err() != nil || errors.As(err, new(*work.LimitError)) {
		return kept, err
	}
	kept = nil
	for v := range interp.Entries(s) {
		i, err := c.search(interp.Tuple(kept), v, 0)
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
func ascendingDistinct(c *call, s interp.Sequence) ([]interp.Value, error) {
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

func join(c *call, separator string, values interp.Sequence) (string, error) {
	var text strings.Builder
	for i := range values.Len() {
		part, err := c.str(values.At(i))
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
