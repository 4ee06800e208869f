package f4

import (
	"context"
	"slices"
)

// A vector is a row with its coefficients, the leading one first.
type vector[C any] struct {
	lead   uint32
	tail   []uint32
	values []C
}

// pad returns the coefficients of v for a tail with more columns, or false if
// that lacks one of v's.
func (v vector[C]) pad(tail []uint32) ([]C, bool) {
	if len(tail) == len(v.tail) {
		return v.values, slices.Equal(tail, v.tail)
	}
	values := make([]C, 1+len(tail))
	values[0] = v.values[0]
	i := 0
	for j, column := range tail {
		if i < len(v.tail) && v.tail[i] == column {
			i++
			values[1+j] = v.values[i]
		}
	}
	return values, i == len(v.tail)
}

// adopt makes elements of rows of the last matrix, and widens the tails of
// those that are to share a support. It returns the first new element.
func (s *skeleton) adopt(ctx context.Context, rows []row) (int32, error) {
	first := int32(len(s.elements))
	known := s.ranks // by column: its number among s.monomials, plus one
	clear(known)
	number := func(column uint32) uint32 {
		if known[column] == 0 {
			known[column] = 1 + s.monomials.insert(s.columns.at(s.sorted[column]))
		}
		return known[column] - 1
	}
	support := func(columns []uint32, shared bool) int32 {
		ids := make([]uint32, len(columns))
		for i, column := range columns {
			ids[i] = number(column)
		}
		return s.addSupport(ids, shared)
	}
	groups, err := groupRows(ctx, rows, s.matrix.width)
	if err != nil {
		return 0, err
	}
	for i := range rows {
		r := &rows[i]
		e := element{lead: number(r.lead), support: -1}
		if groups != nil && groups[i] != nil {
			g := groups[i]
			from, _ := slices.BinarySearch(g.columns, r.tail[0])
			if zeros := len(g.columns) - from - len(r.tail); shareMaxPadding*zeros <= len(r.tail) {
				if g.support < 0 {
					g.support = support(g.columns, true)
				}
				e.support, e.from, r.tail = g.support, int32(from), g.columns[from:]
			}
		}
		if e.support < 0 {
			e.support = support(r.tail, false)
		}
		r.element = s.addElement(e)
		if err := s.spend(adoptEffort(len(r.tail))); err != nil {
			return 0, err
		}
	}
	return first, nil
}

// A group is a set of rows that are linked by common columns in their tails.
type group struct {
	columns []uint32
	rows    int
	support int32
}

// groupRows returns the group of each row that has company and is long enough
// to gain by it, and nil if no row is.
func groupRows(ctx context.Context, rows []row, width int) ([]*group, error) {
	short := func(r row) bool { return len(r.tail) < shareFromLength }
	if len(rows) < 2 || !slices.ContainsFunc(rows, func(r row) bool { return !short(r) }) {
		return nil, nil
	}
	owner := slices.Repeat([]int32{-1}, width) // by column: a row that has it
	parent := make([]int32, len(rows))
	root := func(i int32) int32 {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	for i, r := range rows {
		self := int32(i)
		if parent[i] = self; short(r) {
			continue
		}
		joined := int32(-1)
		for _, column := range r.tail {
			if other := owner[column]; other >= 0 && other != joined {
				parent[root(other)], joined = self, other
			}
			owner[column] = self
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	all, groups := make([]group, len(rows)), make([]*group, len(rows))
	for column, i := range owner {
		if i >= 0 {
			g := &all[root(i)]
			g.columns, g.support = append(g.columns, uint32(column)), -1
		}
	}
	for i := range rows {
		all[root(int32(i))].rows++
	}
	for i := range rows {
		if g := &all[root(int32(i))]; g.rows > 1 {
			groups[i] = g
		}
	}
	return groups, nil
}
