package numerical

import (
	"cmp"
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

// inVariety joins a notion for all numerical semigroups and the same within a kind.
func inVariety[T any](
	plain func(*semigroup.Numerical, context.Context) (T, error),
	within func(*semigroup.Numerical, context.Context, semigroup.Variety) (T, error),
) func(*builtin.Call, *semigroup.Numerical, semigroup.Variety) (T, error) {
	return func(c *builtin.Call, s *semigroup.Numerical, kind semigroup.Variety) (T, error) {
		if kind == "" {
			return plain(s, c)
		}
		return within(s, c, kind)
	}
}

func declareStructure() {
	topic.Declare(builtin.Form{
		Call:    `hilbert_series(S)`,
		Help:    `The sum of t^n over the elements of a numerical semigroup, as a fraction.`,
		Example: "hilbert_series(<2, 3>)", Shows: "(1 - t + t^2)/(1 - t)",
		Run: (*semigroup.Numerical).HilbertSeries,
	}, builtin.Form{
		Call:    `semigroup_from_polynomial(f)`,
		Help:    `The numerical semigroup whose semigroup_polynomial is f, or an error if there is none.`,
		Example: "ring QQ[x]\nsemigroup_from_polynomial(x^2 - x + 1)", Shows: "semigroup(2, 3)",
		Run: semigroup.FromPolynomial,
	}, builtin.Form{
		Call:    `kunz_inequalities(m)`,
		Help:    `The rows (a, b) for which the integer vectors k with all a·k + b ≥ 0 are the Kunz coordinates of the semigroups with the multiplicity m.`,
		Example: "kunz_inequalities(3)", Shows: "[(1, 0, -1), (0, 1, -1), (2, -1, 0), (-1, 2, 1)]",
		Run: semigroup.KunzInequalities,
	}, builtin.Form{
		Call:    `cocycle(S, m=None)`,
		Help:    `The table of (w[i] + w[j] − w[(i + j) % m])/m, where w is the Apéry list of the element m, by default the multiplicity.`,
		Example: "cocycle(<3, 5, 7>)", Shows: "[[0, 0, 0], [0, 3, 4], [0, 4, 1]]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, m *big.Int) ([][]*big.Int, error) {
			return s.Cocycle(c, cmp.Or(m, s.Multiplicity()))
		},
	}, builtin.Form{
		Call:    `eliahou_slices(S)`,
		Help:    `The positive elements below the conductor c, split at c − m, c − 2m, … for the multiplicity m.`,
		Example: "eliahou_slices(<5, 7, 9>)", Shows: "[[5, 7], [9, 10, 12]]",
		Run: func(c *builtin.Call, s *semigroup.Numerical) ([][]*big.Int, error) { return s.EliahouSlices(c, false) },
	}, builtin.Form{
		Call:    `eliahou_profile(S)`,
		Help:    `The number of minimal generators in each of the eliahou_slices.`,
		Example: "eliahou_profile(<5, 7, 9>)", Shows: "[2, 1]",
		Run: func(c *builtin.Call, s *semigroup.Numerical) (counts []int, err error) {
			parts, err := s.EliahouSlices(c, true)
			for _, part := range parts {
				counts = append(counts, len(part))
			}
			return counts, err
		},
	}, builtin.Form{
		Call:    `rf_matrices(S, f)`,
		Help:    `The matrices whose row i writes the pseudo-Frobenius number f in the minimal generators, with −1 for generator i and no other negative entry.`,
		Example: "rf_matrices(<3, 5, 7>, 4)", Shows: "[[(-1, 0, 1), (3, -1, 0), (2, 1, -1)]]",
		Run: (*semigroup.Numerical).RowFactorizations,
	}, builtin.Form{
		Call: `nearly_gorenstein_vectors(S)`,
		Help: `For each minimal generator a, the pseudo-Frobenius numbers f with a + f − f′ in S for every other one f′. ` +
			`An NG-vector is a choice of one from each list.`,
		Example: "nearly_gorenstein_vectors(<3, 5, 7>)", Shows: "[[4], [2, 4], [2, 4]]",
		Run: (*semigroup.Numerical).NearlyGorensteinVectors,
	}, builtin.Form{
		Call:    `minimal_relations(S)`,
		Help:    `The pairs of factorizations that are in some minimal presentation, ascending by value.`,
		Example: "len(minimal_relations(<4, 6, 9>))", Shows: "3",
		Run: (*semigroup.Numerical).MinimalRelations,
	})
}
