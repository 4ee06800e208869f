package groebner

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// LCM returns the monic least common multiple of f and g, which generates the
// intersection of their ideals.
func LCM(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	r := f.Ring()
	if err := checkGlobal(r, []*poly.Poly{g}); err != nil || f.IsZero() || g.IsZero() {
		return r.Zero().RestingOn(f, g), err
	}
	if f.Len() == 1 && g.Len() == 1 {
		return r.Monomial(f.LeadingMonomial().LCM(g.LeadingMonomial())).RestingOn(f, g), nil
	}
	meet, err := newIdeal(r, []*poly.Poly{f}).Intersect(ctx, newIdeal(r, []*poly.Poly{g}))
	if err != nil {
		return nil, err
	}
	return meet.generators[0], nil
}

// GCD returns the monic greatest common divisor of f and g.
func GCD(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	lcm, err := LCM(ctx, f, g)
	switch {
	case err != nil:
		return nil, err
	case f.IsZero():
		return g.RestingOn(f).Monic(ctx)
	case g.IsZero():
		return f.RestingOn(g).Monic(ctx)
	}
	cofactor, _, err := Divide(ctx, lcm, []*poly.Poly{g}, nil)
	if err != nil {
		return nil, err
	}
	gcd, _, err := Divide(ctx, f, cofactor, nil)
	if err != nil {
		return nil, err
	}
	return gcd[0].Monic(ctx)
}
