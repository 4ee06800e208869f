package general

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `len(list)`,
		Help:    `The number of entries of a list, set, tuple or range, of keys in a dictionary, or of letters in a string.`,
		Example: `len([3, 5, 7])`, Shows: "3",
		Streams: true, Quick: quickOn(1, storedLength), Direct: onWalk(length),
		Run: length,
	}, builtin.Form{
		Call:    `range(start, stop=None, step=1)`,
		Help:    `The integers from start up to, but without, stop; range(n) starts at 0. It prints and compares as a list, but is not stored.`,
		Example: `range(2, 11, 3)`, Shows: "[2, 5, 8]",
		Quick: quickRange,
		Run:   makeRange,
	}, builtin.Form{
		Call:    `list(entries=None)`,
		Help:    `A new list with the given entries.`,
		Example: `list((1, 2))`, Shows: "[1, 2]",
		Direct: onEntries(1, collect), Run: collect,
	}, builtin.Form{
		Call:    `tuple(entries=None)`,
		Help:    `The tuple with the given entries. Tuples of numbers are vectors: they add, and a number scales them.`,
		Example: `2 * tuple([1, 2])`, Shows: "(2, 4)",
		Direct: onEntries(1, tuple), Run: tuple,
	}, builtin.Form{
		Call:    `reversed(list)`,
		Help:    `The entries, last first, as a list.`,
		Example: `reversed([1, 2, 3])`, Shows: "[3, 2, 1]",
		Direct: onEntries(1, reversed), Run: reversed,
	}, builtin.Form{
		Call:    `enumerate(list, start=0)`,
		Help:    `The pairs of index and entry.`,
		Example: `enumerate([5, 7])`, Shows: "[(0, 5), (1, 7)]",
		Direct: onEntries(1, func(c *builtin.Call, s interp.Sequence) ([]interp.Value, error) {
			return enumerate(c, s, interp.Int(0))
		}),
		Run: func(c *builtin.Call, s interp.Sequence, start *big.Int) ([]interp.Value, error) {
			return enumerate(c, s, interp.BigInt(start))
		},
	}, builtin.Form{
		Call:    `zip(*lists)`,
		Help:    `The tuples of the first entries, of the second entries, and so on, as far as the shortest list goes.`,
		Example: `zip([1, 2], [3, 4])`, Shows: "[(1, 3), (2, 4)]",
		Direct: directZip, Run: zip,
	}, builtin.Form{
		Call:    `map(function, *lists)`,
		Help:    `The list of a function's values at the entries of a list, or at those of several side by side.`,
		Example: `map(abs, [-1, 2])`, Shows: "[1, 2]",
		Run: func(c *builtin.Call, f interp.Callable, lists []interp.Sequence) ([]interp.Value, error) {
			if len(lists) == 0 {
				return nil, interp.Errorf(interp.TypeError, "map needs a list; call it as map(function, list)")
			}
			rows, err := zip(c, lists)
			for i := 0; i < len(rows) && err == nil; i++ {
				if err = c.Err(); err == nil {
					rows[i], err = f.Call(c.Thread, interp.Args{Positional: rows[i].(interp.Tuple)})
				}
			}
			return rows, err
		},
	}, builtin.Form{
		Call:    `filter(function, list)`,
		Help:    `The list of the entries at which a function is true.`,
		Example: `filter(is_prime, range(10))`, Shows: "[2, 3, 5, 7]",
		Run: func(c *builtin.Call, f interp.Callable, entries interp.Walk) (*interp.List, error) {
			kept := interp.NewList(nil)
			return kept, entries(func(v interp.Value) (bool, error) {
				verdict, err := keyOf(c, f, v)
				if err == nil && c.Holds(verdict) {
					err = c.Append(kept, v)
				}
				return true, err
			})
		},
	}, builtin.Form{
		Call:    `transpose(A)`,
		Help:    `The columns of a matrix, as a list of rows.`,
		Example: `transpose([[1, 2, 3], [4, 5, 6]])`, Shows: "[[1, 4], [2, 5], [3, 6]]",
		Run: transpose,
	})
}

// storedLength returns nil for what must be walked to be counted.
func storedLength(t *interp.Thread, v interp.Value, _ []interp.Value) (interp.Value, error) {
	switch v := v.(type) {
	case *interp.List:
		return interp.Int(v.Len()), nil
	case *interp.Dict:
		return interp.Int(v.Len()), nil
	case string, interp.Sequence:
		entries, err := t.Listed(v)
		return interp.Int(entries.Len()), err
	}
	return nil, nil
}

func length(c *builtin.Call, entries interp.Walk) (interp.Value, error) {
	if len(c.Args.Positional) == 1 {
		if n, err := storedLength(c.Thread, c.Args.Positional[0], nil); n != nil {
			return n, err
		}
	}
	n := 0
	err := entries(func(interp.Value) (bool, error) {
		n++
		return true, nil
	})
	return interp.Int(n), err
}

func collect(c *builtin.Call, entries interp.Sequence) ([]interp.Value, error) {
	if entries == nil {
		return nil, nil
	}
	return interp.Collect(c, entries)
}

func tuple(c *builtin.Call, entries interp.Sequence) (interp.Tuple, error) {
	return collect(c, entries)
}

func reversed(c *builtin.Call, s interp.Sequence) ([]interp.Value, error) {
	return interp.Generate(c, s.Len(), func(i int) (interp.Value, error) { return s.At(s.Len() - 1 - i), nil })
}

func enumerate(c *builtin.Call, s interp.Sequence, start interp.Number) ([]interp.Value, error) {
	return zip(c, []interp.Sequence{interp.Range{Start: start, Step: interp.Int(1), Count: s.Len()}, s})
}

func makeRange(c *builtin.Call, start, stop, step *big.Int) (interp.Range, error) {
	if stop == nil {
		start, stop = new(big.Int), start
	}
	if step.Sign() == 0 {
		return interp.Range{}, errors.New("the step of a range cannot be zero")
	}
	count, _, err := bignum.DivMod(c, new(big.Int).Sub(start, stop), step)
	if err != nil {
		return interp.Range{}, err
	}
	if count.Neg(count).Sign() < 0 {
		count.SetInt64(0)
	}
	if !count.IsInt64() {
		return interp.Range{}, work.Limit("the range", "2^63 - 1 entries")
	}
	return interp.Range{Start: interp.BigInt(start), Step: interp.BigInt(step), Count: int(count.Int64())}, nil
}

func zip(c *builtin.Call, lists []interp.Sequence) ([]interp.Value, error) {
	n := 0
	for i, list := range lists {
		if i == 0 || list.Len() < n {
			n = list.Len()
		}
	}
	return interp.Generate(c, n, func(i int) (interp.Value, error) {
		if len(lists) == 2 {
			return interp.Tuple{lists[0].At(i), lists[1].At(i)}, nil
		}
		entries, err := interp.Generate(c, len(lists), func(j int) (interp.Value, error) { return lists[j].At(i), nil })
		return interp.Tuple(entries), err
	})
}

func transpose(c *builtin.Call, rows []interp.Sequence) ([]interp.Value, error) {
	for i, row := range rows {
		if row.Len() != rows[0].Len() {
			return nil, fmt.Errorf("the matrix is ragged: row 1 has %d entries, and row %d has %d", rows[0].Len(), i+1, row.Len())
		}
	}
	columns, err := zip(c, rows)
	for j, column := range columns {
		columns[j] = interp.NewList(column.(interp.Tuple))
	}
	return columns, err
}
