package hilbert

import (
	"context"
	"math/bits"
	"slices"
)

// A pairer finds the irreducible sums of one element with the opposite side. Nearly
// all sums are reducible, and by few reducers. So when it has found the reducer of
// one sum, it strikes out every partner that this reducer disposes of, 64 at a time.
type pairer struct {
	sums   [][2]int32
	effort int

	partners *side
	alive    []block // the partners still to try
	blocks   []int   // the blocks of alive that are not empty
	store    []int   // the memory of blocks
	sum      []int64
	rows     []int
	_        [64]byte // keeps workers off each other's cache lines
}

const costOfTry = 100 // in units of effort, besides the passes over the blocks

func (p *pairer) pair(ctx context.Context, s *stage, a int32) error {
	u, e := s.vector(a)[:s.k+1], s.elements[a]
	own := sideOf(u[s.k])
	// Two indexed elements meet once, from the side that has fewer.
	if u[s.k] == 0 || e.degree <= s.known && own != sideOf(int64(s.sides[1].signed-s.sides[0].signed)) {
		return nil
	}
	p.partners = &s.sides[1-own]
	p.choose(s, u, e)
	p.effort += costOfTry + len(p.partners.degrees)/16
	if len(p.sum) != len(u) {
		const padding = 8 // a cache line, so that no two workers share one
		p.sum, p.rows = make([]int64, len(u), len(u)+padding), make([]int, 0, len(u)+padding)
	}
	for len(p.blocks) > 0 {
		b := p.blocks[0]
		for w := range p.alive[b] {
			for word := &p.alive[b][w]; *word != 0; {
				at := b*blockSize + 64*w + bits.TrailingZeros64(*word)
				*word &= *word - 1
				p.try(s, a, at)
			}
		}
		if p.blocks = p.blocks[1:]; ctx.Err() != nil {
			return ctx.Err()
		}
	}
	return nil
}

// choose marks the partners whose sum belongs to this round, leaving out most of those
// that the gaps forbid.
func (p *pairer) choose(s *stage, u []int64, e element) {
	t := p.partners
	from, _ := slices.BinarySearch(t.degrees, s.known+1-e.degree)
	to, _ := slices.BinarySearch(t.degrees, 2*s.known+2-e.degree)
	if blocks := len(t.degrees)/blockSize + 1; len(p.alive) < blocks {
		p.alive = make([]block, blocks)
	}
	signed, wide := t.surely(s.k, 1), t.possibly(s.k+1, abs(u[s.k]))
	large, over := t.surely(s.k, e.gap+1), t.first[1]-1
	if s.truncated && u[0] > 0 {
		over = t.surely(0, 1)
	}
	p.blocks = p.store[:0]
	for b := from / blockSize; b*blockSize < to; b++ {
		table := t.table(b)
		for w := range p.alive[b] {
			base := b*blockSize + 64*w
			within := lowBits(to-base) &^ lowBits(from-base)
			p.alive[b][w] = within & table[signed][w] & table[wide][w] &^ table[large][w] &^ table[over][w]
		}
		if p.alive[b] != (block{}) {
			p.blocks = append(p.blocks, b)
		}
	}
	p.store = p.blocks
}

func lowBits(count int) uint64 { return 1<<uint(max(count, 0)) - 1 }

// try examines the sum of element a and the partner at a place in the index.
func (p *pairer) try(s *stage, a int32, at int) {
	b, k := p.partners.positions[at], s.k
	u, v := s.vector(a)[:k+1], p.partners.vector(at)
	x, y := &s.elements[a], &s.elements[b]
	size := abs(u[k])
	if v[k] > x.gap || size > y.gap {
		return
	}
	// Among positive parts of one value, that of least degree is the summand.
	if u[k] > 0 && size == y.gap && x.degree > y.gapDegree || u[k] < 0 && v[k] == x.gap && y.degree > x.gapDegree {
		return
	}
	for j, c := range u[:k] {
		if p.sum[j] = c + v[j]; p.sum[j] > s.upper[j] {
			return
		}
	}
	p.effort += costOfTry + k*(4+len(p.blocks)/2+len(p.partners.degrees)/(4*blockSize))
	p.sum[k] = abs(size - v[k])
	reducers := p.partners
	if size > v[k] {
		reducers = &s.sides[sideOf(u[k])]
	}
	if r := reducers.below(p.sum, (x.degree+y.degree)/2, p.rows); r >= 0 {
		p.strike(u, reducers.vector(r), size > v[k])
	} else if !s.has(a, b) {
		p.sums = append(p.sums, [2]int32{a, b})
	}
}

// strike drops the partners whose sum with u is surely reduced by r, whose value is
// zero or else has the sign of u's exactly if alike is set.
func (p *pairer) strike(u, r []int64, alike bool) {
	t, k := p.partners, len(u)-1
	rows, spared := p.rows[:0], t.first[1]-1
	for j, c := range u[:k] {
		if r[j] > c {
			rows = append(rows, t.surely(j, r[j]-c))
		}
	}
	switch {
	case r[k] == 0:
	case alike:
		spared = t.possibly(k, abs(u[k])-r[k]+1)
	default:
		rows = append(rows, t.surely(k, abs(u[k])+r[k]))
	}
	kept := 0
	for i, b := range p.blocks {
		table, alive := t.table(b), &p.alive[b]
		row := &table[spared]
		h0, h1, h2, h3 := ^row[0], ^row[1], ^row[2], ^row[3]
		for _, r := range rows {
			row = &table[r]
			h0, h1, h2, h3 = h0&row[0], h1&row[1], h2&row[2], h3&row[3]
		}
		h0, h1, h2, h3 = alive[0]&^h0, alive[1]&^h1, alive[2]&^h2, alive[3]&^h3
		alive[0], alive[1], alive[2], alive[3] = h0, h1, h2, h3
		if i == 0 || h0|h1|h2|h3 != 0 {
			p.blocks[kept] = b
			kept++
		}
	}
	p.blocks = p.blocks[:kept]
}
