package resolution

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A tower is the part of a resolution that has been built from cycles.
type tower struct {
	*fibers
	ring    *poly.Ring
	degrees [][]lattice.Vector
	maps    []*Matrix // maps[i] is F_(i+1) → F_i
}

// fromCycles is algorithm III-A.5: one syzygy for each class of a basis of the
// homology of each Δ_m, level by level until there is none.
func (f *Resolution) fromCycles(ctx context.Context, s *fibers) ([][]lattice.Vector, error) {
	t := &tower{fibers: s, ring: f.ring, degrees: [][]lattice.Vector{{lattice.Zero(s.Coordinates())}}}
	for i := 1; ; i++ {
		classes, err := s.homologyClasses(ctx, i, f.ring.Field())
		if err != nil {
			return nil, err
		}
		if len(classes) == 0 {
			break
		}
		m := &Matrix{ring: f.ring, rows: len(t.degrees[i-1]), columns: make([][]Entry, len(classes))}
		degrees := make([]lattice.Vector, len(classes))
		for j, class := range classes {
			work.Progress(ctx, "F_%d: syzygy %d of %d", i, j+1, len(classes))
			if m.columns[j], err = t.syzygy(ctx, i, class); err != nil {
				return nil, err
			}
			degrees[j] = class.degree
		}
		t.degrees, t.maps = append(t.degrees, degrees), append(t.maps, m)
	}
	maps := t.maps
	f.differential = func(_ context.Context, i int) (*Matrix, error) { return maps[i-1], nil }
	return t.degrees, nil
}

// A cell attaches an element of a free module to a face.
type cell struct {
	face   simplicial.Face
	column []Entry
}

// syzygy is the construction III-C. Each face F of the cycle starts with a
// monomial of degree m - n_F. Taking the boundary, and then a preimage under the
// differential, moves to smaller faces and up the resolution, until the face is
// empty. For two vertices in different components of Δ_m, one boundary gives the
// binomial of III-B.
func (t *tower) syzygy(ctx context.Context, i int, class homologyClass) ([]Entry, error) {
	var cells []cell
	for _, term := range class.cycle.Terms {
		x, err := t.Factorization(ctx, t.minus(class.degree, term.Face))
		if err != nil {
			return nil, err
		}
		monomial, err := monomialOf(x)
		if err != nil {
			return nil, err
		}
		cells = append(cells, cell{term.Face, []Entry{{0, t.ring.Term(term.Coefficient, monomial)}}})
	}
	for level := 0; ; level++ {
		var err error
		if cells, err = t.boundary(ctx, cells); err != nil {
			return nil, err
		}
		for k, c := range cells {
			step := LiftStep{Level: i, Degree: class.degree, Cycle: class.cycle, Face: c.face, Boundary: c.column}
			if len(c.face) == 0 {
				t.trace(step)
				return c.column, nil
			}
			if step.Preimage, err = t.preimage(ctx, level, t.minus(class.degree, c.face), c.column); err != nil {
				return nil, err
			}
			t.trace(step)
			cells[k].column = step.Preimage
		}
	}
}

// boundary sends a on the face F to the sum of ±x_v·a on the faces F - v.
func (t *tower) boundary(ctx context.Context, cells []cell) ([]cell, error) {
	var sides []cell
	sums := map[string]*columnBuilder{}
	k := t.ring.Field()
	for _, c := range cells {
		for at, v := range c.face {
			side := slices.Concat(c.face[:at], c.face[at+1:])
			if sums[side.String()] == nil {
				sums[side.String()], sides = new(columnBuilder), append(sides, cell{face: side})
			}
			for _, e := range c.column {
				product, err := e.Poly.MulTerm(ctx, k.Int(int64(1-at%2*2)), t.ring.Var(v-1).LeadingMonomial())
				if err != nil {
					return nil, err
				}
				for coefficient, monomial := range product.Terms() {
					sums[side.String()].add(t.ring, e.Row, coefficient, monomial)
				}
			}
		}
	}
	slices.SortFunc(sides, func(a, b cell) int { return slices.Compare(a.face, b.face) })
	for j, side := range sides {
		var err error
		if sides[j].column, err = sums[side.face.String()].column(ctx); err != nil {
			return nil, err
		}
	}
	return sides, nil
}

var errNoPreimage = errors.New("internal fault: the complex built from cycles is not exact")

// preimage returns an element of F_(i+1) that maps to b, of degree m in F_i. The
// part of degree m has finite dimension, so this is linear algebra.
func (t *tower) preimage(ctx context.Context, i int, m lattice.Vector, b []Entry) ([]Entry, error) {
	if len(b) == 0 {
		return nil, nil
	}
	type multiple struct {
		generator int
		monomial  poly.Monomial
	}
	var multiples []multiple
	basis, images := coordinates{}, sparse.NewEchelon(t.ring.Field())
	for j, degree := range t.degrees[i+1] {
		factorizations, err := t.Factorizations(ctx, t.reduce(m.Sub(degree)))
		if err != nil {
			return nil, err
		}
		for _, x := range factorizations {
			monomial, err := monomialOf(x)
			if err != nil {
				return nil, err
			}
			image, err := basis.of(ctx, t.maps[i].columns[j], monomial)
			if err != nil {
				return nil, err
			}
			if _, err := images.Insert(ctx, slices.Insert(image, 0, sparse.Tag(len(multiples)))); err != nil {
				return nil, err
			}
			multiples = append(multiples, multiple{j, monomial})
		}
	}
	target, err := basis.of(ctx, b, make(poly.Monomial, t.ring.NumVars()))
	if err != nil {
		return nil, err
	}
	if target, err = images.Reduce(ctx, target); err != nil {
		return nil, err
	}
	if target.Pivot() >= 0 {
		return nil, errNoPreimage
	}
	var a columnBuilder
	for _, tag := range target {
		a.add(t.ring, multiples[^tag.Index].generator, t.ring.Field().Neg(tag.Value), multiples[^tag.Index].monomial)
	}
	return a.column(ctx)
}

// coordinates numbers the terms of a free module as they appear.
type coordinates map[string]int

// of returns the coordinates of a column times a monomial.
func (c coordinates) of(ctx context.Context, column []Entry, factor poly.Monomial) (sparse.Vector, error) {
	var v sparse.Vector
	for _, e := range column {
		product, err := e.Poly.MulTerm(ctx, field.One(), factor)
		if err != nil {
			return nil, err
		}
		for coefficient, monomial := range product.Terms() {
			key := fmt.Sprint(e.Row, monomial)
			if _, known := c[key]; !known {
				c[key] = len(c)
			}
			v = append(v, sparse.Entry{Index: c[key], Value: coefficient})
		}
	}
	v.Sort()
	return v, nil
}

func monomialOf(x lattice.Vector) (poly.Monomial, error) {
	monomial := make(poly.Monomial, len(x))
	for j, e := range x {
		if !e.IsUint64() || e.Uint64() > poly.MaxExponent {
			return nil, errExponent()
		}
		monomial[j] = uint32(e.Uint64())
	}
	return monomial, nil
}
