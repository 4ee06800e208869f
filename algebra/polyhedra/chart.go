package polyhedra

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/primal"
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
	if subspace.group, err = lattice.Basis(ctx, generators); err != nil {
		return nil, err
	}
	return c.Intersect(ctx, subspace)
}

// Lattice returns the Hermite basis of the cone's lattice, or nil if the lattice points are all
// its integer points.
func (c *Cone) Lattice() []lattice.Vector { return copies.Vectors(c.group) }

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
	if meet.group, err = commonLattice(ctx, c.group, d.group); err != nil || meet.group == nil {
		return meet, err
	}
	saturated, err := lattice.IsSaturated(ctx, meet.group)
	if saturated {
		meet.group = nil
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
	if c.group == nil && d.group == nil {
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
	case c.group != nil:
		return annihilated(ctx, c.group, equations)
	case len(equations) == 0:
		return lattice.Identity(c.hull.n), nil
	}
	return lattice.Kernel(ctx, equations, nil)
}

// annihilated returns a short basis of the vectors of a lattice on which the forms vanish.
func annihilated(ctx context.Context, basis, forms lattice.Matrix) ([]lattice.Vector, error) {
	if len(forms) > 0 {
		kernel, err := lattice.Kernel(ctx, forms.Mul(basis.Transpose()), nil)
		if err != nil || len(kernel) == 0 {
			return nil, err
		}
		basis = lattice.Matrix(kernel).Mul(basis)
	}
	return lattice.LLL(ctx, basis)
}

// divide splits a lattice into the vectors on which the forms vanish, and a complement.
func divide(ctx context.Context, basis, forms lattice.Matrix) (kernel, complement []lattice.Vector, err error) {
	if len(forms) == 0 || len(basis) == 0 {
		return basis, nil, nil
	}
	values, transform, err := lattice.HermiteTransform(ctx, basis.Mul(forms.Transpose()))
	if err != nil {
		return nil, nil, err
	}
	rank := len(slices.DeleteFunc(values, lattice.Vector.IsZero))
	if basis = transform.Mul(basis); rank == len(basis) {
		return nil, basis, nil
	}
	// Entries of a few bits gain nothing from a reduction.
	const short = 4
	if !slices.ContainsFunc(basis, func(v lattice.Vector) bool { return exact.FromBig(v).Size() > short }) {
		return basis[rank:], basis[:rank], nil
	}
	if kernel, err = lattice.LLL(ctx, basis[rank:]); err != nil {
		return nil, nil, err
	}
	complement, err = lattice.Shorten(ctx, basis[:rank], kernel)
	return kernel, complement, err
}

// A chart has coordinates in which a cone, modulo its lineality space, has full dimension
// and the lattice Z^k. The engines know only such cones.
type chart struct {
	cone  *Cone
	basis []exact.Vector
	units []lattice.Vector // a basis of the lattice points in the lineality space
	step  exact.Int        // the grading is this multiple of the last coordinate
}

// newChart takes no grading, or one that vanishes on the lineality space and not on the cone.
func newChart(ctx context.Context, c *Cone, grading lattice.Vector) (chart, error) {
	ch := chart{cone: c}
	basis, err := c.spanLattice(ctx)
	if err != nil {
		return ch, err
	}
	lines, err := c.Lineality(ctx)
	if len(lines) > 0 {
		var forms []lattice.Vector
		if forms, err = lattice.Kernel(ctx, lines, nil); err == nil {
			ch.units, basis, err = divide(ctx, basis, forms)
		}
	}
	if err != nil {
		return ch, err
	}
	if grading != nil {
		level, up, err := divide(ctx, basis, lattice.Matrix{grading})
		if err != nil {
			return ch, err
		}
		basis, ch.step = slices.Concat(level, up), exact.Wide(grading.Dot(up[0]))
	}
	ch.basis = exact.FromBigAll(basis)
	return ch, nil
}

func (ch chart) dimension() int { return len(ch.basis) }

// height is the last coordinate.
func (ch chart) height() exact.Vector { return exact.Unit(len(ch.basis), len(ch.basis)-1) }

func (ch chart) point(y exact.Vector) exact.Vector { return exact.Combination(y, ch.basis) }

func (ch chart) form(a exact.Vector) exact.Vector { return exact.Apply(ch.basis, a).Primitive() }

func (ch chart) facets(ctx context.Context) ([]exact.Vector, error) {
	facets, err := ch.cone.Dual().rays(ctx)
	return exact.Map(facets, ch.form), err
}

func (ch chart) describe(ctx context.Context) (cone primal.Cone, err error) {
	// The convex hull comes first, since it finds the other half on its way.
	if _, err = ch.cone.hull.facets(ctx); err == nil {
		cone.Facets, err = ch.facets(ctx)
	}
	if err != nil {
		return cone, err
	}
	rays, err := ch.cone.rays(ctx)
	if err != nil {
		return cone, err
	}
	all := slices.Concat(ch.basis, exact.FromBigAll(ch.units))
	span, err := exact.Span(ctx, ch.cone.hull.n, all)
	if err != nil {
		return cone, err
	}
	pivots := span.Pivots()
	restrict := func(v exact.Vector) exact.Vector { return v.Select(pivots) }
	frame, places := exact.FrameAmong(len(all), exact.Map(all, restrict))
	coordinates := make([]exact.Vector, len(all))
	for slot, i := range places {
		coordinates[i] = frame.Dual[slot]
	}
	cone.Rays = exact.Map(rays, func(r exact.Vector) exact.Vector {
		return exact.Apply(coordinates[:len(ch.basis)], restrict(r)).Primitive()
	})
	return cone, nil
}
