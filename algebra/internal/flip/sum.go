package flip

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A sum is a polynomial under reduction: a hash table of its terms, and a heap of
// them by weight. The weight is a point on a wall, and ties go by a direction
// across it. Terms that still tie never rewrite to each other.
type sum struct {
	field         field.Field
	n             int
	point, across exact.Vector

	terms     []term
	exponents []int64          // n for each term
	slots     []int32          // positions in terms, plus one
	waiting   heap.Heap[int32] // by descending weight
	remainder []int32          // the terms that reduce left, heaviest first
	scratch   monomial
	overflow  bool
}

type term struct {
	coefficient field.Element
	weight, tie exact.Int
	hash        uint64
	slot        int
}

func newSum(k field.Field, n int) *sum {
	s := &sum{field: k, n: n, slots: make([]int32, firstSlots), scratch: make(monomial, n)}
	s.waiting.Tie = s.heavier
	return s
}

func (s *sum) monomial(t int32) monomial { return s.exponents[int(t)*s.n:][:s.n] }

func (s *sum) reset() {
	for i := range s.terms {
		s.slots[s.terms[i].slot] = 0
	}
	s.terms, s.exponents, s.remainder = s.terms[:0], s.exponents[:0], s.remainder[:0]
	s.waiting.Clear()
}

// add adds the term c·m.
func (s *sum) add(c field.Element, m monomial) {
	var hash, all uint64
	for _, e := range m {
		hash, all = (hash+uint64(e))*0x9e3779b97f4a7c15, all|uint64(e)
	}
	s.overflow = s.overflow || all > poly.MaxExponent
	slot := s.home(hash)
	for ; s.slots[slot] != 0; slot = (slot + 1) & (len(s.slots) - 1) {
		if t := s.slots[slot] - 1; s.terms[t].hash == hash && slices.Equal(s.monomial(t), m) {
			s.terms[t].coefficient = s.field.Add(s.terms[t].coefficient, c)
			return
		}
	}
	v := exact.Words(m)
	weight := s.point.Dot(v)
	s.terms = append(s.terms, term{c, weight, s.across.Dot(v), hash, slot})
	s.exponents = append(s.exponents, m...)
	s.slots[slot] = int32(len(s.terms))
	s.waiting.Push(-weight.Clamp(), int32(len(s.terms)-1))
	if 2*len(s.terms) > len(s.slots) {
		s.rehash(2 * len(s.slots))
	}
}

func (s *sum) home(hash uint64) int { return int(hash>>33) & (len(s.slots) - 1) }

func (s *sum) rehash(size int) {
	s.slots = make([]int32, size)
	for i := range s.terms {
		slot := s.home(s.terms[i].hash)
		for s.slots[slot] != 0 {
			slot = (slot + 1) & (len(s.slots) - 1)
		}
		s.slots[slot], s.terms[i].slot = int32(i+1), slot
	}
}

// compact forgets the terms that were rewritten, which cannot come up again.
func (s *sum) compact() {
	var terms []term
	var exponents []int64
	keep := func(t *int32) {
		terms, exponents = append(terms, s.terms[*t]), append(exponents, s.monomial(*t)...)
		*t = int32(len(terms) - 1)
	}
	for k := range s.waiting.Entries {
		keep(&s.waiting.Entries[k].Value)
	}
	for k := range s.remainder {
		keep(&s.remainder[k])
	}
	s.terms, s.exponents = append(s.terms[:0], terms...), append(s.exponents[:0], exponents...)
	s.rehash(len(s.slots))
}

// addTail adds what r rewrites c·m to.
func (s *sum) addTail(c field.Element, m monomial, r *Rule) {
	for k, d := range r.drops {
		s.add(s.field.Mul(c, r.coefficients[k]), m.minus(d.Int64s(), s.scratch))
	}
}

func (s *sum) heavier(i, j int32) bool {
	a, b := &s.terms[i], &s.terms[j]
	if c := a.weight.Cmp(b.weight); c != 0 {
		return c > 0
	}
	return a.tie.Cmp(b.tie) > 0
}

const (
	firstSlots   = 64      // a power of two; most flips need no more
	firstTerms   = 1 << 16 // some megabytes, below which nothing is worth compacting
	maxTerms     = 1 << 29 // keeps positions within 32 bits
	bytesPerTerm = 80      // besides its exponents
)

// reduce rewrites the sum until no rule applies, and lists what is left.
func (s *sum) reduce(ctx context.Context, rules []*Rule) error {
	for reserved := firstTerms; s.waiting.Len() > 0 && !s.overflow; {
		t := s.waiting.Pop()
		c, m := s.terms[t].coefficient, s.monomial(t)
		if c.IsZero() {
			continue
		}
		if r := divisor(rules, m); r != nil {
			s.addTail(c, m, r)
		} else {
			s.remainder = append(s.remainder, t)
		}
		if len(s.terms) > reserved && 2*(s.waiting.Len()+len(s.remainder)) < reserved {
			s.compact()
		} else if len(s.terms) > reserved {
			if reserved *= 2; reserved > maxTerms {
				return work.Limit("a reduction in the Gröbner fan", "%d terms", maxTerms)
			}
			if err := work.Reserve(ctx, "a reduction in the Gröbner fan", float64(reserved)*float64(8*s.n+bytesPerTerm)); err != nil {
				return err
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	if s.overflow {
		return work.Limit("an exponent in the Gröbner fan", "%d", uint32(poly.MaxExponent))
	}
	return nil
}

// rule returns the rule that rewrites lead to scale times the given terms.
func (s *sum) rule(lead monomial, scale field.Element, terms []int32) *Rule {
	store := make(monomial, s.n*(len(terms)+1))
	r := &Rule{lead: store[:s.n:s.n], mask: lead.support(),
		drops: make([]exact.Vector, len(terms)), coefficients: make([]field.Element, len(terms))}
	copy(r.lead, lead)
	for k, t := range terms {
		r.drops[k] = exact.Words(lead.minus(s.monomial(t), store[s.n*(k+1):][:s.n]))
		r.coefficients[k] = s.field.Mul(scale, s.terms[t].coefficient)
	}
	return r
}
