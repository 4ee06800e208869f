package decomposition

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

type component struct {
	primary, prime *ideal
	exponent       uint64 // of an embedded component: it holds these powers of the prime's basis
}

// decompose returns an irredundant primary decomposition of the given ideal i.
func (e *engine) decompose(i *ideal) (components []component) {
	if areMonomials(i.basis) {
		components = e.decomposeMonomials(i)
	} else {
		components = e.addEmbedded(i, e.isolated(i, e.primes()))
	}
	slices.SortFunc(components, func(a, b component) int { return compare(a.prime, b.prime) })
	return components
}

// isolated returns the components of the minimal primes. Saturations remove the other
// minimal primes, and the hull removes what is embedded (Shimoyama and Yokoyama, 1996).
func (e *engine) isolated(i *ideal, primes []*ideal) []component {
	degree := new(big.Int)
	for _, prime := range primes {
		if prime.dimension == i.dimension {
			degree.Add(degree, prime.degree)
		}
	}
	return mapped(primes, func(prime *ideal) component {
		if i.hasSquarefreeLeads() || prime.dimension == i.dimension && degree.Cmp(i.degree) == 0 {
			return component{primary: prime, prime: prime}
		}
		if prime.dimension == 0 && len(primes) > 1 {
			return component{primary: e.atPoint(i, prime), prime: prime}
		}
		local := i
		for others := filtered(primes, func(other *ideal) bool { return other != prime }); len(others) > 0; {
			separator := others[0].basis[slices.IndexFunc(others[0].basis, func(g *poly.Poly) bool { return !e.holds(prime, g) })]
			if local = e.saturate(local, separator); local.dimension == prime.dimension && local.degree.Cmp(prime.degree) == 0 {
				break
			}
			others = filtered(others, func(other *ideal) bool { return !e.holds(other, separator) })
		}
		return component{primary: e.hull(local, prime), prime: prime}
	})
}

// atPoint returns the component of a minimal prime that is maximal. It is i plus any
// powers from the prime that squaring leaves in it, by Nakayama's lemma.
func (e *engine) atPoint(i, prime *ideal) *ideal {
	for local, powers := prime, e.outside(prime, i); ; {
		powers = mapped(powers, func(f *poly.Poly) *poly.Poly { return e.powerModulo(f, 2, i) })
		deeper := e.sum(i, powers...)
		if deeper.equal(local) {
			return local
		}
		local = deeper
	}
}

// addEmbedded adds components until their intersection is i.
//
// Take any g of the intersection that i lacks. Each minimal prime P of i : g is
// associated to i, and by Krull's intersection theorem g lies outside the hull of i
// plus high enough powers from P. That becomes the component of P, or replaces it. The
// powers are bounded, by the lemma of Artin and Rees. A decomposition whose primes are
// distinct and associated is irredundant.
func (e *engine) addEmbedded(i *ideal, components []component) []component {
	if i.hasSquarefreeLeads() || i.isFree() || len(i.basis) == i.codimension() {
		return components
	}
	meet := e.intersect(mapped(components, func(c component) *ideal { return c.primary }))
	for !meet.equal(i) {
		work.Progress(e.ctx, "decomposing: %d components so far, and more are embedded", len(components))
		var changed []*ideal
		for _, g := range e.outside(meet, i) {
			if !every(changed, func(q *ideal) bool { return e.holds(q, g) }) {
				continue
			}
			for _, prime := range e.minimalPrimes(e.quotient(i, g).basis) {
				n := slices.IndexFunc(components, func(c component) bool { return c.prime.equal(prime) })
				if n < 0 {
					n, components = len(components), append(components, component{prime: prime})
				}
				components[n] = e.excluding(g, i, components[n])
				changed = append(changed, components[n].primary)
			}
		}
		meet = e.intersect([]*ideal{meet, e.intersect(changed)})
	}
	return components
}

// excluding deepens an embedded component of i until g lies outside it.
func (e *engine) excluding(g *poly.Poly, i *ideal, c component) component {
	if areBinomials(i.basis) { // what the variables outside the prime can remove is removed once, and cheaply
		for _, x := range e.occurring(i.basis) {
			if !e.holds(c.prime, x) {
				i = e.saturate(i, x)
			}
		}
	}
	for generators := e.outside(c.prime, i); ; {
		c.exponent += 1 + c.exponent/4 // low powers give simple components, and high ones are reached soon enough
		j := e.sum(i, mapped(generators, func(f *poly.Poly) *poly.Poly { return e.powerModulo(f, c.exponent, i) })...)
		if e.holds(j, g) {
			continue
		}
		if c.primary = e.hull(j, c.prime); !e.holds(c.primary, g) {
			return c
		}
	}
}

func (e *engine) powerModulo(f *poly.Poly, n uint64, i *ideal) *poly.Poly {
	if n == 1 {
		return f
	}
	half := e.powerModulo(f, n/2, i)
	square := e.mul(half, half)
	if n%2 == 1 {
		square = e.mul(square, f)
	}
	return e.reduce(square, i)
}
