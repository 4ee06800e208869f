package semideals

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

// modulo lets f go without its modulus, which is then the multiplicity.
func modulo(f func(*relative.Ideal, context.Context, *big.Int) ([]*big.Int, error)) any {
	return func(c *builtin.Call, i *relative.Ideal, m *big.Int) ([]*big.Int, error) {
		return f(i, c, cmp.Or(m, i.Semigroup().Multiplicity()))
	}
}

func declareElements() {
	topic.Declare(builtin.Form{
		Call:    `minimal_generators(I)`,
		Help:    `The elements of an ideal of S that are not another plus an element of S.`,
		Example: "minimal_generators([0, 1, 3] + <3, 5>)", Shows: "[0, 1]",
		Run: (*relative.Ideal).Generators,
	}, builtin.Form{
		Call:    `generators(I)`,
		Help:    `The minimal generators of an ideal of a numerical semigroup.`,
		Example: "generators([0, 1, 3] + <3, 5>)", Shows: "[0, 1]",
		Run: (*relative.Ideal).Generators,
	}, builtin.Form{
		Call:    `contains(I, n)`,
		Help:    `Whether n is in the ideal I, as n in I.`,
		Example: "contains([0, 1] + <3, 5>, 2)", Shows: "False",
		Run: (*relative.Ideal).Contains,
	}, builtin.Form{
		Call:    `small_elements(I)`,
		Help:    `The elements of an ideal up to and including its conductor.`,
		Example: "small_elements([0, 1] + <3, 5>)", Shows: "[0, 1, 3]",
		Run: (*relative.Ideal).SmallElements,
	}, builtin.Form{
		Call:    `conductor(I)`,
		Help:    `The least element of an ideal from which on every integer is in it.`,
		Example: "conductor([0, 1] + <3, 5>)", Shows: "3",
		Run: (*relative.Ideal).Conductor,
	}, builtin.Form{
		Call:    `frobenius(I)`,
		Help:    `The largest integer that is not in the ideal.`,
		Example: "frobenius([0, 1] + <3, 5>)", Shows: "2",
		Run: (*relative.Ideal).Frobenius,
	}, builtin.Form{
		Call:    `pseudo_frobenius(I)`,
		Help:    `The integers outside an ideal of S whose sum with every positive element of S is in it.`,
		Example: "pseudo_frobenius([0, 1] + <3, 5>)", Shows: "[-2, 2]",
		Run: (*relative.Ideal).PseudoFrobenius,
	}, builtin.Form{
		Call:    `type(I)`,
		Help:    `The number of pseudo-Frobenius numbers of an ideal.`,
		Example: "type([0, 1] + <3, 5>)", Shows: "2",
		Run: func(c *builtin.Call, i *relative.Ideal) (int, error) {
			pf, err := i.PseudoFrobenius(c)
			return len(pf), err
		},
	}, builtin.Form{
		Call:    `element(I, k)`,
		Help:    `The element of a semigroup or an ideal that has k elements below it. So element(I, 0) is the least.`,
		Example: "element(<3, 5>, 4)", Shows: "8",
		Run: asSet((*relative.Ideal).Element),
	}, builtin.Form{
		Call:    `index(I, n)`,
		Help:    `The number of elements of a semigroup or an ideal below its element n.`,
		Example: "index(<3, 5>, 8)", Shows: "4",
		Run: func(i setOfIntegers, n *big.Int) (*big.Int, error) { return i.Index(n) },
	}, builtin.Form{
		Call:    `elements_up_to(I, n)`,
		Help:    `The elements of a semigroup or an ideal up to and including n.`,
		Example: "elements_up_to(<3, 5>, 9)", Shows: "[0, 3, 5, 6, 8, 9]",
		Run: asSet((*relative.Ideal).UpTo),
	}, builtin.Form{
		Call:    `difference(I, J)`,
		Help:    `The list of the elements of I that are not in J. Each is a numerical semigroup or an ideal of one.`,
		Example: "difference(<2, 3>, <3, 5>)", Shows: "[2, 4, 7]",
		Run: func(c *builtin.Call, i, j setOfIntegers) ([]*big.Int, error) { return i.Difference(c, j.Ideal) },
	}, builtin.Form{
		Call:    `apery(I, m=None)`,
		Help:    `The least element of an ideal of S in each class modulo m, ascending. m is an element of S, by default the multiplicity.`,
		Example: "apery([0, 1] + <3, 5>)", Shows: "[0, 1, 5]",
		Run: modulo(func(i *relative.Ideal, ctx context.Context, m *big.Int) ([]*big.Int, error) {
			list, err := i.AperyList(ctx, m)
			slices.SortFunc(list, (*big.Int).Cmp)
			return list, err
		}),
	}, builtin.Form{
		Call:    `apery_list(I, m=None)`,
		Help:    `The Apéry set of an ideal by residue: entry i is the least element congruent to i modulo m.`,
		Example: "apery_list(1 + <3, 5>)", Shows: "[6, 1, 11]",
		Run: modulo((*relative.Ideal).AperyList),
	}, builtin.Form{
		Call:    `kunz_coordinates(I, m=None)`,
		Help:    `The list k1, …, k(m-1), where ki·m + i is the least element congruent to i modulo m, of an ideal whose minimum is 0.`,
		Example: "kunz_coordinates([0, 1] + <3, 5>)", Shows: "[0, 1]",
		Run: modulo(func(i *relative.Ideal, ctx context.Context, m *big.Int) ([]*big.Int, error) {
			if i.Minimum().Sign() != 0 {
				return nil, errors.New("the minimum of the ideal must be 0, as that of I - element(I, 0) is")
			}
			list, err := i.AperyList(ctx, m)
			if err != nil {
				return nil, err
			}
			for _, w := range list {
				w.Div(w, m)
			}
			return list[1:], nil
		}),
	}, builtin.Form{
		Call:    `apery_of_integer(I, n)`,
		Help:    `The elements x of a semigroup or an ideal for which x − n is not one. n can be any integer; unless it is in the semigroup, there can be more than n.`,
		Example: "apery_of_integer(<3, 5>, 2)", Shows: "[0, 3, 6, 9]",
		Run: asSet((*relative.Ideal).AperyOf),
	}, builtin.Form{
		Call: `plot(I, between=None)`,
		Help: `An ideal with its semigroup, in rows of the multiplicity: the generators, and which numbers are in both, in one or in neither. ` +
			`between=(a, b) shows only the rows from a to b.`,
		Example: "plot([-2, 4] + <5, 7, 9>)", Shows: "[figure:",
		Run: func(c *builtin.Call, i *relative.Ideal, between *[2]*big.Int) (*figure.Figure, error) {
			if between == nil {
				return figure.IdealRows(c, i, nil, nil)
			}
			if between[0].Cmp(between[1]) > 0 {
				return nil, errors.New("between=(a, b) needs a ≤ b")
			}
			return figure.IdealRows(c, i, between[0], between[1])
		},
	})
}

func declareProperties() {
	topic.Declare(builtin.Form{
		Call:    `is_integral(I)`,
		Help:    `Whether an ideal lies in its semigroup.`,
		Example: "is_integral(1 + <3, 5>)", Shows: "False",
		Run: (*relative.Ideal).IsIntegral,
	}, builtin.Form{
		Call:    `is_canonical(I)`,
		Help:    `Whether an ideal is a translate of the canonical ideal.`,
		Example: "is_canonical([3, 5] + <3, 5, 7>)", Shows: "True",
		Run: (*relative.Ideal).IsCanonical,
	}, builtin.Form{
		Call:    `is_almost_canonical(I)`,
		Help:    `Whether J − M is K − M, where J is the translate of I with the Frobenius number of S, M the maximal and K the canonical ideal.`,
		Example: "is_almost_canonical(0 + <3, 7, 8>)", Shows: "False",
		Run: (*relative.Ideal).IsAlmostCanonical,
	}, builtin.Form{
		Call:    `is_nearly_gorenstein(S)`,
		Help:    `Whether the trace ideal holds every positive element of S.`,
		Example: "is_nearly_gorenstein(<4, 5, 11>)", Shows: "True",
		Run: relative.IsNearlyGorenstein,
	}, builtin.Form{
		Call: `type_sequence(S)`,
		Help: `For the elements s1 < … < sn up to the conductor, by how many elements S − Si exceeds S − S(i−1), where Si is the elements from si on. ` +
			`The first is the type, and the sum is the genus.`,
		Example: "type_sequence(<3, 7, 8>)", Shows: "[2, 2]",
		Run: relative.TypeSequence,
	})
}
