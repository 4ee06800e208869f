package resolution

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// CheckSet is [CheckSetWith] with a trace, which may be nil, for its options.
//
// Deprecated: Use [CheckSetWith].
func CheckSet(ctx context.Context, s *affine.Semigroup, i int, trace func(Step)) ([]lattice.Vector, error) {
	return CheckSetWith(ctx, s, i, Options{Trace: trace})
}

// CheckSetWith returns, in lexicographic order, a finite set that holds the degrees
// of the generators of F_i over every field. For i = 2 it comes from holes
// (IV-A.8), and otherwise from triangulations (V-A.9). It is the first half of
// [Simplicial] under every method, and the trace hears its steps.
func CheckSetWith(ctx context.Context, s *affine.Semigroup, i int, opts Options) ([]lattice.Vector, error) {
	g, err := newGraded(ctx, s)
	if err = cmp.Or(err, opts.check(), checkLevel(i, 1)); err != nil {
		return nil, err
	}
	degrees, err := newFibers(g, opts.Trace).checkSet(ctx, i)
	return copies.Separate(ctx, degrees, err)
}

func (s *fibers) checkSet(ctx context.Context, i int) (degrees []lattice.Vector, err error) {
	ctx = work.Textbook(ctx, "check-set")
	switch {
	case i >= len(s.generators):
		return nil, nil
	case i == 2:
		degrees, err = s.holes(ctx, s.codimension() <= maxWholeCodimension)
	default:
		degrees, err = s.triangulations(ctx, i)
	}
	if err = cmp.Or(err, work.Sort(ctx, degrees, lattice.Vector.Compare)); err != nil {
		return nil, err
	}
	return slices.CompactFunc(degrees, lattice.Vector.Equal), nil
}

// triangulations is algorithm V-A.9. It finds each m that is S-minimal among the
// degrees whose complex holds a set τ of faces with i vertices, and keeps it if
// the union of τ is no face.
//
// The system of τ has one block for each face, and is solved one block at a time:
// a minimal degree for τ and one more face is a minimal common multiple of that
// face and a minimal degree for τ. A degree that is minimal for some τ is minimal
// for all its faces together, so each degree is extended only once.
func (s *fibers) triangulations(ctx context.Context, i int) ([]lattice.Vector, error) {
	simplex, err := simplicial.New(ctx, []simplicial.Face{s.vertices()})
	if err != nil {
		return nil, err
	}
	all, err := simplex.Faces(ctx, i-1)
	if err != nil {
		return nil, err
	}
	var queue, kept []lattice.Vector
	seen := map[string]bool{}
	extend := func(m lattice.Vector, faces []simplicial.Face) error {
		for _, face := range faces {
			multiples, err := s.commonMultiples(ctx, m, face)
			if err != nil {
				return err
			}
			for _, next := range multiples {
				if key := keyOf(next); !seen[key] {
					seen[key], queue = true, append(queue, next)
				}
			}
		}
		return nil
	}
	err = extend(lattice.Zero(s.Coordinates()), all)
	for k := 0; k < len(queue) && err == nil; k++ {
		work.Progress(ctx, "F_%d: triangulations, degree %d of %d so far", i, k+1, len(queue))
		m := queue[k]
		var held, missing []simplicial.Face
		if held, missing, err = s.minimalFor(ctx, m, all); held == nil {
			continue
		}
		union := unionOf(held)
		filled, err := s.contains(ctx, s.minus(m, union))
		if err = cmp.Or(err, extend(m, missing)); err != nil {
			return nil, err
		}
		if len(held) > 1 {
			s.trace(TriangulationStep{Level: i, Degree: m, Faces: held, Vertices: union, Kept: !filled})
		}
		if !filled {
			kept = append(kept, m)
		}
	}
	return kept, err
}

// minimalFor splits faces into those that Δ_m holds and those it lacks. It
// returns neither if the complex of some m - n_j holds the same ones.
func (s *fibers) minimalFor(ctx context.Context, m lattice.Vector, faces []simplicial.Face) (held, missing []simplicial.Face, err error) {
	for _, face := range faces {
		member, err := s.contains(ctx, s.minus(m, face))
		if err != nil {
			return nil, nil, err
		}
		if member {
			held = append(held, face)
		} else {
			missing = append(missing, face)
		}
	}
	for _, v := range s.vertices() {
		lower, same := s.minus(m, simplicial.Face{v}), true
		for k := 0; k < len(held) && same; k++ {
			if same, err = s.contains(ctx, s.minus(lower, held[k])); err != nil {
				return nil, nil, err
			}
		}
		if same {
			return nil, nil, nil
		}
	}
	return held, missing, nil
}

// commonMultiples returns degrees that generate (m + S) ∩ (n_F + S): those of the
// minimal solutions of m + A·x = n_F + A·y.
func (s *fibers) commonMultiples(ctx context.Context, m lattice.Vector, face simplicial.Face) ([]lattice.Vector, error) {
	rest := s.minus(m, face)
	if holds, err := s.contains(ctx, rest); holds || err != nil {
		return []lattice.Vector{m}, err
	}
	difference := s.reduce(rest.Neg())
	gaps, known := s.meets[keyOf(difference)]
	if !known {
		solutions, err := s.minimalDifferences(ctx, difference)
		if err != nil {
			return nil, err
		}
		if gaps, err = s.minimalDegrees(ctx, solutions, s.vertices()); err != nil {
			return nil, err
		}
		// S ∩ (−d + S) is S ∩ (d + S), moved by −d.
		opposite := make([]lattice.Vector, len(gaps))
		for k, gap := range gaps {
			opposite[k] = s.reduce(gap.Sub(difference))
		}
		s.meets[keyOf(difference)], s.meets[keyOf(rest)] = gaps, opposite
	}
	multiples := make([]lattice.Vector, len(gaps))
	for k, gap := range gaps {
		multiples[k] = s.reduce(m.Add(gap))
	}
	return multiples, nil
}

// degreeOf reads the first unknowns of x as the exponents of the given vertices.
func (g *graded) degreeOf(x lattice.Vector, vertices simplicial.Face) lattice.Vector {
	m := lattice.Zero(g.Coordinates())
	for j, v := range vertices {
		m = m.AddMultiple(x[j], g.generators[v-1])
	}
	return g.reduce(m)
}

// minimalDegrees returns the S-minimal ones among the degrees of the solutions.
func (s *fibers) minimalDegrees(ctx context.Context, solutions []lattice.Vector, vertices simplicial.Face) ([]lattice.Vector, error) {
	degrees := make([]lattice.Vector, len(solutions))
	for k, x := range solutions {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		degrees[k] = s.degreeOf(x, vertices)
	}
	return s.minimal(ctx, degrees)
}

// minimal returns the S-minimal degrees of a list, in lexicographic order.
func (s *fibers) minimal(ctx context.Context, degrees []lattice.Vector) ([]lattice.Vector, error) {
	weighed := make([]lattice.Vector, len(degrees))
	for k, m := range degrees {
		weighed[k] = slices.Concat(lattice.Vector{s.grading.Dot(m)}, m)
	}
	if err := work.Sort(ctx, weighed, lattice.Vector.Compare); err != nil {
		return nil, err
	}
	var minimal []lattice.Vector
	for _, m := range slices.CompactFunc(weighed, lattice.Vector.Equal) {
		m = m[1:]
		var above bool
		for k := 0; k < len(minimal) && !above; k++ {
			var err error
			if above, err = s.contains(ctx, s.reduce(m.Sub(minimal[k]))); err != nil {
				return nil, err
			}
		}
		if !above {
			minimal = append(minimal, m)
		}
	}
	return minimal, work.Sort(ctx, minimal, lattice.Vector.Compare)
}
