package primal

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/cyclotomic"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/pulling"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Volume is (n − 1)! times the volume of the section where a primitive grading is 1.
func (c Cone) Volume(ctx context.Context, grading exact.Vector) (*big.Rat, error) {
	c = c.ascending(grading)
	t, err := pulling.New(ctx, c.Rays, c.Facets)
	if err != nil {
		return nil, err
	}
	return t.Volume(ctx, c.Rays, exact.Apply(c.Rays, grading))
}

// A counted fraction has a numerator that grows by one for each point seen, and so cannot wrap.
type counted struct {
	numerator []int64
	degrees   []int
}

// A tally counts the points of boxes by degree, apart for each denominator.
type tally struct {
	grading, inner exact.Vector
	fractions      map[string]counted

	box                   pulling.Box
	degrees, sorted, open []int
	key                   []byte
}

// Series returns the Hilbert series under a positive grading. The simplicial cones become
// disjoint when each drops the facets that hide a generic inner point from it.
func (c Cone) Series(ctx context.Context, grading exact.Vector) (none cyclotomic.Fraction, _ error) {
	c, n := c.ascending(grading), grading.Len()
	if top := grading.Dot(c.Rays[len(c.Rays)-1]).Clamp(); top > work.MaxList/int64(n) {
		return none, work.Limit("the numerator of the series", "%d terms", work.MaxList)
	}
	tallies := make([]tally, work.Cores())
	for w := range tallies {
		tallies[w] = tally{grading: grading, inner: exact.Sum(n, c.Rays), fractions: map[string]counted{}}
	}
	b := batch{
		visit: func(ctx context.Context, worker int, f exact.Frame) error { return tallies[worker].count(ctx, f, 0, 1) },
		after: ctx.Err,
	}
	if err := c.triangulate(ctx, func(f exact.Frame) error {
		volume, perPoint := f.Volume.Clamp(), int64(2*n)
		if volume == 1 {
			return tallies[0].count(ctx, f, 0, 1)
		} else if volume < batchEffort/perPoint || volume > pulling.MaxBox {
			return b.add(ctx, f, perPoint)
		}
		if err := effort.Of(ctx)(volume * perPoint); err != nil { // a batch by itself
			return err
		}
		return work.For(effort.Unmetered(ctx), len(tallies), func(ctx context.Context, worker, part int) error {
			return tallies[worker].count(ctx, f, part, len(tallies))
		})
	}); err != nil {
		return none, err
	}
	if err := b.run(ctx); err != nil {
		return none, err
	}
	var fractions []cyclotomic.Fraction
	for _, t := range tallies {
		for _, f := range t.fractions {
			numerator := make([]exact.Int, len(f.numerator))
			for degree, count := range f.numerator {
				numerator[degree] = exact.Word(count)
			}
			fractions = append(fractions, cyclotomic.Fraction{Numerator: numerator, Degrees: f.degrees})
		}
	}
	return cyclotomic.Sum(ctx, fractions)
}

// count tallies one of so many parts of a box.
func (t *tally) count(ctx context.Context, f exact.Frame, part, parts int) error {
	t.degrees, t.open = t.degrees[:0], t.open[:0]
	shift := 0
	for i, v := range f.Vectors {
		t.degrees = append(t.degrees, int(t.grading.Dot(v).Clamp()))
		if f.Hides(i, t.inner) {
			t.open, shift = append(t.open, i), shift+t.degrees[i]
		}
	}
	numerator, err := t.numerator(ctx)
	if err != nil {
		return err
	}
	if part == 0 {
		numerator[shift]++
	}
	volume, seen := f.Volume.Clamp(), 0
	if volume == 1 {
		return nil
	}
	// The volume divides the sum below, and the quotient is an index, so rounding finds it.
	degrees, open, reciprocal := t.degrees, t.open, 1/float64(volume)
	t.box.EachOfPart(f, part, parts, func(point []int32) bool {
		var scaled int64
		var lowered int32 // negative if a coordinate is 0
		for i, x := range point[:len(degrees)] {
			scaled, lowered = scaled+int64(x)*int64(degrees[i]), lowered|(x-1)
		}
		degree := int(float64(scaled)*reciprocal + 0.5)
		for k := 0; lowered < 0 && k < len(open); k++ {
			degree += degrees[open[k]] & int((point[open[k]]-1)>>31)
		}
		numerator[degree]++
		seen++
		return seen%pointsPerPoll != 0 || ctx.Err() == nil
	})
	return ctx.Err()
}

// numerator returns the counts that belong to the present degrees.
func (t *tally) numerator(ctx context.Context) ([]int64, error) {
	t.sorted, t.key = append(t.sorted[:0], t.degrees...), t.key[:0]
	slices.Sort(t.sorted)
	length := 1
	for _, d := range t.sorted {
		t.key, length = binary.AppendUvarint(t.key, uint64(d)), length+d
	}
	f, ok := t.fractions[string(t.key)]
	if !ok {
		if err := work.Reserve(ctx, "the numerator of the series", 24*float64(length)); err != nil {
			return nil, err
		}
		f = counted{make([]int64, length), slices.Clone(t.sorted)}
		t.fractions[string(t.key)] = f
	}
	return f.numerator, nil
}
