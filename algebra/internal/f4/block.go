package f4

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/internal/work"
)

// blockRows are dense rows that are reduced side by side: each entry of a pivot
// is then read once for all of them, and feeds whole vector registers.
type blockRows[C lanes.Residue] struct {
	rows  []lanes.Block // zero between uses
	first uint32        // no column before it is non-zero
	live  []uint32      // after a sweep, the non-zero columns
	cost  int           // entries met since the last payment
	seen  int           // how many new pivots there were at the last sweep

	columns []uint32
	values  []C

	_ [64]byte // keeps workers off each other's cache lines
}

// prepareBlocks returns zero rows for each worker on a job of the given size.
func (r *residues[C]) prepareBlocks(ctx context.Context, size int) ([]blockRows[C], error) {
	if r.cores == 0 {
		r.cores = work.Cores()
	}
	if r.blocks == nil {
		r.blocks = make([]blockRows[C], r.cores)
	}
	blocks := r.blocks
	if size < parallelFrom {
		blocks = blocks[:1]
	}
	for i := range blocks {
		if len(r.pivots) > cap(blocks[i].rows) {
			if err := work.Reserve(ctx, "a matrix of the F4 algorithm", blockColumnBytes*float64(len(r.pivots))); err != nil {
				return nil, err
			}
		}
		blocks[i].rows = resize(blocks[i].rows, len(r.pivots))
	}
	if len(r.free) == 0 {
		for column := range r.pivots {
			if r.pivots[column].values == nil {
				r.free = append(r.free, uint32(column))
			}
		}
		r.free = append(r.free, r.found...)
		slices.Sort(r.free)
	}
	return blocks, nil
}

// round fills at most limit blocks and reduces them, one on each worker.
func (r *residues[C]) round(ctx context.Context, size, limit int, fill func(b *blockRows[C], i int) error) ([]blockRows[C], error) {
	blocks, err := r.prepareBlocks(ctx, size)
	if err != nil {
		return nil, err
	}
	blocks = blocks[:min(limit, len(blocks))]
	return blocks, effort.For(ctx, len(blocks), len(blocks) > 1, func(ctx context.Context, _, i int) error {
		blocks[i].first = math.MaxUint32
		if err := fill(&blocks[i], i); err != nil {
			return err
		}
		return r.sweep(ctx, &blocks[i], true)
	})
}

// load puts a sparse row in a lane that is zero.
func (b *blockRows[C]) load(lane lanes.Lane, columns []uint32, values []C) {
	first := b.first
	for j, column := range columns {
		lane.Put(&b.rows[column], uint64(values[j]))
		first = min(first, column)
	}
	b.first = first
}

// sweep reduces the rows by the pivots. Unless upper is set, the rows are zero
// where the upper rows lead.
func (r *residues[C]) sweep(ctx context.Context, b *blockRows[C], upper bool) error {
	b.live, b.seen = b.live[:0], len(r.found)
	n := len(r.free)
	i, _ := slices.BinarySearch(r.free, b.first)
	if upper {
		i, n = int(min(b.first, math.MaxInt32)), len(b.rows)
	}
	for poll := 0; i < n; i++ {
		column := uint32(i)
		if !upper {
			column = r.free[i]
		}
		switch entries, p := &b.rows[column], &r.pivots[column]; {
		case p.bundle != 0:
			r.subtractBundled(b, column, p)
		case !r.Normalize(entries):
		case p.values == nil:
			b.live = append(b.live, column)
		default:
			r.Subtract(b.rows, entries, p.tail, p.values)
			*entries = lanes.Block{}
			b.cost += blockRowEffort + len(p.tail)
		}
		if b.cost > poll {
			if poll = b.cost + pollEntries; ctx.Err() != nil {
				return ctx.Err()
			}
		}
	}
	return nil
}

// extract returns the non-zero entries of a lane, until the next call.
func (b *blockRows[C]) extract(lane lanes.Lane, f *lanes.Field[C]) ([]uint32, []C) {
	b.columns, b.values = resize(b.columns, len(b.live)), resize(b.values, len(b.live))
	// Locals keep loads and checks out of the loop.
	columns, values, rows, n := b.columns, b.values[:len(b.columns)], b.rows, 0
	m := f.Modulus
	for _, column := range b.live {
		if c := m.Reduce(lane.Get(&rows[column])); c != 0 {
			columns[n], values[n] = column, C(c)
			n++
		}
	}
	b.cost += extractEffort * len(b.live)
	return columns[:n], values[:n]
}

func (r *residues[C]) isZero(b *blockRows[C]) bool {
	return !slices.ContainsFunc(b.live, func(column uint32) bool { return r.Normalize(&b.rows[column]) })
}

func (b *blockRows[C]) clear() {
	for _, column := range b.live {
		b.rows[column] = lanes.Block{}
	}
}

// merge makes pivots of the swept rows of b, and tells which lanes gave one.
func (r *residues[C]) merge(ctx context.Context, b *blockRows[C]) (isPivot [lanes.MostLanes]bool, err error) {
	if len(b.live) > 0 && b.seen < len(r.found) {
		if err := r.sweep(ctx, b, false); err != nil {
			return isPivot, err
		}
	}
	for lane := range r.Lanes() {
		columns, values := b.extract(r.Lane(lane), r.Field)
		if isPivot[lane] = len(columns) > 0; isPivot[lane] {
			p, entries := r.addPivot(columns, values), &b.rows[columns[0]]
			r.Normalize(entries)
			r.Subtract(b.rows, entries, p.tail, p.values)
			*entries = lanes.Block{}
		} else if lane > 0 && isPivot[lane-1] && r.isZero(b) { // the usual end of a matrix
			break
		}
	}
	b.clear()
	if err := work.Reserve(ctx, "a matrix of the F4 algorithm", liveEntryBytes*float64(r.Lanes()*len(b.live))); err != nil {
		return isPivot, err
	}
	return isPivot, r.pay(b)
}

func (r *residues[C]) pay(b *blockRows[C]) error {
	cost := b.cost + len(b.rows)
	b.cost = 0
	return r.spend(int64(cost))
}
