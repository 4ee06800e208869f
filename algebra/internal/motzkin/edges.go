package motzkin

import (
	"context"
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/incidence"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	fewRays      = 96   // up to here a table of incidences costs more than it saves
	raysPerBatch = 1024 // between two checks of the effort and the memory
	bytesPerRay  = 100  // its headers, besides the entries and its set of cuts
	costOfRay    = 250  // in units of effort
	parallelFrom = 1 << 18
)

// edgesByPairs visits the edges between a ray of negative value and one of positive value.
func (c *Cone) edgesByPairs(ctx context.Context, values []exact.Int, visit func(below, above int)) error {
	common := make(set, c.words)
	for i, below := range values {
		if below.Sign() >= 0 {
			continue
		}
		for j, above := range values {
			if above.Sign() > 0 && common.meet(c.tight[i], c.tight[j]) >= c.rank-2 && c.isEdge(i, j, common) {
				visit(i, j)
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// isEdge reports whether the least face through two rays holds no third.
func (c *Cone) isEdge(i, j int, common set) bool {
	for k, s := range c.tight {
		if common.within(s) && k != i && k != j {
			return false
		}
	}
	return true
}

// edgesByTable is edgesByPairs for many rays. It finds all edges at each ray of the smaller side.
func (c *Cone) edgesByTable(ctx context.Context, values []exact.Int, visit func(below, above int)) error {
	balance, side := 0, -1
	for _, value := range values {
		balance += value.Sign()
	}
	if balance < 0 {
		side = 1
	}
	table, near := c.around(values, side)
	var own []int
	for row, i := range near {
		if values[i].Sign() == side {
			own = append(own, row)
		}
	}
	if len(own) > fewRays {
		table.Transpose()
	}
	spend, searches := effort.Of(ctx), make([]incidence.Search, work.Cores())
	partners, total := make([][]int, min(len(own), raysPerBatch)), len(values)
	for len(own) > 0 {
		batch := own[:min(len(own), raysPerBatch)]
		own = own[len(batch):]
		if err := effort.For(ctx, len(batch), len(batch)*len(near) > parallelFrom, func(_ context.Context, worker, k int) error {
			partners[k] = partners[k][:0]
			for _, row := range searches[worker].Adjacent(&table, batch[k], c.rank-2) {
				if values[near[row]].Sign() == -side {
					partners[k] = append(partners[k], near[row])
				}
			}
			return nil
		}); err != nil {
			return err
		}
		var cost int64
		for k, row := range batch {
			for _, j := range partners[k] {
				if side < 0 {
					visit(near[row], j)
				} else {
					visit(j, near[row])
				}
			}
			total, cost = total+len(partners[k]), cost+int64(len(partners[k]))*(costOfRay+2*exact.Effort(c.Rays[near[row]], c.Rays[near[row]]))
		}
		for w := range searches {
			cost, searches[w].Steps = cost+2*searches[w].Steps, 0
		}
		if err := work.Reserve(ctx, "the rays of a cone", float64(total)*float64(8*(c.Rays[0].Len()+c.words)+bytesPerRay)); err != nil {
			return err
		}
		if err := spend(cost); err != nil {
			return err
		}
	}
	return nil
}

// around tabulates the rays that share enough cuts with one side to have an edge to it. It
// keeps only the words of their sets in which that side has a cut.
func (c *Cone) around(values []exact.Int, side int) (table incidence.Table, near []int) {
	union := make(set, c.words)
	for i, value := range values {
		if value.Sign() == side {
			for w, word := range c.tight[i] {
				union[w] |= word
			}
		}
	}
	var used []int
	for w, word := range union {
		if word != 0 || w == 0 {
			used = append(used, w)
		}
	}
	table.Width = len(used)
	for i, s := range c.tight {
		shared := 0
		for _, w := range used {
			shared += bits.OnesCount64(s[w] & union[w])
		}
		if shared >= c.rank-2 {
			near = append(near, i)
			for _, w := range used {
				table.Rows = append(table.Rows, s[w]&union[w])
			}
		}
	}
	return table, near
}
