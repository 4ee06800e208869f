package decomposition

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// The variety of binomials is a union of cells, in each of which some variables are
// zero and no others (Eisenbud and Sturmfels, Binomial ideals, 1996). A cell is empty
// unless each equation loses both its terms or none, and this much is combinatorics.

func areBinomials(fs []*poly.Poly) bool {
	return every(fs, func(f *poly.Poly) bool { return f.Len() <= 2 })
}

// What is assumed of a variable.
type assumption int8

const (
	open assumption = iota
	zero
	nonzero
)

// A cellSearch decides the variables one by one, non-zero first. So a cell comes
// after all those whose closure may hold it.
type cellSearch struct {
	*search
	branch
	terms     [][][]int // the variables of each term of each equation
	equations [][]int   // those in which each variable occurs
	assumed   []assumption
	closures  []closure
}

// A closure is that of a cell. It holds every point of the variety at which its
// variables are zero and its further equations hold.
type closure struct {
	zeros   []int
	further [][]int // the variables of each term of those equations
}

func variablesOf(m poly.Monomial) (variables []int) {
	for v, e := range m {
		if e > 0 {
			variables = append(variables, v)
		}
	}
	return variables
}

func termsOf(f *poly.Poly) (terms [][]int) {
	for _, m := range f.Terms() {
		terms = append(terms, variablesOf(m))
	}
	return terms
}

func (s *search) splitBinomials(b branch) {
	n := s.ring.NumVars()
	c := cellSearch{search: s, branch: b, terms: mapped(b.equations, termsOf), equations: make([][]int, n), assumed: make([]assumption, n)}
	for k, f := range b.equations {
		for _, v := range variablesOf(f.Degrees()) {
			c.equations[v] = append(c.equations[v], k)
		}
	}
	for v := range n {
		if c.equations[v] == nil || slices.ContainsFunc(b.nonzero, func(f *poly.Poly) bool { return f.Variable() == v }) {
			c.assumed[v] = nonzero
		}
	}
	c.walk()
}

func (c *cellSearch) walk() {
	const equationEffort = 50
	halt.On(effort.Of(c.ctx)(equationEffort * int64(len(c.terms))))
	v, possible := c.nextVariable()
	if !possible || slices.ContainsFunc(c.closures, c.isWithin) {
		return
	}
	if v < 0 {
		c.visit()
		return
	}
	c.assumed[v] = nonzero
	c.walk()
	if c.assumed[v] = zero; c.mayBeMinimal() {
		c.walk()
	}
	c.assumed[v] = open
}

func (c *cellSearch) count(variables []int, a assumption) (n int) {
	for _, v := range variables {
		if c.assumed[v] == a {
			n++
		}
	}
	return n
}

func (c *cellSearch) isLost(term []int) bool { return c.count(term, zero) > 0 }

func (c *cellSearch) isWithin(larger closure) bool {
	return c.count(larger.zeros, zero) == len(larger.zeros) && every(larger.further, c.isLost)
}

// nextVariable returns an open variable, or -1. It prefers those of the shortest term
// that must still be lost, and fails if there is one that cannot be.
func (c *cellSearch) nextVariable() (variable int, possible bool) {
	variable, fewest := slices.Index(c.assumed, open), len(c.assumed)+1
	for _, terms := range c.terms {
		for k, term := range terms {
			if c.isLost(term) || len(terms) == 2 && !c.isLost(terms[1-k]) {
				continue
			}
			choices := c.count(term, open)
			if choices == 0 {
				return -1, false
			}
			if choices < fewest {
				variable, fewest = term[slices.IndexFunc(term, func(v int) bool { return c.assumed[v] == open })], choices
			}
		}
	}
	return variable, true
}

// mayBeMinimal applies Krull's theorem: at a minimal prime, any k of the zero
// variables take k equations that the other zeros do not satisfy already.
func (c *cellSearch) mayBeMinimal() bool {
	owner, dimension := slices.Repeat([]int{-1}, len(c.terms)), len(c.assumed)
	for v, a := range c.assumed {
		if a != zero {
			continue
		}
		dimension--
		alone := func(term []int) bool { return slices.Contains(term, v) && c.count(term, zero) == 1 }
		needed := slices.ContainsFunc(c.equations[v], func(k int) bool { return slices.ContainsFunc(c.terms[k], alone) })
		if !needed || !c.match(v, owner, make([]bool, len(c.terms))) {
			return false
		}
	}
	return dimension >= c.least
}

// match gives variable v an equation of its own, along an augmenting path.
func (c *cellSearch) match(v int, owner []int, tried []bool) bool {
	for _, k := range c.equations[v] {
		if !tried[k] {
			if tried[k] = true; owner[k] < 0 || c.match(owner[k], owner, tried) {
				owner[k] = v
				return true
			}
		}
	}
	return false
}

// visit splits the cell for which all variables are decided.
func (c *cellSearch) visit() {
	var larger closure
	var zeros, binomials []*poly.Poly
	for v, a := range c.assumed {
		if a == zero {
			larger.zeros, zeros = append(larger.zeros, v), append(zeros, c.ring.Var(v))
		}
	}
	for k, f := range c.branch.equations {
		if !c.isLost(c.terms[k][0]) {
			binomials = append(binomials, f)
		}
	}
	l := c.latticeOf(binomials)
	if len(c.assumed)-len(zeros)-len(l.basis) < c.least {
		return
	}
	cell := c.ideal(with(zeros, c.latticeIdeal(l)...))
	if c.settled(cell, c.least) {
		return
	}
	for _, g := range c.outside(cell, c.ideal(with(zeros, binomials...))) {
		larger.further = append(larger.further, termsOf(g)...)
	}
	c.closures = append(c.closures, larger)
	c.splitCell(cell, l)
}
