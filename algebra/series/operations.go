package series

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/ideals"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Sum returns i + j.
func (i *Ideal) Sum(j *Ideal) (*Ideal, error) {
	if err := i.ring.Check(j.ring.Zero()); err != nil {
		return nil, err
	}
	return i.derive(slices.Concat(i.generators, j.generators), i, j)
}

// Product returns i·j.
func (i *Ideal) Product(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.ring.Check(j.ring.Zero()); err != nil {
		return nil, err
	}
	generators, err := ideals.Product(ctx, i.generators, j.generators)
	if err != nil {
		return nil, err
	}
	return i.derive(generators, i, j)
}

// Power returns i^k.
func (i *Ideal) Power(ctx context.Context, k uint64) (*Ideal, error) {
	generators, err := ideals.Power(ctx, i.ring, i.generators, k)
	if err != nil {
		return nil, err
	}
	return i.derive(generators, i)
}

// Intersect returns the intersection of i and j.
func (i *Ideal) Intersect(ctx context.Context, j *Ideal) (*Ideal, error) {
	return i.extend(ctx, j, (*groebner.Ideal).Intersect)
}

// Quotient returns i : j, the series whose products with j lie in i.
func (i *Ideal) Quotient(ctx context.Context, j *Ideal) (*Ideal, error) {
	return i.extend(ctx, j, (*groebner.Ideal).Quotient)
}

// Saturate returns the union of the quotients of i by the powers of j.
func (i *Ideal) Saturate(ctx context.Context, j *Ideal) (*Ideal, error) {
	return i.extend(ctx, j, (*groebner.Ideal).Saturate)
}

// extend carries out an operation among polynomials. The series ring is flat
// over them, so intersections and quotients extend to it.
func (i *Ideal) extend(ctx context.Context, j *Ideal, operation func(*groebner.Ideal, context.Context, *groebner.Ideal) (*groebner.Ideal, error)) (*Ideal, error) {
	if err := i.ring.Check(j.ring.Zero()); err != nil {
		return nil, err
	}
	r, err := poly.NewRing(i.ring.Field(), i.ring.Names(), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	work.Rely(ctx, i, j)
	var operands [2]*groebner.Ideal
	for n, local := range [2]*Ideal{i, j} {
		generators, err := poly.ConvertAll(ctx, local.generators, r)
		if err != nil {
			return nil, err
		}
		if operands[n], err = groebner.NewIdeal(r, generators...); err != nil {
			return nil, err
		}
	}
	global, err := operation(operands[0], ctx, operands[1])
	if err != nil {
		return nil, err
	}
	generators, err := poly.ConvertAll(ctx, global.Generators(), i.ring)
	if err != nil {
		return nil, err
	}
	return i.derive(generators, i, j, global)
}
