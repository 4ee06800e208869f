package f4

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A row is a multiple of an element, as columns of a matrix.
type row struct {
	element int32
	lead    uint32
	tail    []uint32
	product int32 // numbers from 1 those of a shared support; the tails of its rows end alike
}

// A matrix has a column for each monomial, the largest first. Its lower rows
// are to be reduced by the upper ones, whose leading columns are distinct.
type matrix struct {
	upper, lower []row
	width        int
	entries      int
	products     int // of shared supports
	rank         int // of the lower rows modulo the upper ones; 0 if it is not known
}

// isFull reports whether so many new pivots are known to be all.
func (m *matrix) isFull(pivots int) bool { return m.rank > 0 && pivots >= m.rank }

// A builder makes a matrix by symbolic preprocessing. Until the matrix is
// complete, its columns are numbered as they were met.
type builder struct {
	matrix  matrix
	columns table
	covered []bool // by column: whether an upper row leads there
	sorted  []uint32
	ranks   []uint32
	keys    []uint64
	// pivotsFirst sorts only the columns in which upper rows lead, and puts them
	// before the others. That tells whether the lower rows vanish, and no more.
	pivotsFirst bool

	products []product
	shared   table   // of a factor followed by a shared support
	sharedAt []int32 // the product of each entry of shared
	factor   monomial
	arena    arena
	sieve    sieve
	sifted   []uint64 // the masks that it was filled with

	pending   []pending
	factors   []uint64 // theirs, end to end
	unsettled int      // their columns

	stored, charged, reserved int // columns in products: all, those paid for, and those found room for
}

// A product is a support times a monomial, known from some position on.
type product struct {
	columns []uint32
	from    int32
}

// maxColumns is far beyond any matrix that can be eliminated. It stops those
// that lower a huge exponent one row at a time.
const maxColumns = 1 << 24

func (s *skeleton) beginMatrix() {
	s.matrix = matrix{upper: s.matrix.upper[:0], lower: s.matrix.lower[:0]}
	s.columns.reset()
	s.shared.reset()
	s.arena.reset()
	s.covered, s.products, s.sharedAt = s.covered[:0], s.products[:0], s.sharedAt[:0]
	s.stored, s.charged, s.reserved = 0, 0, 0
}

// multiple returns the multiple of an element that leads at a column.
func (s *skeleton) multiple(element int32, lead uint32) row {
	e, w := s.elements[element], s.Words()
	packed.Divide(s.factor[:w], s.columns.at(lead), s.lead(element))
	monomials := s.supports[e.support].monomials
	at, shared := int32(len(s.products)), int32(0)
	if s.supports[e.support].shared {
		if s.shared.width == 0 {
			s.shared = newTable(w + 1)
		}
		s.factor[w] = uint64(e.support)
		id := s.shared.insert(s.factor)
		if int(id) == len(s.sharedAt) {
			s.sharedAt = append(s.sharedAt, at)
		}
		at, shared, s.matrix.products = s.sharedAt[id], int32(id)+1, len(s.sharedAt)
	}
	if int(at) == len(s.products) {
		s.products = append(s.products, product{s.arena.take(len(monomials)), int32(len(monomials))})
		s.stored += len(monomials)
	}
	p := &s.products[at]
	if e.from < p.from {
		s.multiply(p.columns[e.from:p.from], monomials[e.from:p.from])
		p.from = e.from
	}
	s.matrix.entries += 1 + len(monomials) - int(e.from)
	return row{element, lead, p.columns[e.from:], shared}
}

// addLower adds an element, as it is, to the lower rows.
func (s *skeleton) addLower(ctx context.Context, element int32) error {
	s.matrix.lower = append(s.matrix.lower, s.multiple(element, s.columns.insert(s.lead(element))))
	return s.charge(ctx, 0)
}

// addPairs adds both halves of each pair, sorted by lcm. One row for each lcm
// becomes an upper row.
func (s *skeleton) addPairs(ctx context.Context, pairs []pair) error {
	var elements []int32
	for i, p := range pairs {
		elements = append(elements, p.first, p.second)
		if i+1 < len(pairs) && pairs[i+1].lcm == p.lcm {
			continue
		}
		slices.Sort(elements)
		lead := s.columns.insert(s.monomials.at(p.lcm))
		for j, element := range slices.Compact(elements) {
			if r := s.multiple(element, lead); j == 0 {
				s.matrix.upper = append(s.matrix.upper, r)
			} else {
				s.matrix.lower = append(s.matrix.lower, r)
			}
		}
		if err := s.charge(ctx, 0); err != nil {
			return err
		}
		elements = elements[:0]
	}
	return nil
}

// charge accounts for the matrix so far and for other work, and settles its products if they are many.
func (s *skeleton) charge(ctx context.Context, other int) error {
	if s.unsettled > min(s.stored/pendingShare, mostPending) {
		if err := s.settle(ctx); err != nil {
			return err
		}
	}
	w := s.Words()
	if size := symbolicBytes(s.stored, s.columns.count, w); size > s.reserved+s.reserved/reserveGrowth {
		s.reserved = size
		if s.columns.count > maxColumns {
			return work.Limit("a matrix of the F4 algorithm", "%d columns", maxColumns)
		}
		if err := work.Reserve(ctx, "a matrix of the F4 algorithm", float64(size)/2); err != nil {
			return err
		}
	}
	units := (s.stored-s.charged)*productEffort(w) + other
	s.charged = s.stored
	return s.spend(int64(units))
}

// complete adds an upper row for every column that has a reducer, and sorts the columns.
func (s *skeleton) complete(ctx context.Context) (*matrix, error) {
	s.covered = append(s.covered, make([]bool, s.columns.count)...)
	for _, r := range s.matrix.upper {
		s.covered[r.lead] = true
	}
	reducer, searched, owed := s.reducer, len(s.basis), 0
	for column := uint32(0); ; column++ {
		if int(column) == s.columns.count {
			if err := s.settle(ctx); err != nil {
				return nil, err
			} else if int(column) == s.columns.count {
				break
			}
		}
		if (column == sieveFromColumns || column == 0 && slices.Equal(s.sifted, s.masks)) && len(s.basis) >= sieveFromElements {
			s.fillSieve()
			reducer, searched = s.siftReducer, len(s.basis)/sieveSpeedup
		}
		m := s.columns.at(column)
		if s.Overflows(m) {
			return nil, errNarrow
		}
		if int(column) < len(s.covered) && s.covered[column] {
			continue
		}
		if element := reducer(m); element >= 0 {
			s.matrix.upper = append(s.matrix.upper, s.multiple(element, column))
		}
		if owed += columnEffort(len(m), searched); owed > payFrom {
			if err := s.charge(ctx, owed); err != nil {
				return nil, err
			}
			owed = 0
		}
	}
	if err := s.charge(ctx, owed); err != nil {
		return nil, err
	}
	s.matrix.width = s.columns.count
	return &s.matrix, s.sortColumns(ctx)
}

// resize returns a slice of length n, reusing s if it can. What s held may remain.
func resize[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n, max(32, n+n/4))
	}
	return s[:n]
}
