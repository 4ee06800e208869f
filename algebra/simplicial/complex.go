// Package simplicial is finite simplicial complexes and their reduced homology,
// with explicit cycles, over any field.
package simplicial

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/choice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Face is a set of vertices in ascending order, which orients it.
type Face []int

// String writes f as a tuple: (1, 3), or (1,) for one vertex.
func (f Face) String() string {
	if len(f) == 1 {
		return fmt.Sprintf("(%d,)", f[0])
	}
	return "(" + f.join() + ")"
}

func (f Face) join() string {
	names := make([]string, len(f))
	for i, v := range f {
		names[i] = strconv.Itoa(v)
	}
	return strings.Join(names, ", ")
}

func (f Face) has(v int) bool {
	_, found := slices.BinarySearch(f, v)
	return found
}

func (f Face) without(i int) Face { return slices.Concat(f[:i], f[i+1:]) }

func (f Face) subsetOf(g Face) bool {
	return !slices.ContainsFunc(f, func(v int) bool { return !g.has(v) })
}

func compareFaces(f, g Face) int { return slices.Compare(f, g) }

// A Complex is a family of faces that holds every subset of each. It is
// immutable. The zero Complex is void: it has not even the empty face.
type Complex struct {
	facets []Face
	stars  map[int][]Face // the facets through each vertex
}

// New returns the complex of all subsets of the given faces, whose vertices may
// come in any order.
func New(ctx context.Context, faces []Face) (*Complex, error) {
	sorted := make([]Face, len(faces))
	for i, f := range faces {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		sorted[i] = slices.Sorted(slices.Values(f))
		if len(slices.Compact(sorted[i])) < len(f) {
			return nil, fmt.Errorf("the face %v repeats a vertex", f)
		}
	}
	if err := work.Sort(ctx, sorted, func(f, g Face) int { return len(g) - len(f) }); err != nil {
		return nil, err
	}
	c := &Complex{stars: map[int][]Face{}}
	for _, f := range sorted {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if c.Contains(f) {
			continue
		}
		c.facets = append(c.facets, f)
		for _, v := range f {
			c.stars[v] = append(c.stars[v], f)
		}
	}
	return c, work.Sort(ctx, c.facets, compareFaces)
}

// Facets returns the maximal faces in lexicographic order.
func (c *Complex) Facets() []Face {
	facets := slices.Clone(c.facets)
	for i, f := range facets {
		facets[i] = slices.Clone(f)
	}
	return facets
}

// Vertices returns the vertices in ascending order.
func (c *Complex) Vertices() []int { return slices.Sorted(maps.Keys(c.stars)) }

// Dimension is one less than the size of the largest face: -1 if the only face
// is empty, and -2 for the void complex.
func (c *Complex) Dimension() int {
	dimension := -2
	for _, f := range c.facets {
		dimension = max(dimension, len(f)-1)
	}
	return dimension
}

// Contains reports whether the vertices of f, in any order, form a face.
func (c *Complex) Contains(f Face) bool {
	candidates := c.facets
	for _, v := range f {
		if len(c.stars[v]) < len(candidates) {
			candidates = c.stars[v]
		}
	}
	return slices.ContainsFunc(candidates, f.subsetOf)
}

// Equal reports whether c and d have the same faces.
func (c *Complex) Equal(d *Complex) bool { return slices.EqualFunc(c.facets, d.facets, slices.Equal) }

// String writes c as a cell would: simplicial_complex([(1, 2), (3,)]).
func (c *Complex) String() string {
	facets := make([]string, len(c.facets))
	for i, f := range c.facets {
		facets[i] = f.String()
	}
	return "simplicial_complex([" + strings.Join(facets, ", ") + "])"
}

// Components returns the vertices of each connected component, in
// lexicographic order.
func (c *Complex) Components() [][]int {
	var components [][]int
	seen := map[int]bool{}
	for _, start := range c.Vertices() {
		if seen[start] {
			continue
		}
		seen[start] = true
		component := []int{start}
		for i := 0; i < len(component); i++ {
			for _, f := range c.stars[component[i]] {
				for _, v := range f {
					if !seen[v] {
						seen[v], component = true, append(component, v)
					}
				}
			}
		}
		slices.Sort(component)
		components = append(components, component)
	}
	return components
}

// Faces returns the faces of dimension i, which have i + 1 vertices, in
// lexicographic order.
func (c *Complex) Faces(ctx context.Context, i int) ([]Face, error) {
	if i < -1 || i > c.Dimension() {
		return nil, nil
	}
	var faces []Face
	seen := map[string]bool{}
	for _, facet := range c.facets {
		count := max(choice.Count(len(facet), i+1), float64(len(faces)))
		if err := work.ReserveList(ctx, "the list of faces", count, float64(96+12*i)); err != nil {
			return nil, err
		}
		for f := range choice.Subsets(facet, i+1) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if key := f.key(); !seen[key] {
				seen[key], faces = true, append(faces, slices.Clone(f))
			}
		}
	}
	return faces, work.Sort(ctx, faces, compareFaces)
}
