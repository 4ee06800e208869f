package poly

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/internal/work"
)

// From so many terms of the longer factor, the leading digits of the monomials repay their packing.
const digitsFrom = 64

// heapProduct is Johnson's method: a heap merges the rows f_i·g, so that terms
// come out in order and nothing is stored but the result. The exponents must fit.
func heapProduct(ctx context.Context, f, g *Poly) (*Poly, error) {
	r, k := f.ring, f.ring.field
	if err := r.reserve(ctx, 2*f.Len()+g.Len()); err != nil {
		return nil, err
	}
	key, whole, err := leadingDigits(ctx, f, g)
	if err != nil {
		return nil, err
	}
	column := make([]int, f.Len())
	next := &Poly{ring: r, exponents: make([]uint32, len(f.exponents))} // row i's next monomial, unless the key tells it
	rows := heap.Heap[int]{Entries: make([]heap.Entry[int], f.Len())}   // sorted to begin with
	if !whole {
		rows.Tie = func(a, b int) bool { return r.Compare(next.monomial(a), next.monomial(b)) > 0 }
	}
	for i := range rows.Entries {
		rows.Entries[i] = heap.Entry[int]{Key: key(i, 0), Value: i}
		next.monomial(i).setProduct(f.monomial(i), g.monomial(0))
	}
	// A term waits as a row and a column, so that its exponents are not moved as the list grows.
	sums, origins := make([]field.Element, 0, f.Len()+g.Len()), make([][2]uint32, 0, f.Len()+g.Len())
	for current := make(Monomial, len(r.names)); rows.Len() > 0; {
		var sum field.Element
		first, origin := rows.Entries[0].Key, [2]uint32{uint32(rows.Top()), uint32(column[rows.Top()])}
		copy(current, next.monomial(rows.Top()))
		for rows.Len() > 0 && rows.Entries[0].Key == first && (whole || current.Equal(next.monomial(rows.Top()))) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			i := rows.Top()
			sum = k.Add(sum, k.Mul(f.coefficients[i], g.coefficients[column[i]]))
			if column[i]++; column[i] == g.Len() {
				rows.Pop()
				continue
			}
			if !whole {
				next.monomial(i).setProduct(f.monomial(i), g.monomial(column[i]))
			}
			rows.ReplaceTop(key(i, column[i]), i)
		}
		if sum.IsZero() {
			continue
		}
		if len(sums) == cap(sums) {
			if err := r.reserve(ctx, len(sums)); err != nil {
				return nil, err
			}
			if sums, err = work.Grow(ctx, sums, 1); err != nil {
				return nil, err
			}
		}
		if origins, err = work.Grow(ctx, origins, 1); err != nil {
			return nil, err
		}
		sums, origins = append(sums, sum), append(origins, origin)
	}
	return writeProducts(ctx, f, g, sums, origins)
}

// writeProducts makes a polynomial of coefficients, and of the terms of f and g whose products are their monomials.
func writeProducts(ctx context.Context, f, g *Poly, sums []field.Element, origins [][2]uint32) (_ *Poly, err error) {
	product := &Poly{ring: f.ring, coefficients: sums}
	if err := f.ring.reserve(ctx, len(sums)); err != nil {
		return nil, err
	}
	if product.exponents, err = work.Make[uint32](ctx, len(sums)*len(f.ring.names)); err != nil {
		return nil, err
	}
	for t, origin := range origins {
		if t%stretchOfRow == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		product.monomial(t).setProduct(f.monomial(int(origin[0])), g.monomial(int(origin[1])))
	}
	return product, nil
}

// leadingDigits numbers the products of a term of f and one of g by as many digits of a [box]
// as fit a word, or by none. It reports whether those are all, so that they tell the monomials apart.
func leadingDigits(ctx context.Context, f, g *Poly) (key func(i, j int) int64, whole bool, _ error) {
	if g.Len() < digitsFrom || !(&box{kind: f.ring.order.kind}).follows(f.ring) {
		return func(int, int) int64 { return 0 }, false, nil
	}
	fTop, gTop := boundsOf(f), boundsOf(g)
	b := boxAround(f.ring.order, fTop, gTop)
	whole = b.measure()
	left, err := b.pack(ctx, f, fTop)
	if err != nil {
		return nil, false, err
	}
	right, err := b.pack(ctx, g, gTop)
	return func(i, j int) int64 { return int64(left.keys[i] + right.keys[j]) }, whole, err
}
