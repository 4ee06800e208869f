package semigroup

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/internal/work"
)

// FengRaoDistance returns the fewest divisors that r different elements from m on can
// have together. It bounds the r-th Hamming weight of a one-point algebraic geometry code.
func (s *Numerical) FengRaoDistance(ctx context.Context, r int, m *big.Int) (*big.Int, error) {
	const what = "the Feng–Rao distance"
	if r < 1 || m.Sign() < 0 {
		return nil, fmt.Errorf("the Feng–Rao distance needs r ≥ 1 and m ≥ 0, found %d and %s", r, brief(m))
	}
	c, _, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	// From 2c - 1 on, the distance grows as m does, and a best set starts at m.
	stable := larger(zero, sub(add(c, c), one))
	floor := smaller(m, stable)
	if err := work.ReserveList(ctx, what, 2*approx(stable)+float64(r)*approx(s.gens[0]), 24); err != nil {
		return nil, err
	}
	w, err := s.classes(ctx, what)
	if err != nil {
		return nil, err
	}
	f := fengRao{w: w, gens: toWords(s.gens), floor: floor.Int64(), anchored: equal(floor, stable), best: math.MaxInt}
	f.settled = max(f.floor, c.Int64())
	f.taken = make([]bool, f.settled+int64(r+1)*f.gens[0]+1)
	if err := f.extend(ctx, f.floor, f.settled, r); err != nil {
		return nil, err
	}
	return add(sub(m, floor), num(r+f.best)), nil
}

// FengRaoNumber returns the constant E for which the r-th distance is m + 1 - 2g + E at
// all large m.
func (s *Numerical) FengRaoNumber(ctx context.Context, r int) (*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	distance, err := s.FengRaoDistance(ctx, r, add(c, c))
	if err != nil {
		return nil, err
	}
	return sub(distance, add(mul(two, sub(c, g)), one)), nil
}

// A fengRao searches by branch and bound. An element can give way to any of its divisors
// from the floor on, so a best set holds all of those, and only the divisors below the
// floor are a cost.
type fengRao struct {
	w              classes
	gens           []int64
	floor, settled int64
	anchored       bool    // the floor itself is in the set
	taken          []bool  // the set, and its divisors
	below, above   []int64 // the same as stacks, on either side of the floor
	best           int
}

// extend adds r elements from x on. None is more than a multiplicity above reach.
func (f *fengRao) extend(ctx context.Context, x, reach int64, r int) error {
	defer f.undo(&f.above, len(f.above))
	for ; r > 0 && x <= reach+f.gens[0] && len(f.below) < f.best; x++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !f.admits(x) {
			continue
		}
		before := len(f.below)
		for d := range f.floor {
			if !f.taken[d] && f.w.contains(d) && f.w.contains(x-d) {
				f.taken[d], f.below = true, append(f.below, d)
			}
		}
		f.taken[x], f.above = true, append(f.above, x)
		if len(f.below) == before { // it costs nothing, so there is no choice to make
			r, reach = r-1, max(reach, x)
			continue
		}
		err := f.extend(ctx, x+1, max(reach, x), r-1)
		f.undo(&f.below, before)
		f.undo(&f.above, len(f.above)-1)
		if err != nil || f.anchored && x == f.floor {
			return err
		}
	}
	if r == 0 {
		f.best = min(f.best, len(f.below))
	}
	return nil
}

// admits reports whether x is an element whose other divisors from the floor on are taken.
func (f *fengRao) admits(x int64) bool {
	for _, a := range f.gens {
		if x-a >= f.floor && !f.taken[x-a] && f.w.contains(x-a) {
			return false
		}
	}
	return f.w.contains(x)
}

func (f *fengRao) undo(stack *[]int64, length int) {
	for _, x := range (*stack)[length:] {
		f.taken[x] = false
	}
	*stack = (*stack)[:length]
}
