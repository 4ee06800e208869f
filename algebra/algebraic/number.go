// Package algebraic is exact arithmetic with algebraic numbers, real and complex:
// the roots of polynomials over QQ, and all that can be computed from them.
//
// A number is a formula, which balls enclose as tightly as a question needs. What
// balls cannot show, such as equality, is decided exactly. So every digit and every
// comparison is proved.
package algebraic

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrNotReal refuses to order or to round a number that is not real.
var ErrNotReal = errors.New("the number is not real")

// A Number is an immutable algebraic number.
type Number struct {
	form form
	surd // a rational or a quadratic number

	// A member of a number field is an element, at one root of its polynomial. A
	// quadratic number that was found in a larger field remembers that.
	element *element
	place   *place

	// The other forms are operations on numbers of several fields. None has the value 0.
	operands []*Number
	exponent int64 // of a power, or the index of a radical

	real   bool    // if that is known
	height float64 // a bound on the logarithmic Weil height, in bits

	mu        sync.Mutex
	best      ball.Ball
	precision int // that best was computed with
	simplest  work.Cache[*Number]
}

type form int

const (
	rational form = iota
	quadratic
	member // of degree above 2
	sum
	product
	power
	radical // the positive root of a positive number
)

var zero, one, minusOne = Int(0), Int(1), Int(-1)

// Int returns n as a number.
func Int(n int64) *Number { return fromRat(big.NewRat(n, 1)) }

// Rat returns q as a number.
func Rat(q *big.Rat) *Number { return fromRat(new(big.Rat).Set(q)) }

func fromRat(q *big.Rat) *Number {
	return &Number{surd: surd{a: q}, real: true, height: ratHeight(q)}
}

func ratHeight(q *big.Rat) float64 { return max(bignum.Log2(q.Num()), bignum.Log2(q.Denom())) }

// guarded runs a computation that may halt.
func guarded[T any](compute func() T) (value T, err error) {
	defer halt.Catch(&err)
	return compute(), nil
}

// cached fills a cache by a computation that may halt.
func cached[T any](ctx context.Context, cache *work.Cache[T], compute func(context.Context) T) T {
	return halt.Must(cache.Get(ctx, func(ctx context.Context) (T, error) { return compute(ctx), nil }))
}

// Rat returns a as a fraction, if it is known to be one. That is so for every rational
// number, except a result of several fields with more than 150 digits above or below the line.
func (a *Number) Rat() (*big.Rat, bool) {
	if a.form != rational {
		return nil, false
	}
	return new(big.Rat).Set(a.a), true
}

// IsZero reports whether a is 0.
func (a *Number) IsZero() bool { return a.form == rational && a.a.Sign() == 0 }

// Add returns a + b.
func (a *Number) Add(ctx context.Context, b *Number) (*Number, error) {
	return guarded(func() *Number { return add(ctx, a, b) })
}

// Sub returns a - b.
func (a *Number) Sub(ctx context.Context, b *Number) (*Number, error) {
	return guarded(func() *Number { return add(ctx, a, neg(ctx, b)) })
}

// Mul returns a·b.
func (a *Number) Mul(ctx context.Context, b *Number) (*Number, error) {
	return guarded(func() *Number { return mul(ctx, a, b) })
}

// Div returns a/b.
func (a *Number) Div(ctx context.Context, b *Number) (*Number, error) {
	return guarded(func() *Number { return mul(ctx, a, pow(ctx, b, -1)) })
}

// Pow returns a^e. For a fraction e it takes the positive root of a ≥ 0; any other
// a has only the root of [Number.Sqrt].
func (a *Number) Pow(ctx context.Context, e *big.Rat) (*Number, error) {
	if !e.Num().IsInt64() || e.Num().BitLen() > 62 || e.Denom().Cmp(big.NewInt(maxDegree)) > 0 {
		return nil, work.Limit("the exponent of an algebraic number", "2^62 above the line and %d below it", maxDegree)
	}
	return guarded(func() *Number { return pow(ctx, root(ctx, a, e.Denom().Int64()), e.Num().Int64()) })
}

// Sqrt returns the square root with a positive real part, or else a positive imaginary part.
func (a *Number) Sqrt(ctx context.Context) (*Number, error) {
	return guarded(func() *Number { return root(ctx, a, 2) })
}

// Conjugate returns the complex conjugate.
func (a *Number) Conjugate(ctx context.Context) (*Number, error) {
	return guarded(func() *Number { return conjugate(ctx, a, map[*Number]*Number{}) })
}

// RealPart returns x, for a = x + y·√-1.
func (a *Number) RealPart(ctx context.Context) (*Number, error) {
	return guarded(func() *Number { return realPart(ctx, a) })
}

// ImaginaryPart returns y, for a = x + y·√-1.
func (a *Number) ImaginaryPart(ctx context.Context) (*Number, error) {
	return guarded(func() *Number { return imaginaryPart(ctx, a) })
}

// Abs returns the distance from 0.
func (a *Number) Abs(ctx context.Context) (*Number, error) {
	return guarded(func() *Number { return abs(ctx, a) })
}

// IsReal reports whether a is real.
func (a *Number) IsReal(ctx context.Context) (bool, error) {
	return guarded(func() bool { return isReal(ctx, a) })
}

// Equal reports whether a and b are the same number.
func (a *Number) Equal(ctx context.Context, b *Number) (bool, error) {
	return guarded(func() bool { return equal(ctx, a, b) })
}

// Cmp is -1, 0 or 1 as a is less than, equal to or greater than b. Both must be real.
func (a *Number) Cmp(ctx context.Context, b *Number) (int, error) {
	return guarded(func() int { return compare(ctx, mustBeReal(ctx, a), mustBeReal(ctx, b)) })
}

// Floor returns the largest integer that is at most the real number a.
func (a *Number) Floor(ctx context.Context) (*big.Int, error) {
	return guarded(func() *big.Int { return floor(ctx, mustBeReal(ctx, a)) })
}

// Bounds returns fractions low ≤ a ≤ high that differ by at most |a|/2^bits, for a real a.
func (a *Number) Bounds(ctx context.Context, bits int) (low, high *big.Rat, err error) {
	defer halt.Catch(&err)
	if mustBeReal(ctx, a).form == rational {
		return new(big.Rat).Set(a.a), new(big.Rat).Set(a.a), nil
	}
	low, high = a.accurate(ctx, min(max(bits, 0), bignum.MaxBits)+2).Ends()
	return low, high, nil
}

// Complex128 returns a in floating point, off by at most |a|/2^52 if it is within range.
func (a *Number) Complex128(ctx context.Context) (complex128, error) {
	return guarded(func() complex128 {
		b := a.accurate(ctx, firstBits)
		part := func(n *big.Int) float64 {
			x, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(n), b.Exp).Float64()
			return x
		}
		if a.real {
			return complex(part(b.Re), 0)
		}
		return complex(part(b.Re), part(b.Im))
	})
}

// MinimalPolynomial returns the coefficients, constant first, of the irreducible
// polynomial over Z with the root a and a positive lead. In a very large field it
// is checked modulo a fresh prime and not proved, unless the context demands that.
func (a *Number) MinimalPolynomial(ctx context.Context) ([]*big.Int, error) {
	return guarded(func() []*big.Int { return copyOf(minimalPolynomial(ctx, a)) })
}

func copyOf(f []*big.Int) []*big.Int {
	g := slices.Clone(f)
	for i, c := range f {
		g[i] = new(big.Int).Set(c)
	}
	return g
}

func samePolynomial(f, g []*big.Int) bool {
	return slices.EqualFunc(f, g, func(a, b *big.Int) bool { return a == b || a.Cmp(b) == 0 })
}
