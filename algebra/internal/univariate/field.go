// Package univariate is dense polynomials in one variable, over a field ([Ring])
// and over the integers ([Integers]): arithmetic, greatest common divisors,
// resultants, square-free decomposition and factoring.
//
// A polynomial is the slice of its coefficients, constant first, with no zero at
// the end; 0 is empty. Operands are never changed, and results may share memory
// with them. On cancellation or at the memory limit the methods stop through
// package halt, so a caller defers halt.Catch.
package univariate

import (
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

// A Field is arithmetic on E, whose zero value is 0. The operations on vectors
// keep the cost of a dynamic call out of inner loops.
type Field[E any] interface {
	Characteristic() uint64
	Int(n int64) E
	IsZero(a E) bool
	Add(a, b E) E
	Sub(a, b E) E
	Mul(a, b E) E
	Inv(a E) E
	// Dot is the sum of a[i]·b[i] over the indices of a.
	Dot(a, b []E) E
	// AddMultiple adds c·row to the first entries of sums.
	AddMultiple(sums []E, c E, row []E)
}

// A Finite field has Characteristic()^Degree() elements.
type Finite[E any] interface {
	Field[E]
	Degree() int
	Random(source *rand.Rand) E
}

// Power returns a^n.
func Power[E any](k Field[E], a E, n uint64) E {
	power := k.Int(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = k.Mul(power, a)
		}
		if n > 1 {
			a = k.Mul(a, a)
		}
	}
	return power
}

// Elements makes any field.Field a [Field].
type Elements struct{ field.Field }

// IsZero reports whether a is 0.
func (Elements) IsZero(a field.Element) bool { return a.IsZero() }

// Inv returns 1/a.
func (k Elements) Inv(a field.Element) field.Element { return halt.Must(k.Field.Inv(a)) }

// Dot is the scalar product.
func (k Elements) Dot(a, b []field.Element) (sum field.Element) {
	for i, c := range a {
		sum = k.Add(sum, k.Mul(c, b[i]))
	}
	return sum
}

// AddMultiple adds c·row to sums.
func (k Elements) AddMultiple(sums []field.Element, c field.Element, row []field.Element) {
	for i, a := range row {
		sums[i] = k.Add(sums[i], k.Mul(c, a))
	}
}
