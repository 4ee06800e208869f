package f4

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// A calculator does integer arithmetic that is paid for in advance and can be
// interrupted. After its first error it does nothing.
type calculator struct {
	ctx   context.Context
	spend effort.Meter
	owed  int64
	err   error
}

// longProduct is the number of word products from which math/big is too slow to wait for.
const longProduct = 1 << 24

// pay settles what is owed, and returns the first error.
func (c *calculator) pay() error {
	if c.err == nil {
		c.err, c.owed = c.spend(c.owed), 0
	}
	return c.err
}

// quick charges for some products of a and b, and reports whether to go on with math/big.
func (c *calculator) quick(a, b *big.Int, products int64) bool {
	size := int64(len(a.Bits())+1) * int64(len(b.Bits())+1)
	if c.owed += products * (callEffort + size); c.owed > payFrom {
		_ = c.pay() // the error is kept
	}
	return c.err == nil && size < longProduct
}

// keep stores the result of a long operation.
func (c *calculator) keep(z, result *big.Int, err error) {
	if c.err = err; err == nil {
		z.Set(result)
	}
}

func (c *calculator) mul(z, a, b *big.Int) *big.Int {
	if c.quick(a, b, 1) {
		z.Mul(a, b)
	} else if c.err == nil {
		product, err := bignum.Mul(c.ctx, a, b)
		c.keep(z, product, err)
	}
	return z
}

// quoRem divides a by b > 0, rounding either way.
func (c *calculator) quoRem(q, r, a, b *big.Int) {
	if c.quick(a, b, 1) {
		q.QuoRem(a, b, r)
	} else if c.err == nil {
		quotient, rest, err := bignum.DivMod(c.ctx, a, b)
		c.keep(q, quotient, err)
		c.keep(r, rest, err)
	}
}

func (c *calculator) gcd(z, a, b *big.Int) {
	switch quick := c.quick(a, b, productsInOneGCD); {
	case c.err != nil:
	case quick:
		bignum.SetGCD(z, a, b)
	default:
		common, err := bignum.GCD(c.ctx, a, b)
		c.keep(z, common, err)
	}
}
