package polyhedra

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/barvinok"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/internal/projection"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrInfinite is the error of [Polyhedron.LatticePoints] when there are infinitely many.
var ErrInfinite = errors.New("the polyhedron is unbounded, and has infinitely many lattice points")

// LatticePoints lists them in lexicographic order.
func (p *Polyhedron) LatticePoints(ctx context.Context) ([]lattice.Vector, error) {
	c, err := p.census(ctx, wantAll)
	if err != nil {
		return nil, err
	}
	return listed(ctx, c.points)
}

// CountLatticePoints returns their number, or nil if it is infinite. In a fixed dimension its time
// grows with the length of the numbers that define p, and not with their size.
func (p *Polyhedron) CountLatticePoints(ctx context.Context) (*big.Int, error) {
	c, err := p.census(ctx, wantCount)
	if errors.Is(err, ErrInfinite) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return copies.Int(c.count.Big()), nil
}

// MinimalPoints returns the lattice points that are not another one plus a lattice point of the
// recession cone, in lexicographic order. If p holds lines, it has one of each class modulo those.
func (p *Polyhedron) MinimalPoints(ctx context.Context, o Options) ([]lattice.Vector, error) {
	if points, err := p.LatticePoints(ctx); !errors.Is(err, ErrInfinite) {
		return points, err
	}
	ch, err := newChart(ctx, p.cone, p.height().Big())
	if err != nil {
		return nil, err
	}
	points, err := ch.irreducible(ctx, o, true)
	if err != nil {
		return nil, err
	}
	return listed(ctx, exact.Map(points, drop))
}

// Volume is measured in the affine span of p, where a cell of the lattice has volume 1. For full
// dimension that is the Euclidean volume. It is 1 for a point, 0 if p is empty, and nil if p is unbounded.
func (p *Polyhedron) Volume(ctx context.Context) (*big.Rat, error) {
	ch, err := p.chart(ctx)
	if errors.Is(err, errUnbounded) {
		return nil, nil
	} else if err != nil || ch.dimension() == 0 {
		return new(big.Rat), err
	}
	cone, err := ch.describe(ctx)
	if err != nil {
		return nil, err
	}
	volume, err := cone.Volume(ctx, ch.height())
	for k := 1; k < ch.dimension() && err == nil; k++ {
		volume.Mul(volume, exact.Word(1).Over(ch.step.Mul(exact.Word(int64(k)))))
	}
	return volume, err
}

// EhrhartSeries counts the lattice points of the multiples of a polytope. Its
// [Series.QuasiPolynomial] is Ehrhart's. It is 0 if p is empty.
func (p *Polyhedron) EhrhartSeries(ctx context.Context) (Series, error) {
	ch, err := p.chart(ctx)
	if err != nil || ch.dimension() == 0 {
		return Series{}, err
	}
	return ch.series(ctx)
}

var errUnbounded = errors.New("the polyhedron is unbounded, so its multiples have no finite numbers of lattice points")

// chart has no coordinates if p is empty, and fails if p is unbounded.
func (p *Polyhedron) chart(ctx context.Context) (chart, error) {
	if dimension, err := p.Dimension(ctx); dimension < 0 {
		return chart{}, err
	}
	if bounded, err := p.IsBounded(ctx); err != nil {
		return chart{}, err
	} else if !bounded {
		return chart{}, errUnbounded
	}
	return newChart(ctx, p.cone, p.height().Big())
}

type wish int

const (
	wantOne wish = iota
	wantCount
	wantAll
)

// A census is the outcome of a search for lattice points.
type census struct {
	count  exact.Int
	points []exact.Vector // if all were wanted
}

func (p *Polyhedron) census(ctx context.Context, wanted wish) (census, error) {
	ch, err := p.chart(ctx)
	if errors.Is(err, errUnbounded) {
		if ch, err = p.shadow(ctx); err != nil {
			return census{}, err
		}
		if c, err := ch.census(ctx, wantOne); err != nil || c.count.Sign() == 0 {
			return c, err
		}
		return census{}, ErrInfinite
	}
	if err != nil {
		return census{}, err
	}
	return ch.census(ctx, wanted)
}

// shadow is the chart of p modulo the span of its recession cone. That is a polytope, and over
// each of its lattice points lie infinitely many of p.
func (p *Polyhedron) shadow(ctx context.Context) (chart, error) {
	recession, err := p.RecessionCone(ctx)
	if err != nil {
		return chart{}, err
	}
	inner, err := recession.InteriorPoint(ctx)
	if err != nil {
		return chart{}, err
	}
	direction, cone, h := exact.FromBig(inner).Append(exact.Int{}), *p.cone, p.cone.hull
	cone.hull = &hull{n: h.n, generators: h.generators, lines: append(slices.Clip(h.lines), direction)}
	if cone.dual {
		cone.hull.lines = h.lines
		cone.hull.generators = slices.DeleteFunc(slices.Clone(h.generators), func(a exact.Vector) bool { return a.Dot(direction).Sign() != 0 })
	}
	return newChart(ctx, &cone, p.height().Big())
}

// census races a search by linear programs, which needs no vertices, against one by projections,
// which is far quicker for each point, and against Barvinok's algorithm, which sees no point.
func (ch chart) census(ctx context.Context, wanted wish) (census, error) {
	switch {
	case ch.step.Clamp() != 1:
		return census{}, nil
	case ch.dimension() == 1:
		return census{exact.Word(1), []exact.Vector{drop(ch.basis[0])}}, nil
	}
	programs, projections := effort.Share(1, headStart), effort.Share(3, 0)
	switch {
	case !ch.cone.dual:
		programs, projections = effort.Share(1, 0), effort.Share(8, headStart)
	case len(ch.cone.hull.generators) <= 3*ch.dimension(): // small programs, and perhaps very many vertices
		programs = effort.Share(4, headStart)
	}
	entrants := []effort.Entrant[census]{
		{Run: ch.collect(wanted, ch.byProjections), Handicap: projections},
		{Run: ch.collect(wanted, ch.byPrograms), Handicap: programs},
	}
	if wanted != wantAll {
		entrants = append(entrants, effort.Entrant[census]{Run: ch.byBarvinok, Handicap: effort.Share(3, 0)})
	}
	// The facets are found outside the race, since every entrant needs them.
	if _, _, err := ch.cone.constraints(ctx); err != nil {
		return census{}, err
	}
	return effort.Race(ctx, entrants...)
}

var errEnough = errors.New("a point was found")

func (ch chart) collect(wanted wish, search func(context.Context, fiber.Segment) error) func(context.Context) (census, error) {
	const pointsPerReport, bytesPerEntry, bytesPerPoint = 1 << 14, 16, 80
	return func(ctx context.Context) (c census, err error) {
		reserved := int64(0)
		err = search(ctx, func(first, step exact.Vector, count exact.Int) error {
			switch c.count = c.count.Add(count); wanted {
			case wantOne:
				return errEnough
			case wantCount:
				return nil
			}
			if total := c.count.Clamp(); total >= reserved+pointsPerReport {
				work.Progress(ctx, "%d lattice points", len(c.points))
				if err := work.ReserveList(ctx, "the list of lattice points", float64(total), float64(bytesPerPoint+bytesPerEntry*ch.cone.hull.n)); err != nil {
					return err
				}
				reserved = total
			}
			first, step = drop(ch.point(first)), drop(ch.point(step))
			for k := range count.Clamp() {
				if c.points = append(c.points, exact.Combine(exact.Word(1), first, exact.Word(k), step)); ctx.Err() != nil {
					return ctx.Err()
				}
			}
			return nil
		})
		if errors.Is(err, errEnough) {
			err = nil
		}
		return c, err
	}
}

func (ch chart) byProjections(ctx context.Context, visit fiber.Segment) error {
	cone, err := ch.describe(ctx)
	if err != nil {
		return err
	}
	return projection.Segments(ctx, cone.Rays, cone.Facets, visit)
}

// byPrograms searches among the values of the inequalities.
func (ch chart) byPrograms(ctx context.Context, visit fiber.Segment) error {
	forms, _, err := ch.cone.constraints(ctx)
	if err != nil {
		return err
	}
	if forms, err = exact.Distinct(ctx, exact.Map(forms, ch.form)); err != nil {
		return err
	}
	k := ch.dimension() - 1
	columns := exact.BigAll[lattice.Vector](exact.Transpose(k+1, forms))
	frame, places := exact.FrameAmong(k+1, forms)
	return fiber.Segments(ctx, columns[k], columns[:k], func(first, step exact.Vector, count exact.Int) error {
		return visit(frame.Solve(first.Select(places)), frame.Solve(step.Select(places)), count)
	})
}

func (ch chart) byBarvinok(ctx context.Context) (census, error) {
	cone, err := ch.describe(ctx)
	if err != nil {
		return census{}, err
	}
	counts, err := barvinok.Count(ctx, cone.Rays, cone.Facets, []exact.Int{exact.Word(1)})
	if err != nil {
		return census{}, err
	}
	return census{count: exact.Wide(counts[0])}, nil
}
