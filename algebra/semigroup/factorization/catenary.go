package factorization

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Chain says which factorizations a catenary degree must link, and how.
type Chain string

// The kinds of catenary degree.
const (
	Ordinary Chain = ""         // any two, by any steps
	Equal    Chain = "equal"    // any two of one length, within that length
	Adjacent Chain = "adjacent" // each length to the next, by one step
	Monotone Chain = "monotone" // any two, by lengths that never fall
	// Homogeneous is the ordinary degree after the generators a have become (1, a), and
	// (1, 0) has joined them: for each length, it links all that are at most so long.
	Homogeneous Chain = "homogeneous"
)

// CatenaryDegree returns the least N such that chains of that kind need no step of
// distance above N.
func (s Set) CatenaryDegree(ctx context.Context, kind Chain) (degree int64, err error) {
	if kind == Ordinary {
		return bottleneck(ctx, slices.Clone(s.points))
	}
	if !slices.Contains([]Chain{Equal, Adjacent, Monotone, Homogeneous}, kind) {
		return 0, fmt.Errorf("there is no %q catenary degree", kind)
	}
	levels := s.levels()
	for i, level := range levels {
		var within, across int64
		switch kind {
		case Equal, Monotone:
			within, err = bottleneck(ctx, level)
		case Homogeneous:
			within, err = bottleneck(ctx, slices.Concat(levels[:i+1]...))
		}
		if err == nil && i > 0 && (kind == Adjacent || kind == Monotone) {
			across, err = separation(ctx, levels[i-1], level)
		}
		if err != nil {
			return 0, err
		}
		degree = max(degree, within, across)
	}
	return degree, nil
}

// separation returns the least distance between two sets.
func separation(ctx context.Context, these, those []point) (int64, error) {
	least := int64(math.MaxInt64)
	for _, p := range these {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		for _, q := range those {
			least = min(least, p.distance(q))
		}
	}
	return least, nil
}

// bottleneck returns the longest edge of a least spanning tree, by Prim's algorithm. It
// reorders the points.
func bottleneck(ctx context.Context, points []point) (degree int64, err error) {
	reach := slices.Repeat([]int64{math.MaxInt64}, len(points))
	for last := len(points) - 1; last > 0; last-- {
		if err := ctx.Err(); err != nil {
			return 0, err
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
	return degree, nil
}
