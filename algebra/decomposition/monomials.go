package decomposition

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func areMonomials(fs []*poly.Poly) bool {
	return every(fs, func(f *poly.Poly) bool { return f.Len() == 1 })
}

func (e *engine) monomialIdeal(generators []poly.Monomial) *ideal {
	return e.ideal(mapped(generators, e.ring.Monomial))
}

// powers returns the generators of an irreducible monomial ideal.
func powers(b poly.Monomial) (generators []poly.Monomial) {
	for v, n := range b {
		if n > 0 {
			m := make(poly.Monomial, len(b))
			m[v] = n
			generators = append(generators, m)
		}
	}
	return generators
}

func (s *search) splitMonomials(b branch) {
	radical := halt.Must(monomial.Radical(s.ctx, poly.LeadingMonomials(b.equations)))
	for _, prime := range halt.Must(monomial.Irreducible(s.ctx, s.ring.NumVars(), radical)) {
		if s.ring.NumVars()-int(prime.Degree()) >= b.least {
			s.emit(s.monomialIdeal(powers(prime)))
		}
	}
}

// decomposeMonomials joins the irreducible components that have one radical.
func (e *engine) decomposeMonomials(i *ideal) (components []component) {
	var primes []poly.Monomial
	primary := map[string][]poly.Monomial{}
	for _, b := range halt.Must(monomial.Irreducible(e.ctx, e.ring.NumVars(), i.leads)) {
		prime := monomial.Support(b)
		if key := fmt.Sprint(prime); primary[key] == nil {
			primes, primary[key] = append(primes, prime), powers(b)
		} else {
			primary[key] = halt.Must(monomial.Intersect(e.ctx, primary[key], powers(b)))
		}
	}
	for _, prime := range primes {
		components = append(components, component{primary: e.monomialIdeal(primary[fmt.Sprint(prime)]), prime: e.monomialIdeal(powers(prime))})
	}
	return components
}
