package lattices

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "hermite_form(A)", Macaulay2: "hermite", GAP: "HermiteNormalFormIntegerMat", Sage: "hermite_form"},
		{Ours: "smith_form(A)", Macaulay2: "smithNormalForm", GAP: "SmithNormalFormIntegerMat", Sage: "smith_form"},
		{Ours: "integer_kernel(A)", Macaulay2: "ker", GAP: "NullspaceIntMat", Sage: "right_kernel", Others: "zbasis"},
		{Ours: "toric_ideal(A)", Singular: "toric_ideal", Macaulay2: "toricGroebner", Sage: "ToricIdeal"},
		{Ours: "markov_basis(A)", Singular: "markov4ti2", Macaulay2: "toricMarkov", Others: "markov"},
		{Ours: "graver_basis(A)", Singular: "graver4ti2", Macaulay2: "toricGraver", GAP: "GraverBasis", Others: "graver"},
	})
}
