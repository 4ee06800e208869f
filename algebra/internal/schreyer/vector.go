package schreyer

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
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
	n := max(128, 4*len(s.slots))
	s.slots = slices.Grow(s.slots[:0], n)[:n]
	clear(s.slots)
	for term, generator := range s.generators {
		*s.slot(generator, s.totals[term*words:][:words]) = int32(term + 1)
	}
}

// A queue is a sum that gives up its terms from the largest down.
type queue struct {
	sum
	words int
	heap  []int32
}

func (q *queue) larger(a, b int32) bool {
	x, y := q.totals[int(a)*q.words:][:q.words], q.totals[int(b)*q.words:]
	for k, word := range x {
		if word != y[k] {
			return word < y[k]
		}
	}
	return q.generators[a] > q.generators[b]
}

func (q *queue) enqueue(term int32) {
	k := len(q.heap)
	q.heap = append(q.heap, term)
	for ; k > 0 && q.larger(term, q.heap[(k-1)/2]); k = (k - 1) / 2 {
		q.heap[k] = q.heap[(k-1)/2]
	}
	q.heap[k] = term
}

func (q *queue) dequeue() int {
	n := len(q.heap) - 1
	top, last, k := q.heap[0], q.heap[n], 0
	for child := 1; child < n; child = 2*k + 1 {
		if child+1 < n && q.larger(q.heap[child+1], q.heap[child]) {
			child++
		}
		if !q.larger(q.heap[child], last) {
			break
		}
		q.heap[k], k = q.heap[child], child
	}
	q.heap[k] = last
	q.heap = q.heap[:n]
	return int(top)
}
