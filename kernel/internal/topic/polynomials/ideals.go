package polynomials

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// TwistedCubic opens an example about the ideal I of that curve.
const TwistedCubic = "ring QQ[a, b, c, d]\nI = <a c - b^2, b d - c^2, a d - b c>\n"

func init() {
	builtin.Accept("an ideal", toIdeal)
	topic.OperatorWhen("⟨⟩", func(c *builtin.Call) bool { return builtin.HasPolynomials(c) && !builtin.InSeriesRing(c) }, newIdeal)
	topic.Operator("+", (*groebner.Ideal).Sum)
	topic.Operator("*", (*groebner.Ideal).Product)
	topic.Operator("^", (*groebner.Ideal).Power)
	topic.Operator("==", (*groebner.Ideal).Equal)
	topic.Operator("<=", (*groebner.Ideal).IsSubset)
	topic.Operator("in", func(c *builtin.Call, f *poly.Poly, i *groebner.Ideal) (bool, error) { return i.Contains(c, f) })
	topic.Operator("==", groebner.HilbertSeries.Equal)

	topic.Declare(builtin.Form{
		Call:    `ideal(*generators)`,
		Help:    `The ideal that polynomials, or one list of them, generate; <f, g> is the same. Numbers alone are constants of the current ring.`,
		Example: InXY + "ideal(x^2, y) * ideal(x)", Shows: "ideal(x^3, x*y)",
		Run: newIdeal,
	}, builtin.Form{
		Call:    `generators(I)`,
		Help:    `The generators of an ideal, as they were given.`,
		Example: InXY + "generators(<x^2, y>)", Shows: "[x^2, y]",
		Run: (*groebner.Ideal).Generators,
	}, builtin.Form{
		Call:    `normal_form(f, I)`,
		Help:    `The remainder of f on division by a Gröbner basis of I. It is 0 exactly when f is in I.`,
		Example: InXY + "normal_form(x^3, <x^2 - y, y^2 - 1>)", Shows: "x*y",
		Run: func(c *builtin.Call, f *poly.Poly, i *groebner.Ideal) (*poly.Poly, error) { return i.NormalForm(c, f) },
	}, builtin.Form{
		Call:    `lift(f, I)`,
		Help:    `Cofactors that write f as a combination of the generators of I, one for each. It is an error if f is not in I.`,
		Example: InXY + "lift(x^2 - y^2, <x + y, x^5>)", Shows: "[x - y, 0]",
		Run: func(c *builtin.Call, f *poly.Poly, i *groebner.Ideal) ([]*poly.Poly, error) { return i.Lift(c, f) },
	}, builtin.Form{
		Call:    `eliminate(I, *variables)`,
		Help:    `The ideal, in the same ring, of the elements of I that are free of the variables, which may be given as a list.`,
		Example: "ring QQ[t, x, y]\neliminate(<x - t^2, y - t^3>, [t])", Shows: "ideal(x^3 - y^2)",
		Run: func(c *builtin.Call, i *groebner.Ideal, variables []Variable) (*groebner.Ideal, error) {
			numbers := make([]int, len(variables))
			for n, v := range variables {
				numbers[n] = int(v)
			}
			return i.Eliminate(c, numbers)
		},
	}, builtin.Form{
		Call:    `intersect(*ideals)`,
		Help:    `The intersection of ideals, or of one list of them.`,
		Example: InXY + "intersect(<x^2, y>, <x, y^2>)", Shows: "ideal(y^2, x*y, x^2)",
		Run: builtin.IntersectAll[*groebner.Ideal],
	}, builtin.Form{
		Call:    `quotient(I, J)`,
		Help:    `The ideal quotient I : J, of the f with f·J inside I. J may be one polynomial.`,
		Example: InXY + "quotient(<x^2 y, y^3>, y)", Shows: "ideal(y^2, x^2)",
		Run: (*groebner.Ideal).Quotient,
	}, builtin.Form{
		Call:    `saturate(I, J)`,
		Help:    `The saturation of I by J, of the f with f·J^k inside I for some k. J may be one polynomial.`,
		Example: InXY + "saturate(<x^2 y^3 - y^4>, y)", Shows: "ideal(x^2 - y)",
		Run: (*groebner.Ideal).Saturate,
	}, builtin.Form{
		Call:    `initial_ideal(I)`,
		Help:    `The ideal of the leading monomials of I, minimally generated.`,
		Example: InXY + "initial_ideal(<x^2 - y, x y - 1>)", Shows: "ideal(y^2, x*y, x^2)",
		Run: (*groebner.Ideal).Initial,
	}, builtin.Form{
		Call:    `standard_monomials(I)`,
		Help:    `The monomials outside the initial ideal, ascending. They are a basis of R/I, which must be finite.`,
		Example: InXY + "standard_monomials(<x^2 - y, y^2>)", Shows: "[1, y, x, x*y]",
		Run: (*groebner.Ideal).StandardMonomials,
	}, builtin.Form{
		Call:    `quotient_dimension(I)`,
		Help:    `The dimension of R/I as a vector space, or infinity. It is the number of solutions, with multiplicities.`,
		Example: InXY + "quotient_dimension(<x^2 + y^2 - 1, x y>)", Shows: "4",
		Run: func(c *builtin.Call, i *groebner.Ideal) (interp.Value, error) {
			return builtin.OrInfinity(i.QuotientDimension(c))
		},
	}, builtin.Form{
		Call:    `krull_dimension(I)`,
		Help:    `The Krull dimension of R/I, which is that of the variety, and -1 for the unit ideal.`,
		Example: TwistedCubic + "krull_dimension(I)", Shows: "2",
		Run: (*groebner.Ideal).KrullDimension,
	}, builtin.Form{
		Call:    `hilbert_function(I, d)`,
		Help:    `The dimension of the part of degree d of R/I, for a homogeneous ideal.`,
		Example: TwistedCubic + "[hilbert_function(I, n) for n in range(4)]", Shows: "[1, 4, 7, 10]",
		Run: (*groebner.Ideal).HilbertFunction,
	}, builtin.Form{
		Call:    `hilbert_series(I)`,
		Help:    `The generating function of the Hilbert function of a homogeneous ideal, as a fraction in t in lowest terms.`,
		Example: TwistedCubic + "hilbert_series(I)", Shows: "(1 + 2*t)/(1 - t)^2",
		Run: (*groebner.Ideal).HilbertSeries,
	}, builtin.Form{
		Call:    `hilbert_series(numerator, dimension)`,
		Help:    `The series Q(t)/(1 - t)^dimension, given the coefficients of Q from the constant up, to compare with that of an ideal.`,
		Example: TwistedCubic + "hilbert_series(I) == hilbert_series([1, 0, -3, 2], 4)", Shows: "True",
		Run: groebner.NewHilbertSeries,
	}, builtin.Form{
		Call:    `numerator(H)`,
		Help:    `The coefficients of the numerator of a Hilbert series, from the constant up: the h-vector. Their sum is the degree of the ideal.`,
		Example: TwistedCubic + "numerator(hilbert_series(I))", Shows: "[1, 2]",
		Run: func(h groebner.HilbertSeries) []*big.Int { return h.Numerator },
	})
}

func newIdeal(c *builtin.Call, generators []*poly.Poly) (*groebner.Ideal, error) {
	if c.Ring() == nil {
		return nil, builtin.ErrNoRing
	}
	if known := builtin.State[recent](c).recall(c.Ring(), generators); known != nil {
		return known, nil
	}
	return groebner.NewIdeal(c.Ring(), generators...)
}

// toIdeal takes a polynomial, or a list of them, for the ideal that it generates.
func toIdeal(c *builtin.Call, v interp.Value) (*groebner.Ideal, error) {
	_, isList := v.(interp.Sequence)
	_, isNumber := v.(interp.Number)
	if _, truncated := v.(series.Series); truncated {
		return nil, builtin.ErrKind
	}
	if r := builtin.RingIn(v, 1); r != nil && r.IsSeries() {
		return nil, noLocalMeaning(c, r)
	}
	if isNumber && !builtin.HasPolynomials(c) || isList && c.Ring() == nil {
		return nil, builtin.ErrKind
	}
	if !isList {
		v = interp.Tuple{v}
	}
	generators, err := builtin.As[[]*poly.Poly](c, v)
	if !isList && errors.As(err, new(*builtin.Mismatch)) {
		return nil, builtin.ErrKind
	}
	if err != nil {
		return nil, err
	}
	r := cmp.Or(builtin.RingIn(v, 1), c.Ring())
	if known := builtin.State[recent](c).recall(r, generators); known != nil {
		return known, nil
	}
	i, err := groebner.NewIdeal(r, generators...)
	if err == nil {
		builtin.State[recent](c).remember(i)
	}
	return i, err
}

// noLocalMeaning refuses a value of the series ring r where an ideal of polynomials is needed.
func noLocalMeaning(c *builtin.Call, r *poly.Ring) error {
	if err := c.Ring().Check(r.Zero()); err != nil {
		return err
	}
	advice := map[string]string{"groebner": "; its local counterpart is standard_basis", "is_groebner": "; its local counterpart is is_standard_basis"}
	return fmt.Errorf("%s has no local meaning here, and needs a polynomial ring, not the power series ring %s%s", c.Name, r, advice[c.Name])
}
