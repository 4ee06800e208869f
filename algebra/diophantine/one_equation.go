package diophantine

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// oneEquation writes the solutions of the rows so far as combinations of their Hilbert
// basis. The next row is then one equation in the coefficients, for II-B.1.
func oneEquation(ctx context.Context, e equations, trace tracer) ([]lattice.Vector, error) {
	n := float64(e.a.Width())
	if err := work.Reserve(ctx, "the unit vectors", copies.IntBytes*n*n); err != nil {
		return nil, err
	}
	generators := lattice.Identity(e.a.Width())
	for i, row := range e.a {
		equation := generators.Apply(row)
		coefficients, err := contejeanDevie(ctx, equations{lattice.Matrix{equation}, -1}, nil)
		if err != nil {
			return nil, err
		}
		var sums []lattice.Vector
		columns := generators.Transpose()
		for _, c := range coefficients {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if x := columns.Apply(c); e.allows(x) {
				sums = append(sums, x)
			}
		}
		if generators, err = minimal(ctx, sums); err != nil {
			return nil, err
		}
		trace.emit(Substituted{i, equation, len(coefficients), generators})
	}
	return generators, nil
}

// minimal returns the minimal vectors, once each, in lexicographic order.
func minimal(ctx context.Context, vectors []lattice.Vector) ([]lattice.Vector, error) {
	if err := work.Sort(ctx, vectors, lattice.Vector.Compare); err != nil {
		return nil, err
	}
	var kept []lattice.Vector
	for _, x := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if firstBelow(kept, x) == nil {
			kept = append(kept, x)
		}
	}
	return kept, nil
}
