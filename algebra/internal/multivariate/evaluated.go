package multivariate

import (
	"cmp"
	"iter"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// evaluatedGCD is Brown's algorithm, in the arithmetic of any field: one variable is
// interpolated from gcds in the others. It returns nil if the field has too few points.
func (e engine) evaluatedGCD(f, g *poly.Poly) *poly.Poly {
	a, b := f.Degrees(), g.Degrees()
	y := slices.MinFunc(occurring(f, g), func(v, w int) int { return cmp.Compare(min(a[v], b[v]), min(a[w], b[w])) })
	first, leadF := e.contentInOthers(f, y)
	second, leadG := e.contentInOthers(g, y)
	content, lead := e.gcd(first, second), e.gcd(leadF, leadG)
	f, g = e.divide(f, first), e.divide(g, second)
	// The multiple of the gcd that has this lead is the sum, at the zeros of nodes.
	sum, nodes := e.ring.Zero(), e.ring.One()
	var least poly.Monomial
	for c := range e.points() {
		at := func(h *poly.Poly) *poly.Poly {
			return halt.Must(h.Substitute(e.ctx, map[int]*poly.Poly{y: e.ring.Constant(c)}))
		}
		if at(lead).IsZero() {
			continue
		}
		image := halt.Must(e.gcd(at(f), at(g)).Monic(e.ctx))
		switch m := image.LeadingMonomial(); {
		case image.IsConstant():
			return content
		case least == nil || e.ring.Compare(m, least) < 0: // all points so far were unlucky
			sum, nodes, least = e.ring.Zero(), e.ring.One(), m
		case !m.Equal(least):
			continue
		}
		defect := e.sub(e.mul(image, at(lead)), at(sum))
		if defect.IsZero() {
			surplus, _ := e.contentInOthers(sum, y)
			if h := e.divide(sum, surplus); e.divide(f, h) != nil && e.divide(g, h) != nil {
				return e.normal(e.mul(h, content))
			}
		}
		sum = e.sub(sum, e.mul(defect.Neg(), e.divide(nodes, at(nodes))))
		nodes = e.mul(nodes, e.sub(e.ring.Var(y), e.ring.Constant(c)))
	}
	return nil
}

// contentInOthers takes f as a polynomial in all variables but y, and returns the gcd of its coefficients, and the leading one.
func (e engine) contentInOthers(f *poly.Poly, y int) (content, lead *poly.Poly) {
	others, order := make([]poly.Monomial, f.Len()), make([]int, f.Len())
	for i := range order {
		_, m := f.Term(i)
		others[i], order[i] = slices.Clone(m), i
		others[i][y] = 0
	}
	slices.SortStableFunc(order, func(i, j int) int { return e.ring.Compare(others[j], others[i]) })
	for content = e.ring.Zero(); len(order) > 0 && content.Degree() != 0; {
		b := e.ring.NewBuilder(0)
		for top := others[order[0]]; len(order) > 0 && others[order[0]].Equal(top); order = order[1:] {
			c, m := f.Term(order[0])
			b.Add(c, m.Colon(top))
		}
		coefficient := halt.Must(b.Poly(e.ctx))
		content, lead = e.gcd(content, coefficient), cmp.Or(lead, coefficient)
	}
	return content, lead
}

// points yields distinct, simple elements: the integers, and in characteristic p then the polynomials in each generator.
func (e engine) points() iter.Seq[field.Element] {
	return func(yield func(field.Element) bool) {
		k, p := e.field, e.field.Characteristic()
		var seen []field.Element
		for _, generator := range append([]field.Element{{}}, k.Generators()...) {
			var own []field.Element
			for n := uint64(0); ; n++ {
				c := k.Int(int64(n))
				if p != 0 && n >= p {
					c = k.Add(c, k.Mul(generator, own[n/p]))
				}
				if slices.ContainsFunc(own, c.Equal) {
					break
				}
				if own = append(own, c); slices.ContainsFunc(seen, c.Equal) {
					continue
				}
				if seen = append(seen, c); !yield(c) {
					return
				}
			}
		}
	}
}
