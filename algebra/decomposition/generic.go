package decomposition

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// splitGenerically splits the generic fibre of a projection, and then the components
// that the projection misses (Gianni, Trager and Zacharias, 1988). Those are reached by
// saturations, as by Laplagne, since adding a denominator alone would bring in new ones.
func (s *search) splitGenerically(i *ideal, least int, unmixed bool) {
	f := s.fibre(i, s.project(i))
	stages := []*ideal{i}
	for _, h := range f.denominators {
		stages = append(stages, s.saturate(stages[len(stages)-1], h))
	}
	switch top := stages[len(stages)-1]; {
	case s.settled(top, least):
	case s.fibresProve(f) || top == i && !unmixed && s.sectionsProve(i):
		s.emit(top)
	case top != i:
		s.splitIdeal(top, branch{equations: top.basis, least: top.dimension})
	default:
		s.splitFibre(i, f)
	}
	for n, h := range f.denominators {
		if stages[n+1] == stages[n] {
			continue
		}
		// A component that h removed holds h, but not all that the saturation gained.
		missed := s.sum(stages[n], h)
		rest := missed
		for _, g := range s.outside(stages[n+1], stages[n]) {
			if s.settled(rest, least) {
				break
			}
			if !s.vanishes(g, rest.basis) {
				part := s.saturate(missed, g)
				s.splitIdeal(part, branch{equations: part.basis, least: least})
			}
			rest = s.sum(rest, g)
		}
	}
}

// splitFibre splits an ideal that is its own contraction from the fibre f, by the
// minimal polynomials over k(u) of the variables, and then of random elements.
func (s *search) splitFibre(i *ideal, f fibre) {
	// exponents holds, for each variable, the least power that is separable.
	exponents := slices.Repeat([]uint32{1}, s.ring.NumVars())
	for _, v := range slices.Backward(f.bound) {
		m, done := s.splitBy(i, f, s.ring.Var(v))
		if done {
			return
		}
		for _, g := range m.distinct {
			exponents[v] = max(exponents[v], inseparableDegree(g))
		}
	}
	switch {
	case slices.Max(exponents) > 1:
		s.splitInseparable(i, f, exponents)
	case s.coarse: // by Seidenberg's lemma
		s.emit(i)
	default:
		// The fibre is a product of separable fields. If it is one, most elements
		// generate it, and if not, most have a reducible minimal polynomial.
		for attempt, done := 0, false; !done; attempt++ {
			_, done = s.splitBy(i, f, s.randomElement(i.Ring(), f.projection, attempt))
		}
	}
}

// splitBy settles i if the minimal polynomial of a can, and returns its factors otherwise.
func (s *search) splitBy(i *ideal, f fibre, a *poly.Poly) (_ factors, done bool) {
	minimal := s.minimalPolynomial(i, f.projection, a)
	m := s.factorize(minimal)
	parts := m.distinct
	if s.coarse {
		parts = []*poly.Poly{s.product(parts)}
	}
	if len(parts) == 1 && !m.repeated {
		if done = f.length.IsInt64() && f.length.Int64() == degreeInLast(minimal); done {
			s.emit(i)
		}
		return m, done
	}
	for _, g := range parts {
		j := s.sum(i, s.evaluate(g, a, i))
		part := s.fibre(j, f.projection)
		j = s.contract(j, part)
		// The factor generates the fibre's ideal in a, so the degrees tell if a generates the fibre.
		if part.length.IsInt64() && part.length.Int64() == degreeInLast(g) {
			s.emit(j)
		} else {
			s.splitIdeal(j, branch{equations: j.basis, least: j.dimension})
		}
	}
	return m, true
}
