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
		Quick: quickOn(2, func(t *interp.Thread, list *interp.List, args []interp.Value) (interp.Value, error) {
			return interp.None{}, t.Append(list, args[1])
		}),
		Run: func(c *builtin.Call, list *interp.List, v interp.Value) error { return c.Append(list, v) },
	}, builtin.Form{
		Call:    `extend(list, values)`,
		Help:    `Adds several values at the end of a list, in place, as += does.`,
		Example: "L = [1]\nL.extend([2, 3])\nL", Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, list *interp.List, values interp.Sequence) error {
			items, err := interp.Collect(c, values)
			if err != nil {
				return err
			}
			return c.Append(list, items...)
		},
	}, builtin.Form{
		Call:    `insert(list, i, value)`,
		Help:    `Puts a value before entry i of a list, in place.`,
		Example: "L = [1, 3]\nL.insert(1, 2)\nL", Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, list *interp.List, i int, v interp.Value) error {
			if i < 0 {
				i += list.Len()
			}
			return c.Insert(list, max(0, min(i, list.Len())), v)
		},
	}, builtin.Form{
		Call:    `remove(list, value)`,
		Help:    `Removes the first entry that equals the value from a list or a set, in place. It is an error if there is none.`,
		Example: "L = [4, 5, 4]\nL.remove(4)\nL", Shows: "[5, 4]",
		Run: func(c *builtin.Call, list *interp.List, v interp.Value) error {
			found, err := c.Discard(list, v)
			if err == nil && !found {
				err = errAbsent
			}
			return err
		},
	}, builtin.Form{
		Call:    `reverse(list)`,
		Help:    `Turns a list round, in place.`,
		Example: "L = [1, 2, 3]\nL.reverse()\nL", Shows: "[3, 2, 1]",
		Run: func(c *builtin.Call, list *interp.List) error {
			values, err := interp.Collect(c, list)
			if err != nil {
				return err
			}
			slices.Reverse(values)
			return c.Replace(list, values)
		},
	}, builtin.Form{
		Call:    `copy(list)`,
		Help:    `A new list or set with the same entries. After M = L, by contrast, both names mean one list.`,
		Example: "L = [1]\nM = L.copy()\nM.append(2)\nL", Shows: "[1]",
		Run: func(c *builtin.Call, list *interp.List) (*interp.List, error) { return c.Copy(list) },
	}, builtin.Form{
		Call:    `pop(list, i=-1)`,
		Help:    `Removes entry i from a list, by default the last, and returns it.`,
		Example: `[4, 5, 6].pop()`, Shows: "6",
		Quick: quickOn(1, func(t *interp.Thread, list *interp.List, _ []interp.Value) (interp.Value, error) {
			return pop(t, list, -1)
		}),
		Run: func(c *builtin.Call, list *interp.List, i int) (interp.Value, error) { return pop(c.Thread, list, i) },
	}, builtin.Form{
		Call:    `index(list, value)`,
		Help:    `The position of the first entry that equals the value. It is an error if there is none.`,
		Example: `[4, 5, 6].index(6)`, Shows: "2",
		Direct: onEntries(2, func(c *builtin.Call, s interp.Sequence) (int, error) { return index(c, s, c.Args.Positional[1]) }),
		Run:    index,
	}, builtin.Form{
		Call:    `count(list, value)`,
		Help:    `The number of entries that equal the value.`,
		Example: `[4, 5, 4].count(4)`, Shows: "2",
		Direct: onEntries(2, func(c *builtin.Call, s interp.Sequence) (int, error) { return count(c, s, c.Args.Positional[1]) }),
		Run:    count,
	}, builtin.Form{
		Call:    `join(separator, values)`,
		Help:    `The plain text of the values, with the separator between them.`,
		Example: `" + ".join([3, 5])`, Shows: `"3 + 5"`,
		Run: join,
	}, builtin.Form{
		Call:    `split(text, separator=None)`,
		Help:    `The pieces of a string between its separators, or by default its words.`,
		Example: `"a b  c".split()`, Shows: `["a", "b", "c"]`,
		Run: func(text string, separator *string) ([]string, error) {
			if separator == nil {
				return strings.Fields(text), nil
			}
			if *separator == "" {
				return nil, errors.New("the separator is empty; list(text) gives the letters")
			}
			return strings.Split(text, *separator), nil
		},
	})
	declareForDictionaries()
	// The letters of a string are no entries, since Python would search it for a longer piece.
	builtin.Accept("a list", func(*builtin.Call, interp.Value) (entries, error) { return nil, builtin.ErrKind })
}

// entries is a list, a tuple or a range.
type entries interp.Sequence

var errAbsent = errors.New("the value is not in the list")

func pop(t *interp.Thread, list *interp.List, i int) (interp.Value, error) {
	n := list.Len()
	if i < -n || i >= n {
		return nil, interp.Errorf(interp.IndexError, "pop finds no entry %d in a list of length %d", i, n)
	}
	return t.Remove(list, (i+n)%n)
}

func index(c *builtin.Call, s entries, v interp.Value) (int, error) {
	i, err := search(c, s, v, 0)
	if err == nil && i == s.Len() {
		err = errAbsent
	}
	return i, err
}

func count(c *builtin.Call, s entries, v interp.Value) (n int, err error) {
	for i := 0; ; i, n = i+1, n+1 {
		if i, err = search(c, s, v, i); err != nil || i == s.Len() {
			return n, err
		}
	}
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
