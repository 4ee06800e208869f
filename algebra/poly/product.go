package poly

import (
	"context"
	"math/bits"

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

func (b box) pack(f *Poly) []uint64 {
	keys := make([]uint64, f.Len())
	for i := range keys {
		for v, e := range f.monomial(i) {
			keys[i] = keys[i]*b.sides[v] + uint64(e)
		}
	}
	return keys
}

func (b box) unpack(m Monomial, key uint64) {
	for v := len(m) - 1; v >= 0; v-- {
		m[v], key = uint32(key%b.sides[v]), key/b.sides[v]
	}
}

// A census gives each number in a box a place, in the order of arrival.
type census struct {
	keys   []uint64 // by place
	slots  []uint32 // place + 1, at the key itself if direct, else by open addressing
	direct bool
}

// locate sets places[j] to the place of shift + keys[j]. There must be room.
func (c *census) locate(places []uint32, shift uint64, keys []uint64) {
	slots, mask := c.slots, uint64(len(c.slots)-1)
	for j, key := range keys {
		key += shift
		slot := key
		if !c.direct {
			for slot = scatter(key) & mask; slots[slot] != 0 && c.keys[slots[slot]-1] != key; {
				slot = (slot + 1) & mask
			}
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
	if c.keys, err = work.Grow(ctx, c.keys, n-len(c.keys)); err != nil || c.direct {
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
	maxDirectVolume = 1 << 23
	maxProductTerms = 1 << 30
)

// packedProduct adds up the products of terms in a table, and sorts at the end.
// That costs a few instructions for each product, where a heap needs many comparisons.
func packedProduct(ctx context.Context, f, g *Poly, b box, sums productSums) (*Poly, error) {
	c := census{direct: b.volume <= min(maxDirectVolume, 8*uint64(f.Len())*uint64(g.Len()))}
	if c.direct {
		c.slots = make([]uint32, b.volume)
	}
	columns, places, room := b.pack(g), make([]uint32, min(g.Len(), stretchOfRow)), 0
	for i, shift := range b.pack(f) {
		for j := 0; j < len(columns); j += len(places) {
			stretch := columns[j:min(len(columns), j+len(places))]
			if need := len(c.keys) + len(stretch); need > room {
				room = 2 * need
				if err := growProduct(ctx, f.ring, room, &c, sums); err != nil {
					return nil, err
				}
			}
			c.locate(places, shift, stretch)
			if err := sums.add(ctx, i, j, places[:len(stretch)]); err != nil {
				return nil, err
			}
		}
	}
	product, m := f.ring.NewBuilder(len(c.keys)), make(Monomial, len(b.sides))
	for place, key := range c.keys {
		coefficient, err := sums.value(ctx, place)
		if err != nil {
			return nil, err
		}
		b.unpack(m, key)
		if !coefficient.IsZero() {
			product.Add(coefficient, m)
		}
	}
	return product.Poly(ctx)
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
