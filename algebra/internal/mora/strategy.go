package mora

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// keepsLeads reports whether the leading monomials of the seeds generate the initial ideal.
func (p problem) keepsLeads(m *meter) (bool, error) {
	found, err := p.seekLead(m)
	return err == nil && !found.stopped, err
}

// seekLead stops at the first leading monomial that no seed's divides.
func (p problem) seekLead(m *meter) (*result, error) {
	known := poly.LeadingMonomials(p.seeds)
	p.enough = func(_ *meter, leads []poly.Monomial) bool { return !monomial.Contains(known, leads[len(leads)-1]) }
	entrants := append(p.untruncated(), enter(outsiderShare, p.deepen))
	if hasAllPowers(p.ring.NumVars(), known) && Graded(p.ring) {
		entrants = []entrant{p.plain(cornerKnownShare, truncation), p.plain(fallbackShare, tangentCone)}
	}
	return effort.ParallelRace(m.ctx, entrants...)
}

func (p problem) plain(share int64, way method) entrant {
	return enter(share, func(m *meter) (*result, error) { return p.run(m, plan{method: way, limit: unlimited}) })
}

func (p problem) solve(m *meter) (*result, error) { return effort.ParallelRace(m.ctx, p.entrants()...) }

func (p problem) entrants() []entrant {
	if p.enough == nil && p.axisDegree() == unlimited {
		return append(p.untruncated(), p.byMatrices(matricesShare))
	}
	share := int64(gradedReorderShare)
	if !Graded(p.ring) {
		share = ungradedReorderShare
	}
	if p.isRational() {
		share *= rationalReorderGain
	}
	return append(p.direct(), enter(share, p.reorder), p.byMatrices(outsiderShare))
}

func (p problem) isRational() bool { return p.ring.Field().IsRational() }

// direct are the entrants that stay with the order and the generators of p, so
// that modulo another prime their plan can be followed.
func (p problem) direct() []entrant {
	switch {
	case !Graded(p.ring):
		return p.untruncated()
	case p.isRational():
		return append(p.untruncated(), enter(rationalTruncationShare, p.deepen), enter(liftingShare, p.liftGraded))
	}
	return append(p.untruncated(), enter(truncationShare, p.deepen))
}

// balanced are the entrants for the order that gives all axes about the same
// weighted length. The staircase is then close to a simplex, and truncation
// keeps few monomials beyond it. There are none if p has that grading already.
func (p problem) balanced(ctx context.Context) ([]entrant, error) {
	const (
		lightest = 4       // the weight of the longest axis: rounding errs by an eighth at most
		heaviest = 1 << 10 // leaves weighted degrees room in the keys of the table
	)
	if p.axisDegree() == unlimited {
		return nil, nil
	}
	own, weights := newGrading(p.ring), p.axisOrders()
	for v := range weights {
		weights[v] = max(1, weights[v]/own.weights[v])
	}
	longest := slices.Max(weights)
	for v, length := range weights {
		weights[v] = min(heaviest, (lightest*longest+length/2)/length)
	}
	if slices.Max(weights) == lightest {
		weights = slices.Repeat([]int64{1}, len(weights))
	}
	if own.graded && slices.Equal(weights, own.weights) || len(weights) > maxMatrix {
		return nil, nil
	}
	q, err := p.under(ctx, poly.Weights(weights))
	q.enough = p.enough
	mora := q.plain(balancedMoraShare, tangentCone)
	if err == nil && p.isRational() {
		return []entrant{enter(balancedRationalTruncationShare, q.deepen), mora, enter(balancedLiftingShare, q.liftGraded)}, nil
	}
	return []entrant{enter(balancedTruncationShare, q.deepen), mora}, err
}

// untruncated are the entrants that end on every problem. Mora's plain
// algorithm comes first, as it leaves a basis that is already one unchanged.
func (p problem) untruncated() []entrant {
	return []entrant{
		p.plain(fallbackShare, tangentCone), p.weighted(weightedMoraShare, tangentCone),
		p.plain(fallbackShare, lazard), p.weighted(weightedLazardShare, lazard),
	}
}

// axisDegree is the least degree from which on the ideal could hold all powers
// of the variables. It is unlimited if the codimension is plainly infinite.
func (p problem) axisDegree() int64 {
	if n := p.ring.NumVars(); len(p.seeds)+len(p.generators) < n || n == 0 {
		return unlimited
	}
	return slices.Max(p.axisOrders())
}

// axisOrders gives for each variable the least degree of a power of it among the terms.
func (p problem) axisOrders() []int64 {
	weights := newGrading(p.ring).weights
	least := slices.Repeat([]int64{unlimited}, len(weights))
	for _, f := range slices.Concat(p.seeds, p.generators) {
		for _, m := range f.Terms() {
			degree := m.Degree()
			for v, e := range m {
				if int64(e) == degree {
					least[v] = min(least[v], degree*weights[v])
				}
			}
		}
	}
	return least
}

// fittingLex is lex with the variables of the longest axes first. Leading
// monomials avoid those, which keeps the staircase simple.
func (p problem) fittingLex() poly.Order {
	orders := p.axisOrders()
	variables := make([]int, len(orders))
	for v := range variables {
		variables[v] = v
	}
	slices.SortStableFunc(variables, func(u, v int) int { return cmp.Compare(orders[v], orders[u]) })
	if slices.IsSorted(variables) || len(variables) > maxMatrix {
		return poly.Lex()
	}
	rows := make([][]int64, len(variables))
	for i, v := range variables {
		rows[i] = make([]int64, len(variables))
		rows[i][v] = 1
	}
	return poly.MatrixOrder(rows)
}

// deepen truncates at ever higher degrees until the truncation loses nothing.
func (p problem) deepen(m *meter) (*result, error) {
	const (
		// The cost grows as a high power of the degree, so a small rise wastes
		// least: the earlier tries together cost about as much as the last.
		growth, leastSteps = 4, 2    // the degree rises by this part, and by so many of the heaviest weight
		highest            = 1 << 60 // leaves room for one more rise
	)
	g := newGrading(p.ring)
	if !g.graded {
		return nil, effort.ErrRetired
	}
	step, limit := slices.Max(g.weights), p.axisDegree()
	if limit == unlimited {
		limit = step
	}
	for limit += step; limit < highest; limit += max(leastSteps*step, limit/growth) {
		found, err := p.run(m, plan{method: truncation, limit: limit})
		if err != nil || found.stopped || found.power <= limit {
			return found, err
		}
		m.spend(restartCost)
	}
	return nil, effort.ErrRetired
}

// under returns the ideal of the generators in the ring with another order.
func (p problem) under(ctx context.Context, order poly.Order) (q problem, err error) {
	if q.ring, err = p.ring.WithOrder(order); err == nil {
		q.generators, err = poly.ConvertAll(ctx, p.generators, q.ring)
	}
	return q, err
}

func (p problem) solveUnder(m *meter, order poly.Order) (*result, error) {
	q, err := p.under(m.ctx, order)
	if err != nil {
		return nil, err
	}
	return q.solve(m)
}

// solveAny solves p under graded orders, under two kinds of lex, or under its own.
func (p problem) solveAny(m *meter) (*result, error) {
	orders := []poly.Order{p.fittingLex(), poly.Lex(), p.ring.Order()}
	if !Graded(p.ring) {
		orders = append(orders, poly.Grevlex())
	}
	entrants, err := p.balanced(m.ctx)
	if err != nil {
		return nil, err
	}
	for i, order := range orders {
		last := i == len(orders)-1
		if !last && slices.ContainsFunc(orders[:i], order.Equal) {
			continue
		}
		q, err := p.under(m.ctx, order)
		if err != nil {
			return nil, err
		}
		switch q.enough = p.enough; {
		case last && p.enough == nil && p.axisDegree() == unlimited:
			entrants = append(entrants, q.untruncated()...)
		case last:
			entrants = append(entrants, q.direct()...)
		case i == 0:
			entrants = append(entrants, q.plain(fittingLexShare, tangentCone), q.weighted(outsiderShare, tangentCone), q.plain(outsiderShare, lazard))
		default:
			entrants = append(entrants, q.plain(outsiderShare, tangentCone))
		}
		if i == 0 || last {
			entrants = append(entrants, q.byMatrices(outsiderShare))
		}
	}
	entrants[0] = withHeadStart(entrants[0])
	return effort.ParallelRace(m.ctx, entrants...)
}
