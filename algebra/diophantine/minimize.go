package diophantine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrUnbounded is the error of [Minimize] when the cost has no lower bound.
var ErrUnbounded = errors.New("the cost has no minimum: it is unbounded below on the solutions")

// Minimize returns a solution of least costs·x, or nil if there is no solution.
func Minimize(ctx context.Context, costs []*big.Rat, s System) (lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	if err := checkCosts(costs, s.unknowns()); err != nil {
		return nil, err
	}
	cost := fiber.ClearDenominators(costs)
	best := lattice.Zero(len(cost))
	if !s.homogeneous() {
		if best, err = bySearch(ctx, s); best == nil {
			return nil, err
		}
	}
	relaxed, err := relax(ctx, s)
	if err != nil {
		return nil, err
	}
	low, err := relaxed.least(ctx, cost)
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
		work.Progress(ctx, "%v values of the cost are left", new(big.Int).Sub(cost.Dot(best), low))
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
	return copies.Ints(best), nil
}

func checkCosts(costs []*big.Rat, unknowns int) error {
	if len(costs) != unknowns || slices.Contains(costs, nil) {
		return fmt.Errorf("the cost has length %d, but needs a number for each of the %d columns", len(costs), unknowns)
	}
	return nil
}

// A relaxation holds the non-negative rational solutions of the equations of a system.
type relaxation struct{ *simplex.Tableau }

// relax needs a system that has solutions.
func relax(ctx context.Context, s System) (relaxation, error) {
	t, err := fiber.Relax(ctx, s.A, s.B, s.Mod)
	return relaxation{t}, err
}

// least returns the least cost, rounded up.
func (r relaxation) least(ctx context.Context, cost lattice.Vector) (*big.Int, error) {
	value, err := r.Minimize(ctx, exact.FromBig(cost))
	if value == nil {
		return nil, cmp.Or(err, ErrUnbounded)
	}
	low := new(big.Int).Neg(value.Num())
	return low.Neg(low.Div(low, value.Denom())), nil
}
