package module

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Syzygies returns the module of the relations among the generators of m, of which
// there must be one at least. If those are homogeneous, its generators are minimal.
func (m *Module) Syzygies(ctx context.Context, o Options) (*Module, error) {
	return m.relations(ctx, newModule(m.ring, m.rank, nil), o)
}

// Kernel returns the module of the c with Σ c·g in i·R^rank, for the generators g of m:
// the kernel over R/I of the matrix whose columns they are. It holds the multiples of i.
func (m *Module) Kernel(ctx context.Context, i *groebner.Ideal) (*Module, error) {
	units, err := identity(ctx, m.ring, m.rank)
	if err != nil {
		return nil, err
	}
	multiples, err := newModule(m.ring, m.rank, units).Times(ctx, i)
	if err != nil {
		return nil, err
	}
	return m.relations(ctx, multiples, Options{})
}

func (m *Module) relations(ctx context.Context, modulo *Module, o Options) (*Module, error) {
	if len(m.generators) == 0 {
		return nil, errors.New("relations need at least one polynomial or vector")
	}
	units, err := identity(ctx, m.ring, len(m.generators))
	if err != nil {
		return nil, err
	}
	z, err := modulo.preimage(ctx, m.generators, units, len(units), o)
	return z.RestingOn(m), err
}

// eliminate returns generators, minimal if the rows are homogeneous, for the
// combinations of rows that are zero in the first few positions, without those.
func eliminate(ctx context.Context, r *poly.Ring, rows []Vector, first, rest int, o Options) ([]Vector, error) {
	w, err := weighted.New(r, o.Weights)
	if err != nil {
		return nil, err
	}
	work.Rely(ctx, rows...)
	whole, homogeneous, err := findGrading(ctx, first+rest, rows, w)
	if err != nil {
		return nil, err
	}
	if !homogeneous && o.Weights != nil {
		return nil, errors.New("the generators are not homogeneous for these weights; homogenize them, or give other weights=[…] or none")
	}
	c, err := grading{w, whole.shifts[first:]}.coding(r, 0)
	if err != nil {
		return nil, err
	}
	var basis []*poly.Poly
	if o.Trace != nil {
		basis, err = textbookBasis(ctx, c, rows, first, o.Trace)
	} else {
		basis, err = eliminatedBasis(ctx, c, rows, first, whole, homogeneous)
	}
	if err == nil && homogeneous {
		basis, err = (&graded{shifts: whole.shifts[first:], coding: c, basis: basis}).needed(ctx)
	}
	if err != nil {
		return nil, err
	}
	vectors, err := c.decodeAll(ctx, basis)
	for j := 0; j < len(vectors) && err == nil; j++ {
		err = vectors[j].normalize(ctx)
	}
	return vectors, err
}

// normalize scales v, which is not zero, so that its first entry that is not zero is monic.
func (v Vector) normalize(ctx context.Context) error {
	first := v[slices.IndexFunc(v, func(f *poly.Poly) bool { return !f.IsZero() })]
	inverse, err := first.Ring().Field().Inv(first.LeadingCoefficient())
	for i := 0; i < len(v) && err == nil; i++ {
		v[i], err = v[i].Scale(ctx, inverse)
	}
	return err
}

// eliminatedBasis returns the reduced basis of what is left, in the coding c,
// whose order is the one that the elimination order gives to the later positions.
// For homogeneous rows it may stop at the last degree that has a minimal generator.
func eliminatedBasis(ctx context.Context, c *coding, rows []Vector, first int, whole grading, homogeneous bool) ([]*poly.Poly, error) {
	blocks, err := whole.coding(c.base, first)
	if err != nil {
		return nil, err
	}
	i, err := blocks.ideal(ctx, rows)
	if err != nil {
		return nil, err
	}
	var basis []*poly.Poly
	if homogeneous && first > 0 && c.base.Field().Extension() == nil {
		basis, err = i.basisUpToRelations(ctx, rows, grading{whole.weights, whole.shifts[:first]})
	} else {
		basis, err = i.basis(ctx)
	}
	basis = slices.DeleteFunc(basis, func(g *poly.Poly) bool { return blocks.position(g.LeadingMonomial()) < first })
	for j := 0; j < len(basis) && err == nil; j++ {
		basis[j], err = weighted.Map(ctx, basis[j], c.ring, func(dst, m poly.Monomial) error {
			copy(dst[copy(dst, c.marks[blocks.position(m)-first]):], m[blocks.width:])
			return nil
		})
	}
	return basis, err
}

// basisUpToRelations cuts the basis off at the degree that the relations among the first parts of
// the rows need. Most of a basis of syzygies lies beyond that.
func (c *coded) basisUpToRelations(ctx context.Context, rows []Vector, first grading) ([]*poly.Poly, error) {
	degree, err := first.relationsDegree(ctx, c.base, rows)
	if err != nil {
		return nil, err
	}
	degree += int64(len(c.marks)) // that of a mark beyond its shift
	for _, f := range c.Generators() {
		degree = max(degree, f.Degree())
	}
	ctx, certainty := work.Track(ctx)
	basis, err := strategy.Truncated(ctx, c.ring, c.Generators(), degree)
	return poly.AllRestingOn(basis, certainty), err
}

// relationsDegree bounds the degrees of the minimal syzygies of the module of the rows, cut to the
// positions of g. Over QQ those modulo a prime do, since they can only be more.
func (g grading) relationsDegree(ctx context.Context, r *poly.Ring, rows []Vector) (bound int64, err error) {
	defer halt.Catch(&err)
	parts := make([]Vector, len(rows))
	for i, v := range rows {
		parts[i] = v[:len(g.shifts)]
	}
	c := halt.Must(g.coding(r, 0))
	m := &graded{shifts: g.shifts, coding: c, basis: halt.Must(halt.Must(c.ideal(ctx, parts)).basis(ctx))}
	p, how := halt.Must(m.present(ctx, true)), pass{last: 3}
	var degrees [][]fineDegree
	if p.field.IsRational() {
		degrees, err = p.degreesModulo(ctx, lifting.NewPrimes(ctx, halt.Must(seed.Of(ctx, c.ring, m.basis))).Narrow, how)
	} else {
		_, degrees, err = p.pair(ctx, how)
	}
	for _, d := range slices.Concat(degrees[:min(len(degrees), how.last)]...) {
		bound = max(bound, d.degree)
	}
	if c.width == 0 { // no mark has the shift
		bound += g.shifts[0]
	}
	return bound, err
}
