// Package polynomials declares the built-ins for rings, polynomials and ideals.
package polynomials

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var topic = &builtin.Topic{
	Rank: 30, Name: "polynomials", Title: "Polynomials and ideals",
	Intro: "Polynomials have + - * ^, exact /, and // and % by one divisor. " +
		"Ideals have I + J, I * J, I^k, I == J, I <= J and f in I. A polynomial or a list of them serves wherever an ideal does.",
}

// A Variable is an argument that must be one variable of the call's ring.
type Variable int

// InXY opens an example in two variables.
const InXY = "ring QQ[x, y]\n"

func init() {
	builtin.Accept("a polynomial", func(c *builtin.Call, v interp.Value) (*poly.Poly, error) {
		return AsPolynomial(v, c.Ring())
	})
	builtin.Accept("a variable", func(c *builtin.Call, v interp.Value) (Variable, error) {
		f, ok := v.(*poly.Poly)
		if !ok {
			return 0, builtin.ErrKind
		} else if f.Variable() < 0 {
			return 0, cmp.Or(asGenerator(f), builtin.ErrKind)
		}
		return Variable(f.Variable()), c.Ring().Check(f)
	})

	topic.Declare(builtin.Form{
		Call:    `leading_term(f)`,
		Help:    `The leading term of f under its ring's order; that of 0 is 0.`,
		Example: InXY + "leading_term(x + 3y^2)", Shows: "3*y^2",
		Run: (*poly.Poly).LeadingTerm,
	}, builtin.Form{
		Call:    `leading_monomial(f)`,
		Help:    `The leading term of f without its coefficient; that of 0 is 0.`,
		Example: InXY + "leading_monomial(x + 3y^2)", Shows: "y^2",
		Run: func(c *builtin.Call, f *poly.Poly) (*poly.Poly, error) { return f.LeadingTerm().Monic(c) },
	}, builtin.Form{
		Call:    `leading_coefficient(f)`,
		Help:    `The coefficient of the leading term: a number over QQ, and a constant of the ring over any other field.`,
		Example: InXY + "leading_coefficient(x + 3y^2)", Shows: "3",
		Run: func(f *poly.Poly) interp.Value { return scalar(f.Ring(), f.LeadingCoefficient()) },
	}, builtin.Form{
		Call:    `multidegree(f)`,
		Help:    `The exponents of the leading monomial, as a vector.`,
		Example: InXY + "multidegree(x + 3y^2)", Shows: "(0, 2)",
		Run: func(f *poly.Poly) (poly.Monomial, error) {
			if f.IsZero() {
				return nil, errors.New("the zero polynomial has no multidegree")
			}
			return f.LeadingMonomial(), nil
		},
	}, builtin.Form{
		Call:    `degree(f, x=None)`,
		Help:    `The total degree of f, or its degree in the variable x. That of 0 is -1.`,
		Example: InXY + "degree(x^2 y + y), degree(x^2 y + y, y)", Shows: "(3, 1)",
		Run: func(f *poly.Poly, x *Variable) int64 {
			if x == nil || f.IsZero() {
				return f.Degree()
			}
			return int64(f.Degrees()[*x])
		},
	}, builtin.Form{
		Call:    `terms(f)`,
		Help:    `The terms of f, leading one first.`,
		Example: InXY + "terms((x - y)^2)", Shows: "[x^2, -2*x*y, y^2]",
		Run: func(c *builtin.Call, f *poly.Poly) (*interp.List, error) {
			terms, err := interp.Generate(c, f.Len(), func(i int) (interp.Value, error) { return f.Slice(i, i+1), nil })
			return interp.NewList(terms), err
		},
	}, builtin.Form{
		Call:    `coefficient(f, m)`,
		Help:    `The coefficient of the monomial m in f; m = 1 gives the constant term.`,
		Example: InXY + "coefficient((x - y)^4, x^2 y^2)", Shows: "6",
		Run: func(f, m *poly.Poly) (interp.Value, error) {
			if err := f.Ring().Check(m); err != nil {
				return nil, err
			}
			if m.Len() != 1 || !m.LeadingCoefficient().IsOne() {
				return nil, fmt.Errorf("expected a monomial such as x^2*y, found %.60s", m.Slice(0, min(m.Len(), 20)))
			}
			return scalar(f.Ring(), f.Coefficient(m.LeadingMonomial())), nil
		},
	}, builtin.Form{
		Call:    `diff(f, x)`,
		Help:    `The partial derivative of f in the variable x.`,
		Example: InXY + "diff(x^3 y, x)", Shows: "3*x^2*y",
		Run: func(f *poly.Poly, x Variable) *poly.Poly { return f.Diff(int(x)) },
	}, builtin.Form{
		Call: `subs(f, **values)`,
		Help: `Replaces the named variables and parameters, all at once, in a polynomial, an ideal or a list. ` +
			`A polynomial over QQ whose variables all become numbers gives a number.`,
		Example: InXY + "subs(x^2 + y, x=y + 1)", Shows: "y^2 + 3*y + 1",
		Run: substitute,
	}, builtin.Form{
		Call: `homogenize(f, h=None)`,
		Help: `Pads each term of f to the degree of f with the variable h, which must not occur in f. ` +
			`Without h, the answer lies in the ring with a new last variable h.`,
		Example: InXY + "homogenize(y^2 - x^3 - 1)", Shows: "-x^3 + y^2*h - h^3",
		Run: func(c *builtin.Call, f *poly.Poly, h *Variable) (*poly.Poly, error) {
			r, v, err := homogenizingRing(f.Ring(), h)
			if err == nil {
				f, err = f.Convert(c, r)
			}
			if err != nil {
				return nil, err
			}
			return f.Homogenize(c, v)
		},
	}, builtin.Form{
		Call:    `homogenize(I, h=None)`,
		Help:    `The ideal of the projective closure: it holds the homogenization of every element of I, not only of the generators.`,
		Example: "ring QQ[x, y, z, w]\nhomogenize(<y - x^2, z - x^3>, w)", Shows: "ideal(y^2 - x*z, x*y - z*w, x^2 - y*w)",
		Run: func(c *builtin.Call, i *groebner.Ideal, h *Variable) (*groebner.Ideal, error) {
			r, v, err := homogenizingRing(i.Ring(), h)
			if err == nil {
				i, err = i.Convert(c, r)
			}
			if err != nil {
				return nil, err
			}
			return i.Homogenize(c, v)
		},
	}, builtin.Form{
		Call:    `monomials(d)`,
		Help:    `The monomials of degree at most d in the current ring, ascending.`,
		Example: InXY + "monomials(2)", Shows: "[1, y, x, y^2, x*y, x^2]",
		Run: func(c *builtin.Call, d int64) ([]*poly.Poly, error) {
			r, err := c.CurrentRing()
			if err != nil {
				return nil, err
			}
			return groebner.Monomials(c, r, d)
		},
	}, builtin.Form{
		Call:    `gcd(*polynomials)`,
		Help:    `The monic greatest common divisor of polynomials.`,
		Example: InXY + "gcd(x^2 - y^2, x^3 - y^3)", Shows: "x - y",
		When: builtin.HasPolynomials,
		Run: func(c *builtin.Call, fs []*poly.Poly) (*poly.Poly, error) {
			return builtin.Reduce(c, groebner.GCD, c.Ring().Zero(), fs)
		},
	}, builtin.Form{
		Call:    `lcm(*polynomials)`,
		Help:    `The monic least common multiple of polynomials.`,
		Example: InXY + "lcm(x^2 y, x y^3)", Shows: "x^2*y^3",
		When: builtin.HasPolynomials,
		Run: func(c *builtin.Call, fs []*poly.Poly) (*poly.Poly, error) {
			return builtin.Reduce(c, groebner.LCM, c.Ring().One(), fs)
		},
	})
}

// scalar is a coefficient as a value. A residue stays in its ring, where its arithmetic is right.
func scalar(r *poly.Ring, c field.Element) interp.Value {
	if r.Field() == field.QQ() {
		return interp.FromElement(c)
	}
	return r.Constant(c)
}

func homogenizingRing(r *poly.Ring, h *Variable) (*poly.Ring, int, error) {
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

func substitute(c *builtin.Call, target interp.Value, keywords []interp.Keyword) (interp.Value, error) {
	r := c.Ring()
	if r == nil {
		return nil, builtin.ErrNoRing
	}
	values, named := map[int]*poly.Poly{}, map[string]*poly.Poly{}
	image := func(f *poly.Poly) (*poly.Poly, error) { return f.Substitute(c, values) }
	for _, keyword := range keywords {
		i := r.Index(keyword.Name)
		if slices.Contains(r.Field().Names(), keyword.Name) {
			image = func(f *poly.Poly) (*poly.Poly, error) { return extension.Substitute(c, f, named) }
		} else if i < 0 {
			return nil, fmt.Errorf("%s is not a variable of the ring %s", keyword.Name, r)
		}
		var err error
		if values[i], err = builtin.As[*poly.Poly](c, keyword.Value); err != nil {
			return nil, err
		}
		named[keyword.Name] = values[i]
	}
	if ideal, err := builtin.As[Generated](c, target); err == nil {
		return mapIdeal(c, ideal, r, image)
	} else if !errors.As(err, new(*builtin.Mismatch)) {
		return nil, err
	}
	return mapPolynomials(c, target, r, func(f *poly.Poly) (interp.Value, error) {
		if err := r.Check(f); err != nil {
			return nil, err
		}
		g, err := image(f)
		if err != nil || r.Field().Extension() != nil {
			return g, err
		}
		for i, degree := range f.Degrees() {
			if degree > 0 && (values[i] == nil || !values[i].IsConstant()) {
				return g, nil
			}
		}
		return scalar(r, g.LeadingCoefficient()), nil
	}, 0)
}
