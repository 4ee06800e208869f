package fan

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// fundamentalDomain returns inequalities that some image of every weight satisfies. The
// first variable can be made heaviest in its orbit; then the second in its orbit under what
// fixes the first; and so on. Those orbits come from the Schreier–Sims method, in Knuth's form.
func fundamentalDomain(ctx context.Context, n int, group []symmetry) (inequalities []exact.Vector, _ error) {
	c := chain{generators: make([][][]int, n), cosets: make([]map[int][]int, n)}
	for v := range c.cosets {
		c.cosets[v] = map[int][]int{v: identity(n).to}
	}
	for _, s := range group {
		c.add(ctx, 0, s.to)
	}
	for v, cosets := range c.cosets {
		for w := v + 1; w < n; w++ {
			if cosets[w] != nil {
				inequalities = append(inequalities, exact.Unit(n, v).Sub(exact.Unit(n, w)))
			}
		}
	}
	return inequalities, ctx.Err()
}

// A chain holds, for each v, the subgroup that fixes the variables before v: its
// generators, and for each w in the orbit of v, an element that sends v to w.
type chain struct {
	generators [][][]int
	cosets     []map[int][]int
}

// compose is p followed by q.
func compose(p, q []int) []int {
	r := make([]int, len(p))
	for v, w := range p {
		r[v] = q[w]
	}
	return r
}

func (c chain) holds(level int, p []int) bool {
	for v := level; v < len(p); v++ {
		if p[v] == v {
			continue
		}
		if c.cosets[v][p[v]] == nil {
			return false
		}
		p = compose(p, inverse(c.cosets[v][p[v]]))
	}
	return true
}

// add puts p, which fixes the variables before level, into that subgroup.
func (c chain) add(ctx context.Context, level int, p []int) {
	if c.holds(level, p) {
		return
	}
	c.generators[level] = append(c.generators[level], p)
	var products [][]int
	for _, coset := range c.cosets[level] {
		products = append(products, compose(coset, p))
	}
	for len(products) > 0 && ctx.Err() == nil {
		q := products[0]
		products = products[1:]
		if known := c.cosets[level][q[level]]; known != nil {
			c.add(ctx, level+1, compose(q, inverse(known)))
			continue
		}
		c.cosets[level][q[level]] = q
		for _, g := range c.generators[level] {
			products = append(products, compose(q, g))
		}
	}
}
