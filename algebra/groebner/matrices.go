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

// Estimates of effort, in units of about a nanosecond.
const (
	engineEffort       = 200_000 // to set F4 up
	loadEffort         = 50      // to load a term of the basis into it
	wordTermEffort     = 150     // to add a term with a machine coefficient to a sum
	fractionTermEffort = 1000    // the same with a long one, which also costs
	bitEffort          = 10      // this for each bit
	leadEffort         = 5       // to compare two monomials
	scalingsPerStep    = 8       // scaling merges nothing, so it is this much cheaper than adding
	divisionHandicap   = 4       // past its head start, division gets a fifth of the time
)

// divisionOrMatrices races two ways to reduce by a basis. The matrices of F4 are
// many times faster on dense work, but must load the whole basis, and also hold
// the rows that cancellation spares a division. So division starts, and keeps a share.
func divisionOrMatrices[T any](ctx context.Context, basis []*poly.Poly, divide, matrices func(context.Context) (T, error)) (T, error) {
	if !hasMatrices(basis[0].Ring()) {
		return divide(ctx)
	}
	headStart := int64(engineEffort)
	for _, g := range basis {
		headStart += loadEffort * int64(g.Len())
	}
	return effort.Race(ctx,
		effort.Entrant[T]{Run: divide, Handicap: func(units int64) int64 { return divisionHandicap * (units - headStart) }},
		effort.Entrant[T]{Run: matrices, Handicap: func(units int64) int64 { return units }})
}

// stepEffort estimates the effort of adding c times a polynomial to a sum.
func stepEffort(c field.Element, f *poly.Poly) int64 {
	if !hasMatrices(f.Ring()) {
		return extendedEffort(c, f)
	}
	perTerm := int64(wordTermEffort)
	if _, small := c.Int64(); !small {
		perTerm = fractionTermEffort + bitEffort*int64(c.BitLen())
	}
	return perTerm * int64(2+f.Len())
}

// quickRemainder is the remainder by a monic Gröbner basis, which d divides by.
func (d division) quickRemainder(ctx context.Context, f *poly.Poly, basis []*poly.Poly) (*poly.Poly, error) {
	if len(basis) == 0 {
		return f, nil
	}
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
		if err := spend(int64(leadEffort*len(leads)) + stepEffort(f.LeadingCoefficient(), f)/scalingsPerStep); err != nil {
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
