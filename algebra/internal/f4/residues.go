package f4

import (
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// residues is the arithmetic of GF(p). Basis elements are monic.
type residues[C lanes.Residue] struct {
	*lanes.Field[C]
	ring     *poly.Ring // nil in a replay
	spend    effort.Meter
	cores    int
	learning bool // leave only the useful lower rows in a matrix
	exact    bool // no random rows

	inputs   []*poly.Poly // all that was encoded
	seed     seed.Seed    // their digest, from the first matrix with random rows on
	matrices uint64       // how many have had random rows

	pivots []pivot[C] // by column
	found  []uint32   // the leading columns of new pivots
	useful []row
	free   []uint32 // the columns in which no upper row leads

	upper, lower bundler[C]
	byLead       []int32 // by column: the upper row that leads there, plus one

	sums    []uint64 // one dense row, zero between uses
	touched columnSet
	output  vector[C]
	blocks  []blockRows[C] // by worker
}

// A pivot is a monic row, with values nil if there is none.
type pivot[C any] struct {
	tail   []uint32
	values []C   // of the tail
	bundle int32 // from 1, if it is in one
}

func newResidues[C lanes.Residue](ctx context.Context, ring *poly.Ring, m modular.Modulus) *residues[C] {
	return &residues[C]{Field: lanes.New[C](m).Packed(), ring: ring, spend: effort.Of(ctx), exact: work.ProofOf(ctx) == work.AlwaysProve}
}

func (r *residues[C]) fork(_ context.Context, spend effort.Meter) arithmetic[C] {
	return &residues[C]{Field: r.Field, spend: spend, cores: 1, exact: true}
}

func (r *residues[C]) encode(_ context.Context, f *poly.Poly) ([]C, error) {
	r.inputs = append(r.inputs, f)
	values := append(make([]C, 0, 1+f.Len()), 1)
	for c := range f.Terms() {
		residue, _ := c.Int64()
		values = append(values, C(residue))
	}
	return values, nil
}

func (r *residues[C]) decode(ctx context.Context, c, _ *C) (field.Element, error) {
	return r.ring.Field().Int(int64(*c)), ctx.Err()
}

func (r *residues[C]) release() {
	r.pivots, r.blocks, r.useful, r.upper, r.lower = nil, nil, nil, bundler[C]{}, bundler[C]{}
}

// begin makes the upper rows the pivots.
func (r *residues[C]) begin(ctx context.Context, m *matrix, values [][]C) error {
	if err := work.Reserve(ctx, "a matrix of the F4 algorithm", residueColumnBytes*float64(m.width)); err != nil {
		return err
	}
	clear(r.pivots) // as far as it was used, so that the rows of the last matrix can be freed
	r.pivots, r.sums = resize(r.pivots, m.width), resize(r.sums, m.width)
	r.touched.resize(m.width)
	for _, u := range m.upper {
		r.pivots[u.lead] = pivot[C]{tail: u.tail, values: values[u.element][1:]}
	}
	r.bundlePivots(m, values)
	r.found, r.useful, r.free = r.found[:0], r.useful[:0], r.free[:0]
	return ctx.Err()
}

// addPivot makes a pivot of the non-zero entries of a row, which it copies.
func (r *residues[C]) addPivot(columns []uint32, entries []C) pivot[C] {
	inverse, values := r.Factor(r.Inv(uint64(entries[0]))), make([]C, len(entries)-1)
	for j, c := range entries[1:] {
		values[j] = C(r.Reduce(lanes.AddProduct(0, inverse, c, r.P)))
	}
	r.pivots[columns[0]] = pivot[C]{tail: slices.Clone(columns[1:]), values: values}
	r.found = append(r.found, columns[0])
	return r.pivots[columns[0]]
}

// add adds a multiple of a sparse row to the dense one.
func (r *residues[C]) add(multiple uint64, columns []uint32, values []C) {
	factor, p, sums := r.Factor(multiple), r.P, r.sums
	for j, column := range columns {
		sums[column] = lanes.AddProduct(sums[column], factor, values[j], p)
	}
	r.touched.addAll(columns)
}

// reduceRow reduces the dense row by the pivots and moves what is left to
// r.output, at a cost in proportion to the entries met. It gives up, and
// reports false, once that passes the allowance, which it draws on.
func (r *residues[C]) reduceRow(allowance *int) bool {
	columns, values := r.output.tail[:0], r.output.values[:0]
	for column, ok := r.touched.take(); ok; column, ok = r.touched.take() {
		c := r.Reduce(r.sums[column])
		r.sums[column] = 0
		if p := &r.pivots[column]; c == 0 || *allowance < 0 {
			continue
		} else if p.values == nil {
			columns, values = append(columns, column), append(values, C(c))
		} else {
			r.add(r.P-c, p.tail, p.values)
			*allowance -= rowEffort + len(p.tail)
		}
	}
	r.output.tail, r.output.values = columns, values
	return *allowance >= 0
}

// singly reduces rows one at a time while that is cheaper than reducing them in
// blocks, which visit every column. It returns how many it has done.
func (r *residues[C]) singly(n int, load func(i int), use func(i int) (more bool)) (int, error) {
	share := singleBase + len(r.pivots)/singleColumns
	allowance := singleAdvance * share
	for i := range n {
		allowance = min(allowance+share, singleSavings*share)
		before := allowance
		load(i)
		if !r.reduceRow(&allowance) {
			return i, nil
		}
		more := use(i)
		if err := r.spend(singleRowEffort(before-allowance, len(r.output.tail))); err != nil || !more {
			return n, err
		}
	}
	return n, nil
}

// A columnSet gives up its members in ascending order. New members may arrive
// meanwhile.
type columnSet struct {
	words     []uint64
	low, high int // the words outside [low, high) are zero
}

// resize makes room in an empty set.
func (s *columnSet) resize(width int) {
	s.words = resize(s.words, (width+63)/64)
	s.low, s.high = len(s.words), 0
}

func (s *columnSet) addAll(columns []uint32) {
	low, high := s.low, s.high
	for _, column := range columns {
		w := int(column / 64)
		s.words[w] |= 1 << (column % 64)
		low, high = min(low, w), max(high, w+1)
	}
	s.low, s.high = low, high
}

// take removes the least member.
func (s *columnSet) take() (uint32, bool) {
	for ; s.low < s.high; s.low++ {
		if word := s.words[s.low]; word != 0 {
			s.words[s.low] &= word - 1
			return uint32(64*s.low + bits.TrailingZeros64(word)), true
		}
	}
	s.low, s.high = len(s.words), 0
	return 0, false
}
