package strategy

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Exact arithmetic can verify that a lifted G is a Gröbner basis whose ideal J
// contains I = ⟨F⟩. In general J may be larger. But G also reduces, modulo some
// prime p, to polynomials of ⟨F mod p⟩. Let A be the polynomials without p in a
// denominator, I' = F·A and J' = G·A. As G is a monic Gröbner basis, A/J' is
// free, so J' = I' + p·J': the module J'/I' is p times itself. If F is homogeneous
// it is then zero, by Nakayama's lemma in each degree (Arnold's theorem).
//
// If F is a monic Gröbner basis for another order, it is enough that G lies in I. The
// monomials that no lead of G divides then span the quotient by I. They are independent
// modulo p, and so over QQ, because A/I' is free. This also holds within the variables
// that an elimination leaves, whose elements are then the only ones to be lifted.
//
// So a proof lifts only from generators of those two kinds. The prime p is the
// first one: there the run is a whole one, with no random rows, and the lift is
// sure to reduce to it. The replays modulo other primes only suggest G.

// proved returns a basis over QQ that rests on no luck with primes.
func (p plan) proved(ctx context.Context) ([]*poly.Poly, error) {
	p.verify = true
	steady := p.viaGraded
	if p.weights != nil || p.ring.Order().Equal(poly.Grevlex()) {
		steady = plainly(p.provedGraded)
	} else if p.isDirect() && p.eliminate == 0 && f4.Homogeneous(p.generators) {
		steady = plainly(p.direct)
	}
	way := func(ctx context.Context) (outcome, error) { return race(ctx, plainly(p.exact), steady) }
	if p.known || p.fglm == Always {
		way = p.basis
	}
	found, err := way(ctx)
	return found.basis, err
}

// provedGraded proves the basis of the homogenised generators. With the new variable
// last, setting it to 1 gives a Gröbner basis for the graded order.
func (p plan) provedGraded(ctx context.Context) ([]*poly.Poly, error) {
	if p.verify = true; f4.Graded(p.generators, p.weights) {
		return p.direct(ctx)
	}
	n := p.ring.NumVars()
	larger := plan{verify: true, weights: weighted.Ones(n + 1), generators: make([]*poly.Poly, len(p.generators))}
	copy(larger.weights, p.weights)
	var err error
	larger.ring, err = poly.NewRing(p.ring.Field(), append(p.ring.Names(), p.ring.FreshName("h")), gradedOrder(larger.weights))
	for i := 0; err == nil && i < len(p.generators); i++ {
		degree := topDegree(p.generators[i], p.weights)
		if degree > poly.MaxExponent {
			return nil, work.Limit("an exponent", "2^32 - 1")
		}
		larger.generators[i], err = weighted.Map(ctx, p.generators[i], larger.ring, func(dst, m poly.Monomial) error {
			dst[copy(dst, m)] = uint32(degree - f4.Degree(m, p.weights))
			return nil
		})
	}
	if err != nil {
		return nil, err
	}
	basis, err := larger.direct(ctx)
	for i := 0; err == nil && i < len(basis); i++ {
		basis[i], err = weighted.Map(ctx, basis[i], p.ring, func(dst, m poly.Monomial) error {
			copy(dst, m)
			return nil
		})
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
