package lattice

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/gauss"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Matrix is a list of rows of one length. A basis or a set of vectors is a
// []Vector instead.
type Matrix []Vector

// NewMatrix returns the matrix with the given rows.
func NewMatrix(rows [][]int64) Matrix {
	a := make(Matrix, len(rows))
	for i, row := range rows {
		a[i] = NewVector(row...)
	}
	return a
}

// Identity returns the identity matrix of size n.
func Identity(n int) Matrix {
	a := make(Matrix, n)
	for i := range a {
		a[i] = Unit(n, i)
	}
	return a
}

// Width returns the number of columns: 0 if there are no rows.
func (a Matrix) Width() int {
	if len(a) == 0 {
		return 0
	}
	return len(a[0])
}

// Column returns column j.
func (a Matrix) Column(j int) Vector {
	v := make(Vector, len(a))
	for i, row := range a {
		v[i] = row[j]
	}
	return copies.Ints(v)
}

// Transpose returns the matrix whose rows are the columns of a.
func (a Matrix) Transpose() Matrix {
	t := make(Matrix, a.Width())
	for j := range t {
		t[j] = a.Column(j)
	}
	return t
}

// Apply returns the product a·v.
func (a Matrix) Apply(v Vector) Vector {
	w := make(Vector, len(a))
	for i, row := range a {
		w[i] = row.Dot(v)
	}
	return w
}

// Mul returns the product a·b.
func (a Matrix) Mul(b Matrix) Matrix {
	columns, product := b.Transpose(), make(Matrix, len(a))
	for i, row := range a {
		product[i] = columns.Apply(row)
	}
	return product
}

// Check fails if the rows differ in length or an entry is nil.
func (a Matrix) Check() error { return checkShape(a, "the matrix is ragged", "row") }

// CheckModuli is [Matrix.Check] for a system with congruences. The moduli must
// be nil, or one for each row: positive, or 0 for an equation over the integers.
func (a Matrix) CheckModuli(mod Vector) error {
	if err := a.Check(); err != nil || mod == nil {
		return err
	}
	if len(mod) != len(a) {
		return fmt.Errorf("mod has length %d, but the matrix has %s: give one modulus for each row, 0 for an equation over Z",
			len(mod), count(len(a), "row"))
	}
	for i, m := range mod {
		if m == nil || m.Sign() < 0 {
			return fmt.Errorf("the modulus of row %d is %v: it must be positive, or 0 for an equation over Z", i+1, m)
		}
	}
	return nil
}

// CheckSystem is [Matrix.CheckModuli] for a·x = b: b needs one entry for each row.
func (a Matrix) CheckSystem(b, mod Vector) error {
	if err := a.CheckModuli(mod); err != nil {
		return err
	}
	if len(b) != len(a) {
		return fmt.Errorf("the right-hand side has length %d, but the matrix has %s", len(b), count(len(a), "row"))
	}
	if i := slices.Index(b, nil); i >= 0 {
		return fmt.Errorf("entry %d of the right-hand side is missing", i+1)
	}
	return nil
}

// CheckVectors fails if the vectors differ in length or a coordinate is nil.
func CheckVectors(vectors []Vector) error {
	return checkShape(vectors, "the vectors differ in length", "vector")
}

func checkShape(rows []Vector, fault, noun string) error {
	for i, row := range rows {
		if len(row) != len(rows[0]) {
			return fmt.Errorf("%s: %s 1 has length %d, but %s %d has length %d", fault, noun, len(rows[0]), noun, i+1, len(row))
		}
		if j := slices.Index(row, nil); j >= 0 {
			return fmt.Errorf("entry %d of %s %d is missing", j+1, noun, i+1)
		}
	}
	return nil
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func clone(ctx context.Context, rows []Vector) ([]Vector, error) {
	copies := make([]Vector, len(rows))
	for i, row := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		copies[i] = row.Clone()
	}
	return copies, nil
}

// identity is [Identity] for a size that the input controls.
func identity(ctx context.Context, n int) (Matrix, error) {
	const bytesPerEntry = 40 // a pointer and a zero, which has no digits
	if err := work.Reserve(ctx, fmt.Sprintf("a matrix of size %d", n), bytesPerEntry*float64(n)*float64(n)); err != nil {
		return nil, err
	}
	a := make(Matrix, n)
	for i := range a {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		a[i] = Unit(n, i)
	}
	return a, nil
}

// Rank returns the rank of a.
func Rank(ctx context.Context, a Matrix) (int, error) {
	pivots, err := Pivots(ctx, a)
	return len(pivots), err
}

// Pivots returns the indices of the columns that are independent of those
// before them. They form a basis of the column space.
func Pivots(ctx context.Context, a Matrix) ([]int, error) {
	if err := a.Check(); err != nil {
		return nil, err
	}
	if gauss.Suits(a) {
		return gauss.Pivots(ctx, a)
	}
	pivots, _, err := bareiss(ctx, a)
	return pivots, err
}

// Determinant returns the determinant of a square matrix.
func Determinant(ctx context.Context, a Matrix) (*big.Int, error) {
	if err := a.Check(); err != nil {
		return nil, err
	}
	if len(a) != a.Width() {
		return nil, fmt.Errorf("a determinant needs a square matrix, not one with %s and %s",
			count(len(a), "row"), count(a.Width(), "column"))
	}
	if gauss.Suits(a) {
		return gauss.Determinant(ctx, a)
	}
	pivots, minor, err := bareiss(ctx, a)
	if err == nil && len(pivots) < len(a) {
		return new(big.Int), nil
	}
	return minor, err
}

// bareiss eliminates without fractions. Every entry is a minor of a at all
// times, and the last pivot is the signed minor on the pivot columns.
func bareiss(ctx context.Context, a Matrix) (pivots []int, minor *big.Int, err error) {
	rows, err := clone(ctx, a)
	if err != nil {
		return nil, nil, err
	}
	sign := int64(1)
	minor = big.NewInt(1)
	var s, t big.Int
	for j := range a.Width() {
		i := slices.IndexFunc(rows, func(row Vector) bool { return row[j].Sign() != 0 })
		if i < 0 {
			continue
		}
		if i > 0 {
			rows[0], rows[i], sign = rows[i], rows[0], -sign
		}
		top := rows[0]
		rows = rows[1:]
		for _, row := range rows {
			if err := ctx.Err(); err != nil {
				return nil, nil, err
			}
			for k := j + 1; k < len(row); k++ {
				row[k].Quo(s.Sub(s.Mul(row[k], top[j]), t.Mul(row[j], top[k])), minor)
			}
		}
		pivots, minor = append(pivots, j), top[j]
	}
	return pivots, minor.Mul(minor, big.NewInt(sign)), nil
}
