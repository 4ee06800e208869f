package hilbert

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// The completion is Pottier's, arranged as Hemmecke's project-and-lift. It keeps
// the Hilbert basis of the lattice's projection onto the first k coordinates, and
// lifts it to one more. The degree of a vector is the sum of its first k
// coordinates and its value is the next. A part of z is a lattice vector between
// 0 and z in the first k coordinates, and z is irreducible if no other non-zero
// part has a value between 0 and that of z. The next Hilbert basis consists of the
// irreducible vectors whose value is not negative.
//
// A new irreducible z is p + n, where p is its part of least positive value and n
// its part of greatest negative value, and both are irreducible. So a sum need not
// be tried if n has a positive part below p, or p a negative part above n.

var errOverflow = errors.New("an entry does not fit a word")

// A completion holds vectors of n words one after another.
type completion struct {
	n, k      int
	truncated bool
	limit     int64   // on entries, so that the degree of a sum fits a word
	upper     []int64 // on the coordinates up to k
	vectors   []int64
	yield     func(context.Context) error
}

// complete calls yield now and then while entries are large, and stops if that fails.
func complete(ctx context.Context, s start, yield func(context.Context) error) ([]exact.Vector, error) {
	const (
		headroom    = 16 // a few vectors are added before the limit is checked
		costOfStage = 20_000
	)
	n := len(s.order)
	c := &completion{n: n, truncated: s.truncated, yield: yield, limit: math.MaxInt64 / headroom / int64(n)}
	order := slices.Clone(s.order)
	for ; c.k < n; c.k++ {
		var line []int64
		if c.k < len(s.basis) {
			if line = s.basis[c.k].Int64s(); line == nil || !c.fits(line) {
				return nil, errOverflow
			}
		} else {
			j := c.easiest(ctx)
			order[c.k], order[j] = order[j], order[c.k]
			for v := range slices.Chunk(c.vectors, n) {
				v[c.k], v[j] = v[j], v[c.k]
			}
		}
		c.upper = append(c.upper, s.upper[order[c.k]])
		if err := effort.Of(ctx)(int64(costOfStage + 4*len(c.vectors))); err != nil {
			return nil, err
		}
		if err := c.lift(ctx, line); err != nil {
			return nil, err
		}
	}
	elements, scratch := make([]exact.Vector, 0, len(c.vectors)/n), make([]int64, n)
	for v := range slices.Chunk(c.vectors, n) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for k, j := range order {
			scratch[j] = v[k]
		}
		copy(v, scratch)
		elements = append(elements, exact.Words(v))
	}
	return elements, nil
}

func (c *completion) fits(v []int64) bool {
	return !slices.ContainsFunc(v, func(x int64) bool { return x > c.limit || x < -c.limit })
}

// easiest picks the coordinate to lift next: one that cuts nothing off, or else the one
// that keeps the fewest vectors, so that the later cones are small.
func (c *completion) easiest(ctx context.Context) int {
	best, least := c.k, math.MaxInt
	for j := c.k; j < c.n && ctx.Err() == nil; j++ {
		positive, cuts := 0, false
		for i := j; i < len(c.vectors); i += c.n {
			if cuts = cuts || c.vectors[i] < 0; c.vectors[i] > 0 {
				positive++
			}
		}
		if !cuts {
			return j
		}
		if positive < least {
			best, least = j, positive
		}
	}
	return best
}

// lift takes in coordinate k. If the earlier ones do not determine it, line is the
// lattice vector that vanishes on them with the least positive value.
func (c *completion) lift(ctx context.Context, line []int64) error {
	s := newStage(c)
	if err := s.seed(ctx, line); err != nil {
		return err
	}
	if err := s.run(ctx); err != nil {
		return err
	}
	kept := s.vectors[:0]
	for v := range slices.Chunk(s.vectors, c.n) {
		if v[c.k] >= 0 && v[c.k] <= c.upper[c.k] {
			kept = append(kept, v...)
		}
	}
	if line != nil && line[c.k] <= c.upper[c.k] && (c.k > 0 || !c.truncated || line[0] == 1) {
		kept = append(kept, line...)
	}
	c.vectors = kept
	return ctx.Err()
}
