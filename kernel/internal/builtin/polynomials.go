package builtin

import (
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var polynomials = &topic{30, "polynomials", "Polynomials and ideals", "Polynomials have + - * ^, exact /, and // and % by one divisor. " +
	"Ideals have I + J, I * J, I^k, I == J, I <= J and f in I. A polynomial or a list of them serves wherever an ideal does."}

// A variable is an argument that must be one variable of the call's ring.
type variable int

const inXY = "ring QQ[x, y]\n"

func init() {
	accept("a polynomial", func(c *call, v interp.Value) (*poly.Poly, error) {
		if s, ok := v.(series.Series); ok {
			return c.knownTerms(s), nil
		}
		return asPolynomial(v, c.ring())
	})
	accept("a variable", func(c *call, v interp.Value) (variable, error) {
		f, ok := v.(*poly.Poly)
		if !ok || f.Variable() < 0 {
			return 0, errKind
		}
		return variable(f.Variable()), c.ring().Check(f)
	})

	polynomials.declare(builtin{
		call:    `leading_term(f)`,
		help:    `The leading term of f under its ring's order; that of 0 is 0.`,
		example: inXY + "leading_term(x + 3y^2)", shows: "3*y^2",
		run: (*poly.Poly).LeadingTerm,
	}, builtin{
		call:    `leading_monomial(f)`,
		help:    `The leading term of f without its coefficient; that of 0 is 0.`,
		example: inXY + "leading_monomial(x + 3y^2)", shows: "y^2",
		run: func(c *call, f *poly.Poly) (*poly.Poly, error) { return f.LeadingTerm().Monic(c) },
	}, builtin{
		call:    `leading_coefficient(f)`,
		help:    `The coefficient of the leading term: a number over QQ, and a constant of the ring over GF(p).`,
		example: inXY + "leading_coefficient(x + 3y^2)", shows: "3",
		run: func(f *poly.Poly) interp.Value { return scalar(f.Ring(), f.LeadingCoefficient()) },
	}, builtin{
		call:    `multidegree(f)`,
		help:    `The exponents of the leading monomial, as a vector.`,
		example: inXY + "multidegree(x + 3y^2)", shows: "(0, 2)",
		run: func(f *poly.Poly) (poly.Monomial, error) {
			if f.IsZero() {
				return nil, errors.New("the zero polynomial has no multidegree")
			}
			return f.LeadingMonomial(), nil
		},
	}, builtin{
		call:    `degree(f, x=None)`,
		help:    `The total degree of f, or its degree in the variable x. That of 0 is -1.`,
		example: inXY + "degree(x^2 y + y), degree(x^2 y + y, y)", shows: "(3, 1)",
		run: func(f *poly.Poly, x *variable) int64 {
			if x == nil || f.IsZero() {
				return f.Degree()
			}
			return int64(f.Degrees()[*x])
		},
	}, builtin{
		call:    `terms(f)`,
		help:    `The terms of f, leading one first.`,
		example: inXY + "terms((x - y)^2)", shows: "[x^2, -2*x*y, y^2]",
		run: func(c *call, f *poly.Poly) ([]interp.Value, error) {
			return interp.Generate(c, f.Len(), func(i int) (interp.Value, error) { return f.Slice(i, i+1), nil })
		},
	}, builtin{
		call:    `coefficient(f, m)`,
		help:    `The coefficient of the monomial m in f; m = 1 gives the constant term.`,
		example: inXY + "coefficient((x - y)^4, x^2 y^2)", shows: "6",
		run: func(f, m *poly.Poly) (interp.Value, error) {
			if err := f.Ring().Check(m); err != nil {
				return nil, err
			}
			if m.Len() != 1 || !m.LeadingCoefficient().IsOne() {
				return nil, fmt.Errorf("expected a monomial such as x^2*y, found %.60s", m.Slice(0, min(m.Len(), 20)))
			}
			return scalar(f.Ring(), f.Coefficient(m.LeadingMonomial())), nil
		},
	}, builtin{
		call:    `diff(f, x)`,
		help:    `The partial derivative of f in the variable x.`,
		example: inXY + "diff(x^3 y, x)", shows: "3*x^2*y",
		run: func(f *poly.Poly, x variable) *poly.Poly { return f.Diff(int(x)) },
	}, builtin{
		call: `subs(f, **values)`,
		help: `Replaces the named variables, all at once, in a polynomial, an ideal or a list. ` +
			`A polynomial over QQ whose variables all become numbers gives a number.`,
		example: inXY + "subs(x^2 + y, x=y + 1)", shows: "y^2 + 3*y + 1",
		run: substitute,
	}, builtin{
		call: `homogenize(f, h=None)`,
		help: `Pads each term of f to the degree of f with the variable h, which must not occur in f. ` +
			`Without h, the answer lies in the ring with a new last variable h.`,
		example: inXY + "homogenize(y^2 - x^3 - 1)", shows: "-x^3 + y^2*h - h^3",
		run: func(c *call, f *poly.Poly, h *variable) (*poly.Poly, error) {
			r, v, err := homogenizingRing(f.Ring(), h)
			if err == nil {
				f, err = f.Convert(c, r)
			}
			if err != nil {
				return nil, err
			}
			return f.Homogenize(c, v)
		},
	}, builtin{
		call:    `homogenize(I, h=None)`,
		help:    `The ideal of the projective closure: it holds the homogenization of every element of I, not only of the generators.`,
		example: "ring QQ[x, y, z, w]\nhomogenize(<y - x^2, z - x^3>, w)", shows: "ideal(y^2 - x*z, x*y - z*w, x^2 - y*w)",
		run: func(c *call, i *groebner.Ideal, h *variable) (*groebner.Ideal, error) {
			r, v, err := homogenizingRing(i.Ring(), h)
			if err == nil {
				i, err = i.Convert(c, r)
			}
			if err != nil {
				return nil, err
			}
			return i.Homogenize(c, v)
		},
	}, builtin{
		call:    `monomials(d)`,
		help:    `The monomials of degree at most d in the current ring, ascending.`,
		example: inXY + "monomials(2)", shows: "[1, y, x, y^2, x*y, x^2]",
		run: func(c *call, d int64) ([]*poly.Poly, error) {
			r, err := c.currentRing()
			if err != nil {
				return nil, err
			}
			return groebner.Monomials(c, r, d)
		},
	}, builtin{
		call:    `gcd(*polynomials)`,
		help:    `The monic greatest common divisor of polynomials.`,
		example: inXY + "gcd(x^2 - y^2, x^3 - y^3)", shows: "x - y",
		when: hasPolynomials,
		run: func(c *call, fs []*poly.Poly) (*poly.Poly, error) {
			return reduce(c, groebner.GCD, c.ring().Zero(), fs)
		},
	}, builtin{
		call:    `lcm(*polynomials)`,
		help:    `The monic least common multiple of polynomials.`,
		example: inXY + "lcm(x^2 y, x y^3)", shows: "x^2*y^3",
		when: hasPolynomials,
		run:  func(c *call, fs []*poly.Poly) (*poly.Poly, error) { return reduce(c, groebner.LCM, c.ring().One(), fs) },
	})
}

// hasPolynomials is the condition of forms that plain numbers must not reach.
func hasPolynomials(c *call) bool { return ringIn(interp.Tuple(c.args.Positional), 2) != nil }

// scalar is a coefficient as a value. A residue stays in its ring, where its arithmetic is right.
func scalar(r *poly.Ring, c field.Element) interp.Value {
	if r.Field() == field.QQ() {
		return c
	}
	return r.Constant(c)
}

func homogenizingRing(r *poly.Ring, h *variable) (*poly.Ring, int, error) {
	if r.IsSeries() {
		return nil, 0, fmt.Errorf("homogenize has no local meaning in the power series ring %s", r)
	}
	if h != nil {
		return r, int(*h), nil
	}
	names := append(r.Names(), r.FreshName("h"))
	larger, err := poly.NewRing(r.Field(), names, r.Order())
	if err != nil { // the order has a weight for each old variable
		larger, err = poly.NewRing(r.Field(), names, poly.Grevlex())
	}
	return larger, r.NumVars(), err
}

func substitute(c *call, target interp.Value, keywords []interp.Keyword) (interp.Value, error) {
	r := c.ring()
	if r == nil {
		return nil, errNoRing
	}
	values := map[int]*poly.Poly{}
	for _, keyword := range keywords {
		i := r.Index(keyword.Name)
		if i < 0 {
			return nil, fmt.Errorf("%s is not a variable of the ring %s", keyword.Name, r)
		}
		var err error
		if values[i], err = as[*poly.Poly](c, keyword.Value); err != nil {
			return nil, err
		}
	}
	if ideal, ok := target.(generated); ok {
		generators := ideal.Generators()
		for i, f := range generators {
			var err error
			if generators[i], err = f.Substitute(c, values); err != nil {
				return nil, err
			}
		}
		return c.idealOf(r, generators)
	}
	return c.mapPolynomials(target, r, func(f *poly.Poly) (interp.Value, error) {
		if err := r.Check(f); err != nil {
			return nil, err
		}
		image, err := f.Substitute(c, values)
		for i, degree := range f.Degrees() {
			if err != nil || degree > 0 && (values[i] == nil || !values[i].IsConstant()) {
				return image, err
			}
		}
		return scalar(r, image.LeadingCoefficient()), nil
	}, 0)
}
