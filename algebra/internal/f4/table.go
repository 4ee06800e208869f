package f4

import (
	"math/bits"
	"slices"
)

// A table numbers distinct monomials from 0, by open addressing.
type table struct {
	width int
	words []uint64 // the monomials, end to end
	slots []uint32 // a monomial's number plus one, or zero
	count int
}

const firstSlots = 64

func newTable(width int) table {
	return table{width: width, words: make([]uint64, 0, width*firstSlots/2), slots: make([]uint32, firstSlots)}
}

func (t *table) at(id uint32) monomial {
	i := int(id) * t.width
	return t.words[i : i+t.width : i+t.width]
}

// reset empties the table, and keeps its room unless that was mostly idle.
func (t *table) reset() {
	if len(t.slots) > max(firstSlots, 64*t.count) {
		t.slots = t.slots[:len(t.slots)/2]
	}
	clear(t.slots)
	t.words, t.count = t.words[:0], 0
}

func mix(hash, word uint64) uint64 { return (bits.RotateLeft64(hash, 29) ^ word) * 0x9e3779b97f4a7c15 }

func (t *table) home(hash uint64) int {
	slot, _ := bits.Mul64(hash, uint64(len(t.slots)))
	return int(slot)
}

func hashOf(m monomial) (hash uint64) {
	for _, word := range m {
		hash = mix(hash, word)
	}
	return hash
}

// insert returns the number of m, which it copies if m is new.
func (t *table) insert(m monomial) uint32 {
	slot := t.home(hashOf(m))
	for ; t.slots[slot] != 0; slot = (slot + 1) & (len(t.slots) - 1) {
		if id := t.slots[slot] - 1; slices.Equal(t.at(id), m) {
			return id
		}
	}
	t.words = append(t.words, m...)
	t.count++
	t.slots[slot] = uint32(t.count)
	if 3*t.count > len(t.slots) {
		t.grow()
	}
	return uint32(t.count - 1)
}

func (t *table) grow() {
	t.slots = make([]uint32, 2*len(t.slots))
	for id := range uint32(t.count) {
		slot := t.home(hashOf(t.at(id)))
		for t.slots[slot] != 0 {
			slot = (slot + 1) & (len(t.slots) - 1)
		}
		t.slots[slot] = id + 1
	}
}

// insertProducts numbers the products of factor with some monomials of source.
// Most of them are at their first slot, and are found without being stored.
func (t *table) insertProducts(numbers []uint32, factor monomial, source *table, ids []uint32, scratch monomial) {
	for j, id := range ids {
		m := source.at(id)[:len(factor)]
		var hash uint64
		for i, word := range factor {
			hash = mix(hash, word+m[i])
		}
		if found := t.slots[t.home(hash)]; found != 0 {
			var differ uint64
			for i, word := range t.at(found - 1)[:len(factor)] {
				differ |= word ^ (factor[i] + m[i])
			}
			if differ == 0 {
				numbers[j] = found - 1
				continue
			}
		}
		for i, word := range factor {
			scratch[i] = word + m[i]
		}
		numbers[j] = t.insert(scratch)
	}
}

// An arena hands out slices that all die together.
type arena struct {
	chunks [][]uint32
	next   int // the first chunk not yet begun
	rest   []uint32
}

func (a *arena) take(n int) []uint32 {
	for len(a.rest) < n {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, 128<<min(a.next, 11))))
		}
		a.rest = a.chunks[a.next]
		a.next++
	}
	s := a.rest[:n:n]
	a.rest = a.rest[n:]
	return s
}

func (a *arena) reset() { a.next, a.rest = 0, nil }
