// Package ecm splits integers, by Pollard's rho and Lenstra's elliptic curves.
// Its functions stop through package halt.
package ecm

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// sieve tells which numbers up to n are prime.
func sieve(n uint64) []bool {
	prime := slices.Repeat([]bool{true}, int(n)+1)
	prime[0], prime[1] = false, false
	for p := uint64(2); p*p <= n; p++ {
		for q := p * p; prime[p] && q <= n; q += p {
			prime[q] = false
		}
	}
	return prime
}

// Primes lists the primes up to n ≥ 1.
func Primes(n uint64) (primes []uint64) {
	for p, prime := range sieve(n) {
		if prime {
			primes = append(primes, uint64(p))
		}
	}
	return primes
}

// A level is the smoothness bound, and the number of curves, that suit factors of some size.
type level struct {
	digits, curves int
	bound          uint64
}

// The last level repeats until it is interrupted.
var levels = []level{{15, 25, 2000}, {20, 90, 11000}, {25, 300, 50000}, {30, 700, 250000}}

// Split returns a proper divisor of n, which is odd, composite and no perfect power.
func Split(ctx context.Context, n *big.Int) *big.Int {
	for increment := int64(1); ; increment++ {
		if g := rho(ctx, n, increment); g == nil {
			break
		} else if g.Cmp(n) != 0 {
			return g
		}
	}
	sigma := int64(6) // the first that gives a curve
	for i := 0; ; i++ {
		l := levels[min(i, len(levels)-1)]
		plan, found := newPlan(l.bound), make([]*big.Int, work.Cores())
		for done := 0; done < l.curves; done += len(found) {
			work.Progress(ctx, "splitting a number of %d bits: curve %d, for factors of %d digits", n.BitLen(), sigma-5, l.digits)
			halt.On(work.For(ctx, len(found), func(ctx context.Context, _, j int) (err error) {
				defer halt.Catch(&err)
				if c, p := suyama(ctx, n, sigma+int64(j)); c != nil {
					found[j] = c.run(p, plan)
				}
				return nil
			}))
			sigma += int64(len(found))
			for _, g := range found {
				if g != nil && g.BitLen() > 1 && g.Cmp(n) != 0 {
					return g
				}
			}
		}
	}
}

const (
	// rhoSteps finds factors of up to nine digits or so. Beyond, curves are faster.
	rhoSteps = 1 << 16
	// rhoBatch is the number of steps that share a gcd.
	rhoBatch = 128
)

// rho follows x ↦ x² + increment with Brent's search for a cycle. It returns a
// divisor other than 1, or nil.
func rho(ctx context.Context, n *big.Int, increment int64) *big.Int {
	r := newRing(n)
	c, x, mark, product, difference := r.of(big.NewInt(increment)), r.zero(), r.zero(), r.of(big.NewInt(1)), r.zero()
	advance := func(x residue) {
		if len(r.words) > quickWords {
			halt.Poll(ctx)
		}
		r.mul(x, x, x)
		r.add(x, x, c)
		r.sub(difference, x, mark)
	}
	for batch := 1; batch <= rhoSteps/rhoBatch; batch++ {
		halt.Poll(ctx)
		if batch&(batch-1) == 0 {
			copy(mark, x)
		}
		start := slices.Clone(x)
		for range rhoBatch {
			advance(x)
			r.mul(product, product, difference)
		}
		if g := r.gcd(product); g.BitLen() > 1 && g.Cmp(n) != 0 {
			return g
		} else if g.BitLen() == 1 {
			continue
		}
		for { // all primes came in one batch, so go through it step by step
			advance(start)
			if g := r.gcd(difference); g.BitLen() > 1 {
				return g
			}
		}
	}
	return nil
}
