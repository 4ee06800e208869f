package semideals

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func declareClasses() {
	topic.Declare(builtin.Form{
		Call:    `is_reflexive(I)`,
		Help:    `Whether an ideal of S is S − (S − I).`,
		Example: "is_reflexive([0, 2] + <3, 5, 7>)", Shows: "False",
		Run: (*relative.Ideal).IsReflexive,
	}, builtin.Form{
		Call:    `is_stable(I)`,
		Help:    `Whether I + I is a translate of the ideal I.`,
		Example: "is_stable(maximal_ideal(<3, 5, 7>))", Shows: "True",
		Run: (*relative.Ideal).IsStable,
	}, builtin.Form{
		Call:    `is_integrally_closed(I)`,
		Help:    `Whether an ideal is the elements of its semigroup from some number on.`,
		Example: "is_integrally_closed(5 + <3, 5>)", Shows: "False",
		Run: (*relative.Ideal).IsIntegrallyClosed,
	}, builtin.Form{
		Call:    `is_generalized_gorenstein(S)`,
		Help:    `Whether K/R is free over R/c, where R is k[[S]], K its canonical ideal, and c the conductor of R[K] in R.`,
		Example: "is_generalized_gorenstein(<3, 7, 8>)", Shows: "True",
		Run: relative.IsGeneralizedGorenstein,
	}, builtin.Form{
		Call:    `microinvariants(S)`,
		Help:    `For each class modulo the multiplicity, how many of its members blow_up(S) adds to S.`,
		Example: "microinvariants(<3, 5>)", Shows: "[0, 2, 1]",
		Run: relative.Microinvariants,
	}, builtin.Form{
		Call:    `denumerant_ideal(S, n)`,
		Help:    `The ideal of the elements with more than n factorizations.`,
		Example: "generators(denumerant_ideal(<3, 5, 7>, 1))", Shows: "[10, 12, 14]",
		Run: relative.DenumerantIdeal,
	}, builtin.Form{
		Call: `admits_pattern(I, p, J=None)`,
		Help: `Whether p1·x1 + p2·x2 + … is in J, by default I, for all elements x1 ≥ x2 ≥ … of I. Each is a semigroup or an ideal of one. ` +
			`The sums p1, p1 + p2, … must be positive. The Arf semigroups are those that admit [1, 1, -1].`,
		Example: "admits_pattern(<3, 5, 7>, [1, 1, -1])", Shows: "True",
		Run: func(c *builtin.Call, i setOfIntegers, pattern []*big.Int, j *setOfIntegers) (bool, error) {
			if j == nil {
				j = &i
			}
			return i.Admits(c, pattern, j.Ideal)
		},
	})
}
