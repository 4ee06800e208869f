package f4

import (
	"math/bits"
	"slices"
	"unsafe"
)

// A table numbers distinct monomials from 0, by open addressing.
type table struct {
	width int
	words []uint64 // the monomials, end to end
	slots []uint32 // a monomial's number plus one, or zero
	count int
}

const (
	firstSlots = 64 // enough for an exercise
	slotsEach  = 4  // at least, for a monomial: most searches then end at the first slot
	idleSlots  = 64 // for a monomial: a table with more is dearer to clear than to fill
)

func newTable(width int) table {
	return table{width: width, words: make([]uint64, 0, width*firstSlots/2), slots: make([]uint32, firstSlots)}
}

func (t *table) at(id uint32) monomial {
	i := int(id) * t.width
	return t.words[i : i+t.width : i+t.width]
}

// reset empties the table, and keeps its room unless that was mostly idle.
func (t *table) reset() {
	if len(t.slots) > max(firstSlots, idleSlots*t.count) {
		t.slots = t.slots[:len(t.slots)/2]
	}
	clear(t.slots)
	t.words, t.count = t.words[:0], 0
}

// mix spreads monomials over the slots. A collision costs time only, as the words are compared.
func mix(hash, word uint64) uint64 { return (bits.RotateLeft64(hash, 29) ^ word) * 0x9e3779b97f4a7c15 }

func home(hash uint64, slots int) int {
	slot, _ := bits.Mul64(hash, uint64(slots))
	return int(slot)
}

func hashOf(m monomial) (hash uint64) {
	for _, word := range m {
		hash = mix(hash, word)
	}
	return hash
}

// search returns the slot of m, or the empty one where it belongs.
func (t *table) search(m monomial) int {
	slot := home(hashOf(m), len(t.slots))
	for t.slots[slot] != 0 && !slices.Equal(t.at(t.slots[slot]-1), m) {
		slot = (slot + 1) & (len(t.slots) - 1)
	}
	return slot
}

// insert returns the number of m, which it copies if m is new.
func (t *table) insert(m monomial) uint32 {
	slot := t.search(m)
	if t.slots[slot] != 0 {
		return t.slots[slot] - 1
	}
	return t.add(slot, m)
}

func (t *table) add(slot int, m monomial) uint32 {
	t.words = append(t.words, m...)
	t.count++
	t.slots[slot] = uint32(t.count)
	if slotsEach*t.count > len(t.slots) {
		t.grow()
	}
	return uint32(t.count - 1)
}

func (t *table) grow() {
	if n := 2 * len(t.slots); n <= cap(t.slots) {
		t.slots = t.slots[:n]
		clear(t.slots)
	} else {
		t.slots = make([]uint32, n)
	}
	t.words = slices.Grow(t.words, len(t.words)+t.width)
	for id := range uint32(t.count) {
		slot := home(hashOf(t.at(id)), len(t.slots))
		for t.slots[slot] != 0 {
			slot = (slot + 1) & (len(t.slots) - 1)
		}
		t.slots[slot] = id + 1
	}
}

// insertProducts numbers the products of factor with some monomials of source.
// This is the inner loop of symbolic preprocessing, so the usual widths have
// their own copies of it.
func (t *table) insertProducts(numbers []uint32, factor monomial, source *table, ids []uint32, scratch monomial) {
	switch len(factor) {
	case 1:
		insertShortProducts(t, numbers, [1]uint64(factor), source, ids, scratch)
	case 2:
		insertShortProducts(t, numbers, [2]uint64(factor), source, ids, scratch)
	case 3:
		insertShortProducts(t, numbers, [3]uint64(factor), source, ids, scratch)
	default:
		for j, id := range ids {
			for i, word := range source.at(id) {
				scratch[i] = word + factor[i]
			}
			numbers[j] = t.insert(scratch)
		}
	}
}

type shortMonomial interface {
	[1]uint64 | [2]uint64 | [3]uint64
}

func asMonomials[M shortMonomial](words []uint64) []M {
	var m M
	return unsafe.Slice((*M)(unsafe.Pointer(unsafe.SliceData(words))), len(words)/len(m))
}

// shortHash is hashOf for n words, given the first, the middle and the last.
func shortHash(n int, a, b, c uint64) uint64 {
	hash := mix(0, a)
	if n == 3 {
		hash = mix(hash, b)
	}
	if n > 1 {
		hash = mix(hash, c)
	}
	return hash
}

func insertShortProducts[M shortMonomial](t *table, numbers []uint32, factor M, source *table, ids []uint32, scratch monomial) {
	// With fewer than three words, a word is named more than once.
	n := len(factor)
	middle, last := n/2, n-1
	words, from := t.words, source.words
	for j, id := range ids {
		m := from[int(id)*n:]
		c, b, a := m[last]+factor[last], m[middle]+factor[middle], m[0]+factor[0]
		for slot := home(shortHash(n, a, b, c), len(t.slots)); ; slot = (slot + 1) & (len(t.slots) - 1) {
			found := t.slots[slot]
			if found == 0 {
				scratch[last], scratch[middle], scratch[0] = c, b, a
				numbers[j] = t.add(slot, scratch)
				words = t.words
				break
			}
			if i := int(found-1) * n; (words[i+last]^c)|(words[i+middle]^b)|(words[i]^a) == 0 {
				numbers[j] = found - 1
				break
			}
		}
	}
}

// Chunks double up to a megabyte, so that neither small nor large matrices waste room.
const firstChunk, chunkDoublings = 128, 11

// An arena hands out slices that all die together.
type arena struct {
	chunks [][]uint32
	next   int // the first chunk not yet begun
	rest   []uint32
}

func (a *arena) take(n int) []uint32 {
	for len(a.rest) < n {
		if a.next == len(a.chunks) {
			a.chunks = append(a.chunks, make([]uint32, max(n, firstChunk<<min(a.next, chunkDoublings))))
		}
		a.rest = a.chunks[a.next]
		a.next++
	}
	s := a.rest[:n:n]
	a.rest = a.rest[n:]
	return s
}

func (a *arena) reset() { a.next, a.rest = 0, nil }
