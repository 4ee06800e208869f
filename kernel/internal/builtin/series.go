package builtin

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var powerSeries = &topic{40, "series", "Power series", "In a ring such as QQ[[x, y]] the leading monomial is the smallest, and whatever has a constant term is a unit. " +
	"Ideals have I + J, I * J, I^k, I == J, I <= J and f in I, all exact. " +
	"A truncated series is known below some degree n, shows as … + O(n) in a notebook, and keeps track of n under + - * / ^; == compares the terms that both sides know."}

const inLocalXY = "ring QQ[[x, y]]\n"

func init() {
	accept("a power series", func(c *call, v interp.Value) (series.Series, error) {
		f, err := asPolynomial(v, c.ring())
		if err == nil {
			err = c.ring().Check(f)
		}
		if err != nil {
			return series.Series{}, err
		}
		return series.New(f, series.Exact)
	})
	declareSeriesOperators()
	powerSeries.declare(builtin{
		call: `divide(f, divisors, precision=None)`,
		help: `The quotients and the remainder of f on division by a list, always by the first divisor that fits. ` +
			`The steps may go on for ever; with a precision n, the equation holds modulo terms of degree n. ` +
			`Without one, a division that shows no sign of ending is an error.`,
		example: inLocalXY + "divide(x, [x + y^2, y + x^2], precision=6)", shows: "([1 + x*y - y^3, -y + y^4], 0)",
		when: inSeriesRing,
		run: func(c *call, f *poly.Poly, divisors []*poly.Poly, precision *int64) ([]interp.Value, interp.Value, error) {
			return divideSeries(c, f, divisors, precision, nil)
		},
		explain: explainSeriesDivision,
	}, builtin{
		call:    `inverse(u, precision=None)`,
		help:    `The inverse of a unit, below the degree given as precision. For a truncated series that is by default its own.`,
		example: inLocalXY + "inverse(1 - x - y, precision=3)", shows: "1 + y + x + y^2 + 2*x*y + x^2",
		run: func(c *call, u series.Series, precision *int64) (interp.Value, error) {
			return seriesValue(u.Inverse(c, precisionOf(precision)))
		},
	}, builtin{
		call:    `truncate(f, n)`,
		help:    `The terms of f of degree less than n. If any were left out, the result is a truncated series.`,
		example: inLocalXY + "truncate((1 + x)^9, 3)", shows: "1 + 9*x + 36*x^2",
		when: inSeriesRing,
		run:  func(f series.Series, n int64) (interp.Value, error) { return seriesValue(f.Truncate(n)) },
	}, builtin{
		call:    `truncate(f, n)`,
		help:    `In a polynomial ring, the polynomial of the terms of f of degree less than n.`,
		example: inXY + "truncate((1 + x)^9, 3)", shows: "36*x^2 + 9*x + 1",
		when: func(c *call) bool { return !inSeriesRing(c) },
		run: func(f *poly.Poly, n uint64) *poly.Poly {
			return f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() < int64(n) })
		},
	}, builtin{
		call:    `polynomial(f)`,
		help:    `The known terms of a truncated series, as an exact polynomial.`,
		example: inLocalXY + "polynomial(truncate((1 + x)^9, 2))^2", shows: "1 + 18*x + 81*x^2",
		run: series.Series.Poly,
	}, builtin{
		call:    `precision_of(f)`,
		help:    `The n of a truncated series … + O(n), and infinity for a polynomial.`,
		example: inLocalXY + "precision_of(x * inverse(1 - x, precision=5))", shows: "6",
		run: func(f series.Series) interp.Value { return degreeOrInfinity(f.Precision()) },
	}, builtin{
		call:    `order_of(f)`,
		help:    `The least degree of a term of f, which is the multiplicity of f = 0 at the origin. That of 0 is infinity.`,
		example: inLocalXY + "order_of(y^2 - x^3)", shows: "2",
		run: func(c *call, v interp.Value) (interp.Value, error) {
			if s, ok := v.(series.Series); ok {
				if s.Poly().IsZero() {
					return nil, fmt.Errorf("the order of %s is not known, only that it is at least %d; raise the precision", s, s.Precision())
				}
				v = s.Poly()
			}
			f, err := as[*poly.Poly](c, v)
			if err != nil {
				return nil, err
			}
			return degreeOrInfinity(series.Order(f)), nil
		},
	}, builtin{
		call:    `diff(f, x)`,
		help:    `The partial derivative of a truncated series, which is known to one degree less.`,
		example: inLocalXY + "diff(inverse(1 - x, precision=4), x)", shows: "1 + 2*x + 3*x^2",
		when: hasTruncatedSeries,
		run:  func(f series.Series, x variable) (interp.Value, error) { return seriesValue(f.Diff(int(x)), nil) },
	}, builtin{
		call:    `coefficient(f, m)`,
		help:    `The coefficient of the monomial m in a truncated series. It is an error if m lies beyond the precision.`,
		example: inLocalXY + "coefficient(inverse(1 - x - y, precision=5), x^2 y^2)", shows: "6",
		when: hasTruncatedSeries,
		run: func(c *call, f series.Series, m *poly.Poly) (interp.Value, error) {
			if m.Degree() >= f.Precision() {
				return nil, fmt.Errorf("the series is known only below degree %d, so the coefficient of %.60s is not; raise the precision", f.Precision(), m)
			}
			return functions["coefficient"].Call(c.Thread, interp.Args{Positional: []interp.Value{f.Poly(), m}})
		},
	})
}

func declareSeriesOperators() {
	type operation = func(series.Series, context.Context, series.Series) (series.Series, error)
	for op, apply := range map[string]operation{"+": series.Series.Add, "-": series.Series.Sub, "*": series.Series.Mul, "/": series.Series.Div} {
		powerSeries.operatorWhen(op, hasTruncatedSeries, func(c *call, s, t series.Series) (interp.Value, error) { return seriesValue(apply(s, c, t)) })
	}
	powerSeries.operatorWhen("^", hasTruncatedSeries, func(c *call, s series.Series, e int64) (_ interp.Value, err error) {
		if e < 0 {
			if s, err = s.Inverse(c, series.Exact); err != nil {
				return nil, err
			}
		}
		return seriesValue(s.Pow(c, uint64(max(e, -e))))
	})
	powerSeries.operatorWhen("==", hasTruncatedSeries, func(s, t series.Series) (bool, error) { return s.Agrees(t), s.Ring().Check(t.Poly()) })
}

func isTruncatedSeries(v interp.Value) bool {
	_, ok := v.(series.Series)
	return ok
}

func hasTruncatedSeries(c *call) bool {
	return slices.ContainsFunc(c.args.Positional, isTruncatedSeries)
}

// knownTerms lets a truncated series stand for a polynomial, but never silently.
func (c *call) knownTerms(s series.Series) *poly.Poly {
	c.Warn(fmt.Sprintf("%q took the known terms of a truncated series as exact; write polynomial(f) to say that this is meant.", c.name))
	return s.Poly()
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

func divideSeries(c *call, f *poly.Poly, divisors []*poly.Poly, precision *int64, trace func(series.DivisionStep)) ([]interp.Value, interp.Value, error) {
	quotients, remainder, err := series.Divide(c, f, divisors, precisionOf(precision), trace)
	if err != nil {
		return nil, nil, err
	}
	rest, err := seriesValue(remainder, nil)
	return seriesValues(quotients), rest, err
}
