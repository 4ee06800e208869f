package series

import (
	"errors"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	builtin.Accept("an ideal", toSeriesIdeal)
	topic.OperatorWhen("⟨⟩", func(c *builtin.Call) bool { return builtin.HasPolynomials(c) && builtin.InSeriesRing(c) }, newSeriesIdeal)
	topic.OperatorWhen("+", builtin.InSeriesRing, (*series.Ideal).Sum)
	topic.OperatorWhen("*", builtin.InSeriesRing, (*series.Ideal).Product)
	topic.OperatorWhen("^", builtin.InSeriesRing, (*series.Ideal).Power)
	topic.OperatorWhen("==", builtin.InSeriesRing, (*series.Ideal).Equal)
	topic.OperatorWhen("<=", builtin.InSeriesRing, (*series.Ideal).IsSubset)
	topic.OperatorWhen("in", builtin.InSeriesRing, func(c *builtin.Call, f *poly.Poly, i *series.Ideal) (bool, error) { return i.Contains(c, f) })
	declareStandardBases()
	declareLocalForms()
	declareSingularities()
}

func declareStandardBases() {
	topic.Declare(builtin.Form{
		Call: `standard_basis(I, precision=None)`,
		Help: `A standard basis: a list, monic and ascending by leading monomial. If the codimension is finite it is the reduced one, and otherwise a minimal one. ` +
			`With a precision n it is always the reduced one, modulo terms of degree n; no element loses its leading term. ` +
			`Over QQ it is always proved; over GF(p), proof=True rules out the tiny chance of error in F4.`,
		Example: inLocalXY + "standard_basis(<x y, y^2 - x^3>)", Shows: "[y^2 - x^3, x*y, x^4]",
		Run:     standardBasis,
		Explain: explainStandardBasis,
	}, builtin.Form{
		Call:    `is_standard_basis(list)`,
		Help:    `Whether the series are a standard basis of their ideal: every minimal S-process reduces to 0.`,
		Example: inLocalXY + "is_standard_basis([x y, y^2 - x^3])", Shows: "False",
		Run:     func(c *builtin.Call, i *series.Ideal) (bool, error) { return series.IsBasis(c, i.Generators(), nil) },
		Explain: explainStandardCriterion,
	})
}

// declareLocalForms gives their local meaning to functions that polynomial rings have too.
func declareLocalForms() {
	for _, b := range []builtin.Form{{
		Call:    `ideal(*generators)`,
		Help:    `The ideal of the power series ring that polynomials, or one list of them, generate; <f, g> is the same.`,
		Example: inLocalXY + "ideal(x - x^2) == ideal(x)", Shows: "True",
		Run: newSeriesIdeal,
	}, {
		Call:    `generators(I)`,
		Help:    `The generators of an ideal of power series, as they were given.`,
		Example: inLocalXY + "generators(<x^2 + y, y>)", Shows: "[y + x^2, y]",
		Run: (*series.Ideal).Generators,
	}, {
		Call: `normal_form(f, I, precision=None)`,
		Help: `The complete reduction of f by a standard basis of I, which is 0 exactly when f is in I. ` +
			`If the codimension is infinite it may be an endless series, and then needs a precision.`,
		Example: inLocalXY + "normal_form(y, <y - x - y^2>, precision=5)", Shows: "x + x^2 + 2*x^3 + 5*x^4",
		Run: func(c *builtin.Call, f *poly.Poly, i *series.Ideal, precision *int64) (interp.Value, error) {
			return seriesValue(i.NormalForm(c, f, precisionOf(precision)))
		},
	}, {
		Call:    `initial_ideal(I)`,
		Help:    `The ideal of the leading, that is smallest, monomials of I, minimally generated.`,
		Example: inLocalXY + "initial_ideal(<x y, y^2 - x^3>)", Shows: "ideal(y^2, x*y, x^4)",
		Run: (*series.Ideal).Initial,
	}, {
		Call:    `standard_monomials(I)`,
		Help:    `The monomials outside the initial ideal, ascending. They are a basis of the local quotient ring, which must be finite.`,
		Example: inLocalXY + "standard_monomials(<x y, y^2 - x^3>)", Shows: "[1, y, x, x^2, x^3]",
		Run: (*series.Ideal).StandardMonomials,
	}, {
		Call:    `quotient_dimension(I)`,
		Help:    `The codimension of I, or infinity. It is the multiplicity of the origin as a solution; other solutions do not count.`,
		Example: inLocalXY + "quotient_dimension(<x^2 - x^3, y>)", Shows: "2",
		Run: func(c *builtin.Call, i *series.Ideal) (interp.Value, error) {
			return builtin.OrInfinity(i.QuotientDimension(c))
		},
	}, {
		Call:    `krull_dimension(I)`,
		Help:    `The dimension of the variety at the origin, and -1 if it does not pass through it.`,
		Example: inLocalXY + "krull_dimension(<x (y - 1), y (y - 1)>)", Shows: "0",
		Run: (*series.Ideal).KrullDimension,
	}, {
		Call:    `intersect(*ideals)`,
		Help:    `The intersection of ideals of power series.`,
		Example: inLocalXY + "intersect(<x - x^2>, <y>) == <x y>", Shows: "True",
		Run: builtin.IntersectAll[*series.Ideal],
	}, {
		Call:    `quotient(I, J)`,
		Help:    `The quotient I : J in the power series ring. J may be one polynomial.`,
		Example: inLocalXY + "quotient(<x^2, y>, x + x^2) == <x, y>", Shows: "True",
		Run: (*series.Ideal).Quotient,
	}, {
		Call:    `saturate(I, J)`,
		Help:    `The saturation of I by J in the power series ring. J may be one polynomial.`,
		Example: inLocalXY + "saturate(<x^2, x y>, <x, y>)", Shows: "ideal(x)",
		Run: (*series.Ideal).Saturate,
	}} {
		b.When = builtin.InSeriesRing
		topic.Declare(b)
	}
}

func declareSingularities() {
	topic.Declare(builtin.Form{
		Call: `milnor_number(f)`,
		Help: `The codimension of the ideal of the partial derivatives of f; infinity if the critical point is not isolated. ` +
			`In a polynomial ring too, it is that at the origin.`,
		Example: inLocalXY + "milnor_number(x^5 + y^5 + x^2 y^2)", Shows: "11",
		Run: func(c *builtin.Call, f *poly.Poly) (interp.Value, error) {
			return builtin.OrInfinity(series.MilnorNumber(c, f))
		},
	}, builtin.Form{
		Call: `tjurina_number(f)`,
		Help: `The codimension of the ideal of f and its partial derivatives; infinity if the singularity is not isolated. ` +
			`In a polynomial ring too, it is that at the origin.`,
		Example: inLocalXY + "tjurina_number(x^5 + y^5 + x^2 y^2)", Shows: "10",
		Run: func(c *builtin.Call, f *poly.Poly) (interp.Value, error) {
			return builtin.OrInfinity(series.TjurinaNumber(c, f))
		},
	}, builtin.Form{
		Call: `intersection_multiplicity(f, *others)`,
		Help: `The multiplicity with which two plane curves, or n hypersurfaces in n variables, meet at the origin; ` +
			`infinity if they share a curve through it.`,
		Example: inLocalXY + "intersection_multiplicity(y^2 - x^3, y^3 - x^2)", Shows: "4",
		Run: func(c *builtin.Call, f *poly.Poly, others []*poly.Poly) (interp.Value, error) {
			return builtin.OrInfinity(series.IntersectionMultiplicity(c, f, others...))
		},
	})
}

func newSeriesIdeal(c *builtin.Call, generators []*poly.Poly) (*series.Ideal, error) {
	return series.NewIdeal(c.Ring(), generators...)
}

// toSeriesIdeal takes a polynomial, or a list of them, for the ideal that it generates.
func toSeriesIdeal(c *builtin.Call, v interp.Value) (*series.Ideal, error) {
	switch v := v.(type) {
	case *groebner.Ideal: // always an error, which says why
		if err := c.Ring().Check(v.Ring().Zero()); err != nil {
			return nil, err
		}
		return series.NewIdeal(v.Ring())
	case *poly.Poly:
		return newSeriesIdeal(c, []*poly.Poly{v})
	case interp.Number:
		if builtin.HasPolynomials(c) && !hasTruncatedSeries(c) {
			return toSeriesIdeal(c, interp.Tuple{v})
		}
	case interp.Sequence:
		if c.Ring() == nil {
			return nil, errors.New("there is no current ring; declare one first, as in ring QQ[[x, y]]")
		}
		generators, err := builtin.As[[]*poly.Poly](c, v)
		if err != nil {
			return nil, err
		}
		return newSeriesIdeal(c, generators)
	}
	return nil, builtin.ErrKind
}

func standardBasis(c *builtin.Call, i *series.Ideal, precision *int64) ([]interp.Value, error) {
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
