package polyhedra

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/primal"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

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
	if err == nil {
		cone.Rays, err = ch.rays(ctx)
	}
	return cone, err
}

func (ch chart) rays(ctx context.Context) ([]exact.Vector, error) {
	rays, err := ch.cone.rays(ctx)
	if err != nil {
		return nil, err
	}
	all := slices.Concat(ch.basis, exact.FromBigAll(ch.units))
	span, err := exact.Span(ctx, ch.cone.hull.n, all)
	if err != nil {
		return nil, err
	}
	pivots := span.Pivots()
	restrict := func(v exact.Vector) exact.Vector { return v.Select(pivots) }
	frame, places := exact.FrameAmong(len(all), exact.Map(all, restrict))
	coordinates := make([]exact.Vector, len(all))
	for slot, i := range places {
		coordinates[i] = frame.Dual[slot]
	}
	return exact.Map(rays, func(r exact.Vector) exact.Vector {
		return exact.Apply(coordinates[:len(ch.basis)], restrict(r)).Primitive()
	}), nil
}
