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
	seen    map[string]bool // a slice is reached once for each order of its unknowns
	found   []lattice.Vector
}

func dickson(ctx context.Context, s System, nonZero bool, solve particular, trace tracer) ([]lattice.Vector, error) {
	r := recursion{system: s, nonZero: nonZero, solve: solve, trace: trace, seen: map[string]bool{}}
	if err := r.slice(ctx, nil, nil); err != nil {
		return nil, err
	}
	return minimal(ctx, r.found)
}

// slice finds the minimal solutions in which the given unknowns have the given values.
func (r *recursion) slice(ctx context.Context, unknowns []int, values lattice.Vector) error {
	n := r.system.unknowns()
	x, key := lattice.Zero(n), lattice.Zero(n)
	for k, j := range unknowns {
		x[j] = values[k]
		key[j].Not(values[k])
	}
	if r.seen[key.String()] {
		return ctx.Err()
	}
	r.seen[key.String()] = true
	work.Progress(ctx, "%d slices, %d solutions", len(r.seen), len(r.found))
	var free []int
	for j := range n {
		if key[j].Sign() == 0 {
			free = append(free, j)
		}
	}
	s, err := r.one(work.WithProgress(ctx, nil), x, free)
	if err != nil {
		return err
	}
	if s == nil {
		r.trace.emit(Sliced{Unknowns: unknowns, Values: values})
		return ctx.Err()
	}
	for k, j := range free {
		x[j] = s[k]
	}
	r.found = append(r.found, x)
	r.trace.emit(Sliced{Unknowns: unknowns, Values: values, Solution: x})
	for _, j := range free {
		for α := new(big.Int); len(free) > 1 && α.Cmp(x[j]) < 0; α = new(big.Int).Add(α, big.NewInt(1)) {
			if err := r.slice(ctx, append(slices.Clip(unknowns), j), append(slices.Clip(values), α)); err != nil {
				return err
			}
		}
	}
	return nil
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
