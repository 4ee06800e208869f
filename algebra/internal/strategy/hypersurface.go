package strategy

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/gauss"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// The ideal of a parametrization is prime, and so is what an elimination leaves of it. If the
// image has codimension at most 1, that is principal, and its element of least degree generates it.
// Most of a basis comes after that element (Abbott, Bigatti and Robbiano).

const (
	// Over QQ the tangent space is taken modulo this prime. If it is unlucky, only time is lost.
	tangentPrime = 1<<31 - 1
	// A point of a small field is often special.
	tangentPoints = 4
)

// isPrincipal is true only if the elimination leaves a principal prime ideal. For m
// generators, it looks for a point where the derivatives by the eliminated variables have rank m - 1.
func (p plan) isPrincipal(ctx context.Context) (_ bool, err error) {
	defer halt.Catch(&err)
	if len(p.generators)-1 > p.eliminate || p.ring.NumVars() > maxGradedVariables {
		return false, nil
	}
	steps, k := parametrization(ctx, p.generators), p.ring.Field()
	if steps == nil {
		return false, nil
	}
	if k.IsRational() {
		k = halt.Must(field.GF(tangentPrime))
	}
	r := halt.Must(poly.NewRing(k, p.ring.Names(), poly.Grevlex()))
	fs, err := poly.ConvertAll(ctx, steps.generators(), r)
	if err != nil {
		return false, ctx.Err() // the prime divides a denominator
	}
	random := halt.Must(seed.Of(ctx, r, fs)).Stream(0, 0)
	for range tangentPoints {
		point := map[int]*poly.Poly{}
		for v := range r.NumVars() {
			point[v] = r.Constant(k.Int(random.Int64()))
		}
		if steps.complete(ctx, fs, point) && rankAt(ctx, fs, point, p.eliminate) >= len(fs)-1 {
			return true, nil
		}
	}
	return false, nil
}

// Solved generators each give a variable that the earlier ones do not hold.
type solved []struct {
	generator *poly.Poly
	variable  int
}

func (s solved) generators() (fs []*poly.Poly) {
	for _, step := range s {
		fs = append(fs, step.generator)
	}
	return fs
}

// parametrization solves all of fs, or returns nil. Each is a·x + b, and either a is a unit modulo
// the earlier ones, or this one inverts it. So the quotient ring is a localized polynomial ring.
func parametrization(ctx context.Context, fs []*poly.Poly) solved {
	steps := make(solved, len(fs))
	fs = slices.Clone(fs)
next:
	for len(fs) > 0 {
		for _, inverting := range []bool{false, true} { // a unit is kept while others may need it
			for i, f := range fs {
				others := slices.Delete(slices.Clone(fs), i, i+1)
				modulo := others
				if inverting {
					modulo = fs[i : i+1]
				}
				for v, degree := range f.Degrees() {
					holds := func(g *poly.Poly) bool { return g.Degrees()[v] > 0 }
					if degree == 1 && !slices.ContainsFunc(others, holds) && isUnit(ctx, f.Diff(v), modulo) {
						fs = others
						steps[len(fs)].generator, steps[len(fs)].variable = f, v
						continue next
					}
				}
			}
		}
		return nil
	}
	return steps
}

// isUnit is true if a ≠ 0 is constant, or if one of fs is a multiple of a plus a constant that is not 0.
func isUnit(ctx context.Context, a *poly.Poly, fs []*poly.Poly) bool {
	return a.IsConstant() || slices.ContainsFunc(fs, func(f *poly.Poly) bool {
		last := f.Len() - 1
		return f.Slice(last, last+1).IsConstant() && multivariate.Divide(ctx, f.Slice(0, last), a) != nil
	})
}

// complete moves the solved coordinates of a point so that fs, the images of the generators, vanish.
func (s solved) complete(ctx context.Context, fs []*poly.Poly, point map[int]*poly.Poly) bool {
	for i, f := range fs {
		v := s[i].variable
		point[v] = f.Ring().Zero()
		a, b := halt.Must(f.Diff(v).Substitute(ctx, point)), halt.Must(f.Substitute(ctx, point))
		if a.IsZero() {
			return false
		}
		point[v] = multivariate.Divide(ctx, b.Neg(), a)
	}
	return true
}

// rankAt is that of the derivatives of fs, over GF(p), by the first k variables, at a point.
func rankAt(ctx context.Context, fs []*poly.Poly, point map[int]*poly.Poly, k int) int {
	slopes := make([][]uint64, len(fs))
	for i, f := range fs {
		for v := range k {
			slope, _ := halt.Must(f.Diff(v).Substitute(ctx, point)).LeadingCoefficient().Int64()
			slopes[i] = append(slopes[i], uint64(slope))
		}
	}
	return len(halt.Must(gauss.Modulo(ctx, modular.New(fs[0].Ring().Field().Characteristic()), slopes, k)).Pivots)
}
