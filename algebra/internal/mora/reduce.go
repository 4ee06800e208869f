package mora

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxCachedTerms bounds the memory of the remembered multiples.
const maxCachedTerms = 4 << 20

// A reducer is what is known about reducing one monomial.
type reducer struct {
	element int32 // the best divisor's number + 1, or 0
	seen    int32 // how many elements were examined
	row     []id  // the monomials of that divisor's multiple, if remembered
}

// sync makes room for the monomials that the table has gained.
func (e *engine[C]) sync() {
	if len(e.hashes) > len(e.reducers) {
		n := cap(e.hashes)
		e.reducers = append(e.reducers, make([]reducer, n-len(e.reducers))...)
		e.waiting = append(e.waiting, make([]bool, n-len(e.waiting))...)
		e.values.grow(n)
	}
}

// negligible reports whether a monomial counts as 0.
func (e *engine[C]) negligible(a id) bool {
	return e.degrees[a] >= e.limit || e.corner >= 0 && e.compare(a, e.corner) > 0
}

// reducerOf returns the divisor of a with the least écart, or nil.
func (e *engine[C]) reducerOf(a id) *element[C] {
	r := &e.reducers[a]
	if int(r.seen) < len(e.elements) {
		m := e.monomial(a)
		mask := monomial.Mask(m)
		for i := int(r.seen); i < len(e.elements); i++ {
			g := e.elements[i]
			if g.mask&^mask == 0 && g.lead.Divides(m) && (r.element == 0 || e.better(g, e.elements[r.element-1])) {
				r.element, r.row = int32(i+1), nil
			}
		}
		e.spent += int64(divisorCost * (len(e.elements) - int(r.seen)))
		r.seen = int32(len(e.elements))
	}
	if r.element == 0 {
		return nil
	}
	return e.elements[r.element-1]
}

func (e *engine[C]) better(g, h *element[C]) bool {
	if e.method != truncation && g.ecart != h.ecart {
		return g.ecart < h.ecart
	}
	return len(g.row) < len(h.row)
}

// multiple returns the monomials of the multiple of g that a leads. Negligible
// ones are left off the end, and elsewhere replaced by the sink.
func (e *engine[C]) multiple(g *element[C], a id) []id {
	u, h, shift := e.monomial(a).Colon(g.lead), e.hashes[a]-e.hashes[g.row[0]], e.degrees[a]-e.degrees[g.row[0]]
	row := append(e.buffer[:0], a)
	for _, b := range g.row[1:] {
		if e.degrees[b]+shift >= e.limit {
			if e.graded {
				break
			}
			row = append(row, sink)
			continue
		}
		if b = e.product(b, u, h); e.negligible(b) {
			break
		}
		row = append(row, b)
	}
	e.buffer = row
	e.spent += int64(len(row)*(productCost+e.n) + rowCost)
	e.sync()
	return row
}

// reducerRow is multiple for the reducer of a, which is asked for again and again.
func (e *engine[C]) reducerRow(g *element[C], a id) []id {
	row := e.reducers[a].row
	if row != nil {
		for len(row) > 1 && e.negligible(row[len(row)-1]) {
			row = row[:len(row)-1]
		}
	} else {
		row = slices.Clone(e.multiple(g, a))
		if e.cached += len(row); e.cached > maxCachedTerms {
			for i := range e.reducers {
				e.reducers[i].row = nil
			}
			e.cached = 0
		}
	}
	e.reducers[a].row = row
	return row
}

func (e *engine[C]) enqueue(row []id) {
	waiting := e.waiting
	for _, a := range row {
		if !waiting[a] {
			waiting[a] = true
			e.queue.Push(e.keys[a], a)
		}
	}
}

// subtract cancels the first monomial of the row.
func (e *engine[C]) subtract(row []id, coefficients []C, done []id) {
	e.values.cancel(row, coefficients, done, &e.queue)
	e.enqueue(row[1:])
}

// load starts a reduction with the terms of f that count. It returns their largest degree.
func (e *engine[C]) load(f *poly.Poly) (degree int64) {
	coefficients, row := e.values.read(f), []id(nil)
	for i := 0; i < f.Len() && e.spend(e.n); i++ {
		_, m := f.Term(i)
		if a := e.intern(m); !e.negligible(a) {
			coefficients[len(row)], row = coefficients[i], append(row, a)
			degree = max(degree, e.degrees[a])
		}
	}
	e.sync()
	e.values.load(row, coefficients)
	e.enqueue(row)
	return degree
}

// How far a reduction goes.
type depth int

const (
	notAtAll depth = iota
	leadOnly
	allTerms
)

// drain reduces what is loaded, after the terms in done, and returns the
// monomials that remain. No step may bring in a degree above the sugar, so it ends.
func (e *engine[C]) drain(done []id, sugar int64, how depth) []id {
	for e.queue.Len() > 0 && e.spend(popCost) {
		a := e.queue.Pop()
		if e.waiting[a] = false; e.values.isZero(a) {
			continue
		}
		if how == allTerms || how == leadOnly && len(done) == 0 {
			if g := e.reducerOf(a); g != nil && e.degrees[a]+g.ecart <= sugar {
				e.subtract(e.reducerRow(g, a), g.coefficients, done)
				continue
			}
		}
		done = append(done, a)
	}
	return done
}

// export returns the monic polynomial with the given terms.
func (e *engine[C]) export(row []id, coefficients []C) *poly.Poly {
	b := e.ring.NewBuilder(len(row))
	for i, c := range e.values.write(coefficients[:len(row)]) {
		b.Add(c, e.monomial(row[i]))
	}
	f, err := b.Poly(e.ctx)
	e.fail(err)
	return f
}

// reserve checks the memory limit each time that the stored terms have doubled.
func (e *engine[C]) reserve(terms int) {
	const bytesPerTerm = 12 // an id, and a residue or a pointer
	if e.stored += terms; e.stored > 2*e.reserved {
		e.reserved = e.stored
		e.fail(work.Reserve(e.ctx, "the standard basis", bytesPerTerm*float64(e.stored)))
	}
}
