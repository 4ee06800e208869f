package multivariate

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// slice splits f by the weights of its terms.
func (e engine) slice(f *poly.Poly, weight func(poly.Monomial) int64) map[int64]*poly.Poly {
	builders, parts := map[int64]*poly.Builder{}, map[int64]*poly.Poly{}
	for c, m := range f.Terms() {
		w := weight(m)
		if builders[w] == nil {
			builders[w] = e.ring.NewBuilder(0)
		}
		builders[w].Add(c, m)
	}
	for w, b := range builders {
		parts[w] = halt.Must(b.Poly(e.ctx))
	}
	return parts
}

// Divide returns f/g, or nil if g ≠ 0 does not divide f.
func Divide(ctx context.Context, f, g *poly.Poly) *poly.Poly { return engineOf(ctx, f).divide(f, g) }

// divide is long division in a frame, so that it runs on products of whole slices.
func (e engine) divide(f, g *poly.Poly) *poly.Poly {
	if f.IsZero() {
		return f
	}
	if g.IsConstant() {
		return halt.Must(f.Scale(e.ctx, halt.Must(e.field.Inv(g.LeadingCoefficient()))))
	}
	if !g.Degrees().Divides(f.Degrees()) || !g.LeadingMonomial().Divides(f.LeadingMonomial()) {
		return nil
	}
	if suitsTerms(f, g) {
		return e.divideByTerms(f, g)
	}
	fr := e.chooseFrame(occurring(g), func(fr frame) int64 { return regularDegree(fr, g) })
	lowest, _, _ := fr.span(f)
	low, high, _ := fr.span(g)
	tail := e.slice(g.Neg(), fr.weight)
	c, lead := tail[high].Term(0)
	delete(tail, high)
	unit, room := halt.Must(e.field.Inv(e.field.Neg(c))), f.Degrees().Colon(g.Degrees())

	var weights heap.Heap[int64]
	rest, quotient := map[int64]*poly.Accumulator{}, e.ring.NewAccumulator()
	add := func(w int64, h *poly.Poly) {
		if rest[w] == nil {
			rest[w] = e.ring.NewAccumulator()
			weights.Push(-w, w)
		}
		halt.On(rest[w].Add(e.ctx, h))
	}
	for w, h := range e.slice(f, fr.weight) {
		add(w, h)
	}
	for weights.Len() > 0 {
		w := weights.Pop()
		top := halt.Must(rest[w].Poly(e.ctx))
		if delete(rest, w); top.IsZero() {
			continue
		}
		b := e.ring.NewBuilder(top.Len())
		for c, m := range top.Terms() {
			q := m.Colon(lead)
			if w-high < lowest-low || !lead.Divides(m) || !q.Divides(room) {
				return nil
			}
			b.Add(e.field.Mul(c, unit), q)
		}
		q := halt.Must(b.Poly(e.ctx))
		halt.On(quotient.Add(e.ctx, q))
		for v, h := range tail {
			add(w-high+v, e.mul(q, h))
		}
	}
	return halt.Must(quotient.Poly(e.ctx))
}

// regularDegree is the degree of f in t, or -1 if several terms lead.
func regularDegree(fr frame, f *poly.Poly) int64 {
	if low, high, regular := fr.span(f); regular {
		return high - low
	}
	return -1
}
