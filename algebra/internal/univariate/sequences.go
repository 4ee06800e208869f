package univariate

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Recurrence returns the monic f of least degree with Σ fᵢ·s[k+i] = 0 for all k, by
// the algorithm of Berlekamp and Massey. The sequence has twice that many terms or more.
func (r Ring[E]) Recurrence(s []E) []E {
	var zero E
	k, backwards := r.K, reversed(s)
	// c and its predecessor b have the highest coefficient first.
	c, b, spare := make([]E, len(s)+2), make([]E, 1, len(s)+2), make([]E, 0, len(s)+2)
	c[0], b[0] = k.Int(1), k.Int(1)
	degree, lag, unit := 0, 1, k.Int(1)
	for n := range s {
		if n%pollEvery == 0 {
			halt.Poll(r.ctx)
		}
		defect := k.Dot(c[:degree+1], backwards[len(s)-1-n:])
		grows := !k.IsZero(defect) && 2*degree <= n
		if grows {
			spare = append(spare[:0], c[:degree+1]...)
		}
		if !k.IsZero(defect) {
			k.AddMultiple(c[lag:], k.Sub(zero, k.Mul(defect, unit)), b)
		}
		if lag++; grows {
			degree, lag, unit, b, spare = n+1-degree, 1, k.Inv(defect), spare, b
		}
	}
	return reversed(c[:degree+1])
}

// Numerator returns g with g/f = Σ s[k]/x^(k+1), given deg f terms of a sequence
// that has the recurrence f.
func (r Ring[E]) Numerator(s, f []E) []E {
	g := make([]E, len(f)-1)
	copy(g, r.MulLow(reversed(f), s, len(g)))
	slices.Reverse(g)
	return r.Trim(g)
}

// PowerSums returns the sums of the k-th powers of the roots of f, for k below n.
func (r Ring[E]) PowerSums(f []E, n int) []E {
	sums := make([]E, n)
	copy(sums, r.Quo(append(make([]E, n), r.Derivative(f)...), f))
	slices.Reverse(sums)
	return sums
}

// Primes returns a source of primes that is seeded by the polynomials.
func (z Integers) Primes(fs ...[]*big.Int) *lifting.Primes {
	return lifting.NewPrimes(z.ctx, seedOf(fs...))
}

// PseudoRemainder returns the remainder of lead^steps·f by g, where lead is that
// of g, and steps is at least len(f) - deg g.
func (z Integers) PseudoRemainder(f, g []*big.Int, steps int) []*big.Int {
	n, lead := len(g)-1, g[len(g)-1]
	all := fresh(n + steps)
	for i, c := range f {
		all[i].Set(c)
	}
	// A step scales only the n coefficients that it changes; the next one catches up at once.
	var a, b big.Int
	scale := big.NewInt(1)
	for i := steps - 1; i >= 0; i-- {
		top := all[i+n]
		all[i].Set(z.product(&a, all[i], scale))
		for j, c := range all[i : i+n] {
			c.Sub(z.product(&a, c, lead), z.product(&b, top, g[j]))
		}
		scale.Set(z.product(&a, scale, lead))
		halt.Poll(z.ctx)
	}
	return z.Add(all[:n], nil) // a copy, which lets the rest go
}

// product returns x·y, in room if that is quick.
func (z Integers) product(room, x, y *big.Int) *big.Int {
	if min(x.BitLen(), y.BitLen()) < quickBits {
		return room.Mul(x, y)
	}
	return halt.Must(bignum.Mul(z.ctx, x, y))
}
