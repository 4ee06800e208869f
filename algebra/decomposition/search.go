package decomposition

import (
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A search covers a variety by irreducible ones that lie in it. It tries the cheap
// ways first: equations that can be solved, equations that factor, and binomials.
// What is left goes to the method of Gianni, Trager and Zacharias.
type search struct {
	*engine
	// coarse is content with radical ideals in place of primes.
	coarse bool
	found  []*ideal
	seen   map[string]bool
}

// A branch stands for the minimal primes of some equations that hold none of the
// non-zero polynomials and have at least some dimension. Others may be found too.
type branch struct {
	equations []*poly.Poly
	nonzero   []*poly.Poly // monic and irreducible
	least     int
}

func (e *engine) newSearch(coarse bool) *search {
	return &search{engine: e, coarse: coarse, seen: map[string]bool{}}
}

func (e *engine) cover(generators []*poly.Poly, coarse bool) []*ideal {
	s := e.newSearch(coarse)
	s.split(branch{equations: generators})
	return e.minimal(s.found)
}

func (e *engine) minimalPrimes(generators []*poly.Poly) []*ideal { return e.cover(generators, false) }

func (e *engine) radical(generators []*poly.Poly) *ideal {
	if areMonomials(generators) {
		return e.monomialIdeal(halt.Must(monomial.Radical(e.ctx, poly.LeadingMonomials(generators))))
	}
	if areBinomials(generators) { // their route would not look at the basis
		if i := e.ideal(generators); i.hasSquarefreeLeads() {
			return i
		}
	}
	return e.intersect(e.cover(generators, true))
}

func (s *search) emit(i *ideal) {
	s.found = append(s.found, i)
	work.Progress(s.ctx, "decomposing: %d components so far", len(s.found))
}

// settled reports whether i can add nothing: its variety is too small, or lies in one that was found.
func (s *search) settled(i *ideal, least int) bool {
	return i.isUnit() || i.dimension < least || slices.ContainsFunc(s.found, func(j *ideal) bool { return s.contains(i, j) })
}

func (s *search) split(b branch) {
	halt.Poll(s.ctx)
	b.equations = filtered(b.equations, func(f *poly.Poly) bool { return !f.IsZero() })
	b.least = max(b.least, s.ring.NumVars()-len(b.equations)) // Krull's principal ideal theorem
	if s.splitShort(b) {
		return
	}
	b.equations, _ = s.simplify(b.equations, b.nonzero)
	if !s.splitSolved(b) {
		s.splitIdeal(s.ideal(b.equations), b)
	}
}

// splitIdeal is split, given the ideal i of the equations.
func (s *search) splitIdeal(i *ideal, b branch) {
	if s.settled(i, b.least) || slices.ContainsFunc(b.nonzero, func(f *poly.Poly) bool { return s.holds(i, f) }) {
		return
	}
	given := b.equations
	b.equations = i.basis
	unmixed := len(given) == i.codimension() || i.isFree()
	if unmixed {
		b.least = i.dimension
	}
	if every(i.leads, func(m poly.Monomial) bool { return m.Degree() == 1 }) || s.coarse && i.hasSquarefreeLeads() {
		s.emit(i)
		return
	}
	if simpler, changed := s.simplify(i.basis, b.nonzero); changed {
		s.splitIdeal(s.ideal(simpler), branch{simpler, b.nonzero, b.least})
		return
	}
	// Pieces of a radical would have to be put together again.
	if whole := s.coarse && (i.dimension == 0 || len(i.basis) == 1); !whole {
		if s.coarse && unmixed && s.sectionsProve(i) {
			s.emit(i)
			return
		}
		if s.splitShort(b) || s.splitProduct(i, given, b) {
			return
		}
	}
	for n, f := range b.nonzero {
		if j := s.saturate(i, f); j != i {
			s.splitIdeal(j, branch{j.basis, b.nonzero[n+1:], b.least})
			return
		}
	}
	b.nonzero = nil
	key := fmt.Sprint(b.least, i.basis)
	switch {
	case s.seen[key]:
	case len(i.basis) == 1 || unmixed && s.sectionsProve(i):
		s.emit(i)
	case i.dimension == 0 || !s.splitSolved(b):
		s.splitGenerically(i, b.least, unmixed)
	}
	s.seen[key] = true
}

// splitShort takes the routes for monomials and binomials, if it can.
func (s *search) splitShort(b branch) bool {
	switch {
	case areMonomials(b.equations):
		s.splitMonomials(b)
	case areBinomials(b.equations):
		s.splitBinomials(b)
	default:
		return false
	}
	return true
}

// simplify strips the equations of repeated factors, and of those that are not zero.
func (s *search) simplify(equations, nonzero []*poly.Poly) (simpler []*poly.Poly, changed bool) {
	for _, f := range equations {
		all := s.factors(f)
		kept := filtered(all.distinct, func(g *poly.Poly) bool { return !slices.ContainsFunc(nonzero, g.Equal) })
		if all.repeated || len(kept) < len(all.distinct) {
			f, changed = s.product(append(kept, s.ring.One())), true
		}
		simpler = append(simpler, f)
	}
	return simpler, changed
}

// splitProduct branches on the factors of an equation, if one has several outside i.
func (s *search) splitProduct(i *ideal, given []*poly.Poly, b branch) bool {
	var best []*poly.Poly
	for _, f := range with(i.basis, given...) {
		if best != nil && f.Degree() >= s.product(best).Degree() {
			continue
		}
		if fs := s.factors(f).distinct; len(fs) > 1 && !slices.ContainsFunc(fs, func(g *poly.Poly) bool { return s.holds(i, g) }) {
			best = fs
		}
	}
	for n, f := range best {
		equations := with(i.basis, f)
		s.splitIdeal(s.ideal(equations), branch{equations, with(b.nonzero, best[:n]...), b.least})
	}
	return best != nil
}
