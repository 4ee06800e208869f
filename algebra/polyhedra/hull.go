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
	lifted := make([]exact.Vector, len(vectors))
	for j, v := range vectors {
		lifted[j] = exact.Tabulate(v.Len()+1, func(i int) exact.Int {
			if i == v.Len() {
				return exact.Word(1)
			}
			return v.At(i)
		})
	}
	return lifted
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

// reportEvery is the number of vectors between two reports, so that the many small
// cones of a fan report nothing.
const reportEvery = 1 << 10

// rays follows Clarkson: each generator is tested against the rays found so far, so
// no linear program is larger than the answer.
func (h *hull) rays(ctx context.Context) ([]exact.Vector, error) {
	return h.extreme.Get(ctx, func(ctx context.Context) ([]exact.Vector, error) {
		s, err := h.split(ctx)
		if err != nil {
			return nil, err
		}
		var rays []exact.Vector
		for rest := slices.Clone(s.pointed); len(rest) > 0; {
			at := len(rest) - 1
			if len(rest)%reportEvery == 0 {
				work.Progress(ctx, "extremal rays: %d found, %d vectors to go", len(rays), len(rest))
			}
			t, err := simplex.New(ctx, rays, rest[at])
			if err != nil {
				return nil, err
			}
			if !t.Feasible() {
				if at, err = farthest(ctx, rest, t.Separator(), s.grading); err != nil {
					return nil, err
				}
				rays = append(rays, rest[at])
			}
			rest = slices.Delete(rest, at, at+1)
		}
		return exact.Distinct(ctx, rays)
	})
}

// farthest finds a vertex where form is least, in the polytope of the vectors scaled
// to degree one. Ties are broken by coordinates, which keeps the winner a vertex.
func farthest(ctx context.Context, vectors []exact.Vector, form, grading exact.Vector) (best int, err error) {
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		u := vectors[best]
		difference := exact.Combine(grading.Dot(u), v, grading.Dot(v).Neg(), u)
		sign := form.Dot(difference).Sign()
		if sign < 0 || sign == 0 && exact.Compare(difference, exact.Zero(v.Len())) < 0 {
			best = i
		}
	}
	return best, nil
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
