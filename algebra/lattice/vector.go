// Package lattice is linear algebra over the integers: Hermite and Smith forms,
// kernels and solutions of systems with congruences, and basis reduction.
//
// Functions that return an error check the shape of their arguments. The
// arithmetic methods of [Vector] and [Matrix] expect lengths that agree.
package lattice

import (
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
)

// A Vector has integer coordinates of any size. No function changes or keeps a vector
// that it is given, and one that it returns is the caller's to change.
type Vector []*big.Int

// NewVector returns the vector with the given coordinates.
func NewVector(coordinates ...int64) Vector {
	v := Zero(len(coordinates))
	for i, c := range coordinates {
		v[i].SetInt64(c)
	}
	return v
}

// Zero returns a new zero vector of length n, which the caller may fill in.
func Zero(n int) Vector {
	v, store := make(Vector, n), make([]big.Int, n)
	for i := range v {
		v[i] = &store[i]
	}
	return v
}

// Unit returns the vector of length n with 1 at index i and 0 elsewhere.
func Unit(n, i int) Vector {
	v := Zero(n)
	v[i].SetInt64(1)
	return v
}

// each builds a new vector from the coordinates of v.
func (v Vector) each(set func(z *big.Int, i int)) Vector {
	w := Zero(len(v))
	for i, z := range w {
		set(z, i)
	}
	return w
}

// Clone returns a copy of v that the caller may change.
func (v Vector) Clone() Vector {
	if v == nil {
		return Vector{}
	}
	return copies.Ints(v)
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return v.each(func(z *big.Int, i int) { z.Add(v[i], w[i]) }) }

// Sub returns v − w.
func (v Vector) Sub(w Vector) Vector { return v.each(func(z *big.Int, i int) { z.Sub(v[i], w[i]) }) }

// Neg returns −v.
func (v Vector) Neg() Vector { return v.each(func(z *big.Int, i int) { z.Neg(v[i]) }) }

// Scale returns k·v.
func (v Vector) Scale(k *big.Int) Vector { return v.each(func(z *big.Int, i int) { z.Mul(k, v[i]) }) }

// AddMultiple returns v + k·w.
func (v Vector) AddMultiple(k *big.Int, w Vector) Vector {
	return v.each(func(z *big.Int, i int) { z.Add(v[i], z.Mul(k, w[i])) })
}

// Dot returns the scalar product of v and w.
func (v Vector) Dot(w Vector) *big.Int {
	sum, t := new(big.Int), new(big.Int)
	for i, c := range v {
		if c.Sign() != 0 && w[i].Sign() != 0 {
			sum.Add(sum, t.Mul(c, w[i]))
		}
	}
	return sum
}

// Parts returns the non-negative vectors of disjoint support with v = plus − minus.
func (v Vector) Parts() (plus, minus Vector) {
	plus, minus = Zero(len(v)), Zero(len(v))
	for i, c := range v {
		if c.Sign() > 0 {
			plus[i].Set(c)
		} else {
			minus[i].Neg(c)
		}
	}
	return plus, minus
}

// Content returns the greatest common divisor of the coordinates: 0 for a zero vector.
func (v Vector) Content() *big.Int {
	g := new(big.Int)
	for _, c := range v {
		if g.GCD(nil, nil, g, c); isOne(g) {
			break
		}
	}
	return g
}

// Primitive returns v divided by its content, which keeps its direction.
func (v Vector) Primitive() Vector {
	g := v.Content()
	if g.Sign() == 0 || isOne(g) {
		return copies.Ints(v)
	}
	return v.each(func(z *big.Int, i int) { z.Quo(v[i], g) })
}

// Oriented returns whichever of v and −v has its first non-zero coordinate positive.
func (v Vector) Oriented() Vector { return copies.Ints(v).orient() }

// orient changes v, which must be a private copy, to [Vector.Oriented].
func (v Vector) orient() Vector {
	if i := v.pivot(); i >= 0 && v[i].Sign() < 0 {
		for _, c := range v {
			c.Neg(c)
		}
	}
	return v
}

// Compare orders vectors lexicographically; lattice.Vector.Compare suits slices.SortFunc.
func (v Vector) Compare(w Vector) int { return slices.CompareFunc(v, w, (*big.Int).Cmp) }

// Equal reports whether v and w have the same coordinates.
func (v Vector) Equal(w Vector) bool { return v.Compare(w) == 0 }

// IsZero reports whether every coordinate is zero.
func (v Vector) IsZero() bool { return v.pivot() < 0 }

// IsNonNegative reports whether no coordinate is negative.
func (v Vector) IsNonNegative() bool {
	return !slices.ContainsFunc(v, func(c *big.Int) bool { return c.Sign() < 0 })
}

// Int64s returns the coordinates as machine words, if they all fit.
func (v Vector) Int64s() (words []int64, ok bool) {
	words = make([]int64, len(v))
	for i, c := range v {
		if !c.IsInt64() {
			return nil, false
		}
		words[i] = c.Int64()
	}
	return words, true
}

// String writes v as a tuple: (1, -2), or (1,) for one coordinate.
func (v Vector) String() string {
	words := make([]string, len(v))
	for i, c := range v {
		words[i] = c.String()
	}
	if len(v) == 1 {
		return "(" + words[0] + ",)"
	}
	return "(" + strings.Join(words, ", ") + ")"
}

// pivot is the index of the first non-zero coordinate, or -1.
func (v Vector) pivot() int {
	return slices.IndexFunc(v, func(c *big.Int) bool { return c.Sign() != 0 })
}

// subtract changes v, which must be a private copy, to v − k·w.
func (v Vector) subtract(k *big.Int, w Vector) {
	if k.Sign() == 0 {
		return
	}
	var t big.Int
	for i, c := range w {
		if c.Sign() != 0 {
			v[i].Sub(v[i], t.Mul(k, c))
		}
	}
}

func isOne(x *big.Int) bool { return x.IsInt64() && x.Int64() == 1 }

// nearest returns the integer nearest to a/b, and the one nearer zero in a tie.
func nearest(a, b *big.Int) *big.Int {
	q, r := new(big.Int).QuoRem(a, b, new(big.Int))
	if r.Lsh(r, 1).CmpAbs(b) > 0 {
		q.Add(q, big.NewInt(int64(r.Sign()*b.Sign())))
	}
	return q
}
