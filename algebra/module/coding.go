package module

import (
	"context"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A coding writes vectors as polynomials, so that a submodule is an ideal, and
// has every engine, field and level of proof that ideals have.
//
// Position i of r is marked by a^(r-1-i)·b^i, for two more variables a and b. No mark
// divides another, so division keeps to positions. The ideal also holds (a, b)^r,
// by which the criteria discard every pair of leading terms in different positions.
// Further variables of a mark give the position its degree, or put it in a block
// that is eliminated. The marks' variables come first.
type coding struct {
	base, ring *poly.Ring
	weights    weighted.Weights // by which exponents are stretched
	marks      []poly.Monomial  // by position; a and b are last
	width      int              // of a mark; 0 in rank 1
}

// A coded module is an ideal.
type coded struct {
	*coding
	*groebner.Ideal
}

func plainCoding(r *poly.Ring) *coding {
	return &coding{base: r, ring: r, weights: weighted.Ones(r.NumVars()), marks: []poly.Monomial{{}}}
}

// newCoding puts a and b behind the beginning of each mark.
func newCoding(r *poly.Ring, w weighted.Weights, order poly.Order, marks []poly.Monomial) (_ *coding, err error) {
	c := &coding{base: r, weights: w, marks: marks, width: len(marks[0]) + 2}
	for i := range marks {
		marks[i] = append(marks[i], uint32(len(marks)-1-i), uint32(i))
	}
	names := make([]string, c.width)
	for j := range names {
		names[j] = r.FreshName("e" + strconv.Itoa(j))
	}
	c.ring, err = poly.NewRing(r.Field(), append(names, r.Names()...), order)
	return c, err
}

// orderedCoding compares by the order of r, and then by position.
func orderedCoding(r *poly.Ring, rank int) (*coding, error) {
	if rank == 1 {
		return plainCoding(r), nil
	}
	n, order := r.NumVars(), r.Order()
	if !order.Equal(poly.Grevlex()) {
		rows := order.Matrix(n)
		for i, row := range rows {
			rows[i] = append([]int64{0, 0}, row...)
		}
		order = poly.MatrixOrder(append(rows, append([]int64{1, 0}, make([]int64, n)...), append([]int64{0, 1}, make([]int64, n)...)))
	}
	return newCoding(r, weighted.Ones(n), order, make([]poly.Monomial, rank))
}

// coding makes vectors that are homogeneous for g into homogeneous polynomials, under
// grevlex. Before that, any term in the first few positions is larger than all others.
func (g grading) coding(r *poly.Ring, eliminated int) (*coding, error) {
	if len(g.shifts) == 1 {
		c, err := plainCoding(r), error(nil)
		c.weights = g.weights
		c.ring, err = r.WithOrder(poly.Grevlex())
		return c, err
	}
	marks := make([]poly.Monomial, len(g.shifts))
	for i, shift := range g.shifts {
		if shift >= poly.MaxExponent {
			return nil, work.Limit("the degree of a position", "2^32 - 2")
		}
		switch s := uint32(shift); {
		case eliminated == 0:
			marks[i] = poly.Monomial{s}
		case i < eliminated:
			marks[i] = poly.Monomial{1, s}
		default:
			marks[i] = poly.Monomial{0, s + 1}
		}
	}
	if eliminated == 0 {
		return newCoding(r, g.weights, poly.Grevlex(), marks)
	}
	return newCoding(r, g.weights, poly.Elimination(1), marks)
}

func (c *coding) encode(ctx context.Context, v Vector) (*poly.Poly, error) {
	b, term := c.ring.NewBuilder(0), make(poly.Monomial, c.ring.NumVars())
	for i, f := range v {
		copy(term, c.marks[i])
		for coefficient, m := range f.Terms() {
			if err := c.weights.Stretch(term[c.width:], m); err != nil {
				return nil, err
			}
			if b.Add(coefficient, term); ctx.Err() != nil {
				return nil, ctx.Err()
			}
		}
	}
	f, err := b.Poly(ctx)
	return f.RestingOn(v), err
}

// position is that of a coded term, or -1 for a monomial that bears no mark or several.
func (c *coding) position(m poly.Monomial) int {
	if c.width == 0 {
		return 0
	}
	if a, b := int(m[c.width-2]), int(m[c.width-1]); a+b == len(c.marks)-1 {
		return b
	}
	return -1
}

func (c *coding) decode(ctx context.Context, f *poly.Poly) (_ Vector, err error) {
	builders, term := make([]*poly.Builder, len(c.marks)), make(poly.Monomial, c.base.NumVars())
	for coefficient, m := range f.Terms() {
		i := c.position(m)
		if builders[i] == nil {
			builders[i] = c.base.NewBuilder(1)
		}
		c.weights.Shrink(term, m[c.width:])
		builders[i].Add(coefficient, term)
	}
	v := zeroVector(c.base, len(c.marks))
	for i, b := range builders {
		if b == nil {
			continue
		}
		if v[i], err = b.Poly(ctx); err != nil {
			return nil, err
		}
	}
	return poly.AllRestingOn(v, f), ctx.Err()
}

// scalar returns the terms of f that bear no mark, in the base ring.
func (c *coding) scalar(ctx context.Context, f *poly.Poly) (*poly.Poly, error) {
	return weighted.Map(ctx, f.Filter(func(_ field.Element, m poly.Monomial) bool { return m[:c.width].Degree() == 0 }), c.base,
		func(dst, m poly.Monomial) error {
			c.weights.Shrink(dst, m[c.width:])
			return nil
		})
}

// ideal codes the module of the vectors. They come first among its generators.
func (c *coding) ideal(ctx context.Context, vectors []Vector) (_ *coded, err error) {
	generators := make([]*poly.Poly, len(vectors))
	for i, v := range vectors {
		if generators[i], err = c.encode(ctx, v); err != nil {
			return nil, err
		}
	}
	for j := 0; c.width > 0 && j <= len(c.marks); j++ {
		m := make(poly.Monomial, c.ring.NumVars())
		m[c.width-2], m[c.width-1] = uint32(len(c.marks)-j), uint32(j)
		generators = append(generators, c.ring.Monomial(m))
	}
	i, err := groebner.NewIdeal(c.ring, generators...)
	return &coded{c, i}, err
}

// basis returns the reduced basis of the module, still coded.
func (c *coded) basis(ctx context.Context) ([]*poly.Poly, error) {
	basis, err := c.Basis(ctx)
	return slices.DeleteFunc(basis, func(g *poly.Poly) bool { return c.position(g.LeadingMonomial()) < 0 }), err
}

// vectors returns the reduced basis of the module.
func (c *coded) vectors(ctx context.Context) ([]Vector, error) {
	basis, err := c.basis(ctx)
	if err != nil {
		return nil, err
	}
	return c.decodeAll(ctx, basis)
}

func (c *coding) decodeAll(ctx context.Context, fs []*poly.Poly) (_ []Vector, err error) {
	if err := work.ReserveList(ctx, "the vectors of the module", float64(len(fs))*float64(len(c.marks)), entryBytes); err != nil {
		return nil, err
	}
	vectors := make([]Vector, len(fs))
	for i, f := range fs {
		if vectors[i], err = c.decode(ctx, f); err != nil {
			return nil, err
		}
	}
	return vectors, nil
}

// entryBytes is the room of a zero entry of a vector, and of its copy.
const entryBytes = 16
