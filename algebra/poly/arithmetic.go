package poly

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Add returns f + g.
func (f *Poly) Add(ctx context.Context, g *Poly) (*Poly, error) {
	return f.merge(ctx, g, f.ring.field.Add)
}

// Sub returns f - g.
func (f *Poly) Sub(ctx context.Context, g *Poly) (*Poly, error) {
	return f.merge(ctx, g, f.ring.field.Sub)
}

func (f *Poly) merge(ctx context.Context, g *Poly, op func(a, b field.Element) field.Element) (*Poly, error) {
	if err := f.ring.Check(g); err != nil {
		return nil, err
	}
	if g.IsZero() {
		return f.doubt(g.unproved), nil
	}
	if hasHuge(f.coefficients...) || hasHuge(g.coefficients...) {
		return work.Detach(ctx, func() (*Poly, error) { return f.mergeTerms(ctx, g, op) })
	}
	return f.mergeTerms(ctx, g, op)
}

// hasHuge reports whether one operation on some coefficient could delay an interrupt.
func hasHuge(coefficients ...field.Element) bool {
	const slowBits = 1 << 17
	for _, c := range coefficients {
		if _, small := c.Int64(); !small && c.BitLen() > slowBits {
			return true
		}
	}
	return false
}

func (f *Poly) mergeTerms(ctx context.Context, g *Poly, op func(a, b field.Element) field.Element) (*Poly, error) {
	if err := f.ring.reserve(ctx, f.Len()+g.Len()); err != nil {
		return nil, err
	}
	h := f.ring.withRoom(f.Len() + g.Len())
	h.unproved = f.unproved || g.unproved
	i := 0
	for c, m := range g.Terms() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var like field.Element
		for ; i < f.Len(); i++ {
			order := f.ring.Compare(f.monomial(i), m)
			if order <= 0 {
				if order == 0 {
					like = f.coefficients[i]
					i++
				}
				break
			}
			h.push(f.Term(i))
		}
		h.push(op(like, c), m)
	}
	h.coefficients = append(h.coefficients, f.coefficients[i:]...)
	h.exponents = append(h.exponents, f.exponents[i*len(f.ring.names):]...)
	return h, nil
}

// Neg returns -f.
func (f *Poly) Neg() *Poly {
	g := &Poly{f.ring, make([]field.Element, f.Len()), f.exponents, f.unproved}
	for i, c := range f.coefficients {
		g.coefficients[i] = f.ring.field.Neg(c)
	}
	return g
}

// Scale returns c·f, for an element c of the ring's field. An element of another
// field is a [field.ForeignError].
func (f *Poly) Scale(ctx context.Context, c field.Element) (*Poly, error) {
	c, err := f.ring.field.Coerce(c)
	switch {
	case err != nil:
		return nil, err
	case c.IsZero():
		return f.ring.Zero().doubt(f.unproved), nil
	case c.IsOne():
		return f, nil
	case hasHuge(c) || hasHuge(f.coefficients...):
		return work.Detach(ctx, func() (*Poly, error) { return f.scale(ctx, c) })
	}
	return f.scale(ctx, c)
}

func (f *Poly) scale(ctx context.Context, c field.Element) (*Poly, error) {
	g := &Poly{f.ring, make([]field.Element, f.Len()), f.exponents, f.unproved}
	for i, d := range f.coefficients {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		g.coefficients[i] = f.ring.field.Mul(c, d)
	}
	return g, nil
}

// Monic returns f divided by its leading coefficient, and 0 for 0.
func (f *Poly) Monic(ctx context.Context) (*Poly, error) {
	if f.IsZero() {
		return f, nil
	}
	inverse, err := f.ring.field.Inv(f.coefficients[0])
	if err != nil {
		return nil, err
	}
	return f.Scale(ctx, inverse)
}

// MulTerm returns c·m·f.
func (f *Poly) MulTerm(ctx context.Context, c field.Element, m Monomial) (*Poly, error) {
	scaled, err := f.Scale(ctx, c)
	if err != nil || scaled.IsZero() || m.Degree() == 0 {
		return scaled, err
	}
	if err := f.ring.reserve(ctx, f.Len()); err != nil {
		return nil, err
	}
	g := &Poly{f.ring, scaled.coefficients, make([]uint32, len(f.exponents)), f.unproved}
	for i := range f.Len() {
		if !g.monomial(i).setProduct(f.monomial(i), m) {
			return nil, exponentError()
		}
	}
	return g, nil
}

// Mul returns f·g.
func (f *Poly) Mul(ctx context.Context, g *Poly) (*Poly, error) {
	if err := f.ring.Check(g); err != nil {
		return nil, err
	}
	h, err := f.mul(ctx, g)
	return h.doubt(f.unproved || g.unproved), err
}

func (f *Poly) mul(ctx context.Context, g *Poly) (*Poly, error) {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch f.Len() {
	case 0:
		return f, nil
	case 1:
		return g.MulTerm(ctx, f.coefficients[0], f.monomial(0))
	}
	if hasHuge(f.coefficients...) || hasHuge(g.coefficients...) {
		return work.Detach(ctx, func() (*Poly, error) { return product(ctx, f, g) })
	}
	return product(ctx, f, g)
}

// product multiplies polynomials of several terms, of which f has no more than g.
func product(ctx context.Context, f, g *Poly) (*Poly, error) {
	if _, err := f.Degrees().Mul(g.Degrees()); err != nil {
		return nil, err
	}
	// Below these numbers of terms, packing costs more than the heap's comparisons.
	const packShorter, packLonger = 6, 16
	if f.Len() >= packShorter && g.Len() >= packLonger {
		if product, err := packedProduct(ctx, f, g); product != nil || err != nil {
			return product, err
		}
	}
	return heapProduct(ctx, f, g)
}

// reserve fails if that many more terms would pass the memory limit.
func (r *Ring) reserve(ctx context.Context, terms int) error {
	return work.Reserve(ctx, "the polynomial", float64(terms)*r.termBytes())
}

// termBytes is the size of a term, without the digits of a long coefficient.
func (r *Ring) termBytes() float64 { return float64(16 + 4*len(r.names)) }
