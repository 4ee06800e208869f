package semigroup

import (
	"context"
	"iter"
	"math/big"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/census"
)

// Experiments make millions of small semigroups, so those are made in machine words.
const (
	// tinyMultiplicity is the length up to which a table costs less than one continued
	// fraction in big integers.
	tinyMultiplicity = 256
	// tinyGenerator keeps every sum over such a table within a word.
	tinyGenerator = 1 << 30
	// sharedCount passes the generators of every semigroup that can be listed.
	sharedCount = 4 * tinyMultiplicity
)

// sharedNumbers serve as the generators of all small semigroups. They are never handed out.
var sharedNumbers = sync.OnceValue(func() *[sharedCount]*big.Int {
	var list [sharedCount]*big.Int
	for i := range list {
		list[i] = num(i)
	}
	return &list
})

func shared(n int64) *big.Int {
	if n < sharedCount {
		return sharedNumbers()[n]
	}
	return num(n)
}

// tiny returns the semigroup with the given generators, which it reorders, or nil
// unless they are small and positive with gcd 1.
func tiny(gens []int64) *Numerical {
	if len(gens) == 0 || len(gens) > 2*tinyMultiplicity {
		return nil
	}
	slices.Sort(gens)
	m := gens[0]
	if m <= 0 || m > tinyMultiplicity || gens[len(gens)-1] > tinyGenerator {
		return nil
	}
	w := classes(slices.Repeat([]int64{unreached}, int(m)))
	w[0] = 0
	kept := gens[:1]
	for _, a := range gens[1:] {
		if !w.contains(a) {
			kept = append(kept, a)
			w.shortRound(a)
		}
	}
	if slices.Max(w) == unreached {
		return nil
	}
	return fromTable(kept, w)
}

// shortRound is round for a table that fits in the first cache. From each entry it
// follows the cycle for as long as that gains.
func (w classes) shortRound(a int64) {
	step := int(a % int64(len(w)))
	for r, x := range w {
		for x += a; ; x += a {
			if r += step; r >= len(w) {
				r -= len(w)
			}
			if w[r] <= x {
				break
			}
			w[r] = x
		}
	}
}

// fromTable trusts that gens are the minimal generators and w their table, which it keeps.
func fromTable(gens []int64, w classes) *Numerical {
	list := make([]*big.Int, len(gens))
	for i, a := range gens {
		list[i] = shared(a)
	}
	s := fromMinimal(list)
	s.table.Set(&table{words: w, max: shared(slices.Max(w))})
	return s
}

// tinyTable returns the table, if it is at hand and small.
func (s *Numerical) tinyTable(ctx context.Context) *table {
	t, ok := s.table.Peek(ctx)
	if !ok || t.words == nil || len(t.words) > tinyMultiplicity || t.max.Int64() > tinyGenerator {
		return nil
	}
	return t
}

// countMaximal counts the entries of a tiny table to which no generator adds another.
func (w classes) countMaximal(gens []*big.Int) int {
	var below [tinyMultiplicity]bool
	count := len(w)
	for _, g := range gens[1:] {
		a := g.Int64()
		next := int(uint32(a) % uint32(len(w)))
		for r, x := range w {
			if w[next] == x+a && !below[r] {
				below[r], count = true, count-1
			}
			if next++; next == len(w) {
				next = 0
			}
		}
	}
	return count
}

// tinyCounts returns the conductor and the genus, if a small table is at hand.
func (s *Numerical) tinyCounts(ctx context.Context) (c, g int64, ok bool) {
	t := s.tinyTable(ctx)
	if t == nil {
		return 0, 0, false
	}
	m := int64(len(t.words))
	for _, w := range t.words {
		g += w
	}
	return t.max.Int64() - m + 1, (g - m*(m-1)/2) / m, true
}

// EachOfGenus yields the numerical semigroups that [CountByGenus] counts, in a fixed
// order and in constant memory. An error ends the sequence.
func EachOfGenus(ctx context.Context, genus int, shard Shard) iter.Seq2[*Numerical, error] {
	return func(yield func(*Numerical, error) bool) {
		more, err := true, shard.Check(genus)
		if err == nil {
			err = census.Each(ctx, genus, census.Shard(shard), func(gens, apery []int64) bool {
				more = yield(fromTable(gens, slices.Clone(apery)), nil)
				return more
			})
		}
		if more && err != nil {
			yield(nil, err)
		}
	}
}
