package primal

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// An integer program takes about as long as listing so many points.
	largeBox = 1 << 16
	// So many new candidates are reduced before more are gathered, to bound the memory.
	manyCandidates = 1 << 17
	costOfPoint    = 40
)

// HilbertBasis returns the irreducible points that pass keep, in no order. A point that passes
// must have only summands that pass.
func (c Cone) HilbertBasis(ctx context.Context, keep func(exact.Vector) bool) ([]exact.Vector, error) {
	grading := exact.Sum(c.Rays[0].Len(), c.Facets).Primitive()
	c = c.ascending(grading)
	candidates, reduced := slices.DeleteFunc(slices.Clone(c.Rays), func(v exact.Vector) bool { return !keep(v) }), 0
	sieves := make([]sieve, work.Cores())
	b := batch{visit: func(ctx context.Context, worker int, f exact.Frame) error { return sieves[worker].sift(ctx, f) }}
	b.after = func() (err error) {
		for w := range sieves {
			for _, v := range sieves[w].found {
				if keep(v) {
					candidates = append(candidates, v)
				}
			}
			sieves[w].found = sieves[w].found[:0]
		}
		if len(candidates) > 2*reduced+manyCandidates {
			candidates, err = c.reduce(ctx, candidates, grading)
			reduced = len(candidates)
		}
		return err
	}
	var add func(exact.Frame) error
	add = func(f exact.Frame) error {
		if f.Volume.Clamp() == 1 {
			return nil
		}
		note := func(inside exact.Vector) { sieves[0].found = append(sieves[0].found, inside) }
		if divided, err := subdivide(ctx, f, largeBox, note, add); divided || err != nil {
			return err
		}
		return b.add(ctx, f, costOfPoint)
	}
	cover := c.triangulate
	if len(c.Rays) < len(c.Facets) {
		cover = c.place
	}
	if err := cover(ctx, add); err != nil {
		return nil, err
	}
	if err := b.run(ctx); err != nil {
		return nil, err
	}
	return c.reduce(ctx, candidates, grading)
}

// subdivide notes a low point of a frame of at least some volume, and visits the parts around it. It reports whether there is one.
func subdivide(ctx context.Context, f exact.Frame, least int64, note func(exact.Vector), visit func(exact.Frame) error) (bool, error) {
	if f.Volume.Clamp() < least {
		return false, nil
	}
	inside, err := lowPoint(ctx, f)
	if err != nil || inside.IsZero() {
		return false, err
	}
	note(inside)
	for i := 0; i < len(f.Dual) && err == nil; i++ {
		if f.Dual[i].Dot(inside).Sign() != 0 {
			part := f.Clone()
			part.Exchange(i, inside)
			err = visit(part)
		}
	}
	return true, err
}

// lowPoint looks for a point of a large box whose coordinates add up to well below 1, or else
// returns zero. Subdividing there multiplies the number of points to list by that sum (Bruns, Sieg and Söger).
func lowPoint(ctx context.Context, f exact.Frame) (none exact.Vector, _ error) {
	n, volume := len(f.Dual), f.Volume.Big()
	// The points whose coordinates add up to s are about D·s^n/n!, of which one is needed.
	logFactorial, _ := math.Lgamma(float64(n + 1))
	halvings := int((float64(volume.BitLen()) - logFactorial/math.Ln2) / float64(n))
	var basis []lattice.Vector
	for _, column := range exact.Transpose(n, f.Dual) {
		sum := exact.Wide(fiber.Sum(column.Big()))
		basis = append(basis, column.Append(sum).Append(sum.Neg()).Big())
	}
	origin := lattice.Zero(n + 2)
	origin[n].SetInt64(-1)
	for ; halvings > 0; halvings-- {
		if err := effort.Of(ctx)(largeBox * costOfPoint / 4); err != nil {
			return none, err
		}
		origin[n+1] = new(big.Int).Rsh(volume, uint(halvings))
		x, err := fiber.Point(ctx, origin, basis)
		if err != nil {
			return none, err
		}
		if x != nil {
			return f.Point(exact.FromBig(x[:n])).Primitive(), nil
		}
	}
	return none, nil
}
