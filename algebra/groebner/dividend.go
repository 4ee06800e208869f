package groebner

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	firstSlots = 16
	// termsPerPoll are some microseconds of work.
	termsPerPoll = 64
	// One operation on a coefficient of so many bits could delay an interrupt.
	slowBits = 1 << 17
)

// A dividend is what a division has left: the rest of the given polynomial, and terms that are found
// by hashing and changed in place. So a step allocates nothing. The room of a term that is taken is used again.
type dividend struct {
	ring      *poly.Ring
	given     *poly.Poly
	taken     int           // of its terms
	terms     []waitingTerm // from 1, so that 0 ends a chain
	exponents []uint32
	slots     []int32 // by hash: the first term of a chain
	free      int32
	order     heap.Heap[int32]
	product   poly.Monomial
}

type waitingTerm struct {
	coefficient field.Element
	hash        uint32
	next        int32 // in its chain, or among the free ones
}

func newDividend(f *poly.Poly) *dividend {
	r, n := f.Ring(), f.Ring().NumVars()
	d := &dividend{
		ring: r, given: f, terms: make([]waitingTerm, 1, firstSlots), exponents: make([]uint32, n, firstSlots*n),
		slots: make([]int32, firstSlots), product: make(poly.Monomial, n),
	}
	d.order.Tie = func(a, b int32) bool { return r.Compare(d.monomial(a), d.monomial(b)) > 0 }
	return d
}

func (d *dividend) monomial(t int32) poly.Monomial {
	n := len(d.product)
	return d.exponents[int(t)*n:][:n]
}

func (d *dividend) slot(hash uint32) *int32 { return &d.slots[hash&uint32(len(d.slots)-1)] }

// add adds c·m·g.
func (d *dividend) add(ctx context.Context, c field.Element, m poly.Monomial, g *poly.Poly) (err error) {
	if err := d.makeRoom(ctx, g.Len()); err != nil {
		return err
	}
	k := d.ring.Field()
	for j := 0; j < g.Len() && err == nil; j++ {
		b, n := g.Term(j)
		var hash, wrapped uint64
		for v, e := range n {
			sum := uint64(e) + uint64(m[v])
			d.product[v], wrapped, hash = uint32(sum), wrapped|sum, (hash+sum)*0x9e3779b97f4a7c15
		}
		if wrapped > poly.MaxExponent {
			_, err = m.Mul(n)
			return err
		}
		sum := &d.terms[d.find(uint32(hash>>32))].coefficient
		if *sum, err = addProduct(ctx, k, *sum, c, b); err == nil && j%termsPerPoll == termsPerPoll-1 {
			err = ctx.Err()
		}
	}
	return err
}

// addProduct returns a + b·c, and heeds an interrupt unless all are words.
func addProduct(ctx context.Context, k field.Field, a, b, c field.Element) (field.Element, error) {
	_, first := a.Int64()
	_, second := b.Int64()
	if _, third := c.Int64(); first && second && third {
		return k.Add(a, k.Mul(b, c)), nil
	}
	if max(a.BitLen(), b.BitLen(), c.BitLen()) > slowBits {
		return work.Detach(ctx, func() (field.Element, error) { return k.Add(a, k.Mul(b, c)), nil })
	}
	return k.Add(a, k.Mul(b, c)), ctx.Err()
}

// find returns the term of d.product, which may be a new one.
func (d *dividend) find(hash uint32) int32 {
	slot := d.slot(hash)
	for t := *slot; t != 0; t = d.terms[t].next {
		if d.terms[t].hash == hash && d.product.Equal(d.monomial(t)) {
			return t
		}
	}
	t := d.free
	if t == 0 {
		t, d.terms, d.exponents = int32(len(d.terms)), append(d.terms, waitingTerm{}), append(d.exponents, d.product...)
	} else {
		d.free = d.terms[t].next
		copy(d.monomial(t), d.product)
	}
	d.terms[t], *slot = waitingTerm{hash: hash, next: *slot}, t
	d.order.Push(0, t)
	return t
}

// makeRoom keeps a slot for each term, once there are so many more.
func (d *dividend) makeRoom(ctx context.Context, more int) (err error) {
	size := len(d.slots)
	for size < d.order.Len()+more {
		size *= 2
	}
	if size == len(d.slots) {
		return nil
	}
	const termBytes, exponentBytes = 48, 4
	if err := work.ReserveList(ctx, "the terms of this division", float64(d.order.Len()+more), float64(2*(termBytes+exponentBytes*len(d.product)))); err != nil {
		return err
	}
	if d.exponents, err = work.Grow(ctx, d.exponents, (size+1)*len(d.product)-len(d.exponents)); err != nil {
		return err
	}
	d.slots = make([]int32, size)
	for _, entry := range d.order.Entries {
		t := &d.terms[entry.Value]
		t.next, *d.slot(t.hash) = *d.slot(t.hash), entry.Value
	}
	return nil
}

// pop removes the leading term. Its monomial is lent until the next sum, and is nil if there is none.
func (d *dividend) pop(ctx context.Context) (c field.Element, m poly.Monomial, err error) {
	for c.IsZero() && err == nil {
		order := -1
		if d.taken < d.given.Len() {
			if c, m = d.given.Term(d.taken); d.order.Len() == 0 {
				order = 1
			} else {
				order = d.ring.Compare(m, d.monomial(d.order.Top()))
			}
		} else if d.order.Len() == 0 {
			return c, nil, nil
		}
		if order >= 0 {
			d.taken++
		}
		if order < 0 {
			c, m = d.takeFirst()
		} else if order == 0 {
			like, _ := d.takeFirst()
			c, err = addProduct(ctx, d.ring.Field(), c, field.One(), like)
		}
	}
	return c, m, err
}

func (d *dividend) takeFirst() (field.Element, poly.Monomial) {
	t := d.order.Pop()
	term := d.terms[t]
	link := d.slot(term.hash)
	for *link != t {
		link = &d.terms[*link].next
	}
	*link, d.terms[t], d.free = term.next, waitingTerm{next: d.free}, t
	return term.coefficient, d.monomial(t)
}

func (d *dividend) poly(ctx context.Context) (*poly.Poly, error) {
	b := d.ring.NewBuilder(d.order.Len())
	for _, entry := range d.order.Entries {
		b.Add(d.terms[entry.Value].coefficient, d.monomial(entry.Value))
	}
	f, err := b.Poly(ctx)
	if err != nil {
		return nil, err
	}
	return f.Add(ctx, d.given.Slice(d.taken, d.given.Len()))
}
