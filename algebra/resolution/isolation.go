package resolution

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// IsolationVertices returns HE(A, B), in lexicographic order (III-B.2). E(A, B) holds the
// positive coefficients, one for each generator in A in ascending order, whose sum can be
// written without A and with some generator outside B. The generators are numbered from 1.
func IsolationVertices(ctx context.Context, s *affine.Semigroup, a, b []int) ([]lattice.Vector, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(g.checkVertices(a), g.checkPart(b)); err != nil {
		return nil, err
	}
	if len(a) == 0 || len(without(a, b)) > 0 {
		return nil, errors.New("A must be a non-empty subset of B")
	}
	vertices, err := g.isolationVertices(ctx, slices.Sorted(slices.Values(a)), b)
	return copies.Separate(ctx, vertices, err)
}

func (g *graded) checkPart(b []int) error {
	if err := g.checkVertices(b); err != nil || len(b) < len(g.generators) {
		return err
	}
	return fmt.Errorf("B must leave out at least one of the %d generators", len(g.generators))
}

func without(a, b []int) simplicial.Face {
	return slices.DeleteFunc(slices.Clone(a), func(v int) bool { return slices.Contains(b, v) })
}

// matrix has the given generators as columns.
func (g *graded) matrix(vertices []int) lattice.Matrix {
	columns := make([]int, len(vertices))
	for k, v := range vertices {
		columns[k] = v - 1
	}
	return fiber.Columns(g.Matrix(), columns)
}

// isolationVertices solves n_A + Σ γ·n = n_t + Σ ρ·n, with γ on A and ρ off it, for each t outside B.
func (g *graded) isolationVertices(ctx context.Context, a, b []int) ([]lattice.Vector, error) {
	inside, outside := g.matrix(a), g.matrix(without(g.vertices(), a))
	system, ones := diophantine.System{Mod: g.Moduli()}, slices.Repeat(lattice.NewVector(1), len(a))
	for c, row := range inside {
		system.A = append(system.A, slices.Concat(row, outside[c].Neg()))
	}
	var all, vertices []lattice.Vector
	for _, t := range without(g.vertices(), b) {
		system.B = g.generators[t-1].Sub(inside.Apply(ones))
		solutions, err := diophantine.MinimalSolutions(ctx, system, diophantine.Options{})
		if err != nil {
			return nil, err
		}
		for _, x := range solutions {
			all = append(all, x[:len(a)].Add(ones))
		}
	}
	err := work.Sort(ctx, all, lattice.Vector.Compare) // so that none is below an earlier one
	for k := 0; k < len(all) && err == nil; k, err = k+1, ctx.Err() {
		if !slices.ContainsFunc(vertices, func(v lattice.Vector) bool { return fiber.AtMost(v, all[k]) }) {
			vertices = append(vertices, all[k])
		}
	}
	return vertices, err
}

// An IsolationStep tests one subset A of B against the conditions of III-B.3.
type IsolationStep struct {
	A        simplicial.Face
	Vertices []lattice.Vector // HE(A, B)
	Gamma    lattice.Vector   // one of degree m, if possible one that isolates A; or nil
	// Smaller is a proper subset of A on which Gamma lies above a vertex, or else nil.
	Smaller simplicial.Face
}

// maxIsolationPart bounds a set of which every subset is tried.
const maxIsolationPart = 20

// IsolatedSets returns the subsets of B that are m-isolated from the generators outside B
// (III-B.3), smallest first. B is a component of a disconnected Δ_m exactly when it is the
// union of such sets that are linked by common elements (III-B.5). Each subset is passed to
// trace unless that is nil; none is, if m is no sum of the generators outside B.
func IsolatedSets(ctx context.Context, s *affine.Semigroup, m lattice.Vector, b []int, trace func(IsolationStep)) ([]simplicial.Face, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if m, err = s.Reduce(m); err != nil {
		return nil, err
	}
	if err := g.checkPart(b); err != nil {
		return nil, err
	}
	if len(b) > maxIsolationPart {
		return nil, work.Limit("trying every subset of B", "%d generators in B", maxIsolationPart)
	}
	rest := diophantine.System{A: g.matrix(without(g.vertices(), b)), B: m, Mod: g.Moduli()}
	if x, err := diophantine.NaturalSolution(ctx, rest, diophantine.Options{}); x == nil {
		return nil, err
	}
	simplex, err := simplicial.New(ctx, []simplicial.Face{b})
	var tested []IsolationStep
	var isolated []simplicial.Face
	for size := 1; size <= len(b) && err == nil; size++ {
		var subsets []simplicial.Face
		subsets, err = simplex.Faces(ctx, size-1)
		for k := 0; k < len(subsets) && err == nil; k++ {
			work.Progress(ctx, "the vertices of E(A, B) for A = %v", subsets[k])
			step := IsolationStep{A: subsets[k]}
			if step.Vertices, err = g.isolationVertices(ctx, step.A, b); g.isolates(&step, m, tested) {
				isolated = append(isolated, step.A)
			}
			if tested = append(tested, step); trace != nil && err == nil {
				copies.Steps(trace)(step)
			}
		}
	}
	return isolated, err
}

// isolates looks for a vertex of degree m that lies above no vertex of a smaller set.
func (g *graded) isolates(step *IsolationStep, m lattice.Vector, smaller []IsolationStep) bool {
	for _, γ := range step.Vertices {
		if !g.degreeOf(γ, step.A).Equal(m) {
			continue
		}
		step.Gamma, step.Smaller = γ, nil
		for _, other := range smaller {
			var part lattice.Vector
			for k, v := range step.A {
				if slices.Contains(other.A, v) {
					part = append(part, γ[k])
				}
			}
			if len(part) == len(other.A) && slices.ContainsFunc(other.Vertices, func(v lattice.Vector) bool { return fiber.AtMost(v, part) }) {
				step.Smaller = other.A
				break
			}
		}
		if step.Smaller == nil {
			return true
		}
	}
	return false
}
