package decomposition

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// saturate returns i : f^∞, and i itself if that is no larger.
func (e *engine) saturate(i *ideal, f *poly.Poly) *ideal {
	// A polynomial is no zero divisor if its lead is none modulo the leads.
	if every(i.leads, f.LeadingMonomial().Coprime) {
		return i
	}
	if j := e.colon(i, f, poly.MaxExponent, i.Saturate); !j.equal(i) {
		return j
	}
	return i
}

func (e *engine) quotient(i *ideal, f *poly.Poly) *ideal { return e.colon(i, f, 1, i.Quotient) }

// colon returns i : f^k. The general method gives the same, and serves where F4 does not, or binomials have their own engine.
func (e *engine) colon(i *ideal, f *poly.Poly, k uint32, general func(context.Context, *groebner.Ideal) (*groebner.Ideal, error)) *ideal {
	if fs := with(i.basis, f); e.ring.Field().Extension() != nil || strategy.HugeDegree(fs) || areBinomials(fs) || f.IsConstant() {
		return e.adopt(halt.Must(general(e.ctx, e.principal(f))))
	}
	if gained := e.divideOut(i, f, k); gained != nil {
		return e.sum(i, gained...)
	}
	return i
}

// divideOut returns what i : f^k adds to i, without an elimination. With all made homogeneous and
// a last variable t for f, a reverse lexicographic basis has only to be divided by powers of t (Bayer).
func (e *engine) divideOut(i *ideal, f *poly.Poly, k uint32) (gained []*poly.Poly) {
	n := e.ring.NumVars()
	rows := [][]int64{append(slices.Repeat([]int64{1}, n+1), f.Degree())}
	for v := n + 1; v > 0; v-- {
		rows = append(rows, make([]int64, n+2))
		rows[len(rows)-1][v] = -1
	}
	r := halt.Must(withVariable(withVariable(e.ring)).WithOrder(poly.MatrixOrder(rows)))
	generators := mapped(e.convert(with(i.basis, f), r), func(g *poly.Poly) *poly.Poly { return halt.Must(g.Homogenize(e.ctx, n)) })
	generators[len(i.basis)] = e.sub(generators[len(i.basis)], r.Var(n+1))
	for _, g := range halt.Must(strategy.Graded(e.ctx, r, generators)) {
		low := min(g.LeadingMonomial()[n+1], k)
		if low == 0 {
			continue
		}
		quotient := r.NewBuilder(g.Len())
		for c, m := range g.Terms() {
			quotient.Add(c, with(m[:n], 0, m[n+1]-low))
		}
		gained = append(gained, e.evaluate(halt.Must(quotient.Poly(e.ctx)), f, i))
	}
	return gained
}
