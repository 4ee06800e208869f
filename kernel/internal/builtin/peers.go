package builtin

import (
	"slices"
	"strings"
)

// peers are the systems whose names users may bring with them.
var peers = [...]string{"Singular", "Macaulay2", "GAP", "Sage", "4ti2, Normaliz, gfan"}

// A synonym is one of our calls, with the names that each peer has for it.
type synonym struct {
	ours   string
	theirs [len(peers)]string // separated by spaces
}

var synonyms = []synonym{
	{"ring QQ[x, y]", [...]string{"ring", "", "PolynomialRing", "PolynomialRing", ""}},
	{"ideal(f, g)", [...]string{"ideal", "ideal", "Ideal", "ideal", ""}},
	{"groebner(I)", [...]string{"std slimgb stdfglm", "gb groebnerBasis", "GroebnerBasis ReducedGroebnerBasis", "groebner_basis", ""}},
	{"generators(I)", [...]string{"", "gens", "GeneratorsOfIdeal", "gens", ""}},
	{"normal_form(f, I)", [...]string{"reduce NF", "", "PolynomialReducedRemainder", "reduce", ""}},
	{"divide(f, [g1, g2])", [...]string{"division", "quotientRemainder", "PolynomialDivisionAlgorithm", "quo_rem", ""}},
	{"s_polynomial(f, g)", [...]string{"spoly", "", "", "spol", ""}},
	{"leading_term(f)", [...]string{"lead", "leadTerm", "LeadingTermOfPolynomial", "lt", ""}},
	{"leading_monomial(f)", [...]string{"leadmonom", "leadMonomial", "LeadingMonomialOfPolynomial", "lm", ""}},
	{"leading_coefficient(f)", [...]string{"leadcoef", "leadCoefficient", "LeadingCoefficientOfPolynomial", "lc", ""}},
	{"degree(f)", [...]string{"deg", "degree", "", "total_degree", ""}},
	{"subs(f, x=1)", [...]string{"subst", "sub substitute", "Value", "subs", ""}},
	{"homogenize(f, h)", [...]string{"homog", "homogenize", "", "homogenize", ""}},
	{"eliminate(I, [x])", [...]string{"eliminate elim", "eliminate", "", "elimination_ideal", ""}},
	{"intersect(I, J)", [...]string{"intersect", "intersect", "Intersection", "intersection", ""}},
	{"saturate(I, J)", [...]string{"sat", "saturate", "", "saturation", ""}},
	{"krull_dimension(I)", [...]string{"dim", "dim", "", "dimension", ""}},
	{"quotient_dimension(I)", [...]string{"vdim", "", "", "vector_space_dimension", ""}},
	{"standard_monomials(I)", [...]string{"kbase", "basis", "", "normal_basis", ""}},
	{"hilbert_series(I)", [...]string{"hilb", "hilbertSeries", "", "hilbert_series", ""}},
	{"hilbert_function(I, d)", [...]string{"", "hilbertFunction", "", "", ""}},
	{"milnor_number(f)", [...]string{"milnor", "", "", "", ""}},
	{"tjurina_number(f)", [...]string{"tjurina", "", "", "", ""}},
	{"truncate(f, n)", [...]string{"jet", "", "", "truncate", ""}},
	{"semigroup(3, 5)", [...]string{"", "", "NumericalSemigroup AffineSemigroup", "", ""}},
	{"semigroup_from_gaps(gaps)", [...]string{"", "", "NumericalSemigroupByGaps", "", ""}},
	{"minimal_generators(S)", [...]string{"", "", "MinimalGenerators MinimalGeneratingSystem", "", ""}},
	{"frobenius(S)", [...]string{"", "", "FrobeniusNumber", "", ""}},
	{"apery(S, m)", [...]string{"", "", "AperyList", "", ""}},
	{"gaps(S)", [...]string{"", "", "Gaps", "", ""}},
	{"genus(S)", [...]string{"", "", "Genus", "", ""}},
	{"pseudo_frobenius(S)", [...]string{"", "", "PseudoFrobenius", "", ""}},
	{"factorizations(S, n)", [...]string{"", "", "Factorizations", "", ""}},
	{"minimal_presentation(S)", [...]string{"", "", "MinimalPresentation", "", ""}},
	{"betti_elements(S)", [...]string{"", "", "BettiElements", "", ""}},
	{"semigroups_of_genus(g)", [...]string{"", "", "NumericalSemigroupsWithGenus", "", ""}},
	{"semigroups_with_frobenius(f)", [...]string{"", "", "NumericalSemigroupsWithFrobeniusNumber", "", ""}},
	{"hermite_form(A)", [...]string{"", "hermite", "HermiteNormalFormIntegerMat", "hermite_form", ""}},
	{"smith_form(A)", [...]string{"", "smithNormalForm", "SmithNormalFormIntegerMat", "smith_form", ""}},
	{"integer_kernel(A)", [...]string{"", "ker", "NullspaceIntMat", "right_kernel", "zbasis"}},
	{"toric_ideal(A)", [...]string{"toric_ideal", "toricGroebner", "", "ToricIdeal", ""}},
	{"markov_basis(A)", [...]string{"markov4ti2", "toricMarkov", "", "", "markov"}},
	{"graver_basis(A)", [...]string{"graver4ti2", "toricGraver", "GraverBasis", "", "graver"}},
	{"hilbert_basis(A)", [...]string{"hilbert4ti2", "hilbertBasis", "HilbertBasisOfSystemOfHomogeneousEquations", "Hilbert_basis", "hilbert normaliz"}},
	{"minimal_solutions(A, b)", [...]string{"", "", "", "", "zsolve"}},
	{"resolution(S)", [...]string{"res mres sres", "res freeResolution", "", "free_resolution", ""}},
	{"betti_table(S)", [...]string{"betti", "betti", "", "", ""}},
	{"projective_dimension(S)", [...]string{"", "pdim", "", "", ""}},
	{"groebner_fan(I)", [...]string{"groebnerFan", "gfan", "", "groebner_fan", "gfan_bases"}},
	{"tropical_variety(I)", [...]string{"tropicalVariety", "tropicalVariety", "", "", "gfan_tropicaltraverse"}},
	{"len(L)", [...]string{"size", "length", "Length Size", "len", ""}},
}

// peerHint names our call for a name of another system, or returns "".
func peerHint(name string) string {
	short := strings.TrimSuffix(name, "OfNumericalSemigroup")
	for _, s := range synonyms {
		for i, names := range s.theirs {
			if slices.Contains(strings.Fields(names), short) {
				return "that is its name in " + peers[i] + ", and here you write " + s.ours
			}
		}
	}
	return ""
}
