// Package pulling triangulates a pointed cone: it joins the first ray to the triangulations of
// the facets that do not hold it. That takes no arithmetic, and keeps one chain of faces in memory.
package pulling

import (
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/incidence"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Triangulation lists its simplicial cones on demand. It is for one goroutine.
type Triangulation struct {
	faces []face // the present one of each dimension
	chain []int  // the first rays of the faces above the present one
	spend effort.Meter
}

// A face has its rays in ascending order. Unless it is simplicial, it knows its facets.
type face struct {
	rays   []int
	walls  incidence.Table
	search incidence.Search

	wall               int   // its number among the facets of the face above
	places, renumbered []int // of its rays among those of the face above, and back
}

const (
	manyWalls  = 256 // from here on a transposed table repays its making
	costOfFace = 100 // in units of effort
)

// New takes the extremal rays and the facets of a cone of full dimension, which is not 0.
func New(ctx context.Context, rays, facets []exact.Vector) (*Triangulation, error) {
	n := rays[0].Len()
	t := &Triangulation{faces: make([]face, n+1), spend: effort.Of(ctx)}
	if err := work.Reserve(ctx, "the incidences of rays and facets", float64(len(rays)+64)*float64(len(facets))/4); err != nil {
		return nil, err
	}
	top := &t.faces[n]
	top.walls.Reset(len(facets), len(rays))
	for j := range rays {
		top.rays = append(top.rays, j)
	}
	for i, a := range facets {
		for j, r := range rays {
			if a.Dot(r).Sign() == 0 {
				top.walls.Add(i, j)
			}
		}
		if err := t.spend(int64(len(rays) * (n + 10))); err != nil {
			return nil, err
		}
	}
	if len(facets) > manyWalls {
		top.walls.Transpose()
	}
	return t, nil
}

// Each visits the maximal simplicial cones, as lists of rays that visit must not keep.
func (t *Triangulation) Each(visit func(rays []int) error) error {
	return t.descend(len(t.faces)-1, visit)
}

// EachOfFacet is Each for one facet.
func (t *Triangulation) EachOfFacet(i int, visit func(rays []int) error) error {
	n := len(t.faces) - 1
	t.enter(n, i)
	return t.descend(n-1, visit)
}

func (t *Triangulation) descend(dimension int, visit func([]int) error) error {
	if f := &t.faces[dimension]; len(f.rays) == dimension {
		return visit(t.joined(f.rays))
	}
	return t.opposite(dimension, func() error { return t.descend(dimension-1, visit) })
}

// joined returns the chain followed by some rays.
func (t *Triangulation) joined(rays []int) []int {
	t.chain = slices.Grow(t.chain, len(rays)+1)
	return append(t.chain, rays...)
}

// opposite enters each facet that lacks the first ray of the present face of a dimension.
func (t *Triangulation) opposite(dimension int, visit func() error) error {
	f := &t.faces[dimension]
	if err := t.spend(t.tabulate(dimension)); err != nil {
		return err
	}
	t.chain = append(t.chain, f.rays[0])
	for i := range f.walls.Len() {
		if !f.walls.Has(i, 0) {
			t.enter(dimension, i)
			if err := visit(); err != nil {
				return err
			}
		}
	}
	t.chain = t.chain[:len(t.chain)-1]
	return nil
}

// enter makes a facet of the present face of a dimension the present face below it.
func (t *Triangulation) enter(dimension, wall int) {
	above, f := &t.faces[dimension], &t.faces[dimension-1]
	f.wall, f.rays, f.places = wall, f.rays[:0], incidence.Members(f.places[:0], above.walls.Row(wall))
	for _, place := range f.places {
		f.rays = append(f.rays, above.rays[place])
	}
}

// tabulate finds the facets of the present face of a dimension, and returns the effort.
func (t *Triangulation) tabulate(dimension int) int64 {
	if dimension == len(t.faces)-1 {
		return 0
	}
	above, f := &t.faces[dimension+1], &t.faces[dimension]
	f.renumbered = slices.Grow(f.renumbered[:0], len(above.rays))[:len(above.rays)]
	for j, place := range f.places {
		f.renumbered[place] = j
	}
	f.search.Steps = costOfFace
	adjacent := f.search.Adjacent(&above.walls, f.wall, dimension-1)
	f.walls.Reset(len(adjacent), len(f.rays))
	own := above.walls.Row(f.wall)
	for i, other := range adjacent {
		for w, word := range above.walls.Row(other) {
			for word &= own[w]; word != 0; word &= word - 1 {
				f.walls.Add(i, f.renumbered[64*w+bits.TrailingZeros64(word)])
			}
		}
	}
	if len(adjacent) > manyWalls {
		f.walls.Transpose()
	}
	return 2 * (f.search.Steps + int64(len(adjacent)*len(f.rays)))
}
