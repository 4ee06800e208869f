package algebraic

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An image is an element modulo a prime at which its field has no repeated root.
type image struct {
	modular.Modulus
	ring    univariate.Ring[uint64]
	divisor *univariate.Divisor[uint64]
	f, x    []uint64
}

// images returns a function that gives e modulo a new prime each time.
func (e *element) images(ctx context.Context) func() image {
	z := univariate.OverIntegers(ctx)
	primes := z.Primes(e.field.f, e.num)
	return func() image {
		for {
			m := primes.Wide()
			r, f := univariate.Modulo(ctx, m), z.Image(e.field.f, m)
			if len(f) < len(e.field.f) || !r.IsSeparable(f) {
				continue
			}
			if inverse, ok := r.Inverse(r.Scale(z.Image(e.den, m), m.Int(e.scale)), f); ok {
				divisor := r.Divisor(f)
				return image{m, r, divisor, f, divisor.Mul(z.Image(e.num, m), inverse)}
			}
		}
	}
}

// lift finds a vector over QQ from its values at the images of e, until accept takes
// it. At an unlucky prime the vector is too short.
func (e *element) lift(ctx context.Context, vector func(image) []uint64, accept func(v []field.Element, next func() image) bool) {
	var vectors lifting.Vectors[uint64]
	next, length := e.images(ctx), 0
	for attempt := 1; ; {
		x := next()
		v := vector(x)
		if len(v) > length {
			vectors, length, attempt = lifting.Vectors[uint64]{}, len(v), 1
		}
		if len(v) < length {
			continue
		}
		if vectors.Add(x.Modulus, [][]uint64{v}); vectors.Primes() < attempt {
			continue
		}
		attempt += 1 + attempt/2
		lifted, done, err := vectors.Rationals(ctx)
		if !errors.Is(err, lifting.ErrFirstImage) {
			halt.On(err)
		}
		if done && accept(lifted[0], next) {
			return
		}
		if done || err != nil {
			vectors = lifting.Vectors[uint64]{}
		}
	}
}

// overDerivative returns e with the denominator f', over which an element of any
// field has a short numerator.
func (e *element) overDerivative(ctx context.Context) (result *element) {
	z, k := univariate.OverIntegers(ctx), e.field
	den := z.Derivative(k.f)
	e.lift(ctx, func(x image) []uint64 {
		v := make([]uint64, k.degree())
		copy(v, x.divisor.Mul(x.x, x.ring.Derivative(x.f)))
		return v
	}, func(v []field.Element, _ func() image) bool {
		all := z.FromRationals(append(v, field.One()))
		result = k.quotient(ctx, z.Trim(all[:len(v)]), all[len(v)], den)
		return k.divides(ctx, z.Sub(z.Mul(result.num, e.below(ctx)), z.Mul(e.num, result.below(ctx))))
	})
	return result
}

// lowRoots returns the roots of the minimal polynomial of e if its degree is 1 or
// 2, and else nil, which one prime is enough to prove.
func (e *element) lowRoots(ctx context.Context) []*Number {
	return cached(ctx, &e.low, func(ctx context.Context) (roots []*Number) {
		q := fractions{ctx}
		if len(e.num) == 0 {
			return []*Number{zero}
		}
		if e.isConstant() {
			return []*Number{fromRat(q.of(e.num[0], e.scale))}
		}
		const tooHigh = 4
		e.lift(ctx, func(x image) []uint64 {
			if len(x.x) <= 1 {
				return []uint64{x.Neg(x.ring.Evaluate(x.x, 0)), 1}
			}
			times, rest := x.ring.DivMod(x.divisor.Mul(x.x, x.x), x.x)
			if len(times) > 1 || len(rest) > 1 {
				return make([]uint64, tooHigh)
			}
			return []uint64{x.Neg(x.ring.Evaluate(rest, 0)), x.Neg(x.ring.Evaluate(times, 0)), 1}
		}, func(v []field.Element, _ func() image) bool {
			if len(v) == tooHigh {
				return true
			}
			p := univariate.OverIntegers(ctx).FromRationals(v)
			if e.isRootOf(ctx, p) {
				roots = q.rootsOf(p)
			}
			return roots != nil
		})
		return roots
	})
}

// minimalPolynomial is the recurrence of the traces of the powers of x, which come
// by baby steps and giant steps (Shoup).
func (x image) minimalPolynomial() []uint64 {
	r, d := x.ring, len(x.f)-1
	sums, babies := r.PowerSums(x.f, 2*d), [][]uint64{r.One()}
	stride := x.x
	for len(babies)*len(babies) < 2*d {
		babies, stride = append(babies, stride), x.divisor.Mul(stride, x.x)
	}
	var traces []uint64
	form := make([]uint64, d)
	for giant := r.One(); len(traces) < 2*d; giant = x.divisor.Mul(giant, stride) {
		for i := range form {
			form[i] = r.K.Dot(giant, sums[i:])
		}
		for _, baby := range babies {
			traces = append(traces, r.K.Dot(baby, form))
		}
	}
	return r.Recurrence(traces)
}

// cheapProof bounds the bits of the primes times the squared degree of the field,
// in a proof that nobody demanded. It is about half a second.
const cheapProof = 2e8

// minimalField returns the field of the minimal polynomial p of e.
//
// If p(e) is not 0 but vanishes modulo some primes, its height is at least that of
// their product. So enough primes prove it; and no image has too high a degree.
func (e *element) minimalField(ctx context.Context) *numberField {
	return cached(ctx, &e.minimal, func(ctx context.Context) *numberField {
		var p []*big.Int
		z, d := univariate.OverIntegers(ctx), float64(e.field.degree())
		e.lift(ctx, image.minimalPolynomial, func(v []field.Element, next func() image) bool {
			p = z.FromRationals(v)
			bits := float64(len(p)-1)*e.height() + logNorm(p) + 1
			level := work.ProofOf(ctx)
			proves := level == work.AlwaysProve || level == work.ProveIfSmall && bits*d*d <= cheapProof
			for agreed := 0.0; agreed == 0 || proves && agreed < bits; {
				work.Progress(ctx, "proving a minimal polynomial: %.0f%%", 100*agreed/bits)
				x := next()
				switch here, want := x.minimalPolynomial(), z.Image(p, x.Modulus); {
				case len(here) < len(p) || len(want) < len(p):
				case slices.Equal(here, x.ring.Monic(want)):
					agreed += math.Log2(float64(x.P))
				default:
					return false
				}
			}
			if !proves {
				work.Caveat(ctx, work.Unproved)
			}
			return true
		})
		return newField(p)
	})
}
