package motzkin

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Faces lists the faces of a cone, given the number of its rays and the rays on
// each facet. Entry k holds, as sorted lists of rays, the faces of dimension k
// above the lineality space.
func Faces(ctx context.Context, rays int, facets [][]int) ([][][]int, error) {
	walls := make([]set, len(facets))
	for i, facet := range facets {
		walls[i] = newSet(rays)
		for _, r := range facet {
			walls[i].add(r)
		}
	}
	var faces [][][]int
	for level := []set{full(rays)}; len(level) > 0; {
		listed := make([][]int, len(level))
		for i, face := range level {
			listed[i] = face.members()
		}
		slices.SortFunc(listed, slices.Compare)
		faces = append(faces, listed)
		var err error
		if level, err = descend(ctx, level, walls); err != nil {
			return nil, err
		}
	}
	slices.Reverse(faces)
	return faces, nil
}

// descend returns the facets of the given faces: their maximal proper
// intersections with the facets of the cone.
func descend(ctx context.Context, faces, walls []set) ([]set, error) {
	var below []set
	seen := map[string]bool{}
	meets := make([]set, len(walls))
	for i, wall := range walls {
		meets[i] = slices.Clone(wall)
	}
	for k, face := range faces {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if k%4096 == 4095 {
			if err := work.ReserveList(ctx, "the faces of a cone", float64(len(below)), 200); err != nil {
				return nil, err
			}
		}
		for i, wall := range walls {
			meets[i].meet(face, wall)
		}
		for _, i := range maximal(meets, face) {
			if key := meets[i].key(); !seen[key] {
				seen[key] = true
				below = append(below, slices.Clone(meets[i]))
			}
		}
	}
	return below, nil
}
