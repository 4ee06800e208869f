package schreyer

import (
	"context"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A batch is the generators of one level and degree. When vectors are long, their divisions
// meet much the same terms, so over GF(p) they are done together as one matrix, in the manner of F4.
type batch struct {
	sync.Mutex // taken from the top level down
	members    []int32
}

// Batches pay when the basis is longer than binomials are, and from a few members on.
const (
	batchFromLength  = 3
	batchFromMembers = 3
)

// isDense reports whether batches and dense ranks serve f.
func (f *Frame) isDense() bool {
	if _, prime := f.field.Prime(); !prime || len(f.levels) < 2 {
		return false
	}
	terms := 0
	for e := range f.levels[1].images {
		terms += f.levels[1].images[e].Load().size()
	}
	return terms >= batchFromLength*f.levels[1].size()
}

// formBatches takes the generators of each degree, by ascending level.
func (f *Frame) formBatches(byDegree [][]generator) {
	for _, l := range f.levels {
		l.batches = make([]*batch, l.size())
	}
	for _, generators := range byDegree {
		for len(generators) > 0 {
			top := topLevel(generators)
			if generators = generators[:len(generators)-len(top)]; len(top) < batchFromMembers {
				continue
			}
			b := new(batch)
			for _, g := range top {
				b.members, f.levels[g.level].batches[g.index] = append(b.members, g.index), b
			}
		}
	}
}

// divideBatch finds the images of a batch of level i, unless another worker has.
func (w *worker) divideBatch(ctx context.Context, i int, b *batch) error {
	b.Lock()
	defer b.Unlock()
	if w.levels[i].images[b.members[len(b.members)-1]].Load() != nil {
		return nil
	}
	p, _ := w.field.Prime()
	if p < lanes.NarrowBelow {
		return divideTogether(ctx, w, i, b.members, lanes.New[uint32](modular.New(p)))
	}
	return divideTogether(ctx, w, i, b.members, lanes.New[uint64](modular.New(p)))
}

// A row is the image of a term, by the places of its terms among those pending.
type row[C any] struct {
	columns []uint32
	values  []C
}

// expandRow is [worker.expand] for a term with no coefficient yet. It leaves out the first few terms of the image.
func expandRow[C lanes.Residue](ctx context.Context, w *worker, i int, generator int32, times monomial, from int) (r row[C], _ error) {
	d, below := &w.divisions[i], w.levels[i-1]
	v, err := w.image(ctx, i-1, generator)
	if err != nil {
		return r, err
	}
	r = row[C]{make([]uint32, 0, v.size()), make([]C, 0, v.size())}
	over, children := w.at(below.totals, int(generator)), w.levels[i-2].children
	for k := from; k < v.size(); k++ {
		packed.Shift(d.product, w.at(v.totals, k), times, over)
		if divisor := w.divisor(below, children[v.generators[k]:], d.product); divisor >= 0 {
			at, _ := d.pending.find(divisor, d.product)
			residue, _ := v.coefficients[k].Int64()
			r.columns, r.values = append(r.columns, uint32(at)), append(r.values, C(residue))
		}
	}
	return r, w.spend(ctx, v.size(), d.pending.size())
}

func divideTogether[C lanes.Residue](ctx context.Context, w *worker, i int, members []int32, k *lanes.Field[C]) (err error) {
	l, pending := w.levels[i], &w.divisions[i].pending
	pending.reset()
	dividends := make([]row[C], len(members))
	for j, e := range members {
		if dividends[j], err = expandRow[C](ctx, w, i, l.parent[e], w.at(l.totals, int(e)), 0); err != nil {
			return err
		}
	}
	var tails []row[C]
	for column := 0; column < pending.size(); column++ {
		tail, err := expandRow[C](ctx, w, i, pending.generators[column], w.at(pending.totals, column), 1)
		if err != nil {
			return err
		}
		tails = append(tails, tail)
	}
	if err := work.Reserve(ctx, "the syzygies of one degree", float64(len(tails))*8*(lanes.Width+1)); err != nil {
		return err
	}
	var descending []int32
	pending.waiting.Clear()
	for column := range tails {
		pending.enqueue(column)
	}
	for pending.waiting.Len() > 0 {
		descending = append(descending, pending.waiting.Pop())
	}
	blocks := make([]lanes.Block, len(tails))
	var quotients [lanes.Width]vector
	for chunk := range slices.Chunk(members, lanes.Width) {
		for lane, e := range chunk {
			for j, column := range dividends[lane].columns {
				blocks[column][lane] = uint64(dividends[lane].values[j])
			}
			quotients[lane].reset()
			quotients[lane].push(l.parent[e], w.at(l.totals, int(e)), w.field.Int(1))
		}
		dividends = dividends[len(chunk):]
		for _, column := range descending {
			b := &blocks[column]
			if *b == (lanes.Block{}) || !k.Normalize(b) {
				continue
			}
			k.Subtract(blocks, b, tails[column].columns, tails[column].values)
			for lane, c := range b {
				if c != 0 {
					quotients[lane].push(pending.generators[column], w.at(pending.totals, int(column)), w.field.Int(int64(k.P-c)))
				}
			}
			*b = lanes.Block{}
			if err := w.spend(ctx, lanes.Width, len(tails)); err != nil {
				return err
			}
		}
		for lane, e := range chunk {
			l.images[e].Store(quotients[lane].clone())
		}
	}
	return nil
}
