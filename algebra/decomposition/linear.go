package decomposition

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A substitution may raise degrees to this. Beyond it, the equations in fewer
// variables tend to be the harder ones.
const substitutedDegree = 6

// splitSolved splits the equations that are left when some are solved for a variable, if any
// can be. Meanwhile it sets each variable that does not occur to zero, to lower the dimension.
func (s *search) splitSolved(b branch) bool {
	rest, solved := s.solveLinear(b.equations)
	present := s.occurring(rest)
	var absent []*poly.Poly
	for v := range s.ring.NumVars() {
		if x := s.ring.Var(v); !slices.ContainsFunc(present, x.Equal) {
			absent = append(absent, x)
		}
	}
	if len(absent) == len(solved) && every(solved, func(x solution) bool { return x.value.IsZero() }) {
		return false
	}
	inner := s.newSearch(s.coarse)
	nonzero := filtered(b.nonzero, func(f *poly.Poly) bool {
		return every(absent, func(x *poly.Poly) bool { return f.Degrees()[x.Variable()] == 0 })
	})
	inner.split(branch{with(rest, absent...), nonzero, b.least - len(absent) + len(solved)})
	graph := mapped(solved, func(x solution) *poly.Poly { return s.sub(s.ring.Var(x.variable), x.value) })
	for _, i := range s.minimal(inner.found) {
		s.emit(s.ideal(append(filtered(i.basis, func(g *poly.Poly) bool { return !slices.ContainsFunc(absent, g.Equal) }), graph...)))
	}
	return true
}

// A solution gives a variable as a polynomial in those that were not solved for before.
type solution struct {
	variable int
	value    *poly.Poly
}

// solveLinear solves equations for variables that occur only in a term of degree
// one, and returns the other equations, without those variables.
func (e *engine) solveLinear(equations []*poly.Poly) (rest []*poly.Poly, solved []solution) {
	rest = slices.Clone(equations)
	for {
		n, v := cheapestSolution(rest)
		if n < 0 {
			return rest, solved
		}
		x, f := e.ring.Var(v), rest[n]
		unit := halt.Must(e.ring.Field().Inv(f.Coefficient(x.LeadingMonomial())))
		value := e.sub(x, halt.Must(f.Scale(e.ctx, unit)))
		rest = slices.DeleteFunc(e.substitute(slices.Delete(rest, n, n+1), map[int]*poly.Poly{v: value}), (*poly.Poly).IsZero)
		solved = append(solved, solution{v, value})
	}
}

// cheapestSolution picks the equation and the variable whose substitution gives the least degree, or -1.
func cheapestSolution(equations []*poly.Poly) (equation, variable int) {
	equation, best := -1, int64(substitutedDegree+1)
	for n, f := range equations {
		for _, v := range isolatedVariables(f) {
			var highest int64 // of the terms whose degree rises
			for k, g := range equations {
				if k == n || f.Degree() == 1 {
					continue
				}
				for _, m := range g.Terms() {
					if m[v] > 0 {
						highest = max(highest, m.Degree()+int64(m[v])*min(f.Degree()-1, substitutedDegree))
					}
				}
			}
			if highest < best {
				equation, variable, best = n, v, highest
			}
		}
	}
	return equation, variable
}

// isolatedVariables lists the variables that are a monomial of f, and divide no other.
func isolatedVariables(f *poly.Poly) (variables []int) {
	crowded := make(poly.Monomial, f.Ring().NumVars())
	for _, m := range f.Terms() { // by descending degree
		if v := slices.Index(m, 1); m.Degree() > 1 {
			crowded = crowded.LCM(m)
		} else if v >= 0 && crowded[v] == 0 {
			variables = append(variables, v)
		}
	}
	return variables
}
