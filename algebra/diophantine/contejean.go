package diophantine

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A node is a vector x of the search, with its image A·x.
type node struct{ x, image exact.Vector }

// contejeanDevie is II-B.3. It goes through vectors by their sum of coordinates, and
// raises x_j only if that turns the image towards the origin: A·x · A·e_j < 0.
func contejeanDevie(ctx context.Context, e equations, trace tracer) ([]lattice.Vector, error) {
	n := e.a.Width()
	if err := work.Reserve(ctx, "the unit vectors", 8*float64(n)*float64(n)); err != nil {
		return nil, err
	}
	units := make([]node, n)
	for j := range units {
		units[j] = node{exact.Unit(n, j), exact.FromBig(e.a.Column(j))}
	}
	var basis []exact.Vector
	for level, norm := units, 1; len(level) > 0; norm++ {
		work.Progress(ctx, "norm %d: %d vectors, %d solutions", norm, len(level), len(basis))
		var next []node
		seen := map[string]bool{}
		for _, v := range level {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			var raised []int
			below := slices.IndexFunc(basis, func(s exact.Vector) bool { return wordsAtMost(s.Int64s(), v.x.Int64s()) })
			if below < 0 && v.image.IsZero() {
				basis = append(basis, v.x)
			}
			for j, u := range units {
				if below >= 0 || v.image.Dot(u.image).Sign() >= 0 || j == e.unit && v.x.At(j).Sign() > 0 {
					continue
				}
				raised = append(raised, j)
				x := v.x.Add(u.x)
				if key := x.Key(); !seen[key] {
					seen[key], next = true, append(next, node{x, v.image.Add(u.image)})
				}
			}
			if trace != nil {
				step := Examined{X: v.x.Big(), Image: v.image.Big(), Raised: raised}
				if below >= 0 {
					step.Above = basis[below].Big()
				}
				trace(step)
			}
		}
		level = next
	}
	solutions := make([]lattice.Vector, len(basis))
	for i, x := range basis {
		solutions[i] = x.Big()
	}
	return solutions, nil
}

// wordsAtMost suffices for coordinates that grow by one at a time.
func wordsAtMost(x, y []int64) bool {
	for j, c := range x {
		if c > y[j] {
			return false
		}
	}
	return true
}
