package numerical

import (
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.ListedBy[*semigroup.Numerical]("generators(S) or small_elements(S)")
	topic.Synonyms([]builtin.Synonym{
		{Ours: "semigroup(3, 5)", GAP: "NumericalSemigroup AffineSemigroup"},
		{Ours: "semigroup_from_gaps(gaps)", GAP: "NumericalSemigroupByGaps"},
		{Ours: "minimal_generators(S)", GAP: "MinimalGenerators MinimalGeneratingSystem"},
		{Ours: "frobenius(S)", GAP: "FrobeniusNumber"},
		{Ours: "apery(S, m)", GAP: "AperyList"},
		{Ours: "gaps(S)", GAP: "Gaps"},
		{Ours: "genus(S)", GAP: "Genus"},
		{Ours: "pseudo_frobenius(S)", GAP: "PseudoFrobenius"},
		{Ours: "factorizations(S, n)", GAP: "Factorizations"},
		{Ours: "minimal_presentation(S)", GAP: "MinimalPresentation"},
		{Ours: "betti_elements(S)", GAP: "BettiElements"},
		{Ours: "semigroups_of_genus(g)", GAP: "NumericalSemigroupsWithGenus"},
		{Ours: "semigroups_with_frobenius(f)", GAP: "NumericalSemigroupsWithFrobeniusNumber"},
	})
}
