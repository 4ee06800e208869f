package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Join two factorizations of n when they share a generator. Rosales showed that the
// components of that graph are those of a much smaller one, on the generators a with
// n - a in S, where a and b are joined if n - a - b is in S. A Betti element is an n
// with several components, and a minimal presentation joins them by a tree.

// BettiElements returns, ascending, the degrees of the relations in a minimal
// presentation, without repeats.
func (s *Numerical) BettiElements(ctx context.Context) ([]*big.Int, error) {
	betti, err := s.primitive.bettiElements(ctx)
	return scaled(betti, s.gcd), err
}

func (s *Numerical) bettiElements(ctx context.Context) ([]*big.Int, error) {
	return s.betti.Get(ctx, func(ctx context.Context) ([]*big.Int, error) {
		candidates, err := s.bettiCandidates(ctx)
		if err != nil {
			return nil, err
		}
		if err := sortInts(ctx, candidates); err != nil {
			return nil, err
		}
		return filter(slices.CompactFunc(candidates, equal), func(n *big.Int) (bool, error) {
			parts, err := s.components(ctx, n)
			return len(parts) > 1, err
		})
	})
}

// bettiCandidates returns a list that holds every Betti element.
func (s *Numerical) bettiCandidates(ctx context.Context) ([]*big.Int, error) {
	apery, err := s.outline(ctx)
	if err != nil {
		return nil, err
	}
	return apery.notches(ctx, s.gens)
}

func (t *table) notches(ctx context.Context, gens []*big.Int) ([]*big.Int, error) {
	if t.words != nil {
		return t.words.notches(ctx, toWords(gens))
	}
	if err := work.ReserveList(ctx, "the search for Betti elements", float64(t.size()*len(gens)), bytesOf(t.max)); err != nil {
		return nil, err
	}
	var all []*big.Int
	for _, w := range t.wide {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		all = append(all, shifted(gens[1:], w)...)
	}
	return all, nil
}

// notches uses that a Betti element has a component without the multiplicity. If a
// is its least generator, the element is x + a for an entry x of the table from
// which no generator before a can be taken.
func (w classes) notches(ctx context.Context, gens []int64) ([]*big.Int, error) {
	const entriesPerPoll = 64 // one entry can cost a step for each pair of generators
	found := map[int64]bool{}
	var list []int64
	for r, x := range w[1:] {
		if r%entriesPerPoll == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		first := 1
		for !w.contains(x - gens[first]) {
			first++
		}
		for _, a := range gens[1 : first+1] {
			n := x + a
			if !w.contains(n-gens[first]-gens[0]) && !found[n] && w.hasStranger(gens, n, a) {
				found[n] = true
				list = append(list, n)
			}
		}
	}
	return toInts(ctx, list)
}

// hasStranger reports whether the graph of n has a vertex not joined to a.
func (w classes) hasStranger(gens []int64, n, a int64) bool {
	return slices.ContainsFunc(gens, func(b int64) bool { return b != a && w.contains(n-b) && !w.contains(n-a-b) })
}

// components returns those of the graph of n, as indices of generators.
func (s *Numerical) components(ctx context.Context, n *big.Int) ([][]int, error) {
	t, err := s.tableFor(ctx, n)
	if err != nil {
		return nil, err
	}
	// fits reports whether n less the generators i and j is an element, where the
	// index e stands for none. It keeps the first error.
	e, gens := len(s.gens), append(slices.Clip(s.gens), zero)
	fits := func(i, j int) (in bool) {
		if err == nil {
			in, err = s.Contains(ctx, sub(sub(n, gens[i]), gens[j]))
		}
		return in
	}
	if t != nil && t.words != nil && n.IsInt64() {
		n, gens := n.Int64(), toWords(gens)
		fits = func(i, j int) bool { return t.words.contains(n - gens[i] - gens[j]) }
	}
	var unseen []int
	for i := range e {
		if fits(i, e) {
			unseen = append(unseen, i)
		}
	}
	var parts [][]int
	for len(unseen) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		part := []int{unseen[0]}
		unseen = unseen[1:]
		for k := 0; k < len(part) && len(unseen) > 0; k++ {
			unseen = slices.DeleteFunc(unseen, func(j int) bool {
				joined := fits(part[k], j)
				if joined {
					part = append(part, j)
				}
				return joined
			})
		}
		parts = append(parts, part)
	}
	return parts, err
}

// relationCount returns the size of a minimal presentation.
func (s *Numerical) relationCount(ctx context.Context) (int, error) {
	betti, err := s.bettiElements(ctx)
	if err != nil {
		return 0, err
	}
	count := 0
	for _, n := range betti {
		parts, err := s.components(ctx, n)
		if err != nil {
			return 0, err
		}
		count += len(parts) - 1
	}
	return count, nil
}

// MinimalPresentation returns the fewest pairs of factorizations with equal values
// from which all such equalities follow. They ascend by value.
func (s *Numerical) MinimalPresentation(ctx context.Context) ([][2]lattice.Vector, error) {
	s = s.primitive
	count, err := s.relationCount(ctx)
	if err != nil {
		return nil, err
	}
	each := float64(copies.IntBytes)
	if readonly.Promised(ctx) {
		each = 16
	}
	if err := work.ReserveList(ctx, "the minimal presentation", 2*float64(count)*float64(len(s.gens)), each); err != nil {
		return nil, err
	}
	betti, err := s.bettiElements(ctx)
	if err != nil {
		return nil, err
	}
	pairs := make([][2]lattice.Vector, 0, count)
	for _, n := range betti {
		parts, err := s.components(ctx, n)
		if err != nil {
			return nil, err
		}
		var root lattice.Vector
		for _, part := range parts {
			i := part[0]
			z, err := s.factorization(ctx, sub(n, s.gens[i]))
			if err != nil {
				return nil, err
			}
			if z[i] = add(z[i], one); root == nil {
				root = z
			} else {
				pairs = append(pairs, [2]lattice.Vector{root, z})
				if _, err := copies.Separate(ctx, pairs[len(pairs)-1][:], nil); err != nil {
					return nil, err
				}
			}
		}
	}
	return pairs, nil
}

// IsCompleteIntersection reports whether a minimal presentation has one relation
// fewer than there are generators.
func (s *Numerical) IsCompleteIntersection(ctx context.Context) (bool, error) {
	s = s.primitive
	// A complete intersection is symmetric, with multiplicity at least 2^(e-1).
	if !s.hasRoomToGlue() {
		return false, nil
	}
	if symmetric, err := s.IsSymmetric(ctx); !symmetric {
		return false, err
	}
	count, err := s.relationCount(ctx)
	return err == nil && count == len(s.gens)-1, err
}
