package resolution

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Complex returns Δ_m, the complex of the sets F of generators, numbered from 1,
// such that m minus their sum lies in S (III-A.3). It is void if m is not in S.
func Complex(ctx context.Context, s *affine.Semigroup, m lattice.Vector) (*simplicial.Complex, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if m, err = s.Reduce(m); err != nil {
		return nil, err
	}
	return newFibers(g, nil).complex(ctx, m)
}

// fibers answers, and remembers, the questions that the simplicial method asks
// about factorizations.
type fibers struct {
	*graded
	trace     func(Step)
	members   map[string]bool
	complexes map[string]*simplicial.Complex
	meets     map[string][]lattice.Vector
	moves     work.Cache[[]signed]
}

func newFibers(g *graded, trace func(Step)) *fibers {
	if trace = copies.Steps(trace); trace == nil {
		trace = func(Step) {}
	}
	return &fibers{graded: g, trace: trace, members: map[string]bool{}, complexes: map[string]*simplicial.Complex{}, meets: map[string][]lattice.Vector{}}
}

// minus returns m - n_F.
func (s *fibers) minus(m lattice.Vector, face simplicial.Face) lattice.Vector {
	m = slices.Clone(m)
	for _, v := range face {
		m = m.Sub(s.generators[v-1])
	}
	return s.reduce(m)
}

func (s *fibers) contains(ctx context.Context, m lattice.Vector) (bool, error) {
	if err := ctx.Err(); err != nil || s.grading.Dot(m).Sign() < 0 {
		return false, err
	}
	key := keyOf(m)
	member, known := s.members[key]
	if !known {
		var err error
		if member, err = s.Contains(ctx, m); err != nil {
			return false, err
		}
		s.members[key] = member
	}
	return member, nil
}

// complex searches for the facets of Δ_m, taking or leaving one vertex at a time.
// A branch ends as soon as all its open vertices fit together.
func (s *fibers) complex(ctx context.Context, m lattice.Vector) (*simplicial.Complex, error) {
	if c := s.complexes[keyOf(m)]; c != nil {
		return c, nil
	}
	type branch struct{ taken, open simplicial.Face }
	var faces []simplicial.Face
	var stack []branch
	if member, err := s.contains(ctx, m); err != nil {
		return nil, err
	} else if member {
		stack = append(stack, branch{open: s.vertices()})
	}
	for len(stack) > 0 {
		b := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		rest := s.minus(m, b.taken)
		open, err := filter(b.open, func(v int) (bool, error) { return s.contains(ctx, s.minus(rest, simplicial.Face{v})) })
		if err != nil {
			return nil, err
		}
		fits, err := s.contains(ctx, s.minus(rest, open))
		if err != nil {
			return nil, err
		}
		if fits {
			faces = append(faces, slices.Concat(b.taken, open))
			continue
		}
		stack = append(stack, branch{b.taken, open[1:]}, branch{slices.Concat(b.taken, open[:1]), open[1:]})
	}
	c, err := simplicial.New(ctx, faces)
	if err == nil {
		s.complexes[keyOf(m)] = c
	}
	return c, err
}

func (g *graded) vertices() simplicial.Face {
	all := make(simplicial.Face, len(g.generators))
	for j := range all {
		all[j] = j + 1
	}
	return all
}

func filter[S ~[]T, T any](list S, keep func(T) (bool, error)) (kept S, err error) {
	for _, x := range list {
		ok, err := keep(x)
		if err != nil {
			return nil, err
		}
		if ok {
			kept = append(kept, x)
		}
	}
	return kept, nil
}

// A homologyClass stands for one generator of a free module (III-A.4).
type homologyClass struct {
	degree lattice.Vector
	cycle  simplicial.Chain
}

// homologyClasses takes the homology of Δ_m at each m of the check set of F_i.
func (s *fibers) homologyClasses(ctx context.Context, i int, k field.Field) ([]homologyClass, error) {
	degrees, err := s.checkSet(ctx, i)
	if err != nil {
		return nil, err
	}
	var classes []homologyClass
	for j, m := range degrees {
		work.Progress(ctx, "F_%d: homology in degree %d of %d", i, j+1, len(degrees))
		c, err := s.complex(ctx, m)
		if err != nil {
			return nil, err
		}
		cycles, err := c.Cycles(ctx, i-1, k)
		if err != nil {
			return nil, err
		}
		s.trace(HomologyStep{Level: i, Degree: m, Complex: c, Cycles: cycles})
		for _, cycle := range cycles {
			classes = append(classes, homologyClass{m, cycle})
		}
	}
	return classes, nil
}
