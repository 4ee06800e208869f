// Package diophantine solves linear equations and congruences over the natural
// numbers. The solutions of a system are the sums of one minimal solution and any
// number of elements of the Hilbert basis.
//
// The numbers of algorithms, such as II-B.7, refer to A. Vigneron Tenorio,
// Álgebras de semigrupos y aplicaciones (2004).
package diophantine

import (
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A System is A·x = B, where row i holds modulo Mod[i], or over the integers if
// that is 0. A nil B or Mod is all zeros.
type System struct {
	A      lattice.Matrix
	B, Mod lattice.Vector
}

// NewSystem returns the equations a·x = b, for the rows a. With no b they are homogeneous.
// The functions that solve a system check its shape.
func NewSystem(a [][]int64, b ...int64) System {
	s := System{A: lattice.NewMatrix(a)}
	if len(b) > 0 {
		s.B = lattice.NewVector(b...)
	}
	return s
}

// Modulo returns a copy of s in which row i holds modulo mod[i], or over the integers if that is 0.
func (s System) Modulo(mod ...int64) System {
	return System{copies.Vectors(s.A), copies.Ints(s.B), lattice.NewVector(mod...)}
}

// checked returns s with B and Mod filled in, or says what is wrong with it.
func (s System) checked() (System, error) {
	if s.B == nil {
		s.B = lattice.Zero(len(s.A))
	}
	if err := s.A.CheckSystem(s.B, s.Mod); err != nil {
		return s, err
	}
	if s.A.Width() == 0 {
		return s, errors.New("the matrix needs at least one row and one column")
	}
	if s.Mod == nil {
		s.Mod = lattice.Zero(len(s.A))
	}
	return s, nil
}

func (s System) unknowns() int { return s.A.Width() }

// reduced brings the entries of each congruence between 0 and its modulus.
func (s System) reduced() System {
	s.A, s.B = slices.Clone(s.A), slices.Clone(s.B)
	for i, m := range s.Mod {
		if m.Sign() == 0 {
			continue
		}
		s.A[i], s.B[i] = s.A[i].Clone(), new(big.Int).Mod(s.B[i], m)
		for _, c := range s.A[i] {
			c.Mod(c, m)
		}
	}
	return s
}

// homogeneous reports whether zero is a solution.
func (s System) homogeneous() bool { return s.reduced().B.IsZero() }

// withColumn returns the homogeneous system with one more unknown, in place j.
func (s System) withColumn(j int, column lattice.Vector) System {
	a := make(lattice.Matrix, len(s.A))
	for i, row := range s.A {
		a[i] = slices.Concat(row[:j], column[i:i+1], row[j:])
	}
	return System{a, lattice.Zero(len(a)), s.Mod}
}

// absorbed turns each congruence into an equation with one more unknown, the quotient
// by its modulus (II-D.2). With reduced entries that quotient is natural and grows
// with x, so minimal solutions correspond one to one.
func (s System) absorbed() System {
	s = s.reduced()
	b := s.B
	for i, m := range s.Mod {
		if m.Sign() != 0 {
			s = s.withColumn(s.unknowns(), lattice.Unit(len(s.A), i).Scale(m).Neg())
		}
	}
	return System{s.A, b, lattice.Zero(len(s.A))}
}

// firstBelow returns the first of the vectors that is at most x, or nil.
func firstBelow(vectors []lattice.Vector, x lattice.Vector) lattice.Vector {
	for _, v := range vectors {
		if fiber.AtMost(v, x) {
			return v
		}
	}
	return nil
}
