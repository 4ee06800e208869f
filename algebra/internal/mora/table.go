package mora

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An id numbers a monomial in a table.
type id = int32

// maxMatrix is the most variables for which an order is written as a matrix.
const maxMatrix = 256

// A grading is the positive weights by which degrees are measured.
type grading struct {
	weights []int64
	graded  bool      // the order compares these degrees first
	rows    [][]int64 // the first rows of the order, small enough not to overflow
}

func newGrading(r *poly.Ring) grading {
	const maxWeight, maxRows = 1 << 16, 8
	n, order := r.NumVars(), r.Order()
	g := grading{weights: slices.Repeat([]int64{1}, n), graded: n == 1 || order.Equal(poly.Grevlex()) || order.Equal(poly.Grlex())}
	if n > maxMatrix || n == 0 {
		return g
	}
	for _, row := range order.Matrix(n) {
		if len(g.rows) == min(n, maxRows) || slices.Max(row) > maxWeight || slices.Min(row) < -maxWeight {
			break
		}
		g.rows = append(g.rows, row)
	}
	if len(g.rows) > 0 && slices.Min(g.rows[0]) > 0 {
		g.weights, g.graded = g.rows[0], true
	}
	return g
}

func dot(w []int64, m poly.Monomial) (sum int64) {
	for i, e := range m {
		sum += w[i] * int64(e)
	}
	return sum
}

// key packs the first rows of the order into a word. Monomials with different
// keys compare as their keys do.
func (g grading) key(m poly.Monomial) (key uint64) {
	width := min(32, 64/max(1, len(g.rows)))
	top := int64(1)<<width - 1
	for i, row := range g.rows {
		v := dot(row, m)
		if i > 0 { // only the first row is sure to have no negative weight
			v += top / 2
		}
		key |= uint64(max(0, min(top, v))) << (64 - width*(i+1))
		if v <= 0 || v >= top {
			break
		}
	}
	return key
}

// A table holds each monomial once.
type table struct {
	grading
	*meter
	order     poly.Order
	n         int
	exponents []uint32
	hashes    []uint64 // linear in the exponents
	keys      []uint64
	degrees   []int64
	slots     []id // open addressing, holding id + 1
	scratch   poly.Monomial
}

func newTable(m *meter, r *poly.Ring) table {
	n := r.NumVars()
	return table{grading: newGrading(r), meter: m, order: r.Order(), n: n, slots: make([]id, 64), scratch: make(poly.Monomial, n)}
}

func (t *table) monomial(a id) poly.Monomial {
	return t.exponents[int(a)*t.n : (int(a)+1)*t.n : (int(a)+1)*t.n]
}

// compare is negative when a leads b.
func (t *table) compare(a, b id) int {
	switch {
	case t.keys[a] < t.keys[b]:
		return -1
	case t.keys[a] > t.keys[b]:
		return 1
	}
	return t.order.Compare(t.monomial(a), t.monomial(b))
}

func hash(m poly.Monomial) (h uint64) {
	factor := uint64(0x9e3779b97f4a7c15)
	for _, e := range m {
		h += factor * uint64(e)
		factor = (factor^factor>>29)*0xbf58476d1ce4e5b9 | 1
	}
	return h
}

func (t *table) intern(m poly.Monomial) id { return t.find(m, hash(m)) }

func (t *table) find(m poly.Monomial, h uint64) id {
	mask := uint64(len(t.slots) - 1)
	slot := h >> 32 & mask
	for ; t.slots[slot] != 0; slot = (slot + 1) & mask {
		if a := t.slots[slot] - 1; t.hashes[a] == h && slices.Equal(t.monomial(a), m) {
			return a
		}
	}
	a := id(len(t.hashes))
	t.slots[slot] = a + 1
	t.exponents, t.hashes = append(t.exponents, m...), append(t.hashes, h)
	t.keys, t.degrees = append(t.keys, t.key(m)), append(t.degrees, dot(t.weights, m))
	t.spent += int64(60 + 4*t.n)
	if 2*len(t.hashes) > len(t.slots) {
		t.rehash()
	}
	return a
}

func (t *table) rehash() {
	const what = "the monomials of the standard basis"
	t.fail(work.ReserveList(t.ctx, what, float64(len(t.slots)), float64(100+4*t.n)))
	if t.fail(t.ctx.Err()); t.err != nil && 4*len(t.hashes) < 3*len(t.slots) {
		return // there is room enough to unwind
	}
	t.slots = make([]id, 2*len(t.slots))
	room := len(t.hashes) // as many again fit before the next rehash
	t.exponents, t.hashes = slices.Grow(t.exponents, room*t.n), slices.Grow(t.hashes, room)
	t.keys, t.degrees = slices.Grow(t.keys, room), slices.Grow(t.degrees, room)
	mask := uint64(len(t.slots) - 1)
	for a, h := range t.hashes {
		if a%(1<<16) == 1<<16-1 {
			if t.fail(t.ctx.Err()); t.err != nil {
				return
			}
		}
		slot := h >> 32 & mask
		for t.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = id(a) + 1
	}
}

// product returns a·u, where h is the hash of u.
func (t *table) product(a id, u poly.Monomial, h uint64) id {
	for i, e := range t.monomial(a) {
		if t.scratch[i] = e + u[i]; t.scratch[i] < e {
			_, err := u.Mul(t.monomial(a))
			t.fail(err)
		}
	}
	return t.find(t.scratch, t.hashes[a]+h)
}

// A queue is a binary heap of monomials, the leading one on top.
type queue struct {
	t    *table
	heap []queued
}

type queued struct {
	key uint64
	id  id
}

func (q *queue) before(a, b queued) bool {
	return a.key < b.key || a.key == b.key && q.t.compare(a.id, b.id) < 0
}

func (q *queue) push(a id) {
	q.heap = append(q.heap, queued{})
	q.raise(len(q.heap)-1, queued{q.t.keys[a], a})
}

func (q *queue) raise(i int, x queued) {
	for ; i > 0 && q.before(x, q.heap[(i-1)/2]); i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = x
}

func (q *queue) pop() id {
	h, last := q.heap, len(q.heap)-1
	top, i := h[0].id, 0
	for child := 1; child < last; child = 2*i + 1 {
		if child+1 < last && q.before(h[child+1], h[child]) {
			child++
		}
		h[i], i = h[child], child
	}
	q.raise(i, h[last])
	q.heap = h[:last]
	return top
}
