package lifting

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

const (
	// groupSize numerators share one gcd with their denominator: that of their product, which is
	// mostly short, and then stands in for it. With more, it would be short too seldom.
	groupSize = 16
	// Below, a gcd costs little more than the product; above, only package bignum can be interrupted.
	groupFromWords, groupMostWords = 3, 1024
)

// A canceller puts the fractions of one vector in lowest terms.
type canceller struct {
	// The denominators that came out, by a hash. Few are distinct, and they would take up half of the memory.
	seen map[big.Word]*big.Int
	lcm  *big.Int // of those

	bound, common, product, quotient, rest big.Int
}

// finish cancels the fractions, and leaves the least common denominator.
func (p *part[C]) finish(ctx context.Context) error {
	c := &canceller{seen: map[big.Word]*big.Int{}, lcm: big.NewInt(1)}
	entries := make([]field.Element, 0, p.length)
	slices.Reverse(p.found)
	for rest := p.found; len(rest) > 0; {
		n := 1
		for n < min(groupSize, len(rest)) && rest[n].denominator == rest[0].denominator {
			n++
		}
		var err error
		if entries, err = c.cancel(ctx, entries, rest[:n]); err != nil {
			return err
		}
		rest = rest[n:]
	}
	p.images, p.found, p.denominator, p.entries = nil, nil, c.lcm, entries
	return nil
}

// cancel appends fractions that have one denominator, and takes over their numerators.
func (c *canceller) cancel(ctx context.Context, entries []field.Element, group []quotient) ([]field.Element, error) {
	d := group[0].denominator
	long := slices.ContainsFunc(group, func(f quotient) bool { return max(len(f.numerator.Bits()), len(d.Bits())) > groupMostWords })
	if c.bound.Set(d); !long && len(group) > 1 && len(d.Bits()) >= groupFromWords {
		c.rest.SetInt64(1)
		for _, f := range group {
			c.quotient.QuoRem(c.product.Mul(&c.rest, f.numerator), d, &c.rest)
		}
		bignum.SetGCD(&c.bound, &c.rest, d)
	}
	for _, f := range group {
		num, den := f.numerator, d
		if long {
			q, err := bignum.Fraction(ctx, num, d)
			if err != nil {
				return nil, err
			}
			num, den = q.Num(), q.Denom()
		} else if !bignum.IsOne(bignum.SetGCD(&c.common, num, &c.bound)) {
			c.quotient.QuoRem(num, &c.common, &c.rest)
			num.Set(&c.quotient)
			den, _ = c.quotient.QuoRem(d, &c.common, &c.rest)
		}
		shared, err := c.share(ctx, den)
		if err != nil {
			return nil, err
		}
		var q big.Rat
		q.SetInt64(0) // from here on the denominator is a reference
		*q.Num() = *num
		q.Denom().SetBits(shared.Bits())
		entries = append(entries, field.Adopt(&q))
	}
	return entries, ctx.Err()
}

// share returns a copy of d that is never changed, and takes d into the lcm.
func (c *canceller) share(ctx context.Context, d *big.Int) (*big.Int, error) {
	var hash big.Word
	for _, w := range d.Bits() {
		hash = 31*hash + w
	}
	if known := c.seen[hash]; known != nil && known.Cmp(d) == 0 {
		return known, nil
	}
	d = new(big.Int).Set(d)
	c.seen[hash] = d
	if c.rest.Rem(c.lcm, d).Sign() == 0 {
		return d, nil
	}
	g, err := bignum.GCD(ctx, &c.rest, d)
	if err == nil {
		c.lcm.Mul(c.lcm, c.rest.Quo(d, g))
	}
	return d, err
}
