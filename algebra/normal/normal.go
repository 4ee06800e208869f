// Package normal applies cones to algebra: normalizations and Hilbert series of affine
// semigroups, and integral closures of monomial ideals.
package normal

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Normalization returns the elements of the group of s that have a positive multiple in s. Its
// generators are in lexicographic order, and minimal if it has no unit but 0.
func Normalization(ctx context.Context, s *affine.Semigroup) (*affine.Semigroup, error) {
	generators, err := closure(ctx, s)
	if err != nil {
		return nil, err
	}
	if len(generators) == 0 {
		return s, nil
	}
	return affine.New(generators, s.Torsion())
}

// IsNormal reports whether s is its own normalization.
func IsNormal(ctx context.Context, s *affine.Semigroup) (bool, error) {
	needed, err := closure(ctx, s)
	if err != nil {
		return false, err
	}
	given := map[string]bool{}
	for _, g := range s.Generators() {
		given[g.String()] = true
	}
	for _, m := range needed {
		if given[m.String()] {
			continue
		}
		if in, err := s.Contains(ctx, m); !in {
			return false, err
		}
	}
	return true, nil
}

// closure lifts the torsion coordinates to Z, where their axes are lines of the cone.
func closure(ctx context.Context, s *affine.Semigroup) ([]lattice.Vector, error) {
	n, generators := s.Coordinates(), s.Generators()
	var moduli []lattice.Vector
	for i, m := range s.Moduli() {
		if m.Sign() != 0 {
			moduli = append(moduli, lattice.Unit(n, i).Scale(m))
		}
	}
	cone, err := polyhedra.FromGenerators(n, generators, moduli)
	if err == nil {
		cone, err = cone.InLattice(ctx, slices.Concat(generators, moduli))
	}
	if err != nil {
		return nil, err
	}
	basis, err := cone.HilbertBasis(ctx, polyhedra.Options{})
	if err != nil || len(moduli) == 0 {
		return basis, err
	}
	for i, m := range basis {
		if basis[i], err = s.Reduce(m); err != nil {
			return nil, err
		}
	}
	basis = slices.DeleteFunc(basis, lattice.Vector.IsZero)
	err = work.Sort(ctx, basis, lattice.Vector.Compare)
	return slices.CompactFunc(basis, lattice.Vector.Equal), err
}
