package f4

import (
	"context"
	"math"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
)

// In a dense matrix nearly every product of monomials is a column already. So products wait,
// and are looked up on all cores while the table stands still. Those that are new are then entered in order.

// A pending product is to number the multiples of some monomials as columns.
type pending struct {
	columns, ids []uint32
	misses       int
}

// multiply numbers the products of s.factor with some monomials, by the next settle at the latest.
func (s *skeleton) multiply(columns, ids []uint32) {
	factor := s.factor[:s.Words()]
	if s.stored < max(pendingFrom, pendingFromReuse*s.columns.count) {
		s.columns.insertProducts(columns, factor, &s.monomials, ids, s.scratch)
		return
	}
	s.pending, s.factors = append(s.pending, pending{columns: columns, ids: ids}), append(s.factors, factor...)
	s.unsettled += len(ids)
}

// settle numbers the pending products.
func (s *skeleton) settle(ctx context.Context) error {
	w := s.Words()
	err := effort.For(ctx, (len(s.pending)+pendingJob-1)/pendingJob, s.unsettled > parallelFrom, func(_ context.Context, _, job int) error {
		for i := job * pendingJob; i < min(len(s.pending), (job+1)*pendingJob); i++ {
			p := &s.pending[i]
			p.misses = s.columns.findProducts(p.columns, s.factors[i*w:(i+1)*w], &s.monomials, p.ids)
		}
		return nil
	})
	for i, p := range s.pending {
		for j := 0; p.misses > 0; j++ {
			if p.columns[j] == absent {
				s.columns.insertProducts(p.columns[j:j+1], s.factors[i*w:(i+1)*w], &s.monomials, p.ids[j:j+1], s.scratch)
				p.misses--
			}
		}
	}
	s.pending, s.factors, s.unsettled = s.pending[:0], s.factors[:0], 0
	return err
}

// absent is the number of a monomial that a table lacks.
const absent = math.MaxUint32

// findProducts is [table.insertProducts] that changes nothing, and returns how many are absent.
func (t *table) findProducts(numbers []uint32, factor monomial, source *table, ids []uint32) (misses int) {
	switch len(factor) {
	case 1:
		return findShortProducts(t, numbers, [1]uint64(factor), source.words, ids)
	case 2:
		return findShortProducts(t, numbers, [2]uint64(factor), source.words, ids)
	case 3:
		return findShortProducts(t, numbers, [3]uint64(factor), source.words, ids)
	}
	product := make(monomial, len(factor))
	for j, id := range ids {
		for i, word := range source.at(id) {
			product[i] = word + factor[i]
		}
		if numbers[j] = t.slots[t.search(product)] - 1; numbers[j] == absent {
			misses++
		}
	}
	return misses
}

func findShortProducts[M shortMonomial](t *table, numbers []uint32, factor M, source []uint64, ids []uint32) (misses int) {
	n := len(factor)
	middle, last := n/2, n-1
	from, words, slots := asMonomials[M](source), asMonomials[M](t.words), t.slots
	numbers = numbers[:len(ids)]
	for j, id := range ids {
		m := &from[id]
		c, b, a := (*m)[last]+factor[last], (*m)[middle]+factor[middle], (*m)[0]+factor[0]
		for slot := home(shortHash(n, a, b, c), len(slots)); ; slot = (slot + 1) & (len(slots) - 1) {
			found := slots[slot] - 1
			if numbers[j] = found; found == absent {
				misses++
				break
			}
			if k := &words[found]; ((*k)[last]^c)|((*k)[middle]^b)|((*k)[0]^a) == 0 {
				break
			}
		}
	}
	return misses
}
