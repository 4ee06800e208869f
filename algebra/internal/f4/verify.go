package f4

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Verify decides whether monic polynomials of ring are a minimal Gröbner basis
// of an ideal that contains fs. Over QQ it does so in exact arithmetic.
func Verify(ctx context.Context, ring *poly.Ring, basis, fs []*poly.Poly) (bool, error) {
	return VerifyUpTo(ctx, ring, basis, fs, 0)
}

// VerifyUpTo is [Verify] for a basis that was cut off by [Options.UpTo].
func VerifyUpTo(ctx context.Context, ring *poly.Ring, basis, fs []*poly.Poly, degree int64) (bool, error) {
	return withEngine(ctx, ring, basis, Options{}, func(c computation) (bool, error) { return c.verify(ctx, basis, fs, degree) })
}

func (e *engine[C]) verify(ctx context.Context, basis, fs []*poly.Poly, upTo int64) (bool, error) {
	e.upTo = upTo
	if err := e.loadBasis(ctx, basis); err != nil || len(e.basis) < len(basis) {
		return false, err
	}
	e.grade(basis)
	elements := e.ascending()
	e.basis, e.masks = e.basis[:0], e.masks[:0]
	for _, element := range elements {
		if err := e.update(element); err != nil {
			return false, err
		}
	}
	return e.allVanish(ctx, fs)
}

// Contains decides whether fs, of any order, lie in the ideal of a monic Gröbner basis in ring.
func Contains(ctx context.Context, ring *poly.Ring, basis, fs []*poly.Poly) (bool, error) {
	return withEngine(ctx, ring, basis, Options{}, func(c computation) (bool, error) { return c.contains(ctx, basis, fs) })
}

func (e *engine[C]) contains(ctx context.Context, basis, fs []*poly.Poly) (bool, error) {
	if err := e.loadBasis(ctx, basis); err != nil {
		return false, err
	}
	return e.allVanish(ctx, fs)
}

// allVanish reports whether fs, and the pairs that wait, reduce to zero.
func (e *engine[C]) allVanish(ctx context.Context, fs []*poly.Poly) (bool, error) {
	if err := e.loadGenerators(ctx, fs); err != nil {
		return false, err
	}
	for e.waiting() > 0 {
		m, degree, err := e.nextMatrix(ctx)
		if err != nil {
			return false, err
		}
		if vanishes, err := e.arithmetic.vanishes(ctx, m, e.values, degree); err != nil || !vanishes {
			return false, err
		}
		if err := e.dropVanishing(ctx); err != nil {
			return false, err
		}
	}
	return true, nil
}

func (r *residues[C]) vanishes(ctx context.Context, m *matrix, values [][]C, _ int64) (bool, error) {
	vectors, err := r.echelon(ctx, m, values)
	return len(vectors) == 0, err
}

// vanishes reports whether every lower row reduces to zero. Rows go one by one
// under the meter until they prove dear, and then to all cores.
func (z *integers) vanishes(ctx context.Context, m *matrix, values [][]big.Int, degree int64) (bool, error) {
	if err := z.begin(ctx, m, values); err != nil {
		return false, err
	}
	rest, cost := m.lower, int64(0)
	for ; len(rest) > 0 && cost < parallelRowEffort; rest = rest[1:] {
		z.row.load(rest[0], values[rest[0].element])
		err := z.row.reduce(z.pivots, &calculator{ctx: ctx, spend: func(units int64) error { cost += units; return z.spend(units) }})
		if err != nil || len(z.row.left) > 0 {
			return false, err
		}
	}
	if len(rest) == 0 {
		return true, nil
	}
	// Paying in advance keeps a budget from being overrun by much.
	perRow := cost / int64(len(m.lower)-len(rest))
	rows := make([]integerRow, work.Cores())
	for i := range rows {
		rows[i].resize(m.width)
	}
	for batch := range slices.Chunk(rest, jobsPerWorker*len(rows)) {
		work.Progress(ctx, "proving the basis: degree %d, %d rows left", degree, len(rest))
		if err := z.spend(perRow * int64(len(batch))); err != nil {
			return false, err
		}
		survives := make([]bool, len(batch))
		err := work.For(ctx, len(batch), func(ctx context.Context, worker, i int) error {
			r := &rows[worker]
			r.load(batch[i], values[batch[i].element])
			err := r.reduce(z.pivots, &calculator{ctx: ctx, spend: effort.Of(effort.Unmetered(ctx))})
			survives[i] = len(r.left) > 0
			return err
		})
		if err != nil || slices.Contains(survives, true) {
			return false, err
		}
		rest = rest[len(batch):]
	}
	return true, nil
}
