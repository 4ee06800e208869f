package affine

import (
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Operator("+", func(s, t *affine.Semigroup) (*affine.Semigroup, error) {
		if s.Coordinates() != t.Coordinates() || !s.Torsion().Equal(t.Torsion()) {
			return nil, errors.New("the semigroups lie in different groups")
		}
		return affine.New(slices.Concat(s.Generators(), t.Generators()), s.Torsion())
	})
	topic.Declare(builtin.Form{
		Call:    `gaps(S)`,
		Help:    `The vectors of natural numbers that are not in S, if they are finitely many.`,
		Example: "S = <(2, 0), (3, 0), (0, 1), (1, 1)>\ngaps(S)", Shows: "[(1, 0)]",
		Run: (*affine.Semigroup).Gaps,
	}, builtin.Form{
		Call:    `genus(S)`,
		Help:    `The number of vectors of natural numbers that are not in S, or infinity.`,
		Example: "genus(<(2, 0), (1, 1), (0, 2)>)", Shows: "infinity",
		Run: func(c *builtin.Call, s *affine.Semigroup) (interp.Value, error) {
			gaps, err := s.Gaps(c)
			if errors.Is(err, affine.ErrInfiniteGaps) {
				return builtin.OrInfinity(nil, nil)
			}
			return interp.Int(len(gaps)), err
		},
	}, builtin.Form{
		Call:    `pseudo_frobenius(S)`,
		Help:    `The gaps whose sum with every element but 0 is in S. The gaps must be finitely many.`,
		Example: "S = <(2, 0), (3, 0), (0, 1), (1, 1)>\npseudo_frobenius(S)", Shows: "[(1, 0)]",
		Run: (*affine.Semigroup).PseudoFrobenius,
	}, builtin.Form{
		Call:    `special_gaps(S)`,
		Help:    `The gaps that can be added to S alone. The gaps must be finitely many.`,
		Example: "S = <(2, 0), (3, 0), (0, 1), (1, 1)>\nspecial_gaps(S)", Shows: "[(1, 0)]",
		Run: (*affine.Semigroup).SpecialGaps,
	}, builtin.Form{
		Call:    `add_special_gap(S, x)`,
		Help:    `The affine semigroup S with its special gap x.`,
		Example: "S = <(2, 0), (3, 0), (0, 1), (1, 1)>\nadd_special_gap(S, (1, 0))", Shows: "semigroup([(0, 1), (1, 0)])",
		Run: (*affine.Semigroup).AddSpecialGap,
	}, builtin.Form{
		Call:    `remove_generator(S, x)`,
		Help:    `The pointed affine semigroup S without its minimal generator x.`,
		Example: "remove_generator(<(1, 0), (0, 1)>, (1, 0))", Shows: "semigroup([(0, 1), (1, 1), (2, 0), (3, 0)])",
		Run: (*affine.Semigroup).RemoveGenerator,
	}, builtin.Form{
		Call:    `semigroup_from_gaps(vectors)`,
		Help:    `The vectors of natural numbers but for these, or an error if that is no semigroup.`,
		Example: "semigroup_from_gaps([(1, 0)])", Shows: "semigroup([(0, 1), (1, 1), (2, 0), (3, 0)])",
		Run: affine.FromGaps,
	})
}
