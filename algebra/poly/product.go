package poly

import (
	"cmp"
	"context"
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A box numbers the monomials below some bounds, by Kronecker's substitution.
// The number of a product is the sum of the numbers.
type box struct {
	sides  []uint64
	volume uint64
}

// newBox reports false if the numbers do not fit a word.
func newBox(degrees Monomial) (box, bool) {
	b := box{make([]uint64, len(degrees)), 1}
	for v, d := range degrees {
		var high uint64
		b.sides[v] = uint64(d) + 1
		if high, b.volume = bits.Mul64(b.volume, b.sides[v]); high != 0 {
			return b, false
		}
	}
	return b, true
}

// packed is a polynomial by ascending numbers in a box.
type packed struct {
	keys         []uint64
	coefficients []field.Element
}

func (b box) pack(ctx context.Context, f *Poly) (packed, error) {
	type term struct {
		key uint64
		i   int
	}
	terms := make([]term, f.Len())
	for i := range terms {
		terms[i].i = i
		for v, e := range f.monomial(i) {
			terms[i].key = terms[i].key*b.sides[v] + uint64(e)
		}
	}
	if err := work.Sort(ctx, terms, func(s, t term) int { return cmp.Compare(s.key, t.key) }); err != nil {
		return packed{}, err
	}
	p := packed{make([]uint64, len(terms)), make([]field.Element, len(terms))}
	for j, t := range terms {
		p.keys[j], p.coefficients[j] = t.key, f.coefficients[t.i]
	}
	return p, nil
}

func (b box) unpack(m Monomial, key uint64) {
	for v := len(m) - 1; v >= 0; v-- {
		m[v], key = uint32(key%b.sides[v]), key/b.sides[v]
	}
}

// A census gives each number in a box a place, in the order of arrival.
type census struct {
	keys  []uint64 // by place
	slots []uint32 // place + 1, by open addressing
}

// locate sets places[j] to the place of shift + keys[j]. There must be room.
func (c *census) locate(places []uint32, shift uint64, keys []uint64) {
	slots, mask := c.slots, uint64(len(c.slots)-1)
	for j, key := range keys {
		key += shift
		slot := scatter(key) & mask
		for slots[slot] != 0 && c.keys[slots[slot]-1] != key {
			slot = (slot + 1) & mask
		}
		if slots[slot] == 0 {
			c.keys = append(c.keys, key)
			slots[slot] = uint32(len(c.keys))
		}
		places[j] = slots[slot] - 1
	}
}

func scatter(key uint64) uint64 { return key * 0x9e3779b97f4a7c15 >> 32 }

// makeRoom prepares for n keys in all.
func (c *census) makeRoom(ctx context.Context, n int) (err error) {
	if c.keys, err = work.Grow(ctx, c.keys, n-len(c.keys)); err != nil {
		return err
	}
	if c.slots, err = work.Make[uint32](ctx, 2<<bits.Len(uint(n-1))); err != nil {
		return err
	}
	keys, places := c.keys, make([]uint32, min(n, stretchOfRow))
	for c.keys = keys[:0]; len(c.keys) < len(keys) && ctx.Err() == nil; {
		c.locate(places, 0, keys[len(c.keys):min(len(keys), len(c.keys)+stretchOfRow)])
	}
	return ctx.Err()
}

const (
	stretchOfRow    = 1 << 12 // the terms that are multiplied between two polls
	windowWidth     = 1 << 14 // so many sums stay in the cache
	maxProductTerms = 1 << 30
)

// packedProduct adds up the products of terms in a table, and sorts at the end.
// That costs a few instructions for each product, where a heap needs many
// comparisons. It returns nil if the coefficients do not suit it.
func packedProduct(ctx context.Context, f, g *Poly, b box) (*Poly, error) {
	left, err := b.pack(ctx, f)
	if err != nil {
		return nil, err
	}
	right, err := b.pack(ctx, g)
	if err != nil {
		return nil, err
	}
	sums := newProductSums(ctx, f.ring.field, left.coefficients, right.coefficients)
	if sums == nil {
		return nil, ctx.Err()
	}
	product, m := f.ring.NewBuilder(0), make(Monomial, len(b.sides))
	emit := func(c field.Element, key uint64) error {
		if terms := product.terms.coefficients; len(terms) == cap(terms) {
			if err := f.ring.reserve(ctx, 2*len(terms)); err != nil {
				return err
			}
		}
		b.unpack(m, key)
		product.Add(c, m)
		return ctx.Err()
	}
	if b.volume/2 <= uint64(min(f.Len(), windowWidth))*uint64(g.Len()) {
		err = denseProduct(ctx, left.keys, right.keys, b.volume, sums, emit)
	} else {
		err = sparseProduct(ctx, f.ring, left.keys, right.keys, sums, emit)
	}
	if err != nil {
		return nil, err
	}
	return product.Poly(ctx)
}

// denseProduct goes through the whole box, a window at a time.
func denseProduct(ctx context.Context, f, g []uint64, volume uint64, sums productSums, emit func(field.Element, uint64) error) error {
	width := min(volume, windowWidth)
	err := sums.grow(ctx, int(width))
	next, places := make([]int, len(f)), make([]uint32, min(uint64(len(g)), width))
	for low := uint64(0); low < volume && err == nil; low += width {
		for i := 0; i < len(f) && f[i] < low+width && err == nil; i++ {
			n, shift := 0, f[i]-low
			for _, key := range g[next[i]:] {
				if key += shift; key >= width {
					break
				}
				places[n] = uint32(key)
				n++
			}
			if n > 0 {
				err = sums.add(ctx, i, next[i], places[:n])
				next[i] += n
			}
		}
		if err == nil {
			err = sums.drain(ctx, func(c field.Element, place int) error { return emit(c, low+uint64(place)) })
		}
	}
	return err
}

// sparseProduct keeps a sum only for the monomials that occur.
func sparseProduct(ctx context.Context, r *Ring, f, g []uint64, sums productSums, emit func(field.Element, uint64) error) error {
	var c census
	places, room := make([]uint32, min(len(g), stretchOfRow)), 0
	for i, shift := range f {
		for j := 0; j < len(g); j += len(places) {
			stretch := g[j:min(len(g), j+len(places))]
			if need := len(c.keys) + len(stretch); need > room {
				room = 2 * need
				if err := growProduct(ctx, r, room, &c, sums); err != nil {
					return err
				}
			}
			c.locate(places, shift, stretch)
			if err := sums.add(ctx, i, j, places[:len(stretch)]); err != nil {
				return err
			}
		}
	}
	return sums.drain(ctx, func(sum field.Element, place int) error { return emit(sum, c.keys[place]) })
}

func growProduct(ctx context.Context, r *Ring, terms int, c *census, sums productSums) error {
	if terms > maxProductTerms {
		return work.Limit("a product of polynomials", "%d terms", maxProductTerms/2)
	}
	if err := work.Reserve(ctx, "the terms of this product", float64(terms)*float64(64+4*len(r.names))); err != nil {
		return err
	}
	if err := c.makeRoom(ctx, terms); err != nil {
		return err
	}
	return sums.grow(ctx, terms)
}
