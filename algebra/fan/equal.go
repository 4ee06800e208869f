package fan

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Equal reports whether f and g have the same cones, whatever their initial ideals.
func (f *Fan) Equal(g *Fan) bool {
	same := func(u, v exact.Vector) bool { return exact.Compare(u, v) == 0 }
	return f.Ring().NumVars() == g.Ring().NumVars() &&
		slices.EqualFunc(f.cones, g.cones, func(a, b cone) bool { return slices.Equal(a.rays, b.rays) }) &&
		(f.Len() == 0 || slices.EqualFunc(f.lineality, g.lineality, same) && slices.EqualFunc(f.rays, g.rays, same))
}

// Equal reports whether p and q have the same vertices.
func (p *Polytope) Equal(ctx context.Context, q *Polytope) (bool, error) {
	left, err := p.Vertices(ctx)
	if err != nil {
		return false, err
	}
	right, err := q.Vertices(ctx)
	return err == nil && slices.EqualFunc(left, right, lattice.Vector.Equal), err
}

// Equal reports whether t and u are the same set of weights. Their cones may differ.
func (t *TropicalVariety) Equal(ctx context.Context, u *TropicalVariety) (bool, error) {
	if t.Ring().NumVars() != u.Ring().NumVars() {
		return false, nil
	}
	f, err := t.Fan(ctx)
	if err != nil {
		return false, err
	}
	g, err := u.Fan(ctx)
	if err != nil || f.Equal(g) {
		return err == nil, err
	}
	left, err := f.halfSpaces(ctx)
	if err != nil {
		return false, err
	}
	right, err := g.halfSpaces(ctx)
	if err != nil {
		return false, err
	}
	if inside, err := covers(ctx, t.Ring().NumVars(), left, right); !inside {
		return false, err
	}
	return covers(ctx, t.Ring().NumVars(), right, left)
}

// halfSpaces returns the equations and facets of each maximal cone.
func (f *Fan) halfSpaces(ctx context.Context) ([]*cell, error) {
	cells := make([]*cell, f.Len())
	for k, c := range f.cones {
		dual, err := motzkin.Solve(ctx, f.Ring().NumVars(), f.raysOf(c), f.lineality)
		if err != nil {
			return nil, err
		}
		cells[k] = &cell{equations: dual.Lineality, facets: dual.Rays}
	}
	return cells, nil
}

// covers reports whether the union of the cells holds that of the others, by taking
// cells away from each until nothing is left.
func covers(ctx context.Context, n int, cells, others []*cell) (bool, error) {
	for _, other := range others {
		whole, err := motzkin.Solve(ctx, n, other.facets, other.equations)
		if err != nil {
			return false, err
		}
		for stack := []piece{{Cone: whole, n: n}}; len(stack) > 0; {
			last := len(stack) - 1
			c := covering(cells, stack[last])
			if err := ctx.Err(); c == nil || err != nil {
				return false, err
			}
			rest, err := stack[last].minus(ctx, c.facets)
			if err != nil {
				return false, err
			}
			stack = append(stack[:last], rest...)
		}
	}
	return true, nil
}
