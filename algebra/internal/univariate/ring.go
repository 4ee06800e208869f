package univariate

import (
	"context"
	"math"
	"slices"
	"unsafe"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Ring is the polynomials over K, for the span of one computation.
type Ring[E any] struct {
	K          Field[E]
	ctx        context.Context
	packer     packer[E]
	packedFrom int
}

// A packer is a field with a product that is faster for long polynomials.
type packer[E any] interface {
	packedFrom() int
	packedProduct(ctx context.Context, product, f, g []E)
}

// Over returns the polynomials over k.
func Over[E any](ctx context.Context, k Field[E]) Ring[E] {
	r := Ring[E]{K: k, ctx: ctx, packedFrom: math.MaxInt / 8}
	if p, ok := k.(packer[E]); ok {
		r.packer, r.packedFrom = p, p.packedFrom()
	}
	return r
}

// reserveFrom is the length from which an allocation is worth a check.
const reserveFrom = 1 << 16

// Zeros returns n zero coefficients, within the memory limit.
func Zeros[E any](ctx context.Context, n int64) []E {
	if n < reserveFrom {
		return make([]E, n)
	}
	var e E
	halt.On(work.ReserveList(ctx, "a dense polynomial of this degree", float64(n), 4*float64(unsafe.Sizeof(e))))
	return halt.Must(work.Make[E](ctx, int(n)))
}

// Trim drops the zeros at the end of f.
func (r Ring[E]) Trim(f []E) []E {
	for len(f) > 0 && r.K.IsZero(f[len(f)-1]) {
		f = f[:len(f)-1]
	}
	return f
}

// One returns 1.
func (r Ring[E]) One() []E { return []E{r.K.Int(1)} }

// AddMultiple returns f + c·g.
func (r Ring[E]) AddMultiple(f []E, c E, g []E) []E {
	sum := make([]E, max(len(f), len(g)))
	copy(sum, f)
	r.K.AddMultiple(sum, c, g)
	return r.Trim(sum)
}

// Add returns f + g.
func (r Ring[E]) Add(f, g []E) []E { return r.AddMultiple(f, r.K.Int(1), g) }

// Sub returns f - g.
func (r Ring[E]) Sub(f, g []E) []E { return r.AddMultiple(f, r.K.Int(-1), g) }

// Scale returns c·f.
func (r Ring[E]) Scale(f []E, c E) []E { return r.AddMultiple(nil, c, f) }

// Monic divides f by its leading coefficient.
func (r Ring[E]) Monic(f []E) []E {
	if len(f) == 0 {
		return nil
	}
	return r.Scale(f, r.K.Inv(f[len(f)-1]))
}

// Derivative returns f'.
func (r Ring[E]) Derivative(f []E) []E {
	d := make([]E, max(len(f)-1, 0))
	for i := range d {
		d[i] = r.K.Mul(f[i+1], r.K.Int(int64(i+1)))
	}
	return r.Trim(d)
}

// Evaluate returns f(a).
func (r Ring[E]) Evaluate(f []E, a E) (value E) {
	for _, c := range slices.Backward(f) {
		value = r.K.Add(r.K.Mul(value, a), c)
	}
	return value
}

// Powers returns 1, a, …, a^(n-1).
func (r Ring[E]) Powers(a E, n int) []E {
	powers, power := Zeros[E](r.ctx, int64(n)), r.K.Int(1)
	for i := range powers {
		powers[i], power = power, r.K.Mul(power, a)
	}
	return powers
}

func reversed[E any](f []E) []E {
	g := slices.Clone(f)
	slices.Reverse(g)
	return g
}

// pollEvery is the number of scalar products between two polls.
const pollEvery = 64

// Mul returns f·g.
func (r Ring[E]) Mul(f, g []E) []E { return r.MulLow(f, g, len(f)+len(g)) }

// MulLow returns f·g modulo x^n. The operands may end in zeros.
func (r Ring[E]) MulLow(f, g []E, n int) []E {
	f, g = f[:min(n, len(f))], g[:min(n, len(g))]
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	product := Zeros[E](r.ctx, int64(min(n, len(f)+len(g)-1)))
	if min(len(f), len(g)) >= r.packedFrom {
		r.packer.packedProduct(r.ctx, product, f, g)
		return r.Trim(product)
	}
	g = reversed(g)
	for i := range product {
		if i%pollEvery == 0 {
			halt.Poll(r.ctx)
		}
		low := max(0, i-len(g)+1)
		product[i] = r.K.Dot(f[low:min(i+1, len(f))], g[len(g)-1-i+low:])
	}
	return r.Trim(product)
}

// Product multiplies the fs.
func (r Ring[E]) Product(fs [][]E) []E {
	switch len(fs) {
	case 0:
		return r.One()
	case 1:
		return fs[0]
	}
	return r.Mul(r.Product(fs[:len(fs)/2]), r.Product(fs[len(fs)/2:]))
}

// A Divisor is a non-zero polynomial prepared for many divisions. It is for one goroutine.
type Divisor[E any] struct {
	r           Ring[E]
	g, reversal []E
	unit        E   // the inverse of the leading coefficient
	series      []E // 1/reversal, modulo x^precision
	precision   int
}

// Divisor prepares g.
func (r Ring[E]) Divisor(g []E) *Divisor[E] {
	unit := r.K.Inv(g[len(g)-1])
	return &Divisor[E]{r, g, reversed(g), unit, []E{unit}, 1}
}

// DivMod returns the quotient and the remainder of f.
func (d *Divisor[E]) DivMod(f []E) (quotient, remainder []E) {
	r, k, n := d.r, d.r.K, len(d.g)-1
	if len(f) <= n {
		return nil, f
	}
	quotient = make([]E, len(f)-n)
	if min(n, len(quotient)) >= 3*r.packedFrom {
		for d.precision < len(quotient) { // Newton's iteration
			d.precision = min(2*d.precision, len(quotient))
			defect := r.Sub([]E{k.Int(2)}, r.MulLow(d.reversal, d.series, d.precision))
			d.series = r.MulLow(d.series, defect, d.precision)
		}
		copy(quotient, r.MulLow(reversed(f[n:]), d.series, len(quotient)))
		slices.Reverse(quotient)
	} else {
		for i := len(quotient) - 1; i >= 0; i-- {
			if i%pollEvery == 0 {
				halt.Poll(r.ctx)
			}
			known := quotient[i+1 : min(len(quotient), i+1+n)]
			quotient[i] = k.Mul(k.Sub(f[i+n], k.Dot(known, d.reversal[1:])), d.unit)
		}
	}
	if len(quotient) > 2 {
		return quotient, r.Sub(f[:n], r.MulLow(quotient, d.g, n))
	}
	remainder = slices.Clone(f[:n]) // the usual step of Euclid's algorithm
	for i, c := range quotient[:min(n, len(quotient))] {
		var zero E
		k.AddMultiple(remainder[i:], k.Sub(zero, c), d.g[:n-i])
	}
	return quotient, r.Trim(remainder)
}

// Rem returns the remainder of f.
func (d *Divisor[E]) Rem(f []E) []E {
	_, remainder := d.DivMod(f)
	return remainder
}

// Mul returns the remainder of f·g.
func (d *Divisor[E]) Mul(f, g []E) []E { return d.Rem(d.r.Mul(f, g)) }

// Pow returns the remainder of f^n.
func (d *Divisor[E]) Pow(f []E, n uint64) []E {
	if n <= 1 {
		return d.Rem([][]E{d.r.One(), f}[n])
	}
	half := d.Pow(f, n/2)
	if n%2 == 0 {
		return d.Mul(half, half)
	}
	return d.Mul(d.Mul(half, half), f)
}

// DivMod divides f by g, which is not 0.
func (r Ring[E]) DivMod(f, g []E) (quotient, remainder []E) { return r.Divisor(g).DivMod(f) }

// Rem returns the remainder of f by g.
func (r Ring[E]) Rem(f, g []E) []E { return r.Divisor(g).Rem(f) }

// Quo returns the quotient of f by g.
func (r Ring[E]) Quo(f, g []E) []E {
	quotient, _ := r.DivMod(f, g)
	return quotient
}
