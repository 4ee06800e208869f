package builtin

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const twistedCubic = "ring QQ[a, b, c, d]\nI = <a c - b^2, b d - c^2, a d - b c>\n"

func init() {
	accept("an ideal", toIdeal)
	polynomials.operatorWhen("⟨⟩", func(c *call) bool { return hasPolynomials(c) && !inSeriesRing(c) }, newIdeal)
	polynomials.operator("+", (*groebner.Ideal).Sum)
	polynomials.operator("*", (*groebner.Ideal).Product)
	polynomials.operator("^", (*groebner.Ideal).Power)
	polynomials.operator("==", (*groebner.Ideal).Equal)
	polynomials.operator("<=", (*groebner.Ideal).IsSubset)
	polynomials.operator("in", func(c *call, f *poly.Poly, i *groebner.Ideal) (bool, error) { return i.Contains(c, f) })
	polynomials.operator("==", groebner.HilbertSeries.Equal)

	polynomials.declare(builtin{
		call:    `ideal(*generators)`,
		help:    `The ideal that polynomials, or one list of them, generate; <f, g> is the same. Numbers alone are constants of the current ring.`,
		example: inXY + "ideal(x^2, y) * ideal(x)", shows: "ideal(x^3, x*y)",
		run: newIdeal,
	}, builtin{
		call:    `generators(I)`,
		help:    `The generators of an ideal, as they were given.`,
		example: inXY + "generators(<x^2, y>)", shows: "[x^2, y]",
		run: (*groebner.Ideal).Generators,
	}, builtin{
		call:    `normal_form(f, I)`,
		help:    `The remainder of f on division by a Gröbner basis of I. It is 0 exactly when f is in I.`,
		example: inXY + "normal_form(x^3, <x^2 - y, y^2 - 1>)", shows: "x*y",
		run: func(c *call, f *poly.Poly, i *groebner.Ideal) (*poly.Poly, error) { return i.NormalForm(c, f) },
	}, builtin{
		call:    `lift(f, I)`,
		help:    `Cofactors that write f as a combination of the generators of I, one for each. It is an error if f is not in I.`,
		example: inXY + "lift(x^2 - y^2, <x + y, x^5>)", shows: "[x - y, 0]",
		run: func(c *call, f *poly.Poly, i *groebner.Ideal) ([]*poly.Poly, error) { return i.Lift(c, f) },
	}, builtin{
		call:    `eliminate(I, *variables)`,
		help:    `The ideal, in the same ring, of the elements of I that are free of the variables, which may be given as a list.`,
		example: "ring QQ[t, x, y]\neliminate(<x - t^2, y - t^3>, [t])", shows: "ideal(x^3 - y^2)",
		run: func(c *call, i *groebner.Ideal, variables []variable) (*groebner.Ideal, error) {
			numbers := make([]int, len(variables))
			for n, v := range variables {
				numbers[n] = int(v)
			}
			return i.Eliminate(c, numbers)
		},
	}, builtin{
		call:    `intersect(*ideals)`,
		help:    `The intersection of ideals, or of one list of them.`,
		example: inXY + "intersect(<x^2, y>, <x, y^2>)", shows: "ideal(y^2, x*y, x^2)",
		run: intersectAll[*groebner.Ideal],
	}, builtin{
		call:    `quotient(I, J)`,
		help:    `The ideal quotient I : J, of the f with f·J inside I. J may be one polynomial.`,
		example: inXY + "quotient(<x^2 y, y^3>, y)", shows: "ideal(y^2, x^2)",
		run: (*groebner.Ideal).Quotient,
	}, builtin{
		call:    `saturate(I, J)`,
		help:    `The saturation of I by J, of the f with f·J^k inside I for some k. J may be one polynomial.`,
		example: inXY + "saturate(<x^2 y^3 - y^4>, y)", shows: "ideal(x^2 - y)",
		run: (*groebner.Ideal).Saturate,
	}, builtin{
		call:    `initial_ideal(I)`,
		help:    `The ideal of the leading monomials of I, minimally generated.`,
		example: inXY + "initial_ideal(<x^2 - y, x y - 1>)", shows: "ideal(y^2, x*y, x^2)",
		run: (*groebner.Ideal).Initial,
	}, builtin{
		call:    `standard_monomials(I)`,
		help:    `The monomials outside the initial ideal, ascending. They are a basis of R/I, which must be finite.`,
		example: inXY + "standard_monomials(<x^2 - y, y^2>)", shows: "[1, y, x, x*y]",
		run: (*groebner.Ideal).StandardMonomials,
	}, builtin{
		call:    `quotient_dimension(I)`,
		help:    `The dimension of R/I as a vector space, or infinity. It is the number of solutions, with multiplicities.`,
		example: inXY + "quotient_dimension(<x^2 + y^2 - 1, x y>)", shows: "4",
		run: func(c *call, i *groebner.Ideal) (interp.Value, error) { return orInfinity(i.QuotientDimension(c)) },
	}, builtin{
		call:    `krull_dimension(I)`,
		help:    `The Krull dimension of R/I, which is that of the variety, and -1 for the unit ideal.`,
		example: twistedCubic + "krull_dimension(I)", shows: "2",
		run: (*groebner.Ideal).KrullDimension,
	}, builtin{
		call:    `hilbert_function(I, d)`,
		help:    `The dimension of the part of degree d of R/I, for a homogeneous ideal.`,
		example: twistedCubic + "[hilbert_function(I, n) for n in range(4)]", shows: "[1, 4, 7, 10]",
		run: (*groebner.Ideal).HilbertFunction,
	}, builtin{
		call:    `hilbert_series(I)`,
		help:    `The generating function of the Hilbert function of a homogeneous ideal, as a fraction in t in lowest terms.`,
		example: twistedCubic + "hilbert_series(I)", shows: "(1 + 2*t)/(1 - t)^2",
		run: (*groebner.Ideal).HilbertSeries,
	}, builtin{
		call:    `hilbert_series(numerator, dimension)`,
		help:    `The series Q(t)/(1 - t)^dimension, given the coefficients of Q from the constant up, to compare with that of an ideal.`,
		example: twistedCubic + "hilbert_series(I) == hilbert_series([1, 0, -3, 2], 4)", shows: "True",
		run: groebner.NewHilbertSeries,
	}, builtin{
		call:    `numerator(H)`,
		help:    `The coefficients of the numerator of a Hilbert series, from the constant up: the h-vector. Their sum is the degree of the ideal.`,
		example: twistedCubic + "numerator(hilbert_series(I))", shows: "[1, 2]",
		run: func(h groebner.HilbertSeries) []*big.Int { return h.Numerator },
	})
}

func newIdeal(c *call, generators []*poly.Poly) (*groebner.Ideal, error) {
	if c.ring() == nil {
		return nil, errNoRing
	}
	if known := c.library.recall(c.ring(), generators); known != nil {
		return known, nil
	}
	return groebner.NewIdeal(c.ring(), generators...)
}

// toIdeal takes a polynomial, or a list of them, for the ideal that it generates.
func toIdeal(c *call, v interp.Value) (*groebner.Ideal, error) {
	_, isList := v.(interp.Sequence)
	_, isNumber := v.(interp.Number)
	if isTruncatedSeries(v) {
		return nil, errKind
	}
	if r := ringIn(v, 1); r != nil && r.IsSeries() {
		return nil, c.noLocalMeaning(r)
	}
	if isNumber && !hasPolynomials(c) || isList && c.ring() == nil {
		return nil, errKind
	}
	if !isList {
		v = interp.Tuple{v}
	}
	generators, err := as[[]*poly.Poly](c, v)
	if !isList && errors.As(err, new(*mismatch)) {
		return nil, errKind
	}
	if err != nil {
		return nil, err
	}
	r := cmp.Or(ringIn(v, 1), c.ring())
	if known := c.library.recall(r, generators); known != nil {
		return known, nil
	}
	i, err := groebner.NewIdeal(r, generators...)
	if err == nil {
		c.library.remember(i)
	}
	return i, err
}

func (l *Library) remember(i *groebner.Ideal) {
	const most = 4
	l.ideals = append([]*groebner.Ideal{i}, l.ideals[:min(len(l.ideals), most-1)]...)
}

// recall returns the remembered ideal with these very generators, which has its basis and its caveats, or nil.
func (l *Library) recall(r *poly.Ring, generators []*poly.Poly) *groebner.Ideal {
	for _, known := range l.ideals {
		if known.Ring() == r && slices.Equal(known.Generators(), generators) {
			return known
		}
	}
	return nil
}

// intersectAll is the run of intersect, for ideals or semigroups.
func intersectAll[T interface {
	Intersect(context.Context, T) (T, error)
}](c *call, values []T) (none T, err error) {
	if len(values) == 0 {
		return none, errors.New("intersect needs at least one ideal or semigroup")
	}
	return reduce(c, func(ctx context.Context, a, b T) (T, error) { return a.Intersect(ctx, b) }, values[0], values[1:])
}
