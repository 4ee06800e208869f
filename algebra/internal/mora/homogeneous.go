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
	trialPrime           = 32749   // the largest for which F4 packs sixteen rows
)

// byMatrices is the entrant that leaves Lazard's method to F4. The longer a race lasts, the
// likelier it is to win, so its share grows.
func (p problem) byMatrices(share int64) entrant {
	e := enter(share, func(m *meter) (*result, error) {
		if !m.spend(lateStart * int(share)) {
			return nil, effort.ErrRetired
		}
		return p.matrices(m)
	})
	steady := e.Handicap
	e.Handicap = func(units int64) int64 {
		late := max(0, units-share*matricesGrowFrom)
		return steady(units - late + late/matricesGrowth)
	}
	return e
}

func (p problem) matrices(m *meter) (*result, error) {
	if len(p.seeds) > 0 || p.ring.Field().Extension() != nil || p.ring.NumVars() >= maxMatrix {
		return nil, effort.ErrRetired
	}
	found, err := p.raceWeights(m)
	if err != nil {
		return nil, err
	}
	basis, err := p.dehomogenized(m, found.basis)
	if err != nil {
		return nil, err
	}
	return problem{ring: p.ring, seeds: basis, closed: true}.run(m, plan{method: tangentCone, limit: unlimited})
}

// A homogeneous basis is that of the generators, homogenised for some weights.
type homogeneous struct {
	weights []int64
	basis   []*poly.Poly
}

// raceWeights tries plain degrees, which suit F4 best as a rule, against the weights that the
// other methods fit. Over QQ the race is run modulo a prime, which bears on speed alone.
func (p problem) raceWeights(m *meter) (homogeneous, error) {
	plain := slices.Repeat([]int64{1}, p.ring.NumVars())
	if p.isRational() {
		q, ok := p.modulo(m.ctx, trialPrime)
		if !ok {
			return p.homogeneous(m.ctx, plain)
		}
		found, err := q.raceWeights(m)
		if err != nil {
			return found, err
		}
		return p.homogeneous(m.ctx, found.weights)
	}
	var tried [][]int64
	var entrants []effort.Entrant[homogeneous]
	for _, weights := range [][]int64{plain, p.ecartWeights(m, tangentCone), p.ecartWeights(m, lazard)} {
		if slices.ContainsFunc(tried, func(w []int64) bool { return slices.Equal(w, weights) }) {
			continue
		}
		handicap := effort.Share(1, 0)
		if tried == nil {
			handicap = effort.Share(plainWeightsShare, 0)
		}
		tried, entrants = append(tried, weights), append(entrants, effort.Entrant[homogeneous]{
			Run: func(ctx context.Context) (homogeneous, error) { return p.homogeneous(ctx, weights) }, Handicap: handicap,
		})
	}
	return effort.Race(m.ctx, entrants...)
}

func (p problem) homogeneous(ctx context.Context, weights []int64) (homogeneous, error) {
	ring, generators, err := p.homogenized(ctx, weights)
	if err != nil {
		return homogeneous{}, effort.ErrRetired // an exponent or a weight is too large
	}
	basis, err := strategy.Graded(ctx, ring, generators)
	return homogeneous{weights, basis}, err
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
