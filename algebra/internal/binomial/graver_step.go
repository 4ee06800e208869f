package binomial

import (
	"context"
	"math"
	"math/bits"
	"sort"

	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A graverStep takes a Graver basis from the first n coordinates to one more.
//
// Every new vector is a difference u − v of two that are positive in the new
// coordinate, and whose signs are nowhere equal in the old ones. Its norm on the
// old coordinates is then the sum of theirs. So when differences are taken by
// ascending norm, one that no known vector lies below is minimal, and any other
// is dropped without being reduced.
type graverStep struct {
	n       int
	basis   [][]int64
	index   *index
	active  []active             // the vectors positive at n, by ascending norm
	signs   []signs              // of the active vectors
	waiting heap.Heap[candidate] // not yet active
	cursors heap.Heap[cursor]    // the pairs not yet tried
	scratch [][]int64
}

type active struct {
	vector []int64
	norm   int64
}

// signs marks the positive and negative entries among the last 64 old coordinates.
type signs struct{ plus, minus uint64 }

// A candidate is the difference of active vectors i and j or, if j is -1,
// vector i of the basis.
type candidate struct {
	norm int64
	i, j int32
}

// A cursor is the next pair of i with an earlier active vector j.
type cursor = candidate

func liftGraver(ctx context.Context, basis [][]int64, n int) ([][]int64, error) {
	s := &graverStep{n: n, basis: basis}
	for i, v := range basis {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		norm, err := s.norm(v)
		if err != nil {
			return nil, err
		}
		if v[n] != 0 && norm > 0 {
			s.waiting.Push(norm, candidate{norm, int32(i), -1})
		}
		if v[n] < 0 {
			negate(v)
		}
	}
	if s.waiting.Len() < 2 {
		return basis, nil
	}
	s.index = newIndex(n + 1)
	for range work.Cores() {
		s.scratch = append(s.scratch, make([]int64, n+1, n+1+cacheLineWords))
	}
	if err := s.remember(ctx, basis...); err != nil {
		return nil, err
	}
	return s.run(ctx)
}

func (s *graverStep) run(ctx context.Context) (_ [][]int64, err error) {
	var horizon int64
	for err == nil {
		switch {
		case s.waiting.Len() > 0 && (s.cursors.Len() == 0 || s.waiting.Top().norm <= s.cursors.Top().norm):
			err = s.activate(ctx, s.waiting.Pop())
		case s.cursors.Len() == 0:
			return s.basis, nil
		default:
			// Where norms are many, looking a little ahead gives batches worth sharing out.
			if next := s.cursors.Top().norm; next >= horizon {
				horizon = next + max(s.active[0].norm, next/lookAhead)
				work.Progress(ctx, "Graver basis: coordinate %d of %d, norm %d, %d vectors", s.n+1, len(s.basis[0]), next, len(s.basis))
			}
			err = s.tryPairs(ctx, horizon)
		}
	}
	return nil, err
}

// norm also checks that the entries leave room to add vectors and their norms.
func (s *graverStep) norm(v []int64) (norm int64, err error) {
	var size int64
	for j, x := range v {
		if size |= abs(x); j < s.n {
			norm += abs(x)
		}
	}
	if bits.Len64(uint64(size))+bits.Len(uint(len(v))) > wordBits-2 {
		return 0, errOverflow
	}
	return norm, nil
}

// remember indexes vectors as reducers of those that are not negative at n.
func (s *graverStep) remember(ctx context.Context, vectors ...[]int64) error {
	var reducers [][]int64
	for _, v := range vectors {
		if reducers = append(reducers, v); v[s.n] == 0 {
			reducers = append(reducers, negate(append([]int64(nil), v[:s.n+1]...)))
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return s.index.add(ctx, reducers...)
}

func (s *graverStep) activate(ctx context.Context, c candidate) error {
	var v []int64
	if c.j < 0 {
		v = s.basis[c.i]
	} else {
		if !s.isMinimal(s.scratch[0], int(c.i), int(c.j)) {
			return ctx.Err()
		}
		v = make([]int64, len(s.basis[0]))
		s.subtract(v, int(c.i), int(c.j))
		if _, err := s.norm(v); err != nil {
			return err
		}
		s.basis = append(s.basis, v)
		if err := s.remember(ctx, v); err != nil || v[s.n] == 0 {
			return err
		}
	}
	var sign signs
	for j, x := range v[max(0, s.n-64):s.n] {
		sign.plus |= uint64(-x) >> 63 << j
		sign.minus |= uint64(x) >> 63 << j
	}
	if i := len(s.active); i > 0 {
		norm := c.norm + s.active[0].norm
		s.cursors.Push(norm, cursor{norm, int32(i), 0})
	}
	s.active, s.signs = append(s.active, active{v, c.norm}), append(s.signs, sign)
	return ctx.Err()
}

// tryPairs tries all pairs with a norm under the horizon.
func (s *graverStep) tryPairs(ctx context.Context, horizon int64) error {
	const most = 1024 // more would let repeats of a new vector pile up
	var batch []cursor
	pairs := 0
	for s.cursors.Len() > 0 && s.cursors.Top().norm < horizon && len(batch) < most {
		c := s.cursors.Pop()
		batch, pairs = append(batch, c), pairs+int(c.i-c.j)
	}
	grain := math.MaxInt
	if pairs > parallelGraverPairs {
		grain = 2
	}
	found := make([][]candidate, len(batch))
	err := each(ctx, len(batch), grain, func(ctx context.Context, worker, k int) (err error) {
		found[k], err = s.advance(ctx, &batch[k], horizon, s.scratch[worker])
		return err
	})
	for k, c := range batch {
		if c.j < c.i {
			s.cursors.Push(c.norm, c)
		}
		for _, f := range found[k] {
			s.waiting.Push(f.norm, f)
		}
	}
	return err
}

func (s *graverStep) advance(ctx context.Context, c *cursor, horizon int64, scratch []int64) (found []candidate, err error) {
	i, from := int(c.i), int(c.j)
	norm, own := s.active[i].norm, s.signs[i]
	end := from + sort.Search(i-from, func(k int) bool { return norm+s.active[from+k].norm >= horizon })
	for k, other := range s.signs[from:end] {
		if own.plus&other.plus|own.minus&other.minus != 0 {
			continue
		}
		if j := from + k; s.isMinimal(scratch, i, j) {
			found = append(found, candidate{norm + s.active[j].norm, c.i, int32(j)})
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	c.j, c.norm = int32(end), norm+s.active[end].norm
	return found, nil
}

// isMinimal reports whether the difference of two active vectors has the sum of
// their norms, and no known vector below it.
func (s *graverStep) isMinimal(scratch []int64, i, j int) bool {
	u, v := s.active[i].vector, s.active[j].vector
	for k, x := range u[:max(0, s.n-64)] {
		if min(x, v[k]) > 0 || max(x, v[k]) < 0 {
			return false
		}
	}
	s.subtract(scratch, i, j)
	return s.index.find(scratch) < 0
}

// subtract fills z with the difference of two active vectors that is not negative at n.
func (s *graverStep) subtract(z []int64, i, j int) {
	u, v := s.active[i].vector, s.active[j].vector
	if u[s.n] < v[s.n] {
		u, v = v, u
	}
	u, v = u[:len(z)], v[:len(z)]
	for k := range z {
		z[k] = u[k] - v[k]
	}
}

func negate(v []int64) []int64 {
	for j, x := range v {
		v[j] = -x
	}
	return v
}
