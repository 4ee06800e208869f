package semigroup

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A bullet of n is a sum of generators that lies in n + S, and leaves it when any
// summand is dropped. So a sum with the value n + u is a bullet exactly when u is
// an element and u - a is not, for each summand a. The rests u lie in the Apéry sets
// of the generators, and all that allow the same generators share one table of
// longest sums. No factorization is listed.

const noSum = math.MinInt32 / 2

// A bulletSearch sorts the rests by the generators that they allow.
type bulletSearch struct {
	classes classes
	gens    []int64
	targets []int64 // ascending
	visit   func(rest, length int64)
	tables  [][]int32 // the lengths of longest sums, for each depth
	done    int
	total   int
}

// bullets calls visit with the longest bullet of each target and rest.
func (s *Numerical) bullets(ctx context.Context, what string, targets []*big.Int, visit func(rest, length int64)) error {
	last, err := s.lastRest(ctx, what, targets[len(targets)-1])
	if err != nil {
		return err
	}
	w, err := s.classes(ctx, what)
	if err != nil {
		return err
	}
	b := bulletSearch{classes: w, gens: toWords(s.gens), targets: toWords(targets), visit: visit}
	var rests []int64
	for u := range last + 1 {
		if err := poll(ctx, u); err != nil {
			return err
		}
		if w.contains(u) && slices.ContainsFunc(b.gens, func(a int64) bool { return !w.contains(u - a) }) {
			rests = append(rests, u)
		}
	}
	b.total = len(rests)
	b.tables = [][]int32{slices.Repeat([]int32{noSum}, int(last+b.targets[len(targets)-1]+1))}
	b.tables[0][0] = 0
	return b.split(ctx, rests, 0, 0)
}

// lastRest returns the largest rest, if there is room for the tables up to it plus n.
func (s *Numerical) lastRest(ctx context.Context, what string, n *big.Int) (int64, error) {
	f, err := s.Frobenius(ctx)
	if err != nil {
		return 0, err
	}
	last := add(f, s.gens[len(s.gens)-1])
	size := approx(add(last, n))
	if size > maxTable {
		return 0, work.Limit("the table for "+what, "%d entries", maxTable)
	}
	return last.Int64(), work.Reserve(ctx, "the table for "+what, 8*size)
}

// split takes ascending rests that agree on the generators before the i-th, whose
// sums are in the table at the given depth.
func (b *bulletSearch) split(ctx context.Context, rests []int64, i, depth int) error {
	for ; i < len(b.gens) && len(rests) > 0; i++ {
		a := b.gens[i]
		var allow []int64
		rests = slices.DeleteFunc(rests, func(u int64) bool {
			allows := !b.classes.contains(u - a)
			if allows {
				allow = append(allow, u)
			}
			return allows
		})
		if len(allow) == 0 {
			continue
		}
		if err := b.extend(ctx, depth, a, allow[len(allow)-1]+b.targets[len(b.targets)-1]); err != nil {
			return err
		}
		if err := b.split(ctx, allow, i+1, depth+1); err != nil {
			return err
		}
	}
	for k, u := range rests {
		if err := poll(ctx, k); err != nil {
			return err
		}
		for _, n := range b.targets {
			if length := b.tables[depth][n+u]; length >= 0 {
				b.visit(u, int64(length))
			}
		}
	}
	if len(rests) > 0 {
		b.done += len(rests)
		work.Progress(ctx, "bullets: %d of %d values", b.done, b.total)
	}
	return nil
}

// extend fills the next table up to last, with a as one more summand.
func (b *bulletSearch) extend(ctx context.Context, depth int, a, last int64) error {
	if depth+1 == len(b.tables) {
		b.tables = append(b.tables, nil)
	}
	if int64(len(b.tables[depth+1])) <= last {
		if err := work.Reserve(ctx, "the tables of longest factorizations", 4*float64(last)); err != nil {
			return err
		}
		b.tables[depth+1] = make([]int32, last+1)
	}
	from, to := b.tables[depth][:last+1], b.tables[depth+1][:last+1]
	for start := int64(copy(to[:min(a, last+1)], from)); start <= last; start += pollEvery {
		if err := ctx.Err(); err != nil {
			return err
		}
		block := to[start:min(start+pollEvery, last+1)]
		without, before := from[start:][:len(block)], to[start-a:][:len(block)]
		for x := range block {
			block[x] = max(without[x], before[x]+1)
		}
	}
	return nil
}

// OmegaPrimalityOf returns the least N such that every sum of generators in n + S
// has a part of at most N summands in n + S, for an element n.
func (s *Numerical) OmegaPrimalityOf(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := s.needElement(ctx, n); err != nil {
		return nil, err
	}
	s, n = s.primitive, s.descend(n)
	if len(s.gens) == 1 || n.Sign() == 0 {
		return copies.Int(n), nil
	}
	a, b := s.gens[0], s.gens[1]
	if len(s.gens) == 2 {
		return pairOmega(a, b, n), nil
	}
	// Barron, O'Neill and Pelayo: past a(F + b)/(b - a), adding a adds 1.
	f, err := s.Frobenius(ctx)
	if err != nil {
		return nil, err
	}
	bound := larger(f, div(mul(a, add(f, b)), sub(b, a)))
	periods := larger(zero, div(sub(sub(n, bound), one), a))
	omega, err := s.longestBullet(ctx, []*big.Int{sub(n, mul(periods, a))})
	if err != nil {
		return nil, err
	}
	return add(omega, periods), nil
}

// pairOmega uses that the longest bullet is a multiple of one generator.
func pairOmega(a, b, n *big.Int) *big.Int {
	copies := func(a, b *big.Int) *big.Int {
		y := mod(mul(n, inverse(b, a)), a)
		x := div(sub(n, mul(y, b)), a)
		if y.Sign() == 0 {
			return x
		}
		return add(x, b)
	}
	return larger(copies(a, b), copies(b, a))
}

func (s *Numerical) longestBullet(ctx context.Context, targets []*big.Int) (*big.Int, error) {
	longest := int64(0)
	err := s.bullets(ctx, "the ω-primality", targets, func(_, length int64) { longest = max(longest, length) })
	return num(longest), err
}

// OmegaPrimality returns the largest ω-primality of a minimal generator.
func (s *Numerical) OmegaPrimality(ctx context.Context) (*big.Int, error) {
	if s = s.primitive; len(s.gens) <= 2 {
		return copies.Int(s.gens[len(s.gens)-1]), nil
	}
	return s.longestBullet(ctx, s.gens)
}

// TameDegree returns the largest tame degree of an element. It is reached between
// a bullet of a generator a, and a plus the shortest factorization of the rest.
func (s *Numerical) TameDegree(ctx context.Context) (*big.Int, error) {
	const what = "the tame degree"
	switch s = s.primitive; len(s.gens) {
	case 1:
		return num(0), nil
	case 2:
		return copies.Int(s.gens[1]), nil
	}
	last, err := s.lastRest(ctx, what, s.gens[len(s.gens)-1])
	if err != nil {
		return nil, err
	}
	shortest, gens := make([]int32, last+1), toWords(s.gens)
	for u := int64(1); u <= last; u++ {
		if err := poll(ctx, u); err != nil {
			return nil, err
		}
		shortest[u] = unpaid
		for i := 0; i < len(gens) && gens[i] <= u; i++ {
			shortest[u] = min(shortest[u], shortest[u-gens[i]]+1)
		}
	}
	degree := int64(0)
	err = s.bullets(ctx, what, s.gens, func(rest, length int64) {
		if rest > 0 {
			degree = max(degree, length, int64(shortest[rest])+1)
		}
	})
	return num(degree), err
}
