package lifting

import (
	"cmp"
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// inPlaceWords bounds the fractions that are cancelled in place. Only package bignum can be interrupted.
const inPlaceWords = 1024

// A canceller puts the fractions of one vector in lowest terms.
type canceller struct {
	// The denominators that came out, by a hash. Few are distinct, and they would take up half of the memory.
	seen map[big.Word]*big.Int
	lcm  *big.Int // of those

	// The numerators lie side by side, which spares the collector a visit to each.
	slab []big.Word
	left int // a bound on the words that are still to come

	common, numerator, denominator, rest big.Int
}

// finish cancels the fractions, and leaves the least common denominator.
func (p *part[C]) finish(ctx context.Context) (err error) {
	c := &canceller{seen: map[big.Word]*big.Int{}, lcm: big.NewInt(1)}
	for _, f := range p.found {
		c.left += len(f.numerator.Bits())
	}
	entries := make([]field.Element, p.length)
	for j := range entries {
		if entries[j], err = c.cancel(ctx, p.found[p.length-1-j]); err != nil {
			return err
		}
	}
	p.images, p.found, p.denominator, p.entries = nil, nil, c.lcm, entries
	return nil
}

func (c *canceller) cancel(ctx context.Context, f quotient) (field.Element, error) {
	num, den := f.numerator, f.denominator
	if max(len(num.Bits()), len(den.Bits())) > inPlaceWords {
		q, err := bignum.Fraction(ctx, num, den)
		if err != nil {
			return field.Element{}, err
		}
		num, den = q.Num(), q.Denom()
	} else if !bignum.IsOne(bignum.SetGCD(&c.common, num, den)) {
		num, _ = c.numerator.QuoRem(num, &c.common, &c.rest)
		den, _ = c.denominator.QuoRem(den, &c.common, &c.rest)
	}
	shared, err := c.share(ctx, den)
	var q big.Rat
	q.SetInt64(0) // from here on the denominator is a reference
	if q.Num().SetBits(c.keep(num.Bits())); num.Sign() < 0 {
		q.Num().Neg(q.Num())
	}
	q.Denom().SetBits(shared.Bits())
	return field.Adopt(&q), cmp.Or(err, ctx.Err())
}

// slabWords bounds the room that one surviving fraction holds on to.
const slabWords = 512

// keep returns a copy of some words.
func (c *canceller) keep(words []big.Word) []big.Word {
	if len(words) > len(c.slab) {
		c.slab = make([]big.Word, max(len(words), min(c.left, slabWords)))
	}
	n := copy(c.slab, words)
	words, c.slab, c.left = c.slab[:n:n], c.slab[n:], c.left-n
	return words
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
