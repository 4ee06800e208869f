// Package affine computes with finitely generated submonoids of
// Z^h ⊕ Z/a_1 ⊕ … ⊕ Z/a_s, pointed or not. Every finitely generated
// cancellative commutative monoid is one of these.
package affine

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Semigroup is the set of sums of its generators. It is immutable, and safe
// for concurrent use.
type Semigroup struct {
	generators []lattice.Vector
	torsion    lattice.Vector
	dimension  int

	recession work.Cache[fiber.Recession]
	solver    work.Cache[*fiber.Solver]
	descent   work.Cache[*descent]
	markov    work.Cache[[]lattice.Vector]
}

// New returns the semigroup with the given generators, which it keeps in their
// order, redundant or not. The last len(torsion) coordinates are taken modulo
// the entries of torsion, which must be positive. With neither generators nor
// torsion it is the zero semigroup of Z.
func New(generators []lattice.Vector, torsion lattice.Vector) (*Semigroup, error) {
	dimension := max(1, len(torsion))
	if len(generators) > 0 {
		dimension = len(generators[0])
	}
	if dimension == 0 {
		return nil, fmt.Errorf("a generator needs at least one coordinate")
	}
	for i, g := range generators {
		if len(g) != dimension {
			return nil, fmt.Errorf("generator %d has length %d, but the first has length %d", i+1, len(g), dimension)
		}
	}
	if err := cmp.Or(lattice.CheckVectors(generators), lattice.CheckVectors([]lattice.Vector{torsion})); err != nil {
		return nil, err
	}
	if len(torsion) > dimension {
		return nil, fmt.Errorf("torsion has %d entries, but the generators have length %d", len(torsion), dimension)
	}
	for _, a := range torsion {
		if a.Sign() <= 0 {
			return nil, fmt.Errorf("torsion must list positive integers, not %v", a)
		}
	}
	return &Semigroup{generators: copies.Vectors(generators), torsion: copies.Ints(torsion), dimension: dimension}, nil
}

// Of is [New] for generators and moduli that fit in machine words.
func Of(generators [][]int64, torsion ...int64) (*Semigroup, error) {
	return New(lattice.NewMatrix(generators), lattice.NewVector(torsion...))
}

// Generators returns the generators as they were given.
func (s *Semigroup) Generators() []lattice.Vector { return copies.Vectors(s.generators) }

// Torsion returns the moduli of the last coordinates.
func (s *Semigroup) Torsion() lattice.Vector { return copies.Ints(s.torsion) }

// Coordinates is the length of an element, torsion included.
func (s *Semigroup) Coordinates() int { return s.dimension }

// free is the number of coordinates over Z.
func (s *Semigroup) free() int { return s.dimension - len(s.torsion) }

// Matrix returns the matrix whose columns are the generators.
func (s *Semigroup) Matrix() lattice.Matrix { return copies.Vectors(s.matrix()) }

// matrix shares its entries with the generators.
func (s *Semigroup) matrix() lattice.Matrix {
	a := make(lattice.Matrix, s.dimension)
	for i := range a {
		a[i] = make(lattice.Vector, len(s.generators))
		for j, g := range s.generators {
			a[i][j] = g[i]
		}
	}
	return a
}

// Moduli returns one modulus for each row of [Semigroup.Matrix], 0 for a
// coordinate over Z.
func (s *Semigroup) Moduli() lattice.Vector {
	return append(lattice.Zero(s.free()), s.Torsion()...)
}

// Reduce returns m with each torsion coordinate between 0 and its modulus.
// Elements are equal exactly when their reduced forms are, and every element
// that this package returns is reduced.
func (s *Semigroup) Reduce(m lattice.Vector) (lattice.Vector, error) {
	m, err := s.checked(m)
	return copies.Ints(m), err
}

// checked is Reduce with integers that may be those of m.
func (s *Semigroup) checked(m lattice.Vector) (lattice.Vector, error) {
	if len(m) != s.dimension {
		return nil, fmt.Errorf("%v has length %d, but the semigroup's elements have length %d", m, len(m), s.dimension)
	}
	if err := lattice.CheckVectors([]lattice.Vector{m}); err != nil {
		return nil, err
	}
	return s.reduce(m), nil
}

func (s *Semigroup) reduce(m lattice.Vector) lattice.Vector {
	m = slices.Clone(m)
	for i, a := range s.torsion {
		m[s.free()+i] = new(big.Int).Mod(m[s.free()+i], a)
	}
	return m
}

// Degree returns the element x_1 n_1 + … + x_r n_r, where n_i are the generators.
func (s *Semigroup) Degree(x lattice.Vector) (lattice.Vector, error) {
	if len(x) != len(s.generators) {
		return nil, fmt.Errorf("the factorization has length %d, but the semigroup has %d generators", len(x), len(s.generators))
	}
	if err := lattice.CheckVectors([]lattice.Vector{x}); err != nil {
		return nil, err
	}
	return s.degree(x), nil
}

func (s *Semigroup) degree(x lattice.Vector) lattice.Vector {
	m := lattice.Zero(s.dimension)
	var term big.Int
	for j, g := range s.generators {
		if x[j].Sign() == 0 {
			continue
		}
		for i := range m {
			m[i].Add(m[i], term.Mul(x[j], g[i]))
		}
	}
	return s.reduce(m)
}

// String writes the semigroup as a cell would: semigroup([(1, 0), (1, 1)], torsion=[2]).
func (s *Semigroup) String() string {
	generators := make([]string, len(s.generators))
	for i, g := range s.generators {
		generators[i] = g.String()
	}
	text := "semigroup([" + strings.Join(generators, ", ") + "]"
	if len(s.torsion) > 0 {
		text += ", torsion=[" + strings.Trim(s.torsion.String(), "(,)") + "]"
	}
	return text + ")"
}
