// Package incidence finds which facets of a cone are adjacent, knowing only which rays lie
// on them. By duality it also finds the edges at a ray.
package incidence

import (
	"math/bits"
	"slices"
)

// A Table has a row of bits for each facet, with a bit for each ray.
type Table struct {
	Width int // the words in a row, at least one
	Rows  []uint64

	columns []uint64 // for each block of 64 rows, a word for each bit of a row
}

// Reset makes t a table of empty rows.
func (t *Table) Reset(rows, columns int) {
	t.Width, t.columns = max(1, (columns+63)/64), t.columns[:0]
	t.Rows = slices.Grow(t.Rows[:0], rows*t.Width)[:rows*t.Width]
	clear(t.Rows)
}

// Len is the number of rows.
func (t *Table) Len() int { return len(t.Rows) / t.Width }

// Row returns the words of a row.
func (t *Table) Row(i int) []uint64 { return t.Rows[i*t.Width:][:t.Width] }

// Add sets a bit.
func (t *Table) Add(row, column int) { t.Rows[row*t.Width+column/64] |= 1 << (column % 64) }

// Has reads a bit.
func (t *Table) Has(row, column int) bool { return t.Rows[row*t.Width+column/64]>>(column%64)&1 != 0 }

// Members appends the places of the bits of a row.
func Members(places []int, row []uint64) []int {
	for i, word := range row {
		for ; word != 0; word &= word - 1 {
			places = append(places, 64*i+bits.TrailingZeros64(word))
		}
	}
	return places
}

// Common counts the bits that two rows share.
func Common(a, b []uint64) (count int) {
	b = b[:len(a)]
	for i, word := range a {
		count += bits.OnesCount64(word & b[i])
	}
	return count
}

// Transpose prepares a finished table for many searches, which then take 64 rows at a time.
func (t *Table) Transpose() {
	stride := 64 * t.Width
	size := (t.Len() + 63) / 64 * stride
	t.columns = slices.Grow(t.columns[:0], size)[:size]
	clear(t.columns)
	var places []int
	for i := range t.Len() {
		places = Members(places[:0], t.Row(i))
		for _, j := range places {
			t.columns[i/64*stride+j] |= 1 << (i % 64)
		}
	}
}

// A Search is the scratch space of one goroutine.
type Search struct {
	Steps int64 // operations on words so far

	places, found []int
	near          [][]int // rows, by the number of bits that they lack
	misses, meets []uint64
}

// Adjacent returns the rows whose meets with row i are maximal, given that each such meet has
// rank independent members. The next call reuses the list.
func (s *Search) Adjacent(t *Table, i, rank int) []int {
	row := t.Row(i)
	size := Common(row, row)
	s.found = s.found[:0]
	if spare := size - rank; len(t.columns) > 0 && spare > 0 && size*spare < 64*t.Width {
		s.byColumns(t, row, spare)
	} else {
		s.byRows(t, row, rank)
	}
	// Large meets come first, so each is compared only with maximal ones.
	for len(s.near) <= size {
		s.near = append(s.near, nil)
	}
	near := len(s.found)
	for _, j := range s.found {
		if lacking := size - Common(row, t.Row(j)); j != i {
			s.near[lacking] = append(s.near[lacking], j)
		}
	}
	s.found, s.meets = s.found[:0], s.meets[:0]
	for lacking, rows := range s.near[:size-max(rank, 0)+1] {
		for _, j := range rows {
			if size == rank+1 || s.isNew(row, t.Row(j)) {
				s.found = append(s.found, j)
			}
		}
		s.near[lacking] = rows[:0]
	}
	s.Steps += int64(near * (4*t.Width + len(s.found)/4))
	return s.found
}

// isNew records the meet of two rows, unless it lies in an earlier one.
func (s *Search) isNew(a, b []uint64) bool {
	earlier := len(s.meets)
	for w, word := range a {
		s.meets = append(s.meets, word&b[w])
	}
	meet := s.meets[earlier:]
next:
	for at := 0; at < earlier; at += len(meet) {
		for w, word := range meet {
			if word&^s.meets[at+w] != 0 {
				continue next
			}
		}
		s.meets = s.meets[:earlier]
		return false
	}
	return true
}

func (s *Search) byRows(t *Table, row []uint64, least int) {
	s.Steps += int64(len(t.Rows))
	if t.Width == 1 {
		for j, word := range t.Rows {
			if bits.OnesCount64(word&row[0]) >= least {
				s.found = append(s.found, j)
			}
		}
		return
	}
	for j := range t.Len() {
		if Common(row, t.Row(j)) >= least {
			s.found = append(s.found, j)
		}
	}
}

// byColumns finds the rows that lack at most spare bits of row. It counts in unary: a bit of
// misses[k] is set once its row has lacked more than k.
func (s *Search) byColumns(t *Table, row []uint64, spare int) {
	s.places = Members(s.places[:0], row)
	s.misses = slices.Grow(s.misses[:0], spare+1)[:spare+1]
	misses, stride, rows := s.misses, 64*t.Width, t.Len()
	for first := 0; first < rows; first += 64 {
		block := t.columns[first/64*stride:][:stride]
		var once, out uint64
		if spare == 1 {
			for _, j := range s.places {
				once, out = once|^block[j], out|once&^block[j]
			}
		} else {
			clear(misses)
			for _, j := range s.places {
				for k := spare; k > 0; k-- {
					misses[k] |= misses[k-1] &^ block[j]
				}
				if misses[0] |= ^block[j]; ^misses[spare] == 0 {
					break
				}
			}
			out = misses[spare]
		}
		for in := ^out; in != 0; in &= in - 1 {
			if j := first + bits.TrailingZeros64(in); j < rows {
				s.found = append(s.found, j)
			}
		}
	}
	s.Steps += int64(rows / 64 * len(s.places) * spare)
}
