package semigroup

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Taking the multiplicity m from each summand shows that n has a factorization of
// length l exactly when n - l·m can be paid with at most l of the coins a - m, for
// the other generators a. So one table of least numbers of coins gives all lengths.

const (
	unpaid = math.MaxInt32 / 2
	// maxCoinTable bounds both the table and the generators, so that products fit.
	maxCoinTable = 1 << 29
)

// A coinTable holds the fewest coins that pay each amount.
type coinTable struct {
	low, high int64 // the least and the largest generator
	step      int64 // the gcd of the coins, by which lengths differ
	fewest    []int32
	// Once the table is periodic, every larger amount takes a largest coin, and no
	// amount takes excess coins more than if all were the largest.
	periodic bool
	excess   int64
}

// coinsUpTo returns a table that is periodic or reaches the amount n.
func (s *Numerical) coinsUpTo(ctx context.Context, n int64) (*coinTable, error) {
	t, ok := s.coins.Peek(ctx)
	if ok && (t.periodic || n < int64(len(t.fewest))) {
		return t, nil
	}
	return s.coins.Refresh(ctx, func(ctx context.Context) (*coinTable, error) {
		coins := shifted(s.gens[1:], sub(zero, s.gens[0]))
		longer := coinTable{low: s.gens[0].Int64(), high: s.gens[len(coins)].Int64(), step: gcd(coins...).Int64(), fewest: []int32{0}}
		if ok {
			longer.fewest = slices.Clip(t.fewest)
			n = max(n, min(2*int64(len(t.fewest)), maxCoinTable/2))
		}
		return &longer, longer.extend(ctx, toWords(coins), n)
	})
}

func (t *coinTable) extend(ctx context.Context, coins []int64, n int64) error {
	const what = "the table of factorization lengths"
	largest, regular := t.high-t.low, int64(0)
	for x := int64(len(t.fewest)); x <= n && regular < largest; x++ {
		if err := poll(ctx, x); err != nil {
			return err
		}
		if x == maxCoinTable {
			return work.Limit(what, "%d entries", maxCoinTable)
		}
		if len(t.fewest) == cap(t.fewest) {
			if err := work.Reserve(ctx, what, 5*float64(x)); err != nil {
				return err
			}
		}
		best := int32(unpaid)
		for _, coin := range coins {
			if coin > x {
				break
			}
			best = min(best, t.fewest[x-coin]+1)
		}
		t.fewest = append(t.fewest, best)
		if regular++; x < largest || best != min(t.fewest[x-largest]+1, unpaid) {
			regular = 0
		}
	}
	if t.periodic = regular == largest; t.periodic {
		size := int64(len(t.fewest))
		for x := size - largest; x < size; x++ {
			if t.fewest[x] < unpaid {
				t.excess = max(t.excess, int64(t.fewest[x])-x/largest+1)
			}
		}
	}
	return nil
}

// hasLength reports whether n has a factorization of length l ≤ n/low.
func (t *coinTable) hasLength(n, l int64) bool {
	x := n - l*t.low
	if over := x - int64(len(t.fewest)); over >= 0 {
		k := over/(t.high-t.low) + 1
		x, l = x-k*(t.high-t.low), l-k
	}
	return t.fewest[x] < unpaid && int64(t.fewest[x]) <= l
}

// settled returns a number from which on the shortest and the longest lengths are
// apart: the former depend only on n modulo high, the latter on n modulo low, and
// between them is a progression.
func (t *coinTable) settled() int64 {
	largest := t.high - t.low
	return int64(len(t.fewest))*t.high/largest + t.excess*t.low + (2*t.step+3)*(t.low*t.high/largest+1) + 2
}

// lengths appends those of n, ascending. If it leaves out a progression in the
// middle, cut is the index after it, and otherwise 0.
func (t *coinTable) lengths(ctx context.Context, list []int64, n int64) (_ []int64, cut int, err error) {
	from, to := int64(math.MaxInt64), int64(0)
	if t.periodic {
		from = (n+t.excess*(t.high-t.low))/t.high + 1 + t.step
		to = (n-int64(len(t.fewest)))/t.low - t.step
	}
	for l, last := (n+t.high-1)/t.high, n/t.low; l <= last; l++ {
		if err := poll(ctx, l); err != nil {
			return nil, 0, err
		}
		if l == from && from < to {
			l, cut = to, len(list)
		}
		if t.hasLength(n, l) {
			list = append(list, l)
		}
	}
	return list, cut, nil
}

// deltas returns the differences of consecutive lengths over all elements.
func (t *coinTable) deltas(ctx context.Context) ([]int64, error) {
	const block = 1 << 10 // elements enough to outweigh handing them to a core
	last := t.settled() + t.high
	found := make([][]bool, work.Cores())
	err := work.For(ctx, int(last/block)+1, func(ctx context.Context, worker, i int) (err error) {
		work.Progress(ctx, "delta set: element %d of %d", i*block, last)
		var list []int64
		var cut int
		for n := int64(i) * block; n < int64(i+1)*block; n++ {
			if list, cut, err = t.lengths(ctx, list[:0], n); err != nil {
				return err
			}
			for k := 1; k < len(list); k++ {
				if d := int(list[k] - list[k-1]); k != cut {
					if d >= len(found[worker]) {
						found[worker] = append(found[worker], make([]bool, d+1)...)
					}
					found[worker][d] = true
				}
			}
		}
		return nil
	})
	deltas := []int64{t.step}
	for _, marks := range found {
		for d, marked := range marks {
			if marked {
				deltas = append(deltas, int64(d))
			}
		}
	}
	slices.Sort(deltas)
	return slices.Compact(deltas), err
}
