// Package barvinok counts the lattice points of a polytope, in a time that grows with the
// length of its numbers and not with their size.
//
// By Brion's theorem the generating function of the points is the sum of those of the cones at
// the vertices. Barvinok writes the dual of each as a signed sum of unimodular cones. Cones of
// lower dimension can be dropped there, since their duals hold lines and have the function 0.
// Where the cone itself has the smaller index it is decomposed in their place, and each part
// loses the facets that hide a generic inner point from it (Köppe and Verdoolaege).
package barvinok

import (
	"context"
	"errors"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/pulling"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Count returns the number of lattice points in each of the given multiples of a polytope of full
// dimension k > 0. Its vertices and facets are those of the cone over it, with the height last.
func Count(ctx context.Context, vertices, facets []exact.Vector, multiples []exact.Int) ([]*big.Int, error) {
	k := vertices[0].Len() - 1
	normals := exact.Map(facets, func(a exact.Vector) exact.Vector { return a.Slice(0, k) })
	for attempt := uint64(0); ; attempt++ {
		dual, err := pulling.New(ctx, facets, vertices)
		if err != nil {
			return nil, err
		}
		d := decomposition{spend: effort.Of(ctx), sum: newSum(ctx, attempt, k, multiples, countBits(vertices, multiples))}
		cursor := pulling.NewCursor(k, exact.Map(normals, exact.Vector.Primitive))
		for i := 0; i < len(vertices) && err == nil; i++ {
			err = d.addVertex(ctx, vertices[i], cursor, func(visit func([]int) error) error { return dual.EachOfFacet(i, visit) }, facets)
		}
		if err == nil {
			return d.sum.integers(ctx)
		}
		if !errors.Is(err, errPole) {
			return nil, err
		}
	}
}

// countBits bounds the length of the counts, by the box around the largest multiple.
func countBits(vertices []exact.Vector, multiples []exact.Int) (bits int) {
	k, largest := vertices[0].Len()-1, exact.Word(1)
	for _, t := range multiples {
		if t.Cmp(largest) > 0 {
			largest = t
		}
	}
	for j := range k {
		length := 0
		for _, v := range vertices {
			length = max(length, v.At(j).Mul(largest).Floor(v.At(k)).Big().BitLen())
		}
		bits += length + 1
	}
	return bits
}

type decomposition struct {
	vertex exact.Vector
	inner  exact.Vector // of the cone at the vertex; zero while its dual is decomposed
	sum    *sum
	spend  effort.Meter
	box    pulling.Box
	cones  int
}

const (
	// Up to this index, listing the box is quicker than a reduction, and finds the best vector.
	smallIndex     = 1 << 12
	conesPerReport = 1 << 14
)

func (d *decomposition) addUnimodular(f exact.Frame, sign int) error {
	k, normals, edges := len(f.Dual), f.Vectors, f.Dual
	open := make([]bool, k)
	if !d.inner.IsZero() {
		normals, edges = edges, normals
		for i := range open {
			open[i] = f.Hides(i, d.inner)
		}
	}
	return d.sum.add(edges, exact.Apply(normals, d.vertex.Slice(0, k)), d.vertex.At(k), open, sign)
}

// split replaces each generator in turn by a short vector, which lowers the index.
func (d *decomposition) split(ctx context.Context, f exact.Frame, sign int) error {
	if f.Volume.Clamp() == 1 {
		if d.cones++; d.cones%conesPerReport == 0 {
			work.Progress(ctx, "%d unimodular cones", d.cones)
		}
		if err := d.addUnimodular(f, sign); err != nil {
			return err
		}
		return d.spend(d.sum.effort())
	}
	short, err := d.shortest(ctx, f)
	if err != nil {
		return err
	}
	// The identity holds only if the new vector and the old ones lie in a half-space.
	positive := false
	for i := range short.Len() {
		positive = positive || short.At(i).Sign() > 0
	}
	if !positive {
		short = short.Neg()
	}
	w := f.Point(short)
	for i := range short.Len() {
		if short.At(i).Sign() == 0 {
			continue
		}
		part := f.Clone()
		part.Exchange(i, w)
		if err := d.split(ctx, part, sign*short.At(i).Sign()); err != nil {
			return err
		}
	}
	return d.spend(f.Effort() * int64(short.Len()))
}

// shortest returns the coordinates, times the index D, of a lattice vector outside the frame's
// lattice. They are the indices of the parts, and none is above D/2 in size.
func (d *decomposition) shortest(ctx context.Context, f exact.Frame) (best exact.Vector, err error) {
	k, index := len(f.Dual), f.Volume.Clamp()
	if index <= smallIndex {
		words, least := make([]int64, k), int64(math.MaxInt64)
		d.box.Each(f, func(point []int32) bool {
			var total int64
			for _, x := range point {
				size := min(int64(x), index-int64(x))
				total += size * size
			}
			if total < least {
				least = total
				for i, x := range point {
					words[i] = int64(x) - 2*int64(x)/(index+1)*index
				}
			}
			return true
		})
		return exact.Words(words), d.spend(2*f.Effort() + 3*index*int64(k))
	}
	const costOfReduction = 300
	if err := d.spend(int64(costOfReduction * k * k * k * k)); err != nil {
		return best, err
	}
	basis, err := lattice.LLL(ctx, exact.BigAll[lattice.Vector](exact.Transpose(k, f.Dual)))
	half := f.Volume.Floor(exact.Word(2))
	for _, b := range basis {
		v := exact.Tabulate(k, func(i int) exact.Int { return exact.Wide(b[i]).Add(half).Mod(f.Volume).Add(half.Neg()) })
		if !v.IsZero() && (best.IsZero() || v.Dot(v).Cmp(best.Dot(best)) < 0) {
			best = v
		}
	}
	return best, err
}
