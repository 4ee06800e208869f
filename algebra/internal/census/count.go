package census

import (
	"context"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/internal/work"
)

// coresPerLane is the cores that whole stems keep busy: the largest has some percent of the work.
// For more cores, the pieces of each stem are dealt to several lanes.
const coresPerLane = 8

// Count returns the number of semigroups of the genus in a shard.
func Count(ctx context.Context, genus int, shard Shard) (uint64, error) {
	return countInLanes(ctx, genus, shard, 1+work.Cores()/coresPerLane)
}

func countInLanes(ctx context.Context, genus int, shard Shard, lanes int) (uint64, error) {
	if genus == 0 {
		return uint64(1 - min(1, shard.Index)), nil
	}
	const reportGenus = 42 // smaller counts take a fraction of a second
	var total atomic.Uint64
	list := stems(genus)
	err := work.For(ctx, lanes*len(list), func(ctx context.Context, worker, task int) error {
		var count uint64
		turn := task % lanes
		newSearch(ctx, list[task/lanes], shard, func(s *search, p piece) bool {
			if turn--; turn < 0 {
				turn = lanes - 1
				count += s.count(p.open, p.open.size(), p.missing)
			}
			return true
		}).run()
		if count = total.Add(count); worker == 0 && genus > reportGenus {
			work.Progress(ctx, "genus %d: %d semigroups so far", genus, count)
		}
		return ctx.Err()
	})
	return total.Load(), err
}

// count returns the ways to choose the missing gaps among n numbers: the open ones, and
// others that no rule binds. After the context ends, its result means nothing.
func (s *search) count(open narrow, n, missing int) (ways uint64) {
	if !s.alive() {
		return 0
	}
	for missing > 0 && missing < n && !open.and(s.bound).isEmpty() {
		// Nothing open is below the least, so it can be a gap; as an element it takes all above it along.
		above := open.and(s.low.shifted(open.least()))
		if size := above.size(); size > 1 {
			if rest := open.without(above); rest.and(s.bound).isEmpty() || n-size <= missing {
				ways += binomials()[n-size][missing]
			} else {
				ways += s.count(rest, n-size, missing)
			}
			n, missing = n-1, missing-1
		}
		open = open.withoutLeast()
	}
	return ways + binomials()[n][missing]
}
