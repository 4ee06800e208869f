// Package factorization measures the set of factorizations of one element of a monoid,
// given as vectors of natural numbers.
//
// The length of a factorization is its sum. The distance of two is the larger length
// that is left when their common summands are cancelled.
package factorization

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// pollEvery is the number of cheap steps between two looks at the context, and
// reportEvery that of costly steps between two reports of progress.
const pollEvery, reportEvery = 1 << 14, 1 << 8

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

// A Set is some factorizations in the same generators.
type Set struct{ points []point }

// NewSet returns the set of the given vectors, whose lengths must be below 2^63.
func NewSet(ctx context.Context, vectors []lattice.Vector) (Set, error) {
	const what = "the distances of factorizations"
	if len(vectors) == 0 {
		return Set{}, nil
	}
	if err := work.Reserve(ctx, what, float64(len(vectors))*float64(8*len(vectors[0])+64)); err != nil {
		return Set{}, err
	}
	points, err := work.Make[point](ctx, len(vectors))
	for i := 0; i < len(vectors) && err == nil; i++ {
		if len(vectors[i]) != len(vectors[0]) || !vectors[i].IsNonNegative() {
			return Set{}, errors.New("factorizations are vectors of natural numbers, all of one size")
		}
		p := point{z: make([]int64, len(vectors[i]))}
		for j, k := range vectors[i] {
			if p.z[j], p.length = k.Int64(), p.length+k.Int64(); !k.IsInt64() || p.length < 0 {
				return Set{}, work.Limit(what, "2^63 for a length")
			}
		}
		if points[i] = p; i%pollEvery == 0 {
			err = ctx.Err()
		}
	}
	return Set{points}, err
}

// Lengths returns the lengths that occur, ascending.
func (s Set) Lengths() []int64 {
	lengths := make([]int64, len(s.points))
	for i, p := range s.points {
		lengths[i] = p.length
	}
	slices.Sort(lengths)
	return slices.Compact(lengths)
}

// Delta returns the differences of consecutive lengths, ascending.
func (s Set) Delta() (delta []int64) {
	lengths := s.Lengths()
	for i := 1; i < len(lengths); i++ {
		delta = append(delta, lengths[i]-lengths[i-1])
	}
	slices.Sort(delta)
	return slices.Compact(delta)
}

// levels splits the points by length, ascending.
func (s Set) levels() (levels [][]point) {
	points := slices.Clone(s.points)
	slices.SortFunc(points, func(p, q point) int { return cmp.Compare(p.length, q.length) })
	start := 0
	for i, p := range points {
		if i+1 == len(points) || points[i+1].length > p.length {
			levels, start = append(levels, points[start:i+1]), i+1
		}
	}
	return levels
}

// MaximalDenumerant returns the number of the longest factorizations.
func (s Set) MaximalDenumerant() int {
	if levels := s.levels(); levels != nil {
		return len(levels[len(levels)-1])
	}
	return 0
}

// Components returns the R-classes, as ascending indices of the vectors: two
// factorizations are joined when they share a generator.
func (s Set) Components() (parts [][]int) {
	if len(s.points) == 0 {
		return nil
	}
	root := make([]int, len(s.points[0].z)+1) // the last stands for the empty factorization
	for i := range root {
		root[i] = i
	}
	find := func(i int) int {
		for ; root[i] != i; i = root[i] {
			root[i] = root[root[i]]
		}
		return i
	}
	first := make([]int, len(s.points))
	for i, p := range s.points {
		first[i] = len(p.z)
		for j, k := range p.z {
			if k > 0 {
				first[i] = min(first[i], j)
				root[find(j)] = find(first[i])
			}
		}
	}
	place := map[int]int{}
	for i, j := range first {
		if _, known := place[find(j)]; !known {
			place[find(j)], parts = len(parts), append(parts, nil)
		}
		parts[place[find(j)]] = append(parts[place[find(j)]], i)
	}
	return parts
}

// FullSupport reports whether every generator occurs in every one of the relations.
func FullSupport(relations [][2]lattice.Vector) bool {
	for _, pair := range relations {
		for i, k := range pair[0] {
			if k.Sign() == 0 && pair[1][i].Sign() == 0 {
				return false
			}
		}
	}
	return true
}

// TameDegree returns the least N such that, for every generator that occurs, each
// factorization is within distance N of one that has it.
func (s Set) TameDegree(ctx context.Context) (degree int64, err error) {
	if len(s.points) == 0 {
		return 0, nil
	}
	for i := range s.points[0].z {
		work.Progress(ctx, "tame degree: generator %d of %d", i+1, len(s.points[0].z))
		with := slices.DeleteFunc(slices.Clone(s.points), func(p point) bool { return p.z[i] == 0 })
		at := 0
		for _, p := range s.points {
			if p.z[i] > 0 || len(with) == 0 {
				continue
			}
			if err := ctx.Err(); err != nil {
				return 0, err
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
	return degree, nil
}
