package polyhedra

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Vertices returns them in lexicographic order. If p holds lines, it has in their place the
// point of each least face that is orthogonal to those.
func (p *Polyhedron) Vertices(ctx context.Context) ([][]*big.Rat, error) {
	vertices, n := [][]*big.Rat{}, p.AmbientDimension()
	if dimension, err := p.Dimension(ctx); dimension < 0 {
		return vertices, err
	}
	rays, err := p.cone.rays(ctx)
	if err != nil {
		return nil, err
	}
	for _, r := range rays {
		if r.At(n).Sign() > 0 {
			vertex := make([]*big.Rat, n)
			for j := range vertex {
				vertex[j] = r.At(j).Over(r.At(n))
			}
			vertices = append(vertices, vertex)
		}
	}
	return vertices, work.Sort(ctx, vertices, func(u, v []*big.Rat) int { return slices.CompareFunc(u, v, (*big.Rat).Cmp) })
}

// Equations returns a basis a·x = b of those that hold on p. If p is empty, it is 0 = 1.
func (p *Polyhedron) Equations(ctx context.Context) (a lattice.Matrix, b lattice.Vector, err error) {
	if dimension, err := p.Dimension(ctx); dimension < 0 {
		return lattice.Matrix{lattice.Zero(p.AmbientDimension())}, lattice.NewVector(1), err
	}
	forms, err := p.cone.Equations(ctx)
	a, b = sides(exact.FromBigAll(forms))
	return a, b, err
}

// sides moves the constants of affine forms to the right.
func sides(forms []exact.Vector) (a lattice.Matrix, b lattice.Vector) {
	return ownAll(exact.Map(forms, drop)), own(exact.Tabulate(len(forms), func(i int) exact.Int { return forms[i].At(forms[i].Len() - 1).Neg() }))
}

// Facets returns an inequality a·x ≤ b for each facet. With the [Polyhedron.Equations] they define p.
func (p *Polyhedron) Facets(ctx context.Context) (a lattice.Matrix, b lattice.Vector, err error) {
	if dimension, err := p.Dimension(ctx); dimension <= 0 {
		return lattice.Matrix{}, lattice.Vector{}, err
	}
	forms, err := p.cone.Dual().rays(ctx)
	if err != nil {
		return nil, nil, err
	}
	equations, err := p.cone.Equations(ctx)
	if err != nil {
		return nil, nil, err
	}
	space, err := exact.Span(ctx, p.cone.hull.n, exact.FromBigAll(equations))
	if err != nil {
		return nil, nil, err
	}
	// The cone may have a facet at height zero, which belongs to no facet of p.
	forms = slices.DeleteFunc(exact.Map(forms, func(a exact.Vector) exact.Vector { return space.Reduce(a).Neg() }), func(a exact.Vector) bool { return drop(a).IsZero() })
	forms, err = exact.Distinct(ctx, forms)
	a, b = sides(forms)
	return a, b, err
}

// FVector counts the faces of each dimension, from the least ones up to p itself.
func (p *Polyhedron) FVector(ctx context.Context) ([]int, error) {
	if dimension, err := p.Dimension(ctx); dimension < 0 {
		return []int{}, err
	}
	faces, err := p.cone.Faces(ctx)
	if err != nil {
		return nil, err
	}
	rays, err := p.cone.rays(ctx)
	if err != nil {
		return nil, err
	}
	counts := make([]int, len(faces)-1)
	for k, level := range faces[1:] {
		for _, face := range level {
			if slices.ContainsFunc(face, func(i int) bool { return rays[i].At(p.AmbientDimension()).Sign() > 0 }) {
				counts[k]++
			}
		}
	}
	return counts, nil
}
