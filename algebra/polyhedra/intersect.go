package polyhedra

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// InLattice returns the cone whose lattice points are those of c in the group that the vectors
// generate. It is the part of c in their span.
func (c *Cone) InLattice(ctx context.Context, generators []lattice.Vector) (*Cone, error) {
	n := c.hull.n
	subspace, err := FromGenerators(n, nil, generators)
	if err != nil {
		return nil, err
	}
	basis, err := lattice.Basis(ctx, generators)
	if subspace.group = box(basis); err != nil {
		return nil, err
	}
	return c.Intersect(ctx, subspace)
}

// Lattice returns the Hermite basis of the cone's lattice, or nil if the lattice points are all
// its integer points.
func (c *Cone) Lattice() []lattice.Vector { return copies.Vectors(c.group.get()) }

// Intersect returns the common part of two cones, with the lattice points that both have.
func (c *Cone) Intersect(ctx context.Context, d *Cone) (*Cone, error) {
	if err := check(c.hull.n, lattice.Zero(d.hull.n)); err != nil {
		return nil, err
	}
	inequalities, equations, err := d.constraints(ctx)
	if err != nil {
		return nil, err
	}
	meet, err := c.cut(ctx, inequalities, equations)
	if err != nil {
		return nil, err
	}
	common, err := commonLattice(ctx, c.group.get(), d.group.get())
	if meet.group = box(common); err != nil || common == nil {
		return meet, err
	}
	saturated, err := lattice.IsSaturated(ctx, meet.group.get())
	if saturated {
		meet.group = boxed[[]lattice.Vector]{}
	}
	return meet, err
}

// cut returns a new cone, with the lattice and the grading of c.
func (c *Cone) cut(ctx context.Context, inequalities, equations []exact.Vector) (*Cone, error) {
	part := *c
	fails := func(a exact.Vector) bool { return !c.hull.supportedBy(a) }
	if !c.dual && !slices.ContainsFunc(slices.Concat(inequalities, equations, exact.Map(equations, exact.Vector.Neg)), fails) {
		return &part, nil
	}
	own, ownEquations, err := c.constraints(ctx)
	part.hull, part.dual = &hull{n: c.hull.n, generators: slices.Concat(own, inequalities), lines: slices.Concat(ownEquations, equations)}, true
	return &part, err
}

// constraints define the cone, and may be redundant.
func (c *Cone) constraints(ctx context.Context) (inequalities, equations []exact.Vector, err error) {
	if c.dual {
		return c.hull.generators, c.hull.lines, nil
	}
	space, err := c.hull.annihilator(ctx)
	if err != nil {
		return nil, nil, err
	}
	inequalities, err = c.hull.facets(ctx)
	return inequalities, space.Basis(), err
}

// commonLattice intersects two lattices, of which a nil one is Z^n.
func commonLattice(ctx context.Context, a, b []lattice.Vector) ([]lattice.Vector, error) {
	if len(a) == 0 || len(b) == 0 {
		return slices.Concat(a, b), nil
	}
	relations, err := lattice.Kernel(ctx, lattice.Matrix(slices.Concat(a, b)).Transpose(), nil)
	if err != nil || len(relations) == 0 {
		return nil, err
	}
	for i, r := range relations {
		relations[i] = r[:len(a)]
	}
	return lattice.Basis(ctx, lattice.Matrix(relations).Mul(a))
}

func (c *Cone) sameLattice(ctx context.Context, d *Cone) (bool, error) {
	if c.group.get() == nil && d.group.get() == nil {
		return true, nil
	}
	var bases [2][]lattice.Vector
	for i, cone := range []*Cone{c, d} {
		basis, err := cone.spanLattice(ctx)
		if err == nil {
			bases[i], err = lattice.Basis(ctx, basis)
		}
		if err != nil {
			return false, err
		}
	}
	return slices.EqualFunc(bases[0], bases[1], lattice.Vector.Equal), nil
}

// spanLattice is a basis of the lattice points in the span of the cone.
func (c *Cone) spanLattice(ctx context.Context) ([]lattice.Vector, error) {
	equations, err := c.Equations(ctx)
	switch {
	case err != nil:
		return nil, err
	case c.group.get() != nil:
		return annihilated(ctx, c.group.get(), equations)
	case len(equations) == 0:
		return lattice.Identity(c.hull.n), nil
	}
	return lattice.Kernel(ctx, equations, nil)
}
