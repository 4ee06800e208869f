// Package motzkin is the double description method of Motzkin, Raiffa, Thompson
// and Thrall: it keeps the rays of a cone while half-spaces cut it one by one.
package motzkin

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Cone is the sum of the span of Lineality, a basis, and of the extremal Rays.
type Cone struct {
	Lineality, Rays []exact.Vector

	cuts  []exact.Vector // the inequalities that removed something
	tight []set          // for each ray, the cuts that vanish on it
	words int            // the length of those sets
	rank  int            // the dimensions taken from Lineality by cuts
}

// Whole returns the space of dimension n.
func Whole(n int) *Cone {
	basis := make([]exact.Vector, n)
	for i := range basis {
		basis[i] = exact.Unit(n, i)
	}
	return Subspace(basis)
}

// Subspace returns the cone that is the span of a basis.
func Subspace(basis []exact.Vector) *Cone { return &Cone{Lineality: slices.Clone(basis)} }

// Solve returns the cone in dimension n where the equations vanish and the
// inequalities are not negative.
func Solve(ctx context.Context, n int, inequalities, equations []exact.Vector) (*Cone, error) {
	if err := work.Reserve(ctx, "a basis of the space", 8*float64(n)*float64(n)); err != nil {
		return nil, err
	}
	c := Whole(n)
	for _, a := range equations {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.split(a)
	}
	return c, c.Cut(ctx, inequalities...)
}

// Clone returns a copy that can be cut without changing c.
func (c *Cone) Clone() *Cone {
	d := *c
	d.Lineality, d.Rays, d.cuts = slices.Clone(c.Lineality), slices.Clone(c.Rays), slices.Clone(c.cuts)
	d.tight = make([]set, len(c.tight))
	for i, s := range c.tight {
		d.tight[i] = slices.Clone(s)
	}
	return &d
}

// Cut intersects c with the half-spaces a·x ≥ 0.
func (c *Cone) Cut(ctx context.Context, inequalities ...exact.Vector) error {
	var values []exact.Int
	for _, a := range inequalities {
		if err := ctx.Err(); err != nil {
			return err
		}
		if line, ok := c.split(a); ok {
			c.halve(a, line)
			continue
		}
		values = values[:0]
		cuts := false
		for _, r := range c.Rays {
			value := a.Dot(r)
			values, cuts = append(values, value), cuts || value.Sign() < 0
		}
		if cuts {
			if err := c.slice(ctx, a, values); err != nil {
				return err
			}
		}
	}
	return nil
}

// split takes from the lineality space a line on which a is positive, if there is
// one, and moves all other generators along it into the hyperplane of a.
func (c *Cone) split(a exact.Vector) (line exact.Vector, ok bool) {
	at := slices.IndexFunc(c.Lineality, func(l exact.Vector) bool { return a.Dot(l).Sign() != 0 })
	if at < 0 {
		return line, false
	}
	if line = c.Lineality[at]; a.Dot(line).Sign() < 0 {
		line = line.Neg()
	}
	c.Lineality = slices.Delete(c.Lineality, at, at+1)
	height := a.Dot(line)
	for _, generators := range [][]exact.Vector{c.Lineality[at:], c.Rays} {
		for i, g := range generators {
			if value := a.Dot(g); value.Sign() != 0 {
				generators[i] = exact.Combine(height, g, value.Neg(), line).Primitive()
			}
		}
	}
	return line, true
}

// halve finishes a cut that turned a line into a ray.
func (c *Cone) halve(a, line exact.Vector) {
	cut := c.record(a)
	for _, s := range c.tight {
		s.add(cut)
	}
	earlier := make(set, c.words)
	for i := range cut {
		earlier.add(i)
	}
	c.Rays, c.tight = append(c.Rays, line), append(c.tight, earlier)
	c.rank++
}

func (c *Cone) record(a exact.Vector) int {
	if len(c.cuts) == 64*c.words {
		c.words++
		for i, s := range c.tight {
			c.tight[i] = append(s, 0)
		}
	}
	c.cuts = append(c.cuts, a)
	return len(c.cuts) - 1
}

// slice drops the rays where a is negative, and adds one for each edge that
// crosses its hyperplane.
func (c *Cone) slice(ctx context.Context, a exact.Vector, values []exact.Int) error {
	const spare = 4 // a cut of a small cone seldom gains more rays
	cut := c.record(a)
	rays, tight := make([]exact.Vector, 0, len(values)+spare), make([]set, 0, len(values)+spare)
	edges := c.edgesByPairs
	if len(values) > fewRays {
		edges = c.edgesByTable
	}
	if err := edges(ctx, values, func(below, above int) {
		common := make(set, c.words)
		common.meet(c.tight[below], c.tight[above])
		common.add(cut)
		rays = append(rays, exact.Combine(values[above], c.Rays[below], values[below].Neg(), c.Rays[above]).Primitive())
		tight = append(tight, common)
	}); err != nil {
		return err
	}
	for i, value := range values {
		if value.Sign() == 0 {
			c.tight[i].add(cut)
		}
		if value.Sign() >= 0 {
			rays, tight = append(rays, c.Rays[i]), append(tight, c.tight[i])
		}
	}
	c.Rays, c.tight = rays, tight
	return nil
}

// A Facet is given by an inner normal and by the positions of the rays on it.
type Facet struct {
	Normal exact.Vector
	Rays   []int
}

// Facets returns the facets, each with one of the given inequalities as its normal.
func (c *Cone) Facets() []Facet {
	on := make([]set, len(c.cuts))
	for cut := range on {
		on[cut] = newSet(len(c.Rays))
		for i, s := range c.tight {
			if s.has(cut) {
				on[cut].add(i)
			}
		}
	}
	var facets []Facet
	for _, cut := range maximal(on, full(len(c.Rays))) {
		facets = append(facets, Facet{c.cuts[cut], on[cut].members()})
	}
	return facets
}

func full(size int) set {
	s := newSet(size)
	for i := range size {
		s.add(i)
	}
	return s
}

// Centre adds up the rays, of length n, at the given positions.
func (c *Cone) Centre(n int, positions []int) exact.Vector {
	rays := make([]exact.Vector, len(positions))
	for i, at := range positions {
		rays[i] = c.Rays[at]
	}
	return exact.Sum(n, rays)
}
