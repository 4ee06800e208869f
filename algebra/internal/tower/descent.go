package tower

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Descent relates a ring over a level to a ring over the base, which has the
// generators of the level as further, last variables.
type Descent struct {
	Level
	Upper, Lower *poly.Ring
}

// Descend needs a ring over a [Level]. The lower ring has the order grevlex, or
// if blocks is set that of r first, and in a tie grevlex on the generators.
func Descend(r *poly.Ring, blocks bool) Descent {
	l, _ := Of(r.Field())
	names, order := r.Names(), poly.Grevlex()
	for _, name := range l.Ring.Names() {
		for slices.Contains(names, name) {
			name += "_"
		}
		names = append(names, name)
	}
	if blocks {
		order = blockOrder(r, l.Ring.NumVars())
	}
	return Descent{l, r, halt.Must(poly.NewRing(l.Base(), names, order))}
}

func blockOrder(r *poly.Ring, more int) poly.Order {
	n := r.NumVars()
	switch {
	case r.Order().Equal(poly.Lex()) && more == 1:
		return poly.Lex()
	case r.Order().Equal(poly.Grevlex()) || n == 1:
		return poly.Elimination(n)
	}
	var rows [][]int64
	for _, row := range r.Order().Matrix(n) {
		rows = append(rows, slices.Concat(row, make([]int64, more)))
	}
	for _, row := range poly.Grevlex().Matrix(more) {
		rows = append(rows, slices.Concat(make([]int64, n), row))
	}
	return poly.MatrixOrder(rows)
}

// Cleared returns the coefficients of f as polynomials in the generators, over their least common denominator.
func (l Level) Cleared(ctx context.Context, f *poly.Poly) (numerators []*poly.Poly, common *poly.Poly) {
	common = l.Ring.One()
	for c := range f.Terms() {
		if q, ok := c.Value().(*fraction); ok {
			_, missing, _ := cancel(ctx, common, q.den)
			common = mul(ctx, common, missing)
		}
	}
	for c := range f.Terms() {
		if q, ok := c.Value().(*fraction); ok {
			numerators = append(numerators, halt.Must(mul(ctx, q.num, divide(ctx, common, q.den)).Scale(ctx, q.scale)))
		} else {
			num, _ := l.Fraction(c)
			numerators = append(numerators, mul(ctx, num, common))
		}
	}
	return numerators, common
}

// Down returns f times the least common denominator of its coefficients, and that denominator.
func (d Descent) Down(ctx context.Context, f *poly.Poly) (g, denominator *poly.Poly) {
	numerators, denominator := d.Cleared(ctx, f)
	b := d.Lower.NewBuilder(f.Len())
	for i, num := range numerators {
		_, m := f.Term(i)
		d.addTerms(b, m, num)
	}
	return halt.Must(b.Poly(ctx)).RestingOn(f), denominator
}

func (d Descent) addTerms(b *poly.Builder, m poly.Monomial, coefficient *poly.Poly) {
	whole := make(poly.Monomial, d.Lower.NumVars())
	rest := whole[copy(whole, m):]
	for c, n := range coefficient.Terms() {
		copy(rest, n)
		b.Add(c, whole)
	}
}

// Embed returns a polynomial in the generators as one of the lower ring.
func (d Descent) Embed(ctx context.Context, f *poly.Poly) *poly.Poly {
	b := d.Lower.NewBuilder(f.Len())
	d.addTerms(b, make(poly.Monomial, d.Upper.NumVars()), f)
	return halt.Must(b.Poly(ctx))
}

// Generators returns the ideal below that of the fs: it has the modulus, if there is one.
func (d Descent) Generators(ctx context.Context, fs []*poly.Poly) (gs []*poly.Poly) {
	for _, f := range fs {
		g, _ := d.Down(ctx, f)
		gs = append(gs, g)
	}
	if d.Modulus != nil {
		gs = append(gs, d.Embed(ctx, d.Modulus))
	}
	return gs
}

// Coefficients calls use with each monomial of the upper ring in g, leading one
// first, and its coefficient, until use returns false.
func (d Descent) Coefficients(ctx context.Context, g *poly.Poly, use func(m poly.Monomial, coefficient *poly.Poly) bool) {
	n, order := d.Upper.NumVars(), make([]int, g.Len())
	upper := func(i int) poly.Monomial {
		_, m := g.Term(i)
		return m[:n]
	}
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return d.Upper.Compare(upper(j), upper(i)) })
	for len(order) > 0 {
		halt.Poll(ctx)
		b, m := d.Ring.NewBuilder(0), upper(order[0])
		for ; len(order) > 0 && upper(order[0]).Equal(m); order = order[1:] {
			c, whole := g.Term(order[0])
			b.Add(c, whole[n:])
		}
		if !use(m, halt.Must(b.Poly(ctx))) {
			return
		}
	}
}

// Up returns a polynomial of the lower ring, under any order, as one of the upper.
func (d Descent) Up(ctx context.Context, g *poly.Poly) *poly.Poly {
	b := d.Upper.NewBuilder(0)
	d.Coefficients(ctx, g, func(m poly.Monomial, coefficient *poly.Poly) bool {
		b.Add(d.Element(ctx, coefficient), m)
		return true
	})
	return halt.Must(b.Poly(ctx)).RestingOn(g)
}

// inBase reports whether no generator of the level occurs in f.
func (l Level) inBase(f *poly.Poly) bool {
	return f.Filter(func(c field.Element, _ poly.Monomial) bool {
		num, den := l.Fraction(c)
		return !num.IsConstant() || !den.IsConstant()
	}).IsZero()
}
