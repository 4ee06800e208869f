package decomposition

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A projection parts the variables into u, a largest set that is independent modulo
// an ideal, and the others. Over the field k(u) the ideal has dimension zero.
type projection struct{ free, bound []int }

// projectionsCompared bounds the search for a good projection; any one will do.
const projectionsCompared = 32

// project chooses a projection whose fibres the leads show to be small.
func (e *engine) project(i *ideal) (best projection) {
	supports := mapped(halt.Must(monomial.Radical(e.ctx, i.leads)), variablesOf)
	assumed, compared := make([]assumption, e.ring.NumVars()), 0
	var smallest *big.Int
	// The bound variables, which are marked as zero, must meet every lead.
	var walk func(room int)
	walk = func(room int) {
		halt.Poll(e.ctx)
		n := slices.IndexFunc(supports, func(support []int) bool {
			return every(support, func(v int) bool { return assumed[v] != zero })
		})
		if n < 0 {
			p := newProjection(assumed)
			if size := halt.Must(monomial.Count(e.ctx, len(p.bound), mapped(i.leads, p.boundPart))); smallest == nil || size.Cmp(smallest) < 0 {
				best, smallest = p, size
			}
			compared++
			return
		}
		choices := filtered(supports[n], func(v int) bool { return assumed[v] == open })
		for _, v := range choices {
			if room > 0 && compared < projectionsCompared {
				assumed[v] = zero
				walk(room - 1)
				assumed[v] = nonzero
			}
		}
		for _, v := range choices {
			assumed[v] = open
		}
	}
	walk(i.codimension())
	return best
}

func newProjection(assumed []assumption) (p projection) {
	for v, a := range assumed {
		if a == zero {
			p.bound = append(p.bound, v)
		} else {
			p.free = append(p.free, v)
		}
	}
	return p
}

func (p projection) boundPart(m poly.Monomial) poly.Monomial {
	return mapped(p.bound, func(v int) uint32 { return m[v] })
}

// A fibre is an ideal over k(u), the generic fibre of a projection.
type fibre struct {
	projection
	basis        []*poly.Poly // a minimal Gröbner basis over k(u), without denominators
	denominators []*poly.Poly // the irreducible factors of its leading coefficients, simplest first
	length       *big.Int     // the dimension of the quotient over k(u)
}

// fibre needs an ideal of dimension zero over k(u), or the unit ideal.
func (e *engine) fibre(i *ideal, p projection) fibre {
	if len(p.free) == 0 || len(p.bound) == 0 {
		return fibre{projection: p, basis: i.basis, length: i.degree}
	}
	f, n := fibre{projection: p}, len(p.bound)
	blocks := halt.Must(poly.NewRing(e.ring.Field(), mapped(with(p.bound, p.free...), e.ring.Name), poly.Elimination(n)))
	var leads []poly.Monomial
	for _, g := range halt.Must(halt.Must(groebner.NewIdeal(blocks, e.convert(i.basis, blocks)...)).Basis(e.ctx)) {
		lead := g.LeadingMonomial()[:n]
		if monomial.Contains(leads, lead) {
			continue
		}
		coefficient := blocks.NewBuilder(0)
		for c, m := range g.Terms() {
			if lead.Equal(m[:n]) {
				coefficient.Add(c, with(make(poly.Monomial, n), m[n:]...))
			}
		}
		pair := e.convert([]*poly.Poly{g, halt.Must(coefficient.Poly(e.ctx))}, e.ring)
		leads, f.basis = append(leads, lead), append(f.basis, pair[0])
		for _, h := range e.factors(pair[1]).distinct {
			if !slices.ContainsFunc(f.denominators, h.Equal) {
				f.denominators = append(f.denominators, h)
			}
		}
	}
	slices.SortStableFunc(f.denominators, func(g, h *poly.Poly) int { return g.Len() - h.Len() })
	f.length = halt.Must(monomial.Count(e.ctx, n, leads))
	return f
}

// contract returns the polynomials that lie in i over k(u). They are the intersection
// of the primary components modulo which u is independent.
func (e *engine) contract(i *ideal, f fibre) *ideal {
	for _, h := range f.denominators {
		i = e.saturate(i, h)
	}
	return i
}

// hull returns the isolated component of an ideal with the given prime as its radical.
func (e *engine) hull(i, prime *ideal) *ideal {
	switch {
	case i.degree.Cmp(prime.degree) == 0:
		return prime
	case i.isFree() || len(i.basis) == i.codimension():
		return i
	}
	return e.contract(i, e.fibre(i, e.project(i)))
}
