package census

import (
	"context"
	"math/bits"
)

// Each calls visit, until it returns false, for the semigroups that [Count] counts. It passes
// the minimal generators, ascending, and the least element in each class modulo the first.
// Both slices are used again.
func Each(ctx context.Context, genus int, shard Shard, visit func(generators, apery []int64) bool) error {
	if genus == 0 && shard.Index == 0 {
		visit([]int64{1}, []int64{0})
	}
	var gens, apery [MaxGenus + 1]int64
	for _, of := range stems(genus) {
		// A second search takes each piece apart into single semigroups.
		var fine search
		one := func(p piece) bool { return visit(fine.elements(p).describe(of.frobenius, gens[:0], apery[:0])) }
		if !newSearch(ctx, of, shard, func(s *search, p piece) bool {
			fine = *s
			fine.limit, fine.visit = 1, one
			return fine.split(p)
		}).run() {
			break
		}
	}
	return ctx.Err()
}

// elements returns the semigroup of a piece that has only one.
func (s *search) elements(p piece) wide {
	high := p.gaps.or(s.mirror)
	if p.missing > 0 {
		high = high.or(p.open)
	}
	low := below(s.half).without(s.low)
	gaps := wide{high.lo, high.hi}.shifted(s.half)
	return wide{^(gaps[0] | low.lo), ^(gaps[1] | low.hi), ^gaps[2], ^gaps[3]}
}

// describe returns the minimal generators and the Apéry list, in the room of the given slices.
func (in wide) describe(frobenius int, gens, apery []int64) (_, _ []int64) {
	positive := in
	positive[0] &^= 1
	m := positive.from(0).least()
	gens, apery = append(gens, int64(m)), apery[:m]
	apery[0] = 0
	later := in.shifted(m)
	var sums wide
	for k := range in {
		for word := positive[k] &^ later[k]; word != 0; word &= word - 1 {
			x := 64*k + bits.TrailingZeros64(word)
			apery[uint8(x)%uint8(m)] = int64(x)
			if sums.has(x) {
				continue
			}
			if gens = append(gens, int64(x)); 2*x <= frobenius+m {
				sums = sums.or(positive.shifted(x))
			}
		}
	}
	return gens, apery
}
