package resolution

import (
	"cmp"
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/koszul"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Betti returns the graded Betti numbers of k[S], without its differentials.
func Betti(ctx context.Context, s *affine.Semigroup, k field.Field) (*Table, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	return g.betti(ctx, k)
}

// A resolution is cut short at F_i if that is in its first third. The ranks peak near
// the middle, so a longer part costs nearly as much as the whole, which is cached.
const truncationShare = 3

// BettiDegrees returns the degrees of the generators of F_i in lexicographic
// order, with repeats. For a small i it costs far less than [Betti].
func BettiDegrees(ctx context.Context, s *affine.Semigroup, i int, opts Options) ([]lattice.Vector, error) {
	g, err := newGraded(ctx, s)
	if err = cmp.Or(err, opts.check(), checkLevel(i, 0)); err != nil {
		return nil, err
	}
	switch {
	case i == 0:
		return []lattice.Vector{lattice.Zero(s.Coordinates())}, nil
	case opts.Method == Simplicial:
		classes, err := newFibers(g, opts.Trace).homologyClasses(ctx, i, opts.Field)
		degrees := make([]lattice.Vector, len(classes))
		for j, class := range classes {
			degrees[j] = class.degree
		}
		return copies.Separate(ctx, degrees, err)
	case i >= len(g.generators):
		return nil, nil
	}
	t, known := tables.To(s, opts.Field).Peek(ctx)
	switch {
	case opts.Method == Schreyer:
		t, err = g.schreyerTable(ctx, opts.Field, i)
	case known:
	case truncationShare*i < g.codimension():
		t, err = g.table(ctx, opts.Field, i)
	default:
		t, err = g.betti(ctx, opts.Field)
	}
	if err != nil {
		return nil, err
	}
	return t.Degrees(ctx, i)
}

var tables work.Attached[affine.Semigroup, field.Field, *Table]

func (g *graded) betti(ctx context.Context, k field.Field) (*Table, error) {
	return tables.To(g.Semigroup, k).Get(ctx, func(ctx context.Context) (*Table, error) {
		if err := g.checkSize(); err != nil {
			return nil, err
		}
		return g.table(ctx, k, len(g.generators))
	})
}

// checkSize refuses a resolution that is sure to be too large: in codimension c
// the ranks add up to at least 2^c.
func (g *graded) checkSize() error {
	if c := g.codimension(); c > koszul.MaxGenerators {
		what := fmt.Sprintf("the resolution in codimension %d, with at least 2^%d generators,", c, c)
		return work.Limit(what, "codimension %d", koszul.MaxGenerators)
	}
	return nil
}

// The Koszul complex is used at once if it has few cells, or few Apéry elements
// for each pair of generators; else if it has few for each Gröbner basis element.
const (
	fewCells          = 1 << 16
	classesPerPair    = 8
	classesPerElement = 32
)

// table returns Betti numbers that are right from F_0 to F_last.
func (g *graded) table(ctx context.Context, k field.Field, last int) (*Table, error) {
	c, err := g.classes(ctx)
	if err != nil {
		return nil, err
	}
	n := g.codimension()
	var numbers [][]Number
	if c != nil && (c.cells() <= fewCells || last >= n && c.size <= classesPerPair*n*n) {
		if numbers, err = c.koszulNumbers(ctx, k); err != nil {
			return nil, err
		}
		c = nil
	}
	if numbers == nil {
		if numbers, err = g.presentedNumbers(ctx, c, k, last); err != nil {
			return nil, err
		}
	}
	return g.newTable(ctx, k, numbers)
}

// schreyerTable is table without Koszul homology.
func (g *graded) schreyerTable(ctx context.Context, k field.Field, last int) (*Table, error) {
	numbers, err := g.presentedNumbers(ctx, nil, k, last)
	if err != nil {
		return nil, err
	}
	return g.newTable(ctx, k, numbers)
}

// presentedNumbers starts from a Gröbner basis, and turns to the classes, if any
// are given, when that basis is large.
func (g *graded) presentedNumbers(ctx context.Context, c *classes, k field.Field, last int) ([][]Number, error) {
	p, err := g.presentation(ctx)
	if err != nil {
		return nil, err
	}
	if c != nil && last >= g.codimension() && c.size <= classesPerElement*len(p.basis) {
		if numbers, err := c.koszulNumbers(ctx, k); numbers != nil || err != nil {
			return numbers, err
		}
	}
	_, degrees, err := p.cut().pair(ctx, k, last)
	return countEach(degrees), err
}
