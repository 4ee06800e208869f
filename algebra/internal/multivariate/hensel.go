package multivariate

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A plane factors polynomials in t and y, by way of power series in z = y - anchor.
type plane[E comparable] struct {
	domain[E]
	axis[E]
	toSeries   grid[E] // divides by y^lead and expands in z, to the degree
	fromSeries grid[E] // undoes that
}

// factorSolver lifts the known factors, and joins those that are no polynomials.
func (d domain[E]) factorSolver(y axis[E]) solver[E] {
	p := plane[E]{domain: d, axis: y}
	n := y.degree + 1
	p.toSeries, p.fromSeries = p.expansion(y.lead, n), d.grid(n, n)
	// Column m is y^lead·z^m modulo z^n, as a polynomial in y.
	z := []E{d.K.Sub(d.K.Int(0), y.anchor), d.K.Int(1)}
	modulus, column := d.Divisor(d.Product(slices.Repeat([][]E{z}, n))), make([]E, y.lead+1)
	column[y.lead] = d.K.Int(1)
	for m := range n {
		for l, c := range column {
			p.fromSeries[l][m] = c
		}
		column = modulus.Mul(column, z)
	}
	return func(images []grid[E], known [][]E) ([]grid[E], [][]int) {
		f := p.monic(images[0])
		lifted := p.lift(p.transform(f, p.toSeries), known)
		if lifted == nil {
			return nil, nil
		}
		if factors := p.polynomials(f, lifted); factors != nil {
			return factors, nil
		}
		return nil, p.recombine(f, known)
	}
}

// monic scales f so that its leading term has the coefficient 1.
func (p plane[E]) monic(f grid[E]) grid[E] {
	g, unit := p.grid(len(f), len(f[0])), p.K.Inv(f[len(f)-1][p.lead])
	for i, row := range f {
		p.K.AddMultiple(g[i], unit, row)
	}
	return g
}

// expansion is the matrix whose column l is y^(l - shift) as a series in z.
func (p plane[E]) expansion(shift, precision int) grid[E] {
	k, matrix, column := p.K, p.grid(precision, p.degree+1), make([]E, precision)
	column[0] = k.Int(1)
	unit := k.Inv(p.anchor)
	for range shift {
		halt.Poll(p.ctx)
		var previous E
		for m, c := range column {
			previous = k.Mul(k.Sub(c, previous), unit)
			column[m] = previous
		}
	}
	for l := range p.degree + 1 {
		halt.Poll(p.ctx)
		var previous E
		for m, c := range column {
			matrix[m][l], column[m], previous = c, k.Add(k.Mul(c, p.anchor), previous), c
		}
	}
	return matrix
}

func (p plane[E]) transform(f, matrix grid[E]) grid[E] {
	g := make(grid[E], len(f))
	for i, row := range f {
		g[i] = p.apply(matrix, p.Trim(row))
	}
	return g
}

// polynomials turns lifted factors into polynomials, or returns nil if they are
// none. They multiply to f up to the precision, so exactly if the degrees add up.
func (p plane[E]) polynomials(f grid[E], lifted []grid[E]) (factors []grid[E]) {
	low, high := extent(f)
	low, high = low-p.lead, high-p.lead
	for _, series := range lifted {
		g := p.transform(series, p.fromSeries)
		from, to := extent(g)
		factors, low, high = append(factors, g), low-(from-p.lead), high-(to-p.lead)
	}
	if low != 0 || high != 0 {
		return nil
	}
	return factors
}

// partialFractions is the matrix that takes a polynomial of lower degree than the
// product of the factors to its numerators over each, one after another. It is
// nil if two factors share a root.
func (d domain[E]) partialFractions(product []E, factors [][]E) grid[E] {
	var zero E
	n := len(product) - 1
	matrix, at := d.grid(n, n), 0
	for _, g := range factors {
		inverse, ok := d.Inverse(d.Quo(product, g), g)
		if !ok {
			return nil
		}
		degree := len(g) - 1
		column := make([]E, degree+1)
		copy(column, inverse)
		for power := range n {
			for i, c := range column[:degree] {
				matrix[at+i][power] = c
			}
			copy(column[1:], column)
			column[0] = zero
			d.K.AddMultiple(column, d.K.Sub(zero, column[degree]), g)
		}
		halt.Poll(d.ctx)
		at += degree
	}
	return matrix
}

func column[E any](g grid[E], m int) []E {
	c := make([]E, len(g))
	for i, row := range g {
		c[i] = row[m]
	}
	return c
}

// lift is Hensel's lemma for a monic f with series as coefficients, a power of z at
// a time. It returns nil unless the known are coprime and multiply to f at z = 0.
func (d domain[E]) lift(f grid[E], known [][]E) []grid[E] {
	k, precision, last := d.K, len(f[0]), len(known)-1
	// The series of the factors are stored backwards, for scalar products with
	// those of products[i], the product of the factors up to the i-th.
	factors, products, prefixes := make([]grid[E], len(known)), make([]grid[E], len(known)), make([][]E, len(known))
	prefix := d.One()
	for i, g := range known {
		prefix = d.Mul(prefix, g)
		factors[i], products[i], prefixes[i] = d.grid(len(g), precision), d.grid(len(prefix), precision), prefix
		addColumn(k, factors[i], precision-1, g)
		addColumn(k, products[i], 0, prefix)
	}
	if !slices.Equal(prefix, column(f, 0)) {
		return nil
	}
	fractions := d.partialFractions(prefix, known)
	if fractions == nil {
		return nil
	}
	for m := 1; m < precision; m++ {
		for i := 1; i <= last; i++ {
			for a, left := range products[i-1][:len(products[i-1])-1] {
				halt.Poll(d.ctx)
				for b, right := range factors[i] {
					sum := &products[i][a+b][m]
					*sum = k.Add(*sum, k.Dot(left[1:m+1], right[precision-m:]))
				}
			}
		}
		corrections := d.apply(fractions, d.Sub(column(f, m), column(products[last], m)))
		var change []E
		for i, g := range known {
			correction := corrections[:len(g)-1]
			corrections = corrections[len(g)-1:]
			addColumn(k, factors[i], precision-1-m, correction)
			if i == 0 {
				change = correction
			} else if i < last {
				change = d.Add(d.Mul(change, g), d.Mul(prefixes[i-1], correction))
			}
			if i < last {
				addColumn(k, products[i], m, change)
			}
		}
	}
	for _, g := range factors {
		for _, series := range g {
			slices.Reverse(series)
		}
	}
	return factors
}

func addColumn[E any](k univariate.Field[E], g grid[E], m int, c []E) {
	for i, a := range c {
		g[i][m] = k.Add(g[i][m], a)
	}
}
