package binomial

import (
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// An index finds among its vectors one that lies below a given vector, in the
// same orthant, on the first n coordinates. For monomials that is a divisor.
//
// It is a binary tree on the bits of the masks. Each node knows the bits that
// all vectors beneath it have, and a search leaves out the nodes that have a
// bit too many. Searches may run together, but not beside a change.
type index struct {
	n       int
	vectors [][]int64
	sparse  [][]factor // the non-zero coordinates of the vectors that have few
	masks   []mask
	removed []bool
	rulers  rulers
	nodes   []node
	leaves  [][]entry
	built   int // the number of vectors when the rulers were made
}

type node struct {
	common mask
	next   int32 // the child without the bit, followed by the one with it; or a leaf
	bit    int32 // -1 for a leaf
}

type entry struct {
	mask mask
	id   int
}

// leafSize is how many masks are quicker to scan than to branch on.
const leafSize = 16

func newIndex(n int) *index {
	return &index{n: n, nodes: []node{{bit: -1}}, leaves: make([][]entry, 1)}
}

// A factor is one coordinate of a vector.
type factor struct {
	variable int
	exponent int64
}

// add keeps the vectors, which must not change afterwards.
func (x *index) add(ctx context.Context, vectors ...[]int64) error {
	from := len(x.vectors)
	x.vectors = append(x.vectors, vectors...)
	for _, v := range vectors {
		if err := ctx.Err(); err != nil {
			return err
		}
		x.sparse = append(x.sparse, fewFactors(v[:x.n]))
	}
	x.masks = append(x.masks, make([]mask, len(vectors))...)
	x.removed = append(x.removed, make([]bool, len(vectors))...)
	if len(x.vectors) >= max(2*x.built, 8) {
		return x.rebuild(ctx)
	}
	for id := from; id < len(x.vectors); id++ {
		x.masks[id] = x.rulers.mask(x.vectors[id])
		x.place(entry{x.masks[id], id})
	}
	return nil
}

// remove hides a vector from searches.
func (x *index) remove(id int) {
	x.removed[id] = true
	n := x.nodes[0]
	for n.bit >= 0 {
		at := n.next
		if x.masks[id].meets(bit(int(n.bit))) {
			at++
		}
		n = x.nodes[at]
	}
	x.leaves[n.next] = slices.DeleteFunc(x.leaves[n.next], func(e entry) bool { return e.id == id })
}

func (x *index) rebuild(ctx context.Context) error {
	const bytesEach = 100 // a mask, headers and a share of the tree, besides the entries
	x.built = len(x.vectors)
	if err := work.ReserveList(ctx, "the basis", float64(x.built), float64(8*len(x.vectors[0])+bytesEach)); err != nil {
		return err
	}
	x.rulers = newRulers(x.n, x.vectors)
	var entries []entry
	for id, v := range x.vectors {
		if err := ctx.Err(); err != nil {
			return err
		}
		if x.masks[id] = x.rulers.mask(v); !x.removed[id] {
			entries = append(entries, entry{x.masks[id], id})
		}
	}
	x.nodes, x.leaves = []node{{common: commonBits(entries), bit: -1}}, [][]entry{entries}
	for at := 0; at < len(x.nodes); at++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if len(x.leaves[x.nodes[at].next]) > leafSize {
			x.split(at)
		}
	}
	return nil
}

func (x *index) place(e entry) {
	for at := 0; ; {
		n := &x.nodes[at]
		n.common = n.common.and(e.mask)
		if n.bit < 0 {
			x.leaves[n.next] = append(x.leaves[n.next], e)
			if len(x.leaves[n.next])%leafSize == 1 && len(x.leaves[n.next]) > 1 {
				x.split(at)
			}
			return
		}
		if at = int(n.next); e.mask.meets(bit(int(n.bit))) {
			at++
		}
	}
}

// split divides a leaf as evenly as one bit can.
func (x *index) split(at int) {
	leaf := x.nodes[at].next
	entries := x.leaves[leaf]
	var counts [maskBits]int
	for _, e := range entries {
		for w := e.mask.low; w != 0; w &= w - 1 {
			counts[bits.TrailingZeros64(w)]++
		}
		for w := e.mask.high; w != 0; w &= w - 1 {
			counts[64+bits.TrailingZeros64(w)]++
		}
	}
	best, smaller := -1, 0
	for b, count := range counts {
		if s := min(count, len(entries)-count); s > smaller {
			best, smaller = b, s
		}
	}
	if best < 0 {
		return
	}
	without, with := entries[:0], make([]entry, 0, counts[best])
	for _, e := range entries {
		if e.mask.meets(bit(best)) {
			with = append(with, e)
		} else {
			without = append(without, e)
		}
	}
	x.nodes[at].next, x.nodes[at].bit = int32(len(x.nodes)), int32(best)
	x.nodes = append(x.nodes, node{commonBits(without), leaf, -1}, node{commonBits(with), int32(len(x.leaves)), -1})
	x.leaves[leaf] = without
	x.leaves = append(x.leaves, with)
}

func commonBits(entries []entry) mask {
	m := mask{^uint64(0), ^uint64(0)}
	for _, e := range entries {
		m = m.and(e.mask)
	}
	return m
}

// find returns the number of a vector below v, or -1.
func (x *index) find(v []int64) int {
	v = v[:x.n]
	m := x.rulers.mask(v)
	var stack [maskBits + 1]int32
	for depth := 1; depth > 0; {
		depth--
		n := &x.nodes[stack[depth]]
		for n.bit >= 0 && n.common.within(m) {
			at := n.next
			if x.nodes[at+1].common.within(m) {
				stack[depth] = at
				depth++
				at++
			}
			n = &x.nodes[at]
		}
		if !n.common.within(m) {
			continue
		}
		for _, e := range x.leaves[n.next] {
			if e.mask.within(m) && x.below(e.id, v) {
				return e.id
			}
		}
	}
	return -1
}

// below reports whether each coordinate of a vector lies between 0 and that of v.
func (x *index) below(id int, v []int64) bool {
	if factors := x.sparse[id]; factors != nil {
		for _, f := range factors {
			if !between(f.exponent, v[f.variable]) {
				return false
			}
		}
		return true
	}
	for j, w := range x.vectors[id][:x.n] {
		if !between(w, v[j]) {
			return false
		}
	}
	return true
}

func between(w, v int64) bool { return min(v, 0) <= w && w <= max(v, 0) }

// fewFactors lists the non-zero coordinates, unless they are over a quarter of all.
func fewFactors(v []int64) []factor {
	const (
		sparsePart = 4 // on denser vectors a plain loop over all coordinates is as quick
		onStack    = 64
	)
	factors := make([]factor, 0, onStack)
	for j, w := range v {
		if w == 0 {
			continue
		}
		if factors = append(factors, factor{j, w}); sparsePart*len(factors) > len(v) {
			return nil
		}
	}
	return append([]factor(nil), factors...)
}
