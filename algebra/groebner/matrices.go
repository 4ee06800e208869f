package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// divisionOrMatrices races two ways to reduce by a basis. The matrices of F4 are
// many times faster on dense work, but must load the whole basis, and also hold
// the rows that cancellation spares a division. So division starts, and keeps a share.
func divisionOrMatrices[T any](ctx context.Context, basis []*poly.Poly, divide, matrices func(context.Context) (T, error)) (T, error) {
	headStart := int64(200_000)
	for _, g := range basis {
		headStart += 50 * int64(g.Len())
	}
	return effort.Race(ctx,
		effort.Entrant[T]{Run: divide, Handicap: func(units int64) int64 { return 4 * (units - headStart) }},
		effort.Entrant[T]{Run: matrices, Handicap: func(units int64) int64 { return units }})
}

// stepEffort estimates the effort of adding c times a polynomial to a sum.
func stepEffort(c field.Element, f *poly.Poly) int64 {
	perTerm := int64(150)
	if _, small := c.Int64(); !small {
		perTerm = 1000 + 10*int64(c.Num().BitLen()+c.Denom().BitLen())
	}
	return perTerm * int64(2+f.Len())
}

// quickRemainder is the remainder by a monic Gröbner basis, which d divides by.
func (d division) quickRemainder(ctx context.Context, f *poly.Poly, basis []*poly.Poly) (*poly.Poly, error) {
	return divisionOrMatrices(ctx, basis,
		func(ctx context.Context) (*poly.Poly, error) {
			d.spend = effort.Of(ctx)
			return d.remainder(ctx, f)
		},
		func(ctx context.Context) (*poly.Poly, error) {
			forms, err := f4.NormalForms(ctx, f.Ring(), basis, []*poly.Poly{f})
			if err != nil {
				return nil, err
			}
			return forms[0], nil
		})
}

// verifyByMatrices reports whether fs are a Gröbner basis. They are if those with
// minimal leading monomials are one, and reduce the others to 0.
func verifyByMatrices(ctx context.Context, fs []*poly.Poly) (bool, error) {
	ring := fs[0].Ring()
	fs = slices.DeleteFunc(slices.Clone(fs), (*poly.Poly).IsZero)
	poly.SortBasis(fs)
	var minimal, others []*poly.Poly
	var leads []poly.Monomial
	spend := effort.Of(ctx)
	for _, f := range fs {
		if err := spend(int64(5*len(leads)) + stepEffort(f.LeadingCoefficient(), f)/8); err != nil {
			return false, err
		}
		if monomial.Contains(leads, f.LeadingMonomial()) {
			others = append(others, f)
			continue
		}
		monic, err := f.Monic(ctx)
		if err != nil {
			return false, err
		}
		minimal, leads = append(minimal, monic), append(leads, f.LeadingMonomial())
	}
	return f4.Verify(ctx, ring, minimal, others)
}
