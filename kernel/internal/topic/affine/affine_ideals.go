package affine

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.ListedBy[*affine.Ideal]("minimal_generators(I)")
	topic.Operator("+", (*affine.Ideal).Add)
	topic.Operator("&", (*affine.Ideal).Intersect)
	topic.Operator("|", (*affine.Ideal).Union)
	topic.Operator("==", (*affine.Ideal).Equal)
	topic.Operator("<=", (*affine.Ideal).IsSubset)
	topic.Operator("*", func(c *builtin.Call, n int, i *affine.Ideal) (*affine.Ideal, error) { return i.Times(c, n) })
	topic.Operator("+", func(c *builtin.Call, m lattice.Vector, i *affine.Ideal) (*affine.Ideal, error) {
		return i.Translate(c, m)
	})
	topic.Operator("+", func(c *builtin.Call, m lattice.Vector, s *affine.Semigroup) (*affine.Ideal, error) {
		return s.Ideal(c, []lattice.Vector{m})
	})
	topic.Operator("in", func(c *builtin.Call, m lattice.Vector, i *affine.Ideal) (bool, error) { return i.Contains(c, m) })
	topic.Declare(builtin.Form{
		Call: `ideal(S, vectors)`,
		Help: `The ideal of a pointed affine semigroup with these generators: the union of their sums with S. m + S has one generator. ` +
			`Ideals have m in I, I == J, I <= J, I + J, k*I, m + I, I & J and I | J.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\ngenerators(ideal(S, [(1, 1), (3, 1)]) & ((2, 0) + S))", Shows: "[(2, 2), (3, 1)]",
		Run: (*affine.Semigroup).Ideal,
	}, builtin.Form{
		Call:    `maximal_ideal(S)`,
		Help:    `The ideal of the elements other than 0, in a pointed affine semigroup.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\nlen(generators(2*maximal_ideal(S)))", Shows: "5",
		Run: (*affine.Semigroup).MaximalIdeal,
	}, builtin.Form{
		Call:    `minimal_generators(I)`,
		Help:    `The elements of an ideal of the affine semigroup S that are not another plus an element of S.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\nminimal_generators(ideal(S, [(1, 0), (2, 1)]))", Shows: "[(1, 0)]",
		Run: (*affine.Ideal).Generators,
	}, builtin.Form{
		Call:    `generators(I)`,
		Help:    `The minimal generators of an ideal of an affine semigroup.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\ngenerators((1, 0) + S)", Shows: "[(1, 0)]",
		Run: (*affine.Ideal).Generators,
	}, builtin.Form{
		Call:    `ambient_semigroup(I)`,
		Help:    `The affine semigroup of which I is an ideal.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\nambient_semigroup((1, 0) + S) == S", Shows: "True",
		Run: (*affine.Ideal).Semigroup,
	}, builtin.Form{
		Call:    `is_integral(I)`,
		Help:    `Whether an ideal lies in its affine semigroup.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\nis_integral((1, 0) + S)", Shows: "False",
		Run: (*affine.Ideal).IsIntegral,
	}, builtin.Form{
		Call:    `intersect(*ideals)`,
		Help:    `The common elements of ideals of one affine semigroup, as I & J. There may be none.`,
		Example: "S = <(2, 0), (1, 1), (0, 2)>\ngenerators(intersect((2, 0) + S, (0, 2) + S))", Shows: "[(2, 2)]",
		Run: builtin.IntersectAll[*affine.Ideal],
	})
}
