package tree

import (
	"context"
	"errors"
)

var errStopped = errors.New("the visitor has stopped the walk")

// Each calls visit, until it returns false, for the semigroups that [Count] counts. It
// passes the minimal generators, and the least element in each class modulo the first.
// Both slices are used again.
func Each(ctx context.Context, genus, shard, shards int, visit func(generators, apery []int64) bool) error {
	w := newWalker(genus)
	var gens, apery []int64
	leaves := func(depth int) (bool, error) {
		if depth < genus {
			return false, nil
		}
		if gens, apery = w.path[depth].describe(gens[:0], apery[:0]); !visit(gens, apery) {
			return true, errStopped
		}
		return true, nil
	}
	cut, subtrees := cutFor(shards), 0
	err := w.walk(ctx, 0, func(depth int) (bool, error) {
		if !w.isSubtree(depth, cut) {
			return false, nil
		}
		if subtrees++; (subtrees-1)%shards != shard {
			return true, nil
		}
		return true, w.walk(ctx, depth, leaves)
	})
	if errors.Is(err, errStopped) {
		return nil
	}
	return err
}

// describe appends the minimal generators and the Apéry list.
func (n *node) describe(gens, apery []int64) (_, _ []int64) {
	for y := n.multiplicity; y < n.conductor+n.multiplicity; y++ {
		if n.isGenerator(y) {
			gens = append(gens, int64(y))
		}
	}
	for y := range n.multiplicity {
		for y < n.conductor && n.d[origin+y] == 0 {
			y += n.multiplicity
		}
		apery = append(apery, int64(y))
	}
	return gens, apery
}
