package polynomials

import (
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.ListedBy[*poly.Poly]("terms(f)")
	builtin.ListedBy[*groebner.Ideal]("generators(I)")
	topic.Synonyms([]builtin.Synonym{
		{Ours: "ring QQ[x, y]", Singular: "ring", GAP: "PolynomialRing", Sage: "PolynomialRing"},
		{Ours: "ideal(f, g)", Singular: "ideal", Macaulay2: "ideal", GAP: "Ideal", Sage: "ideal"},
		{Ours: "groebner(I)", Singular: "std slimgb stdfglm", Macaulay2: "gb groebnerBasis", GAP: "GroebnerBasis ReducedGroebnerBasis", Sage: "groebner_basis"},
		{Ours: "generators(I)", Macaulay2: "gens", GAP: "GeneratorsOfIdeal", Sage: "gens"},
		{Ours: "normal_form(f, I)", Singular: "reduce NF", GAP: "PolynomialReducedRemainder", Sage: "reduce"},
		{Ours: "divide(f, [g1, g2])", Singular: "division", Macaulay2: "quotientRemainder", GAP: "PolynomialDivisionAlgorithm", Sage: "quo_rem"},
		{Ours: "s_polynomial(f, g)", Singular: "spoly", Sage: "spol"},
		{Ours: "leading_term(f)", Singular: "lead", Macaulay2: "leadTerm", GAP: "LeadingTermOfPolynomial", Sage: "lt"},
		{Ours: "leading_monomial(f)", Singular: "leadmonom", Macaulay2: "leadMonomial", GAP: "LeadingMonomialOfPolynomial", Sage: "lm"},
		{Ours: "leading_coefficient(f)", Singular: "leadcoef", Macaulay2: "leadCoefficient", GAP: "LeadingCoefficientOfPolynomial", Sage: "lc"},
		{Ours: "degree(f)", Singular: "deg", Macaulay2: "degree", Sage: "total_degree"},
		{Ours: "subs(f, x=1)", Singular: "subst", Macaulay2: "sub substitute", GAP: "Value", Sage: "subs"},
		{Ours: "homogenize(f, h)", Singular: "homog", Macaulay2: "homogenize", Sage: "homogenize"},
		{Ours: "eliminate(I, [x])", Singular: "eliminate elim", Macaulay2: "eliminate", Sage: "elimination_ideal"},
		{Ours: "intersect(I, J)", Singular: "intersect", Macaulay2: "intersect", GAP: "Intersection", Sage: "intersection"},
		{Ours: "saturate(I, J)", Singular: "sat", Macaulay2: "saturate", Sage: "saturation"},
		{Ours: "krull_dimension(I)", Singular: "dim", Macaulay2: "dim", Sage: "dimension"},
		{Ours: "quotient_dimension(I)", Singular: "vdim", Sage: "vector_space_dimension"},
		{Ours: "standard_monomials(I)", Singular: "kbase", Macaulay2: "basis", Sage: "normal_basis"},
		{Ours: "hilbert_series(I)", Singular: "hilb", Macaulay2: "hilbertSeries", Sage: "hilbert_series"},
		{Ours: "hilbert_function(I, d)", Macaulay2: "hilbertFunction"},
	})
}
