// Package series declares the built-ins for power series.
package series

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 40, Name: "series", Title: "Power series",
	Intro: "In a ring such as QQ[[x, y]] the leading monomial is the smallest, and whatever has a constant term is a unit. " +
		"Ideals have I + J, I * J, I^k, I == J, I <= J and f in I, all exact. " +
		"A truncated series is known below some degree n, shows as … + O(n) in a notebook, and keeps track of n under + - * / ^; == compares the terms that both sides know.",
}

const inLocalXY = "ring QQ[[x, y]]\n"

func init() {
	builtin.Accept("a power series", func(c *builtin.Call, v interp.Value) (series.Series, error) {
		f, err := polynomials.AsPolynomial(v, c.Ring())
		if err == nil {
			err = c.Ring().Check(f)
		}
		if err != nil {
			return series.Series{}, err
		}
		return series.New(f, series.Exact)
	})
	builtin.AcceptAlso(knownTerms)
	declareSeriesOperators()
	topic.Declare(builtin.Form{
		Call: `divide(f, divisors, precision=None, final=False)`,
		Help: `The quotients and the remainder of f on division by a list, always by the first divisor that fits. ` +
			`The steps may go on for ever; with a precision n, the equation holds modulo terms of degree n. ` +
			`Without one, a division that shows no sign of ending is an error. ` +
			`The remainder is a complete reduction; with final=True it is a final one, which stops at the first leading term that no divisor fits.`,
		Example: inLocalXY + "divide(x, [x + y^2, y + x^2], precision=6)", Shows: "([1 + x*y - y^3, -y + y^4], 0)",
		When: builtin.InSeriesRing,
		Run: func(c *builtin.Call, f *poly.Poly, divisors []*poly.Poly, precision *int64, final bool) ([]interp.Value, interp.Value, error) {
			return divideSeries(c, f, divisors, precision, final, nil)
		},
		Explain: explainSeriesDivision,
	}, builtin.Form{
		Call:    `s_process(f, g)`,
		Help:    `The minimal S-process (Cáceres, Def. 4.5): s_polynomial(f, g) times both leading coefficients, so that nothing is divided.`,
		Example: inLocalXY + "s_process(2x + y^2, 3y + x^2)", Shows: "3*y^3 - 2*x^3",
		Run: series.SProcess,
	}, builtin.Form{
		Call:    `height(*summands)`,
		Help:    `The height of a sum (Cáceres, Def. 4.2): the least leading monomial of its summands, which may be given as a list.`,
		Example: inLocalXY + "height(x + y^2, -x, x y)", Shows: "x",
		When: builtin.InSeriesRing,
		Run: func(c *builtin.Call, summands []*poly.Poly) (*poly.Poly, error) {
			height, _, err := series.Height(c, summands)
			return height, err
		},
	}, builtin.Form{
		Call:    `amplitude(*summands)`,
		Help:    `The number of summands whose leading monomial is the height of the sum (Cáceres, Def. 4.3).`,
		Example: inLocalXY + "amplitude(x + y^2, -x, x y)", Shows: "2",
		Run: func(c *builtin.Call, summands []*poly.Poly) (int, error) {
			_, amplitude, err := series.Height(c, summands)
			return amplitude, err
		},
	}, builtin.Form{
		Call:    `inverse(u, precision=None)`,
		Help:    `The inverse of a unit, below the degree given as precision. For a truncated series that is by default its own.`,
		Example: inLocalXY + "inverse(1 - x - y, precision=3)", Shows: "1 + y + x + y^2 + 2*x*y + x^2",
		Run: func(c *builtin.Call, u series.Series, precision *int64) (interp.Value, error) {
			return seriesValue(u.Inverse(c, precisionOf(precision)))
		},
	}, builtin.Form{
		Call:    `truncate(f, n)`,
		Help:    `The terms of f of degree less than n. If any were left out, the result is a truncated series.`,
		Example: inLocalXY + "truncate((1 + x)^9, 3)", Shows: "1 + 9*x + 36*x^2",
		When: builtin.InSeriesRing,
		Run:  func(f series.Series, n int64) (interp.Value, error) { return seriesValue(f.Truncate(n)) },
	}, builtin.Form{
		Call:    `truncate(f, n)`,
		Help:    `In a polynomial ring, the polynomial of the terms of f of degree less than n.`,
		Example: polynomials.InXY + "truncate((1 + x)^9, 3)", Shows: "36*x^2 + 9*x + 1",
		When: func(c *builtin.Call) bool { return !builtin.InSeriesRing(c) },
		Run: func(f *poly.Poly, n uint64) *poly.Poly {
			return f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() < int64(n) })
		},
	}, builtin.Form{
		Call:    `polynomial(f)`,
		Help:    `The known terms of a truncated series, as an exact polynomial.`,
		Example: inLocalXY + "polynomial(truncate((1 + x)^9, 2))^2", Shows: "1 + 18*x + 81*x^2",
		Run: series.Series.Poly,
	}, builtin.Form{
		Call:    `precision_of(f)`,
		Help:    `The n of a truncated series … + O(n), and infinity for a polynomial.`,
		Example: inLocalXY + "precision_of(x * inverse(1 - x, precision=5))", Shows: "6",
		Run: func(f series.Series) interp.Value { return degreeOrInfinity(f.Precision()) },
	}, builtin.Form{
		Call:    `order_of(f)`,
		Help:    `The least degree of a term of f, which is the multiplicity of f = 0 at the origin. That of 0 is infinity.`,
		Example: inLocalXY + "order_of(y^2 - x^3)", Shows: "2",
		Run: func(c *builtin.Call, v interp.Value) (interp.Value, error) {
			if s, ok := v.(series.Series); ok {
				if s.Poly().IsZero() {
					return nil, fmt.Errorf("the order of %s is not known, only that it is at least %d; raise the precision", s, s.Precision())
				}
				v = s.Poly()
			}
			f, err := builtin.As[*poly.Poly](c, v)
			if err != nil {
				return nil, err
			}
			return degreeOrInfinity(series.Order(f)), nil
		},
	}, builtin.Form{
		Call:    `diff(f, x)`,
		Help:    `The partial derivative of a truncated series, which is known to one degree less.`,
		Example: inLocalXY + "diff(inverse(1 - x, precision=4), x)", Shows: "1 + 2*x + 3*x^2",
		When: hasTruncatedSeries,
		Run: func(f series.Series, x polynomials.Variable) (interp.Value, error) {
			return seriesValue(f.Diff(int(x)), nil)
		},
	}, builtin.Form{
		Call:    `coefficient(f, m)`,
		Help:    `The coefficient of the monomial m in a truncated series. It is an error if m lies beyond the precision.`,
		Example: inLocalXY + "coefficient(inverse(1 - x - y, precision=5), x^2 y^2)", Shows: "6",
		When: hasTruncatedSeries,
		Run: func(c *builtin.Call, f series.Series, m *poly.Poly) (interp.Value, error) {
			if m.Degree() >= f.Precision() {
				return nil, fmt.Errorf("the series is known only below degree %d, so the coefficient of %.60s is not; raise the precision", f.Precision(), m)
			}
			return c.Apply("coefficient", f.Poly(), m)
		},
	})
}

func declareSeriesOperators() {
	type operation = func(series.Series, context.Context, series.Series) (series.Series, error)
	for op, apply := range map[string]operation{"+": series.Series.Add, "-": series.Series.Sub, "*": series.Series.Mul, "/": series.Series.Div} {
		topic.OperatorWhen(op, hasTruncatedSeries, func(c *builtin.Call, s, t series.Series) (interp.Value, error) { return seriesValue(apply(s, c, t)) })
	}
	topic.OperatorWhen("^", hasTruncatedSeries, func(c *builtin.Call, s series.Series, e int64) (_ interp.Value, err error) {
		if e < 0 {
			if s, err = s.Inverse(c, series.Exact); err != nil {
				return nil, err
			}
		}
		return seriesValue(s.Pow(c, uint64(max(e, -e))))
	})
	topic.OperatorWhen("==", hasTruncatedSeries, func(s, t series.Series) (bool, error) { return s.Agrees(t), s.Ring().Check(t.Poly()) })
}

func isTruncatedSeries(v interp.Value) bool {
	_, ok := v.(series.Series)
	return ok
}

func hasTruncatedSeries(c *builtin.Call) bool {
	return slices.ContainsFunc(c.Args.Positional, isTruncatedSeries)
}

// knownTerms lets a truncated series stand for a polynomial, but never silently.
func knownTerms(c *builtin.Call, s series.Series) (*poly.Poly, error) {
	c.Warn(fmt.Sprintf("%q took the known terms of a truncated series as exact; write polynomial(f) to say that this is meant.", c.Name))
	return s.Poly(), nil
}

// seriesValue is a polynomial if s is exact, so that only truncated series are of their own kind.
func seriesValue(s series.Series, err error) (interp.Value, error) {
	if err != nil || s.Precision() == series.Exact {
		return s.Poly(), err
	}
	return s, nil
}

func seriesValues(all []series.Series) []interp.Value {
	values := make([]interp.Value, len(all))
	for i, s := range all {
		values[i], _ = seriesValue(s, nil)
	}
	return values
}

func precisionOf(given *int64) int64 {
	if given == nil {
		return series.Exact
	}
	return *given
}

func degreeOrInfinity(n int64) interp.Value {
	if n == series.Exact {
		return interp.Infinity{}
	}
	return interp.Int(n)
}

func divideSeries(c *builtin.Call, f *poly.Poly, divisors []*poly.Poly, precision *int64, final bool, trace func(series.DivisionStep)) ([]interp.Value, interp.Value, error) {
	divide := series.Divide
	if final {
		divide = series.FinalReduction
	}
	quotients, remainder, err := divide(c, f, divisors, precisionOf(precision), trace)
	if err != nil {
		return nil, nil, err
	}
	rest, err := seriesValue(remainder, nil)
	return seriesValues(quotients), rest, err
}
