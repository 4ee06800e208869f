package multivariate

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// firstExcess is how many powers of z beyond the degree are tried first. Each gives
// as many equations as there can be factors.
const firstExcess = 3

// recombine returns the finest classes of the known factors whose lifts multiply
// to polynomials, or nil if f is not separable at the anchor.
//
// For a true factor g the degree of f·g'/g in y is at most that of f, and these
// add up as the g multiply. So the classes solve linear equations, and with enough
// precision nothing else does (Belabas, van Hoeij, Klüners and Steel; Lecerf).
func (p plane[E]) recombine(f grid[E], known [][]E) [][]int {
	if !p.IsSeparable(p.Product(known)) {
		return nil
	}
	kernel := p.grid(len(known), len(known))
	for i := range kernel {
		kernel[i][i] = p.K.Int(1)
	}
	for excess := firstExcess; ; excess = 2*excess + p.degree/4 {
		precision := p.degree + 1 + excess
		work.Progress(p.ctx, "recombining %d factors of an image: at most %d are left", len(known), len(kernel))
		lifted := p.lift(p.transform(f, p.expansion(p.lead, precision)), known)
		expanded, derivatives := p.transform(f, p.expansion(0, precision)), make([]grid[E], len(known))
		for i, g := range lifted {
			derivatives[i] = p.seriesProduct(p.seriesQuotient(expanded, g), p.derivative(g))
		}
		equation := make([]E, len(known))
		for power := range len(f) - 1 {
			for m := p.degree + 1; m < precision && len(kernel) > 1; m++ {
				for i, d := range derivatives {
					equation[i] = d[power][m]
				}
				kernel = p.Restrict(kernel, equation)
			}
		}
		classes := equalColumns(kernel)
		if len(classes) == 1 {
			return classes
		}
		if len(classes) > len(kernel) || len(classes) == len(known) {
			continue
		}
		var joined [][]E
		for _, class := range classes {
			joined = append(joined, p.Product(pick(known, class)))
		}
		if p.polynomials(f, p.lift(p.transform(f, p.toSeries), joined)) != nil {
			return classes
		}
	}
}

func equalColumns[E comparable](g grid[E]) (classes [][]int) {
	var seen [][]E
	for i := range g[0] {
		c := column(g, i)
		at := slices.IndexFunc(seen, func(other []E) bool { return slices.Equal(c, other) })
		if at < 0 {
			at, seen, classes = len(seen), append(seen, c), append(classes, nil)
		}
		classes[at] = append(classes[at], i)
	}
	return classes
}

func (d domain[E]) derivative(f grid[E]) grid[E] {
	g := d.grid(len(f)-1, len(f[0]))
	for i := range g {
		d.K.AddMultiple(g[i], d.K.Int(int64(i+1)), f[i+1])
	}
	return g
}

// addProducts adds c·a·g[i] to each sums[i], as series.
func (d domain[E]) addProducts(sums grid[E], c E, a []E, g grid[E]) {
	halt.Poll(d.ctx)
	for i, b := range g {
		d.K.AddMultiple(sums[i], c, d.MulLow(d.Trim(a), d.Trim(b), len(a)))
	}
}

func (d domain[E]) seriesProduct(f, g grid[E]) grid[E] {
	h := d.grid(len(f)+len(g)-1, len(f[0]))
	for i, a := range f {
		d.addProducts(h[i:], d.K.Int(1), a, g)
	}
	return h
}

// seriesQuotient divides f by a monic factor.
func (d domain[E]) seriesQuotient(f, g grid[E]) grid[E] {
	n := len(g) - 1
	quotient := d.grid(len(f)-n, len(f[0]))
	for i := range quotient {
		copy(quotient[i], f[n+i])
	}
	for i := len(quotient) - 1; i > 0; i-- {
		reach := min(i, n)
		d.addProducts(quotient[i-reach:], d.K.Int(-1), quotient[i], g[n-reach:n])
	}
	return quotient
}
