package fiber

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Columns returns the given columns of a.
func Columns(a lattice.Matrix, columns []int) lattice.Matrix {
	part := make(lattice.Matrix, len(a))
	for i, row := range a {
		part[i] = make(lattice.Vector, len(columns))
		for k, j := range columns {
			part[i][k] = row[j]
		}
	}
	return part
}

// Sum adds the coordinates.
func Sum(v lattice.Vector) *big.Int {
	total := new(big.Int)
	for _, c := range v {
		total.Add(total, c)
	}
	return total
}

// AtMost reports whether x ≤ y in every coordinate.
func AtMost(x, y lattice.Vector) bool {
	for j, c := range x {
		if c.Cmp(y[j]) > 0 {
			return false
		}
	}
	return true
}
