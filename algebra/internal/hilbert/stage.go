package hilbert

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An element describes an irreducible vector.
type element struct {
	degree int64
	// A part of the opposite sign has this absolute value and degree. The gap is
	// beyond all values if no such part is known.
	gap, gapDegree int64
	hash           uint64
}

// A stage finds the irreducible vectors for one coordinate, in rounds. Once all up
// to degree D are known, a round finds those up to 2D + 1. Each of these sums has a
// summand of degree at most D, and if it is reducible, a reducer of degree at most
// D. So one fixed index serves a whole round, and its sums are independent.
type stage struct {
	*completion
	vectors  []int64
	elements []element
	slots    []int32 // a hash table of positions plus one
	beyond   int64   // more than any absolute value
	lowest   int64   // degree
	highest  int64
	known    int64   // D
	sides    [2]side // for positive and negative values
}

// A side indexes the elements up to degree D whose value has one sign or is zero, by
// their first k coordinates, their absolute value and their gap.
type side struct {
	*index
	positions []int32
	signed    int
}

func newStage(c *completion) *stage {
	return &stage{completion: c, slots: make([]int32, 16), vectors: make([]int64, 0, len(c.vectors))}
}

func (s *stage) vector(i int32) []int64 { return s.vectors[int(i)*s.n:][:s.n] }

func sideOf(value int64) int { return int(uint64(value) >> 63) }

func abs(x int64) int64 { return max(x, -x) }

// seed enters the last Hilbert basis. With a line, each vector has a translate on
// either side of zero.
func (s *stage) seed(ctx context.Context, line []int64) error {
	old := s.completion.vectors
	for i := s.k; i < len(old); i += s.n {
		s.beyond = max(s.beyond, abs(old[i])+1)
	}
	for v := range slices.Chunk(old, s.n) {
		if err := ctx.Err(); err != nil {
			return err
		}
		if line == nil {
			s.enter(v, s.beyond)
			continue
		}
		s.beyond = line[s.k]
		q := new(big.Int).Div(big.NewInt(v[s.k]), big.NewInt(s.beyond))
		for range 2 {
			w := exact.Combine(exact.Word(1), exact.Words(v), exact.Wide(q).Neg(), exact.Words(line)).Int64s()
			if w == nil || !s.fits(w) {
				return errOverflow
			}
			if s.enter(w, s.beyond-abs(w[s.k])); w[s.k] == 0 {
				break
			}
			q = new(big.Int).Add(q, big.NewInt(1))
		}
	}
	return nil
}

func (s *stage) enter(v []int64, gap int64) {
	e := element{gap: gap}
	// The hash is linear, so that of a sum is known before the sum is formed.
	factor := uint64(0x9e3779b97f4a7c15)
	for _, x := range v[:s.k+1] {
		factor = (factor ^ factor>>29) * 0xbf58476d1ce4e5b9
		e.hash += uint64(x) * factor
		e.degree += x
	}
	e.degree -= v[s.k]
	e.gapDegree = e.degree
	s.vectors = append(s.vectors, v...)
	s.record(e)
}

// record describes the vector that was appended last.
func (s *stage) record(e element) {
	if len(s.elements) == 0 || e.degree < s.lowest {
		s.lowest = e.degree
	}
	s.highest = max(s.highest, e.degree)
	s.elements = append(s.elements, e)
	from := len(s.elements) - 1
	if 2*len(s.elements) > len(s.slots) {
		s.slots, from = make([]int32, 2*len(s.slots)), 0
	}
	for i := from; i < len(s.elements); i++ {
		slot := s.slot(s.elements[i].hash)
		for s.slots[slot] != 0 {
			slot = (slot + 1) & (len(s.slots) - 1)
		}
		s.slots[slot] = int32(i + 1)
	}
}

func (s *stage) slot(hash uint64) int { return int(hash >> 32 * uint64(len(s.slots)) >> 32) }

// has reports whether the sum of two elements is an element.
func (s *stage) has(a, b int32) bool {
	hash := s.elements[a].hash + s.elements[b].hash
next:
	for slot := s.slot(hash); s.slots[slot] != 0; slot = (slot + 1) & (len(s.slots) - 1) {
		if i := s.slots[slot] - 1; s.elements[i].hash == hash {
			u, v := s.vector(a), s.vector(b)
			for j, x := range s.vector(i)[:s.k+1] {
				if x != u[j]+v[j] {
					continue next
				}
			}
			return true
		}
	}
	return false
}

// add enters an irreducible sum, unless another pair has given it already.
func (s *stage) add(a, b int32) error {
	if s.has(a, b) {
		return nil
	}
	u, v := s.vector(a), s.vector(b)
	for j, x := range u {
		s.vectors = append(s.vectors, x+v[j])
	}
	if !s.fits(s.vectors[len(s.vectors)-s.n:]) {
		return errOverflow
	}
	if abs(u[s.k]) < abs(v[s.k]) {
		a, b, v = b, a, u
	}
	x, y := s.elements[a], s.elements[b]
	s.record(element{degree: x.degree + y.degree, gap: abs(v[s.k]), gapDegree: y.degree, hash: x.hash + y.hash})
	return nil
}

func (s *stage) run(ctx context.Context) error {
	var signs [2]bool
	for v := range slices.Chunk(s.vectors, s.n) {
		signs[sideOf(v[s.k])] = signs[sideOf(v[s.k])] || v[s.k] != 0
	}
	if !signs[0] || !signs[1] {
		return nil
	}
	pairers := make([]pairer, work.Cores())
	for s.known = 2*s.lowest - 1; s.known < 2*s.highest; s.known = 2*s.known + 1 {
		if err := work.For(ctx, 2, func(ctx context.Context, _, i int) error { return s.indexSide(ctx, i) }); err != nil {
			return err
		}
		if err := s.round(ctx, pairers); err != nil {
			return err
		}
	}
	return nil
}

func (s *stage) indexSide(ctx context.Context, which int) (err error) {
	var t side
	for i, e := range s.elements {
		if value := s.vector(int32(i))[s.k]; e.degree <= s.known && (value == 0 || sideOf(value) == which) {
			t.positions = append(t.positions, int32(i))
			t.signed += int(min(1, abs(value)))
		}
	}
	err = work.Sort(ctx, t.positions, func(a, b int32) int { return cmp.Compare(s.elements[a].degree, s.elements[b].degree) })
	if err != nil {
		return err
	}
	entries, degrees := make([]int64, 0, len(t.positions)*(s.k+2)), make([]int64, len(t.positions))
	for at, i := range t.positions {
		if err := ctx.Err(); err != nil {
			return err
		}
		v := s.vector(i)
		entries = append(append(entries, v[:s.k]...), abs(v[s.k]), s.elements[i].gap)
		degrees[at] = s.elements[i].degree
	}
	t.index, err = newIndex(ctx, s.k+2, entries, degrees)
	s.sides[which] = t
	return err
}

// round pairs every element, new ones too, with the index. Between batches the
// workers' sums are entered, so that later batches know them.
func (s *stage) round(ctx context.Context, pairers []pairer) error {
	const (
		batch                          = 512  // workers do not see each other's sums, so more would repeat them
		fewForOneCore                  = 16   // so few do not repay starting the workers
		largeDegree                    = 4096 // from here on the search of boxes has a chance
		perYield                       = 64   // elements between two looks at the clock
		perReport                      = 8 * batch
		bytesPerEntry, bytesPerElement = 10, 48 // with the index and the hash table
	)
	for done, reported := 0, 0; done < len(s.elements); {
		count := min(batch, len(s.elements)-done)
		pair := func(ctx context.Context, worker, i int) error { return pairers[worker].pair(ctx, s, int32(done+i)) }
		if err := effort.For(ctx, count, count > fewForOneCore, pair); err != nil {
			return err
		}
		if err := s.merge(ctx, pairers); err != nil {
			return err
		}
		if s.highest > largeDegree && done/perYield != (done+count)/perYield {
			if err := s.yield(ctx); err != nil {
				return err
			}
		}
		if done += count; done-reported >= perReport {
			reported = done
			work.Progress(ctx, "coordinate %d of %d: %d vectors", s.k+1, s.n, len(s.elements))
			if err := work.ReserveList(ctx, "the Hilbert basis", float64(len(s.elements)), float64(bytesPerEntry*s.n+bytesPerElement)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *stage) merge(ctx context.Context, pairers []pairer) error {
	const costOfCopy = 20 // of an entry, with the growth of the list
	spent := 0
	for w := range pairers {
		spent, pairers[w].effort = spent+pairers[w].effort+costOfCopy*s.n*len(pairers[w].sums), 0
		for _, sum := range pairers[w].sums {
			if err := cmp.Or(ctx.Err(), s.add(sum[0], sum[1])); err != nil {
				return err
			}
		}
		pairers[w].sums = pairers[w].sums[:0]
	}
	return effort.Of(ctx)(int64(spent))
}
