package affine

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

func (s *Semigroup) moves(ctx context.Context) ([]lattice.Vector, error) {
	return s.markov.Get(ctx, func(ctx context.Context) ([]lattice.Vector, error) {
		relations, err := s.Relations(ctx)
		if err != nil {
			return nil, err
		}
		return binomial.Markov(ctx, relations)
	})
}

// MinimalPresentation returns pairs of factorizations that generate all the relations
// among the generators, and of which none can be left out. The larger of a pair comes
// first, and the pairs are in lexicographic order.
func (s *Semigroup) MinimalPresentation(ctx context.Context) ([][2]lattice.Vector, error) {
	moves, err := s.moves(ctx)
	if err != nil {
		return nil, err
	}
	pairs := make([][2]lattice.Vector, len(moves))
	for i, u := range moves {
		pairs[i][0], pairs[i][1] = u.Parts()
	}
	return pairs, work.Sort(ctx, pairs, func(a, b [2]lattice.Vector) int {
		return slices.CompareFunc(a[:], b[:], lattice.Vector.Compare)
	})
}

// BettiElements returns the elements that the pairs of a minimal presentation factor, in
// lexicographic order. The semigroup must be pointed.
func (s *Semigroup) BettiElements(ctx context.Context) ([]lattice.Vector, error) {
	if _, err := s.pointed(ctx, "its Betti elements depend on the presentation"); err != nil {
		return nil, err
	}
	moves, err := s.moves(ctx)
	if err != nil {
		return nil, err
	}
	elements := make([]lattice.Vector, len(moves))
	for i, u := range moves {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		plus, _ := u.Parts()
		elements[i] = s.degree(plus)
	}
	if err := work.Sort(ctx, elements, lattice.Vector.Compare); err != nil {
		return nil, err
	}
	return slices.CompactFunc(elements, lattice.Vector.Equal), nil
}

// IsPointedWith is [Semigroup.IsPointed] by a chosen method. The one step of [Nakayama] is
// a [SystemStep] with a [diophantine.Generated]: the generators of the ideal, without
// those of the generators of s that are zero.
func (s *Semigroup) IsPointedWith(ctx context.Context, o Options) (bool, error) {
	if err := o.check("the units of", Nakayama); err != nil {
		return false, err
	}
	if o.Method == Automatic {
		return s.IsPointed(ctx)
	}
	return s.nakayama(ctx, o.systemTrace())
}

// NakayamaTest decides [Semigroup.IsPointed] by [Nakayama]. The trace may be nil.
//
// Deprecated: Use [Semigroup.IsPointedWith] and the method [Nakayama].
func (s *Semigroup) NakayamaTest(ctx context.Context, trace func(diophantine.Step)) (bool, error) {
	return s.nakayama(ctx, trace)
}

func (s *Semigroup) nakayama(ctx context.Context, trace func(diophantine.Step)) (bool, error) {
	moves, err := s.moves(ctx)
	if err != nil {
		return false, err
	}
	step := diophantine.Generated{Variables: fiber.Names("x", len(s.generators)), Decides: true, Witness: -1}
	for _, u := range moves {
		u = slices.Clone(u)
		for j, g := range s.generators {
			if u[j].Sign() != 0 && s.reduce(g).IsZero() {
				u[j] = new(big.Int)
			}
		}
		if u = u.Oriented(); u.IsZero() {
			continue
		}
		if step.Witness < 0 && u.IsNonNegative() {
			step.Witness = len(step.Binomials)
		}
		head, tail := u.Parts()
		step.Binomials = append(step.Binomials, diophantine.Binomial{Head: head, Tail: tail})
	}
	if trace != nil {
		trace(step)
	}
	return step.Witness < 0, nil
}
