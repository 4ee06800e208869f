package mora

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/heap"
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
	const (
		maxWeight = 1 << 16 // times an exponent, summed over maxMatrix variables, fits a word
		maxRows   = 8       // leaves each row a byte of the key
	)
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
func (g grading) key(m poly.Monomial) int64 {
	var key uint64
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
	return int64(key ^ 1<<63)
}

// A table holds each monomial once.
type table struct {
	grading
	*meter
	order     poly.Order
	n         int
	exponents []uint32
	hashes    []uint64 // linear in the exponents
	keys      []int64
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
	t.spent += int64(newMonomialCost + exponentCost*t.n)
	if 2*len(t.hashes) > len(t.slots) {
		t.rehash()
	}
	return a
}

func (t *table) rehash() {
	const (
		what      = "the monomials of the standard basis"
		bytesEach = 100     // in the table and the engine's lists beside it, without the exponents
		pollEvery = 1 << 16 // about a millisecond
	)
	t.fail(work.ReserveList(t.ctx, what, float64(len(t.slots)), float64(bytesEach+4*t.n)))
	if t.fail(t.ctx.Err()); t.err != nil && 4*len(t.hashes) < 3*len(t.slots) {
		return // there is room enough to unwind
	}
	t.slots = make([]id, 2*len(t.slots))
	room := len(t.hashes) // as many again fit before the next rehash
	t.exponents, t.hashes = slices.Grow(t.exponents, room*t.n), slices.Grow(t.hashes, room)
	t.keys, t.degrees = slices.Grow(t.keys, room), slices.Grow(t.degrees, room)
	mask := uint64(len(t.slots) - 1)
	for a, h := range t.hashes {
		if a%pollEvery == pollEvery-1 {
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

// A queue holds monomials, the leading one on top.
type queue = heap.Heap[id]

func (t *table) newQueue() queue {
	return queue{Tie: func(a, b id) bool { return t.order.Compare(t.monomial(a), t.monomial(b)) < 0 }}
}
