// Package variety makes new varieties from old: singular loci, projections, and
// images of parametrizations. Each is given by its ideal.
package variety

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/decomposition"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/matrix"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// SingularLocus returns an ideal whose zeros are the points at which R/i is not smooth.
// If all components have one codimension c, it is i plus the c×c minors of the Jacobian
// matrix. Otherwise the components of each codimension get their own minors. The
// equations count as given, so every point of a multiple component is singular.
func SingularLocus(ctx context.Context, i *groebner.Ideal) (locus *groebner.Ideal, err error) {
	defer halt.Catch(&err)
	ctx, certainty := work.Track(ctx, i)
	r, equations := i.Ring(), slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	codimension := func(j *groebner.Ideal) int { return r.NumVars() - halt.Must(j.KrullDimension(ctx)) }
	if c := codimension(i); c == 0 || c > r.NumVars() {
		return halt.Must(groebner.NewIdeal(r, r.One())).RestingOn(certainty), nil
	}
	parts := []*groebner.Ideal{i}
	if codimension(i) < len(equations) { // else a complete intersection, which is unmixed
		if primes := halt.Must(decomposition.MinimalPrimes(ctx, i)); codimension(primes[len(primes)-1]) > codimension(i) {
			parts = nil
			for _, prime := range primes {
				if last := len(parts) - 1; last >= 0 && codimension(parts[last]) == codimension(prime) {
					parts[last] = halt.Must(parts[last].Intersect(ctx, prime))
				} else {
					parts = append(parts, prime)
				}
			}
		}
	}
	jacobian := halt.Must(matrix.Jacobian(ctx, equations, nil))
	for _, part := range parts {
		minors := slices.DeleteFunc(halt.Must(matrix.Minors(ctx, jacobian, codimension(part))), (*poly.Poly).IsZero)
		singular := halt.Must(groebner.NewIdeal(r, append(part.Generators(), minors...)...))
		if locus == nil {
			locus = singular
		} else {
			locus = halt.Must(locus.Intersect(ctx, singular))
		}
	}
	return locus.RestingOn(certainty), nil
}
