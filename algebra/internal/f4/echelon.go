package f4

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
)

// echelon starts with the method that suits the sparsest matrices, and moves on
// as the rows turn out dearer: single rows, blocks of rows, blocks of random
// combinations of rows.
func (r *residues[C]) echelon(ctx context.Context, m *matrix, values [][]C) ([]vector[C], error) {
	if err := r.begin(ctx, m, values); err != nil {
		return nil, err
	}
	done, err := r.singly(len(m.lower), func(i int) {
		l := m.lower[i]
		r.add(1, []uint32{l.lead}, values[l.element])
		r.add(1, l.tail, values[l.element][1:])
	}, func(i int) bool {
		if len(r.output.tail) > 0 {
			r.addPivot(r.output.tail, r.output.values)
			r.useful = append(r.useful, m.lower[i])
		}
		return !m.isFull(len(r.found))
	})
	rest := m.lower[done:]
	if err == nil && len(rest) > 0 {
		rest, err = r.eliminateBlocks(ctx, m, rest, values)
	}
	if err == nil && len(rest) > 0 {
		err = r.eliminateRandom(ctx, m, rest, values)
	}
	if err != nil {
		return nil, err
	}
	if r.learning {
		m.lower = slices.Clone(r.useful)
	}
	slices.Sort(r.found)
	vectors := make([]vector[C], len(r.found))
	for i, lead := range r.found {
		vectors[i] = vector[C]{lead, r.pivots[lead].tail, r.pivots[lead].values}
	}
	return vectors, r.reduceTails(ctx, vectors, false)
}

// eliminateBlocks finds the pivots among rows, until random combinations look
// cheaper. It returns the rows that are left.
func (r *residues[C]) eliminateBlocks(ctx context.Context, m *matrix, rows []row, values [][]C) ([]row, error) {
	dense := m.entries/(len(m.upper)+len(m.lower)) > max(denseLength, m.width/denseWidthShare)
	for len(rows) > 0 {
		if m.isFull(len(r.found)) {
			return nil, nil
		}
		if dense && !r.exact && len(rows) > randomMinBlocks*r.Lanes()+r.zerosNeeded() {
			break
		}
		blocks, err := r.round(ctx, m.entries, (len(rows)+r.Lanes()-1)/r.Lanes(), func(b *blockRows[C], i int) error {
			for lane, l := range chunk(rows, i, r.Lanes()) {
				b.load(r.Lane(lane), l.tail, values[l.element][1:])
				r.Lane(lane).Put(&b.rows[l.lead], uint64(values[l.element][0]))
				b.first = min(b.first, l.lead)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		for i := range blocks {
			dense = blocks[i].cost > m.entries/denseCostShare
			isPivot, err := r.merge(ctx, &blocks[i])
			if err != nil {
				return nil, err
			}
			for lane, l := range chunk(rows, i, r.Lanes()) {
				if isPivot[lane] {
					r.useful = append(r.useful, l)
				}
			}
		}
		rows = rows[min(len(rows), len(blocks)*r.Lanes()):]
	}
	return rows, nil
}

// chunk returns the items of block i.
func chunk[T any](items []T, i, width int) []T {
	return items[i*width : min(len(items), (i+1)*width)]
}

func (r *residues[C]) remainders(ctx context.Context, m *matrix, values [][]C) ([]vector[C], error) {
	if err := r.begin(ctx, m, values); err != nil {
		return nil, err
	}
	vectors := make([]vector[C], len(m.lower))
	for i, l := range m.lower {
		vectors[i] = vector[C]{l.lead, l.tail, values[l.element][1:]}
	}
	return vectors, r.reduceTails(ctx, vectors, true)
}

// reduceTails reduces each vector by the pivots, given the values of its tail
// alone, and puts a leading 1 before those. Unless upper is set, the vectors
// are already reduced by the upper rows.
func (r *residues[C]) reduceTails(ctx context.Context, vectors []vector[C], upper bool) error {
	store := func(v *vector[C], columns []uint32, values []C) {
		v.tail, v.values = slices.Clone(columns), append(append(make([]C, 0, 1+len(values)), 1), values...)
	}
	done, err := r.singly(len(vectors),
		func(i int) { r.add(1, vectors[i].tail, vectors[i].values) },
		func(i int) bool { store(&vectors[i], r.output.tail, r.output.values); return true })
	if vectors = vectors[done:]; err != nil || len(vectors) == 0 {
		return err
	}
	size := len(vectors) * len(vectors[0].tail)
	if upper {
		size += entriesPerColumn * len(r.pivots)
	}
	workers, err := r.prepareBlocks(ctx, size)
	if err != nil {
		return err
	}
	for batch := range slices.Chunk(vectors, jobsPerWorker*len(workers)*r.Lanes()) {
		err := effort.For(ctx, (len(batch)+r.Lanes()-1)/r.Lanes(), len(workers) > 1, func(ctx context.Context, worker, i int) error {
			b := &workers[worker]
			b.first = math.MaxUint32
			for lane, v := range chunk(batch, i, r.Lanes()) {
				b.load(r.Lane(lane), v.tail, v.values)
			}
			if err := r.sweep(ctx, b, upper); err != nil {
				return err
			}
			for lane := range chunk(batch, i, r.Lanes()) {
				columns, values := b.extract(r.Lane(lane), r.Field)
				store(&chunk(batch, i, r.Lanes())[lane], columns, values)
			}
			b.clear()
			return nil
		})
		for i := 0; err == nil && i < len(workers); i++ {
			err = r.pay(&workers[i])
		}
		if err != nil {
			return err
		}
	}
	return nil
}
