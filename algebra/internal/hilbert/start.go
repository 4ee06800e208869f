package hilbert

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A start is a lattice with its coordinates reordered so that its basis is triangular.
type start struct {
	basis     []exact.Vector
	order     []int // the original place of each coordinate
	truncated bool
	upper     []int64 // by the original places
}

// triangular puts first the coordinates from whose orthant the completion starts.
func (p Problem) triangular(ctx context.Context) (start, error) {
	n := len(p.Basis[0])
	order, err := p.pivots(ctx)
	if err != nil {
		return start{}, err
	}
	for j := range n {
		if !slices.Contains(order, j) {
			order = append(order, j)
		}
	}
	basis, err := lattice.Basis(ctx, fiber.Columns(p.Basis, order))
	upper := slices.Repeat([]int64{math.MaxInt64}, n)
	for j, bound := range p.Upper {
		if bound != nil {
			upper[j] = exact.Wide(bound).Clamp()
		}
	}
	return start{exact.FromBigAll(basis), order, p.Truncated, upper}, err
}

// pivots exchanges one coordinate for another while that lowers the cost of the start.
func (p Problem) pivots(ctx context.Context) ([]int, error) {
	space, err := exact.Span(ctx, len(p.Basis[0]), exact.FromBigAll(p.Basis))
	if err != nil {
		return nil, err
	}
	t := tableau{rows: space.Basis(), pivots: make([]int, space.Dimension()), effort: choosingEffort}
	for i, row := range t.rows {
		for row.At(t.pivots[i]).Sign() == 0 {
			t.pivots[i]++
		}
	}
	first := 0
	if p.Truncated {
		first = 1
	}
	for i, j := t.best(ctx, first); i >= 0; i, j = t.best(ctx, first) {
		if t.rows[i].At(j).Sign() < 0 {
			t.rows[i] = t.rows[i].Neg()
		}
		for k := range t.rows {
			if k != i {
				t.rows[k] = exact.Eliminate(t.rows[k], t.rows[i], j)
			}
		}
		t.pivots[i] = j
	}
	return t.pivots, ctx.Err()
}

const (
	choosingEffort = 30_000_000 // operations on floats: some tens of milliseconds
	logarithmCost  = 8          // in such operations
	fractionCost   = 100        // making a float of a big fraction
	leastGain      = 0.01       // in the logarithm of the cost, so that rounding cannot cycle
)

// A tableau has a row for each edge of the cone where the pivots are not negative. The
// cost of starting there is the index of the projected lattice, times how far each edge
// strays below zero in the other coordinates. Only speed depends on it, so floats serve.
type tableau struct {
	rows   []exact.Vector
	pivots []int
	effort int // the operations left for choosing
}

// best returns the exchange, in a row from first on, that lowers the cost most, or -1.
func (t *tableau) best(ctx context.Context, first int) (row, column int) {
	var others []int
	for j := range t.rows[0].Len() {
		if !slices.Contains(t.pivots, j) {
			others = append(others, j)
		}
	}
	edges, least := make([][]float64, len(t.rows)), -leastGain
	for i, r := range t.rows {
		if ctx.Err() != nil {
			return -1, 0
		}
		stray := 0.0
		for _, j := range others {
			x, _ := r.At(j).Over(r.At(t.pivots[i])).Float64()
			edges[i], stray = append(edges[i], x), stray+max(0, -x)
		}
		least += math.Log1p(stray)
	}
	row, size := -1, len(edges)*(len(others)+logarithmCost)
	t.effort -= fractionCost * size
	for i := first; i < len(edges); i++ {
		for k, x := range edges[i] {
			if x == 0 || t.effort < 0 || ctx.Err() != nil {
				continue
			}
			t.effort -= size
			if cost := costAfter(edges, i, k); cost < least && !math.IsInf(cost, 0) {
				row, column, least = i, others[k], cost
			}
		}
	}
	return row, column
}

// costAfter is the logarithm of the cost after an exchange, over the present index.
func costAfter(edges [][]float64, i, k int) float64 {
	pivot := edges[i][k]
	cost := math.Log(math.Abs(pivot))
	for r, edge := range edges {
		keep, factor := 1.0, -edge[k]/pivot
		if r == i {
			keep, factor = 0, 1/pivot
		}
		stray := max(0, -factor)
		for j, x := range edge {
			if j != k {
				stray += max(0, -keep*x-factor*edges[i][j])
			}
		}
		cost += math.Log1p(stray)
	}
	return cost
}
