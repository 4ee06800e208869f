// Package factoring declares the built-ins for factors, resultants and discriminants.
package factoring

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 32, Name: "factoring", Title: "Factors and resultants",
	Intro: "A factorization prints as a product, and equals what was factored. " +
		"A loop or list(…) takes it as pairs (factor, exponent), without the unit.",
}

const inXY = polynomials.InXY

func init() {
	topic.Declare(builtin.Form{
		Call: `factor(n)`,
		Help: `The prime factors of an integer or a fraction. Any 40 digits take seconds; beyond, the time depends on the second largest prime. ` +
			`A prime above 3.3·10^24 is only probable, and the answer says so.`,
		Example: "factor(360), list(factor(-9/20))", Shows: "(2^3*3^2*5, [(2, -2), (3, 2), (5, -1)])",
		Run: ofNumber,
	}, builtin.Form{
		Call: `factor(f)`,
		Help: `The irreducible factors of a polynomial over its field, in any number of variables. ` +
			`Over QQ they have coprime integer coefficients and a positive lead; elsewhere they are monic.`,
		Example: inXY + "factor(4x^3 + 6x^2 - 2)", Shows: "2*(x + 1)^2*(2*x - 1)",
		Run: func(c *builtin.Call, f *poly.Poly) (*product, error) {
			if k := f.Ring().Field(); f.IsConstant() && f.LeadingCoefficient().Value() != nil && extension.Parameters(k) != nil {
				c.Advise("this is a unit of %s, and has no factors there; convert(numerator(f), R) moves f to a ring R with the parameters as variables", k)
			}
			d, err := factor.Polynomial(c, f)
			return ofPolynomial("factor", d, err)
		},
	}, builtin.Form{
		Call:    `is_irreducible(f)`,
		Help:    `Whether the polynomial f has exactly one factor over its field. A constant has none.`,
		Example: inXY + "is_irreducible(x^2 + y^2), is_irreducible(x^3 + y^3)", Shows: "(True, False)",
		When: builtin.HasPolynomials,
		Run:  factor.IsIrreducible,
	}, builtin.Form{
		Call:    `squarefree_part(f)`,
		Help:    `The product of the distinct irreducible factors of the polynomial f, found without factoring. It generates the radical of <f>.`,
		Example: inXY + "squarefree_part(4 x^3 (x - y)^2)", Shows: "x^2 - x*y",
		When: builtin.HasPolynomials,
		Run:  factor.SquarefreePart,
	}, builtin.Form{
		Call:    `squarefree_decomposition(f)`,
		Help:    `The polynomial f as a product of powers of coprime square-free polynomials, one for each exponent.`,
		Example: inXY + "squarefree_decomposition((x^2 - 1)^2 (x + y))", Shows: "(x + y)*(x^2 - 1)^2",
		When: builtin.HasPolynomials,
		Run: func(c *builtin.Call, f *poly.Poly) (*product, error) {
			d, err := factor.Squarefree(c, f)
			return ofPolynomial("squarefree_decomposition", d, err)
		},
	})
	declareResultants()
	topic.Synonyms([]builtin.Synonym{
		{Ours: "factor(f)", Singular: "factorize", Macaulay2: "factor", GAP: "Factors", Sage: "factor", Others: "factor_list"},
		{Ours: "factor(n)", Singular: "primefactors", GAP: "FactorsInt", Sage: "prime_factors", Others: "factorint"},
		{Ours: "is_irreducible(f)", GAP: "IsIrreducibleRingElement", Sage: "is_irreducible", Others: "polisirreducible"},
		{Ours: "squarefree_part(f)", Others: "sqf_part"},
		{Ours: "squarefree_decomposition(f)", Singular: "sqrfree", Sage: "squarefree_decomposition", Others: "sqf_list"},
		{Ours: "resultant(f, g, x)", Singular: "resultant", Macaulay2: "resultant", GAP: "Resultant", Sage: "resultant", Others: "polresultant"},
		{Ours: "sylvester_matrix(f, g, x)", Macaulay2: "sylvesterMatrix", Sage: "sylvester_matrix"},
		{Ours: "discriminant(f, x)", Macaulay2: "discriminant", GAP: "Discriminant", Sage: "discriminant", Others: "poldisc"},
	})
}

func declareResultants() {
	topic.Declare(builtin.Form{
		Call: `resultant(f, g, x=None)`,
		Help: `The determinant of Sylvester's matrix of f and g in x. It is 0 exactly if they share a factor in x, or one is 0. ` +
			`x may be left out if no other variable occurs.`,
		Example: inXY + "resultant(x^2 + y^2 - 1, x y - 1, x)", Shows: "y^4 - y^2 + 1",
		Run: inVariable(factor.Resultant), Explain: explainResultant,
	}, builtin.Form{
		Call:    `sylvester_matrix(f, g, x=None)`,
		Help:    `For degrees m and n in x, the rows of coefficients of x^(n-1) f, …, f, x^(m-1) g, …, g, highest power first.`,
		Example: inXY + "sylvester_matrix(x^2 + y, x - 2, x)", Shows: "[[1, 0, y], [1, -2, 0], [0, 1, -2]]",
		Run: inVariable(factor.Sylvester),
	}, builtin.Form{
		Call:    `discriminant(f, x=None)`,
		Help:    `For f = a x^n + …, the product of the squared differences of its roots in x, times a^(2n-2).`,
		Example: "ring QQ[x, p, q]\ndiscriminant(x^3 + p x + q, x)", Shows: "-4*p^3 - 27*q^2",
		Run: func(c *builtin.Call, f *poly.Poly, x *polynomials.Variable) (*poly.Poly, error) {
			v, err := variable(x, f, f)
			if err != nil {
				return nil, err
			}
			return factor.Discriminant(c, f, v)
		},
	})
}

// variable is x, or else the only one that occurs.
func variable(x *polynomials.Variable, f, g *poly.Poly) (int, error) {
	if err := f.Ring().Check(g); err != nil {
		return 0, err
	}
	if x != nil {
		return int(*x), nil
	}
	only, count := 0, 0
	for v, degree := range f.Degrees().LCM(g.Degrees()) {
		if degree > 0 {
			only, count = v, count+1
		}
	}
	if count > 1 {
		return 0, errors.New("several variables occur; give the one to eliminate as the last argument")
	}
	return only, nil
}

func inVariable[T any](run func(context.Context, *poly.Poly, *poly.Poly, int) (T, error)) func(*builtin.Call, *poly.Poly, *poly.Poly, *polynomials.Variable) (T, error) {
	return func(c *builtin.Call, f, g *poly.Poly, x *polynomials.Variable) (none T, _ error) {
		v, err := variable(x, f, g)
		if err != nil {
			return none, err
		}
		return run(c, f, g, v)
	}
}

func explainResultant(c *builtin.Call, f, g *poly.Poly, x *polynomials.Variable) (*poly.Poly, error) {
	v, err := variable(x, f, g)
	if err != nil {
		return nil, err
	}
	rows, err := factor.Sylvester(c, f, g, v)
	if err != nil {
		return nil, err
	}
	power := func(e int) *poly.Poly {
		m := make(poly.Monomial, f.Ring().NumVars())
		m[v] = uint32(e)
		return f.Ring().Monomial(m)
	}
	header := []any{"row"}
	for j := range rows {
		header = append(header, power(len(rows)-1-j))
	}
	table := c.Steps(render.Phrase{"Sylvester's matrix in ", power(1), " of ", render.Formula{"f = ", f}, " and ", render.Formula{"g = ", g}}, header...)
	for i, row := range rows {
		name, shift := "f", int(g.Degrees()[v])-1-i
		if shift < 0 {
			name, shift = "g", len(rows)-1-i
		}
		label := render.Formula{name}
		if shift > 0 {
			label = render.Formula{power(shift), render.Math{Text: "*", LaTeX: `\,`}, name}
		}
		cells := []any{label}
		for _, entry := range row {
			cells = append(cells, entry)
		}
		table.Add(cells...)
	}
	table.Notes = append(table.Notes, "Each row holds the coefficients of a multiple of f or g. The resultant is the determinant.")
	return factor.Resultant(c, f, g, v)
}
