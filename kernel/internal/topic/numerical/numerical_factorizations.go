package numerical

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

// ofWholeOrElement joins an invariant of a semigroup and that of an element.
func ofWholeOrElement[T any](
	whole func(*semigroup.Numerical, context.Context) (T, error),
	element func(*semigroup.Numerical, context.Context, *big.Int) (T, error),
) func(*builtin.Call, *semigroup.Numerical, *big.Int) (T, error) {
	return func(c *builtin.Call, s *semigroup.Numerical, n *big.Int) (T, error) {
		if n == nil {
			return whole(s, c)
		}
		return element(s, c, n)
	}
}

// catenaryOfKind measures one element itself, and leaves the whole semigroup to the affine theory.
func catenaryOfKind(c *builtin.Call, s *semigroup.Numerical, n *big.Int, kind factorization.Chain) (*big.Int, error) {
	if n != nil {
		set, err := s.FactorizationSet(c, n)
		if err != nil {
			return nil, err
		}
		degree, err := set.CatenaryDegree(c, kind)
		return big.NewInt(degree), err
	}
	t, err := builtin.As[*affine.Semigroup](c, s)
	if err != nil {
		return nil, err
	}
	degree, err := t.CatenaryDegree(c, kind)
	return big.NewInt(degree), err
}

func declareFactorizations() {
	topic.Declare(builtin.Form{
		Call:    `factorization(S, n)`,
		Help:    `One way to write n as a sum of the minimal generators, as a vector, or None if n is not in S.`,
		Example: "factorization(<6, 9, 20>, 49)", Shows: "(0, 1, 2)",
		Run: (*semigroup.Numerical).Factorization,
	}, builtin.Form{
		Call:    `factorizations(S, n)`,
		Help:    `All ways to write n as a sum of the minimal generators.`,
		Example: "factorizations(<6, 9, 20>, 18)", Shows: "[(0, 2, 0), (3, 0, 0)]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, n *big.Int) ([]lattice.Vector, error) {
			return s.Factorizations(readonly.Promise(c), n)
		},
	}, builtin.Form{
		Call:    `denumerant(S, n)`,
		Help:    `The number of factorizations of n, counted without listing them.`,
		Example: "denumerant(<6, 9, 20>, 10^9)", Shows: "462962964814815",
		Run: (*semigroup.Numerical).Denumerant,
	}, builtin.Form{
		Call:    `lengths(S, n)`,
		Help:    `The numbers of summands in the factorizations of n.`,
		Example: "lengths(<6, 9, 20>, 60)", Shows: "[3, 7, 8, 9, 10]",
		Run: (*semigroup.Numerical).Lengths,
	}, builtin.Form{
		Call:    `delta_set(S, n=None)`,
		Help:    `The differences of consecutive lengths of the element n; without n, those of all elements.`,
		Example: "delta_set(<6, 9, 20>)", Shows: "[1, 2, 3, 4]",
		Run: ofWholeOrElement((*semigroup.Numerical).DeltaSet, (*semigroup.Numerical).DeltaSetOf),
	}, builtin.Form{
		Call:    `elasticity(S, n=None)`,
		Help:    `The ratio of the longest to the shortest length of the element n; without n, the largest such ratio.`,
		Example: "elasticity(<6, 9, 20>)", Shows: "10/3",
		Run: ofWholeOrElement(func(s *semigroup.Numerical, _ context.Context) (*big.Rat, error) { return s.Elasticity(), nil },
			(*semigroup.Numerical).ElasticityOf),
	}, builtin.Form{
		Call: `catenary_degree(S, n=None, kind="equal" | "adjacent" | "monotone" | "homogeneous")`,
		Help: `The least N such that any two factorizations of the element n are linked by steps that each trade at most N summands; ` +
			`without n, the largest over all elements. "equal" links those of one length within that length, and "adjacent" each length to the next. ` +
			`"monotone" links all by lengths that never fall, and "homogeneous" those up to each length among themselves.`,
		Example: "catenary_degree(<6, 9, 20>)", Shows: "7",
		Run: func(c *builtin.Call, s *semigroup.Numerical, n *big.Int, kind factorization.Chain) (*big.Int, error) {
			if kind != factorization.Ordinary {
				return catenaryOfKind(c, s, n, kind)
			}
			return ofWholeOrElement((*semigroup.Numerical).CatenaryDegree, (*semigroup.Numerical).CatenaryDegreeOf)(c, s, n)
		},
	}, builtin.Form{
		Call: `tame_degree(S, n=None)`,
		Help: `The least N such that any generator that occurs in a factorization of the element n can be brought into any other by trading at most N summands; ` +
			`without n, the largest over all elements.`,
		Example: "tame_degree(<6, 9, 20>)", Shows: "10",
		Run: ofWholeOrElement((*semigroup.Numerical).TameDegree, (*semigroup.Numerical).TameDegreeOf),
	}, builtin.Form{
		Call: `omega_primality(S, n=None)`,
		Help: `The least N such that every sum of generators in n + S has at most N summands whose sum is in n + S already; ` +
			`without n, the largest over the minimal generators.`,
		Example: "omega_primality(<6, 9, 20>, 6)", Shows: "3",
		Run: ofWholeOrElement((*semigroup.Numerical).OmegaPrimality, (*semigroup.Numerical).OmegaPrimalityOf),
	}, builtin.Form{
		Call:    `betti_elements(S)`,
		Help:    `The elements whose factorization graph is not connected: the values of the relations in a minimal presentation.`,
		Example: "betti_elements(<6, 9, 20>)", Shows: "[18, 60]",
		Run: (*semigroup.Numerical).BettiElements,
	}, builtin.Form{
		Call:    `minimal_presentation(S)`,
		Help:    `The fewest pairs of factorizations with equal values from which all such equalities follow, ascending by value.`,
		Example: "minimal_presentation(<6, 9, 20>)", Shows: "[((3, 0, 0), (0, 2, 0)), ((10, 0, 0), (0, 0, 3))]",
		Run: func(c *builtin.Call, s *semigroup.Numerical) ([][2]lattice.Vector, error) {
			return s.MinimalPresentation(readonly.Promise(c))
		},
	})
}
