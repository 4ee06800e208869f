package decomposition

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// In characteristic p the field k(u) is not perfect. Then square-free minimal
// polynomials do not make an ideal radical, as x² − u, y² − u shows, and a field may
// have no primitive element.

// inseparableDegree is the largest power q of the characteristic for which g is a
// polynomial in the q-th power of its last variable, which must occur.
func inseparableDegree(g *poly.Poly) uint32 {
	p, q := g.Ring().Field().Characteristic(), uint64(1)
	for ; p > 0 && p <= uint64(degreeInLast(g)); q *= p {
		for _, m := range g.Terms() {
			if uint64(m[len(m)-1])%(q*p) != 0 {
				return uint32(q)
			}
		}
	}
	return 1
}

// splitInseparable splits the subalgebra of the given separable powers of the variables.
// Every element has a power in it, so its primes answer one to one to those of i.
func (s *search) splitInseparable(i *ideal, f fibre, exponents []uint32) {
	if s.coarse {
		s.emit(s.frobeniusClosure(i))
		return
	}
	values := map[int]*poly.Poly{}
	for v, q := range exponents {
		values[v] = power(s.ring, v, q)
	}
	inner, separable := s.newSearch(false), s.preimage(i, exponents)
	inner.splitFibre(separable, s.fibre(separable, f.projection))
	for _, prime := range s.minimal(inner.found) {
		j := s.sum(i, s.substitute(prime.basis, values)...)
		s.emit(s.frobeniusClosure(s.contract(j, s.fibre(j, f.projection))))
	}
}

// preimage returns the polynomials that lie in i once each variable is raised to its exponent.
func (e *engine) preimage(i *ideal, exponents []uint32) *ideal {
	r, n := e.ring, e.ring.NumVars()
	var raised []int
	for v, q := range exponents {
		if q > 1 {
			r, raised = withVariable(r), append(raised, v)
		}
	}
	generators, back := e.convert(i.basis, r), map[int]*poly.Poly{}
	for k, v := range raised {
		generators, back[n+k] = append(generators, e.sub(power(r, v, exponents[v]), r.Var(n+k))), r.Var(v)
	}
	relations := halt.Must(halt.Must(groebner.NewIdeal(r, generators...)).Eliminate(e.ctx, raised))
	return e.ideal(e.convert(e.substitute(relations.Generators(), back), e.ring))
}

// frobeniusClosure returns the radical, by taking p-th roots until nothing changes
// (Matsumoto, 2001). Over GF(p), the p-th power of f is f at the p-th powers of the variables.
func (e *engine) frobeniusClosure(i *ideal) *ideal {
	p, prime := e.ring.Field().Prime()
	if !prime {
		return e.radicalFromBelow(i)
	}
	exponents := make([]uint32, e.ring.NumVars())
	for _, x := range e.occurring(i.basis) {
		exponents[x.Variable()] = uint32(p)
	}
	for {
		roots := e.preimage(i, exponents)
		if roots.equal(i) {
			return i
		}
		i = roots
	}
}

// radicalFromBelow takes the generators of the field for variables. Radicals commute
// with the fractions and the quotient that lead back.
func (e *engine) radicalFromBelow(i *ideal) *ideal {
	if _, known := tower.Of(e.ring.Field()); !known {
		halt.On(fmt.Errorf("the ideal is inseparable, and its radical over %s is not supported", e.ring.Field()))
	}
	d := tower.Descend(e.ring, false)
	below := halt.Must(Radical(e.ctx, halt.Must(groebner.NewIdeal(d.Lower, d.Generators(e.ctx, i.basis)...))))
	return e.ideal(mapped(below.Generators(), func(g *poly.Poly) *poly.Poly { return d.Up(e.ctx, g) }))
}
