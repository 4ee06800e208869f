package builtin

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

// ofWholeOrElement joins an invariant of a semigroup and that of an element.
func ofWholeOrElement[T any](
	whole func(*semigroup.Numerical, context.Context) (T, error),
	element func(*semigroup.Numerical, context.Context, *big.Int) (T, error),
) func(*call, *semigroup.Numerical, *big.Int) (T, error) {
	return func(c *call, s *semigroup.Numerical, n *big.Int) (T, error) {
		if n == nil {
			return whole(s, c)
		}
		return element(s, c, n)
	}
}

func declareFactorizations() {
	numerical.declare(builtin{
		call:    `factorization(S, n)`,
		help:    `One way to write n as a sum of the minimal generators, as a vector, or None if n is not in S.`,
		example: "factorization(<6, 9, 20>, 49)", shows: "(0, 1, 2)",
		run: (*semigroup.Numerical).Factorization,
	}, builtin{
		call:    `factorizations(S, n)`,
		help:    `All ways to write n as a sum of the minimal generators.`,
		example: "factorizations(<6, 9, 20>, 18)", shows: "[(0, 2, 0), (3, 0, 0)]",
		run: (*semigroup.Numerical).Factorizations,
	}, builtin{
		call:    `denumerant(S, n)`,
		help:    `The number of factorizations of n, counted without listing them.`,
		example: "denumerant(<6, 9, 20>, 10^9)", shows: "462962964814815",
		run: (*semigroup.Numerical).Denumerant,
	}, builtin{
		call:    `lengths(S, n)`,
		help:    `The numbers of summands in the factorizations of n.`,
		example: "lengths(<6, 9, 20>, 60)", shows: "[3, 7, 8, 9, 10]",
		run: (*semigroup.Numerical).Lengths,
	}, builtin{
		call:    `delta_set(S, n=None)`,
		help:    `The differences of consecutive lengths of the element n; without n, those of all elements.`,
		example: "delta_set(<6, 9, 20>)", shows: "[1, 2, 3, 4]",
		run: ofWholeOrElement((*semigroup.Numerical).DeltaSet, (*semigroup.Numerical).DeltaSetOf),
	}, builtin{
		call:    `elasticity(S, n=None)`,
		help:    `The ratio of the longest to the shortest length of the element n; without n, the largest such ratio.`,
		example: "elasticity(<6, 9, 20>)", shows: "10/3",
		run: ofWholeOrElement(func(s *semigroup.Numerical, _ context.Context) (*big.Rat, error) { return s.Elasticity(), nil },
			(*semigroup.Numerical).ElasticityOf),
	}, builtin{
		call: `catenary_degree(S, n=None)`,
		help: `The least N such that any two factorizations of the element n are linked by steps that each trade at most N summands; ` +
			`without n, the largest over all elements.`,
		example: "catenary_degree(<6, 9, 20>)", shows: "7",
		run: ofWholeOrElement((*semigroup.Numerical).CatenaryDegree, (*semigroup.Numerical).CatenaryDegreeOf),
	}, builtin{
		call: `tame_degree(S, n=None)`,
		help: `The least N such that any generator that occurs in a factorization of the element n can be brought into any other by trading at most N summands; ` +
			`without n, the largest over all elements.`,
		example: "tame_degree(<6, 9, 20>)", shows: "10",
		run: ofWholeOrElement((*semigroup.Numerical).TameDegree, (*semigroup.Numerical).TameDegreeOf),
	}, builtin{
		call: `omega_primality(S, n=None)`,
		help: `The least N such that every sum of generators in n + S has at most N summands whose sum is in n + S already; ` +
			`without n, the largest over the minimal generators.`,
		example: "omega_primality(<6, 9, 20>, 6)", shows: "3",
		run: ofWholeOrElement((*semigroup.Numerical).OmegaPrimality, (*semigroup.Numerical).OmegaPrimalityOf),
	}, builtin{
		call:    `betti_elements(S)`,
		help:    `The elements whose factorization graph is not connected: the values of the relations in a minimal presentation.`,
		example: "betti_elements(<6, 9, 20>)", shows: "[18, 60]",
		run: (*semigroup.Numerical).BettiElements,
	}, builtin{
		call:    `minimal_presentation(S)`,
		help:    `The fewest pairs of factorizations with equal values from which all such equalities follow, ascending by value.`,
		example: "minimal_presentation(<6, 9, 20>)", shows: "[((3, 0, 0), (0, 2, 0)), ((10, 0, 0), (0, 0, 3))]",
		run: (*semigroup.Numerical).MinimalPresentation,
	})
}
