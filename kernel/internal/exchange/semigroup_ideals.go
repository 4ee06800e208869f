package exchange

import (
	"context"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

// Of the other systems, only GAP has ideals of semigroups.
func init() {
	Register(func(e *Exporter, i *relative.Ideal) string {
		if e.system != "gap" {
			return e.Refuse(i)
		}
		return e.Define(i.Semigroup()) + "\nI := [" + strings.Join(texts(i.Generators()), ", ") + "] + S;"
	})
	Register(func(e *Exporter, i *affine.Ideal) string {
		gens := i.Generators()
		if e.system != "gap" || len(gens) == 0 || slices.ContainsFunc(i.Semigroup().Generators(), func(v lattice.Vector) bool { return !v.IsNonNegative() }) {
			return e.Refuse(i)
		}
		return e.Define(i.Semigroup()) + "\nI := " + nested(vectorTexts(gens), "[", "]") + " + S;"
	})
	RegisterFigure(func(ctx context.Context, i *relative.Ideal) (*figure.Figure, error) {
		return figure.IdealRows(ctx, i, nil, nil)
	})
}
