package semideals

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func declarePowers() {
	topic.Declare(builtin.Form{
		Call:    `blow_up(I)`,
		Help:    `The union of all n*I − n*I.`,
		Example: "blow_up([5, 7] + <5, 7, 9>)", Shows: "ideal(semigroup(5, 7, 9), [0, 2, 4, 6, 8])",
		Run: (*relative.Ideal).BlowUp,
	}, builtin.Form{
		Call:    `reduction_number(I)`,
		Help:    `The least positive n for which (n + 1)*I is the minimum of I plus n*I.`,
		Example: "reduction_number(maximal_ideal(<10, 12, 13>))", Shows: "4",
		Run: (*relative.Ideal).ReductionNumber,
	}, builtin.Form{
		Call:    `hilbert_function(I, n)`,
		Help:    `The number of elements of n*I outside (n + 1)*I, for an ideal inside its semigroup.`,
		Example: "hilbert_function(maximal_ideal(<10, 12, 13>), 2)", Shows: "6",
		Run: (*relative.Ideal).HilbertFunction,
	}, builtin.Form{
		Call:    `ratliff_rush_closure(I)`,
		Help:    `The elements of S in some (n + 1)*I − n*I, for an ideal inside S.`,
		Example: "generators(ratliff_rush_closure([4, 5] + <4, 5, 6, 7>))", Shows: "[4, 5, 6, 7]",
		Run: (*relative.Ideal).RatliffRushClosure,
	}, builtin.Form{
		Call: `ratliff_rush_number(I, asymptotic=False)`,
		Help: `The least n for which (n + 1)*I − n*I holds the Ratliff–Rush closure. ` +
			`With asymptotic=True, the least positive n from which on every n*I is its own closure.`,
		Example: "ratliff_rush_number([4, 5] + <4, 5, 6, 7>, asymptotic=True)", Shows: "3",
		Run: func(c *builtin.Call, i *relative.Ideal, asymptotic bool) (int64, error) {
			if asymptotic {
				return i.AsymptoticRatliffRushNumber(c)
			}
			return i.RatliffRushNumber(c)
		},
	}, builtin.Form{
		Call:    `apery_table(S)`,
		Help:    `The Apéry lists of the multiplicity for S and for the multiples of its maximal ideal, up to the reduction number.`,
		Example: "apery_table(<3, 5>)", Shows: "[[0, 10, 5], [3, 10, 5], [6, 10, 8]]",
		Run: relative.AperyTable,
	})
}

// ofCone computes an invariant of the tangent cone of a semigroup.
func ofCone[T any](f func(*relative.TangentCone, context.Context) (T, error)) func(*builtin.Call, *semigroup.Numerical) (T, error) {
	return func(c *builtin.Call, s *semigroup.Numerical) (none T, _ error) {
		cone, err := relative.NewTangentCone(c, s)
		if err != nil {
			return none, err
		}
		return f(cone, c)
	}
}

func declareTangentCone() {
	topic.Declare(builtin.Form{
		Call: `graded_torsion(S)`,
		Help: `The elements whose monomials in the tangent cone of k[[S]] are killed by a power of t^m, for the multiplicity m. ` +
			`There is none exactly when that ring is Cohen–Macaulay.`,
		Example: "graded_torsion(<4, 5, 11>)", Shows: "[11]",
		Run: ofCone(func(t *relative.TangentCone, _ context.Context) ([]*big.Int, error) { return t.Torsion(), nil }),
	}, builtin.Form{
		Call:    `buchsbaum_number(S)`,
		Help:    `The least k for which the k-th power of the maximal ideal of the tangent cone kills its torsion. The ring is Buchsbaum if k ≤ 1.`,
		Example: "buchsbaum_number(<4, 5, 11>)", Shows: "1",
		Run: ofCone((*relative.TangentCone).BuchsbaumNumber),
	}, builtin.Form{
		Call:    `adjustment(S)`,
		Help:    `The numbers x − m·k for the elements x, where m is the multiplicity and k the length of a longest factorization of x.`,
		Example: "adjustment(<4, 5, 11>)", Shows: "[0, 1, 2, 3, 7]",
		Run: ofCone(func(t *relative.TangentCone, _ context.Context) ([]int64, error) { return t.Adjustment(), nil }),
	}, builtin.Form{
		Call:    `maximal_denumerant(S, n=None)`,
		Help:    `The number of the longest factorizations of the element n; without n, the largest over all elements.`,
		Example: "maximal_denumerant(<10, 12, 13>)", Shows: "2",
		Run: func(c *builtin.Call, s *semigroup.Numerical, n *big.Int) (*big.Int, error) {
			if n == nil {
				return ofCone((*relative.TangentCone).MaximalDenumerant)(c, s.Primitive())
			}
			set, err := s.FactorizationSet(c, n)
			return big.NewInt(int64(set.MaximalDenumerant())), err
		},
	})
}
