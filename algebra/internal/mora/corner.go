package mora

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// highestCorner returns the largest monomial under the order outside a monomial
// ideal that is proper and has finite codimension. All larger monomials lie in
// every ideal of series that has these leading monomials.
func highestCorner(m *meter, order poly.Order, leads []poly.Monomial) poly.Monomial {
	n := len(leads[0])
	best, at := make(poly.Monomial, n), make(poly.Monomial, n)
	// Each exponent of a maximal monomial is one below that of some generator.
	// The recursion is as deep as there are variables.
	var search func(v int, live []poly.Monomial)
	search = func(v int, live []poly.Monomial) {
		if v == n {
			if order.Compare(at, best) > 0 {
				copy(best, at)
			}
			return
		}
		live = slices.Clone(live)
		slices.SortFunc(live, func(a, b poly.Monomial) int { return slices.Compare(a[v:v+1], b[v:v+1]) })
		for i, g := range live {
			if !m.spend(cornerCost + n) {
				return
			}
			if g[v] > 0 && (i == 0 || g[v] > live[i-1][v]) {
				at[v] = g[v] - 1
				search(v+1, live[:i])
			}
			if g[v] > 0 && g[v+1:].Degree() == 0 { // g divides whatever goes on from here
				return
			}
		}
	}
	search(0, leads)
	return best
}

// lowerCorner looks for a new highest corner after a new leading monomial, and
// drops from the elements all terms beyond it.
func (e *engine[C]) lowerCorner(lead poly.Monomial) {
	if e.corner >= 0 && !lead.Divides(e.monomial(e.corner)) || !hasAllPowers(e.n, e.leads) {
		return
	}
	e.corner = e.intern(highestCorner(e.meter, e.order, e.leads))
	e.sync()
	for _, g := range e.elements {
		for len(g.row) > 1 && e.negligible(g.row[len(g.row)-1]) {
			g.row = g.row[:len(g.row)-1]
		}
	}
}

// hasAllPowers reports whether a power of each variable is among the monomials.
func hasAllPowers(n int, monomials []poly.Monomial) bool {
	return len(monomials) >= n && monomial.IsArtinian(n, monomials)
}
