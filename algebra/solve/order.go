package solve

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Order returns the order to which a polynomial over QQ vanishes at a point, and nil
// for 0. That is the multiplicity of a root, or of a point of a hypersurface.
func Order(ctx context.Context, f *poly.Poly, point []*algebraic.Number) (_ *big.Int, err error) {
	defer halt.Catch(&err)
	checkLength(f.Ring(), len(point))
	// Each derivative is taken once: by no variable before its last one.
	type derivative struct {
		*poly.Poly
		last int
	}
	for order, level := int64(0), []derivative{{f, 0}}; len(level) > 0; order++ {
		var next []derivative
		for _, g := range level {
			if !halt.Must(algebraic.Evaluate(ctx, g.Poly, point)).IsZero() {
				return big.NewInt(order), nil
			}
			for v := g.last; v < len(point) && !g.IsZero(); v++ {
				next = append(next, derivative{g.Diff(v), v})
			}
		}
		level = next
	}
	return nil, nil
}

// OrderInField is [Order] over any field, at a point with coordinates in it.
func OrderInField(ctx context.Context, f *poly.Poly, point []field.Element) (order *big.Int, err error) {
	defer halt.Catch(&err)
	work.Rely(ctx, f)
	moved := toOrigin(ctx, f.Ring(), []*poly.Poly{f}, point)
	if moved == nil {
		return new(big.Int), nil
	}
	for _, m := range moved[0].Terms() {
		if degree := big.NewInt(m.Degree()); order == nil || degree.Cmp(order) < 0 {
			order = degree
		}
	}
	return order, nil
}

// toOrigin moves a common zero of the fs to the origin. It returns nil if the point is none.
func toOrigin(ctx context.Context, r *poly.Ring, fs []*poly.Poly, point []field.Element) []*poly.Poly {
	checkLength(r, len(point))
	values, shifts := map[int]*poly.Poly{}, map[int]*poly.Poly{}
	for v, a := range point {
		values[v] = r.Constant(halt.Must(r.Field().Coerce(a)))
		shifts[v] = halt.Must(r.Var(v).Add(ctx, values[v]))
	}
	if slices.ContainsFunc(fs, func(f *poly.Poly) bool { return !halt.Must(f.Substitute(ctx, values)).IsZero() }) {
		return nil
	}
	moved := make([]*poly.Poly, len(fs))
	for j, f := range fs {
		moved[j] = halt.Must(f.Substitute(ctx, shifts))
	}
	return moved
}
