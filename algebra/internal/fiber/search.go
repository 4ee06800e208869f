package fiber

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

var errBudget = errors.New("the search has used its steps")

// A search visits the non-negative points of a coset, which must be finitely many.
type search struct {
	ctx    context.Context
	basis  []exact.Vector
	budget int  // steps left, or negative for no limit
	listed bool // whether all the points are to be kept
	visit  func(lattice.Vector) error

	segment Segment      // takes the place of visit, if it is not nil
	spend   effort.Meter // may be nil
}

// A Segment visits the points first + k·step for 0 ≤ k < count.
type Segment func(first, step exact.Vector, count exact.Int) error

// Segments visits the non-negative vectors of the coset origin + basis·Z, a line at a time. They
// must form a bounded set, and the basis must not be empty.
func Segments(ctx context.Context, origin lattice.Vector, basis []lattice.Vector, visit Segment) error {
	s := &search{ctx: ctx, segment: visit, spend: effort.Of(ctx)}
	// Fitting the basis ends with a reduction.
	n, k := int64(len(origin)), int64(len(basis))
	if err := s.spend(costOfEntry * n * k * k * k); err != nil {
		return err
	}
	return s.runRounded(origin, basis)
}

// costOfEntry is the effort of a step on one coordinate, outside the pivots.
const costOfEntry = 40

// runRounded searches to the end, in a basis that fits the polytope.
func (s *search) runRounded(origin lattice.Vector, basis []lattice.Vector) error {
	basis, err := round(s.ctx, s.spend, origin, basis)
	if err != nil {
		return err
	}
	s.budget = -1
	return s.run(origin, basis)
}

func (s *search) run(origin lattice.Vector, basis []lattice.Vector) error {
	if len(basis) == 0 {
		if !origin.IsNonNegative() {
			return nil
		}
		return s.visit(origin)
	}
	s.basis = exact.FromBigAll(basis)
	x := exact.FromBig(origin)
	if len(basis) == 1 {
		return s.line(x)
	}
	d, err := newDictionary(s.ctx, s.spend, x, s.basis)
	if d == nil {
		return err
	}
	return s.branch(d, x)
}

// branch tries each value of the last free coefficient.
func (s *search) branch(d *dictionary, x exact.Vector) error {
	last := len(d.rows) - 1
	low, err := d.extreme(s.ctx, last, -1)
	if err != nil {
		return err
	}
	high, err := d.extreme(s.ctx, last, 1)
	if err != nil {
		return err
	}
	return s.outwards(low, high, func(value exact.Int) error {
		y := exact.Combine(exact.Word(1), x, value, s.basis[last-d.n])
		d.owed += costOfEntry * int64(d.n)
		if err := d.pay(s.ctx); err != nil {
			return err
		}
		if last-d.n == 1 {
			return s.line(y)
		}
		part, err := d.slice(s.ctx, value)
		if part == nil {
			return err
		}
		return s.branch(part, y)
	})
}

// line visits the points x + k·basis[0], which needs no linear program.
func (s *search) line(x exact.Vector) error {
	var low, high exact.Int
	var below, above bool
	for j := range x.Len() {
		switch step := s.basis[0].At(j); step.Sign() {
		case 1:
			if k := x.At(j).Floor(step).Neg(); !below || k.Cmp(low) > 0 {
				low, below = k, true
			}
		case -1:
			if k := x.At(j).Floor(step.Neg()); !above || k.Cmp(high) < 0 {
				high, above = k, true
			}
		default:
			if x.At(j).Sign() < 0 {
				return nil
			}
		}
	}
	if count := high.Add(low.Neg()).Add(exact.Word(1)); s.segment != nil && count.Sign() > 0 {
		return s.segment(exact.Combine(exact.Word(1), x, low, s.basis[0]), s.basis[0], count)
	}
	if s.listed && high.Add(low.Neg()).Cmp(exact.Word(work.MaxList)) >= 0 {
		return work.Limit("the list of solutions", "%d entries", work.MaxList)
	}
	return s.outwards(low, high, func(k exact.Int) error {
		return s.visit(exact.Combine(exact.Word(1), x, k, s.basis[0]).Big())
	})
}

// outwards runs through a range from its middle, where the slices are widest.
func (s *search) outwards(low, high exact.Int, try func(exact.Int) error) error {
	value := low.Add(high).Floor(exact.Word(2))
	for jump := int64(1); low.Cmp(value) <= 0 && value.Cmp(high) <= 0; jump++ {
		if s.budget--; s.budget == 0 {
			return errBudget
		}
		if err := s.ctx.Err(); err != nil {
			return err
		}
		if s.budget%branchesPerReport == 0 {
			work.Progress(s.ctx, "%d branches", -s.budget)
		}
		if err := try(value); err != nil {
			return err
		}
		value = value.Add(exact.Word(jump * (jump%2*2 - 1)))
	}
	return nil
}

const (
	branchesPerReport = 1 << 16
	// leastWeight keeps the rounding of a weight within an eighth of it.
	leastWeight = 8
)

// round returns a basis that is reduced for the shape of the polytope. Measuring each
// unknown against its largest value makes the polytope nearly a ball.
func round(ctx context.Context, spend effort.Meter, origin lattice.Vector, basis []lattice.Vector) ([]lattice.Vector, error) {
	if len(basis) < 2 {
		return basis, nil
	}
	d, err := newDictionary(ctx, spend, exact.FromBig(origin), exact.FromBigAll(basis))
	if d == nil {
		return basis, err
	}
	weights, size := lattice.Zero(d.n), 0
	for i, w := range weights {
		top, err := d.extreme(ctx, i, 1)
		if err != nil {
			return nil, err
		}
		size = max(size, w.Lsh(top.Big(), 1).SetBit(w, 0, 1).BitLen())
	}
	scale := new(big.Int).Lsh(big.NewInt(leastWeight), uint(size))
	for _, w := range weights {
		w.Quo(scale, w)
	}
	return reduce(ctx, basis, weights)
}

// Point returns a non-negative vector of the coset origin + basis·Z, or nil. Such vectors
// must form a bounded set.
func Point(ctx context.Context, origin lattice.Vector, basis []lattice.Vector) (x lattice.Vector, err error) {
	err = (&search{ctx: ctx, visit: func(point lattice.Vector) error {
		x = point
		return errEnough
	}}).runRounded(origin, basis)
	if x != nil {
		return x, nil
	}
	return nil, err
}
