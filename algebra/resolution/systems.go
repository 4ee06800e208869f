package resolution

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A CheckSystem says that some faces all lie in one complex Δ_m. It is A·α = 0 with
// α ≥ e, and has a block of α for each face: a factorization of m that uses that face.
type CheckSystem struct {
	g       *graded
	faces   []simplicial.Face
	columns []simplicial.Face // the generators that each block may use
	polygon polygon           // nil for a triangulation
}

// PolygonSystem returns the system of the polygon σ with the given vertices, in cyclic
// order and numbered from 1 (IV-A). A side may use no other vertex of σ.
func PolygonSystem(ctx context.Context, s *affine.Semigroup, vertices []int) (*CheckSystem, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if len(vertices) < 3 {
		return nil, fmt.Errorf("a polygon needs at least three vertices, not %d", len(vertices))
	}
	return g.polygonSystem(slices.Clone(vertices)), g.checkVertices(vertices)
}

// TriangulationSystem returns the system of τ, a list of faces of one size (V-A).
// Every face may use every generator.
func TriangulationSystem(ctx context.Context, s *affine.Semigroup, faces []simplicial.Face) (*CheckSystem, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if len(faces) < 2 || slices.ContainsFunc(faces, func(f simplicial.Face) bool { return len(f) != len(faces[0]) }) {
		return nil, errors.New("a triangulation needs at least two faces, all with the same number of vertices")
	}
	system := &CheckSystem{g: g}
	for _, face := range faces {
		system.faces, system.columns = append(system.faces, slices.Clone(face)), append(system.columns, g.vertices())
		err = cmp.Or(err, g.checkVertices(face))
	}
	return system, err
}

func (g *graded) checkVertices(vertices []int) error {
	for k, v := range vertices {
		if v < 1 || v > len(g.generators) {
			return fmt.Errorf("the generators are numbered from 1 to %d, and there is no %d", len(g.generators), v)
		}
		if slices.Contains(vertices[:k], v) {
			return fmt.Errorf("the vertex %d is given twice", v)
		}
	}
	return nil
}

// polygonSystem lets a side use the vertices off the polygon: in a hole, no others can
// divide m together with that side.
func (g *graded) polygonSystem(p polygon) *CheckSystem {
	system := &CheckSystem{g: g, polygon: p}
	for j := range p {
		system.faces = append(system.faces, p.side(j))
		system.columns = append(system.columns, slices.DeleteFunc(g.vertices(), func(v int) bool {
			return slices.Contains(p, v) && !slices.Contains(p.side(j), v)
		}))
	}
	return system
}

// Floor returns e, which has a 1 for each vertex of each face.
func (c *CheckSystem) Floor() (e lattice.Vector) {
	for j, columns := range c.columns {
		for _, v := range columns {
			if e = append(e, new(big.Int)); slices.Contains(c.faces[j], v) {
				e[len(e)-1].SetInt64(1)
			}
		}
	}
	return e
}

// Shifted returns A·x = −A·e, for x = α − e. Its rows say that each block has the degree of the next.
func (c *CheckSystem) Shifted() (system diophantine.System) {
	width := len(c.columns[0])
	for j := range len(c.faces) - 1 {
		for coordinate := range c.g.Coordinates() {
			row := lattice.Zero(width * len(c.faces))
			for k := range width {
				row[j*width+k].Set(c.g.generators[c.columns[j][k]-1][coordinate])
				row[(j+1)*width+k].Neg(c.g.generators[c.columns[j+1][k]-1][coordinate])
			}
			system.A = append(system.A, row)
		}
		system.Mod = append(system.Mod, c.g.Moduli()...)
	}
	system.B = system.A.Apply(c.Floor()).Neg()
	return system
}

// Solutions returns HR, the minimal α, in lexicographic order.
func (c *CheckSystem) Solutions(ctx context.Context) ([]lattice.Vector, error) {
	solutions, err := diophantine.MinimalSolutions(ctx, c.Shifted(), diophantine.Options{})
	e := c.Floor()
	for k := 0; k < len(solutions) && err == nil; k++ {
		solutions[k], err = solutions[k].Add(e), ctx.Err()
	}
	return copies.Separate(ctx, solutions, err)
}

// A Checked is a minimal solution of a [CheckSystem], with what becomes of its degree m.
type Checked struct {
	Solution, Degree lattice.Vector
	Minimal          bool // whether m is S-minimal among the degrees, and so in C
	Kept             bool // whether, besides, σ is a hole of Δ_m, or the union of τ is no face of it
}

// Degrees returns C, the S-minimal degrees of the solutions, in lexicographic order.
// Each of the [CheckSystem.Solutions] is passed to trace unless that is nil.
func (c *CheckSystem) Degrees(ctx context.Context, trace func(Checked)) ([]lattice.Vector, error) {
	s := newFibers(c.g, nil)
	if trace == nil && c.polygon == nil { // the solutions are far more than their degrees
		minimal, err := s.leastHolding(ctx, c.faces)
		return copies.Separate(ctx, minimal, err)
	}
	solutions, err := c.Solutions(ctx)
	if err != nil {
		return nil, err
	}
	minimal, err := s.minimalDegrees(ctx, solutions, c.columns[0])
	for k := 0; k < len(solutions) && trace != nil && err == nil; k++ {
		work.Progress(ctx, "solution %d of %d", k+1, len(solutions))
		step := Checked{Solution: solutions[k], Degree: s.degreeOf(solutions[k], c.columns[0])}
		if step.Minimal = slices.ContainsFunc(minimal, step.Degree.Equal); step.Minimal {
			step.Kept, err = c.keeps(ctx, s, step.Degree)
		}
		copies.Steps(trace)(step)
	}
	return copies.Separate(ctx, minimal, err)
}

func (c *CheckSystem) keeps(ctx context.Context, s *fibers, m lattice.Vector) (bool, error) {
	if c.polygon != nil {
		return s.isHole(ctx, c.polygon, m)
	}
	filled, err := s.contains(ctx, s.minus(m, unionOf(c.faces)))
	return !filled, err
}

func unionOf(faces []simplicial.Face) simplicial.Face {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(faces...))))
}
