package curve

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/solve"
)

func whole(n int) *big.Rat        { return big.NewRat(int64(n), 1) }
func add(a, b *big.Rat) *big.Rat  { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat  { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat  { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat  { return new(big.Rat).Quo(a, b) }
func mean(a, b *big.Rat) *big.Rat { return quo(add(a, b), whole(2)) }

func larger(a, b *big.Rat) *big.Rat { return slices.MaxFunc([]*big.Rat{a, b}, (*big.Rat).Cmp) }

func float(q *big.Rat) float64 {
	x, _ := q.Float64()
	return x
}

func powerOfTwo(n int) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).Lsh(big.NewInt(1), uint(max(n, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(-n, 0))))
}

// roundDown returns the greatest multiple of grain that is at most q.
func roundDown(q, grain *big.Rat) *big.Rat {
	q = quo(q, grain)
	return mul(grain, new(big.Rat).SetInt(new(big.Int).Div(q.Num(), q.Denom())))
}

func constant(r *poly.Ring, q *big.Rat) *poly.Poly { return r.Constant(halt.Must(field.QQ().Rat(q))) }

func compare(ctx context.Context, a, b *algebraic.Number) int { return halt.Must(a.Cmp(ctx, b)) }

// ascending sorts the numbers, and drops repeats.
func ascending(ctx context.Context, all []*algebraic.Number) []*algebraic.Number {
	slices.SortFunc(all, func(a, b *algebraic.Number) int { return compare(ctx, a, b) })
	return slices.CompactFunc(all, func(a, b *algebraic.Number) bool { return compare(ctx, a, b) == 0 })
}

// firstBits is the accuracy that a search begins with, which nearly always suffices.
const firstBits = 32

func bounds(ctx context.Context, a *algebraic.Number, bits int) (lo, hi *big.Rat) {
	lo, hi, err := a.Bounds(ctx, bits)
	halt.On(err)
	return lo, hi
}

// enclose returns an interval around a that is no longer than width.
func enclose(ctx context.Context, a *algebraic.Number, width *big.Rat) (lo, hi *big.Rat) {
	for bits := firstBits; ; bits *= 2 {
		if lo, hi = bounds(ctx, a, bits); sub(hi, lo).Cmp(width) <= 0 {
			return lo, hi
		}
	}
}

// gap returns an interval that fills nearly all of the one from a to b, for a < b.
func gap(ctx context.Context, a, b *algebraic.Number) (lo, hi *big.Rat) {
	const nearlyAll = 256
	for bits := firstBits; ; bits *= 2 {
		below, lo := bounds(ctx, a, bits)
		hi, above := bounds(ctx, b, bits)
		if mul(sub(hi, lo), whole(nearlyAll)).Cmp(mul(sub(above, below), whole(nearlyAll-1))) >= 0 && lo.Cmp(hi) < 0 {
			return lo, hi
		}
	}
}

// distance is nearly b − a, for a ≤ b, and 0 only if they are equal.
func distance(ctx context.Context, a, b *algebraic.Number) *big.Rat {
	if compare(ctx, a, b) == 0 {
		return new(big.Rat)
	}
	lo, hi := gap(ctx, a, b)
	return sub(hi, lo)
}

// separate returns an open interval around a, whose closure holds none of the other numbers.
func separate(ctx context.Context, a *algebraic.Number, others []*algebraic.Number) (lo, hi *big.Rat) {
	lo, hi = bounds(ctx, a, firstBits)
	lo, hi = sub(lo, whole(1)), add(hi, whole(1))
	for _, b := range others {
		switch side := compare(ctx, b, a); {
		case side < 0 && compare(ctx, b, algebraic.Rat(lo)) >= 0:
			lo = mean(gap(ctx, b, a))
		case side > 0 && compare(ctx, b, algebraic.Rat(hi)) <= 0:
			hi = mean(gap(ctx, a, b))
		}
	}
	return lo, hi
}

// realRoots takes a polynomial other than 0 in which at most one variable occurs.
func realRoots(ctx context.Context, f *poly.Poly) []*algebraic.Number {
	if f.IsConstant() {
		return nil
	}
	return halt.Must(algebraic.RealRoots(ctx, f))
}

// realZeros takes two polynomials without a common factor.
func realZeros(ctx context.Context, f, g *poly.Poly) (points []point) {
	for _, p := range halt.Must(solve.Real(ctx, halt.Must(groebner.NewIdeal(f.Ring(), f, g)))) {
		points = append(points, point(p))
	}
	return points
}

// minimalPolynomial is that of a, in the first variable of r.
func minimalPolynomial(ctx context.Context, a *algebraic.Number, r *poly.Ring) *poly.Poly {
	b := r.NewBuilder(0)
	for i, c := range halt.Must(a.MinimalPolynomial(ctx)) {
		b.Add(r.Field().BigInt(c), poly.Monomial{uint32(i), 0})
	}
	return halt.Must(b.Poly(ctx))
}
