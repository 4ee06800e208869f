package numerical

import (
	"cmp"
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/family"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

// narrowed lets a list of semigroups take its options from a call.
func narrowed(list func(context.Context, int, family.Options) ([]*semigroup.Numerical, error)) any {
	return func(c *builtin.Call, n int, kind family.Kind, m, t *int) ([]*semigroup.Numerical, error) {
		multiplicity, err := positive("multiplicity", m)
		if err != nil {
			return nil, err
		}
		size, err := positive("type", t)
		if err != nil {
			return nil, err
		}
		return list(c, n, family.Options{Kind: kind, Multiplicity: multiplicity, Type: size})
	}
}

// positive is 0 for an argument that was left out.
func positive(name string, n *int) (int, error) {
	if n == nil {
		return 0, nil
	}
	if *n <= 0 {
		return 0, fmt.Errorf("a %s is positive, so it cannot be %d", name, *n)
	}
	return *n, nil
}

func shardOf(pair *[2]int) semigroup.Shard {
	pair = cmp.Or(pair, &[2]int{0, 1})
	return semigroup.Shard{Index: pair[0], Count: pair[1]}
}

func declareFamilies() {
	topic.Declare(builtin.Form{
		Call:    `semigroups_with_frobenius(f, kind="almost-symmetric" | "irreducible" | "symmetric" | "complete-intersection" | "free" | "telescopic" | "plane-branch" | "arf" | "saturated", multiplicity=None, type=None)`,
		Help:    `All numerical semigroups with the Frobenius number f, sorted by their generators. Those of one kind are made directly, without the others.`,
		Example: "semigroups_with_frobenius(3)\nsemigroups_with_frobenius(11, kind=\"telescopic\", multiplicity=4)", Shows: "[semigroup(2, 5), semigroup(4, 5, 6, 7)]\n[semigroup(4, 5), semigroup(4, 6, 9)]",
		Run: narrowed(family.WithFrobenius),
	}, builtin.Form{
		Call:    `semigroups_of_genus(g, kind="almost-symmetric" | "irreducible" | "symmetric" | "complete-intersection" | "free" | "telescopic" | "plane-branch" | "arf" | "saturated", multiplicity=None, type=None)`,
		Help:    `All numerical semigroups with g gaps, sorted by their generators. each_of_genus walks them without a list.`,
		Example: "semigroups_of_genus(2)", Shows: "[semigroup(2, 5), semigroup(3, 4, 5)]",
		Run: narrowed(family.OfGenus),
	}, builtin.Form{
		Call:    `semigroups_with_pseudo_frobenius(*numbers)`,
		Help:    `All numerical semigroups with exactly these pseudo-Frobenius numbers, sorted by their generators.`,
		Example: "semigroups_with_pseudo_frobenius([4, 8])", Shows: "[semigroup(3, 7, 11), semigroup(5, 6, 7, 9)]",
		Run: family.WithPseudoFrobenius,
	}, builtin.Form{
		Call:    `semigroups_with_largest_generator(n, multiplicity=None)`,
		Help:    `All numerical semigroups whose largest minimal generator is n, sorted by their generators.`,
		Example: "semigroups_with_largest_generator(5)", Shows: "[semigroup(2, 5), semigroup(3, 4, 5), semigroup(3, 5), semigroup(4, 5)]",
		Run: func(c *builtin.Call, n int, m *int) ([]*semigroup.Numerical, error) {
			multiplicity, err := positive("multiplicity", m)
			if err != nil {
				return nil, err
			}
			return family.WithLargestGenerator(c, n, multiplicity)
		},
	}, builtin.Form{
		Call: `count_by_genus(g, shard=None)`,
		Help: `The number of numerical semigroups with g gaps, counted on all cores in constant memory. ` +
			`shard=(i, n) counts part i of n nearly equal parts, for 0 ≤ i < n; the parts add up to the whole, and can run on different machines.`,
		Example: "count_by_genus(22)", Shows: "103246",
		Run: func(c *builtin.Call, genus int, shard *[2]int) (uint64, error) {
			return semigroup.CountByGenus(c, genus, shardOf(shard))
		},
	})
}
