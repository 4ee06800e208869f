package module

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/schreyer"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Betti returns the graded Betti numbers of the quotient of the free module by m,
// without its differentials. If the quotient is zero, the table is empty.
func (m *Module) Betti(ctx context.Context, o Options) (*resolution.Table, error) {
	g, err := m.graded(ctx, o.Weights)
	if err != nil {
		return nil, err
	}
	return g.table(ctx)
}

func (g *graded) table(ctx context.Context) (*resolution.Table, error) {
	return g.betti.Get(ctx, func(ctx context.Context) (*resolution.Table, error) {
		p, err := g.present(ctx, true)
		if err != nil {
			return nil, err
		}
		var degrees [][]fineDegree
		if p.field.IsRational() {
			degrees, err = g.rationalDegrees(ctx, p)
		} else {
			_, degrees, err = p.pair(ctx, pass{})
		}
		return newTable(p.field, degrees), err
	})
}

func newTable(k field.Field, degrees [][]fineDegree) *resolution.Table {
	var counts []map[int64]int
	for i := 0; i < len(degrees) && len(degrees[i]) > 0; i++ {
		counts = append(counts, map[int64]int{})
		for _, d := range degrees[i] {
			counts[i][d.degree]++
		}
	}
	return resolution.NewTable(k, counts)
}

// proofBudget is the effort that may go into exact ranks that nobody demanded: a short wait.
const proofBudget = 500e6

// rationalDegrees works modulo a prime that divides no denominator of the basis. The frame
// there is the reduction of that over QQ, and ranks can only fall. So the numbers are right
// but for pairs of generators of one degree at adjacent levels, which QQ might cancel.
// Only the degrees with such a pair need exact arithmetic, or else a second prime.
func (g *graded) rationalDegrees(ctx context.Context, p *presentation) ([][]fineDegree, error) {
	s, err := seed.Of(ctx, g.ring, g.basis)
	if err != nil {
		return nil, err
	}
	primes := lifting.NewPrimes(ctx, s)
	degrees, err := p.degreesModulo(ctx, primes.Narrow, pass{})
	doubtful := adjacent(degrees)
	if err != nil || len(doubtful) == 0 {
		return degrees, err
	}
	if proof := work.ProofOf(ctx); proof != work.NeverProve {
		how := pass{only: doubtful}
		if proof == work.ProveIfSmall {
			how.budget = proofBudget
		}
		if _, exact, err := p.pair(ctx, how); !errors.Is(err, effort.ErrSpent) {
			return replace(degrees, exact, doubtful), err
		}
	}
	work.Caveat(ctx, work.Unproved)
	for {
		again, err := p.degreesModulo(ctx, primes.Wide, pass{only: doubtful})
		if err != nil {
			return nil, err
		}
		again = replace(degrees, again, doubtful)
		switch before, now := len(slices.Concat(degrees...)), len(slices.Concat(again...)); {
		case now == before:
			return degrees, nil
		case now < before: // an unlucky prime leaves more
			degrees = again
		}
	}
}

// degreesModulo pairs modulo the next prime to which the basis reduces.
func (p *presentation) degreesModulo(ctx context.Context, draw func() modular.Modulus, how pass) ([][]fineDegree, error) {
	for {
		k, err := field.GF(draw().P)
		if err != nil {
			return nil, err
		}
		if image := p.reduce(k); image != nil {
			_, degrees, err := image.pair(ctx, how)
			return degrees, err
		}
	}
}

// reduce returns p over k, or nil if a coefficient has no image there, or has the image zero.
func (p *presentation) reduce(k field.Field) *presentation {
	image := *p
	image.field, image.basis = k, make([][]schreyer.Term, len(p.basis))
	for i, v := range p.basis {
		image.basis[i] = slices.Clone(v)
		for j, t := range v {
			c, err := k.Reduce(t.Coefficient)
			if err != nil || c.IsZero() {
				return nil
			}
			image.basis[i][j].Coefficient = c
		}
	}
	return &image
}

// adjacent returns the degrees that occur at two adjacent levels.
func adjacent(degrees [][]fineDegree) map[fineDegree]bool {
	found, below := map[fineDegree]bool{}, map[fineDegree]bool{}
	for _, level := range degrees {
		here := map[fineDegree]bool{}
		for _, d := range level {
			if here[d] = true; below[d] {
				found[d] = true
			}
		}
		below = here
	}
	return found
}

// replace takes the generators of the chosen degrees from better, and the others from degrees.
func replace(degrees, better [][]fineDegree, chosen map[fineDegree]bool) [][]fineDegree {
	merged := make([][]fineDegree, max(len(degrees), len(better)))
	copy(merged, better)
	for i, level := range degrees {
		for _, d := range level {
			if !chosen[d] {
				merged[i] = append(merged[i], d)
			}
		}
	}
	return merged
}
