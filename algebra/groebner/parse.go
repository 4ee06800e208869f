package groebner

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Parse returns the ideal with the given generators, in a ring written as for
// [extension.ParseRing]:
//
//	groebner.Parse(ctx, "QQ[x, y] order lex", "x^2 + y^2 - 1", "x - y")
func Parse(ctx context.Context, ring string, generators ...string) (*Ideal, error) {
	r, err := extension.ParseRing(ctx, ring)
	if err != nil {
		return nil, err
	}
	fs := make([]*poly.Poly, len(generators))
	for n, text := range generators {
		if fs[n], err = r.Parse(ctx, text); err != nil {
			return nil, err
		}
	}
	return NewIdeal(r, fs...)
}

// BasisOf returns the reduced basis of the ideal that [Parse] reads.
func BasisOf(ctx context.Context, ring string, generators ...string) ([]*poly.Poly, error) {
	i, err := Parse(ctx, ring, generators...)
	if err != nil {
		return nil, err
	}
	return i.Basis(ctx)
}
