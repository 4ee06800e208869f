package resolution

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// An Entry is a non-zero entry of a column.
type Entry struct {
	Row  int
	Poly *poly.Poly
}

// A Matrix is a sparse matrix of polynomials. It is immutable.
type Matrix struct {
	ring    *poly.Ring
	rows    int
	columns [][]Entry
}

// Size returns the numbers of rows and of columns.
func (m *Matrix) Size() (rows, columns int) { return m.rows, len(m.columns) }

// Column returns the non-zero entries of column j by ascending row. Like an
// index into a slice, j must be in range.
func (m *Matrix) Column(j int) []Entry { return slices.Clone(m.columns[j]) }

// At returns the entry in row i and column j, which must be in range.
func (m *Matrix) At(i, j int) *poly.Poly {
	k, found := slices.BinarySearchFunc(m.columns[j], i, func(e Entry, row int) int { return e.Row - row })
	if !found {
		return m.ring.Zero()
	}
	return m.columns[j][k].Poly
}
