package hilbert

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/primal"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Method names an algorithm. The zero Method races the others.
type Method int

// The algorithms.
const (
	Completion Method = iota + 1
	Primal
)

// A result has the elements as vectors of the lattice, or else as coefficients in its basis.
type result struct {
	elements     []exact.Vector
	coefficients bool
}

// Solve returns the minimal non-zero elements in lexicographic order.
func (p Problem) Solve(ctx context.Context) ([]lattice.Vector, error) {
	r, err := p.race(ctx)
	if err != nil {
		return nil, err
	}
	if basis := exact.FromBigAll(p.Basis); r.coefficients {
		r.elements = exact.Map(r.elements, func(c exact.Vector) exact.Vector { return exact.Combination(c, basis) })
	}
	return Widen(ctx, r.elements)
}

// Coefficients returns those elements, in no order, as their coefficients in the basis.
func (p Problem) Coefficients(ctx context.Context) ([]exact.Vector, error) {
	r, err := p.race(ctx)
	if err != nil || r.coefficients || len(r.elements) == 0 {
		return r.elements, err
	}
	frame, places := exact.FrameAmong(len(p.Basis), p.forms())
	return exact.Map(r.elements, func(v exact.Vector) exact.Vector { return frame.Solve(v.Select(places)) }), ctx.Err()
}

// forms are the coordinates, as functions of the coefficients.
func (p Problem) forms() []exact.Vector {
	return exact.Transpose(len(p.Basis[0]), exact.FromBigAll(p.Basis))
}

const (
	// The completion takes a stage for each facet, and its cones on the way can be far larger than the last.
	manyFacetsPerDimension = 3
	// Up to this dimension a cone with few facets has a small triangulation.
	lowDimension = 9
	// The favourite works alone for its head start, and then has so many times the other's share.
	headStart, clearFavourite, slightFavourite = 5_000_000, 24, 2
)

func (p Problem) race(ctx context.Context) (result, error) {
	if len(p.Basis) == 0 {
		return result{}, ctx.Err()
	}
	switch p.Method {
	case Completion:
		return p.byCompletion(ctx)
	case Primal:
		return p.byTriangulation(ctx)
	}
	completion, triangulation := effort.Share(1, 0), effort.Share(1, 0)
	switch k, n := len(p.Basis), len(p.Basis[0]); {
	case n > manyFacetsPerDimension*k && p.Upper == nil:
		triangulation = effort.Share(clearFavourite, headStart)
	case k > lowDimension || p.Upper != nil:
		completion = effort.Share(clearFavourite, headStart)
	default:
		completion = effort.Share(slightFavourite, headStart)
	}
	return effort.Race(ctx, effort.Entrant[result]{Run: p.byCompletion, Handicap: completion}, effort.Entrant[result]{Run: p.byTriangulation, Handicap: triangulation})
}

func (p Problem) byTriangulation(ctx context.Context) (r result, err error) {
	forms := p.forms()
	cone := primal.Cone{}
	if p.Describe != nil {
		cone, err = p.Describe(ctx)
	} else {
		cone, err = describe(ctx, len(p.Basis), forms)
	}
	if err != nil {
		return r, err
	}
	r.coefficients = true
	r.elements, err = cone.HilbertBasis(ctx, func(c exact.Vector) bool {
		return p.admits(func(j int) exact.Int { return forms[j].Dot(c) })
	})
	return r, err
}

func describe(ctx context.Context, k int, forms []exact.Vector) (primal.Cone, error) {
	solved, err := motzkin.Solve(ctx, k, forms, nil)
	if err != nil {
		return primal.Cone{}, err
	}
	cone := primal.Cone{Rays: solved.Rays}
	for _, f := range solved.Facets() {
		cone.Facets = append(cone.Facets, f.Normal)
	}
	return cone, nil
}
