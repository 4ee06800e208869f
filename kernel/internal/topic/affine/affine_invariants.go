package affine

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// measured joins an invariant of a semigroup and that of the factorizations of an element.
func measured[T any](
	whole func(*affine.Semigroup, context.Context) (T, error), element func(factorization.Set, context.Context) (T, error),
) func(*builtin.Call, *affine.Semigroup, Element) (T, error) {
	return func(c *builtin.Call, s *affine.Semigroup, m Element) (none T, _ error) {
		if m == nil && whole != nil {
			return whole(s, c)
		}
		set, err := s.FactorizationSet(c, lattice.Vector(m))
		if err != nil {
			return none, err
		}
		return element(set, c)
	}
}

func catenaryDegree(c *builtin.Call, s *affine.Semigroup, m Element, kind factorization.Chain) (int64, error) {
	return measured(func(s *affine.Semigroup, ctx context.Context) (int64, error) { return s.CatenaryDegree(ctx, kind) },
		func(set factorization.Set, ctx context.Context) (int64, error) { return set.CatenaryDegree(ctx, kind) })(c, s, m)
}

func init() {
	declareAffineInvariants()
	declareFactorizationSets()
	for _, example := range [][2]string{{"equal", "14"}, {"monotone", "14"}, {"homogeneous", "8"}} {
		kind := factorization.Chain(example[0])
		name := string(kind) + "_catenary_degree"
		topic.Declare(builtin.Form{
			Call:    name + `(S, m=None)`,
			Help:    `Another name for catenary_degree(S, m, kind="` + string(kind) + `"), of a numerical or an affine semigroup.`,
			Example: name + "(<6, 9, 20>)", Shows: example[1],
			Run: func(c *builtin.Call, s *affine.Semigroup, m Element) (int64, error) {
				return catenaryDegree(c, s, m, kind)
			},
		})
	}
}

func declareAffineInvariants() {
	topic.Declare(builtin.Form{
		Call: `lengths(S, m)`,
		Help: `The numbers of summands in the factorizations of the element m. ` +
			`Like the other invariants of factorizations, it needs a pointed S and counts only minimal generators.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\nlengths(S, (6, 6))", Shows: "[5, 6]",
		Run: measured(nil, func(set factorization.Set, _ context.Context) ([]int64, error) { return set.Lengths(), nil }),
	}, builtin.Form{
		Call:    `delta_set(S, m=None)`,
		Help:    `The differences of consecutive lengths of the element m of an affine semigroup; without m, those of all elements.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\ndelta_set(S)", Shows: "[1]",
		Run: measured((*affine.Semigroup).DeltaSet, func(set factorization.Set, _ context.Context) ([]int64, error) { return set.Delta(), nil }),
	}, builtin.Form{
		Call:    `elasticity(S, m=None)`,
		Help:    `The ratio of the longest to the shortest length of the element m of an affine semigroup; without m, the largest such ratio.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\nelasticity(S)", Shows: "4/3",
		Run: measured((*affine.Semigroup).Elasticity, func(set factorization.Set, _ context.Context) (*big.Rat, error) {
			lengths := set.Lengths()
			return big.NewRat(max(1, lengths[len(lengths)-1]), max(1, lengths[0])), nil
		}),
	}, builtin.Form{
		Call:    `catenary_degree(S, m=None, kind="equal" | "adjacent" | "monotone" | "homogeneous")`,
		Help:    `The catenary degree of the element m of an affine semigroup, as for a numerical one; without m, the largest over all elements.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\ncatenary_degree(S)", Shows: "4",
		Run: catenaryDegree,
	}, builtin.Form{
		Call:    `tame_degree(S, m=None)`,
		Help:    `The tame degree of the element m of an affine semigroup, as for a numerical one; without m, the largest over all elements.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\ntame_degree(S)", Shows: "5",
		Run: measured((*affine.Semigroup).TameDegree, factorization.Set.TameDegree),
	}, builtin.Form{
		Call:    `omega_primality(S, m=None)`,
		Help:    `The ω-primality of the element m of an affine semigroup, as for a numerical one; without m, the largest over the minimal generators.`,
		Example: "S = <(2, 0), (1, 1), (0, 3), (1, 2)>\nomega_primality(S)", Shows: "5",
		Run: func(c *builtin.Call, s *affine.Semigroup, m Element) (*big.Int, error) {
			return s.OmegaPrimality(c, lattice.Vector(m))
		},
	}, builtin.Form{
		Call: `primitive_elements(S, kind="equal" | "monotone")`,
		Help: `The values of the relations among the minimal generators that are no sum of two others, such as that of a generator with itself. ` +
			`A kind admits only relations whose sides have equal lengths, or whose first side is not the longer.`,
		Example: "primitive_elements(<3, 5, 7>)", Shows: "[3, 5, 7, 10, 12, 14, 15, 21, 28, 35]",
		Run: func(c *builtin.Call, s *affine.Semigroup, kind factorization.Chain) (interp.Value, error) {
			return answer{c}.elements(s.PrimitiveElements(c, kind))
		},
	}, builtin.Form{
		Call:    `is_uniquely_presented(S)`,
		Help:    `Whether a pointed affine semigroup has only one minimal presentation.`,
		Example: "is_uniquely_presented(<(2, 0), (1, 1), (0, 2)>)", Shows: "True",
		Run: (*affine.Semigroup).IsUniquelyPresented,
	}, builtin.Form{
		Call:    `is_generic(S)`,
		Help:    `Whether every minimal generator of a pointed affine semigroup occurs in every relation of a minimal presentation.`,
		Example: "is_generic(<(2, 0), (1, 1), (0, 2)>)", Shows: "True",
		Run: (*affine.Semigroup).IsGeneric,
	})
}

// ofList measures a list of factorizations.
func ofList[T any](f func(factorization.Set, context.Context) (T, error)) func(*builtin.Call, []lattice.Vector) (T, error) {
	return func(c *builtin.Call, list []lattice.Vector) (none T, _ error) {
		set, err := factorization.NewSet(c, list)
		if err != nil {
			return none, err
		}
		return f(set, c)
	}
}

func declareFactorizationSets() {
	topic.Declare(builtin.Form{
		Call:    `catenary_degree(Z, kind="equal" | "adjacent" | "monotone" | "homogeneous")`,
		Help:    `The catenary degree of a list of factorizations.`,
		Example: `catenary_degree(factorizations(<11, 13, 15, 19>, 100), kind="adjacent")`, Shows: "5",
		Run: func(c *builtin.Call, list []lattice.Vector, kind factorization.Chain) (int64, error) {
			return ofList(func(set factorization.Set, ctx context.Context) (int64, error) { return set.CatenaryDegree(ctx, kind) })(c, list)
		},
	}, builtin.Form{
		Call:    `tame_degree(Z)`,
		Help:    `The tame degree of a list of factorizations.`,
		Example: "tame_degree([(3, 0), (0, 2)])", Shows: "3",
		Run: ofList(factorization.Set.TameDegree),
	}, builtin.Form{
		Call:    `maximal_denumerant(Z)`,
		Help:    `The number of the longest in a list of factorizations.`,
		Example: "maximal_denumerant([(3, 0), (0, 2)])", Shows: "1",
		Run: ofList(func(set factorization.Set, _ context.Context) (int, error) { return set.MaximalDenumerant(), nil }),
	}, builtin.Form{
		Call:    `r_classes(Z)`,
		Help:    `The components of a list of factorizations, where two are joined if they share a generator.`,
		Example: "r_classes(factorizations(<3, 5, 7>, 14))", Shows: "[[(0, 0, 2)], [(3, 1, 0)]]",
		Run: func(c *builtin.Call, list []lattice.Vector) (classes [][]lattice.Vector, err error) {
			set, err := factorization.NewSet(c, list)
			if err != nil {
				return nil, err
			}
			for k, part := range set.Components() {
				classes = append(classes, nil)
				for _, i := range part {
					classes[k] = append(classes[k], list[i])
				}
			}
			return classes, nil
		},
	})
}
