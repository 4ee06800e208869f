package builtin

import (
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	accept("an ideal", toSeriesIdeal)
	powerSeries.operatorWhen("⟨⟩", func(c *call) bool { return hasPolynomials(c) && inSeriesRing(c) }, newSeriesIdeal)
	powerSeries.operatorWhen("+", inSeriesRing, (*series.Ideal).Sum)
	powerSeries.operatorWhen("*", inSeriesRing, (*series.Ideal).Product)
	powerSeries.operatorWhen("^", inSeriesRing, (*series.Ideal).Power)
	powerSeries.operatorWhen("==", inSeriesRing, (*series.Ideal).Equal)
	powerSeries.operatorWhen("<=", inSeriesRing, (*series.Ideal).IsSubset)
	powerSeries.operatorWhen("in", inSeriesRing, func(c *call, f *poly.Poly, i *series.Ideal) (bool, error) { return i.Contains(c, f) })
	declareStandardBases()
	declareLocalForms()
	declareSingularities()
}

func declareStandardBases() {
	powerSeries.declare(builtin{
		call: `standard_basis(I, precision=None)`,
		help: `A standard basis: a list, monic and ascending by leading monomial. If the codimension is finite it is the reduced one, and otherwise a minimal one. ` +
			`With a precision n it is always the reduced one, modulo terms of degree n; no element loses its leading term.`,
		example: inLocalXY + "standard_basis(<x y, y^2 - x^3>)", shows: "[y^2 - x^3, x*y, x^4]",
		run:     standardBasis,
		explain: explainStandardBasis,
	}, builtin{
		call:    `is_standard_basis(list)`,
		help:    `Whether the series are a standard basis of their ideal: every minimal S-process reduces to 0.`,
		example: inLocalXY + "is_standard_basis([x y, y^2 - x^3])", shows: "False",
		run:     func(c *call, i *series.Ideal) (bool, error) { return series.IsBasis(c, i.Generators(), nil) },
		explain: explainStandardCriterion,
	})
}

// declareLocalForms gives their local meaning to functions that polynomial rings have too.
func declareLocalForms() {
	for _, b := range []builtin{{
		call:    `ideal(*generators)`,
		help:    `The ideal of the power series ring that polynomials, or one list of them, generate; <f, g> is the same.`,
		example: inLocalXY + "ideal(x - x^2) == ideal(x)", shows: "True",
		run: newSeriesIdeal,
	}, {
		call:    `generators(I)`,
		help:    `The generators of an ideal of power series, as they were given.`,
		example: inLocalXY + "generators(<x^2 + y, y>)", shows: "[y + x^2, y]",
		run: (*series.Ideal).Generators,
	}, {
		call: `normal_form(f, I, precision=None)`,
		help: `The complete reduction of f by a standard basis of I, which is 0 exactly when f is in I. ` +
			`If the codimension is infinite it may be an endless series, and then needs a precision.`,
		example: inLocalXY + "normal_form(y, <y - x - y^2>, precision=5)", shows: "x + x^2 + 2*x^3 + 5*x^4",
		run: func(c *call, f *poly.Poly, i *series.Ideal, precision *int64) (interp.Value, error) {
			return seriesValue(i.NormalForm(c, f, precisionOf(precision)))
		},
	}, {
		call:    `initial_ideal(I)`,
		help:    `The ideal of the leading, that is smallest, monomials of I, minimally generated.`,
		example: inLocalXY + "initial_ideal(<x y, y^2 - x^3>)", shows: "ideal(y^2, x*y, x^4)",
		run: (*series.Ideal).Initial,
	}, {
		call:    `standard_monomials(I)`,
		help:    `The monomials outside the initial ideal, ascending. They are a basis of the local quotient ring, which must be finite.`,
		example: inLocalXY + "standard_monomials(<x y, y^2 - x^3>)", shows: "[1, y, x, x^2, x^3]",
		run: (*series.Ideal).StandardMonomials,
	}, {
		call:    `quotient_dimension(I)`,
		help:    `The codimension of I, or infinity. It is the multiplicity of the origin as a solution; other solutions do not count.`,
		example: inLocalXY + "quotient_dimension(<x^2 - x^3, y>)", shows: "2",
		run: func(c *call, i *series.Ideal) (interp.Value, error) { return orInfinity(i.QuotientDimension(c)) },
	}, {
		call:    `krull_dimension(I)`,
		help:    `The dimension of the variety at the origin, and -1 if it does not pass through it.`,
		example: inLocalXY + "krull_dimension(<x (y - 1), y (y - 1)>)", shows: "0",
		run: (*series.Ideal).KrullDimension,
	}, {
		call:    `intersect(*ideals)`,
		help:    `The intersection of ideals of power series.`,
		example: inLocalXY + "intersect(<x - x^2>, <y>) == <x y>", shows: "True",
		run: intersectAll[*series.Ideal],
	}, {
		call:    `quotient(I, J)`,
		help:    `The quotient I : J in the power series ring. J may be one polynomial.`,
		example: inLocalXY + "quotient(<x^2, y>, x + x^2) == <x, y>", shows: "True",
		run: (*series.Ideal).Quotient,
	}, {
		call:    `saturate(I, J)`,
		help:    `The saturation of I by J in the power series ring. J may be one polynomial.`,
		example: inLocalXY + "saturate(<x^2, x y>, <x, y>)", shows: "ideal(x)",
		run: (*series.Ideal).Saturate,
	}} {
		b.when = inSeriesRing
		powerSeries.declare(b)
	}
}

func declareSingularities() {
	powerSeries.declare(builtin{
		call: `milnor_number(f)`,
		help: `The codimension of the ideal of the partial derivatives of f; infinity if the critical point is not isolated. ` +
			`In a polynomial ring too, it is that at the origin.`,
		example: inLocalXY + "milnor_number(x^5 + y^5 + x^2 y^2)", shows: "11",
		run: func(c *call, f *poly.Poly) (interp.Value, error) { return orInfinity(series.MilnorNumber(c, f)) },
	}, builtin{
		call: `tjurina_number(f)`,
		help: `The codimension of the ideal of f and its partial derivatives; infinity if the singularity is not isolated. ` +
			`In a polynomial ring too, it is that at the origin.`,
		example: inLocalXY + "tjurina_number(x^5 + y^5 + x^2 y^2)", shows: "10",
		run: func(c *call, f *poly.Poly) (interp.Value, error) { return orInfinity(series.TjurinaNumber(c, f)) },
	}, builtin{
		call: `intersection_multiplicity(f, *others)`,
		help: `The multiplicity with which two plane curves, or n hypersurfaces in n variables, meet at the origin; ` +
			`infinity if they share a curve through it.`,
		example: inLocalXY + "intersection_multiplicity(y^2 - x^3, y^3 - x^2)", shows: "4",
		run: func(c *call, f *poly.Poly, others []*poly.Poly) (interp.Value, error) {
			return orInfinity(series.IntersectionMultiplicity(c, f, others...))
		},
	})
}

func newSeriesIdeal(c *call, generators []*poly.Poly) (*series.Ideal, error) {
	return series.NewIdeal(c.ring(), generators...)
}

// toSeriesIdeal takes a polynomial, or a list of them, for the ideal that it generates.
func toSeriesIdeal(c *call, v interp.Value) (*series.Ideal, error) {
	switch v := v.(type) {
	case *groebner.Ideal: // always an error, which says why
		if err := c.ring().Check(v.Ring().Zero()); err != nil {
			return nil, err
		}
		return series.NewIdeal(v.Ring())
	case *poly.Poly:
		return newSeriesIdeal(c, []*poly.Poly{v})
	case interp.Number:
		if hasPolynomials(c) && !hasTruncatedSeries(c) {
			return toSeriesIdeal(c, interp.Tuple{v})
		}
	case interp.Sequence:
		if c.ring() == nil {
			return nil, errors.New("there is no current ring; declare one first, as in ring QQ[[x, y]]")
		}
		generators, err := as[[]*poly.Poly](c, v)
		if err != nil {
			return nil, err
		}
		return newSeriesIdeal(c, generators)
	}
	return nil, errKind
}

func standardBasis(c *call, i *series.Ideal, precision *int64) ([]interp.Value, error) {
	if precision != nil {
		basis, err := i.ReducedBasis(c, *precision)
		return seriesValues(basis), err
	}
	basis, err := i.Basis(c)
	if err != nil {
		return nil, err
	}
	return interp.Generate(c, len(basis), func(n int) (interp.Value, error) { return basis[n], nil })
}

// noLocalMeaning refuses a value of the series ring r where an ideal of polynomials is needed.
func (c *call) noLocalMeaning(r *poly.Ring) error {
	if err := c.ring().Check(r.Zero()); err != nil {
		return err
	}
	advice := map[string]string{"groebner": "; its local counterpart is standard_basis", "is_groebner": "; its local counterpart is is_standard_basis"}
	return fmt.Errorf("%s has no local meaning here, and needs a polynomial ring, not the power series ring %s%s", c.name, r, advice[c.name])
}
