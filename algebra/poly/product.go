package poly

import (
	"context"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	stretchOfRow    = 1 << 12 // the terms that are multiplied between two polls
	windowWidth     = 1 << 14 // so many sums stay in the cache
	maxProductTerms = 1 << 30

	// A sparse window has about so many products, and of each row at least so many, which repay finding them.
	windowProducts, windowStretch = 1 << 16, 32
	samplesPerWindow              = 8
	// With fewer products of words, a second core does not repay its start.
	parallelProducts = 1 << 17
	parallelTerms    = 1 << 13 // the same, of terms that are unpacked
)

// A census gives each number in a box a place, in the order of arrival.
type census struct {
	keys  []uint64 // by place
	slots []uint32 // place + 1, by open addressing
}

// locate sets places[j] to the place of shift + keys[j]. There must be room.
func (c *census) locate(places []uint64, shift uint64, keys []uint64) {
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
		places[j] = uint64(slots[slot] - 1)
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
	keys, places := c.keys, make([]uint64, min(n, stretchOfRow))
	for c.keys = keys[:0]; len(c.keys) < len(keys) && ctx.Err() == nil; {
		c.locate(places, 0, keys[len(c.keys):min(len(keys), len(c.keys)+stretchOfRow)])
	}
	return ctx.Err()
}

// A multiplier finds the terms of a product whose numbers lie in a window. Each worker has one.
type multiplier struct {
	ring   *Ring
	f, g   []uint64
	sums   productSums
	census *census // nil if there is a sum for every number of the window
	room   int
	places []uint64
}

// packedProduct multiplies with a number for each monomial. f has no more terms than g.
// It returns nil if the monomials or the coefficients do not suit it.
func packedProduct(ctx context.Context, f, g *Poly) (*Poly, error) {
	r, fTop, gTop := f.ring, boundsOf(f), boundsOf(g)
	b, fits := newBox(r.order, fTop, gTop)
	if !fits {
		return nil, nil
	}
	left, err := b.pack(ctx, f, fTop)
	if err != nil {
		return nil, err
	}
	right, err := b.pack(ctx, g, gTop)
	if err != nil {
		return nil, err
	}
	var newSums func() productSums
	var z *integral
	each, size := wordProductTime, 0
	if u, v := words(left.coefficients), words(right.coefficients); u != nil && v != nil {
		size = wordHeight(u) + wordHeight(v)
		width := (size+bits.Len(uint(f.Len())))/64 + 1 // a sum has a sign, and at most one product for each term of f
		newSums = func() productSums { return &wordSums{field: r.field, f: u, g: v, width: width} }
	} else if z = newIntegral(ctx, r.field, left.coefficients, right.coefficients); z != nil {
		size = height(z.f) + height(z.g)
		newSums, each = z.sums()
	} else {
		return nil, ctx.Err()
	}
	if longProductTime(left.keys, right.keys, size) < each*float64(f.Len())*float64(g.Len()) {
		if z == nil {
			z = newIntegral(ctx, r.field, left.coefficients, right.coefficients)
		}
		if z != nil {
			terms, err := z.longProduct(ctx, left.keys, right.keys)
			if err != nil {
				return nil, err
			}
			return b.join(ctx, r, []packed{terms})
		}
	}
	return b.byWindows(ctx, r, left, right, newSums)
}

// byWindows adds up the products of terms in a table, one window of the box after another.
// That costs a few instructions for each product, where a heap needs many comparisons.
func (b *box) byWindows(ctx context.Context, r *Ring, left, right packed, newSums func() productSums) (*Poly, error) {
	m, n := len(left.keys), len(right.keys)
	dense := b.volume/2 <= uint64(min(m, windowWidth))*uint64(n)
	windows, border := int((b.volume+windowWidth-1)/windowWidth), func(k int) uint64 { return min(uint64(k)*windowWidth, b.volume) }
	if !dense {
		borders := sparseBorders(left.keys, right.keys, b.volume)
		windows, border = len(borders)-1, func(k int) uint64 { return borders[k] }
	}
	if err := work.ReserveList(ctx, "the terms of this product", float64(windows), r.termBytes()); err != nil {
		return nil, err
	}
	parts, workers := make([]packed, windows), make([]*multiplier, work.Cores())
	var terms atomic.Int64
	multiply := func(ctx context.Context, worker, k int) (err error) {
		if workers[worker] == nil {
			workers[worker] = &multiplier{ring: r, f: left.keys, g: right.keys, sums: newSums()}
			if !dense {
				workers[worker].census = new(census)
			}
		}
		if parts[k], err = workers[worker].window(ctx, border(k), border(k+1)); err != nil {
			return err
		}
		return r.reserve(ctx, int(terms.Add(int64(len(parts[k].keys)))))
	}
	if err := effort.For(ctx, windows, m*n >= parallelProducts, multiply); err != nil {
		return nil, err
	}
	return b.join(ctx, r, parts)
}

// join makes a polynomial of the terms of successive windows.
func (b *box) join(ctx context.Context, r *Ring, parts []packed) (*Poly, error) {
	starts := make([]int, len(parts)+1)
	for k, part := range parts {
		starts[k+1] = starts[k] + len(part.keys)
	}
	terms := starts[len(parts)]
	f := &Poly{ring: r, coefficients: make([]field.Element, terms), exponents: make([]uint32, terms*len(b.sides))}
	err := effort.For(ctx, len(parts), terms >= parallelTerms, func(ctx context.Context, _, k int) error {
		copy(f.coefficients[starts[k]:], parts[k].coefficients)
		for i, key := range parts[k].keys {
			if b.unpack(f.monomial(starts[k]+i), key); i%stretchOfRow == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return (&Builder{terms: f, unsorted: !b.follows(r)}).Poly(ctx)
}

// sparseBorders cuts the box into windows with about equally many products, judging by a sample.
func sparseBorders(f, g []uint64, volume uint64) []uint64 {
	windows := min(len(f)*len(g)/windowProducts, len(g)/windowStretch)
	sample := make([]uint64, windows*samplesPerWindow)
	for k := range sample {
		sample[k] = f[scatter(uint64(k))%uint64(len(f))] + g[k*len(g)/len(sample)]
	}
	slices.Sort(sample)
	borders := []uint64{0}
	for k := 1; k < windows; k++ {
		borders = append(borders, sample[k*samplesPerWindow])
	}
	return slices.Compact(append(borders, volume))
}

// below counts the keys that stay below a border when they are shifted. It searches from the end.
func below(keys []uint64, shift, border uint64) int {
	if shift >= border {
		return 0
	}
	n, step := len(keys), 1
	for ; step <= n && keys[n-step] >= border-shift; step *= 2 {
		n -= step
	}
	from := max(0, n-step+1)
	count, _ := slices.BinarySearch(keys[from:n], border-shift)
	return from + count
}

func (m *multiplier) window(ctx context.Context, low, high uint64) (part packed, err error) {
	if m.census != nil {
		m.census.keys = m.census.keys[:0]
		clear(m.census.slots)
	} else if int(high-low) > m.room {
		m.room = int(high - low)
		err = m.sums.grow(ctx, m.room)
	}
	from, to, done := len(m.g), len(m.g), 0
	for i := below(m.f, m.g[len(m.g)-1], low); i < len(m.f) && to > 0 && err == nil; i++ {
		from, to = below(m.g[:from], m.f[i], low), below(m.g[:to], m.f[i], high)
		for j := from; j < to && err == nil; j += stretchOfRow {
			stretch := m.g[j:min(to, j+stretchOfRow)]
			if m.census == nil {
				err = m.sums.add(ctx, i, j, stretch, m.f[i]-low)
			} else if err = m.locate(ctx, m.f[i], stretch); err == nil {
				err = m.sums.add(ctx, i, j, m.places, 0)
			}
			if done += len(stretch); done >= stretchOfRow && err == nil {
				done, err = 0, ctx.Err()
			}
		}
	}
	if err != nil {
		return part, err
	}
	if m.census == nil {
		part, err = m.sums.drain(ctx, int(high-low))
		for k := range part.keys {
			part.keys[k] += low
		}
		return part, err
	}
	if part, err = m.sums.drain(ctx, len(m.census.keys)); err != nil {
		return part, err
	}
	for k, place := range part.keys {
		part.keys[k] = m.census.keys[place]
	}
	return part.sorted(ctx)
}

// locate sets m.places to those of a shifted stretch, with a sum for each.
func (m *multiplier) locate(ctx context.Context, shift uint64, stretch []uint64) error {
	if need := len(m.census.keys) + len(stretch); need > m.room {
		if m.room = 2 * need; m.room > maxProductTerms {
			return work.Limit("a product of polynomials", "%d terms", maxProductTerms/2)
		}
		if err := work.Reserve(ctx, "the terms of this product", float64(m.room)*float64(64+4*len(m.ring.names))); err != nil {
			return err
		}
		if err := m.census.makeRoom(ctx, m.room); err != nil {
			return err
		}
		if err := m.sums.grow(ctx, m.room); err != nil {
			return err
		}
	}
	m.places = slices.Grow(m.places[:0], len(stretch))[:len(stretch)]
	m.census.locate(m.places, shift, stretch)
	return nil
}
