package groebner

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// LCM returns the monic least common multiple of f and g, which generates the
// intersection of their ideals.
func LCM(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	if err := checkGlobal(f.Ring(), []*poly.Poly{g}); err != nil {
		return nil, err
	}
	return factor.LCM(ctx, f, g)
}

// GCD returns the monic greatest common divisor of f and g.
func GCD(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	if err := checkGlobal(f.Ring(), []*poly.Poly{g}); err != nil {
		return nil, err
	}
	return factor.GCD(ctx, f, g)
}
