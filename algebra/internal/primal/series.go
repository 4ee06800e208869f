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
	whole, parts := c.newTallies(grading), c.newTallies(grading)
	var divide func(exact.Frame) error
	divide = func(f exact.Frame) error {
		if divided, err := subdivide(ctx, f, dividedBox, func(exact.Vector) {}, divide); divided || err != nil {
			return err
		}
		return parts.add(ctx, f)
	}
	err := c.triangulate(ctx, func(f exact.Frame) error {
		if f.Volume.Clamp() < dividedBox {
			return whole.add(ctx, f)
		}
		// It has the poles of all its parts together.
		if _, err := whole.workers[0].numerator(ctx, f); err != nil {
			return err
		}
		return divide(f)
	})
	if err == nil {
		err = whole.run(ctx)
	}
	if err == nil {
		err = parts.run(ctx)
	}
	if err != nil {
		return none, err
	}
	return cyclotomic.Sum(ctx, whole.fractions(), parts.fractions()...)
}

// From this volume a box is subdivided. Counting a point is cheaper than sifting it.
const dividedBox = 4 * largeBox

// tallies share boxes among the cores.
type tallies struct {
	batch
	workers []tally
}

func (c Cone) newTallies(grading exact.Vector) *tallies {
	t := &tallies{workers: make([]tally, work.Cores())}
	for w := range t.workers {
		t.workers[w] = tally{grading: grading, inner: exact.Sum(grading.Len(), c.Rays), fractions: map[string]counted{}}
	}
	t.visit = func(ctx context.Context, worker int, f exact.Frame) error {
		return t.workers[worker].count(ctx, f, 0, 1)
	}
	t.after = func() error { return nil }
	return t
}

func (t *tallies) add(ctx context.Context, f exact.Frame) error {
	volume, perPoint := f.Volume.Clamp(), int64(2*len(f.Dual))
	if volume == 1 {
		return t.workers[0].count(ctx, f, 0, 1)
	} else if volume < batchEffort/perPoint || volume > pulling.MaxBox {
		return t.batch.add(ctx, f, perPoint)
	}
	if err := effort.Of(ctx)(volume * perPoint); err != nil { // a batch by itself
		return err
	}
	return work.For(effort.Unmetered(ctx), len(t.workers), func(ctx context.Context, worker, part int) error {
		return t.workers[worker].count(ctx, f, part, len(t.workers))
	})
}

func (t *tallies) fractions() (fractions []cyclotomic.Fraction) {
	for _, w := range t.workers {
		for _, f := range w.fractions {
			numerator := make([]exact.Int, len(f.numerator))
			for degree, count := range f.numerator {
				numerator[degree] = exact.Word(count)
			}
			fractions = append(fractions, cyclotomic.Fraction{Numerator: numerator, Degrees: f.degrees})
		}
	}
	return fractions
}

// count tallies one of so many parts of a box.
func (t *tally) count(ctx context.Context, f exact.Frame, part, parts int) error {
	numerator, err := t.numerator(ctx, f)
	if err != nil {
		return err
	}
	t.open = t.open[:0]
	shift := 0
	for i := range f.Vectors {
		if f.Hides(i, t.inner) {
			t.open, shift = append(t.open, i), shift+t.degrees[i]
		}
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

// numerator notes the degrees of a frame, and returns the counts that belong to them.
func (t *tally) numerator(ctx context.Context, frame exact.Frame) ([]int64, error) {
	t.degrees = t.degrees[:0]
	for _, v := range frame.Vectors {
		t.degrees = append(t.degrees, int(t.grading.Dot(v).Clamp()))
	}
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
