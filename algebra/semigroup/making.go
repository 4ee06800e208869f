package semigroup

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// OfInterval returns the numerators of the fractions from a to b, in lowest terms or
// not, with 0. For integers that is the semigroup which a, a + 1, …, b generate.
func OfInterval(ctx context.Context, a, b *big.Rat) (*Numerical, error) {
	if a.Sign() <= 0 || a.Cmp(b) > 0 {
		return nil, errors.New("an interval from a to b needs 0 < a ≤ b")
	}
	// The Bézout sequence: each fraction is the last one up to b that is a Farey
	// neighbour of the one before.
	p, q := a.Num(), a.Denom()
	gens := []*big.Int{p}
	for {
		room := sub(mul(b.Num(), q), mul(p, b.Denom()))
		if room.Sign() == 0 {
			return New(ctx, gens)
		}
		p0, q0 := new(big.Int), new(big.Int)
		new(big.Int).GCD(p0, q0, q, p)
		q0.Neg(q0)
		k := ceilDiv(sub(mul(p0, b.Denom()), mul(b.Num(), q0)), room)
		next := add(p0, mul(k, p))
		if !less(next, p) && !less(next, mul(two, gens[0])) && a.IsInt() && b.IsInt() {
			return New(ctx, gens) // the integers from 2a on add nothing
		}
		p, q = next, add(q0, mul(k, q))
		gens = append(gens, p)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(gens)%pollEvery == 0 {
			if err := work.ReserveList(ctx, "the Bézout sequence", float64(len(gens)), bytesOf(p)); err != nil {
				return nil, err
			}
		}
	}
}

// OfOpenInterval is [OfInterval] without the ends.
func OfOpenInterval(ctx context.Context, a, b *big.Rat) (*Numerical, error) {
	if a.Sign() <= 0 || a.Cmp(b) >= 0 {
		return nil, errors.New("an open interval from a to b needs 0 < a < b")
	}
	// Every number above ab/(b - a) is an element. That bounds the generators, hence the
	// denominators that they need, hence how near to an end their fractions come.
	bound := new(big.Rat).Quo(new(big.Rat).Mul(a, b), new(big.Rat).Sub(b, a))
	largest := mul(two, add(div(bound.Num(), bound.Denom()), two))
	denominator := add(ceilDiv(mul(largest, a.Denom()), a.Num()), two)
	margin := new(big.Rat).SetFrac(one, mul(denominator, larger(a.Denom(), b.Denom())))
	return OfInterval(ctx, new(big.Rat).Add(a, margin), new(big.Rat).Sub(b, margin))
}

// ProportionallyModular returns the natural numbers x with a·x mod b ≤ c·x.
func ProportionallyModular(ctx context.Context, a, b, c *big.Int) (*Numerical, error) {
	if a.Sign() <= 0 || b.Sign() <= 0 || c.Sign() <= 0 {
		return nil, errors.New("the inequality a·x mod b ≤ c·x needs positive a, b and c")
	}
	if a = mod(a, b); !less(c, a) {
		return Of(ctx, 1)
	}
	return OfInterval(ctx, new(big.Rat).SetFrac(b, a), new(big.Rat).SetFrac(b, sub(a, c)))
}

// FromApery returns the semigroup whose Apéry set of len(list) is the list, in any order.
func FromApery(ctx context.Context, list []*big.Int) (*Numerical, error) {
	m := num(len(list))
	if !slices.ContainsFunc(list, func(w *big.Int) bool { return w.Sign() == 0 }) {
		return nil, errors.New("an Apéry set holds 0")
	}
	seen := make([]*big.Int, len(list))
	for _, w := range list {
		r := mod(w, m).Int64()
		if seen[r] != nil {
			return nil, fmt.Errorf("this is no Apéry set: %s and %s are congruent modulo its size %s", brief(seen[r]), brief(w), m)
		}
		seen[r] = w
	}
	s, err := New(ctx, append(seen, m))
	if err != nil {
		return nil, err
	}
	least, err := s.AperyList(ctx, m)
	for r, w := range least {
		if !equal(w, seen[r]) {
			return nil, fmt.Errorf("this is no Apéry set: its sums give %s, which is below %s in the same class", brief(w), brief(seen[r]))
		}
	}
	return s, err
}

// FromSmallElements returns the semigroup of the given numbers and all larger ones.
func FromSmallElements(ctx context.Context, elements []*big.Int) (*Numerical, error) {
	list := slices.Clone(elements)
	if err := sortInts(ctx, list); err != nil {
		return nil, err
	}
	if list = slices.CompactFunc(list, equal); len(list) == 0 || list[0].Sign() != 0 {
		return nil, errors.New("the small elements of a semigroup start with 0")
	}
	last := list[len(list)-1]
	s, err := WithAllFrom(ctx, list, last)
	if err != nil {
		return nil, err
	}
	genus, err := s.Genus(ctx)
	if err == nil && !equal(add(genus, num(len(list)-1)), last) {
		return nil, fmt.Errorf("no semigroup has these small elements: some of their sums below %s are missing", brief(last))
	}
	return s, err
}

// WithAllFrom returns the least semigroup with the given elements and every number from c on.
func WithAllFrom(ctx context.Context, elements []*big.Int, c *big.Int) (*Numerical, error) {
	c = larger(c, one)
	m := c
	for _, a := range elements {
		if a.Sign() > 0 {
			m = smaller(m, a)
		}
	}
	if err := work.ReserveList(ctx, "the Apéry set of "+brief(m), approx(m), 2*bytesOf(c)); err != nil {
		return nil, err
	}
	gens := slices.Clone(elements)
	for r := range m.Int64() {
		if err := poll(ctx, r); err != nil {
			return nil, err
		}
		gens = append(gens, add(c, num(r)))
	}
	return New(ctx, gens)
}

// FromFundamentalGaps returns the semigroup whose gaps are the divisors of the given numbers.
func FromFundamentalGaps(ctx context.Context, fundamental []*big.Int) (*Numerical, error) {
	found := map[int64]bool{}
	var gaps []*big.Int
	for _, x := range fundamental {
		if x.Sign() <= 0 {
			return nil, fmt.Errorf("a gap must be positive, but %s is not", brief(x))
		}
		if err := work.ReserveList(ctx, "the list of gaps", approx(x)/2, 0); err != nil {
			return nil, err
		}
		for n, d := x.Int64(), int64(1); d*d <= n; d++ {
			for _, gap := range [2]int64{d, n / d} {
				if n%d == 0 && !found[gap] {
					found[gap], gaps = true, append(gaps, num(gap))
				}
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return FromGaps(ctx, gaps)
}

// OfAffineMap returns the least semigroup that holds c, and with each positive x also a·x + b.
func OfAffineMap(ctx context.Context, a, b, c *big.Int) (*Numerical, error) {
	if a.Sign() <= 0 || b.Sign() < 0 || c.Sign() <= 0 {
		return nil, errors.New("the map a·x + b from c needs a > 0, b ≥ 0 and c > 0")
	}
	// The image of x + y is that of x plus a·y, so the orbit of c generates, up to its
	// first member that is a sum of the earlier ones.
	s, err := New(ctx, []*big.Int{c})
	for x := c; err == nil; {
		x = add(mul(a, x), b)
		if in, err := s.Contains(ctx, x); in || err != nil {
			return s, err
		}
		if err = ctx.Err(); err == nil {
			s, err = New(ctx, append(slices.Clip(s.gens), x))
		}
	}
	return nil, err
}

// Sum returns the semigroup that s and t generate together.
func (s *Numerical) Sum(ctx context.Context, t *Numerical) (*Numerical, error) {
	return New(ctx, slices.Concat(s.gens, t.gens))
}

// AddSpecialGap returns s with the special gap x.
func (s *Numerical) AddSpecialGap(ctx context.Context, x *big.Int) (*Numerical, error) {
	special, err := s.SpecialGaps(ctx)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(special, func(h *big.Int) bool { return equal(h, x) }) {
		return nil, fmt.Errorf("%s is not a special gap of %s", brief(x), s.brief())
	}
	return New(ctx, append(slices.Clip(s.gens), x))
}

// RemoveGenerator returns s without the minimal generator x.
func (s *Numerical) RemoveGenerator(ctx context.Context, x *big.Int) (*Numerical, error) {
	i, ok := slices.BinarySearchFunc(s.gens, x, (*big.Int).Cmp)
	if !ok {
		return nil, fmt.Errorf("%s is not a minimal generator of %s", brief(x), s.brief())
	}
	return New(ctx, slices.Concat(s.gens[:i], s.gens[i+1:], shifted(s.gens, x), []*big.Int{mul(num(3), x)}))
}

// Dilatation returns 0 and the positive elements plus a, if that is a semigroup.
func (s *Numerical) Dilatation(ctx context.Context, a *big.Int) (*Numerical, error) {
	m := add(s.gens[0], a)
	if a.Sign() < 0 {
		return nil, fmt.Errorf("a dilatation adds a natural number, not %s", brief(a))
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	for i, x := range s.gens {
		if slices.ContainsFunc(s.gens[i:], func(y *big.Int) bool { return !t.contains(add(add(x, y), a)) }) {
			return nil, fmt.Errorf("%s plus a sum of two generators is not in %s, so the dilatation is no semigroup", brief(a), s.brief())
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	if err := work.ReserveList(ctx, "the Apéry set of "+brief(m), approx(m), 4*bytesOf(s.gens[len(s.gens)-1])); err != nil {
		return nil, err
	}
	// Modulo m, the least positive elements of s are those modulo its multiplicity, with
	// multiples of that added. Twice round each cycle of such steps finds them.
	least := make([]*big.Int, m.Int64())
	offer := func(n *big.Int) {
		if r := mod(n, m).Int64(); least[r] == nil || less(n, least[r]) {
			least[r] = n
		}
	}
	offer(s.gens[0])
	for r := 1; r < t.size(); r++ {
		offer(t.at(r))
	}
	cycles := int(gcd(m, s.gens[0]).Int64())
	for start := range cycles {
		for k, r := 0, start; k < 2*len(least)/cycles; k, r = k+1, (r+t.size())%len(least) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if least[r] != nil {
				offer(add(least[r], s.gens[0]))
			}
		}
	}
	return New(ctx, shifted(least, a))
}
