package schreyer

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
)

// A vector is a homogeneous element of a free module, as parallel lists of terms.
type vector struct {
	generators   []int32
	totals       []uint64
	coefficients []field.Element
}

func (v *vector) size() int { return len(v.generators) }

func (v *vector) push(generator int32, total monomial, c field.Element) {
	v.generators = append(v.generators, generator)
	v.totals = append(v.totals, total...)
	v.coefficients = append(v.coefficients, c)
}

func (v *vector) reset() {
	v.generators, v.totals, v.coefficients = v.generators[:0], v.totals[:0], v.coefficients[:0]
}

func (v *vector) clone() *vector {
	return &vector{slices.Clone(v.generators), slices.Clone(v.totals), slices.Clone(v.coefficients)}
}

// A sum collects like terms in a hash table. Terms that cancel stay, with zero.
type sum struct {
	vector
	slots []int32 // one more than the index of a term, or 0
}

const (
	firstSlots = 128 // are cleared for every syzygy, and hold most of them
	slotGrowth = 4   // the table starts small each time, so it must grow in few steps
)

func (s *sum) reset() {
	s.slots = s.slots[:0]
	s.vector.reset()
}

// find returns the index of a term, and whether it had to be added.
func (s *sum) find(generator int32, total monomial) (term int, added bool) {
	if 2*s.size() >= len(s.slots) {
		s.grow(len(total))
	}
	slot := s.slot(generator, total)
	if *slot != 0 {
		return int(*slot - 1), false
	}
	s.push(generator, total, field.Element{})
	*slot = int32(s.size())
	return s.size() - 1, true
}

func (s *sum) slot(generator int32, total monomial) *int32 {
	const golden = 0x9e3779b97f4a7c15
	hash := uint64(generator) * golden
	for _, word := range total {
		hash = (hash ^ hash>>29 ^ word ^ word>>32) * golden
	}
	for k := int(hash >> 33); ; k++ {
		slot := &s.slots[k&(len(s.slots)-1)]
		term := int(*slot - 1)
		if term < 0 || s.generators[term] == generator && slices.Equal(s.totals[term*len(total):][:len(total)], total) {
			return slot
		}
	}
}

func (s *sum) grow(words int) {
	n := max(firstSlots, slotGrowth*len(s.slots))
	s.slots = slices.Grow(s.slots[:0], n)[:n]
	clear(s.slots)
	for term, generator := range s.generators {
		*s.slot(generator, s.totals[term*words:][:words]) = int32(term + 1)
	}
}

// A queue is a sum that gives up its terms from the largest down.
type queue struct {
	sum
	words   int
	waiting heap.Heap[int32]
}

func (q *queue) init(words int) { q.words, q.waiting.Tie = words, q.larger }

// larger compares terms whose totals have the same first word.
func (q *queue) larger(a, b int32) bool {
	x, y := q.totals[int(a)*q.words:][:q.words], q.totals[int(b)*q.words:]
	for k := 1; k < len(x); k++ {
		if x[k] != y[k] {
			return x[k] < y[k]
		}
	}
	return q.generators[a] > q.generators[b]
}

// enqueue uses the first word as the key. Its top bit is a guard, so it is not negative.
func (q *queue) enqueue(term int) { q.waiting.Push(int64(q.totals[term*q.words]), int32(term)) }
