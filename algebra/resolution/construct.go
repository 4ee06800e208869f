package resolution

import (
	"maps"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// NewTable returns the table of a resolution graded by the integers, whose
// F_i has counts[i][d] > 0 generators of degree d.
func NewTable(k field.Field, counts []map[int64]int) *Table {
	t, rows := &Table{field: k, rows: []Row{}}, map[int64][]int{}
	for i, level := range counts {
		var numbers []Number
		for _, d := range slices.Sorted(maps.Keys(level)) {
			numbers = append(numbers, Number{lattice.Vector{big.NewInt(d)}, level[d]})
			shift := d - int64(i)
			if rows[shift] == nil {
				rows[shift] = make([]int, len(counts))
			}
			rows[shift][i] = level[d]
		}
		t.numbers = append(t.numbers, numbers)
	}
	for _, shift := range slices.Sorted(maps.Keys(rows)) {
		t.rows = append(t.rows, Row{big.NewInt(shift), rows[shift]})
	}
	return t
}

// NewMatrix returns the matrix over r with the given columns, each of which
// lists its non-zero entries by ascending row.
func NewMatrix(r *poly.Ring, rows int, columns [][]Entry) *Matrix {
	m := &Matrix{ring: r, rows: rows}
	for _, column := range columns {
		m.columns = append(m.columns, slices.Clone(column))
	}
	return m
}
