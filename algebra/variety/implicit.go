package variety

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Options describe a parametrization. The zero Options are the default.
type Options struct {
	// Ring has a variable for each coordinate. If it is nil, they are x1, x2, … under grevlex.
	Ring *poly.Ring
	// Denominators, if not nil, has one for each coordinate.
	Denominators []*poly.Poly
}

// Implicitize returns the ideal of the relations among fs, at least one, or among their
// quotients by the denominators. Its variety is the closure of the image that they parametrize.
func Implicitize(ctx context.Context, fs []*poly.Poly, o Options) (_ *groebner.Ideal, err error) {
	defer halt.Catch(&err)
	target := halt.Must(o.target(fs))
	source := fs[0].Ring()
	// The graph has the parameters, an inverse of the denominators, and the coordinates, all under new names.
	first := source.NumVars() + 1
	r := halt.Must(poly.NewRing(source.Field(), numbered("_", first+len(fs)), poly.Grevlex()))
	var graph []*poly.Poly
	denominators := r.One()
	for n, f := range fs {
		coordinate := r.Var(first + n)
		if o.Denominators != nil {
			d := shift(ctx, o.Denominators[n], r, 0)
			coordinate, denominators = halt.Must(coordinate.Mul(ctx, d)), halt.Must(groebner.LCM(ctx, denominators, d))
		}
		graph = append(graph, halt.Must(coordinate.Sub(ctx, shift(ctx, f, r, 0))))
	}
	if !denominators.IsConstant() {
		graph = append(graph, halt.Must(halt.Must(denominators.Mul(ctx, r.Var(first-1))).Sub(ctx, r.One())))
	}
	parameters := make([]int, first)
	for v := range parameters {
		parameters[v] = v
	}
	image := halt.Must(halt.Must(groebner.NewIdeal(r, graph...)).Eliminate(ctx, parameters))
	relations := image.Generators()
	for n, g := range relations {
		relations[n] = halt.Must(shift(ctx, g, target, first).Monic(ctx))
	}
	poly.SortBasis(relations)
	return halt.Must(groebner.NewIdeal(target, relations...)).RestingOn(image), nil
}

// target checks the parametrization, and returns the ring of its coordinates.
func (o Options) target(fs []*poly.Poly) (*poly.Ring, error) {
	if len(fs) == 0 {
		return nil, errors.New("a parametrization needs at least one polynomial")
	}
	source := fs[0].Ring()
	if _, err := groebner.NewIdeal(source, slices.Concat(fs, o.Denominators)...); err != nil {
		return nil, err
	}
	switch {
	case o.Denominators != nil && len(o.Denominators) != len(fs):
		return nil, fmt.Errorf("expected %d denominators, one for each polynomial, found %d", len(fs), len(o.Denominators))
	case slices.ContainsFunc(o.Denominators, (*poly.Poly).IsZero):
		return nil, errors.New("a denominator is zero")
	case o.Ring == nil:
		return poly.NewRing(source.Field(), numbered("x", len(fs)), poly.Grevlex())
	case o.Ring.NumVars() != len(fs) || o.Ring.Field() != source.Field():
		return nil, fmt.Errorf("expected a ring over %s with %d variables, one for each polynomial, found %s", source.Field(), len(fs), o.Ring)
	}
	return o.Ring, nil
}

func numbered(stem string, n int) []string {
	names := make([]string, n)
	for v := range names {
		names[v] = stem + strconv.Itoa(v+1)
	}
	return names
}

// shift returns f in the ring r, whose first variable stands for the numbered one of f.
func shift(ctx context.Context, f *poly.Poly, r *poly.Ring, from int) *poly.Poly {
	b, moved := r.NewBuilder(f.Len()), make(poly.Monomial, r.NumVars())
	for c, m := range f.Terms() {
		copy(moved, m[from:])
		b.Add(c, moved)
	}
	return halt.Must(b.Poly(ctx)).RestingOn(f)
}
