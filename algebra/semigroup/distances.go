package semigroup

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The distance of two factorizations is the larger number of summands that is left
// when the common ones are cancelled.

// A point is a factorization in machine words.
type point struct {
	z      []int64
	length int64
}

func (p point) distance(q point) int64 {
	common := int64(0)
	for i, k := range p.z {
		common += min(k, q.z[i])
	}
	return max(p.length, q.length) - common
}

// points returns the factorizations of n.
func (s *Numerical) points(ctx context.Context, n *big.Int) ([]point, error) {
	const what = "the distances of factorizations"
	all, err := s.factorizations(ctx, n)
	if err != nil {
		return nil, err
	}
	if err := work.Reserve(ctx, what, float64(len(all))*float64(8*len(s.gens)+32)); err != nil {
		return nil, err
	}
	points, err := work.Make[point](ctx, len(all))
	if err != nil {
		return nil, err
	}
	for i, z := range all {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		length := sum(z)
		if !length.IsInt64() {
			return nil, work.Limit(what, "2^63 for a length")
		}
		points[i] = point{toWords(z), length.Int64()}
	}
	return points, nil
}

// pairDistance serves for at most two generators, where factorizations lie on a
// line, each at the distance of the larger generator from the next.
func (s *Numerical) pairDistance(ctx context.Context, n *big.Int) (*big.Int, error) {
	count, err := s.Denumerant(ctx, n)
	if err != nil || less(count, two) {
		return num(0), err
	}
	return copies.Int(s.primitive.gens[1]), nil
}

// CatenaryDegreeOf returns the least N such that any two factorizations of the
// element n are linked by a chain with steps of distance at most N.
func (s *Numerical) CatenaryDegreeOf(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := s.needElement(ctx, n); err != nil {
		return nil, err
	}
	if len(s.gens) <= 2 {
		return s.pairDistance(ctx, n)
	}
	points, err := s.points(ctx, n)
	if err != nil {
		return nil, err
	}
	// Prim's algorithm: the answer is the longest edge of a least spanning tree.
	reach := slices.Repeat([]int64{math.MaxInt64}, len(points))
	degree := int64(0)
	for last := len(points) - 1; last > 0; last-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if last%reportEvery == 0 {
			work.Progress(ctx, "catenary degree: %d of %d factorizations left", last, len(points))
		}
		nearest := 0
		for i, p := range points[:last] {
			if reach[i] > degree {
				reach[i] = min(reach[i], p.distance(points[last]))
			}
			if reach[i] < reach[nearest] {
				nearest = i
			}
		}
		degree = max(degree, reach[nearest])
		points[nearest], points[last-1] = points[last-1], points[nearest]
		reach[nearest] = reach[last-1]
	}
	return num(degree), nil
}

// CatenaryDegree returns the largest catenary degree of an element. It is the
// longest of the shortest factorizations in the components of the Betti elements.
func (s *Numerical) CatenaryDegree(ctx context.Context) (*big.Int, error) {
	s = s.primitive
	betti, err := s.bettiElements(ctx)
	if err != nil {
		return nil, err
	}
	degree := zero
	for _, n := range betti {
		parts, err := s.components(ctx, n)
		if err != nil {
			return nil, err
		}
		for _, part := range parts {
			shortest := n
			for _, i := range part {
				l, err := s.lengthsOf(ctx, sub(n, s.gens[i]))
				if err != nil {
					return nil, err
				}
				if shortest = smaller(shortest, add(l.short[0], one)); !less(degree, shortest) {
					break
				}
			}
			degree = larger(degree, shortest)
		}
	}
	return copies.Int(degree), nil
}

// TameDegreeOf returns the least N such that, for every generator in a factorization
// of the element n, each factorization is within distance N of one that has it.
func (s *Numerical) TameDegreeOf(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := s.needElement(ctx, n); err != nil {
		return nil, err
	}
	if len(s.gens) <= 2 {
		return s.pairTameDegree(ctx, n)
	}
	points, err := s.points(ctx, n)
	if err != nil {
		return nil, err
	}
	degree := int64(0)
	for i := range s.gens {
		work.Progress(ctx, "tame degree: generator %d of %d", i+1, len(s.gens))
		with := slices.DeleteFunc(slices.Clone(points), func(p point) bool { return p.z[i] == 0 })
		at := 0
		for _, p := range points {
			if p.z[i] > 0 || len(with) == 0 {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			// Neighbours in the list are close, so the search goes on from its last find.
			nearest := int64(math.MaxInt64)
			for range with {
				if nearest = min(nearest, p.distance(with[at])); nearest <= degree {
					break
				}
				at = (at + 1) % len(with)
			}
			degree = max(degree, nearest)
		}
	}
	return num(degree), nil
}

// pairTameDegree uses that only a multiple of one generator lacks the other.
func (s *Numerical) pairTameDegree(ctx context.Context, n *big.Int) (*big.Int, error) {
	if !slices.ContainsFunc(s.gens, func(a *big.Int) bool { return mod(n, a).Sign() == 0 }) {
		return num(0), nil
	}
	return s.pairDistance(ctx, n)
}
