package polyhedra

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Polyhedron is a rational polyhedron: a polytope if it is bounded. It may be empty, and need
// not have full dimension. Like a [Cone], it computes only what it is asked for.
type Polyhedron struct {
	cone      *Cone // over the polyhedron at height 1, the last coordinate
	recession work.Cache[*Cone]
}

// ConvexHull returns the convex hull of points in dimension n, plus the cone of some rays and lines.
func ConvexHull(n int, points [][]*big.Rat, rays, lines []lattice.Vector) (*Polyhedron, error) {
	if err := check(n, slices.Concat(rays, lines)...); err != nil {
		return nil, err
	}
	lift := func(directions []lattice.Vector) (lifted []lattice.Vector) {
		for _, v := range directions {
			lifted = append(lifted, append(slices.Clip(v), new(big.Int)))
		}
		return lifted
	}
	generators := lift(rays)
	for _, p := range points {
		v, err := homogenize(n, p)
		if err != nil {
			return nil, err
		}
		generators = append(generators, v)
	}
	cone, err := FromGenerators(n+1, generators, lift(lines))
	if err != nil {
		return nil, err
	}
	return &Polyhedron{cone: cone}, nil
}

func homogenize(n int, point []*big.Rat) (lattice.Vector, error) {
	if slices.Contains(point, nil) {
		return nil, errors.New("a point has a missing coordinate")
	}
	v := fiber.ClearDenominators(append(slices.Clip(point), big.NewRat(1, 1)))
	return v, check(n, v[:len(point)])
}

// FromConstraints returns the x in dimension n for which each row of a·x stands in its relation to b.
// Nil relations make all rows equations.
func FromConstraints(n int, a lattice.Matrix, relations []Relation, b lattice.Vector) (*Polyhedron, error) {
	if n < 0 {
		return nil, errors.New("a space cannot have a negative dimension")
	}
	if _, err := (Program{Cost: lattice.Zero(n), A: a, B: b, Relations: relations}).unknowns(); err != nil {
		return nil, err
	}
	inequalities, equations := []lattice.Vector{lattice.Unit(n+1, n)}, []lattice.Vector{}
	for i, row := range a {
		switch form := append(slices.Clip(row), new(big.Int).Neg(b[i])); {
		case relations == nil || relations[i] == Equal:
			equations = append(equations, form)
		case relations[i] == AtLeast:
			inequalities = append(inequalities, form)
		default:
			inequalities = append(inequalities, form.Neg())
		}
	}
	cone, err := FromInequalities(n+1, inequalities, equations)
	if err != nil {
		return nil, err
	}
	return &Polyhedron{cone: cone}, nil
}

// Section returns the x for which (x, 1) is in the cone. Its lattice points are those for which
// that is one of the cone.
func (c *Cone) Section(ctx context.Context) (*Polyhedron, error) {
	if c.hull.n == 0 {
		return nil, errors.New("a cone with no coordinates has no section")
	}
	upper, err := c.cut(ctx, []exact.Vector{exact.Unit(c.hull.n, c.hull.n-1)}, nil)
	if err != nil {
		return nil, err
	}
	upper.grading = boxed[lattice.Vector]{}
	return &Polyhedron{cone: upper}, nil
}

// Cone returns a cone of which p is the [Cone.Section].
func (p *Polyhedron) Cone() *Cone { return p.cone }

// AmbientDimension is the length of the polyhedron's points.
func (p *Polyhedron) AmbientDimension() int { return p.cone.hull.n - 1 }

func (p *Polyhedron) height() exact.Vector { return exact.Unit(p.cone.hull.n, p.AmbientDimension()) }

// drop forgets the height.
func drop(v exact.Vector) exact.Vector { return v.Slice(0, v.Len()-1) }

// Dimension is that of the affine span, and −1 if p is empty.
func (p *Polyhedron) Dimension(ctx context.Context) (int, error) {
	inner, err := p.cone.InteriorPoint(ctx)
	if err != nil || inner[p.AmbientDimension()].Sign() == 0 {
		return -1, err
	}
	dimension, err := p.cone.Dimension(ctx)
	return dimension - 1, err
}

// RecessionCone returns the directions in which p is unbounded, with the differences of its
// lattice points as the lattice. It is the origin if p is empty.
func (p *Polyhedron) RecessionCone(ctx context.Context) (*Cone, error) {
	return p.recession.Get(ctx, func(ctx context.Context) (*Cone, error) {
		n, h := p.AmbientDimension(), p.cone.hull
		if dimension, err := p.Dimension(ctx); dimension < 0 {
			return &Cone{hull: &hull{n: n}}, err
		}
		generators := slices.Clone(h.generators)
		if !p.cone.dual {
			generators = slices.DeleteFunc(generators, func(v exact.Vector) bool { return v.At(n).Sign() != 0 })
		}
		cone := &Cone{hull: &hull{n: n, generators: exact.Map(generators, drop), lines: exact.Map(h.lines, drop)}, dual: p.cone.dual}
		if p.cone.group.get() == nil {
			return cone, nil
		}
		level, err := annihilated(ctx, p.cone.group.get(), lattice.Matrix{p.height().Big()})
		if err != nil {
			return nil, err
		}
		return cone.InLattice(ctx, ownAll(exact.Map(exact.FromBigAll(level), drop)))
	})
}

// IsBounded reports whether p is a polytope, as it is when empty.
func (p *Polyhedron) IsBounded(ctx context.Context) (bool, error) {
	recession, err := p.RecessionCone(ctx)
	if err != nil {
		return false, err
	}
	dimension, err := recession.Dimension(ctx)
	return err == nil && dimension == 0, err
}

// Contains reports whether a point lies in p.
func (p *Polyhedron) Contains(ctx context.Context, point []*big.Rat) (bool, error) {
	v, err := homogenize(p.AmbientDimension(), point)
	if err != nil {
		return false, err
	}
	return p.cone.Contains(ctx, v)
}

// Equal reports whether two polyhedra are the same set, with the same lattice.
func (p *Polyhedron) Equal(ctx context.Context, q *Polyhedron) (bool, error) {
	left, err := p.Dimension(ctx)
	if err != nil {
		return false, err
	}
	right, err := q.Dimension(ctx)
	if err != nil || left < 0 || right < 0 {
		return err == nil && left == right && p.AmbientDimension() == q.AmbientDimension(), err
	}
	return p.cone.Equal(ctx, q.cone)
}

// Intersect returns the common part of two polyhedra, with the lattice points that both have.
func (p *Polyhedron) Intersect(ctx context.Context, q *Polyhedron) (*Polyhedron, error) {
	if err := check(p.AmbientDimension(), lattice.Zero(q.AmbientDimension())); err != nil {
		return nil, err
	}
	cone, err := p.cone.Intersect(ctx, q.cone)
	if err != nil {
		return nil, err
	}
	return &Polyhedron{cone: cone}, nil
}

// Dilate returns the multiples of the points of p by a number.
func (p *Polyhedron) Dilate(ctx context.Context, factor *big.Rat) (*Polyhedron, error) {
	if factor.Sign() == 0 {
		if dimension, err := p.Dimension(ctx); dimension < 0 {
			return p, err
		}
		origin := &Cone{hull: &hull{n: p.cone.hull.n, generators: []exact.Vector{p.height()}}}
		if p.cone.group.get() == nil {
			return &Polyhedron{cone: origin}, nil
		}
		origin, err := origin.InLattice(ctx, p.cone.group.get())
		return &Polyhedron{cone: origin}, err
	}
	along, up := exact.Wide(factor.Num()), exact.Wide(factor.Denom())
	if p.cone.dual {
		inverse := new(big.Rat).Inv(factor)
		along, up = exact.Wide(inverse.Num()), exact.Wide(inverse.Denom())
	}
	stretch := func(v exact.Vector) exact.Vector {
		return exact.Combine(along, drop(v).Append(exact.Int{}), up.Mul(v.At(v.Len()-1)), p.height()).Primitive()
	}
	h := p.cone.hull
	cone := &Cone{hull: &hull{n: h.n, generators: exact.Map(h.generators, stretch), lines: exact.Map(h.lines, stretch)}, dual: p.cone.dual}
	if p.cone.group.get() == nil {
		return &Polyhedron{cone: cone}, nil
	}
	cone, err := cone.InLattice(ctx, p.cone.group.get())
	return &Polyhedron{cone: cone}, err
}
