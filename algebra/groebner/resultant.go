package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A resultant beats a basis from about such a degree, unless so many variables stay that it is sparse in its box.
const resultantFromDegree, resultantMostVariables = 4, 3

// byResultant eliminates variable v from two generators, or returns nil.
//
// Their resultant lies in the ideal. If their leading coefficients in v are coprime, nearly all its
// zeros extend to zeros of the ideal. If it is square-free too, it therefore divides all that is free of v.
func (i *Ideal) byResultant(ctx context.Context, v int) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	if len(i.generators) != 2 || !hasMatrices(i.ring) {
		return nil, nil
	}
	f, g := i.generators[0], i.generators[1]
	m, n := int64(f.Degrees()[v]), int64(g.Degrees()[v])
	absent := func(degree uint32) bool { return degree == 0 }
	if variables := len(slices.DeleteFunc(f.Degrees().LCM(g.Degrees()), absent)); variables > 1+resultantMostVariables ||
		min(m, n) < resultantFromDegree || max(f.Len(), g.Len()) <= 2 || !multivariate.IsDenseResultant(f, g, v) {
		return nil, nil
	}
	if !multivariate.GCD(ctx, multivariate.Coefficients(ctx, f, v)[m], multivariate.Coefficients(ctx, g, v)[n]).IsConstant() {
		return nil, nil
	}
	r := multivariate.Resultant(ctx, f, g, v)
	if r.IsZero() || slices.ContainsFunc(multivariate.Squarefree(ctx, r), func(p multivariate.Part) bool { return p.Exponent > 1 }) {
		return nil, nil
	}
	graded := halt.Must(i.ring.WithOrder(poly.Grevlex()))
	return halt.Must(r.Convert(ctx, graded)).Monic(ctx)
}
