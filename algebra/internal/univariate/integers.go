package univariate

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Integers is the polynomials over Z, for the span of one computation. They also
// stand for those over QQ, up to a constant. No coefficient is nil or ever changed.
type Integers struct{ ctx context.Context }

// OverIntegers returns the polynomials over Z.
func OverIntegers(ctx context.Context) Integers { return Integers{ctx} }

var zero, one = big.NewInt(0), big.NewInt(1)

func fresh(n int) []*big.Int {
	f, room := make([]*big.Int, n), make([]big.Int, n)
	for i := range f {
		f[i] = &room[i]
	}
	return f
}

// Trim drops the zeros at the end of f.
func (Integers) Trim(f []*big.Int) []*big.Int {
	for len(f) > 0 && f[len(f)-1].Sign() == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// Height is the bit length of the largest coefficient.
func Height(f []*big.Int) (height int) {
	for _, c := range f {
		height = max(height, c.BitLen())
	}
	return height
}

func (z Integers) termwise(f, g []*big.Int, op func(to, a, b *big.Int) *big.Int) []*big.Int {
	h := fresh(max(len(f), len(g)))
	for i := range h {
		a, b := zero, zero
		if i < len(f) {
			a = f[i]
		}
		if i < len(g) {
			b = g[i]
		}
		h[i] = op(h[i], a, b)
		halt.Poll(z.ctx)
	}
	return z.Trim(h)
}

// Add returns f + g.
func (z Integers) Add(f, g []*big.Int) []*big.Int { return z.termwise(f, g, (*big.Int).Add) }

// Sub returns f - g.
func (z Integers) Sub(f, g []*big.Int) []*big.Int { return z.termwise(f, g, (*big.Int).Sub) }

// Scale returns c·f.
func (z Integers) Scale(f []*big.Int, c *big.Int) []*big.Int {
	return z.termwise(f, nil, func(_, a, _ *big.Int) *big.Int { return halt.Must(bignum.Mul(z.ctx, a, c)) })
}

// Derivative returns f'.
func (Integers) Derivative(f []*big.Int) []*big.Int {
	d := fresh(max(len(f)-1, 0))
	for i, c := range d {
		c.Mul(f[i+1], big.NewInt(int64(i+1)))
	}
	return d
}

// Primitive divides f by its content, and makes its leading coefficient positive.
func (z Integers) Primitive(f []*big.Int) []*big.Int {
	content := zero
	for _, c := range slices.Backward(f) {
		if content = halt.Must(bignum.GCD(z.ctx, content, c)); content.Cmp(one) == 0 {
			break
		}
	}
	if len(f) > 0 && f[len(f)-1].Sign() < 0 {
		content = new(big.Int).Neg(content)
	}
	if content.Cmp(one) == 0 {
		return f
	}
	return z.termwise(f, nil, func(_, a, _ *big.Int) *big.Int {
		q, _ := z.divMod(a, content)
		return q
	})
}

func (z Integers) divMod(a, b *big.Int) (q, r *big.Int) {
	q, r, err := bignum.DivMod(z.ctx, a, b)
	halt.On(err)
	return q, r
}

// FromRationals returns the primitive polynomial that is a multiple of f over QQ.
func (z Integers) FromRationals(f []field.Element) []*big.Int {
	denominator, g := one, make([]*big.Int, len(f))
	for _, c := range f {
		if !c.IsInt() {
			denominator = halt.Must(bignum.LCM(z.ctx, denominator, c.Denom()))
		}
	}
	for i, c := range f {
		if g[i] = c.Num(); denominator != one {
			q, _ := z.divMod(denominator, c.Denom())
			g[i] = halt.Must(bignum.Mul(z.ctx, g[i], q))
		}
	}
	return z.Primitive(z.Trim(g))
}

// Image returns f modulo a prime.
func (z Integers) Image(f []*big.Int, m modular.Modulus) []uint64 {
	image := make([]uint64, len(f))
	for i, c := range f {
		if image[i] = m.Int(c); i%pollEvery == 0 {
			halt.Poll(z.ctx)
		}
	}
	return Modulo(z.ctx, m).Trim(image)
}

// packedIntegersFrom is the length from which one long product beats many short ones.
const packedIntegersFrom = 8

// Mul returns f·g.
func (z Integers) Mul(f, g []*big.Int) []*big.Int {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	product := fresh(len(f) + len(g) - 1)
	if min(len(f), len(g)) < packedIntegersFrom {
		var room big.Int
		short := max(Height(f), Height(g)) < 1<<16 // such a product ends too soon to need a poll
		for i, a := range f {
			for j, b := range g {
				if short {
					product[i+j].Add(product[i+j], room.Mul(a, b))
				} else {
					product[i+j].Add(product[i+j], halt.Must(bignum.Mul(z.ctx, a, b)))
				}
				if (i+j)%packedIntegersFrom == 0 {
					halt.Poll(z.ctx)
				}
			}
		}
		return product
	}
	sums := halt.Must(bignum.Convolve(z.ctx, f, g, bignum.SlotWords(Height(f)+Height(g), min(len(f), len(g)))))
	for i := range product {
		product[i] = &sums[i]
	}
	return product
}

// longDivision divides f by g. The function digit turns the leading coefficient of
// what is left into a coefficient of the quotient, or gives up by nil.
func (z Integers) longDivision(f, g []*big.Int, digit func(*big.Int) *big.Int) (quotient, remainder []*big.Int, ok bool) {
	n := len(g) - 1
	if len(f) <= n {
		return nil, f, true
	}
	quotient, remainder = make([]*big.Int, len(f)-n), z.Add(f, nil)
	var term big.Int
	for i := len(quotient) - 1; i >= 0; i-- {
		c := digit(remainder[i+n])
		if quotient[i] = c; c == nil {
			return nil, nil, false
		}
		for j := 0; j < n && c.Sign() != 0; j++ {
			if c.BitLen() < quickBits {
				remainder[i+j].Sub(remainder[i+j], term.Mul(c, g[j]))
			} else {
				remainder[i+j].Sub(remainder[i+j], halt.Must(bignum.Mul(z.ctx, c, g[j])))
			}
		}
		halt.Poll(z.ctx)
	}
	return z.Trim(quotient), z.Trim(remainder[:n]), true
}

// quickBits is the size below which a product needs no poll of its own.
const quickBits = 1 << 12

// Divide returns f/g, and false if g ≠ 0 does not divide f over Z.
func (z Integers) Divide(f, g []*big.Int) ([]*big.Int, bool) {
	bound := factorBits(f)
	quotient, remainder, ok := z.longDivision(f, g, func(c *big.Int) *big.Int {
		if q, r := z.divMod(c, g[len(g)-1]); r.Sign() == 0 && q.BitLen() <= bound {
			return q
		}
		return nil
	})
	return quotient, ok && len(remainder) == 0
}

// normBits bounds the logarithm of the Euclidean norm.
func normBits(f []*big.Int) int { return Height(f) + (bits.Len(uint(len(f)))+1)/2 }

// factorBits is Mignotte's bound on the height of a factor of f, even when that
// is scaled to the leading coefficient of f.
func factorBits(f []*big.Int) int { return normBits(f) + len(f) }
