package mora

import (
	"cmp"
	"context"
	"math/big"
	"slices"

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
	entrants := append(p.untruncated(), entrant{2, p.deepen})
	if hasAllPowers(p.ring.NumVars(), known) && Graded(p.ring) {
		entrants = []entrant{p.plain(8, truncation), p.plain(1, tangentCone)}
	}
	return race(m, entrants...)
}

func (p problem) plain(share int64, way method) entrant {
	return entrant{share, func(m *meter) (*result, error) { return p.run(m, plan{method: way, limit: unlimited}) }}
}

func (p problem) solve(m *meter) (*result, error) { return race(m, p.entrants()...) }

func (p problem) entrants() []entrant {
	matrices := []entrant{p.byMatrices(6, tangentCone), p.byMatrices(2, lazard)}
	if p.enough == nil && p.axisDegree() == unlimited {
		return append(p.untruncated(), matrices...)
	}
	share := int64(3)
	if !Graded(p.ring) {
		share = 8
	}
	if p.isRational() {
		share *= 2
	}
	return append(p.direct(), entrant{share, p.reorder}, p.byMatrices(2, tangentCone))
}

func (p problem) isRational() bool { return p.ring.Field().Characteristic() == 0 }

// direct are the entrants that stay with the order and the generators of p, so
// that modulo another prime their plan can be followed.
func (p problem) direct() []entrant {
	switch {
	case !Graded(p.ring):
		return p.untruncated()
	case p.isRational():
		return append(p.untruncated(), entrant{4, p.deepen}, entrant{32, p.liftGraded})
	}
	return append(p.untruncated(), entrant{10, p.deepen})
}

// balanced are the entrants for the order that gives all axes about the same
// weighted length. The staircase is then close to a simplex, and truncation
// keeps few monomials beyond it. There are none if p has that grading already.
func (p problem) balanced(ctx context.Context) ([]entrant, error) {
	const lightest, heaviest = 4, 1 << 10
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
	if err == nil && p.isRational() {
		return []entrant{{8, q.deepen}, q.plain(4, tangentCone), {48, q.liftGraded}}, nil
	}
	return []entrant{{12, q.deepen}, q.plain(4, tangentCone)}, err
}

// untruncated are the entrants that end on every problem. Mora's plain
// algorithm comes first, as it leaves a basis that is already one unchanged.
func (p problem) untruncated() []entrant {
	return []entrant{p.plain(1, tangentCone), p.weighted(3, tangentCone), p.plain(1, lazard), p.weighted(2, lazard)}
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
	g := newGrading(p.ring)
	if !g.graded {
		return nil, errRetired
	}
	step, limit := slices.Max(g.weights), p.axisDegree()
	if limit == unlimited {
		limit = step
	}
	for limit += step; limit < 1<<60; limit += max(2*step, limit/4) {
		found, err := p.run(m, plan{method: truncation, limit: limit})
		if err != nil || found.stopped || found.power <= limit {
			return found, err
		}
		m.spend(1000)
	}
	return nil, errRetired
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
			entrants = append(entrants, q.plain(6, tangentCone), q.weighted(2, tangentCone), q.plain(2, lazard))
		default:
			entrants = append(entrants, q.plain(2, tangentCone))
		}
		if i == 0 || last {
			entrants = append(entrants, q.byMatrices(2, tangentCone))
		}
	}
	entrants[0] = entrants[0].withHeadStart()
	return race(m, entrants...)
}

// solveOtherwise solves p under another order, a graded one, and retires unless
// the codimension is finite. The power that it returns is for the grading of p.
func (p problem) solveOtherwise(m *meter) (*result, error) {
	p.enough = nil
	entrants, err := p.balanced(m.ctx)
	if err != nil {
		return nil, err
	}
	if !Graded(p.ring) {
		q, err := p.under(m.ctx, poly.Grevlex())
		if err != nil {
			return nil, err
		}
		entrants = append(q.direct(), entrants...)
	}
	known, err := race(m, entrants...)
	if err != nil {
		return nil, err
	}
	if known.power == unlimited {
		return nil, errRetired
	}
	lightest, heaviest := slices.Min(newGrading(known.ring).weights), slices.Max(newGrading(p.ring).weights)
	degree := (known.power + lightest - 1) / lightest
	if degree >= unlimited/2/heaviest {
		return nil, errRetired
	}
	known.power = degree * heaviest
	return known, nil
}

// reorder solves p under an easier order first. If the codimension is finite,
// that tells which terms to drop and when to stop.
func (p problem) reorder(m *meter) (*result, error) {
	known, err := p.solveOtherwise(m)
	if err != nil {
		return nil, err
	}
	n := p.ring.NumVars()
	codimension, err := monomial.Count(m.ctx, n, known.leads)
	if err != nil {
		return nil, err
	}
	q := problem{ring: p.ring, enough: hasCodimension(codimension)}
	if q.generators, err = poly.ConvertAll(m.ctx, known.basis, p.ring); err != nil {
		return nil, err
	}
	for v := 0; v < n && known.power <= poly.MaxExponent; v++ {
		power := make(poly.Monomial, n)
		power[v] = uint32(known.power)
		q.generators = append(q.generators, p.ring.Monomial(power))
	}
	cut := func(m *meter, q problem) (*result, error) {
		found, err := q.run(m, plan{method: truncation, limit: known.power + 1, reduced: true})
		if err == nil && !found.stopped {
			return nil, errRetired
		}
		return found, err
	}
	entrants := []entrant{{4, func(m *meter) (*result, error) { return cut(m, q) }}, q.plain(1, tangentCone), q.plain(1, lazard)}
	if p.isRational() {
		entrants = append(entrants, entrant{12, func(m *meter) (*result, error) {
			// Elements of the ideal whose leads leave the right codimension are a basis.
			return q.lift(m, cut, func(basis []*poly.Poly) (bool, error) {
				fs, err := poly.ConvertAll(m.ctx, basis, known.ring)
				if err != nil {
					return false, err
				}
				return problem{ring: known.ring, seeds: known.basis, closed: true, generators: fs}.keepsLeads(m)
			})
		}})
	}
	found, err := race(m, entrants...)
	if err == nil {
		found.power = min(found.power, known.power)
	}
	return found, err
}

func hasCodimension(want *big.Int) func(*meter, []poly.Monomial) bool {
	return func(m *meter, leads []poly.Monomial) bool {
		if !hasAllPowers(len(leads[0]), leads) {
			return false
		}
		count, err := monomial.Count(m.ctx, len(leads[0]), leads)
		m.fail(err)
		return m.spend(500*len(leads)) && count.Cmp(want) == 0
	}
}
