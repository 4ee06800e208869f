package strategy

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Exact arithmetic can verify that a lifted G is a Gröbner basis whose ideal J
// contains I = ⟨F⟩. In general J may be larger. But G also reduces, modulo some
// prime p, to polynomials of ⟨F mod p⟩. Let A be the polynomials without p in a
// denominator, I' = F·A and J' = G·A. As G is a monic Gröbner basis, A/J' is
// free, so J' = I' + p·J': the module J'/I' is p times itself. It is then zero
//
//   - if F is homogeneous, by Nakayama's lemma in each degree (Arnold's theorem);
//   - if F is a monic Gröbner basis for any order, because it lies in the free
//     module A/I'.
//
// So a proof lifts only from generators of those two kinds. The prime p is the
// first one: there the run is a whole one, with no random rows, and the lift is
// sure to reduce to it. The replays modulo other primes only suggest G.

// proved returns a basis over QQ that rests on no luck with primes.
func (p plan) proved(ctx context.Context) ([]*poly.Poly, error) {
	p.verify = true
	switch {
	case p.fglm == Always:
		return p.viaGrevlex(ctx)
	case f4.Homogeneous(p.generators):
		return race(ctx, p.exact, p.direct)
	}
	return race(ctx, p.exact, p.viaGrevlex)
}

// provedGrevlex proves the basis of the homogenised generators. With the new
// variable last, setting it to 1 gives a Gröbner basis for grevlex.
func (p plan) provedGrevlex(ctx context.Context) ([]*poly.Poly, error) {
	n := p.ring.NumVars()
	ring, err := poly.NewRing(p.ring.Field(), append(p.ring.Names(), p.ring.FreshName("h")), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	generators, err := poly.ConvertAll(ctx, p.generators, ring)
	for i := 0; err == nil && i < len(generators); i++ {
		generators[i], err = generators[i].Homogenize(ctx, n)
	}
	if err != nil {
		return nil, err
	}
	basis, err := plan{ring: ring, generators: generators, verify: true}.direct(ctx)
	for i := 0; err == nil && i < len(basis); i++ {
		b := p.ring.NewBuilder(basis[i].Len())
		for c, m := range basis[i].Terms() {
			b.Add(c, m[:n])
		}
		if basis[i], err = b.Poly(ctx); err == nil {
			err = ctx.Err()
		}
	}
	if err != nil {
		return nil, err
	}
	return f4.Interreduce(ctx, p.ring, basis)
}

// Graded returns the reduced basis of non-zero generators that are homogeneous
// for the positive weights that the order of ring compares first. Over QQ it is
// proved, as Arnold's theorem holds for such weights too.
func Graded(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, error) {
	return plan{ring: ring, generators: generators, verify: true}.direct(ctx)
}
