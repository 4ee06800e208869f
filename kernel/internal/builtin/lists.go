package builtin

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	general.declare(builtin{
		call:    `len(list)`,
		help:    `The number of entries of a list, tuple or range, or of letters in a string.`,
		example: `len([3, 5, 7])`, shows: "3",
		run: interp.Sequence.Len,
	}, builtin{
		call:    `range(start, stop=None, step=1)`,
		help:    `The integers from start up to, but without, stop; range(n) starts at 0. It prints and compares as a list, but is not stored.`,
		example: `range(2, 11, 3)`, shows: "[2, 5, 8]",
		run: makeRange,
	}, builtin{
		call:    `list(entries=None)`,
		help:    `A new list with the given entries.`,
		example: `list((1, 2))`, shows: "[1, 2]",
		run: func(c *call, entries interp.Sequence) ([]interp.Value, error) { return c.collect(entries) },
	}, builtin{
		call:    `tuple(entries=None)`,
		help:    `The tuple with the given entries. Tuples of numbers are vectors: they add, and a number scales them.`,
		example: `2 * tuple([1, 2])`, shows: "(2, 4)",
		run: func(c *call, entries interp.Sequence) (interp.Tuple, error) { return c.collect(entries) },
	}, builtin{
		call:    `reversed(list)`,
		help:    `The entries, last first, as a list.`,
		example: `reversed([1, 2, 3])`, shows: "[3, 2, 1]",
		run: func(c *call, s interp.Sequence) ([]interp.Value, error) {
			return interp.Generate(c, s.Len(), func(i int) (interp.Value, error) { return s.At(s.Len() - 1 - i), nil })
		},
	}, builtin{
		call:    `enumerate(list, start=0)`,
		help:    `The pairs of index and entry.`,
		example: `enumerate([5, 7])`, shows: "[(0, 5), (1, 7)]",
		run: func(c *call, s interp.Sequence, start *big.Int) ([]interp.Value, error) {
			return zip(c, []interp.Sequence{interp.Range{Start: field.QQ().BigInt(start), Step: interp.Int(1), Count: s.Len()}, s})
		},
	}, builtin{
		call:    `zip(*lists)`,
		help:    `The tuples of the first entries, of the second entries, and so on, as far as the shortest list goes.`,
		example: `zip([1, 2], [3, 4])`, shows: "[(1, 3), (2, 4)]",
		run: zip,
	}, builtin{
		call:    `transpose(A)`,
		help:    `The columns of a matrix, as a list of rows.`,
		example: `transpose([[1, 2, 3], [4, 5, 6]])`, shows: "[[1, 4], [2, 5], [3, 6]]",
		run: transpose,
	})
}

func (c *call) collect(entries interp.Sequence) ([]interp.Value, error) {
	if entries == nil {
		return nil, nil
	}
	return interp.Collect(c, entries)
}

func makeRange(c *call, start, stop, step *big.Int) (interp.Range, error) {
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
	return interp.Range{Start: field.QQ().BigInt(start), Step: field.QQ().BigInt(step), Count: int(count.Int64())}, nil
}

func zip(c *call, lists []interp.Sequence) ([]interp.Value, error) {
	n := 0
	for i, list := range lists {
		if i == 0 || list.Len() < n {
			n = list.Len()
		}
	}
	return interp.Generate(c, n, func(i int) (interp.Value, error) {
		entries, err := interp.Generate(c, len(lists), func(j int) (interp.Value, error) { return lists[j].At(i), nil })
		return interp.Tuple(entries), err
	})
}

func transpose(c *call, rows []interp.Sequence) ([]interp.Value, error) {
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
