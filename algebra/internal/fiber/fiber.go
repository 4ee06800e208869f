// Package fiber finds the points of {x ∈ N^n : Ax = b} without the Hilbert basis.
//
// The integer solutions are a coset of the kernel lattice. The unknowns that can
// grow without bound never stand in the way of a solution, so they are projected
// out, and what remains is a polytope. As in Lenstra's algorithm, the search
// branches on the coefficients of a reduced basis, with exact linear programs
// for their ranges. Its time depends on the length of b, not on its size.
package fiber

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Solver answers for one matrix and any right-hand side. It is immutable.
type Solver struct {
	Recession

	a                  lattice.Matrix
	mod                lattice.Vector
	echelon, transform lattice.Matrix // of the columns and the moduli
	bounded, unbounded []int
	basis              []lattice.Vector // of the kernel, on the bounded unknowns
}

// New prepares for systems with a matrix of at least one row, and a modulus for
// each row.
func New(ctx context.Context, a lattice.Matrix, mod lattice.Vector) (*Solver, error) {
	s := &Solver{a: a, mod: mod}
	var err error
	if s.Recession, err = Recede(ctx, a, mod); err != nil {
		return nil, err
	}
	kernel, err := lattice.Kernel(ctx, a, mod)
	if err != nil {
		return nil, err
	}
	var weights lattice.Vector
	for j, c := range s.Direction {
		if c.Sign() > 0 {
			s.unbounded = append(s.unbounded, j)
		} else {
			s.bounded, weights = append(s.bounded, j), append(weights, s.Grading.Dot(a.Column(j)))
		}
	}
	if s.basis, err = reduce(ctx, Columns(kernel, s.bounded), weights); err != nil {
		return nil, err
	}
	generators := a.Transpose()
	for i, m := range mod {
		if m.Sign() != 0 {
			generators = append(generators, lattice.Unit(len(a), i).Scale(m))
		}
	}
	s.echelon, s.transform, err = lattice.HermiteTransform(ctx, generators)
	return s, err
}

// reduce returns a basis that is short when each coordinate counts with its weight.
func reduce(ctx context.Context, generators []lattice.Vector, weights lattice.Vector) ([]lattice.Vector, error) {
	apply := func(op func(z, x, y *big.Int) *big.Int, vectors []lattice.Vector) (images []lattice.Vector) {
		for _, v := range vectors {
			image := lattice.Zero(len(v))
			for j, c := range v {
				op(image[j], c, weights[j])
			}
			if !image.IsZero() {
				images = append(images, image)
			}
		}
		return images
	}
	basis, err := lattice.LLL(ctx, apply((*big.Int).Mul, generators))
	return apply((*big.Int).Quo, basis), err
}

// integral returns the bounded unknowns of an integer solution, if there is one.
func (s *Solver) integral(b lattice.Vector) (x lattice.Vector, ok bool) {
	x, b = lattice.Zero(len(s.bounded)), b.Clone()
	var q, term big.Int
	for i, row := range s.echelon {
		pivot := slices.IndexFunc(row, func(c *big.Int) bool { return c.Sign() != 0 })
		if pivot < 0 {
			break
		}
		q.Quo(b[pivot], row[pivot])
		for j, c := range row {
			b[j].Sub(b[j], term.Mul(&q, c))
		}
		for k, j := range s.bounded {
			x[k].Add(x[k], term.Mul(&q, s.transform[i][j]))
		}
	}
	return x, b.IsZero()
}

// Integral reports whether there is a solution in integers of any sign.
func (s *Solver) Integral(b lattice.Vector) bool {
	_, ok := s.integral(b)
	return ok
}

// Find returns one solution, or nil if there is none.
func (s *Solver) Find(ctx context.Context, b lattice.Vector) (lattice.Vector, error) {
	points, err := s.collect(ctx, b, 1)
	if err != nil || len(points) == 0 {
		return nil, err
	}
	return s.complete(ctx, b, points[0])
}

// complete fills in the unbounded unknowns.
func (s *Solver) complete(ctx context.Context, b, point lattice.Vector) (lattice.Vector, error) {
	if len(s.unbounded) == 0 {
		return point, nil
	}
	rest, _, err := lattice.Solve(ctx, Columns(s.a, s.unbounded), b.Sub(Columns(s.a, s.bounded).Apply(point)), s.mod)
	if err != nil {
		return nil, err
	}
	x := make(lattice.Vector, len(s.Direction))
	for k, j := range s.bounded {
		x[j] = point[k]
	}
	var excess *big.Int
	for k, j := range s.unbounded {
		x[j] = rest[k]
		if q := new(big.Int).Div(x[j], s.Direction[j]); excess == nil || q.Cmp(excess) < 0 {
			excess = q
		}
	}
	return x.AddMultiple(excess.Neg(excess), s.Direction), nil
}

// All returns the solutions in lexicographic order. No unknown may be unbounded.
func (s *Solver) All(ctx context.Context, b lattice.Vector) ([]lattice.Vector, error) {
	points, err := s.collect(ctx, b, -1)
	if err != nil {
		return nil, err
	}
	return points, work.Sort(ctx, points, lattice.Vector.Compare)
}

// Each visits the solutions until visit fails. No unknown may be unbounded.
func (s *Solver) Each(ctx context.Context, b lattice.Vector, visit func(lattice.Vector) error) error {
	origin, ok := s.integral(b)
	if !ok {
		return nil
	}
	return (&search{ctx: ctx, visit: visit}).runRounded(origin, s.basis)
}

// quickSteps is how long a search may try the stored basis before it pays for one
// that fits the shape of its own polytope.
const quickSteps = 300

const (
	pointsPerReport = 4096 // some milliseconds
	bytesPerPoint   = 64   // the least that a point takes
)

var errEnough = errors.New("enough points")

// collect returns the points of the polytope, stopping when it has as many as wanted.
func (s *Solver) collect(ctx context.Context, b lattice.Vector, wanted int) (points []lattice.Vector, err error) {
	origin, ok := s.integral(b)
	if !ok {
		return nil, ctx.Err()
	}
	keep := func(x lattice.Vector) error {
		if points = append(points, x); len(points) == wanted {
			return errEnough
		}
		if len(points)%pointsPerReport != 0 {
			return nil
		}
		work.Progress(ctx, "%d solutions", len(points))
		return work.ReserveList(ctx, "the list of solutions", float64(len(points)), bytesPerPoint)
	}
	walk := search{ctx: ctx, budget: quickSteps, listed: wanted < 0, visit: keep}
	if err = walk.run(origin, s.basis); errors.Is(err, errBudget) {
		points = nil
		err = walk.runRounded(origin, s.basis)
	}
	if err != nil && !errors.Is(err, errEnough) {
		return nil, err
	}
	return points, nil
}
