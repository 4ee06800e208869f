package f4

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A pair stands for the S-polynomial of two elements, or for a generator that
// has not been reduced yet.
type pair struct {
	first, second int32
	lcm           uint32
	mask          uint64 // of lcm
	degree        int64  // by which pairs are selected
}

// A candidate is a pair of a new element with an old one. Its quotient, the lcm
// over the new leading monomial, is kept beside it.
type candidate struct {
	old  int32
	mask uint64
}

// update adds an element to the basis, and its pairs to those that wait, by
// the criteria of Gebauer and Möller. No older leading monomial divides its own.
func (s *skeleton) update(element int32) error {
	waiting := len(s.pairs)
	s.dropChained(element)
	s.minimalQuotients(element)
	cost := updateEffort(len(s.basis), waiting, len(s.candidates), s.Words())
	for i, c := range s.candidates {
		// A leading monomial that divides the quotient is coprime to the new one.
		if q := s.quotient(i); s.reducer(q) < 0 {
			s.addPair(c.old, element, q)
		}
	}
	if s.census != nil {
		if err := s.count(element); err != nil {
			return err
		}
	}
	s.enter(element)
	return s.spend(cost)
}

// enter makes an element a reducer, in place of those that it makes redundant.
func (s *skeleton) enter(element int32) {
	lead := s.lead(element)
	mask, kept := s.Mask(lead), 0
	for i, old := range s.basis {
		if mask&^s.masks[i] != 0 || !s.Divides(lead, s.lead(old)) {
			s.basis[kept], s.masks[kept] = old, s.masks[i]
			kept++
		}
	}
	s.basis, s.masks = s.basis[:kept], s.masks[:kept]
	s.addReducer(element)
}

// dropChained drops the old pairs that follow from two pairs with the element.
func (s *skeleton) dropChained(element int32) {
	lead := s.lead(element)
	mask, q := s.Mask(lead), s.scratch
	sameLCM := func(old int32, lcm monomial) bool {
		s.Colon(q, s.lead(old), lead)
		for i := range q {
			q[i] += lead[i]
		}
		return s.SameExponents(q, lcm)
	}
	kept := 0
	for i := range s.pairs {
		p := &s.pairs[i]
		if mask&^p.mask == 0 {
			if lcm := s.monomials.at(p.lcm); s.Divides(lead, lcm) && !sameLCM(p.first, lcm) && !sameLCM(p.second, lcm) {
				continue
			}
		}
		if kept != i {
			s.pairs[kept] = *p
		}
		kept++
	}
	s.pairs = s.pairs[:kept]
}

func (s *skeleton) quotient(i int) monomial { return s.quotients[i*s.Words() : (i+1)*s.Words()] }

// minimalQuotients leaves one candidate for each minimal generator of the colon
// of the old leading monomials by the new one, leaving out those coprime to it.
func (s *skeleton) minimalQuotients(element int32) {
	lead, q := s.lead(element), s.scratch
	s.candidates, s.quotients = s.candidates[:0], s.quotients[:0]
	leadMask := s.Mask(lead)
next:
	for j, old := range s.basis {
		if s.masks[j]&leadMask == 0 {
			continue
		}
		oldLead := s.lead(old)
		if s.Colon(q, oldLead, lead); s.SameExponents(q, oldLead) {
			continue
		}
		mask := s.Mask(q)
		for i := range s.candidates {
			if c := &s.candidates[i]; c.mask&^mask == 0 && s.Divides(s.quotient(i), q) {
				continue next
			}
		}
		kept := 0
		for i, c := range s.candidates {
			if mask&^c.mask != 0 || !s.Divides(q, s.quotient(i)) {
				if kept != i {
					s.candidates[kept] = c
					copy(s.quotient(kept), s.quotient(i))
				}
				kept++
			}
		}
		s.candidates = append(s.candidates[:kept], candidate{old, mask})
		s.quotients = append(s.quotients[:kept*len(q)], q...)
	}
}

func (s *skeleton) addPair(old, element int32, quotient monomial) {
	lcm := s.scratch
	for i, word := range s.lead(element) {
		lcm[i] = word + quotient[i]
	}
	packed.Unpack(s.Layout, s.exponents, lcm)
	packed.Pack(s.Layout, lcm, s.exponents)
	degree := s.degree(s.exponents) + max(s.elements[old].excess, s.elements[element].excess)
	if s.upTo == 0 || degree <= s.upTo {
		s.pairs = append(s.pairs, pair{old, element, s.monomials.insert(lcm), s.Mask(lcm), degree})
	}
}

// takeLowest removes the pairs and generators of least degree, and returns them
// sorted by lcm.
func (s *skeleton) takeLowest(ctx context.Context) (pairs, generators []pair, degree int64, err error) {
	degree = math.MaxInt64
	for _, list := range [][]pair{s.pairs, s.generators} {
		for _, p := range list {
			degree = min(degree, p.degree)
		}
	}
	s.selected = s.selected[:0]
	take := func(p pair) bool {
		if p.degree == degree {
			s.selected = append(s.selected, p)
		}
		return p.degree == degree
	}
	s.pairs = slices.DeleteFunc(s.pairs, take)
	n := len(s.selected)
	s.generators = slices.DeleteFunc(s.generators, take)
	err = work.Sort(ctx, s.selected[:n], func(p, q pair) int { return s.Compare(s.monomials.at(p.lcm), s.monomials.at(q.lcm)) })
	return s.selected[:n], s.selected[n:], degree, err
}
