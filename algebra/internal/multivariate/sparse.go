package multivariate

import (
	"cmp"
	"context"
	"encoding/binary"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A sparse polynomial lives in a frame. Its terms ascend lexicographically, so
// first by the power of t. The other exponents may be negative.
type sparse[E any] struct {
	exponents    [][]int32
	coefficients []E
}

func (f *sparse[E]) add(exponents []int32, c E) {
	f.exponents, f.coefficients = append(f.exponents, exponents), append(f.coefficients, c)
}

// lead is the exponents of the last term.
func (f sparse[E]) lead() []int32 { return f.exponents[len(f.exponents)-1] }

func (f sparse[E]) degree(j int) (d int) {
	for _, row := range f.exponents {
		d = max(d, int(row[j]))
	}
	return d
}

func sameSupport[E any](f, g sparse[E]) bool {
	return slices.EqualFunc(f.exponents, g.exponents, slices.Equal)
}

func equal[E comparable](f, g sparse[E]) bool {
	return slices.Equal(f.coefficients, g.coefficients) && sameSupport(f, g)
}

func mapped[A, B any](f sparse[A], image func(A) B) sparse[B] {
	g := sparse[B]{f.exponents, make([]B, len(f.coefficients))}
	for i, c := range f.coefficients {
		g.coefficients[i] = image(c)
	}
	return g
}

// bucketsPerRow bounds the range of a column that is sorted by counting.
const bucketsPerRow = 8

// orderBy returns the indices of the rows, ascending by the given columns. It counts, from the last column on.
func orderBy(ctx context.Context, rows [][]int32, columns ...int) []int32 {
	order, next, keys := make([]int32, len(rows)), make([]int32, len(rows)), make([]int32, len(rows))
	for i := range order {
		order[i] = int32(i)
	}
	for _, j := range slices.Backward(columns) {
		halt.Poll(ctx)
		for i, row := range rows {
			keys[i] = row[j]
		}
		low, high := int(slices.Min(keys)), int(slices.Max(keys))
		if high-low > bucketsPerRow*len(rows) {
			slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(keys[a], keys[b]) })
			continue
		}
		starts := make([]int32, high-low+2)
		for _, key := range keys {
			starts[int(key)-low+1]++
		}
		for key := range high - low {
			starts[key+1] += starts[key]
		}
		for _, i := range order {
			at := &starts[int(keys[i])-low]
			next[*at] = i
			*at++
		}
		order, next = next, order
	}
	return order
}

func sorted[E any](ctx context.Context, f sparse[E]) sparse[E] {
	var columns []int
	for j := 0; len(f.exponents) > 0 && j < len(f.lead()); j++ {
		columns = append(columns, j)
	}
	order := orderBy(ctx, f.exponents, columns...)
	g := sparse[E]{make([][]int32, 0, len(order)), make([]E, 0, len(order))}
	for _, i := range order {
		g.add(f.exponents[i], f.coefficients[i])
	}
	return g
}

// A domain is a finite field with the means of one attempt.
type domain[E comparable] struct {
	univariate.Ring[E]
	ctx    context.Context
	random func() E // never 0
}

// product is for the rare times that factors must be joined.
func (d domain[E]) product(fs []sparse[E]) sparse[E] {
	if len(fs) == 1 {
		return fs[0]
	}
	f, g := fs[0], d.product(fs[1:])
	var sums, h sparse[E]
	var zero E
	var key []byte
	places, row := map[string]int{}, make([]int32, len(f.lead()))
	for i, a := range f.exponents {
		halt.Poll(d.ctx)
		for j, b := range g.exponents {
			key = key[:0]
			for v := range row {
				row[v] = a[v] + b[v]
				key = binary.AppendVarint(key, int64(row[v]))
			}
			at, seen := places[string(key)]
			if !seen {
				at = len(places)
				places[string(key)] = at
				sums.add(slices.Clone(row), zero)
			}
			sums.coefficients[at] = d.K.Add(sums.coefficients[at], d.K.Mul(f.coefficients[i], g.coefficients[j]))
		}
	}
	for i, c := range sums.coefficients {
		if c != zero {
			h.add(sums.exponents[i], c)
		}
	}
	return sorted(d.ctx, h)
}

// A point has the powers of its coordinates, from the -reach[j]-th to the reach[j]-th.
type point[E any] [][]E

func (d domain[E]) point(coordinates []E, reach []int) point[E] {
	p := make(point[E], len(coordinates))
	for j := 1; j < len(p); j++ {
		p[j] = d.Powers(d.K.Inv(coordinates[j]), reach[j]+1)
		slices.Reverse(p[j])
		p[j] = append(p[j][:reach[j]], d.Powers(coordinates[j], reach[j]+1)...)
	}
	return p
}

func (p point[E]) power(j int, e int32) E { return p[j][len(p[j])/2+int(e)] }

// value returns c times the monomial in the variables from up to, but without, to.
func (d domain[E]) value(c E, p point[E], exponents []int32, from, to int) E {
	for j := from; j < to; j++ {
		if e := exponents[j]; e != 0 {
			c = d.K.Mul(c, p.power(j, e))
		}
	}
	return c
}

// pollEvery is the number of terms between two polls.
const pollEvery = 1 << 10

// project puts the coordinates of p for the variables after j.
func (d domain[E]) project(f sparse[E], p point[E], j int) sparse[E] {
	return d.collect(f, j, func(c E, row []int32) E { return d.value(c, p, row, j+1, len(row)) })
}

// collect adds up the values of the terms that agree up to variable j. The later
// exponents are left in the result and mean nothing, and so are sums that are 0.
func (d domain[E]) collect(f sparse[E], j int, value func(E, []int32) E) (g sparse[E]) {
	for i, row := range f.exponents {
		if i%pollEvery == 0 {
			halt.Poll(d.ctx)
		}
		c := value(f.coefficients[i], row)
		if last := len(g.exponents) - 1; last >= 0 && slices.Equal(row[:j+1], g.exponents[last][:j+1]) {
			g.coefficients[last] = d.K.Add(g.coefficients[last], c)
		} else {
			g.add(row, c)
		}
	}
	return g
}

// inT returns f at p, a polynomial in t.
func (d domain[E]) inT(f sparse[E], p point[E]) []E { return d.dense(d.project(f, p, 0)) }

// dense lists the coefficients of a polynomial in t alone.
func (d domain[E]) dense(f sparse[E]) []E {
	dense := univariate.Zeros[E](d.ctx, int64(f.lead()[0])+1)
	for i, row := range f.exponents {
		dense[row[0]] = f.coefficients[i]
	}
	return d.Trim(dense)
}

// monicBefore projects f to the variables before j, and divides by its leading term.
func (d domain[E]) monicBefore(f sparse[E], p point[E], j int) (g sparse[E]) {
	f = d.project(f, p, j-1)
	lead, unit := f.lead(), d.K.Inv(f.coefficients[len(f.coefficients)-1])
	for i, row := range f.exponents {
		if d.K.IsZero(f.coefficients[i]) {
			continue
		}
		shifted := make([]int32, len(row))
		for v := 1; v < j; v++ {
			shifted[v] = row[v] - lead[v]
		}
		shifted[0] = row[0]
		g.add(shifted, d.K.Mul(f.coefficients[i], unit))
	}
	return g
}
