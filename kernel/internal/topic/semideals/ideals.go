// Package semideals declares the built-ins for ideals of numerical semigroups.
package semideals

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var topic = &builtin.Topic{
	Rank: 55, Name: "semigroup_ideals", Title: "Ideals of numerical semigroups",
	Intro: "A relative ideal of S is a set I of integers, bounded below, with I + S inside I; n + S and [a, b] + S are such. " +
		"Ideals have n in I, I == J, I <= J, the sums I + J, the z with z + J inside I as I - J, k*I for I + … + I, the translate n + I, I & J and I | J. " +
		"Beside an ideal, S stands for 0 + S.",
}

// A setOfIntegers is an ideal, or a semigroup as an ideal of itself.
type setOfIntegers struct{ *relative.Ideal }

func hasIdeal(c *builtin.Call) bool {
	return slices.ContainsFunc(c.Args.Positional, func(v interp.Value) bool { _, ok := v.(*relative.Ideal); return ok })
}

// asSet lets an operation on ideals take semigroups too.
func asSet[A, T any](f func(*relative.Ideal, context.Context, A) (T, error)) any {
	return func(c *builtin.Call, i setOfIntegers, a A) (T, error) { return f(i.Ideal, c, a) }
}

func binary(op string, f func(*relative.Ideal, context.Context, *relative.Ideal) (*relative.Ideal, error)) {
	topic.OperatorWhen(op, hasIdeal, func(c *builtin.Call, i, j setOfIntegers) (*relative.Ideal, error) { return f(i.Ideal, c, j.Ideal) })
}

func init() {
	builtin.Accept("a numerical semigroup or an ideal of one", func(c *builtin.Call, v interp.Value) (setOfIntegers, error) {
		switch v := v.(type) {
		case *relative.Ideal:
			return setOfIntegers{v}, nil
		case *semigroup.Numerical:
			i, err := relative.Whole(c, v)
			return setOfIntegers{i}, err
		}
		return setOfIntegers{}, builtin.ErrKind
	})
	builtin.ListedBy[*relative.Ideal]("minimal_generators(I) or small_elements(I)")
	declareOperators()
	declareMaking()
	declareElements()
	declareProperties()
	declareClasses()
	declarePowers()
	declareTangentCone()
}

func declareOperators() {
	binary("+", (*relative.Ideal).Add)
	binary("-", (*relative.Ideal).Subtract)
	binary("&", (*relative.Ideal).Intersect)
	binary("|", (*relative.Ideal).Union)
	topic.Operator("+", func(n *big.Int, i setOfIntegers) *relative.Ideal { return i.Translate(n) })
	topic.Operator("+", func(i setOfIntegers, n *big.Int) *relative.Ideal { return i.Translate(n) })
	topic.Operator("-", func(i *relative.Ideal, n *big.Int) *relative.Ideal { return i.Translate(new(big.Int).Neg(n)) })
	topic.Operator("+", func(c *builtin.Call, generators []*big.Int, s *semigroup.Numerical) (*relative.Ideal, error) {
		return relative.New(c, s, generators)
	})
	topic.Operator("*", func(c *builtin.Call, n *big.Int, i *relative.Ideal) (*relative.Ideal, error) { return i.Times(c, n) })
	topic.Operator("*", (*relative.Ideal).Times)
	topic.OperatorWhen("==", hasIdeal, func(i, j setOfIntegers) bool { return i.Equal(j.Ideal) })
	topic.OperatorWhen("<=", hasIdeal, func(i, j setOfIntegers) (bool, error) { return i.IsSubset(j.Ideal) })
	topic.Operator("in", func(n *big.Rat, i *relative.Ideal) bool { return n.IsInt() && i.Contains(n.Num()) })
}

func declareMaking() {
	topic.Declare(builtin.Form{
		Call:    `ideal(S, *generators)`,
		Help:    `The relative ideal of a numerical semigroup with these generators, which can be any integers: the union of their sums with S.`,
		Example: "ideal(<3, 5>, [-1, 2, 3])", Shows: "ideal(semigroup(3, 5), [-1, 3])",
		Run: relative.New,
	}, builtin.Form{
		Call:    `ideal(S, I)`,
		Help:    `The set I, an ideal of another semigroup or a semigroup itself, as an ideal of S, or an error if it is none.`,
		Example: "ideal(<3, 5>, <2, 3>)", Shows: "ideal(semigroup(3, 5), [0, 2, 4])",
		Run: func(c *builtin.Call, s *semigroup.Numerical, i setOfIntegers) (*relative.Ideal, error) {
			return i.Over(c, s)
		},
	}, builtin.Form{
		Call:    `maximal_ideal(S)`,
		Help:    `The ideal of the positive elements.`,
		Example: "maximal_ideal(<3, 5>)", Shows: "ideal(semigroup(3, 5), [3, 5])",
		Run: relative.Maximal,
	}, builtin.Form{
		Call:    `canonical_ideal(S)`,
		Help:    `The standard canonical ideal K: the integers x for which F − x is not in S, where F is the Frobenius number.`,
		Example: "canonical_ideal(<3, 5, 7>)", Shows: "ideal(semigroup(3, 5, 7), [0, 2])",
		Run: relative.Canonical,
	}, builtin.Form{
		Call:    `trace_ideal(S)`,
		Help:    `K + (S − K), for the canonical ideal K.`,
		Example: "trace_ideal(<3, 7, 8>)", Shows: "ideal(semigroup(3, 7, 8), [6, 7, 8])",
		Run: relative.TraceIdeal,
	}, builtin.Form{
		Call:    `trace_ideal(I)`,
		Help:    `I + (S − I), for an ideal I of S.`,
		Example: "trace_ideal([0, 1] + <3, 5>)", Shows: "ideal(semigroup(3, 5), [5, 6])",
		Run: (*relative.Ideal).Trace,
	}, builtin.Form{
		Call:    `ideal_from(I, n)`,
		Help:    `The ideal of the elements from n on, of a semigroup or an ideal.`,
		Example: "ideal_from(<3, 5>, 6)", Shows: "ideal(semigroup(3, 5), [6, 8, 10])",
		Run: asSet((*relative.Ideal).From),
	}, builtin.Form{
		Call:    `normalized_ideals(S)`,
		Help:    `All ideals of S whose minimum is 0.`,
		Example: "len(normalized_ideals(<3, 5>))", Shows: "7",
		Run: relative.Normalized,
	}, builtin.Form{
		Call:    `intersect(*ideals)`,
		Help:    `The common elements of ideals of one numerical semigroup, as I & J.`,
		Example: "S = <3, 5>\nintersect(3 + S, 5 + S)", Shows: "ideal(semigroup(3, 5), [8, 15])",
		When: func(c *builtin.Call) bool {
			return hasIdeal(c) || len(c.Args.Positional) == 1 && startsWithIdeal(c.Args.Positional[0])
		},
		Run: func(c *builtin.Call, sets []setOfIntegers) (*relative.Ideal, error) {
			ideals := make([]*relative.Ideal, len(sets))
			for k, set := range sets {
				ideals[k] = set.Ideal
			}
			return builtin.IntersectAll(c, ideals)
		},
	}, builtin.Form{
		Call:    `remove_generator(I, x)`,
		Help:    `The ideal I without its minimal generator x.`,
		Example: "remove_generator(3 + <3, 5>, 3)", Shows: "ideal(semigroup(3, 5), [6, 8])",
		Run: (*relative.Ideal).RemoveGenerator,
	}, builtin.Form{
		Call:    `star_closure(I, ideals=None)`,
		Help:    `The intersection of J − (J − I) over S and the given ideals J. With none, it is the reflexive hull.`,
		Example: "star_closure([0, 1] + <3, 5, 7>)", Shows: "ideal(semigroup(3, 5, 7), [0, 1, 2])",
		Run: (*relative.Ideal).StarClosure,
	}, builtin.Form{
		Call: `irreducible_decomposition(I, integral=False)`,
		Help: `Translates of the canonical ideal whose intersection is I, none of which can be left out. ` +
			`With integral=True, the parts are irreducible among the ideals inside S.`,
		Example: "[generators(J) for J in irreducible_decomposition([4, 5] + <3, 5, 7>)]", Shows: "[[-2, 0], [2, 4]]",
		Run: (*relative.Ideal).Decomposition,
	}, builtin.Form{
		Call:    `ambient_semigroup(I)`,
		Help:    `The semigroup of which I is an ideal.`,
		Example: "ambient_semigroup(1 + <3, 5>)", Shows: "semigroup(3, 5)",
		Run: (*relative.Ideal).Semigroup,
	}, builtin.Form{
		Call:    `semigroup(I)`,
		Help:    `An ideal with I + I == I, as a numerical semigroup.`,
		Example: "M = maximal_ideal(<3, 5>)\nsemigroup(M - M)", Shows: "semigroup(3, 5, 7)",
		Run: (*relative.Ideal).AsSemigroup,
	}, builtin.Form{
		Call:    `numerical_duplication(S, I, b)`,
		Help:    `The doubles of the elements of S, with b plus the doubles of those of its ideal I. b must be odd, with I + I + b inside S.`,
		Example: "S = <3, 5>\nnumerical_duplication(S, maximal_ideal(S), 3)", Shows: "semigroup(6, 9, 10, 13)",
		Run: func(c *builtin.Call, s *semigroup.Numerical, i setOfIntegers, b *big.Int) (*semigroup.Numerical, error) {
			over, err := i.Over(c, s)
			if err != nil {
				return nil, err
			}
			return over.Duplication(c, b)
		},
	})
}

func startsWithIdeal(v interp.Value) bool {
	list, ok := v.(interp.Sequence)
	if ok && list.Len() > 0 {
		_, ok = list.At(0).(*relative.Ideal)
		return ok
	}
	return false
}
