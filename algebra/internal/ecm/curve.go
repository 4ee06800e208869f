package ecm

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

// A point of a Montgomery curve is known by x/z alone.
type point struct{ x, z residue }

func (p point) clone() point { return point{slices.Clone(p.x), slices.Clone(p.z)} }

// A curve is b·y² = x³ + a·x² + x modulo n.
type curve struct {
	*ring
	ctx     context.Context
	a24     residue // (a + 2)/4
	s, t, u residue
}

// suyama returns a curve whose order is divisible by 12, and a point on it. It
// returns nil if a denominator is no unit.
func suyama(ctx context.Context, n *big.Int, sigma int64) (*curve, point) {
	product := func(xs ...*big.Int) *big.Int {
		p := big.NewInt(1)
		for _, x := range xs {
			p.Mul(p, x)
		}
		return p
	}
	u, v, w, d := big.NewInt(sigma*sigma-5), big.NewInt(4*sigma), big.NewInt(3*sigma*sigma-15+4*sigma), big.NewInt(4*sigma-sigma*sigma+5)
	inverse := new(big.Int).ModInverse(product(big.NewInt(16), u, u, u, v), n)
	if inverse == nil {
		return nil, point{}
	}
	r := newRing(n)
	return &curve{r, ctx, r.of(product(d, d, d, w, inverse)), r.zero(), r.zero(), r.zero()}, point{r.of(product(u, u, u)), r.of(product(v, v, v))}
}

func (c *curve) double(to, p point) {
	c.add(c.s, p.x, p.z)
	c.mul(c.s, c.s, c.s)
	c.sub(c.t, p.x, p.z)
	c.mul(c.t, c.t, c.t)
	c.mul(to.x, c.s, c.t)
	c.sub(c.s, c.s, c.t)
	c.mul(c.u, c.s, c.a24)
	c.add(c.u, c.u, c.t)
	c.mul(to.z, c.s, c.u)
}

// sum sets to = p + q, given their difference.
func (c *curve) sum(to, p, q, difference point) {
	c.sub(c.s, p.x, p.z)
	c.add(c.u, q.x, q.z)
	c.mul(c.s, c.s, c.u)
	c.add(c.t, p.x, p.z)
	c.sub(c.u, q.x, q.z)
	c.mul(c.t, c.t, c.u)
	c.add(c.u, c.s, c.t)
	c.sub(c.t, c.s, c.t)
	c.mul(c.u, c.u, c.u)
	c.mul(c.t, c.t, c.t)
	c.mul(c.u, c.u, difference.z)
	c.mul(to.z, c.t, difference.x)
	copy(to.x, c.u)
}

// times is Montgomery's ladder.
func (c *curve) times(p point, k uint64) point {
	rungs := [2]point{p.clone(), p.clone()}
	c.double(rungs[1], p)
	for i := bits.Len64(k) - 2; i >= 0; i-- {
		if i%8 == 0 || len(c.words) > quickWords {
			halt.Poll(c.ctx)
		}
		bit := k >> i & 1
		c.sum(rungs[1-bit], rungs[0], rungs[1], p)
		c.double(rungs[bit], rungs[bit])
	}
	return rungs[0]
}

// quickWords is the size up to which a few hundred products need no poll.
const quickWords = 64

// stride is the giant step of the second stage. Few numbers below it are coprime to it.
const stride = 2 * 3 * 5 * 7 * 11

// A plan is the same for all curves with one bound.
type plan struct {
	multipliers []uint64   // their product holds every prime power up to the bound
	offsets     [][]uint16 // the odd j for which (i + 1)·stride ± j is a prime beyond the bound
}

// secondStage is the ratio of the two bounds at which both stages take about as long.
const secondStage = 100

func newPlan(bound uint64) (p plan) {
	prime := sieve(secondStage*bound + stride)
	product := uint64(1)
	for q := range bound + 1 {
		for power := q; prime[q] && power <= bound; power *= q {
			if high, _ := bits.Mul64(product, q); high != 0 {
				p.multipliers, product = append(p.multipliers, product), 1
			}
			product *= q
		}
	}
	p.multipliers = append(p.multipliers, product)
	for centre := uint64(stride); centre <= secondStage*bound; centre += stride {
		var offsets []uint16
		for j := uint64(1); j < stride/2; j += 2 {
			if centre+j > bound && (prime[centre-j] || prime[centre+j]) {
				offsets = append(offsets, uint16(j))
			}
		}
		p.offsets = append(p.offsets, offsets)
	}
	return p
}

// run returns the product of the primes of n modulo which the order of p is smooth.
func (c *curve) run(p point, plan plan) *big.Int {
	for _, k := range plan.multipliers {
		p = c.times(p, k)
	}
	if g := c.gcd(p.z); g.BitLen() > 1 {
		return g
	}
	twice, babies, areas := c.times(p, 2), make([]point, stride/4+1), make([]residue, stride/4+1)
	for i := range babies { // (2i + 1)·p
		if babies[i], areas[i] = p.clone(), c.zero(); i > 0 {
			c.sum(babies[i], babies[i-1], twice, babies[max(i-2, 0)])
		}
		c.mul(areas[i], babies[i].x, babies[i].z)
		halt.Poll(c.ctx)
	}
	step := c.times(p, stride)
	giant, next, product, area := step.clone(), c.times(step, 2), c.of(big.NewInt(1)), c.zero()
	for _, offsets := range plan.offsets {
		c.mul(area, giant.x, giant.z)
		for i, j := range offsets { // the cross product of the two points, by one multiplication
			if i == 0 || len(c.words) > quickWords {
				halt.Poll(c.ctx)
			}
			c.sub(c.s, giant.x, babies[j/2].x)
			c.add(c.t, giant.z, babies[j/2].z)
			c.mul(c.s, c.s, c.t)
			c.sub(c.s, c.s, area)
			c.add(c.s, c.s, areas[j/2])
			c.mul(product, product, c.s)
		}
		c.sum(giant, next, step, giant)
		giant, next = next, giant
	}
	return c.gcd(product)
}
