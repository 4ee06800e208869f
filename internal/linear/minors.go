package linear

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/internal/choice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Minors lists the k×k minors, zeros too, by their rows and then their columns in lexicographic
// order. With expand it never divides, but expands by cofactors and keeps the smaller minors,
// which suits entries that swell when they are multiplied.
func (d Domain[E]) Minors(ctx context.Context, a [][]E, k int, expand bool) (minors []E, _ error) {
	n, err := Width(a)
	if err == nil && k < 0 {
		err = fmt.Errorf("the size of a minor cannot be %d", k)
	}
	if err != nil || k > min(len(a), n) {
		return nil, err
	}
	if err := work.ReserveList(ctx, "the minors", choice.Count(len(a), k)*choice.Count(n, k), BytesPerEntry); err != nil {
		return nil, err
	}
	e := expansion[E]{d, a, make([]int, k), make([]map[string]E, k+1)}
	minor, allColumns := e.eliminated, positions(n)
	if expand {
		minor = e.expanded
	}
	for rows := range choice.Subsets(positions(len(a)), k) {
		e.choose(rows)
		for columns := range choice.Subsets(allColumns, k) {
			m, err := minor(ctx, columns)
			if err = cmp.Or(err, ctx.Err()); err != nil {
				return nil, err
			}
			minors = append(minors, m)
		}
	}
	return minors, nil
}

// positions lists 0, …, n − 1.
func positions(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

// An expansion holds the minors on the first j of the chosen rows, for each j, by their columns.
type expansion[E any] struct {
	Domain[E]
	a     [][]E
	rows  []int
	known []map[string]E
}

func (e expansion[E]) choose(rows []int) {
	stale := false
	for j, i := range rows {
		if stale = stale || e.rows[j] != i || e.known[j+1] == nil; stale {
			e.rows[j], e.known[j+1] = i, map[string]E{}
		}
	}
}

func (e expansion[E]) eliminated(ctx context.Context, columns []int) (E, error) {
	block := make([][]E, len(columns))
	for at, i := range e.rows {
		for _, j := range columns {
			block[at] = append(block[at], e.a[i][j])
		}
	}
	return e.Determinant(ctx, block)
}

// expanded is the minor on the columns and as many rows, by cofactors along the last.
func (e expansion[E]) expanded(ctx context.Context, columns []int) (E, error) {
	k := len(columns)
	if k == 0 {
		return e.One, nil
	}
	var key []byte
	for _, j := range columns {
		key = binary.AppendUvarint(key, uint64(j))
	}
	sum, ok := e.known[k][string(key)]
	if ok {
		return sum, nil
	}
	sum = e.Zero
	for at, j := range columns {
		entry := e.a[e.rows[k-1]][j]
		if e.IsZero(entry) {
			continue
		}
		minor, err := e.expanded(ctx, slices.Concat(columns[:at], columns[at+1:]))
		if err == nil {
			sum, err = e.addProduct(sum, entry, minor, (k-1+at)%2 == 1)
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return sum, err
		}
	}
	e.known[k][string(key)] = sum
	return sum, nil
}
