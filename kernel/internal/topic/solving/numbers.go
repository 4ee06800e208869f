package solving

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// value returns a rational number as a plain one.
func value(a *algebraic.Number) interp.Value {
	if q, rational := a.Rat(); rational {
		return interp.Rat(q)
	}
	return a
}

func result(a *algebraic.Number, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	return value(a), nil
}

func unary(f func(*algebraic.Number, context.Context) (*algebraic.Number, error)) any {
	return func(c *builtin.Call, a *algebraic.Number) (interp.Value, error) { return result(f(a, c)) }
}

func toNumber(_ *builtin.Call, v interp.Value) (*algebraic.Number, error) {
	switch v := v.(type) {
	case interp.Number:
		return algebraic.Rat(v.Rat()), nil
	case *poly.Poly:
		if v.IsConstant() && v.Ring().Field().IsRational() {
			return algebraic.Rat(v.LeadingCoefficient().Rat()), nil
		}
	}
	return nil, builtin.ErrKind
}

func declareNumbers() {
	builtin.Accept("a number", toNumber)
	declareOperators()
	topic.Declare(builtin.Form{
		Call:    `sqrt(a)`,
		Help:    `The exact square root: the one with a positive real part, or else with a positive imaginary part. Other roots of a positive number are a^(1/n).`,
		Example: "sqrt(8), sqrt(-9/4), sqrt(3 + sqrt(8))", Shows: "(2*sqrt(2), 3/2*sqrt(-1), 1 + sqrt(2))",
		Run: unary((*algebraic.Number).Sqrt),
	}, builtin.Form{
		Call:    `real_part(a)`,
		Help:    `The real part of a number.`,
		Example: "real_part((1 + sqrt(-3))/2)", Shows: "1/2",
		Run: unary((*algebraic.Number).RealPart),
	}, builtin.Form{
		Call:    `imaginary_part(a)`,
		Help:    `The imaginary part of a number, which is real.`,
		Example: "imaginary_part((1 + sqrt(-3))/2)", Shows: "1/2*sqrt(3)",
		Run: unary((*algebraic.Number).ImaginaryPart),
	}, builtin.Form{
		Call:    `conjugate(a)`,
		Help:    `The complex conjugate of a number.`,
		Example: "conjugate(1 + sqrt(-2)), conjugate(1 + sqrt(2))", Shows: "(1 - sqrt(-2), 1 + sqrt(2))",
		Run: unary((*algebraic.Number).Conjugate),
	}, builtin.Form{
		Call:    `is_real(a)`,
		Help:    `Whether a number is real, or all coordinates of a point are.`,
		Example: "is_real(sqrt(-2) * sqrt(-3)), is_real((1, sqrt(-1)))", Shows: "(True, False)",
		Run: isReal,
	}, builtin.Form{
		Call:    `minimal_polynomial(a, x=None)`,
		Help:    `The monic polynomial of least degree over QQ with the root a, in x or else in the first variable of the current ring.`,
		Example: inXY + "minimal_polynomial(sqrt(2) + sqrt(3))", Shows: "x^4 - 10*x^2 + 1",
		Run: minimalPolynomial,
	}, builtin.Form{
		Call: `algebraic_number(f, near, numerator=None, denominator=None)`,
		Help: `The root t of f that is nearest to an approximation; for a real approximation, the nearest real root. ` +
			`With a numerator g or a denominator h it is g(t)/h(t). A polynomial may be a list of integers, constant first. save writes numbers in this form.`,
		Example: inXY + "algebraic_number(x^5 - x - 1, 1.2)", Shows: "1.167303978…",
		Run: func(c *builtin.Call, f coefficients, near *algebraic.Number, numerator, denominator *coefficients) (interp.Value, error) {
			return defined(c, f, near, numerator, denominator)
		},
	})
	declareRounding()
}

func isReal(c *builtin.Call, v interp.Value) (bool, error) {
	if _, isPoint := v.(interp.Sequence); !isPoint {
		v = interp.Tuple{v}
	}
	point, err := builtin.As[[]*algebraic.Number](c, v)
	if err != nil {
		return false, interp.Errorf(interp.TypeError, "is_real expects a number, or a point of numbers")
	}
	for _, a := range point {
		if real, err := a.IsReal(c); !real {
			return false, err
		}
	}
	return true, nil
}

// lineRing is QQ[x].
var lineRing, _ = poly.NewRing(field.QQ(), []string{"x"}, poly.Grevlex())

func minimalPolynomial(c *builtin.Call, a *algebraic.Number, x *polynomials.Variable) (*poly.Poly, error) {
	switch r := c.Ring(); {
	case x != nil && !r.Field().IsRational():
		return nil, fmt.Errorf("the minimal polynomial lies over QQ, and the variable over %s", r.Field())
	case x != nil:
		return minimalIn(c, a, r, int(*x))
	case r != nil && r.Field().IsRational():
		return minimalIn(c, a, r, 0)
	}
	return minimalIn(c, a, lineRing, 0)
}

func minimalIn(ctx context.Context, a *algebraic.Number, r *poly.Ring, v int) (*poly.Poly, error) {
	integers, err := a.MinimalPolynomial(ctx)
	if err != nil {
		return nil, err
	}
	b := r.NewBuilder(len(integers))
	for e, n := range integers {
		b.Add(field.QQ().BigInt(n), power(r, v, e))
	}
	f, err := b.Poly(ctx)
	if err != nil {
		return nil, err
	}
	return f.Scale(ctx, field.Adopt(new(big.Rat).SetFrac(big.NewInt(1), integers[len(integers)-1])))
}

func power(r *poly.Ring, v, e int) poly.Monomial {
	m := make(poly.Monomial, r.NumVars())
	m[v] = uint32(e)
	return m
}

func init() {
	render.Register(render.Form[*algebraic.Number]{
		Noun: "an irrational number", Number: true, Small: func(*algebraic.Number) bool { return true },
		Write: func(p *render.Printer, a *algebraic.Number) {
			write := a.Text
			if p.IsLaTeX() {
				write = a.LaTeX
			}
			text, err := write(p.Context())
			p.Fail(err)
			p.Write(text)
		},
		Source: writeDefinition,
	})
	exchange.Register(func(e *exchange.Exporter, a *algebraic.Number) string {
		f, err := minimalIn(e.Context(), a, lineRing, 0)
		if err != nil {
			return e.Fail(err)
		}
		text, err := a.Text(e.Context())
		if err != nil {
			return e.Fail(err)
		}
		return e.Comment("The number is the root "+strings.ReplaceAll(text, "…", "...")+" of this polynomial.") + e.Define(f)
	})
}
