package f4

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
)

// While pivots keep coming, a share of the rows yields them as well as all do,
// for less. These numbers bear on speed alone: only combinations of all rows
// count towards the zeros that end a matrix.
const (
	thinAfterBlocks = 4   // so many blocks of nothing but pivots promise more of them
	thinAboveRows   = 400 // with fewer, combining costs little beside reducing
	thinShares      = 6   // a thin combination takes one row in so many
)

// errorBits bounds the chance that the first matrix ends too early by 2^-errorBits.
const errorBits = 64

// zerosNeeded is how many random combinations in a row must reduce to zero.
//
// While the pivots lack d dimensions, a uniform combination reduces to zero
// with probability p^-d. So z zeros in a row come too early with probability at
// most the sum of p^-dz over d, which is below 2·p^-z. For matrix number t of a
// run, z makes that 2^-64/t², and the sum over t is below 2^-63.
func (r *residues[C]) zerosNeeded() int {
	return int(math.Ceil((errorBits + 1 + 2*math.Log2(float64(r.matrices+1))) / math.Log2(float64(r.P))))
}

// eliminateRandom finds the pivots among rows by reducing random combinations
// of them, which spares nearly all reductions to zero.
func (r *residues[C]) eliminateRandom(ctx context.Context, m *matrix, rows []row, values [][]C) (err error) {
	if r.matrices == 0 {
		if r.seed, err = seed.Of(ctx, r.ring, r.inputs); err != nil {
			return err
		}
	}
	needed := r.zerosNeeded()
	r.matrices++
	single, shares, fruitful := rows, 1, true
	if r.lower.reset(m.products); r.Bundles() {
		single = r.lower.addAll(rows, values)
	}
	for zeros, drawn := 0, uint64(0); zeros < needed && !m.isFull(len(r.found)); {
		blocks, err := r.round(ctx, m.entries, math.MaxInt, func(b *blockRows[C], i int) error {
			return r.combine(ctx, b, r.seed.Stream(r.matrices, drawn+uint64(i)), shares, single, values)
		})
		if err != nil {
			return err
		}
		for i := range blocks {
			isPivot, err := r.merge(ctx, &blocks[i])
			if err != nil {
				return err
			}
			for _, found := range isPivot[:r.Lanes()] {
				if fruitful = fruitful && found; found {
					zeros = 0
				} else if shares == 1 {
					zeros++
				}
			}
		}
		drawn += uint64(len(blocks))
		if shares = 1; fruitful && drawn >= thinAfterBlocks && len(rows) > thinAboveRows {
			shares = thinShares
		}
	}
	return nil
}

// combine fills each lane of b with a uniformly random combination of rows and of the
// lower bundles, of which it takes about one in shares.
func (r *residues[C]) combine(ctx context.Context, b *blockRows[C], random *rand.Rand, shares int, rows []row, values [][]C) error {
	var factors [lanes.BundleSize]lanes.Block
	begin := func(l row, factor *lanes.Block, common int) {
		r.Draw(factor, random)
		r.Subtract(b.rows, factor, []uint32{l.lead}, values[l.element])
		r.Subtract(b.rows, factor, l.tail[:len(l.tail)-common], values[l.element][1:])
		b.cost += drawEffort + len(l.tail)
	}
	for i := range len(rows) + len(r.lower.bundles) {
		switch {
		case random.IntN(shares) != 0:
			continue
		case i < len(rows):
			begin(rows[i], &factors[0], 0)
		default:
			shared := &r.lower.bundles[i-len(rows)]
			for k, l := range shared.rows {
				begin(l, &factors[k], len(shared.tail))
			}
			r.SubtractBundle(b.rows, &factors, shared.tail, &shared.values)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	b.first = 0
	return nil
}
