package binomial

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// wordBits bounds the size of every entry, so that two add without overflow.
const wordBits = 62

// A wordStore is the store for rows of machine words, indexed by their heads.
type wordStore struct {
	shape
	*index
	n       int
	sizes   []int // the bit length of each row's largest entry
	heads   supports
	tails   supports // only the graded variables
	scratch []scratch
}

// scratch is the memory of one worker.
type scratch struct {
	row   []int64
	sieve sieve
	_     [64]byte // keeps workers off each other's cache lines
}

func newWordStore(s shape) *wordStore {
	return &wordStore{shape: s, index: newIndex(s.n), n: s.n, scratch: make([]scratch, work.Cores())}
}

func (s *wordStore) insert(ctx context.Context, row exact.Vector) error {
	s.sizes = append(s.sizes, row.Size())
	v := row.Int64s()
	s.heads.add(s.n, func(j int) bool { return v[j] > 0 })
	if s.saturated {
		s.tails.add(s.n, func(j int) bool { return v[s.n+j] > 0 && s.graded[j] })
	}
	return s.add(ctx, v)
}

func (s *wordStore) retire() (retired []int) {
	last := len(s.vectors) - 1
	for i, m := range s.masks[:last] {
		if s.masks[last].within(m) && !s.removed[i] && s.below(last, s.vectors[i]) {
			s.remove(i)
			retired = append(retired, i)
		}
	}
	return retired
}

func (s *wordStore) reduce(ctx context.Context, worker int, j job) (exact.Vector, bool, error) {
	row := s.scratch[worker].row[:0]
	var err error
	if j.row != nil {
		row = append(row, j.row.Int64s()...)
	} else {
		row = append(row, s.vectors[j.i]...)
		err = s.sBinomial(row, s.vectors[j.j])
	}
	if s.scratch[worker].row = row; err != nil {
		return exact.Vector{}, false, err
	}
	nonzero, err := s.reduceHead(ctx, row)
	if nonzero {
		nonzero, err = s.reduceTailOf(ctx, row)
	}
	if !nonzero {
		return exact.Vector{}, false, err
	}
	return exact.Words(slices.Clone(row)), true, nil
}

// sBinomial turns f into its S-binomial with g.
func (s *wordStore) sBinomial(f, g []int64) error {
	var size int64
	for j := range s.n {
		lcm := max(f[j], g[j])
		f[j], f[s.n+j] = lcm-g[j]+g[s.n+j], lcm-f[j]+f[s.n+j]
		size |= f[j] | f[s.n+j]
	}
	for j := 2 * s.n; j < len(f); j++ {
		f[j] -= g[j]
		size |= abs(f[j])
	}
	return fits(size)
}

func (s *wordStore) reduceHead(ctx context.Context, row []int64) (nonzero bool, err error) {
	head, tail, riders := row[:s.n], row[s.n:2*s.n], row[2*s.n:]
	for s.cancel(head, tail) {
		if sign := s.compare(head, tail, riders); sign == 0 {
			break
		} else if sign < 0 {
			for j := range head {
				head[j], tail[j] = tail[j], head[j]
			}
			for j := range riders {
				riders[j] = -riders[j]
			}
		}
		i := s.find(head)
		if i < 0 {
			return true, nil
		}
		if err := s.rewrite(ctx, head, riders, i, -1); err != nil {
			return false, err
		}
	}
	return false, nil
}

func (s *wordStore) reduceTailOf(ctx context.Context, row []int64) (nonzero bool, err error) {
	head, tail, riders := row[:s.n], row[s.n:2*s.n], row[2*s.n:]
	for i := s.find(tail); i >= 0; i = s.find(tail) {
		if err := s.rewrite(ctx, tail, riders, i, 1); err != nil || !s.cancel(head, tail) {
			return false, err
		}
	}
	return true, nil
}

func (s *wordStore) reduceTail(ctx context.Context, i int) (exact.Vector, error) {
	row := slices.Clone(s.vectors[i])
	_, err := s.reduceTailOf(ctx, row)
	return exact.Words(row), err
}

func (s *wordStore) normalForm(ctx context.Context, m []int64) error {
	for i := s.find(m); i >= 0; i = s.find(m) {
		if err := s.rewrite(ctx, m, nil, i, 1); err != nil {
			return err
		}
	}
	return nil
}

// cancel removes common factors, and reports whether the binomial is still needed.
func (s *wordStore) cancel(head, tail []int64) bool {
	if !s.saturated {
		return true
	}
	tail = tail[:len(head)]
	for j, x := range head {
		if common := min(x, tail[j]); common > 0 {
			if s.graded[j] {
				return false
			}
			head[j] -= common
			tail[j] -= common
		}
	}
	return true
}

func (s *wordStore) compare(head, tail, riders []int64) int {
	for _, w := range riders[:s.weights] {
		if w != 0 {
			return cmp.Compare(w, 0)
		}
	}
	if !s.reverse {
		return slices.Compare(head, tail)
	}
	for j := s.n - 1; j >= 0; j-- {
		if head[j] != tail[j] {
			return cmp.Compare(tail[j], head[j])
		}
	}
	return 0
}

// rewrite replaces the head of element i in m by its tail, as often as it can.
// The riders change with the given sign: -1 if m is a head, 1 if it is a tail.
func (s *wordStore) rewrite(ctx context.Context, m, riders []int64, i int, sign int64) error {
	g := s.vectors[i]
	head, tail := g[:len(m)], g[s.n:][:len(m)]
	more := int64(math.MaxInt64 - 1)
	for j, x := range m {
		if loss := head[j] - tail[j]; loss > 0 {
			if x-head[j] < loss {
				more = 0
				break
			}
			more = min(more, (x-head[j])/loss)
		}
	}
	times := more + 1
	if more > 0 && bits.Len64(uint64(times))+s.sizes[i] > wordBits {
		return errOverflow
	}
	var size int64
	for j := range m {
		m[j] += times * (tail[j] - head[j])
		size |= m[j]
	}
	for j, x := range g[2*s.n:][:len(riders)] {
		riders[j] += sign * times * x
		size |= abs(riders[j])
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return fits(size)
}

func fits(size int64) error {
	if size>>wordBits != 0 {
		return errOverflow
	}
	return nil
}

func abs(x int64) int64 { return max(x, -x) }
