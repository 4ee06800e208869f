// Package lattice is linear algebra over the integers.
package lattice

import "math/big"

// A Vector has integer coordinates of any size. No function changes a vector
// that it is given, and callers must not change one that they are given.
type Vector []*big.Int

// A Matrix is a list of rows of one length. A basis or a set of vectors is a
// []Vector instead.
type Matrix []Vector

// NewVector returns the vector with the given coordinates.
func NewVector(coordinates ...int64) Vector {
	v := make(Vector, len(coordinates))
	for i, c := range coordinates {
		v[i] = big.NewInt(c)
	}
	return v
}

// NewMatrix returns the matrix with the given rows.
func NewMatrix(rows [][]int64) Matrix {
	a := make(Matrix, len(rows))
	for i, row := range rows {
		a[i] = NewVector(row...)
	}
	return a
}
