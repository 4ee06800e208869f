package diophantine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrUnbounded is the error of [Minimize] when the cost has no lower bound.
var ErrUnbounded = errors.New("the cost has no minimum: it is unbounded below on the solutions")

// Minimize returns a solution of least cost·x, or nil if there is no solution.
func Minimize(ctx context.Context, cost lattice.Vector, s System) (lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	if len(cost) != s.unknowns() {
		return nil, fmt.Errorf("the cost has %d entries, but the matrix has %d columns", len(cost), s.unknowns())
	}
	if err := lattice.CheckVectors([]lattice.Vector{cost}); err != nil {
		return nil, err
	}
	best := lattice.Zero(len(cost))
	if !s.homogeneous() {
		if best, err = bySearch(ctx, s); best == nil {
			return nil, err
		}
	}
	low, err := relaxation(ctx, cost, s)
	if err != nil {
		return nil, err
	}
	// A slack unknown turns cost·x ≤ bound into one more equation.
	slack := append(s.withColumn(len(cost), lattice.Zero(len(s.A))).A, append(slices.Clip(cost), big.NewInt(1)))
	solver, err := fiber.New(ctx, slack, append(slices.Clip(s.Mod), new(big.Int)))
	if err != nil {
		return nil, err
	}
	// The optimum is usually near the relaxation's, so the bound climbs from there.
	for step := big.NewInt(0); low.Cmp(cost.Dot(best)) < 0; step.Lsh(step, 1).SetBit(step, 0, 1) {
		work.Progress(ctx, "the least cost is between %v and %v", low, cost.Dot(best))
		bound := new(big.Int).Sub(cost.Dot(best), low)
		if bound.Rsh(bound, 1).Cmp(step) > 0 {
			bound.Set(step)
		}
		x, err := solver.Find(ctx, append(slices.Clip(s.B), bound.Add(bound, low)))
		switch {
		case err != nil:
			return nil, err
		case x == nil:
			low = bound.Add(bound, big.NewInt(1))
		default:
			best = x[:len(cost):len(cost)]
		}
	}
	return best, nil
}

// relaxation returns the least cost of a rational solution, rounded up.
func relaxation(ctx context.Context, cost lattice.Vector, s System) (*big.Int, error) {
	p := polyhedra.Program{Cost: cost, A: slices.Clone(s.A), B: slices.Clone(s.B)}
	for i, m := range s.Mod {
		if m.Sign() != 0 {
			p.A[i], p.B[i] = lattice.Zero(len(cost)), new(big.Int)
		}
	}
	solution, err := p.Solve(ctx)
	if err != nil {
		return nil, err
	}
	if solution.Status != polyhedra.Optimal {
		return nil, ErrUnbounded
	}
	low := new(big.Int).Neg(solution.Value.Num())
	return low.Neg(low.Div(low, solution.Value.Denom())), nil
}
