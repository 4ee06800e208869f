package multimodular

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A reconstruction turns images into polynomials over QQ, as soon as it can.
//
// The coefficients of a basis have much the same denominators. Times a known
// denominator a coefficient is an integer, which needs no Euclidean algorithm
// and only half the primes.
type reconstruction struct {
	ring    *poly.Ring
	primes  []modular.Modulus
	parts   []part
	basis   []*poly.Poly
	pending int      // the first polynomial that is not finished
	terms   int      // in all
	hint    *big.Int // the common denominator of the one before it
}

// A part is one polynomial. Its terms are found from the last, where the
// largest numbers tend to be.
type part struct {
	shape       *poly.Poly
	images      [][]uint32 // by prime
	found       []fraction
	denominator *big.Int // common to those found
	cost        int64
}

type fraction struct{ numerator, denominator *big.Int }

func newReconstruction(ring *poly.Ring, shape []*poly.Poly) *reconstruction {
	r := &reconstruction{ring: ring, basis: make([]*poly.Poly, len(shape)), hint: big.NewInt(1)}
	for _, g := range shape {
		r.parts = append(r.parts, part{shape: g})
		r.terms += g.Len()
	}
	return r
}

func (r *reconstruction) add(m modular.Modulus, image [][]uint32) {
	r.primes = append(r.primes, m)
	for i := range r.parts {
		if r.basis[i] == nil {
			r.parts[i].images = append(r.parts[i].images, image[i])
		}
	}
}

// advance finishes polynomials until one needs more primes.
func (r *reconstruction) advance(ctx context.Context) error {
	tree, err := newRemainderTree(ctx, r.primes)
	if err != nil {
		return err
	}
	spend := effort.Of(ctx)
	for size := 1; r.pending < len(r.parts); size = min(2*size, 4*work.Cores()) {
		first, end := r.pending, min(r.pending+size, len(r.parts))
		large := r.parts[first].shape.Len()*len(r.primes) > 300
		err := effort.For(ctx, end-first, large, func(ctx context.Context, _, i int) (err error) {
			if r.basis[first+i] == nil {
				r.basis[first+i], err = r.parts[first+i].lift(ctx, r.ring, tree, r.hint)
			}
			return err
		})
		for i := first; i < end && err == nil; i++ {
			err, r.parts[i].cost = spend(r.parts[i].cost), 0
		}
		for ; r.pending < end && r.basis[r.pending] != nil; r.pending++ {
			r.hint = r.parts[r.pending].denominator
		}
		if err != nil || r.pending < end {
			return err
		}
	}
	return nil
}

// lift returns the polynomial, or nil if it needs more primes.
func (p *part) lift(ctx context.Context, ring *poly.Ring, tree *remainderTree, hint *big.Int) (*poly.Poly, error) {
	c := tree.combiner()
	starts := []*big.Int{p.denominator}
	if len(p.found) == 0 {
		starts[0] = hint
	}
	if starts[0].BitLen() > 1 {
		starts = append(starts, big.NewInt(1)) // a foreign denominator can hinder too
	}
	for _, start := range starts {
		if err := p.extend(ctx, c, start); err != nil {
			return nil, err
		}
		if len(p.found) == p.shape.Len()-1 {
			return p.finish(ctx, ring)
		}
	}
	return nil, nil
}

// extend finds what further terms it can, starting from a likely denominator.
func (p *part) extend(ctx context.Context, c *combiner, denominator *big.Int) error {
	modulus, k := c.root.product, int64(len(c.primes))
	if err := c.setFactor(ctx, denominator); err != nil {
		return err
	}
	var x big.Int
	for j := p.shape.Len() - 1 - len(p.found); j > 0; j-- {
		c.combine(&x, p.images, j)
		p.cost += k * (100 + k)
		numerator := new(big.Int).Set(&x)
		if x.BitLen()+margin > modulus.BitLen() {
			n, d, err := shortFraction(ctx, &x, modulus)
			if p.cost += k * (300 + 2*k); d == nil || c.primes[0].Int(d) == 0 {
				return err
			}
			numerator, denominator = n, d.Mul(d, denominator)
			if err := c.setFactor(ctx, denominator); err != nil {
				return err
			}
		}
		p.found, p.denominator = append(p.found, fraction{numerator, denominator}), denominator
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// denominators are those of one polynomial, by a digest. Few are
// distinct, and they would take up half of its memory.
type denominators map[big.Word]*big.Int

// share reports whether d has been seen, and if so makes it use the same words.
func (seen denominators) share(d *big.Int) bool {
	var digest big.Word
	for _, w := range d.Bits() {
		digest = 31*digest + w
	}
	if known := seen[digest]; known != nil && known.Cmp(d) == 0 {
		d.SetBits(known.Bits())
		return true
	}
	seen[digest] = d
	return false
}

// finish cancels the fractions, and leaves the least common denominator.
func (p *part) finish(ctx context.Context, ring *poly.Ring) (*poly.Poly, error) {
	b := ring.NewBuilder(p.shape.Len())
	b.Add(field.One(), p.shape.LeadingMonomial())
	common := big.NewInt(1)
	var rest big.Int
	seen := denominators{}
	for j := 1; j < p.shape.Len(); j++ {
		f := p.found[len(p.found)-j]
		q, err := bignum.Fraction(ctx, f.numerator, f.denominator)
		if err != nil {
			return nil, err
		}
		if !seen.share(q.Denom()) && rest.Rem(common, q.Denom()).Sign() != 0 {
			g, err := bignum.GCD(ctx, &rest, q.Denom())
			if err != nil {
				return nil, err
			}
			common.Mul(common, rest.Quo(q.Denom(), g))
		}
		c, _ := field.QQ().Rat(q)
		_, m := p.shape.Term(j)
		b.Add(c, m)
	}
	p.images, p.found, p.denominator = nil, nil, common
	return b.Poly(ctx)
}
