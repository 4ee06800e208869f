package groebner

import (
	"cmp"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

type pair struct {
	i, j  int
	lcm   poly.Monomial
	sugar int64
}

// A pairSet holds the pairs that wait for reduction, pruned as by Gebauer and Möller.
type pairSet struct {
	leads    []poly.Monomial
	excess   []int64 // each element's sugar, less the degree of its lead
	active   []int   // the elements whose lead no later lead divides
	waiting  []pair
	leastLCM bool // sugar is ignored
	every    bool // no criterion is used
	onSkip   func(p pair, why StepKind, witness int)
}

// insert adds an element, with its pairs, and drops the pairs that it makes needless.
func (s *pairSet) insert(lead poly.Monomial, sugar int64) {
	h := len(s.leads)
	s.leads, s.excess = append(s.leads, lead), append(s.excess, sugar-lead.Degree())
	if s.every {
		for _, i := range s.active {
			s.waiting = append(s.waiting, s.pair(i, h))
		}
		s.active = append(s.active, h)
		return
	}
	skip := func(p pair, why StepKind, witness int) bool {
		if s.onSkip != nil {
			s.onSkip(p, why, witness)
		}
		return true
	}

	// An old pair goes when the new lead divides its lcm, and both links of the chain are shorter.
	s.waiting = slices.DeleteFunc(s.waiting, func(p pair) bool {
		return lead.Divides(p.lcm) && !lead.LCM(s.leads[p.i]).Equal(p.lcm) && !lead.LCM(s.leads[p.j]).Equal(p.lcm) &&
			skip(p, Chain, h)
	})

	// Of the new pairs only those with minimal lcm count, one for each lcm.
	// Coprime pairs come first: they displace the others, and then go too.
	var coprime, others []pair
	for _, i := range s.active {
		p := s.pair(i, h)
		if lead.Coprime(s.leads[i]) {
			skip(p, Coprime, -1)
			coprime = append(coprime, p)
		} else {
			others = append(others, p)
		}
	}
	slices.SortStableFunc(others, func(p, q pair) int { return cmp.Compare(p.lcm.Degree(), q.lcm.Degree()) })
	minimal := coprime
	for _, p := range others {
		if k := slices.IndexFunc(minimal, func(q pair) bool { return q.lcm.Divides(p.lcm) }); k >= 0 {
			skip(p, Chain, minimal[k].i)
		} else {
			minimal, s.waiting = append(minimal, p), append(s.waiting, p)
		}
	}

	s.active = append(slices.DeleteFunc(s.active, func(i int) bool { return lead.Divides(s.leads[i]) }), h)
}

func (s *pairSet) pair(i, j int) pair {
	lcm := s.leads[i].LCM(s.leads[j])
	return pair{i, j, lcm, lcm.Degree() + max(s.excess[i], s.excess[j])}
}

// suitsSugar chooses the strategy. Under an order that eliminates, as lex does, sugar lets
// coefficients swell, where the least lcm finishes the small variables first. Binomials cannot swell,
// and homogeneous generators have no better way than degree by degree.
func suitsSugar(r *poly.Ring, generators []*poly.Poly) bool {
	order := r.Order()
	return order.Equal(poly.Grevlex()) || order.Equal(poly.Grlex()) || !slices.Contains(order.Matrix(r.NumVars())[0], 0) ||
		!slices.ContainsFunc(generators, func(f *poly.Poly) bool { return f.Len() > 2 }) ||
		!slices.ContainsFunc(generators, func(f *poly.Poly) bool { return !f.IsHomogeneous() })
}

// next removes the pair of least lcm, among all or among those of least sugar.
func (s *pairSet) next(order poly.Order) pair {
	bySugar, best := !s.leastLCM, 0
	for i, p := range s.waiting {
		if q := s.waiting[best]; bySugar && p.sugar < q.sugar || (!bySugar || p.sugar == q.sugar) && order.Compare(p.lcm, q.lcm) < 0 {
			best = i
		}
	}
	p := s.waiting[best]
	s.waiting = slices.Delete(s.waiting, best, best+1)
	return p
}
