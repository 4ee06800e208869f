package tree

import (
	"context"
	"math/bits"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A walker holds the path from the root to its node.
type walker struct {
	path   []node
	genus  int // the depth to reach
	blocks int
	steps  int
}

func newWalker(genus int) *walker {
	w := &walker{path: make([]node, genus+1), genus: genus, blocks: blocksFor(genus)}
	w.path[0].setRoot()
	return w
}

const (
	stepsPerPoll  = 1 << 12 // well under a millisecond
	pollHeight    = 6       // lower subtrees take microseconds, and are nearly all of the nodes
	parallelGenus = 20      // a smaller tree is counted before the workers have started
)

// walk visits the node at the given depth, and goes below it unless visit says stop.
func (w *walker) walk(ctx context.Context, depth int, visit func(depth int) (stop bool, err error)) error {
	if w.steps++; w.steps%stepsPerPoll == 0 && ctx.Err() != nil {
		return ctx.Err()
	}
	if stop, err := visit(depth); stop || err != nil {
		return err
	}
	n := &w.path[depth]
	for x := n.conductor; x < n.conductor+n.multiplicity; x++ {
		if n.isGenerator(x) {
			w.path[depth+1].setChild(n, x, w.blocks)
			if err := w.walk(ctx, depth+1, visit); err != nil {
				return err
			}
		}
	}
	return nil
}

// List calls visit with the minimal generators of each semigroup of the genus. The
// slice is used again.
func List(ctx context.Context, genus int, visit func(generators []int64)) error {
	return Each(ctx, genus, 0, 1, func(gens, _ []int64) bool {
		visit(gens)
		return true
	})
}

// Count returns the number of semigroups of the genus in one of several shards.
//
// Every worker walks the top of the tree and numbers the subtrees below it in the
// same way. They are dealt to the shards in turn, and within a shard each goes to
// the first worker to ask. So nothing is queued, and shards need not communicate.
func Count(ctx context.Context, genus, shard, shards int) (uint64, error) {
	var total, tickets atomic.Uint64
	cut := cutFor(shards)
	err := work.Workers(ctx, min(work.Cores(), 1+genus/parallelGenus*work.Cores()), func(ctx context.Context, worker int) error {
		w := newWalker(genus)
		draw := func() uint64 { return (tickets.Add(1)-1)*uint64(shards) + uint64(shard) }
		var subtrees, done uint64
		mine := draw()
		return w.walk(ctx, 0, func(depth int) (bool, error) {
			if !w.isSubtree(depth, cut) {
				return false, nil
			}
			if subtrees++; subtrees-1 != mine {
				return true, nil
			}
			count := total.Add(w.countSubtree(ctx, depth))
			if done++; worker == 0 && (done%64 == 0 || genus > 42) {
				work.Progress(ctx, "genus %d: %d semigroups so far", genus, count)
			}
			mine = draw()
			return true, ctx.Err()
		})
	})
	return total.Load(), err
}

// cutFor trades even shards against the walk of the top, which every worker repeats.
// The largest subtree is about 1.6^-cut of the whole.
func cutFor(shards int) int {
	const (
		shallowest = 12 // some hundreds of subtrees, enough for the cores of one machine
		deepest    = 24 // some hundred thousand, which take milliseconds to walk
	)
	return min(shallowest+3*bits.Len(uint(shards-1))/4, deepest)
}

// isSubtree reports whether the node is below the top. The size of a subtree grows
// with the children of its root as fast as with its height, so the cut is where
// depth less children, which rises along every path, reaches a fixed value.
func (w *walker) isSubtree(depth, cut int) bool {
	n := &w.path[depth]
	if depth == w.genus {
		return true
	}
	return n.multiplicity <= 64 && n.conductor > n.multiplicity && depth-n.fertility() >= cut
}

func (w *walker) countSubtree(ctx context.Context, depth int) uint64 {
	n := &w.path[depth]
	var children, twos uint64
	for i := range min(n.multiplicity, 64) {
		if y := n.conductor + i; depth < w.genus && n.isGenerator(y) {
			children |= 1 << i
			if n.d[origin+y+n.multiplicity] == 2 {
				twos |= 1 << i
			}
		}
	}
	switch w.genus - depth {
	case 0:
		return 1
	case 1:
		return uint64(bits.OnesCount64(children))
	case 2:
		return grandchildren(children, twos)
	}
	return w.descend(ctx, depth, n.conductor, n.multiplicity, children, twos)
}

// Away from the ordinary semigroups the multiplicity m stays fixed, and the child
// without x has as children the parent's generators after x, and x + m if that had
// two decompositions. Both are sets of bits here, counted from the conductor.

func grandchildren(children, twos uint64) uint64 {
	k := bits.OnesCount64(children)
	return uint64(k*(k-1)/2 + bits.OnesCount64(children&twos))
}

// descend counts below a node that is at least three levels above the genus. After
// the context ends, its result means nothing.
func (w *walker) descend(ctx context.Context, depth, conductor, m int, children, twos uint64) (count uint64) {
	parent, child := &w.path[depth].d, &w.path[depth+1].d
	height := w.genus - depth
	if height > pollHeight && ctx.Err() != nil {
		return 0
	}
	for ; children != 0; children &= children - 1 {
		i := bits.TrailingZeros64(children)
		x := conductor + i
		next := children>>i>>1 | twos>>i&1<<(m-1)
		switch {
		case next == 0:
		case height == 3:
			count += grandchildren(next, remove(child, parent, x, m, 0))
		default:
			count += w.descend(ctx, depth+1, x+1, m, next, remove(child, parent, x, m, w.blocks))
		}
	}
	return count
}
