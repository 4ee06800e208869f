package numerical

import (
	"cmp"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func declareGapInvariants() {
	topic.Declare(builtin.Form{
		Call:    `apery_list(S, m=None)`,
		Help:    `The Apéry set of the element m, by default the multiplicity, by residue: entry i is the least element congruent to i modulo m.`,
		Example: "apery_list(<5, 7, 9>)", Shows: "[0, 16, 7, 18, 9]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, m *big.Int) ([]*big.Int, error) {
			return s.AperyList(c, cmp.Or(m, s.Multiplicity()))
		},
	}, builtin.Form{
		Call:    `weight(S)`,
		Help:    `The sum of li − i over the gaps l1 < … < lg.`,
		Example: "weight(<3, 5>)", Shows: "4",
		Run: (*semigroup.Numerical).Weight,
	}, builtin.Form{
		Call: `eliahou_number(S)`,
		Help: `p·n − q·d + ρ, where n elements and p minimal generators are below the conductor c = q·m − ρ with 0 ≤ ρ < m, and d numbers from c to c + m − 1 are not minimal generators. ` +
			`It is at most the Wilf number.`,
		Example: "eliahou_number(semigroup_from_small_elements([14, 22, 23, 56], close=True))", Shows: "-1",
		Run: (*semigroup.Numerical).EliahouNumber,
	}, builtin.Form{
		Call:    `deserts(S)`,
		Help:    `The runs of consecutive gaps.`,
		Example: "deserts(<3, 5>)", Shows: "[[1, 2], [4], [7]]",
		Run: (*semigroup.Numerical).Deserts,
	}, builtin.Form{
		Call:    `holes(S)`,
		Help:    `The gaps x for which F − x is a gap too, where F is the Frobenius number.`,
		Example: "holes(<3, 7, 11>)", Shows: "[4]",
		Run: (*semigroup.Numerical).Holes,
	}, builtin.Form{
		Call:    `multiplicity_sequence(S)`,
		Help:    `The multiplicities of S and of its repeated blow-ups, down to the first 1.`,
		Example: "multiplicity_sequence(<3, 5>)", Shows: "[3, 2, 1]",
		Run: (*semigroup.Numerical).MultiplicitySequence,
	}, builtin.Form{
		Call:    `blow_up(S)`,
		Help:    `The Lipman semigroup, which the multiplicity m and the other generators less m generate.`,
		Example: "blow_up(<5, 7, 9>)", Shows: "semigroup(2, 5)",
		Run: (*semigroup.Numerical).BlowUp,
	}, builtin.Form{
		Call:    `divisors(S, n)`,
		Help:    `The elements x for which n − x is an element.`,
		Example: "divisors(<3, 5>, 11)", Shows: "[0, 3, 5, 6, 8, 11]",
		Run: (*semigroup.Numerical).Divisors,
	}, builtin.Form{
		Call:    `moebius(S, n)`,
		Help:    `The Möbius function μ(0, n) of the integers, where x is below y if y − x is in S.`,
		Example: "moebius(<3, 5>, 8)", Shows: "1",
		Run: (*semigroup.Numerical).Moebius,
	}, builtin.Form{
		Call:    `covers(S, numbers)`,
		Help:    `The edges (x, y) of the Hasse diagram of some integers, where x is below y if y − x is in S.`,
		Example: "covers(<3, 5>, [1, 4, 6, 9])", Shows: "[(1, 4), (1, 6), (4, 9), (6, 9)]",
		Run: (*semigroup.Numerical).Covers,
	}, builtin.Form{
		Call:    `antichains(S, numbers)`,
		Help:    `The subsets of some integers in which no two differ by an element of S.`,
		Example: "antichains(<3, 5>, [1, 2, 4])", Shows: "[[], [1], [1, 2], [2], [2, 4], [4]]",
		Run: (*semigroup.Numerical).Antichains,
	}, builtin.Form{
		Call:    `feng_rao_distance(S, r, m)`,
		Help:    `The fewest divisors that r different elements from m on can have together. It bounds the r-th Hamming weight of a one-point algebraic geometry code.`,
		Example: "feng_rao_distance(<7, 9, 17>, 6, 100)", Shows: "86",
		Run: (*semigroup.Numerical).FengRaoDistance,
	}, builtin.Form{
		Call:    `feng_rao_number(S, r)`,
		Help:    `The constant E for which feng_rao_distance(S, r, m) is m + 1 − 2·genus(S) + E at all large m.`,
		Example: "feng_rao_number(<7, 8, 17>, 209)", Shows: "224",
		Run: (*semigroup.Numerical).FengRaoNumber,
	}, builtin.Form{
		Call:    `cyclotomic_exponents(S, k)`,
		Help:    `The first k of the integers e1, e2, … for which the polynomial of S is the product of all (1 − x^n)^en.`,
		Example: "cyclotomic_exponents(<2, 3>, 7)", Shows: "[1, -1, -1, 0, 0, 1, 0]",
		Run: (*semigroup.Numerical).CyclotomicExponents,
	}, builtin.Form{
		Call:    `semigroup_polynomial(S, x=None)`,
		Help:    `1 − x times the sum of x^n over the elements of S. Without a variable x it lies in QQ[x].`,
		Example: "semigroup_polynomial(<2, 3>)", Shows: "x^2 - x + 1",
		Run: semigroupPolynomial,
	})
}

func semigroupPolynomial(c *builtin.Call, s *semigroup.Numerical, x *poly.Poly) (*poly.Poly, error) {
	if x == nil {
		r, err := poly.NewRing(field.QQ(), []string{"x"}, poly.Grevlex())
		if err != nil {
			return nil, err
		}
		x = r.Var(0)
	}
	for i := range x.Ring().NumVars() {
		if x.Equal(x.Ring().Var(i)) {
			return s.Polynomial(c, x.Ring(), i)
		}
	}
	return nil, errors.New("x must be a variable; for a value, apply subs to the polynomial")
}

func declareClasses() {
	topic.Declare(builtin.Form{
		Call:    `is_ordinary(S)`,
		Help:    `Whether no gap is above the multiplicity.`,
		Example: "is_ordinary(<3, 4, 5>)", Shows: "True",
		Run: (*semigroup.Numerical).IsOrdinary,
	}, builtin.Form{
		Call:    `is_acute(S)`,
		Help:    `Whether S is ordinary, or its last run of gaps is no longer than the one before.`,
		Example: "is_acute(<3, 5, 7>)", Shows: "True",
		Run: (*semigroup.Numerical).IsAcute,
	}, builtin.Form{
		Call:    `is_saturated(S)`,
		Help:    `Whether x + d is in S for every element x, where d is the gcd of the elements up to x.`,
		Example: "is_saturated(<4, 6, 13, 15>)", Shows: "True",
		Run: (*semigroup.Numerical).IsSaturated,
	}, builtin.Form{
		Call:    `is_free(S)`,
		Help:    `Whether the minimal generators have an order in which each is glued to those before it.`,
		Example: "is_free(<6, 7, 9>)", Shows: "True",
		Run: (*semigroup.Numerical).IsFree,
	}, builtin.Form{
		Call:    `is_telescopic(S)`,
		Help:    `Whether S is free in the ascending order of its generators.`,
		Example: "is_telescopic(<6, 7, 9>)", Shows: "False",
		Run: (*semigroup.Numerical).IsTelescopic,
	}, builtin.Form{
		Call:    `is_universally_free(S)`,
		Help:    `Whether S is free in every order of its generators.`,
		Example: "is_universally_free(<6, 10, 15>)", Shows: "True",
		Run: (*semigroup.Numerical).IsUniversallyFree,
	}, builtin.Form{
		Call:    `is_plane_branch(S)`,
		Help:    `Whether S is the semigroup of values of an irreducible plane curve singularity.`,
		Example: "is_plane_branch(<4, 6, 13>)", Shows: "True",
		Run: (*semigroup.Numerical).IsPlaneBranch,
	}, builtin.Form{
		Call:    `is_uniquely_presented(S)`,
		Help:    `Whether S has only one minimal presentation: each Betti element has just two factorizations.`,
		Example: "is_uniquely_presented(<6, 9, 20>)", Shows: "False",
		Run: (*semigroup.Numerical).IsUniquelyPresented,
	}, builtin.Form{
		Call:    `is_generic(S)`,
		Help:    `Whether every generator occurs in every relation of a minimal presentation.`,
		Example: "is_generic(<3, 5, 7>)", Shows: "True",
		Run: (*semigroup.Numerical).IsGeneric,
	}, builtin.Form{
		Call:    `is_cyclotomic(S)`,
		Help:    `Whether the polynomial of S is a product of cyclotomic polynomials.`,
		Example: "is_cyclotomic(<5, 6, 7, 8>)", Shows: "False",
		Run: (*semigroup.Numerical).IsCyclotomic,
	}, builtin.Form{
		Call:    `is_homogeneous(S)`,
		Help:    `Whether each element of the Apéry set of the multiplicity has factorizations of only one length.`,
		Example: "is_homogeneous(<10, 11, 12, 25>)", Shows: "False",
		Run: (*semigroup.Numerical).IsHomogeneous,
	}, builtin.Form{
		Call:    `is_pure(S)`,
		Help:    `Whether the maximal elements of the Apéry set of the multiplicity all have the same order, the length of a longest factorization.`,
		Example: "is_pure(<4, 6, 11>)", Shows: "True",
		Run: (*semigroup.Numerical).IsPure,
	}, builtin.Form{
		Call:    `is_mpure(S)`,
		Help:    `As is_pure, but v is below w only if also the orders of v and w − v add up to that of w.`,
		Example: "is_mpure(<4, 6, 11>)", Shows: "True",
		Run: (*semigroup.Numerical).IsMPure,
	}, builtin.Form{
		Call: `is_rectangular(S, kind="alpha" | "beta" | "gamma")`,
		Help: `Whether the Apéry set of the multiplicity is a box, whose side for the generator a ends at the last h·a that is in it. ` +
			`For "beta", h must also be its order, and for "gamma" no other factorization may be as long.`,
		Example: `is_rectangular(<4, 6, 11>, kind="gamma")`, Shows: "True",
		Run: func(c *builtin.Call, s *semigroup.Numerical, kind semigroup.Rectangle) (bool, error) {
			return s.IsRectangular(c, cmp.Or(kind, semigroup.Alpha))
		},
	})
}
