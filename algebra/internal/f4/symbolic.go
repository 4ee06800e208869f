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
}

// A matrix has a column for each monomial, the largest first. Its lower rows
// are to be reduced by the upper ones, whose leading columns are distinct.
type matrix struct {
	upper, lower []row
	width        int
	entries      int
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

	products []product
	shared   table   // of a factor followed by a shared support
	sharedAt []int32 // the product of each entry of shared
	factor   monomial
	arena    arena
	sieve    sieve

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
	at := int32(len(s.products))
	if s.supports[e.support].shared {
		if s.shared.width == 0 {
			s.shared = newTable(w + 1)
		}
		s.factor[w] = uint64(e.support)
		id := s.shared.insert(s.factor)
		if int(id) == len(s.sharedAt) {
			s.sharedAt = append(s.sharedAt, at)
		}
		at = s.sharedAt[id]
	}
	if int(at) == len(s.products) {
		s.products = append(s.products, product{s.arena.take(len(monomials)), int32(len(monomials))})
		s.stored += len(monomials)
	}
	p := &s.products[at]
	if e.from < p.from {
		s.columns.insertProducts(p.columns[e.from:p.from], s.factor[:w], &s.monomials, monomials[e.from:p.from], s.scratch)
		p.from = e.from
	}
	s.matrix.entries += 1 + len(monomials) - int(e.from)
	return row{element, lead, p.columns[e.from:]}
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

// charge accounts for the matrix so far, and for other work.
func (s *skeleton) charge(ctx context.Context, other int) error {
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
	for column := uint32(0); int(column) < s.columns.count; column++ {
		if column == sieveFromColumns && len(s.basis) >= sieveFromElements {
			s.sieve, reducer, searched = s.sieve.fill(s.masks), s.siftReducer, len(s.basis)/sieveSpeedup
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

func (s *skeleton) sortColumns(ctx context.Context) error {
	s.sorted = resize(s.sorted, s.columns.count)
	s.ranks = resize(s.ranks, s.columns.count)
	for i := range s.sorted {
		s.sorted[i] = uint32(i)
	}
	if err := s.sortDescending(ctx, s.sorted, s.ranks); err != nil {
		return err
	}
	ranks := s.ranks
	for rank, column := range s.sorted {
		ranks[column] = uint32(rank)
	}
	for _, p := range s.products {
		columns := p.columns[p.from:]
		for j, column := range columns {
			columns[j] = ranks[column]
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for _, rows := range [][]row{s.matrix.upper, s.matrix.lower} {
		for i := range rows {
			rows[i].lead = ranks[rows[i].lead]
		}
	}
	return nil
}

// sortDescending sorts columns by their monomials. Many columns are sorted by
// radix, on just those bytes that vary.
func (s *skeleton) sortDescending(ctx context.Context, columns, spare []uint32) error {
	t, flips := &s.columns, s.Flips()
	if len(columns) < radixFromColumns || flips == nil || t.width > radixMaxWords {
		return work.Sort(ctx, columns, func(a, b uint32) int { return s.Compare(t.at(b), t.at(a)) })
	}
	from, to := columns, spare
	for w := t.width - 1; w >= 0; w-- {
		var varying uint64
		for i := w; i < len(t.words); i += t.width {
			varying |= t.words[i] ^ t.words[w]
		}
		for shift := uint(0); shift < 64; shift += 8 {
			if byte(varying>>shift) == 0 {
				continue
			}
			if err := distribute(ctx, to, from, t.words[w:], t.width, ^flips[w], shift); err != nil {
				return err
			}
			from, to = to, from
		}
	}
	copy(columns, from)
	return nil
}

// distribute sorts stably by one byte of keys[column·stride] ^ flip.
func distribute(ctx context.Context, to, from []uint32, keys []uint64, stride int, flip uint64, shift uint) error {
	var starts [256]uint32
	for i := 0; i < len(keys); i += stride {
		starts[byte((keys[i]^flip)>>(shift&63))]++
	}
	var sum uint32
	for digit, count := range starts {
		starts[digit] = sum
		sum += count
	}
	for chunk := range slices.Chunk(from, pollEntries) {
		for _, column := range chunk {
			digit := byte((keys[int(column)*stride] ^ flip) >> (shift & 63))
			to[starts[digit]] = column
			starts[digit]++
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// resize returns a slice of length n, reusing s if it can. What s held may remain.
func resize[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n, max(32, n+n/4))
	}
	return s[:n]
}
