package resolution

import (
	"cmp"
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/affine"
)

// RegularityWith is [Regularity] by a chosen method. [Simplicial] is V-C.2, which needs
// the degrees of the syzygies from their check sets, and never the syzygies themselves.
func RegularityWith(ctx context.Context, s *affine.Semigroup, opts Options) (*big.Int, error) {
	g, err := newGraded(ctx, s)
	if err = cmp.Or(err, opts.check()); err != nil {
		return nil, err
	}
	if opts.Method == Automatic {
		return Regularity(ctx, s, opts.Field)
	}
	if err := g.checkProjective(); err != nil || g.codimension() == 0 {
		return nil, err
	}
	if opts.Method == Schreyer {
		t, err := g.schreyerTable(ctx, opts.Field, len(g.generators))
		return t.regularity(), err
	}
	return newFibers(g, opts.Trace).regularity(ctx, opts)
}

// regularity is that of the ideal, and nil for the nil table of a failure.
func (t *Table) regularity() *big.Int {
	if t == nil {
		return nil
	}
	rows := t.Rows()
	return new(big.Int).Add(rows[len(rows)-1].Shift, big.NewInt(1))
}

func (s *fibers) regularity(ctx context.Context, opts Options) (regularity *big.Int, err error) {
	plane, err := s.hyperplane(ctx)
	for i := 1; err == nil; i++ {
		var classes []homologyClass
		if classes, err = s.homologyClasses(ctx, i, opts.Field); len(classes) == 0 {
			break // the resolution has ended
		}
		step := HeightStep{Level: i, Largest: new(big.Int)}
		for _, class := range classes {
			step.Degrees, step.Largest = append(step.Degrees, class.degree), larger(step.Largest, plane.degree(class.degree))
		}
		s.trace(step)
		shift := new(big.Int).Sub(step.Largest, big.NewInt(int64(i-1)))
		regularity = larger(cmp.Or(regularity, shift), shift)
	}
	if err != nil {
		return nil, err
	}
	return regularity, nil
}
