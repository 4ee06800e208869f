package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A lengthSet is short, then a progression with the given step, then long. If long
// is empty, short is the whole set.
type lengthSet struct {
	short, long []*big.Int
	step        *big.Int
}

func (l lengthSet) longest() *big.Int {
	if len(l.long) > 0 {
		return l.long[len(l.long)-1]
	}
	return l.short[len(l.short)-1]
}

// lengthsOf returns the lengths of an element n of s, which has gcd 1.
func (s *Numerical) lengthsOf(ctx context.Context, n *big.Int) (lengthSet, error) {
	if len(s.gens) <= 2 {
		z, err := s.factorization(ctx, n)
		if err != nil {
			return lengthSet{}, err
		}
		if len(z) == 1 || less(z[0], s.gens[1]) {
			return lengthSet{short: []*big.Int{sum(z)}}, nil
		}
		step := sub(s.gens[1], s.gens[0])
		return lengthSet{[]*big.Int{sub(sum(z), mul(div(z[0], s.gens[1]), step))}, []*big.Int{sum(z)}, step}, nil
	}
	if coins, err := s.preferCoins(ctx, n); err != nil {
		return lengthSet{}, err
	} else if coins {
		return s.lengthsByCoins(ctx, n)
	}
	all, err := s.factorizations(ctx, n)
	if err != nil {
		return lengthSet{}, err
	}
	lengths := make([]*big.Int, len(all))
	for i, z := range all {
		if err := poll(ctx, i); err != nil {
			return lengthSet{}, err
		}
		lengths[i] = sum(z)
	}
	err = sortInts(ctx, lengths)
	return lengthSet{short: slices.CompactFunc(lengths, equal)}, err
}

// preferCoins weighs the table of coins against listing the factorizations of n.
func (s *Numerical) preferCoins(ctx context.Context, n *big.Int) (bool, error) {
	high := s.gens[len(s.gens)-1]
	if !less(high, num(maxCoinTable)) {
		return false, nil
	}
	coin := approx(sub(high, s.gens[0]))
	size := min(approx(n), coin*coin)
	if size <= smallCoinTable || searchSize(s.gens, n) > slowCount {
		return true, nil
	}
	count, err := s.Denumerant(ctx, n)
	return err == nil && coinsPerFactorization*approx(count) > size, err
}

func (s *Numerical) lengthsByCoins(ctx context.Context, n *big.Int) (lengthSet, error) {
	t, err := s.coinsUpTo(ctx, smaller(n, num(maxCoinTable)).Int64())
	if err != nil {
		return lengthSet{}, err
	}
	// Past the settled point, adding low·high only moves the two ends apart.
	periods := zero
	if t.periodic {
		period := num(t.low * t.high)
		periods = larger(zero, div(sub(n, num(t.settled())), period))
		n = sub(n, mul(periods, period))
	}
	words, cut, err := t.lengths(ctx, nil, n.Int64())
	if err != nil {
		return lengthSet{}, err
	}
	list, err := toInts(ctx, words)
	if cut == 0 || err != nil {
		return lengthSet{short: list}, err
	}
	return lengthSet{shifted(list[:cut], mul(periods, s.gens[0])), shifted(list[cut:], mul(periods, num(t.high))), num(t.step)}, nil
}

// elementLengths is lengthsOf for any s, and fails unless n is an element.
func (s *Numerical) elementLengths(ctx context.Context, n *big.Int) (lengthSet, error) {
	if err := s.needElement(ctx, n); err != nil {
		return lengthSet{}, err
	}
	return s.primitive.lengthsOf(ctx, s.descend(n))
}

// Lengths returns, ascending, the numbers of summands in the factorizations of n.
func (s *Numerical) Lengths(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	if in, err := s.Contains(ctx, n); !in {
		return nil, err
	}
	l, err := s.elementLengths(ctx, n)
	if err != nil || len(l.long) == 0 {
		return l.short, err
	}
	list, last := l.short, l.short[len(l.short)-1]
	if err := work.ReserveList(ctx, "the list of lengths", approx(div(sub(l.long[0], last), l.step)), bytesOf(n)+32); err != nil {
		return nil, err
	}
	for last = add(last, l.step); less(last, l.long[0]); last = add(last, l.step) {
		if err := poll(ctx, len(list)); err != nil {
			return nil, err
		}
		list = append(list, last)
	}
	return append(list, l.long...), nil
}

// DeltaSetOf returns, ascending, the differences of consecutive lengths of the
// element n.
func (s *Numerical) DeltaSetOf(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	l, err := s.elementLengths(ctx, n)
	if err != nil {
		return nil, err
	}
	var deltas []*big.Int
	if len(l.long) > 0 {
		deltas = append(deltas, l.step)
	}
	for _, part := range [][]*big.Int{l.short, l.long} {
		for i := 1; i < len(part); i++ {
			deltas = append(deltas, sub(part[i], part[i-1]))
		}
	}
	err = sortInts(ctx, deltas)
	return slices.CompactFunc(deltas, equal), err
}

// DeltaSet returns the union of [Numerical.DeltaSetOf] over all elements.
func (s *Numerical) DeltaSet(ctx context.Context) ([]*big.Int, error) {
	s = s.primitive
	if len(s.gens) <= 3 {
		return s.euclideanDeltaSet(ctx)
	}
	return s.periodicDeltaSet(ctx)
}

func (s *Numerical) periodicDeltaSet(ctx context.Context) ([]*big.Int, error) {
	if !less(s.gens[len(s.gens)-1], num(maxCoinTable)) {
		return nil, work.Limit("the delta set of more than three generators", "%d for a generator", maxCoinTable)
	}
	t, err := s.coinsUpTo(ctx, maxCoinTable)
	if err != nil {
		return nil, err
	}
	deltas, err := t.deltas(ctx)
	if err != nil {
		return nil, err
	}
	return toInts(ctx, deltas)
}

// euclideanDeltaSet follows García-Sánchez, Llena and Moscariello: with at most three
// generators, the delta set is the numbers met in Euclid's algorithm by subtraction,
// started from the differences of lengths at the Betti elements.
func (s *Numerical) euclideanDeltaSet(ctx context.Context) ([]*big.Int, error) {
	betti, err := s.bettiElements(ctx)
	if err != nil || len(betti) == 0 {
		return nil, err
	}
	var seeds []*big.Int
	for _, n := range betti {
		deltas, err := s.DeltaSetOf(ctx, n)
		if err != nil {
			return nil, err
		}
		seeds = append(seeds, deltas...)
	}
	var deltas []*big.Int
	for a, b := slices.MaxFunc(seeds, (*big.Int).Cmp), slices.MinFunc(seeds, (*big.Int).Cmp); b.Sign() > 0; a, b = b, a {
		if err := work.ReserveList(ctx, "the delta set", float64(len(deltas))+approx(div(a, b)), bytesOf(a)+32); err != nil {
			return nil, err
		}
		for ; !less(a, b); a = sub(a, b) {
			if err := poll(ctx, len(deltas)); err != nil {
				return nil, err
			}
			deltas = append(deltas, a)
		}
	}
	err = sortInts(ctx, deltas)
	return slices.CompactFunc(deltas, equal), err
}

// ElasticityOf returns the ratio of the longest to the shortest length of the
// element n, which is 1 for 0.
func (s *Numerical) ElasticityOf(ctx context.Context, n *big.Int) (*big.Rat, error) {
	if n.Sign() == 0 {
		return big.NewRat(1, 1), nil
	}
	l, err := s.elementLengths(ctx, n)
	if err != nil {
		return nil, err
	}
	return new(big.Rat).SetFrac(l.longest(), l.short[0]), nil
}

// Elasticity returns the largest elasticity of an element: the ratio of the largest
// to the least minimal generator.
func (s *Numerical) Elasticity() *big.Rat {
	return new(big.Rat).SetFrac(s.gens[len(s.gens)-1], s.gens[0])
}
