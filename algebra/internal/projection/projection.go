// Package projection lists the lattice points of a polytope a coordinate at a time. The facets
// of its projection onto the first j coordinates give the range of the j-th, with no linear program.
package projection

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A bound says that slope·x + form·(1, the earlier coordinates) is not negative.
type bound struct {
	form  exact.Vector
	slope exact.Int
}

type lifter struct {
	ctx    context.Context //nolint:containedctx // for one call
	levels [][]bound
	basis  []exact.Vector
	visit  fiber.Segment
	spend  effort.Meter
	nodes  int
}

// Segments visits the lattice points of a polytope of full dimension k > 0, a line at a time.
// Its vertices and facets are those of the cone over it. They and the points have the height last.
func Segments(ctx context.Context, vertices, facets []exact.Vector, visit fiber.Segment) error {
	n := vertices[0].Len()
	coordinates, err := thinFirst(ctx, vertices)
	if err != nil {
		return err
	}
	frame, places := exact.FrameAmong(n, coordinates)
	l := lifter{ctx: ctx, levels: make([][]bound, n), basis: make([]exact.Vector, n), visit: visit, spend: effort.Of(ctx)}
	for slot, i := range places {
		l.basis[i] = frame.Dual[slot]
	}
	vertices = exact.Map(vertices, func(v exact.Vector) exact.Vector { return exact.Apply(coordinates, v) })
	facets = exact.Map(facets, func(a exact.Vector) exact.Vector { return exact.Apply(l.basis, a) })
	for j := n - 1; j > 0; j-- {
		for _, a := range facets {
			if a.At(j).Sign() != 0 {
				l.levels[j] = append(l.levels[j], bound{a.Slice(0, j), a.At(j)})
			}
		}
		if j == 1 {
			break
		}
		if vertices, facets, err = shadow(ctx, vertices, j); err != nil {
			return err
		}
	}
	return l.lift(exact.Unit(1, 0))
}

// shadow describes the projection onto the first j coordinates.
func shadow(ctx context.Context, above []exact.Vector, j int) (vertices, facets []exact.Vector, err error) {
	points, err := exact.Distinct(ctx, exact.Map(above, func(v exact.Vector) exact.Vector { return v.Slice(0, j).Primitive() }))
	if err != nil {
		return nil, nil, err
	}
	found, err := motzkin.Hull{Generators: points, Degrees: exact.Apply(points, exact.Unit(j, 0))}.Describe(ctx, true)
	for _, i := range found.Rays {
		vertices = append(vertices, points[i])
	}
	return vertices, found.Facets, err
}

// thinFirst returns a basis of the integral forms: the height, and then a reduced one under the
// spread of a form over the vertices. So the coordinates with few values come first.
func thinFirst(ctx context.Context, vertices []exact.Vector) ([]exact.Vector, error) {
	const sampled, precision = 4, 24 // vertices for each dimension; bits after the point
	k := vertices[0].Len() - 1
	_, places := exact.FrameAmong(k+1, vertices)
	for i := 0; i < len(vertices); i += 1 + len(vertices)/(sampled*k) {
		places = append(places, i)
	}
	if err := effort.Of(ctx)(int64(100 * k * k * k * (k + sampled))); err != nil {
		return nil, err
	}
	size := 0
	for _, i := range places {
		size = max(size, vertices[i].Size())
	}
	scale := exact.Wide(new(big.Int).Lsh(big.NewInt(1), uint(precision+size)))
	scaled := func(v exact.Vector, j int) exact.Int { return v.At(j).Mul(scale).Floor(v.At(k)) }
	rows := make([]lattice.Vector, k)
	for j := range rows {
		rows[j] = lattice.Unit(k, j)
		for _, i := range places {
			rows[j] = append(rows[j], scaled(vertices[i], j).Add(scaled(vertices[0], j).Neg()).Big())
		}
	}
	rows, err := lattice.LLL(ctx, rows)
	forms := []exact.Vector{exact.Unit(k+1, k)}
	for _, row := range rows {
		forms = append(forms, exact.FromBig(row[:k]).Append(exact.Int{}))
	}
	return forms, err
}

func (l *lifter) lift(prefix exact.Vector) error {
	const nodesPerReport, costOfBound = 1 << 18, 20
	j := prefix.Len()
	if l.nodes++; l.nodes%nodesPerReport == 0 {
		work.Progress(l.ctx, "%d lines searched", l.nodes)
	}
	if err := l.spend(int64(len(l.levels[j])+len(l.levels)) * (costOfBound + exact.Effort(prefix, l.levels[j][0].form))); err != nil {
		return err
	}
	var low, high exact.Int
	var below, above bool
	for _, b := range l.levels[j] {
		if value := b.form.Dot(prefix); b.slope.Sign() > 0 {
			if x := value.Floor(b.slope).Neg(); !below || x.Cmp(low) > 0 {
				low, below = x, true
			}
		} else if x := value.Floor(b.slope.Neg()); !above || x.Cmp(high) < 0 {
			high, above = x, true
		}
		if below && above && low.Cmp(high) > 0 {
			return nil
		}
	}
	if j == len(l.levels)-1 {
		return l.visit(exact.Combination(prefix.Append(low), l.basis), l.basis[j], high.Add(low.Neg()).Add(exact.Word(1)))
	}
	for x := low; x.Cmp(high) <= 0; x = x.Add(exact.Word(1)) {
		if err := l.lift(prefix.Append(x)); err != nil {
			return err
		}
	}
	return nil
}
