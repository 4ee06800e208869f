package polyhedra

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A hull is a cone given by generators. One given by inequalities is its dual.
type hull struct {
	n                 int
	generators, lines []exact.Vector

	splitting      work.Cache[splitting]
	forms          work.Cache[exact.Space]
	extreme, walls work.Cache[[]exact.Vector]
}

// A splitting writes a cone as a subspace plus a pointed cone orthogonal to it.
type splitting struct {
	lineality exact.Space
	pointed   []exact.Vector
	grading   exact.Vector // zero on lineality, positive on pointed
}

func newHull(n int, generators, lines []lattice.Vector) (*hull, error) {
	if n < 0 {
		return nil, fmt.Errorf("a space cannot have dimension %d", n)
	}
	if err := check(n, slices.Concat(generators, lines)...); err != nil {
		return nil, err
	}
	convert := func(vectors []lattice.Vector) []exact.Vector {
		out := make([]exact.Vector, len(vectors))
		for i, v := range vectors {
			if out[i] = exact.FromBig(v).Primitive(); out[i].Int64s() == nil {
				out[i] = exact.FromBig(own(out[i]))
			}
		}
		return out
	}
	return &hull{n: n, generators: convert(generators), lines: convert(lines)}, nil
}

// split moves generators into the lineality space for as long as some convex
// combination of them lies there. When none does, Farkas's lemma gives the grading.
func (h *hull) split(ctx context.Context) (splitting, error) {
	return h.splitting.Get(ctx, func(ctx context.Context) (splitting, error) {
		lines, rest := h.lines, h.generators
		for {
			space, err := exact.Span(ctx, h.n, lines)
			if err != nil {
				return splitting{}, err
			}
			if rest, err = projectAll(ctx, space, rest); err != nil {
				return splitting{}, err
			}
			t, err := simplex.New(ctx, atHeightOne(rest), exact.Unit(h.n+1, h.n))
			if err != nil {
				return splitting{}, err
			}
			if !t.Feasible() {
				project, err := space.Projection(ctx)
				if err != nil {
					return splitting{}, err
				}
				return splitting{space, rest, project(exact.Tabulate(h.n, t.Separator().At))}, nil
			}
			lines = space.Basis()
			for _, j := range t.Support() {
				lines = append(lines, rest[j])
			}
		}
	})
}

func atHeightOne(vectors []exact.Vector) []exact.Vector {
	return exact.Map(vectors, func(v exact.Vector) exact.Vector { return v.Append(exact.Word(1)) })
}

// projectAll returns the distinct rays of the vectors' parts orthogonal to space.
func projectAll(ctx context.Context, space exact.Space, vectors []exact.Vector) ([]exact.Vector, error) {
	project, err := space.Projection(ctx)
	if err != nil {
		return nil, err
	}
	out := make([]exact.Vector, len(vectors))
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		out[i] = project(v)
	}
	return exact.Distinct(ctx, out)
}

// fewGenerators is the most for which no algorithm is much worse than another.
const fewGenerators = 24

func (h *hull) rays(ctx context.Context) ([]exact.Vector, error) {
	return h.extreme.Get(ctx, func(ctx context.Context) ([]exact.Vector, error) {
		rays, _, err := h.describe(ctx, false)
		return rays, err
	})
}

// describe hands the pointed part to the engine, in coordinates where it has full dimension.
// It caches the rays and the facets, whichever of them the engine has found.
func (h *hull) describe(ctx context.Context, needFacets bool) (rays, facets []exact.Vector, err error) {
	s, err := h.split(ctx)
	if err != nil {
		return nil, nil, err
	}
	span, err := exact.Span(ctx, h.n, s.pointed)
	if err != nil || span.Dimension() == 0 {
		return nil, nil, err
	}
	pivots := span.Pivots()
	if !needFacets && len(pivots) == len(s.pointed) {
		return s.pointed, nil, nil
	}
	found, err := motzkin.Hull{
		Generators: exact.Map(s.pointed, func(v exact.Vector) exact.Vector { return v.Select(pivots) }),
		Degrees:    exact.Apply(s.pointed, s.grading),
	}.Describe(ctx, needFacets)
	if err != nil {
		return nil, nil, err
	}
	for _, i := range found.Rays {
		rays = append(rays, s.pointed[i])
	}
	h.extreme.Set(rays)
	if found.Facets == nil {
		return rays, nil, nil
	}
	// A form on the span of the pointed part is, as a vector, its projection into that span.
	units := make([]exact.Vector, len(pivots))
	for i, j := range pivots {
		units[i] = exact.Unit(h.n, j)
	}
	forms, err := h.annihilator(ctx)
	if err != nil {
		return nil, nil, err
	}
	others, err := exact.Span(ctx, h.n, append(forms.Basis(), s.lineality.Basis()...))
	if err != nil {
		return nil, nil, err
	}
	facets = exact.Map(found.Facets, func(a exact.Vector) exact.Vector { return exact.Combination(a, units) })
	if facets, err = projectAll(ctx, others, facets); err != nil {
		return nil, nil, err
	}
	h.walls.Set(facets)
	return rays, facets, nil
}

// annihilator is the space of the forms that vanish on the cone.
func (h *hull) annihilator(ctx context.Context) (exact.Space, error) {
	return h.forms.Get(ctx, func(ctx context.Context) (exact.Space, error) {
		c, err := motzkin.Solve(ctx, h.n, nil, slices.Concat(h.generators, h.lines))
		if err != nil {
			return exact.Space{}, err
		}
		return exact.Span(ctx, h.n, c.Lineality)
	})
}

func (h *hull) facets(ctx context.Context) ([]exact.Vector, error) {
	return h.walls.Get(ctx, func(ctx context.Context) ([]exact.Vector, error) {
		if len(h.generators) > fewGenerators {
			_, facets, err := h.describe(ctx, true)
			return facets, err
		}
		// Lexicographic insertion tends to keep the intermediate cones small.
		generators, err := exact.Distinct(ctx, slices.Clone(h.generators))
		if err != nil {
			return nil, err
		}
		dual, err := motzkin.Solve(ctx, h.n, generators, h.lines)
		if err != nil {
			return nil, err
		}
		space, err := h.annihilator(ctx)
		if err != nil {
			return nil, err
		}
		return projectAll(ctx, space, dual.Rays)
	})
}

func (h *hull) contains(ctx context.Context, v exact.Vector) (bool, error) {
	columns := slices.Concat(h.generators, h.lines)
	for _, l := range h.lines {
		columns = append(columns, l.Neg())
	}
	t, err := simplex.New(ctx, columns, v)
	return err == nil && t.Feasible(), err
}

// supportedBy reports whether form is nowhere negative on the cone.
func (h *hull) supportedBy(form exact.Vector) bool {
	return !slices.ContainsFunc(h.generators, func(g exact.Vector) bool { return form.Dot(g).Sign() < 0 }) &&
		!slices.ContainsFunc(h.lines, func(l exact.Vector) bool { return form.Dot(l).Sign() != 0 })
}
