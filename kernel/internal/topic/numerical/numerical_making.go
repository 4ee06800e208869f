package numerical

import (
	"cmp"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func declareMaking() {
	topic.Operator("+", (*semigroup.Numerical).Sum)
	topic.Operator("/", (*semigroup.Numerical).Quotient)
	topic.Operator("&", (*semigroup.Numerical).Intersect)
	topic.Declare(builtin.Form{
		Call: `semigroup_of_interval(a, b, open=False)`,
		Help: `The numerators of all fractions from a to b, or strictly between them. ` +
			`For integers, a closed interval gives the semigroup that a, a + 1, …, b generate.`,
		Example: "semigroup_of_interval(7/5, 5/3)", Shows: "semigroup(3, 5, 7)",
		Run: func(c *builtin.Call, a, b *big.Rat, open bool) (*semigroup.Numerical, error) {
			if open {
				return semigroup.OfOpenInterval(c, a, b)
			}
			return semigroup.OfInterval(c, a, b)
		},
	}, builtin.Form{
		Call:    `proportionally_modular(a, b, c=1)`,
		Help:    `The natural numbers x with a·x mod b ≤ c·x.`,
		Example: "proportionally_modular(3, 7)", Shows: "semigroup(3, 5, 7)",
		Run: semigroup.ProportionallyModular,
	}, builtin.Form{
		Call:    `semigroup_from_apery(*elements)`,
		Help:    `The numerical semigroup whose Apéry set of m is these m numbers, in any order, or an error if there is none.`,
		Example: "semigroup_from_apery([0, 16, 7, 18, 9])", Shows: "semigroup(5, 7, 9)",
		Run: semigroup.FromApery,
	}, builtin.Form{
		Call:    `semigroup_from_small_elements(elements, close=False)`,
		Help:    `The numerical semigroup of these numbers and all larger ones, or an error if there is none. close=True adds the sums that are missing.`,
		Example: "semigroup_from_small_elements([0, 3, 5, 6, 8])", Shows: "semigroup(3, 5)",
		Run: func(c *builtin.Call, elements []*big.Int, closed bool) (*semigroup.Numerical, error) {
			if closed && len(elements) > 0 {
				return semigroup.WithAllFrom(c, elements, slices.MaxFunc(elements, (*big.Int).Cmp))
			}
			return semigroup.FromSmallElements(c, elements)
		},
	}, builtin.Form{
		Call:    `semigroup_from_fundamental_gaps(*gaps)`,
		Help:    `The numerical semigroup whose gaps are the divisors of these numbers, or an error if there is none.`,
		Example: "semigroup_from_fundamental_gaps(4, 7)", Shows: "semigroup(3, 5)",
		Run: semigroup.FromFundamentalGaps,
	}, builtin.Form{
		Call:    `semigroup_from_affine_map(a, b, c)`,
		Help:    `The least semigroup that holds c, and with each positive x also a·x + b.`,
		Example: "semigroup_from_affine_map(2, 1, 5)", Shows: "semigroup(5, 11, 23)",
		Run: semigroup.OfAffineMap,
	}, builtin.Form{
		Call: `random_semigroup(n=None, a=None, b=None, genus=None)`,
		Help: `A numerical semigroup from n random generators between a and b, or between 1 and a. ` +
			`With genus=g instead, it takes a random minimal generator away from N, g times. Neither is uniform over semigroups. Both follow seed.`,
		Example: "genus(random_semigroup(genus=12))", Shows: "12",
		Run: randomSemigroup,
	}, builtin.Form{
		Call:    `add_special_gap(S, x)`,
		Help:    `S with its special gap x.`,
		Example: "add_special_gap(<3, 5>, 7)", Shows: "semigroup(3, 5, 7)",
		Run: (*semigroup.Numerical).AddSpecialGap,
	}, builtin.Form{
		Call:    `remove_generator(S, x)`,
		Help:    `S without its minimal generator x.`,
		Example: "remove_generator(<3, 5, 7>, 7)", Shows: "semigroup(3, 5)",
		Run: (*semigroup.Numerical).RemoveGenerator,
	}, builtin.Form{
		Call:    `semigroup_multiple(S, a, b)`,
		Help:    `The elements of S times a, with every number from b on.`,
		Example: "semigroup_multiple(<2, 3>, 2, 9)", Shows: "semigroup(4, 6, 9, 11)",
		Run: func(c *builtin.Call, s *semigroup.Numerical, a, b *big.Int) (*semigroup.Numerical, error) {
			gens := s.Generators()
			for _, g := range gens {
				g.Mul(g, a)
			}
			return semigroup.WithAllFrom(c, gens, b)
		},
	}, builtin.Form{
		Call:    `dilatation(S, a)`,
		Help:    `0 and the positive elements of S plus a, or an error if that is no semigroup.`,
		Example: "dilatation(<3, 5>, 3)", Shows: "semigroup(6, 8, 9, 11, 13)",
		Run: (*semigroup.Numerical).Dilatation,
	}, builtin.Form{
		Call:    `med_closure(S)`,
		Help:    `The least semigroup of maximal embedding dimension that contains S and has its multiplicity.`,
		Example: "med_closure(<3, 5>)", Shows: "semigroup(3, 5, 7)",
		Run: (*semigroup.Numerical).MEDClosure,
	}, builtin.Form{
		Call:    `saturated_closure(S)`,
		Help:    `The least saturated semigroup that contains S.`,
		Example: "saturated_closure(<4, 6, 13>)", Shows: "semigroup(4, 6, 13, 15)",
		Run: (*semigroup.Numerical).SaturatedClosure,
	}, builtin.Form{
		Call:    `closure_generators(S, kind="arf" | "med" | "saturated")`,
		Help:    `The fewest elements whose closure of that kind is S. By default it is the Arf closure, and they are the Arf characters.`,
		Example: "closure_generators(<4, 6, 13, 15>)", Shows: "[4, 6, 13]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, kind semigroup.Variety) ([]*big.Int, error) {
			return s.GeneratorsIn(c, cmp.Or(kind, semigroup.Arf))
		},
	}, builtin.Form{
		Call:    `gluings(S)`,
		Help:    `The partitions of the minimal generators into two parts whose semigroups both hold the least common multiple of their gcds.`,
		Example: "gluings(<4, 6, 9>)", Shows: "[([4], [6, 9]), ([4, 6], [9])]",
		Run: (*semigroup.Numerical).Gluings,
	})
}

// randomInt draws from the session's sequence.
func randomInt(c *builtin.Call, a, b *big.Int) (*big.Int, error) {
	n, err := c.Apply("random_int", interp.BigInt(a), interp.BigInt(b))
	if err != nil {
		return nil, err
	}
	return builtin.As[*big.Int](c, n)
}

func randomSemigroup(c *builtin.Call, n *int, a, b *big.Int, genus *int) (*semigroup.Numerical, error) {
	if genus != nil && *genus >= 0 && n == nil && a == nil && b == nil {
		return randomOfGenus(c, *genus)
	}
	if b == nil {
		a, b = big.NewInt(1), a
	}
	if genus != nil || n == nil || a == nil || b == nil || *n < 2 || a.Sign() <= 0 || a.Cmp(b) >= 0 {
		return nil, errors.New("write random_semigroup(n, a, b) with n ≥ 2 and 0 < a < b, or random_semigroup(genus=g) with g ≥ 0")
	}
	if err := work.ReserveList(c, "the list of generators", float64(*n), float64(64+b.BitLen()/8)); err != nil {
		return nil, err
	}
	gens := make(lattice.Vector, *n)
	for {
		for i := range gens {
			var err error
			if gens[i], err = randomInt(c, a, b); err != nil || c.Err() != nil {
				return nil, cmp.Or(err, c.Err())
			}
		}
		if gens.Content().BitLen() == 1 {
			return semigroup.New(c, gens)
		}
	}
}

func randomOfGenus(c *builtin.Call, genus int) (*semigroup.Numerical, error) {
	s, err := semigroup.Of(c, 1)
	for ; genus > 0 && err == nil; genus-- {
		gens := s.Generators()
		i, failure := randomInt(c, new(big.Int), big.NewInt(int64(len(gens)-1)))
		if err = cmp.Or(failure, c.Err()); err == nil {
			s, err = s.RemoveGenerator(c, gens[i.Int64()])
		}
	}
	return s, err
}
