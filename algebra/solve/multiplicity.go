package solve

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/rur"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/internal/work"
)

func checkLength(r *poly.Ring, n int) {
	if n != r.NumVars() {
		halt.On(fmt.Errorf("a point of %s has %d coordinates, not %d", r, r.NumVars(), n))
	}
}

// Multiplicity returns the dimension of the local ring of an ideal over QQ at a point:
// 0 if that is no solution, and nil if it is not an isolated one.
func Multiplicity(ctx context.Context, i *groebner.Ideal, point []*algebraic.Number) (_ *big.Int, err error) {
	defer halt.Catch(&err)
	checkLength(i.Ring(), len(point))
	var rational []field.Element
	for _, x := range point {
		if q, ok := x.Rat(); ok {
			rational = append(rational, field.Adopt(q))
		}
	}
	if _, solved := systems.To(i, struct{}{}).Peek(work.WithCaveats(ctx, nil)); !solved && len(rational) == len(point) {
		return MultiplicityInField(ctx, i, rational)
	}
	n, err := amongSolutions(ctx, i, point)
	if _, infinite := errors.AsType[*InfiniteError](err); !infinite {
		return n, err
	}
	if !vanish(ctx, i, point) {
		return new(big.Int), nil
	}
	// Saturating by a finite set that holds the point removes it, unless it lies on a curve.
	var equations []*poly.Poly
	for v, x := range point {
		b := i.Ring().NewBuilder(0)
		for e, c := range halt.Must(x.MinimalPolynomial(ctx)) {
			b.Add(field.QQ().BigInt(c), powerOf(i.Ring(), v, e))
		}
		equations = append(equations, halt.Must(b.Poly(ctx)))
	}
	rest := halt.Must(i.Saturate(ctx, halt.Must(groebner.NewIdeal(i.Ring(), equations...))))
	if vanish(ctx, rest, point) {
		return nil, nil
	}
	return amongSolutions(ctx, halt.Must(i.Saturate(ctx, rest)), point)
}

func powerOf(r *poly.Ring, v, e int) poly.Monomial {
	m := make(poly.Monomial, r.NumVars())
	m[v] = uint32(e)
	return m
}

func vanish(ctx context.Context, i *groebner.Ideal, point []*algebraic.Number) bool {
	return !slices.ContainsFunc(i.Generators(), func(f *poly.Poly) bool { return !halt.Must(algebraic.Evaluate(ctx, f, point)).IsZero() })
}

func equalPoints(ctx context.Context, p, q []*algebraic.Number) bool {
	return slices.EqualFunc(p, q, func(a, b *algebraic.Number) bool { return halt.Must(a.Equal(ctx, b)) })
}

func amongSolutions(ctx context.Context, i *groebner.Ideal, point []*algebraic.Number) (_ *big.Int, err error) {
	defer halt.Catch(&err)
	s := systemOf(ctx, i)
	points := s.points(ctx, !slices.ContainsFunc(point, func(x *algebraic.Number) bool { return !halt.Must(x.IsReal(ctx)) }))
	at := slices.IndexFunc(points, func(p algebraic.Point) bool { return equalPoints(ctx, p.Coordinates, point) })
	switch {
	case at < 0:
		return new(big.Int), nil
	case s.isRadical():
		return big.NewInt(1), nil
	}
	all := halt.Must(s.multiplicities.Get(ctx, func(ctx context.Context) (*rur.Multiplicities, error) { return s.Multiplicities(ctx), nil }))
	return big.NewInt(int64(all.Of(ctx, halt.Must(points[at].Parameter.MinimalPolynomial(ctx))))), nil
}

// MultiplicityInField is [Multiplicity] over any field, at a point with coordinates in it.
// It moves the point to the origin, and finds a standard basis there.
func MultiplicityInField(ctx context.Context, i *groebner.Ideal, point []field.Element) (_ *big.Int, err error) {
	defer halt.Catch(&err)
	work.Rely(ctx, i)
	r := i.Ring()
	moved := toOrigin(ctx, r, i.Generators(), point)
	if moved == nil {
		return new(big.Int), nil
	}
	local := halt.Must(poly.NewSeriesRing(r.Field(), r.Names(), poly.Grlex()))
	return halt.Must(series.NewIdeal(local, halt.Must(poly.ConvertAll(ctx, moved, local))...)).QuotientDimension(ctx)
}
