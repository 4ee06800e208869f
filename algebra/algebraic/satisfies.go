package algebraic

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	batchPart           = 8  // of the primes so far are taken at once, so that few are wasted
	parallelProofDegree = 16 // from which a prime repays a goroutine
)

// Satisfies decides whether the polynomials, over QQ and with one variable for each
// coordinate, vanish at all points. It isolates no root.
//
// A value that is not 0 but vanishes modulo some primes has at least the height of
// their product, so enough primes are a proof.
func (p *Parametrization) Satisfies(ctx context.Context, fs ...*poly.Poly) (bool, error) {
	return guarded(func() bool {
		z := univariate.OverIntegers(ctx)
		var source *lifting.Primes
		var primes []modular.Modulus // shared by the fields
		for i, k := range p.fields {
			if source == nil {
				source = z.Primes(k.f)
			}
			bits := make([]float64, len(fs))
			for j, f := range fs {
				checkRing(ctx, f, len(p.coordinates[i]))
				bits[j] = valueHeight(ctx, f, p.coordinates[i])
			}
			for n, agreed, most := 0, 0.0, slices.Max(append(bits, 0)); agreed <= most; {
				batch := make([]struct{ vanish, usable bool }, 1+n/batchPart)
				for len(primes) < n+len(batch) {
					primes = append(primes, source.Wide())
				}
				work.Progress(ctx, "proving the solutions: %.0f%%", 100*agreed/max(most, 1))
				halt.On(effort.For(ctx, len(batch), len(k.f) >= parallelProofDegree, func(ctx context.Context, _, b int) (err error) {
					defer halt.Catch(&err)
					batch[b].vanish, batch[b].usable = k.vanishModulo(ctx, primes[n+b], p.coordinates[i], fs, func(j int) bool { return agreed <= bits[j] })
					return nil
				}))
				for _, at := range batch {
					if at.usable && !at.vanish {
						return false
					} else if at.usable {
						agreed += math.Log2(float64(primes[n].P))
					}
					n++
				}
			}
		}
		return true
	})
}

// valueHeight bounds the height of a multiple of f, with coprime integer coefficients,
// at a point whose coordinates share the polynomial of their denominators.
func valueHeight(ctx context.Context, f *poly.Poly, point []*element) float64 {
	var coefficients []field.Element
	for c := range f.Terms() {
		coefficients = append(coefficients, c)
	}
	var norm, scales, roots float64
	for _, e := range point {
		norm, scales = max(norm, logNorm(e.num), logNorm(e.den)), scales+bignum.Log2(e.scale)
		roots = max(roots, float64(max(len(e.num), len(e.den))-1)*e.field.height())
	}
	return float64(max(f.Degree(), 0))*(norm+scales+roots) + logNorm(univariate.OverIntegers(ctx).FromRationals(coefficients)) + 1
}

// vanishModulo evaluates the wanted fs. A prime is not usable if it divides a
// denominator, or a coefficient.
func (k *numberField) vanishModulo(ctx context.Context, m modular.Modulus, point []*element, fs []*poly.Poly, wanted func(int) bool) (vanish, usable bool) {
	z, r := univariate.OverIntegers(ctx), univariate.Modulo(ctx, m)
	f := z.Image(k.f, m)
	if len(f) < len(k.f) {
		return false, false
	}
	divisor, images := r.Divisor(f), make([][]uint64, len(point))
	var inverse []uint64
	for v, e := range point {
		if v == 0 {
			inverse, _ = r.Inverse(z.Image(e.den, m), f)
		}
		scale := m.Int(e.scale)
		if inverse == nil || scale == 0 {
			return false, false
		}
		images[v] = divisor.Mul(r.Scale(z.Image(e.num, m), m.Inv(scale)), inverse)
	}
	vanish, usable = true, true
	constant := func(q *big.Rat) []uint64 {
		residue, ok := m.Rat(q)
		usable = usable && ok && (residue != 0 || q.Sign() == 0)
		return r.Trim([]uint64{residue})
	}
	for j, g := range fs {
		if wanted(j) && len(evaluate(g, images, constant, r.Add, divisor.Mul, func(x []uint64, n int64) []uint64 { return divisor.Pow(x, uint64(n)) })) > 0 {
			vanish = false
		}
	}
	return vanish, usable
}
