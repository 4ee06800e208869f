// Package blowup is the algebra of blowing up: Rees algebras, tangent cones, and
// saturation, which removes what is supported at the origin.
package blowup

import (
	"context"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Rees returns the kernel of R[w1, …, ws] → R[t] that sends each w to t times a generator
// of i. Its ring has the w first, with underscores if those names are taken, and the
// order grevlex. If the generators of i are homogeneous, its own are minimal.
func Rees(ctx context.Context, i *groebner.Ideal) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx, i)
	r, fs := i.Ring(), i.Generators()
	names, weights := make([]string, len(fs)), weighted.Ones(1+len(fs)+r.NumVars())
	homogeneous := !slices.ContainsFunc(fs, func(f *poly.Poly) bool { return !f.IsHomogeneous() })
	for j, f := range fs {
		names[j] = r.FreshName("w" + strconv.Itoa(j+1))
		// These degrees make w - t·f homogeneous, so that elimination goes degree by degree.
		if homogeneous {
			weights[1+j] += max(0, f.Degree())
		}
	}
	if slices.Max(weights) > poly.MaxExponent {
		return nil, weighted.ErrExponent()
	}
	target, err := poly.NewRing(r.Field(), append(names, r.Names()...), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	basis, err := graphBasis(ctx, target, fs, weights)
	basis = slices.DeleteFunc(basis, func(g *poly.Poly) bool { return g.LeadingMonomial()[0] > 0 })
	for j := 0; j < len(basis) && err == nil; j++ {
		basis[j], err = weighted.Map(ctx, basis[j], target, func(dst, m poly.Monomial) error {
			weights[1:].Shrink(dst, m[1:])
			return nil
		})
	}
	if err != nil {
		return nil, err
	}
	rees, err := groebner.NewIdeal(target, basis...)
	if err == nil && homogeneous {
		rees, err = trim(ctx, rees, weights[1:])
	}
	return rees.RestingOn(certainty), err
}

// graphBasis returns the basis of the stretched w - t·f, for an order that eliminates t.
func graphBasis(ctx context.Context, target *poly.Ring, fs []*poly.Poly, weights weighted.Weights) ([]*poly.Poly, error) {
	larger, err := withFirst(target, "t")
	if err != nil {
		return nil, err
	}
	graph := make([]*poly.Poly, len(fs))
	for j, f := range fs {
		tf, err := weighted.Map(ctx, f, larger, func(dst, m poly.Monomial) error {
			dst[0] = 1
			copy(dst[1+len(fs):], m)
			return nil
		})
		if err != nil {
			return nil, err
		}
		w := make(poly.Monomial, larger.NumVars())
		w[1+j] = uint32(weights[1+j])
		if graph[j], err = larger.Monomial(w).Sub(ctx, tf); err != nil {
			return nil, err
		}
	}
	return basisOf(ctx, larger, graph)
}

// withFirst adds a first variable, which the order eliminates.
func withFirst(r *poly.Ring, name string) (*poly.Ring, error) {
	return poly.NewRing(r.Field(), slices.Insert(r.Names(), 0, r.FreshName(name)), poly.Elimination(1))
}

func basisOf(ctx context.Context, r *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, error) {
	i, err := groebner.NewIdeal(r, generators...)
	if err != nil {
		return nil, err
	}
	return i.Basis(ctx)
}

// trim returns a homogeneous ideal with minimal generators, made monic.
func trim(ctx context.Context, i *groebner.Ideal, weights []int64) (*groebner.Ideal, error) {
	vectors, err := module.OfIdeal(i).MinimalGenerators(ctx, module.Options{Weights: weights})
	generators := slices.Concat(vectors...)
	for j := 0; j < len(generators) && err == nil; j++ {
		generators[j], err = generators[j].Monic(ctx)
	}
	if err != nil {
		return nil, err
	}
	return groebner.NewIdeal(i.Ring(), generators...)
}
