package groebner

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// IsHomogeneous reports whether i has homogeneous generators, be they the given ones or others.
func (i *Ideal) IsHomogeneous(ctx context.Context) (bool, error) {
	work.Rely(ctx, i)
	mixed := func(f *poly.Poly) bool { return !f.IsHomogeneous() }
	if !slices.ContainsFunc(i.generators, mixed) {
		return true, nil
	}
	i, err := i.cheapest(ctx)
	if err != nil {
		return false, err
	}
	basis, err := i.Basis(ctx)
	return err == nil && !slices.ContainsFunc(basis, mixed), err
}

func (i *Ideal) hilbertNumerator(ctx context.Context) (monomial.Numerator, error) {
	return i.numerator.Get(ctx, func(ctx context.Context) (monomial.Numerator, error) {
		homogeneous, err := i.IsHomogeneous(ctx)
		if err != nil {
			return nil, err
		}
		if !homogeneous {
			return nil, errors.New("the ideal is not homogeneous, so its quotient is not graded; homogenize it, or take its initial ideal")
		}
		leads, err := i.anyLeads(ctx)
		if err != nil {
			return nil, err
		}
		return monomial.HilbertNumerator(ctx, leads)
	})
}

// HilbertFunction is the dimension of the part of degree d of R/I, for a homogeneous ideal.
func (i *Ideal) HilbertFunction(ctx context.Context, d *big.Int) (*big.Int, error) {
	numerator, err := i.hilbertNumerator(ctx)
	if err != nil {
		return nil, err
	}
	return numerator.Coefficient(ctx, i.ring.NumVars(), d)
}

// A HilbertSeries is the rational function Q(t)/(1 - t)^Dimension, in lowest terms.
type HilbertSeries struct {
	Numerator []*big.Int // the coefficients of Q, from the constant up; empty for the unit ideal
	Dimension int
}

// NewHilbertSeries returns Q(t)/(1 - t)^dimension in lowest terms, given the
// coefficients of Q from the constant up.
func NewHilbertSeries(ctx context.Context, coefficients []*big.Int, dimension int) (HilbertSeries, error) {
	if dimension < 0 || dimension > poly.MaxVariables {
		return HilbertSeries{}, fmt.Errorf("expected a dimension from 0 to %d, found %d", poly.MaxVariables, dimension)
	}
	numerator := monomial.Numerator{}
	for degree, c := range coefficients {
		if c.Sign() != 0 {
			numerator[int64(degree)] = c
		}
	}
	return lowestTerms(ctx, numerator, dimension)
}

// HilbertSeries returns the generating function of [Ideal.HilbertFunction].
func (i *Ideal) HilbertSeries(ctx context.Context) (HilbertSeries, error) {
	numerator, err := i.hilbertNumerator(ctx)
	if err != nil {
		return HilbertSeries{}, err
	}
	return lowestTerms(ctx, numerator, i.ring.NumVars())
}

func lowestTerms(ctx context.Context, numerator monomial.Numerator, n int) (HilbertSeries, error) {
	if len(numerator) == 0 {
		return HilbertSeries{}, nil
	}
	length := slices.Max(slices.Collect(maps.Keys(numerator))) + 1
	if err := work.ReserveList(ctx, "the numerator of the Hilbert series", float64(length), 64); err != nil {
		return HilbertSeries{}, err
	}
	codimension, _ := numerator.Expand()
	codimension = min(codimension, n)
	// Dividing by 1 - t takes partial sums; sums[j] runs along the j-th division.
	sums := make([]big.Int, codimension)
	q := make([]*big.Int, length-int64(codimension))
	for degree := range q {
		q[degree] = new(big.Int)
		if c := numerator[int64(degree)]; c != nil {
			q[degree].Set(c)
		}
		for j := range sums {
			q[degree].Set(sums[j].Add(&sums[j], q[degree]))
		}
		if err := ctx.Err(); err != nil {
			return HilbertSeries{}, err
		}
	}
	return HilbertSeries{q, n - codimension}, nil
}

// Equal reports whether h and g are the same series.
func (h HilbertSeries) Equal(g HilbertSeries) bool {
	return h.Dimension == g.Dimension && slices.EqualFunc(h.Numerator, g.Numerator, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// String writes h as "(1 + 2*t)/(1 - t)^2".
func (h HilbertSeries) String() string {
	var terms []string
	for degree, c := range h.Numerator {
		power := fmt.Sprintf("t^%d", degree)
		if degree == 1 {
			power = "t"
		}
		switch {
		case c.Sign() == 0:
		case degree == 0:
			terms = append(terms, c.String())
		case c.BitLen() == 1:
			terms = append(terms, strings.TrimSuffix(c.String(), "1")+power)
		default:
			terms = append(terms, c.String()+"*"+power)
		}
	}
	text := strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
	switch {
	case len(terms) == 0:
		return "0"
	case h.Dimension == 0:
		return text
	case len(terms) > 1:
		text = "(" + text + ")"
	}
	if h.Dimension == 1 {
		return text + "/(1 - t)"
	}
	return fmt.Sprintf("%s/(1 - t)^%d", text, h.Dimension)
}

// Homogenize returns the ideal of the projective closure: the homogenizations,
// with variable v, of all elements of i. The variable must not occur in i's generators.
func (i *Ideal) Homogenize(ctx context.Context, v int) (*Ideal, error) {
	ctx, certainty := work.Track(ctx)
	// Homogenizing generators is not enough; a basis for a graded order is.
	graded, basis, err := i.grevlexBasis(ctx)
	if err != nil {
		return nil, err
	}
	for n, g := range basis {
		if basis[n], err = g.Homogenize(ctx, v); err != nil {
			return nil, err
		}
	}
	return newIdeal(graded.ring, basis).RestingOn(certainty).Convert(ctx, i.ring)
}
