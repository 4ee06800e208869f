package mora

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	// F4 climbs one degree at a time, and weighted degrees must fit an exponent.
	maxHomogenizedDegree = 1 << 12
	lateStart            = 100_000 // for each share: small problems are left to the others
)

// byMatrices is the entrant that leaves Lazard's method to F4. It stresses the
// écart as the given method does when it fits the weights.
func (p problem) byMatrices(share int64, fit method) entrant {
	return enter(share, func(m *meter) (*result, error) {
		if len(p.seeds) > 0 || p.ring.Field().Extension() != nil || p.ring.NumVars() >= maxMatrix || !m.spend(lateStart*int(share)) {
			return nil, effort.ErrRetired
		}
		ring, generators, err := p.homogenized(m.ctx, p.ecartWeights(m, fit))
		if err != nil {
			return nil, effort.ErrRetired // an exponent or a weight is too large
		}
		basis, err := strategy.Graded(m.ctx, ring, generators)
		if err != nil {
			return nil, err
		}
		if basis, err = p.dehomogenized(m, basis); err != nil {
			return nil, err
		}
		return problem{ring: p.ring, seeds: basis, closed: true}.run(m, plan{method: tangentCone, limit: unlimited})
	})
}

// homogenized returns the generators, made homogeneous for the weights by a last
// variable. Within one degree, the order of their ring lets the same terms lead.
func (p problem) homogenized(ctx context.Context, weights []int64) (*poly.Ring, []*poly.Poly, error) {
	n := len(weights)
	rows := [][]int64{append(slices.Clone(weights), 1)}
	for _, row := range p.ring.Order().Matrix(n) {
		negated := make([]int64, n+1)
		for v, w := range row {
			negated[v] = -w
		}
		rows = append(rows, negated)
	}
	ring, err := poly.NewRing(p.ring.Field(), append(p.ring.Names(), p.ring.FreshName("h")), poly.MatrixOrder(rows))
	if err != nil {
		return nil, nil, err
	}
	var generators []*poly.Poly
	for _, f := range p.generators {
		if f.Degree() > maxHomogenizedDegree {
			return nil, nil, effort.ErrRetired
		}
		var degree int64
		for _, m := range f.Terms() {
			degree = max(degree, dot(weights, m))
		}
		b := ring.NewBuilder(f.Len())
		for c, m := range f.Terms() {
			b.Add(c, append(slices.Clip(m), uint32(degree-dot(weights, m))))
		}
		g, err := b.Poly(ctx)
		if err != nil {
			return nil, nil, err
		}
		if !g.IsZero() {
			generators = append(generators, g)
		}
	}
	return ring, generators, nil
}

// dehomogenized sets the last variable to 1 in a Gröbner basis, and keeps a minimal part.
func (p problem) dehomogenized(m *meter, basis []*poly.Poly) ([]*poly.Poly, error) {
	n := p.ring.NumVars()
	slices.SortStableFunc(basis, func(f, g *poly.Poly) int {
		return cmp.Or(cmp.Compare(f.LeadingMonomial()[:n].Degree(), g.LeadingMonomial()[:n].Degree()), f.Len()-g.Len())
	})
	var leads []poly.Monomial
	var minimal []*poly.Poly
	for _, g := range basis {
		lead := g.LeadingMonomial()[:n]
		if !m.spend(len(leads)) || monomial.Contains(leads, lead) {
			continue
		}
		b := p.ring.NewBuilder(g.Len())
		for c, term := range g.Terms() {
			b.Add(c, term[:n])
		}
		f, err := b.Poly(m.ctx)
		if err != nil {
			return nil, err
		}
		leads, minimal = append(leads, lead), append(minimal, f)
	}
	return minimal, m.err
}
