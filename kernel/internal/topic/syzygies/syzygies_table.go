package syzygies

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// maxEmptyBettiRows is the longest run of empty rows that is written out.
const maxEmptyBettiRows = 20

// BettiTable shows a table that is graded by the integers.
func BettiTable(c *builtin.Call, t *resolution.Table) (*render.Table, error) {
	return bettiTable(c, syzygySemigroup{numerical: true}, t)
}

func bettiTable(c *builtin.Call, s syzygySemigroup, t *resolution.Table) (*render.Table, error) {
	ranks := t.Ranks()
	table := &render.Table{Title: render.Phrase{"Betti numbers over ", t.Field()}, Header: []any{nil}}
	for i := range ranks {
		table.Header = append(table.Header, c.Cell(i))
	}
	add := func(label any, counts []int) {
		row := []any{c.Cell(label)}
		for _, n := range counts {
			if n == 0 {
				row = append(row, ".")
			} else {
				row = append(row, c.Cell(n))
			}
		}
		table.Rows = append(table.Rows, row)
	}
	add("total:", ranks)
	rows := t.Rows()
	if rows == nil {
		table.Header[0] = "S-degree"
		return table, bettiRowsByDegree(c, t, func(m lattice.Vector, counts []int) { add(s.degree(m), counts) })
	}
	one, empty := big.NewInt(1), make([]int, len(ranks))
	next := new(big.Int)
	for _, row := range rows {
		if new(big.Int).Sub(row.Shift, next).Cmp(big.NewInt(maxEmptyBettiRows)) > 0 {
			add("…", empty)
			next.Set(row.Shift)
		}
		for ; next.Cmp(row.Shift) < 0; next.Add(next, one) {
			add(next.String()+":", empty)
		}
		add(next.String()+":", row.Counts)
		next.Add(next, one)
	}
	return table, nil
}

// bettiRowsByDegree merges the sorted degrees of all the modules.
func bettiRowsByDegree(c *builtin.Call, t *resolution.Table, add func(lattice.Vector, []int)) error {
	var columns [][]resolution.Number
	var degrees []lattice.Vector
	for i := range t.Ranks() {
		columns = append(columns, t.Numbers(i))
		for _, n := range columns[i] {
			degrees = append(degrees, n.Degree)
		}
	}
	if err := work.Sort(c, degrees, lattice.Vector.Compare); err != nil {
		return err
	}
	counts := make([]int, len(columns))
	for _, m := range slices.CompactFunc(degrees, lattice.Vector.Equal) {
		if err := c.Err(); err != nil {
			return err
		}
		for i, column := range columns {
			if counts[i] = 0; len(column) > 0 && column[0].Degree.Equal(m) {
				counts[i], columns[i] = column[0].Count, column[1:]
			}
		}
		add(m, counts)
	}
	return nil
}
