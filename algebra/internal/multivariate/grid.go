package multivariate

import (
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A grid is a dense polynomial in t and one more variable, by the power of t first.
// Its rows have one length.
type grid[E any] [][]E

func (d domain[E]) grid(rows, columns int) grid[E] {
	g, room := make(grid[E], rows), univariate.Zeros[E](d.ctx, int64(rows)*int64(columns))
	for i := range g {
		g[i] = room[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return g
}

// apply returns the scalar product of v with each row of g.
func (d domain[E]) apply(g grid[E], v []E) []E {
	halt.Poll(d.ctx)
	image := make([]E, len(g))
	for i, row := range g {
		image[i] = d.K.Dot(v, row)
	}
	return image
}

// extent returns the first and last column that is not zero.
func extent[E comparable](g grid[E]) (low, high int) {
	var zero E
	low = len(g[0])
	for _, row := range g {
		for l, c := range row {
			if c != zero {
				low, high = min(low, l), max(high, l)
			}
		}
	}
	return low, high
}

// A progression evaluates a polynomial at the powers of a point, in the variables
// between t and the j-th. Powers of the ratios are kept for a stride of steps, so
// that most products are in scalar products, which need no reduction.
type progression[E comparable] struct {
	domain[E]
	rows, columns int
	cells         []cell
	values        []E
	ratios        grid[E] // their first, second, … powers
	step          int
}

// A cell is a run of terms with the same powers of t and of the j-th variable.
type cell struct{ row, column, from, to int }

// longestStride bounds the memory of a progression, in copies of the coefficients.
const longestStride = 12

func (d domain[E]) progression(f sparse[E], p point[E], j, steps int) *progression[E] {
	stride := 1
	for stride*stride < steps && stride < longestStride {
		stride++
	}
	g := &progression[E]{domain: d, rows: int(f.lead()[0]) + 1, columns: f.degree(j) + 1}
	g.values, g.ratios = make([]E, 0, len(f.exponents)), d.grid(stride, len(f.exponents))
	order := orderBy(d.ctx, f.exponents, 0, j)
	place := func(i int32) int { return int(f.exponents[i][0])*g.columns + int(f.exponents[i][j]) }
	one := d.K.Int(1)
	for at, i := range order {
		if at%pollEvery == 0 {
			halt.Poll(d.ctx)
		}
		row := f.exponents[i]
		if at == 0 || place(i) != place(order[at-1]) {
			g.cells = append(g.cells, cell{int(row[0]), int(row[j]), at, at})
		}
		g.cells[len(g.cells)-1].to++
		g.values, g.ratios[0][at] = append(g.values, f.coefficients[i]), d.value(one, p, row, 1, j)
		for s := 1; s < stride; s++ {
			g.ratios[s][at] = d.K.Mul(g.ratios[s-1][at], g.ratios[0][at])
		}
	}
	return g
}

// next returns the image at the next power, from the first on.
func (g *progression[E]) next() grid[E] {
	halt.Poll(g.ctx)
	if g.step == len(g.ratios) {
		for i, ratio := range g.ratios[g.step-1] {
			g.values[i] = g.K.Mul(g.values[i], ratio)
		}
		g.step = 0
	}
	image := g.grid(g.rows, g.columns)
	for _, c := range g.cells {
		image[c.row][c.column] = g.K.Dot(g.values[c.from:c.to], g.ratios[g.step][c.from:])
	}
	g.step++
	return image
}
