package groebner

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// SPolynomial returns (L/LT(f))·f - (L/LT(g))·g, where L is the least common
// multiple of the leading monomials. It serves in power series rings too.
func SPolynomial(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	if err := f.Ring().Check(g); err != nil {
		return nil, err
	}
	if f.IsZero() || g.IsZero() {
		return nil, errors.New("an S-polynomial needs two non-zero polynomials")
	}
	a, b := newDivisor(0, f), newDivisor(1, g)
	left, err := a.tail.MulTerm(ctx, a.inverse, b.lead.Colon(a.lead))
	if err != nil {
		return nil, err
	}
	right, err := b.tail.MulTerm(ctx, b.inverse, a.lead.Colon(b.lead))
	if err != nil {
		return nil, err
	}
	return left.Sub(ctx, right)
}

// A CriterionStep is the test of one pair in Buchberger's criterion.
type CriterionStep struct {
	I, J      int        // positions in the list
	S         *poly.Poly // their S-polynomial
	Remainder *poly.Poly // of S on division by the list
}

// IsBasis reports whether the polynomials are a Gröbner basis of the ideal they
// generate, by Buchberger's criterion: every S-polynomial leaves remainder 0.
// With a trace every pair is divided and reported, up to the first that fails.
// Without one, pairs that the Gebauer–Möller criteria settle are passed over.
func IsBasis(ctx context.Context, fs []*poly.Poly, trace func(CriterionStep)) (bool, error) {
	if len(fs) == 0 {
		return true, nil
	}
	if err := checkGlobal(fs[0].Ring(), fs); err != nil {
		return false, err
	}
	work.Rely(ctx, fs...)
	if trace != nil {
		return dividesPairs(ctx, fs, trace)
	}
	return divisionOrMatrices(ctx, fs,
		func(ctx context.Context) (bool, error) { return dividesPairs(ctx, fs, nil) },
		func(ctx context.Context) (bool, error) { return verifyByMatrices(ctx, fs) })
}

func dividesPairs(ctx context.Context, fs []*poly.Poly, trace func(CriterionStep)) (bool, error) {
	d := division{divisors: prepare(fs), spend: effort.Of(ctx)}
	var pairs pairSet
	for j, g := range d.divisors {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if trace == nil {
			pairs.insert(g.lead, 0)
			continue
		}
		for i := range j {
			pairs.waiting = append(pairs.waiting, pair{i: i, j: j})
		}
	}
	for done, p := range pairs.waiting {
		work.Progress(ctx, "Buchberger's criterion: pair %d of %d", done+1, len(pairs.waiting))
		step := CriterionStep{I: d.divisors[p.i].number, J: d.divisors[p.j].number}
		var err error
		if step.S, err = SPolynomial(ctx, fs[step.I], fs[step.J]); err != nil {
			return false, err
		}
		if step.Remainder, err = d.remainder(ctx, step.S); err != nil {
			return false, err
		}
		if trace != nil {
			trace(step)
		}
		if !step.Remainder.IsZero() {
			return false, nil
		}
	}
	return true, nil
}
