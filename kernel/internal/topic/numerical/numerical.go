// Package numerical declares the built-ins for numerical semigroups.
package numerical

import (
	"cmp"
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

var topic = &builtin.Topic{
	Rank: 50, Name: "semigroups", Title: "Numerical semigroups",
	Intro: "<7, 8, 10> is the set of the sums of 7, 8 and 10. " +
		"Semigroups have n in S, S == T, S <= T, the intersection S & T, the sum S + T and the quotient S / d. " +
		"Coordinates refer to the minimal generators, ascending.",
}

func init() {
	topic.Operator("⟨⟩", semigroup.New)
	topic.Operator("==", (*semigroup.Numerical).Equal)
	topic.Operator("<=", (*semigroup.Numerical).IsSubset)
	topic.Operator("in", func(c *builtin.Call, n *big.Rat, s *semigroup.Numerical) (bool, error) {
		if !n.IsInt() {
			return false, nil
		}
		return s.Contains(c, n.Num())
	})
	declareSemigroupInvariants()
	declareSemigroupMembership()
	declareSemigroupProperties()
	declareFactorizations()
	declareSemigroupOperations()
	declareSemigroupFigures()
	declareMaking()
	declareFamilies()
	declareGapInvariants()
	declareClasses()
	declareStructure()
	declareWalk()
	builtin.Key(func(_ *builtin.Call, s *semigroup.Numerical) (any, error) { return s.Generators(), nil })
}

func declareSemigroupInvariants() {
	topic.Declare(builtin.Form{
		Call: `semigroup(*generators)`,
		Help: `The sums of some natural numbers, or of one list of them; <7, 8, 10> is the same. Zeros, repeats and redundant generators are dropped. ` +
			`If the gcd is above 1, membership and factorizations work, but the Frobenius number and its like are errors.`,
		Example: "semigroup(10, 7, 8, 15)", Shows: "semigroup(7, 8, 10)",
		Run: semigroup.New,
	}, builtin.Form{
		Call:    `semigroup_from_gaps(*gaps)`,
		Help:    `The numerical semigroup with exactly these gaps, or an error if there is none.`,
		Example: "semigroup_from_gaps([1, 2, 4, 7])", Shows: "semigroup(3, 5)",
		Run: semigroup.FromGaps,
	}, builtin.Form{
		Call:    `minimal_generators(S)`,
		Help:    `The positive elements that are not the sum of two others.`,
		Example: "minimal_generators(<3, 5, 6>)", Shows: "[3, 5]",
		Run: (*semigroup.Numerical).Generators,
	}, builtin.Form{
		Call:    `generators(S)`,
		Help:    `The minimal generators of a numerical semigroup.`,
		Example: "generators(<3, 5, 6>)", Shows: "[3, 5]",
		Run: (*semigroup.Numerical).Generators,
	}, builtin.Form{
		Call:    `multiplicity(S)`,
		Help:    `The least positive element.`,
		Example: "multiplicity(<7, 8, 10>)", Shows: "7",
		Run: (*semigroup.Numerical).Multiplicity,
	}, builtin.Form{
		Call:    `embedding_dimension(S)`,
		Help:    `The number of minimal generators.`,
		Example: "embedding_dimension(<7, 8, 10, 15>)", Shows: "3",
		Run: (*semigroup.Numerical).EmbeddingDimension,
	}, builtin.Form{
		Call:    `frobenius(S)`,
		Help:    `The Frobenius number: the largest integer that is not in S. With few generators, these may have any size.`,
		Example: "frobenius(<6, 9, 20>)", Shows: "43",
		Run: (*semigroup.Numerical).Frobenius,
	}, builtin.Form{
		Call:    `conductor(S)`,
		Help:    `The Frobenius number plus 1: from there on, every integer is in S.`,
		Example: "conductor(<6, 9, 20>)", Shows: "44",
		Run: (*semigroup.Numerical).Conductor,
	}, builtin.Form{
		Call:    `genus(S)`,
		Help:    `The number of gaps, found without listing them.`,
		Example: "genus(<10^6, 10^6 + 1>)", Shows: "499999500000",
		Run: (*semigroup.Numerical).Genus,
	}, builtin.Form{
		Call:    `gaps(S)`,
		Help:    `The natural numbers that are not in S.`,
		Example: "gaps(<3, 5>)", Shows: "[1, 2, 4, 7]",
		Run: (*semigroup.Numerical).Gaps,
	}, builtin.Form{
		Call:    `small_elements(S)`,
		Help:    `The elements up to and including the conductor.`,
		Example: "small_elements(<3, 5>)", Shows: "[0, 3, 5, 6, 8]",
		Run: (*semigroup.Numerical).SmallElements,
	}, builtin.Form{
		Call:    `pseudo_frobenius(S)`,
		Help:    `The integers outside S whose sum with every positive element is in S.`,
		Example: "pseudo_frobenius(<3, 7, 11>)", Shows: "[4, 8]",
		Run: (*semigroup.Numerical).PseudoFrobenius,
	}, builtin.Form{
		Call:    `type(S)`,
		Help:    `The number of pseudo-Frobenius numbers.`,
		Example: "type(<3, 7, 11>)", Shows: "2",
		Run: (*semigroup.Numerical).Type,
	}, builtin.Form{
		Call:    `special_gaps(S, kind="arf" | "saturated")`,
		Help:    `The gaps that can be added to S alone: the pseudo-Frobenius numbers whose double is in S. With a kind, S is of that kind and must stay so.`,
		Example: "special_gaps(<3, 7, 11>)", Shows: "[8]",
		Run: inVariety((*semigroup.Numerical).SpecialGaps, (*semigroup.Numerical).SpecialGapsIn),
	}, builtin.Form{
		Call:    `fundamental_gaps(S)`,
		Help:    `The gaps x with 2x and 3x in S. Their divisors are all the gaps.`,
		Example: "fundamental_gaps(<3, 5>)", Shows: "[4, 7]",
		Run: (*semigroup.Numerical).FundamentalGaps,
	}, builtin.Form{
		Call:    `kunz_coordinates(S, m=None)`,
		Help:    `The list k1, …, k(m-1), where ki·m + i is the least element congruent to i modulo the element m, by default the multiplicity.`,
		Example: "kunz_coordinates(<4, 7, 9>)", Shows: "[2, 3, 1]",
		Run: ofWholeOrElement((*semigroup.Numerical).KunzCoordinates, (*semigroup.Numerical).KunzCoordinatesOf),
	}, builtin.Form{
		Call:    `wilf_number(S)`,
		Help:    `e·n − c, for the embedding dimension e, the conductor c and the number n of elements below c. Wilf conjectured that it is never negative.`,
		Example: "wilf_number(<4, 7, 9>)", Shows: "4",
		Run: (*semigroup.Numerical).WilfNumber,
	}, builtin.Form{
		Call:    `summary(S)`,
		Help:    `A table of the invariants of a numerical semigroup. Those that would be long or slow to find are left out, and named beneath it.`,
		Example: "summary(<3, 5>)", Shows: "Invariants of semigroup(3, 5)",
		Run: summarizeSemigroup,
	})
}

// A numericalMethod computes a set from a semigroup and one of its elements.
type numericalMethod = func(*builtin.Call, *semigroup.Numerical, *big.Int, semigroup.Method) ([]*big.Int, error)

// defaultElement lets f go without its element, which is then the generator at the
// given index, counted from the end if negative.
func defaultElement(index int, f numericalMethod) numericalMethod {
	return func(c *builtin.Call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
		gens := s.Generators()
		return f(c, s, cmp.Or(m, gens[(index+len(gens))%len(gens)]), method)
	}
}

func declareSemigroupMembership() {
	topic.Declare(builtin.Form{
		Call: `contains(S, n, method="groebner")`,
		Help: `Whether n is in S, as n in S. The method is Padrón's Algorithm 3: ` +
			`it divides t^n by a lex Gröbner basis of the binomials xi − t^ai, and looks whether a t is left.`,
		Example: `contains(<7, 8, 10>, 19, method="groebner")`, Shows: "False",
		Run: func(c *builtin.Call, s *semigroup.Numerical, n *big.Int, method semigroup.Method) (bool, error) {
			return s.ContainsWith(c, n, semigroup.Options{Method: method})
		},
		Explain: explainMembership,
	}, builtin.Form{
		Call:    `floor_element(S, n)`,
		Help:    `The largest element that is at most n, or None if n is negative.`,
		Example: "floor_element(<7, 8, 10>, 13)", Shows: "10",
		Run: (*semigroup.Numerical).Floor,
	}, builtin.Form{
		Call: `staircase_point(S, n)`,
		Help: `The exponents of the normal form of t^n modulo the xi − t^ai, under lex with t first. ` +
			`The first is n − floor_element(S, n), so it is positive exactly for the gaps; the others factor floor_element(S, n).`,
		Example: "staircase_point(<7, 8, 10>, 19)", Shows: "(1, 0, 1, 1)",
		Run:     (*semigroup.Numerical).StaircasePoint,
		Explain: explainStaircasePoint,
	}, builtin.Form{
		Call: `apery(S, m=None, method="groebner" | "apery-order", order=None)`,
		Help: `The Apéry set of an element m, by default the multiplicity: the least element in each class modulo m, ascending. apery_list orders it by residue, and apery_of_integer takes any m. ` +
			`"groebner" is Padrón's Algorithm 4, which adds a monomial of degree m to the ideal of S and takes the standard monomials. ` +
			`"apery-order" is Márquez-Campos's, which reads them from one basis in an Apéry order, and needs m to be a minimal generator. ` + aperyOrderHelp,
		Example: "apery(<5, 7, 9>, 7)", Shows: "[0, 5, 9, 10, 15, 18, 20]",
		Run: aperyBy(func(c *builtin.Call, s *semigroup.Numerical, m *big.Int, o semigroup.Options) ([]*big.Int, error) {
			return s.AperyWith(c, m, o)
		}),
		Explain: aperyBy(explainNumericalApery),
	}, builtin.Form{
		Call: `type_set(S, m=None, method="apery-order")`,
		Help: `The maximal elements of the Apéry set of m, by default the largest generator; they are the pseudo-Frobenius numbers plus m. ` +
			`The method is Márquez-Campos's: it intersects the extremal elements over Apéry orders, and needs m to be a minimal generator.`,
		Example: "type_set(<3, 7, 11>)", Shows: "[15, 19]",
		Run: defaultElement(-1, func(c *builtin.Call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
			return s.TypeSetWith(c, m, semigroup.Options{Method: method})
		}),
		Explain: defaultElement(-1, explainShiftedTypeSet),
	})
}

func declareSemigroupProperties() {
	topic.Declare(builtin.Form{
		Call:    `is_symmetric(S)`,
		Help:    `Whether F − x is in S for every gap x, where F is the Frobenius number. It is the same as type 1, and as k[S] being Gorenstein.`,
		Example: "is_symmetric(<7, 8, 9, 13>)", Shows: "True",
		Run: (*semigroup.Numerical).IsSymmetric,
	}, builtin.Form{
		Call:    `is_pseudo_symmetric(S)`,
		Help:    `Whether F/2 is the only gap x for which F − x is a gap too, where F is the Frobenius number.`,
		Example: "is_pseudo_symmetric(<3, 7, 11>)", Shows: "True",
		Run: (*semigroup.Numerical).IsPseudoSymmetric,
	}, builtin.Form{
		Call:    `is_irreducible(S, kind="arf" | "saturated")`,
		Help:    `Whether S is not the intersection of two larger numerical semigroups: whether it is symmetric or pseudo-symmetric. With a kind, all three are of that kind.`,
		Example: "is_irreducible(<7, 8, 10>)", Shows: "False",
		Run: inVariety((*semigroup.Numerical).IsIrreducible, func(s *semigroup.Numerical, ctx context.Context, kind semigroup.Variety) (bool, error) {
			gaps, err := s.SpecialGapsIn(ctx, kind)
			return len(gaps) <= 1, err
		}),
	}, builtin.Form{
		Call:    `is_almost_symmetric(S)`,
		Help:    `Whether twice the genus is the Frobenius number plus the type.`,
		Example: "is_almost_symmetric(<5, 7, 9, 11, 13>)", Shows: "True",
		Run: (*semigroup.Numerical).IsAlmostSymmetric,
	}, builtin.Form{
		Call:    `is_arf(S)`,
		Help:    `Whether x + y − z is in S for all elements x ≥ y ≥ z.`,
		Example: "is_arf(<3, 7, 11>)", Shows: "False",
		Run: (*semigroup.Numerical).IsArf,
	}, builtin.Form{
		Call:    `is_med(S)`,
		Help:    `Whether S has maximal embedding dimension: as many minimal generators as its multiplicity.`,
		Example: "is_med(<3, 7, 11>)", Shows: "True",
		Run: (*semigroup.Numerical).IsMED,
	}, builtin.Form{
		Call:    `is_complete_intersection(S)`,
		Help:    `Whether a minimal presentation has one relation fewer than there are generators.`,
		Example: "is_complete_intersection(<6, 9, 20>)", Shows: "True",
		Run: (*semigroup.Numerical).IsCompleteIntersection,
	})
}

func declareSemigroupOperations() {
	topic.Declare(builtin.Form{
		Call:    `intersect(*semigroups)`,
		Help:    `The common elements of numerical semigroups, or of one list of them.`,
		Example: "intersect(<2, 7>, <3, 4>)", Shows: "semigroup(4, 6, 7, 9)",
		Run: builtin.IntersectAll[*semigroup.Numerical],
	}, builtin.Form{
		Call:    `quotient(S, d)`,
		Help:    `The numerical semigroup of the x with d·x in S.`,
		Example: "quotient(<7, 8, 10>, 2)", Shows: "semigroup(4, 5, 7)",
		Run: (*semigroup.Numerical).Quotient,
	}, builtin.Form{
		Call:    `arf_closure(S)`,
		Help:    `The least Arf semigroup that contains S.`,
		Example: "arf_closure(<3, 11>)", Shows: "semigroup(3, 11, 13)",
		Run: (*semigroup.Numerical).ArfClosure,
	}, builtin.Form{
		Call:    `oversemigroups(S, kind="arf" | "saturated")`,
		Help:    `All numerical semigroups that contain S, itself too, sorted by their generators. With a kind, S and all of them are of that kind.`,
		Example: "oversemigroups(<2, 5>)", Shows: "[semigroup(1), semigroup(2, 3), semigroup(2, 5)]",
		Run: inVariety((*semigroup.Numerical).Oversemigroups, (*semigroup.Numerical).OversemigroupsIn),
	}, builtin.Form{
		Call:    `irreducible_decomposition(S, kind="arf" | "saturated")`,
		Help:    `Irreducible semigroups whose intersection is S. None can be left out, though another such list may be shorter. With a kind, they are irreducible among those of that kind.`,
		Example: "irreducible_decomposition(<4, 6, 7, 9>)", Shows: "[semigroup(2, 5), semigroup(3, 4)]",
		Run: inVariety((*semigroup.Numerical).IrreducibleDecomposition, (*semigroup.Numerical).DecompositionIn),
	})
}
