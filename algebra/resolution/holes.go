package resolution

import (
	"context"
	"iter"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A polygon lists its vertices in cyclic order.
type polygon []int

func (p polygon) side(j int) simplicial.Face { return simplicial.Face{p[j], p[(j+1)%len(p)]} }

// maxWholeCodimension is the largest codimension in which the system of a polygon
// is solved whole. Its minimal solutions take every combination of one
// factorization for each side, which past this are too many.
const maxWholeCodimension = 2

// holes is algorithm IV-A.8. If Δ_m has a 1-cycle that does not bound, then some
// polygon σ is a hole of Δ_m, and m is S-minimal in the solutions of σ's system.
func (s *fibers) holes(ctx context.Context, whole bool) ([]lattice.Vector, error) {
	solve := s.solveBySides
	if whole {
		solve = s.solveWhole
	}
	var degrees []lattice.Vector
	for size := 3; size <= len(s.generators); size++ {
		for p := range polygons(len(s.generators), size) {
			work.Progress(ctx, "F_2: the system of the polygon %v", simplicial.Face(p))
			step, err := solve(ctx, p)
			if err != nil {
				return nil, err
			}
			step.Holes, err = filter(step.Minimal, func(m lattice.Vector) (bool, error) { return s.isHole(ctx, p, m) })
			if err != nil {
				return nil, err
			}
			s.trace(step)
			degrees = append(degrees, step.Holes...)
		}
	}
	return degrees, nil
}

func (s *fibers) solveWhole(ctx context.Context, p polygon) (PolygonStep, error) {
	system := s.polygonSystem(p)
	solutions, err := system.Solutions(ctx)
	step := PolygonStep{Polygon: p, Solutions: len(solutions)}
	if err == nil {
		step.Minimal, err = s.minimalDegrees(ctx, solutions, system.columns[0])
	}
	return step, err
}

// solveBySides adds one side at a time, and lets each use every generator, as
// V-A does. It finds the same holes: below a degree in which the polygon is a
// hole, it is a hole wherever its sides are faces.
func (s *fibers) solveBySides(ctx context.Context, p polygon) (PolygonStep, error) {
	minimal, err := s.leastHolding(ctx, s.polygonSystem(p).faces)
	return PolygonStep{Polygon: p, BySides: true, Minimal: minimal}, err
}

// leastHolding returns the S-minimal degrees whose complex holds all the faces, adding one at a time.
func (s *fibers) leastHolding(ctx context.Context, faces []simplicial.Face) (least []lattice.Vector, err error) {
	least = []lattice.Vector{lattice.Zero(s.Coordinates())}
	for _, face := range faces {
		var next []lattice.Vector
		for _, m := range least {
			multiples, err := s.commonMultiples(ctx, m, face)
			if err != nil {
				return nil, err
			}
			next = append(next, multiples...)
		}
		if least, err = s.minimal(ctx, next); err != nil {
			return nil, err
		}
	}
	return least, nil
}

// polygons yields each polygon on size of the vertices 1, …, r once: from its
// least vertex towards the lesser neighbour.
func polygons(r, size int) iter.Seq[polygon] {
	return func(yield func(polygon) bool) {
		for p := (polygon{0}); len(p) > 0; {
			last := len(p) - 1
			switch p[last]++; {
			case p[last] > r:
				p = p[:last]
			case slices.Contains(p[:last], p[last]):
			case len(p) < size:
				p = append(p, p[0])
			case p[1] < p[last] && !yield(slices.Clone(p)):
				return
			}
		}
	}
}

// isHole reports whether Δ_m, which holds the sides of p, has no other face on
// its vertices: no diagonal, and not the inside of a triangle (IV-A.1).
func (s *fibers) isHole(ctx context.Context, p polygon, m lattice.Vector) (bool, error) {
	var others []simplicial.Face
	if len(p) == 3 {
		others = append(others, simplicial.Face(p))
	}
	for a := range p {
		for b := a + 2; b < min(len(p), a+len(p)-1); b++ {
			others = append(others, simplicial.Face{p[a], p[b]})
		}
	}
	held, err := filter(others, func(f simplicial.Face) (bool, error) { return s.contains(ctx, s.minus(m, f)) })
	return len(held) == 0, err
}
