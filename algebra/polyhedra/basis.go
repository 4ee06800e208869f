package polyhedra

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/hilbert"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Method names an algorithm for Hilbert bases.
type Method string

// The methods, which all give one answer.
const (
	// Automatic races the other two, with odds that depend on the shape of the cone.
	Automatic Method = ""
	// Primal triangulates the cone, lists the points of the parallelepipeds, and reduces them.
	// It suits many facets, or a low dimension.
	Primal Method = "primal"
	// Completion takes in one inequality at a time, after Pottier. It suits few facets with small entries.
	Completion Method = "completion"
)

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string { return string(m) }

// Options choose an algorithm. The zero Options are the default.
type Options struct{ Method Method }

// HilbertBasis returns the lattice points of the cone that are no sums of others, in lexicographic
// order. If the cone holds lines there is no such unique set. Then it has a basis of the lattice
// points on those lines, with both signs, and one point for each irreducible class modulo them.
func (c *Cone) HilbertBasis(ctx context.Context, o Options) ([]lattice.Vector, error) {
	ch, err := newChart(ctx, c, nil)
	if err != nil {
		return nil, err
	}
	points, err := ch.irreducible(ctx, o, false)
	if err != nil {
		return nil, err
	}
	for _, u := range exact.FromBigAll(ch.units) {
		points = append(points, u, u.Neg())
	}
	return listed(ctx, points)
}

// irreducible returns the Hilbert basis modulo the units, or else its points of height one.
func (ch chart) irreducible(ctx context.Context, o Options, atHeightOne bool) ([]exact.Vector, error) {
	method, ok := map[Method]hilbert.Method{Automatic: 0, Primal: hilbert.Primal, Completion: hilbert.Completion}[o.Method]
	if !ok {
		return nil, fmt.Errorf("%q is not a method for Hilbert bases of cones; choose %q or %q", o.Method, Primal, Completion)
	}
	forms, err := ch.facets(ctx)
	if err != nil || len(forms) == 0 {
		return nil, err
	}
	if atHeightOne {
		forms = slices.Insert(forms, 0, ch.height())
	}
	points, err := hilbert.Problem{
		Basis:     exact.BigAll[lattice.Vector](exact.Transpose(ch.dimension(), forms)),
		Truncated: atHeightOne, Method: method, Describe: ch.describe,
	}.Coefficients(ctx)
	if err != nil {
		return nil, err
	}
	if atHeightOne {
		points = slices.DeleteFunc(points, func(y exact.Vector) bool { return y.At(y.Len()-1).Sign() == 0 })
	}
	if points = exact.Map(points, ch.point); len(ch.units) == 0 || len(points) == 0 {
		return points, nil
	}
	short, err := lattice.Shorten(ctx, exact.BigAll[lattice.Vector](points), ch.units)
	return exact.FromBigAll(short), err
}

// listed sorts a list that may be long, and hands it over.
func listed(ctx context.Context, points []exact.Vector) ([]lattice.Vector, error) {
	vectors, err := hilbert.Widen(ctx, points)
	return copies.Separate(ctx, vectors, err)
}
