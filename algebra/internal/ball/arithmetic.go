package ball

import (
	"context"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Arithmetic rounds its results to a precision.
type Arithmetic struct {
	ctx  context.Context
	bits int
}

// With returns the arithmetic that keeps about the given number of bits.
func With(ctx context.Context, bits int) Arithmetic {
	if bits > longBits {
		halt.On(bignum.CheckBits(ctx, 4*float64(bits)))
	}
	halt.Poll(ctx)
	return Arithmetic{ctx, bits}
}

const (
	// radiusBits of a radius are kept: the bits of the centre beneath them say nothing.
	radiusBits = 30
	// longBits is the size from which a product needs polls of its own.
	longBits = 1 << 17
)

// Round returns a ball that holds b, within the precision.
func (k Arithmetic) Round(b Ball) Ball {
	if excess := max(b.centreBits()-k.bits, b.Rad.BitLen()-radiusBits); excess > 0 {
		return b.InUnits(b.Exp + excess)
	}
	return b
}

// mul sets z to x·y, and returns it.
func (k Arithmetic) mul(z, x, y *big.Int) *big.Int {
	if k.bits < longBits {
		return z.Mul(x, y)
	}
	return z.Set(halt.Must(bignum.Mul(k.ctx, x, y)))
}

func (k Arithmetic) product(x, y *big.Int) *big.Int { return k.mul(new(big.Int), x, y) }

// quotient is the floor of x·2^n/y.
func (k Arithmetic) quotient(x *big.Int, n int, y *big.Int) *big.Int {
	q, _, err := bignum.DivMod(k.ctx, Shift(new(big.Int), x, n), y)
	halt.On(err)
	return q
}

// Fraction returns a ball that holds q.
func (k Arithmetic) Fraction(q *big.Rat) Ball {
	if q.IsInt() {
		return k.Round(Point(q.Num(), 0))
	}
	n := k.bits + q.Denom().BitLen() - q.Num().BitLen()
	return Ball{k.quotient(q.Num(), n, q.Denom()), zero, one, -n}
}

// Add returns a + b.
func (k Arithmetic) Add(a, b Ball) Ball { return k.Round(Sum(a, b)) }

// Mul returns a·b.
func (k Arithmetic) Mul(a, b Ball) Ball {
	a, b = k.Round(a), k.Round(b)
	re, im, rad := k.product(a.Re, b.Re), k.product(a.Re, b.Im), a.upper()
	re.Sub(re, k.product(a.Im, b.Im))
	im.Add(im, k.product(a.Im, b.Re))
	rad = k.product(rad.Add(rad, a.Rad), b.Rad)
	return k.Round(Ball{re, im, rad.Add(rad, k.product(b.upper(), a.Rad)), a.Exp + b.Exp})
}

// Pow returns b^n, for n ≥ 1.
func (k Arithmetic) Pow(b Ball, n uint64) Ball {
	if n == 1 {
		return b
	}
	half := k.Pow(b, n/2)
	if n%2 == 0 {
		return k.Mul(half, half)
	}
	return k.Mul(k.Mul(half, half), b)
}

// Inv returns 1/b, and false if b holds 0 or comes near it.
func (k Arithmetic) Inv(b Ball) (Ball, bool) {
	if b = k.Round(b); !b.ExcludesZero() || b.Accuracy() < 1 {
		return b, false
	}
	norm := k.product(b.Re, b.Re)
	norm.Add(norm, k.product(b.Im, b.Im))
	n := k.bits + b.centreBits()
	// With r ≤ |c|/2, 1/z is within r/(|c|·(|c| - r)) ≤ 2r/|c|² of 1/c.
	rad := k.quotient(b.Rad, n+1, norm)
	inverse := Ball{k.quotient(b.Re, n, norm), k.quotient(b.Im, n, norm), rad.Add(rad, big.NewInt(3)), -n - b.Exp}
	return k.Round(inverse.Conjugate()), true
}

// Root returns a ball that holds the positive n-th roots of the real points of b,
// whose accuracy is at least 1 and whose sign is positive.
func (k Arithmetic) Root(b Ball, n int) Ball {
	b = k.Round(b.Real())
	exp := (b.Magnitude()-2)/n - k.bits
	root := k.floorRoot(Shift(new(big.Int), b.Re, b.Exp-n*exp), n)
	// A root changes by a smaller share than its radicand does.
	rad := k.quotient(k.product(new(big.Int).Add(root, one), b.Rad), 0, b.Re)
	return k.Round(Ball{root, zero, rad.Add(rad, big.NewInt(2)), exp})
}

// floorRoot is the floor of the n-th root of x > 0, by Newton's iteration from above.
func (k Arithmetic) floorRoot(x *big.Int, n int) *big.Int {
	const floatBits = 30
	var root *big.Int
	if size := x.BitLen() / n; size <= floatBits {
		root = big.NewInt(int64(math.Exp2(bignum.Log2(x)/float64(n))) + 2)
	} else {
		root = k.floorRoot(Shift(new(big.Int), x, -size/2*n), n)
		root.Lsh(root.Add(root, one), uint(size/2))
	}
	for {
		next := k.quotient(x, 0, halt.Must(bignum.Pow(k.ctx, root, uint64(n-1))))
		next.Add(next, k.product(root, big.NewInt(int64(n-1))))
		if next.Quo(next, big.NewInt(int64(n))).Cmp(root) >= 0 {
			return root
		}
		root = next
	}
}

// Polynomial returns f(z), for the coefficients of f from the constant up to its
// lead. The precision is relative to the largest term, so cancellation costs accuracy.
func (k Arithmetic) Polynomial(f []*big.Int, z Ball) Ball {
	if len(f) == 0 {
		return Point(zero, 0)
	}
	if z = k.Round(z); len(f) == 1 || z.centreBits() == 0 && z.Rad.Sign() == 0 {
		return Point(f[0], 0)
	}
	// The terms are below 2^top, and those that depend on z below 2^varying.
	slope, varying := z.logUpper(), math.Inf(-1)
	for i, c := range f {
		if i > 0 && c.Sign() != 0 {
			varying = max(varying, float64(c.BitLen())+float64(i)*slope)
		}
	}
	top := varying
	if f[0].Sign() != 0 {
		top = max(top, float64(f[0].BitLen()))
	}
	// Horner's rule in fixed point. The unit of step i, times |z|^i, is at most 2 of the last.
	unit := func(i int) int { return int(math.Floor(top-float64(i)*slope)) - k.bits }
	var re, im, a, b, c big.Int
	const pollEvery = 64
	for i := len(f) - 1; i >= 0; i-- {
		n := unit(i+1) + z.Exp - unit(i)
		if k.mul(&a, &re, z.Re); z.Im.Sign() != 0 {
			a.Sub(&a, k.mul(&c, &im, z.Im))
			Shift(&im, b.Add(k.mul(&b, &re, z.Im), k.mul(&c, &im, z.Re)), n)
		}
		if re.Add(Shift(&re, &a, n), Shift(&c, f[i], -unit(i))); i%pollEvery == 0 {
			halt.Poll(k.ctx)
		}
	}
	// Each step is off by less than 3 of its units. Within z, the value moves by at
	// most the radius times Σ i·|fᵢ|·|z|^(i-1).
	terms := int64(len(f))
	rad := new(big.Int).Mul(z.Rad, big.NewInt(terms*terms))
	Shift(rad, rad, z.Exp+int(math.Ceil(varying-slope))-unit(0))
	return k.Round(Ball{&re, &im, rad.Add(rad, big.NewInt(8*terms)), unit(0)})
}
