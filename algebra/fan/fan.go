package fan

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Fan is a polyhedral fan of weights, with an initial ideal on each maximal cone.
// Those cones are numbered from 0, in the lexicographic order of their lists of rays.
type Fan struct {
	ideal      *groebner.Ideal
	convention Convention
	certainty  work.Certainty
	symmetry   [][]int
	lineality  []exact.Vector
	rays       []exact.Vector
	cones      []cone
	monomials  []poly.Monomial
	positions  map[string]int // of the rays, while the fan is being built
	fVector    work.Cache[[]int]
}

type cone struct {
	rays  []int
	leads []int        // in a Gröbner fan: the initial ideal, by positions in monomials
	forms []*poly.Poly // in a tropical variety: generators of the initial ideal,
	moved symmetry     // once they are moved so
	orbit int          // the same number for all cones of one orbit
}

func newFan(ctx context.Context, i *groebner.Ideal, c Convention, certainty work.Certainty, lineality []exact.Vector) (*Fan, error) {
	space, err := exact.Span(ctx, i.Ring().NumVars(), lineality)
	return &Fan{ideal: i, convention: c, certainty: certainty, lineality: space.Basis(), positions: map[string]int{}}, err
}

// add adds a cone, given its primitive rays, orthogonal to the lineality space, as
// weights of Max.
func (f *Fan) add(c cone, rays []exact.Vector) {
	c.rays = make([]int, len(rays))
	for k, ray := range rays {
		key := ray.Key()
		at, ok := f.positions[key]
		if !ok {
			at = len(f.rays)
			f.positions[key], f.rays = at, append(f.rays, f.convention.orient(ray))
		}
		c.rays[k] = at
	}
	f.cones = append(f.cones, c)
}

// finish sorts the rays and cones, so that the order of their discovery leaves no trace.
func (f *Fan) finish(ctx context.Context) (*Fan, error) {
	found := slices.Clone(f.rays)
	if err := work.Sort(ctx, f.rays, exact.Compare); err != nil {
		return nil, err
	}
	moved := make([]int, len(found))
	for k, ray := range found {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		moved[k], _ = slices.BinarySearchFunc(f.rays, ray, exact.Compare)
	}
	for _, c := range f.cones {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for k, at := range c.rays {
			c.rays[k] = moved[at]
		}
		slices.Sort(c.rays)
	}
	if err := work.Sort(ctx, f.cones, func(a, b cone) int { return slices.Compare(a.rays, b.rays) }); err != nil {
		return nil, err
	}
	f.positions = nil
	return f, nil
}

// Ideal returns the ideal that the fan belongs to.
func (f *Fan) Ideal() *groebner.Ideal { return f.ideal }

// Proved reports whether f rests on no unproved basis. Its methods repeat the
// caveat, and its ideals inherit it.
func (f *Fan) Proved() bool { return f.certainty.Proved() }

// Ring returns the ring of that ideal.
func (f *Fan) Ring() *poly.Ring { return f.ideal.Ring() }

// Convention returns the convention of the fan's weights.
func (f *Fan) Convention() Convention { return f.convention }

// Lineality returns a basis of the subspace that lies in every cone.
func (f *Fan) Lineality() []lattice.Vector { return exact.BigAll[lattice.Vector](f.lineality) }

// Rays returns the primitive rays, orthogonal to the lineality space, in
// lexicographic order.
func (f *Fan) Rays() []lattice.Vector { return exact.BigAll[lattice.Vector](f.rays) }

// Len is the number of maximal cones.
func (f *Fan) Len() int { return len(f.cones) }

// Dimension is the largest dimension of a cone, and -1 if there is none.
func (f *Fan) Dimension(ctx context.Context) (int, error) {
	work.Rely(ctx, f)
	n, largest := f.Ring().NumVars(), -1
	for k := 0; k < len(f.cones) && largest < n; k++ {
		span, err := exact.Span(ctx, n, f.raysOf(f.cones[k]))
		if err != nil {
			return 0, err
		}
		largest = max(largest, len(f.lineality)+span.Dimension())
	}
	return largest, nil
}

func (f *Fan) cone(k int) (cone, error) {
	if k < 0 || k >= len(f.cones) {
		return cone{}, fmt.Errorf("the fan has %d maximal cones, and none numbered %d", len(f.cones), k)
	}
	return f.cones[k], nil
}

func (f *Fan) raysOf(c cone) []exact.Vector {
	rays := make([]exact.Vector, len(c.rays))
	for k, at := range c.rays {
		rays[k] = f.rays[at]
	}
	return rays
}

// Cone returns maximal cone k. Its rays are among those of [Fan.Rays].
func (f *Fan) Cone(k int) (*polyhedra.Cone, error) {
	c, err := f.cone(k)
	if err != nil {
		return nil, err
	}
	return polyhedra.FromGenerators(f.Ring().NumVars(), exact.BigAll[lattice.Vector](f.raysOf(c)), f.Lineality())
}

// InitialIdeal returns the initial ideal of the weights inside maximal cone k.
func (f *Fan) InitialIdeal(ctx context.Context, k int) (*groebner.Ideal, error) {
	c, err := f.cone(k)
	if err != nil {
		return nil, err
	}
	work.Rely(ctx, f)
	initial, err := f.initialIdeal(ctx, c)
	return initial.RestingOn(f), err
}

func (f *Fan) initialIdeal(ctx context.Context, c cone) (*groebner.Ideal, error) {
	r := f.ideal.Ring()
	if c.leads == nil {
		forms, err := c.moved.apply(ctx, c.forms)
		if err != nil {
			return nil, err
		}
		return tidyIdeal(ctx, r, forms)
	}
	leads := make([]poly.Monomial, len(c.leads))
	for j, at := range c.leads {
		leads[j] = f.monomials[at]
	}
	generators, err := monomial.Polys(ctx, r, leads)
	if err != nil {
		return nil, err
	}
	return groebner.NewIdeal(r, generators...)
}

// FVector counts the cones of each dimension, from the lineality space up. It is
// empty for a fan without cones.
func (f *Fan) FVector(ctx context.Context) ([]int, error) {
	work.Rely(ctx, f)
	counts, err := f.fVector.Get(ctx, func(ctx context.Context) ([]int, error) {
		cells := make([]motzkin.Cell, len(f.cones))
		if err := work.For(ctx, len(cells), func(ctx context.Context, _, k int) (err error) {
			cells[k], err = f.cell(ctx, f.cones[k])
			return err
		}); err != nil {
			return nil, err
		}
		counts := []int{}
		err := motzkin.Faces(ctx, cells, func(dimension int, _ []int) {
			for len(counts) <= dimension {
				counts = append(counts, 0)
			}
			counts[dimension]++
		})
		return counts, err
	})
	return slices.Clone(counts), err
}

// cell finds the facets of a cone as the rays of its dual.
func (f *Fan) cell(ctx context.Context, c cone) (motzkin.Cell, error) {
	n, rays := f.Ring().NumVars(), f.raysOf(c)
	dual, err := motzkin.Solve(ctx, n, rays, nil)
	if err != nil {
		return motzkin.Cell{}, err
	}
	cell := motzkin.Cell{Dimension: n - len(dual.Lineality), Rays: c.rays, Facets: make([][]int, len(dual.Rays))}
	for j, normal := range dual.Rays {
		for k, ray := range rays {
			if normal.Dot(ray).Sign() == 0 {
				cell.Facets[j] = append(cell.Facets[j], k)
			}
		}
	}
	return cell, ctx.Err()
}
