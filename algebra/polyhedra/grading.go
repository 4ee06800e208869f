package polyhedra

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/barvinok"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/cyclotomic"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/primal"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// WithGrading returns the cone with a linear form that gives the degrees of its points.
func (c *Cone) WithGrading(grading lattice.Vector) (*Cone, error) {
	if len(grading) != c.hull.n || slices.Contains(grading, nil) {
		return nil, fmt.Errorf("the grading has length %d, but needs a weight for each of the %d coordinates", len(grading), c.hull.n)
	}
	graded := *c
	graded.grading = box[lattice.Vector](copies.Ints(grading))
	return &graded, nil
}

// Grading returns the form that the cone was given, or nil.
func (c *Cone) Grading() lattice.Vector { return copies.Ints(c.grading.get()) }

// HilbertSeries counts the lattice points of a pointed cone by degree. If the cone has no grading,
// it takes the one under which the first lattice point on each ray has degree 1, if there is one.
func (c *Cone) HilbertSeries(ctx context.Context) (Series, error) {
	if lines, err := c.Lineality(ctx); err != nil {
		return Series{}, err
	} else if len(lines) > 0 {
		return Series{}, fmt.Errorf("the cone holds the line through %v, so no grading is positive on it, and it has no Hilbert series", lines[0])
	}
	rays, err := c.Rays(ctx)
	if err != nil || len(rays) == 0 {
		return Series{cyclotomic.Fraction{Numerator: []exact.Int{exact.Word(1)}}}, err
	}
	if c.grading.get() == nil {
		ch, err := c.standardChart(ctx)
		if err != nil {
			return Series{}, err
		}
		return ch.series(ctx)
	}
	for _, r := range rays {
		if degree := c.grading.get().Dot(r); degree.Sign() <= 0 {
			return Series{}, fmt.Errorf("the grading must be positive on the cone, but the ray %v has degree %v", r, degree)
		}
	}
	ch, err := newChart(ctx, c, c.grading.get())
	if err != nil {
		return Series{}, err
	}
	return ch.series(ctx)
}

// standardChart has as its last coordinate the grading that is 1 on all rays of a pointed cone
// other than the origin. That may not be integral on the whole space.
func (c *Cone) standardChart(ctx context.Context) (chart, error) {
	ch, err := newChart(ctx, c, nil)
	if err != nil {
		return ch, err
	}
	if len(ch.units) > 0 || ch.dimension() == 0 {
		return ch, errors.New("this cone has no grading of its own, so one must be chosen with grading=")
	}
	rays, err := ch.rays(ctx)
	if err != nil {
		return ch, err
	}
	frame, _ := exact.FrameAmong(ch.dimension(), rays)
	form := exact.Sum(ch.dimension(), frame.Dual).Primitive()
	if slices.ContainsFunc(rays, func(r exact.Vector) bool { return form.Dot(r).Clamp() != 1 }) {
		example, err := c.Dual().InteriorPoint(ctx)
		if err != nil {
			return ch, err
		}
		return ch, fmt.Errorf("no grading gives every ray of this cone degree 1, so one must be chosen, such as grading=%v", example)
	}
	level, up, err := divide(ctx, lattice.Identity(ch.dimension()), lattice.Matrix{form.Big()})
	ch.basis, ch.step = exact.Map(exact.FromBigAll(slices.Concat(level, up)), ch.point), exact.Word(1)
	return ch, err
}

// AtDegreeOne returns the points of the cone where its grading is 1. The default grading is that
// of [Cone.HilbertSeries].
func (c *Cone) AtDegreeOne(ctx context.Context) (*Polyhedron, error) {
	if c.grading.get() == nil {
		return c.standardSection(ctx)
	}
	grading := exact.FromBig(c.grading.get())
	withDegree := func(v exact.Vector) exact.Vector { return v.Append(grading.Dot(v)) }
	graph, lift := &Cone{hull: &hull{n: c.hull.n + 1}, dual: c.dual}, withDegree
	if c.dual {
		lift = func(a exact.Vector) exact.Vector { return a.Append(exact.Int{}) }
		graph.hull.lines = []exact.Vector{grading.Append(exact.Word(-1))}
	}
	graph.hull.generators, graph.hull.lines = exact.Map(c.hull.generators, lift), append(graph.hull.lines, exact.Map(c.hull.lines, lift)...)
	if c.group.get() != nil {
		graph.group = box(ownAll(exact.Map(exact.FromBigAll(c.group.get()), withDegree)))
	}
	return graph.Section(ctx)
}

func (c *Cone) standardSection(ctx context.Context) (*Polyhedron, error) {
	ch, err := c.standardChart(ctx)
	if err != nil {
		return nil, err
	}
	rays, err := ch.rays(ctx)
	if err != nil {
		return nil, err
	}
	withDegree := func(y exact.Vector) exact.Vector { return ch.point(y).Append(ch.height().Dot(y)) }
	graph := &Cone{hull: &hull{n: c.hull.n + 1, generators: exact.Map(rays, withDegree)}}
	if graph, err = graph.InLattice(ctx, ownAll(exact.Map(exact.UnitFrame(ch.dimension()).Vectors, withDegree))); err != nil {
		return nil, err
	}
	return graph.Section(ctx)
}

// headStart lets the plainer of two algorithms finish a small problem alone.
const headStart = 2_000_000

// series races a triangulation, which suits small volumes, against counting.
func (ch chart) series(ctx context.Context) (Series, error) {
	cone, err := ch.describe(ctx)
	if err != nil {
		return Series{}, err
	}
	// Counting works with the dual cones, so it suits few facets.
	triangulating, counting := effort.Share(2, headStart), effort.Share(1, 0)
	if len(cone.Facets) > len(cone.Rays) {
		triangulating = effort.Share(8, headStart)
	}
	f, err := effort.Race(ctx,
		effort.Entrant[cyclotomic.Fraction]{Handicap: triangulating, Run: func(ctx context.Context) (cyclotomic.Fraction, error) { return cone.Series(ctx, ch.height()) }},
		effort.Entrant[cyclotomic.Fraction]{Handicap: counting, Run: func(ctx context.Context) (cyclotomic.Fraction, error) { return seriesByCounting(ctx, cone) }})
	if err == nil {
		f, err = f.Reduced(ctx)
	}
	if err == nil && ch.step.Clamp() != 1 {
		if f, err = f.Stretch(ctx, ch.step); err == nil {
			f, err = f.Reduced(ctx)
		}
	}
	return Series{f}, err
}

// seriesByCounting uses that the denominator divides (1 − t^p)^n, if all degrees of rays divide p.
func seriesByCounting(ctx context.Context, cone primal.Cone) (none cyclotomic.Fraction, _ error) {
	const maxCounts = 1 << 20
	n, period := cone.Rays[0].Len(), 1
	for _, r := range cone.Rays {
		period = cyclotomic.Period(period, int(min(maxCounts+1, r.At(n-1).Clamp())))
	}
	if n == 1 || period*n > maxCounts {
		return none, effort.ErrRetired
	}
	multiples := make([]exact.Int, period*n)
	for t := range multiples {
		multiples[t] = exact.Word(int64(t))
	}
	counts, err := barvinok.Count(ctx, cone.Rays, cone.Facets, multiples)
	if err != nil {
		return none, err
	}
	series := make([]exact.Int, len(counts))
	for t, count := range counts {
		series[t] = exact.Wide(count)
	}
	return cyclotomic.Over(ctx, series, slices.Repeat([]int{period}, n))
}
