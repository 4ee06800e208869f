// Package primal computes with a cone through a triangulation and the parallelepipeds of its
// simplicial cones, after Bruns, Koch and Ichim.
package primal

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/pulling"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Cone is pointed and has full dimension, which is not 0. Its rays are extremal and primitive.
type Cone struct{ Rays, Facets []exact.Vector }

// ascending orders the rays by degree. The first rays are in the most simplices, and the
// determinants grow with the degrees.
func (c Cone) ascending(grading exact.Vector) Cone {
	c.Rays = slices.Clone(c.Rays)
	slices.SortStableFunc(c.Rays, func(u, v exact.Vector) int { return grading.Dot(u).Cmp(grading.Dot(v)) })
	return c
}

// triangulate visits the simplicial cones. The frame changes after each visit.
func (c Cone) triangulate(ctx context.Context, visit func(exact.Frame) error) error {
	const simplicesPerReport = 1 << 14
	t, err := pulling.New(ctx, c.Rays, c.Facets)
	if err != nil {
		return err
	}
	cursor, spend, count := pulling.NewCursor(c.Rays[0].Len(), c.Rays), effort.Of(ctx), 0
	return t.Each(func(rays []int) error {
		if count++; count%simplicesPerReport == 0 {
			work.Progress(ctx, "%d simplicial cones", count)
		}
		if err := spend(cursor.Move(rays)); err != nil {
			return err
		}
		return visit(cursor.Frame)
	})
}

// place visits enough simplicial cones to find the Hilbert basis. It adds one ray at a time, and
// with it the pyramids over the facets that it sees. A pyramid of height 1 has no new irreducible
// point but its apex, and in a cone of small vectors nearly all are such (Bruns, Hemmecke and others).
func (c Cone) place(ctx context.Context, visit func(exact.Frame) error) error {
	n, spend := c.Rays[0].Len(), effort.Of(ctx)
	first, places := exact.FrameAmong(n, c.Rays)
	rays := slices.Clone(first.Vectors)
	for i, r := range c.Rays {
		if !slices.Contains(places, i) {
			rays = append(rays, r)
		}
	}
	dual, err := motzkin.Solve(ctx, n, rays[:n], nil)
	if err == nil {
		err = visit(first)
	}
	cursor := pulling.NewCursor(n, rays)
	for next := n; next < len(rays) && err == nil; next++ {
		var t *pulling.Triangulation
		for i := 0; i < len(dual.Rays) && err == nil; i++ {
			if dual.Rays[i].Dot(rays[next]).Clamp() >= -1 {
				continue
			}
			if t == nil {
				if t, err = pulling.New(ctx, rays[:next], dual.Rays); err != nil {
					return err
				}
			}
			err = t.EachOfFacet(i, func(base []int) error {
				if err := spend(cursor.Move(append(base, next))); err != nil {
					return err
				}
				return visit(cursor.Frame)
			})
		}
		if err == nil && next < len(rays)-1 {
			work.Progress(ctx, "the pyramids of ray %d of %d", next+1, len(rays))
			err = dual.Cut(ctx, rays[next])
		}
	}
	return err
}

// A batch gathers frames until their boxes are worth sharing among the cores.
type batch struct {
	frames []exact.Frame
	effort int64
	visit  func(ctx context.Context, worker int, f exact.Frame) error
	after  func() error // runs when the workers rest
}

const (
	batchEffort    = 20_000_000
	parallelEffort = 200_000
	pointsPerPoll  = 1 << 16
)

func (b *batch) add(ctx context.Context, f exact.Frame, perPoint int64) error {
	volume := f.Volume.Clamp()
	if volume > pulling.MaxBox {
		return work.Limit("a simplicial cone of determinant "+f.Volume.Big().String(), "%d points", pulling.MaxBox)
	}
	b.frames, b.effort = append(b.frames, f.Clone()), b.effort+4*f.Effort()+volume*perPoint
	if b.effort < batchEffort {
		return nil
	}
	return b.run(ctx)
}

// run pays in advance, so that a rival has its turn before a huge box is begun.
func (b *batch) run(ctx context.Context) error {
	if err := effort.Of(ctx)(b.effort); err != nil {
		return err
	}
	if err := effort.For(effort.Unmetered(ctx), len(b.frames), b.effort > parallelEffort, func(ctx context.Context, worker, i int) error {
		return b.visit(ctx, worker, b.frames[i])
	}); err != nil {
		return err
	}
	b.frames, b.effort = b.frames[:0], 0
	return b.after()
}
