package mora

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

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
	known, err := effort.ParallelRace(m.ctx, entrants...)
	if err != nil {
		return nil, err
	}
	if known.power == unlimited {
		return nil, effort.ErrRetired
	}
	lightest, heaviest := slices.Min(newGrading(known.ring).weights), slices.Max(newGrading(p.ring).weights)
	degree := (known.power + lightest - 1) / lightest
	if degree >= unlimited/2/heaviest {
		return nil, effort.ErrRetired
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
			return nil, effort.ErrRetired
		}
		return found, err
	}
	entrants := []entrant{
		enter(cutShare, func(m *meter) (*result, error) { return cut(m, q) }),
		q.plain(fallbackShare, tangentCone), q.plain(fallbackShare, lazard),
	}
	if p.isRational() {
		entrants = append(entrants, enter(liftedCutShare, func(m *meter) (*result, error) {
			// Elements of the ideal whose leads leave the right codimension are a basis.
			return q.lift(m, cut, func(basis []*poly.Poly) (bool, error) {
				fs, err := poly.ConvertAll(m.ctx, basis, known.ring)
				if err != nil {
					return false, err
				}
				return problem{ring: known.ring, seeds: known.basis, closed: true, generators: fs}.keepsLeads(m)
			})
		}))
	}
	found, err := effort.ParallelRace(m.ctx, entrants...)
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
		return m.spend(countCost*len(leads)) && count.Cmp(want) == 0
	}
}
