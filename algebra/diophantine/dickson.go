package diophantine

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A particular method returns one solution other than zero, or nil.
type particular func(context.Context, System) (lattice.Vector, error)

// A recursion is II-B.7 and II-D.6. If s is one solution, any other minimal solution
// has x_i = α for some i and α < s_i (II-B.5), and that slice has one unknown fewer.
type recursion struct {
	system  System
	nonZero bool
	solve   particular
	trace   tracer
	// disjoint takes the first such i, so that the slice also has x_j ≥ s_j for j < i.
	// Otherwise the slices are the thesis's, which overlap.
	disjoint bool
	check    func() error // if not nil, may end the recursion after each new solution

	seen  map[string]bool // a slice is reached once for each order of its unknowns
	found []lattice.Vector
}

func (r *recursion) run(ctx context.Context) ([]lattice.Vector, error) {
	r.seen = map[string]bool{}
	if err := r.slice(ctx, nil, lattice.Zero(r.system.unknowns())); err != nil {
		return nil, err
	}
	return minimal(ctx, r.found)
}

// slice finds the minimal solutions that equal floor in the fixed unknowns, and are at least floor in the others.
func (r *recursion) slice(ctx context.Context, fixed []int, floor lattice.Vector) error {
	step, key := Sliced{Unknowns: fixed}, floor.Clone()
	for _, j := range fixed {
		step.Values = append(step.Values, floor[j])
		key[j].Not(floor[j])
	}
	if r.disjoint {
		step.Floor = floor
	}
	if r.seen[key.String()] {
		return ctx.Err()
	}
	r.seen[key.String()] = true
	work.Progress(ctx, "%d slices, %d solutions", len(r.seen), len(r.found))
	var free []int
	for j, c := range key {
		if c.Sign() >= 0 {
			free = append(free, j)
		}
	}
	var err error
	if step.Above = firstBelow(r.found, floor); step.Above == nil {
		step.Solution, err = r.solution(ctx, floor, fixed, free)
	}
	if err != nil {
		return err
	}
	if r.trace.emit(step); step.Solution == nil || len(free) == 1 {
		return ctx.Err()
	}
	for _, j := range free {
		for α := floor[j]; α.Cmp(step.Solution[j]) < 0; α = new(big.Int).Add(α, big.NewInt(1)) {
			if err := r.slice(ctx, append(slices.Clip(fixed), j), replaced(floor, j, α)); err != nil {
				return err
			}
		}
		if r.disjoint && step.Solution[j].Cmp(floor[j]) > 0 {
			floor = replaced(floor, j, step.Solution[j])
		}
	}
	return nil
}

func replaced(v lattice.Vector, j int, c *big.Int) lattice.Vector {
	v = slices.Clone(v)
	v[j] = c
	return v
}

// solution returns an s for II-B.5, or nil if the slice is empty. A small one leaves fewer
// slices, so it is the least one known, or a new one lowered by those known. With disjoint
// slices it may lie outside: no minimal solution is above it, which is all that the lemma uses.
func (r *recursion) solution(ctx context.Context, floor lattice.Vector, fixed, free []int) (x lattice.Vector, _ error) {
	inside := func(y lattice.Vector) bool {
		return fiber.AtMost(floor, y) && !slices.ContainsFunc(fixed, func(j int) bool { return y[j].Cmp(floor[j]) != 0 })
	}
	var fewest *big.Int
	for _, y := range r.found {
		if !inside(y) && (!r.disjoint || slices.ContainsFunc(fixed, func(j int) bool { return y[j].Cmp(floor[j]) > 0 })) {
			continue
		}
		excess, _ := y.Sub(floor).Parts()
		if count := fiber.Sum(excess); x == nil || count.Cmp(fewest) < 0 {
			x, fewest = y, count
		}
	}
	if x != nil && len(free) > 1 {
		return x, nil
	}
	rest, err := r.one(work.WithProgress(ctx, nil), floor, free)
	if rest == nil || err != nil {
		return nil, err
	}
	x = slices.Clone(floor)
	for k, j := range free {
		x[j] = new(big.Int).Add(x[j], rest[k])
	}
	for _, y := range r.found {
		for r.nonZero && !y.Equal(x) && inside(x.Sub(y)) && ctx.Err() == nil {
			x = x.Sub(y)
		}
	}
	if r.found = append(r.found, x); r.check != nil {
		err = r.check()
	}
	return x, err
}

// one returns values of the free unknowns that complete x to a solution, or nil.
func (r *recursion) one(ctx context.Context, x lattice.Vector, free []int) (lattice.Vector, error) {
	s := System{fiber.Columns(r.system.A, free), r.system.B.Sub(r.system.A.Apply(x)), r.system.Mod}
	switch {
	case s.homogeneous() && !(r.nonZero && x.IsZero()):
		return lattice.Zero(len(free)), nil
	case len(free) == 1:
		return oneUnknown(ctx, s)
	}
	return r.solve(ctx, s)
}

// oneUnknown returns the least positive solution, or nil.
func oneUnknown(ctx context.Context, s System) (lattice.Vector, error) {
	x, ok, err := lattice.Solve(ctx, s.A, s.B, s.Mod)
	if !ok {
		return nil, err
	}
	period, err := lattice.Kernel(ctx, s.A, s.Mod)
	if len(period) > 0 {
		if x = (lattice.Vector{new(big.Int).Mod(x[0], period[0][0])}); x.IsZero() {
			x = period[0]
		}
	}
	if err != nil || x[0].Sign() <= 0 {
		return nil, err
	}
	return x, nil
}
