package groebner

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// affineNumerator is the Hilbert numerator of the projective closure of i,
// which is that of i itself if that is homogeneous.
func (i *Ideal) affineNumerator(ctx context.Context) (_ monomial.Numerator, homogeneous bool, err error) {
	if homogeneous, err = i.IsHomogeneous(ctx); err != nil {
		return nil, false, err
	}
	if homogeneous {
		numerator, err := i.hilbertNumerator(ctx)
		return numerator, true, err
	}
	graded, err := i.WithOrder(ctx, poly.Grevlex())
	if err != nil {
		return nil, false, err
	}
	leads, err := graded.leads(ctx)
	if err != nil {
		return nil, false, err
	}
	numerator, err := monomial.HilbertNumerator(ctx, leads)
	return numerator, false, err
}

// Degree is the number of points, with multiplicities, in which a general affine
// subspace of the complementary dimension meets the zeros of i. The unit ideal has 0.
func (i *Ideal) Degree(ctx context.Context) (*big.Int, error) {
	numerator, _, err := i.affineNumerator(ctx)
	if err != nil {
		return nil, err
	}
	_, degree := numerator.Expand()
	return degree, nil
}

// HilbertPolynomial returns the polynomial of QQ[t] that agrees with [Ideal.HilbertFunction]
// for large t. For an inhomogeneous ideal it is the affine one, which counts degrees up to t.
func (i *Ideal) HilbertPolynomial(ctx context.Context) (*poly.Poly, error) {
	ctx, certainty := work.Track(ctx)
	numerator, homogeneous, err := i.affineNumerator(ctx)
	if err != nil {
		return nil, err
	}
	k, n := field.QQ(), i.ring.NumVars()
	if !homogeneous {
		n++
	}
	r, err := poly.NewRing(k, []string{"t"}, poly.Grevlex())
	if err != nil {
		return nil, err
	}
	// With N(t) = Σ e_j·(1 - t)^j, the series is Σ e_j/(1 - t)^(n-j), and that of
	// 1/(1 - t)^d has the coefficients C(t + d - 1, d - 1). Horner's rule adds those up.
	sum := r.Zero()
	for j, e := range expandAtOne(numerator, n) {
		if d := int64(n - j); !sum.IsZero() {
			inverse, _ := k.Inv(k.Int(d)) // d is positive
			b := r.NewBuilder(2)
			b.Add(inverse, poly.Monomial{1})
			b.Add(field.One(), poly.Monomial{0})
			factor, err := b.Poly(ctx)
			if err == nil {
				sum, err = sum.Mul(ctx, factor)
			}
			if err != nil {
				return nil, err
			}
		}
		if sum, err = sum.Add(ctx, r.Constant(k.BigInt(e))); err != nil {
			return nil, err
		}
	}
	return sum.RestingOn(certainty), nil
}

// expandAtOne returns the first n coefficients of a numerator in powers of 1 - t.
func expandAtOne(numerator monomial.Numerator, n int) []*big.Int {
	coefficients := make([]*big.Int, n)
	for j := range coefficients {
		coefficients[j] = new(big.Int)
	}
	for degree, c := range numerator {
		term := new(big.Int).Set(c) // times (-1)^j·C(degree, j)
		for j := int64(0); j < int64(n) && j <= degree; j++ {
			coefficients[j].Add(coefficients[j], term)
			term.Mul(term, big.NewInt(j-degree)).Quo(term, big.NewInt(j+1))
		}
	}
	return coefficients
}
