// Package polyhedra has rational cones and polyhedra, their lattice points, and linear
// programs. All of its arithmetic is exact.
package polyhedra

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Cone is a rational polyhedral cone. It computes only what it is asked for:
// Rays of a cone given by inequalities, Facets of one given by generators, and
// Faces use the double description method, and all else needs only linear programs.
//
// Every list that it returns holds primitive vectors and depends only on the cone,
// not on how it was given.
type Cone struct {
	hull *hull
	dual bool // the cone is the dual of hull

	group   boxed[[]lattice.Vector] // a basis of its lattice, which spans the cone; nil for Z^n
	grading boxed[lattice.Vector]   // may be nil
}

// boxed holds a slice in a struct that must stay comparable.
type boxed[T any] struct{ value *T }

func box[T any](value T) boxed[T] { return boxed[T]{&value} }

func (b boxed[T]) get() (value T) {
	if b.value != nil {
		return *b.value
	}
	return value
}

// FromGenerators returns the cone in dimension n of the non-negative combinations
// of generators plus any combinations of lines.
func FromGenerators(n int, generators, lines []lattice.Vector) (*Cone, error) {
	h, err := newHull(n, generators, lines)
	if err != nil {
		return nil, err
	}
	return &Cone{hull: h}, nil
}

// FromInequalities returns the cone of the x in dimension n with a·x ≥ 0 for each a
// in inequalities and a·x = 0 for each a in equations.
func FromInequalities(n int, inequalities, equations []lattice.Vector) (*Cone, error) {
	c, err := FromGenerators(n, inequalities, equations)
	if err != nil {
		return nil, err
	}
	return c.Dual(), nil
}

// Dual returns the cone of the vectors a with a·x ≥ 0 for all x in c. It has the lattice Z^n.
func (c *Cone) Dual() *Cone { return &Cone{hull: c.hull, dual: !c.dual} }

// AmbientDimension is the length of the cone's vectors.
func (c *Cone) AmbientDimension() int { return c.hull.n }

// Dimension is the dimension of the cone's span.
func (c *Cone) Dimension(ctx context.Context) (int, error) {
	equations, err := c.Equations(ctx)
	return c.hull.n - len(equations), err
}

// Lineality returns a basis over the rationals, in reduced echelon form, of the
// largest subspace in the cone. It is empty if the cone is pointed.
func (c *Cone) Lineality(ctx context.Context) ([]lattice.Vector, error) {
	if c.dual {
		space, err := c.hull.annihilator(ctx)
		return ownAll(space.Basis()), err
	}
	split, err := c.hull.split(ctx)
	return ownAll(split.lineality.Basis()), err
}

// Equations returns a basis of the linear forms that vanish on the cone.
func (c *Cone) Equations(ctx context.Context) ([]lattice.Vector, error) {
	return c.Dual().Lineality(ctx)
}

// Rays returns the extremal rays, orthogonal to the lineality space, in
// lexicographic order.
func (c *Cone) Rays(ctx context.Context) ([]lattice.Vector, error) {
	rays, err := c.rays(ctx)
	return ownAll(rays), err
}

func (c *Cone) rays(ctx context.Context) ([]exact.Vector, error) {
	if c.dual {
		return c.hull.facets(ctx)
	}
	return c.hull.rays(ctx)
}

// Facets returns the inner normals of the facets, within the cone's span, in
// lexicographic order.
func (c *Cone) Facets(ctx context.Context) ([]lattice.Vector, error) { return c.Dual().Rays(ctx) }

// Faces lists all faces, each as its positions in [Cone.Rays]. Entry k holds those
// whose dimension is k more than that of the lineality space.
func (c *Cone) Faces(ctx context.Context) ([][][]int, error) {
	rays, err := c.rays(ctx)
	if err != nil {
		return nil, err
	}
	normals, err := c.Dual().rays(ctx)
	if err != nil {
		return nil, err
	}
	facets := make([][]int, len(normals))
	for i, a := range normals {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for j, r := range rays {
			if a.Dot(r).Sign() == 0 {
				facets[i] = append(facets[i], j)
			}
		}
	}
	cell := motzkin.Cell{Rays: make([]int, len(rays)), Facets: facets}
	for i := range rays {
		cell.Rays[i] = i
	}
	span, err := exact.Span(ctx, c.hull.n, rays)
	if err != nil {
		return nil, err
	}
	cell.Dimension = span.Dimension()
	faces := make([][][]int, cell.Dimension+1)
	if err := motzkin.Faces(ctx, []motzkin.Cell{cell}, func(dimension int, rays []int) {
		faces[dimension] = append(faces[dimension], append([]int{}, rays...))
	}); err != nil {
		return nil, err
	}
	for _, level := range faces {
		if err := work.Sort(ctx, level, slices.Compare); err != nil {
			return nil, err
		}
	}
	return faces, nil
}

// Contains reports whether v lies in the cone.
func (c *Cone) Contains(ctx context.Context, v lattice.Vector) (bool, error) {
	if err := check(c.hull.n, v); err != nil {
		return false, err
	}
	if c.dual {
		return c.hull.supportedBy(exact.FromBig(v)), nil
	}
	return c.hull.contains(ctx, exact.FromBig(v))
}

// InteriorPoint returns a vector in the relative interior. Which one depends on how
// the cone was given. For the dual of a pointed cone it is a grading that is
// positive on all of that cone but the origin.
func (c *Cone) InteriorPoint(ctx context.Context) (lattice.Vector, error) {
	if !c.dual {
		return own(exact.Sum(c.hull.n, c.hull.generators).Primitive()), nil
	}
	split, err := c.hull.split(ctx)
	if err != nil {
		return nil, err
	}
	return own(split.grading), nil
}

// Equal reports whether two cones are the same set, with the same lattice points.
func (c *Cone) Equal(ctx context.Context, d *Cone) (bool, error) {
	if c.hull.n != d.hull.n {
		return false, nil
	}
	if same, err := c.sameLattice(ctx, d); !same {
		return false, err
	}
	if c.dual && d.dual {
		c, d = c.Dual(), d.Dual()
	}
	for _, part := range []func(*Cone, context.Context) ([]lattice.Vector, error){(*Cone).Lineality, (*Cone).Rays} {
		left, err := part(c, ctx)
		if err != nil {
			return false, err
		}
		right, err := part(d, ctx)
		if err != nil || !slices.EqualFunc(left, right, lattice.Vector.Equal) {
			return false, err
		}
	}
	return true, nil
}

func check(n int, vectors ...lattice.Vector) error {
	for _, v := range vectors {
		if len(v) != n {
			return fmt.Errorf("a vector has length %d, where the length must be %d", len(v), n)
		}
		if slices.Contains(v, nil) {
			return errors.New("a vector has a missing entry")
		}
	}
	return nil
}

// own returns v in integers that the caller may change: a wide v lends its own.
func own(v exact.Vector) lattice.Vector {
	if v.Int64s() == nil {
		return copies.Ints(v.Big())
	}
	return v.Big()
}

func ownAll(vectors []exact.Vector) []lattice.Vector {
	out := make([]lattice.Vector, len(vectors))
	for i, v := range vectors {
		out[i] = own(v)
	}
	return out
}
