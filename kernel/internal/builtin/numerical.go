package builtin

import (
	"cmp"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

var numerical = &topic{50, "semigroups", "Numerical semigroups", "<7, 8, 10> is the set of the sums of 7, 8 and 10. " +
	"Semigroups have n in S, S == T and S <= T. Coordinates refer to the minimal generators, ascending."}

func init() {
	numerical.operator("⟨⟩", semigroup.New)
	numerical.operator("==", (*semigroup.Numerical).Equal)
	numerical.operator("<=", (*semigroup.Numerical).IsSubset)
	numerical.operator("in", func(c *call, n *big.Rat, s *semigroup.Numerical) (bool, error) {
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
}

func declareSemigroupInvariants() {
	numerical.declare(builtin{
		call: `semigroup(*generators)`,
		help: `The sums of some natural numbers, or of one list of them; <7, 8, 10> is the same. Zeros, repeats and redundant generators are dropped. ` +
			`If the gcd is above 1, membership and factorizations work, but the Frobenius number and its like are errors.`,
		example: "semigroup(10, 7, 8, 15)", shows: "semigroup(7, 8, 10)",
		run: semigroup.New,
	}, builtin{
		call:    `semigroup_from_gaps(*gaps)`,
		help:    `The numerical semigroup with exactly these gaps, or an error if there is none.`,
		example: "semigroup_from_gaps([1, 2, 4, 7])", shows: "semigroup(3, 5)",
		run: semigroup.FromGaps,
	}, builtin{
		call:    `minimal_generators(S)`,
		help:    `The positive elements that are not the sum of two others.`,
		example: "minimal_generators(<3, 5, 6>)", shows: "[3, 5]",
		run: (*semigroup.Numerical).Generators,
	}, builtin{
		call:    `generators(S)`,
		help:    `The minimal generators of a numerical semigroup.`,
		example: "generators(<3, 5, 6>)", shows: "[3, 5]",
		run: (*semigroup.Numerical).Generators,
	}, builtin{
		call:    `multiplicity(S)`,
		help:    `The least positive element.`,
		example: "multiplicity(<7, 8, 10>)", shows: "7",
		run: (*semigroup.Numerical).Multiplicity,
	}, builtin{
		call:    `embedding_dimension(S)`,
		help:    `The number of minimal generators.`,
		example: "embedding_dimension(<7, 8, 10, 15>)", shows: "3",
		run: (*semigroup.Numerical).EmbeddingDimension,
	}, builtin{
		call:    `frobenius(S)`,
		help:    `The Frobenius number: the largest integer that is not in S. With few generators, these may have any size.`,
		example: "frobenius(<6, 9, 20>)", shows: "43",
		run: (*semigroup.Numerical).Frobenius,
	}, builtin{
		call:    `conductor(S)`,
		help:    `The Frobenius number plus 1: from there on, every integer is in S.`,
		example: "conductor(<6, 9, 20>)", shows: "44",
		run: (*semigroup.Numerical).Conductor,
	}, builtin{
		call:    `genus(S)`,
		help:    `The number of gaps, found without listing them.`,
		example: "genus(<10^6, 10^6 + 1>)", shows: "499999500000",
		run: (*semigroup.Numerical).Genus,
	}, builtin{
		call:    `gaps(S)`,
		help:    `The natural numbers that are not in S.`,
		example: "gaps(<3, 5>)", shows: "[1, 2, 4, 7]",
		run: (*semigroup.Numerical).Gaps,
	}, builtin{
		call:    `small_elements(S)`,
		help:    `The elements up to and including the conductor.`,
		example: "small_elements(<3, 5>)", shows: "[0, 3, 5, 6, 8]",
		run: (*semigroup.Numerical).SmallElements,
	}, builtin{
		call:    `pseudo_frobenius(S)`,
		help:    `The integers outside S whose sum with every positive element is in S.`,
		example: "pseudo_frobenius(<3, 7, 11>)", shows: "[4, 8]",
		run: (*semigroup.Numerical).PseudoFrobenius,
	}, builtin{
		call:    `type(S)`,
		help:    `The number of pseudo-Frobenius numbers.`,
		example: "type(<3, 7, 11>)", shows: "2",
		run: (*semigroup.Numerical).Type,
	}, builtin{
		call:    `special_gaps(S)`,
		help:    `The gaps that can be added to S alone: the pseudo-Frobenius numbers whose double is in S.`,
		example: "special_gaps(<3, 7, 11>)", shows: "[8]",
		run: (*semigroup.Numerical).SpecialGaps,
	}, builtin{
		call:    `fundamental_gaps(S)`,
		help:    `The gaps x with 2x and 3x in S. Their divisors are all the gaps.`,
		example: "fundamental_gaps(<3, 5>)", shows: "[4, 7]",
		run: (*semigroup.Numerical).FundamentalGaps,
	}, builtin{
		call:    `kunz_coordinates(S)`,
		help:    `The list k1, …, k(m-1), where ki·m + i is the least element congruent to i modulo the multiplicity m.`,
		example: "kunz_coordinates(<4, 7, 9>)", shows: "[2, 3, 1]",
		run: (*semigroup.Numerical).KunzCoordinates,
	}, builtin{
		call:    `wilf_number(S)`,
		help:    `e·n − c, for the embedding dimension e, the conductor c and the number n of elements below c. Wilf conjectured that it is never negative.`,
		example: "wilf_number(<4, 7, 9>)", shows: "4",
		run: (*semigroup.Numerical).WilfNumber,
	}, builtin{
		call:    `summary(S)`,
		help:    `A table of the invariants of a numerical semigroup. Those that would be long or slow to find are left out, and named beneath it.`,
		example: "summary(<3, 5>)", shows: "Invariants of semigroup(3, 5)",
		run: summarizeSemigroup,
	})
}

// A numericalMethod computes a set from a semigroup and one of its elements.
type numericalMethod = func(*call, *semigroup.Numerical, *big.Int, semigroup.Method) ([]*big.Int, error)

// defaultElement lets f go without its element, which is then the generator at the
// given index, counted from the end if negative.
func defaultElement(index int, f numericalMethod) numericalMethod {
	return func(c *call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
		gens := s.Generators()
		return f(c, s, cmp.Or(m, gens[(index+len(gens))%len(gens)]), method)
	}
}

func declareSemigroupMembership() {
	numerical.declare(builtin{
		call: `contains(S, n, method="groebner")`,
		help: `Whether n is in S, as n in S. The method is Padrón's Algorithm 3: ` +
			`it divides t^n by a lex Gröbner basis of the binomials xi − t^ai, and looks whether a t is left.`,
		example: `contains(<7, 8, 10>, 19, method="groebner")`, shows: "False",
		run: func(c *call, s *semigroup.Numerical, n *big.Int, method semigroup.Method) (bool, error) {
			return s.ContainsWith(c, n, semigroup.Options{Method: method})
		},
		explain: explainMembership,
	}, builtin{
		call:    `floor_element(S, n)`,
		help:    `The largest element that is at most n, or None if n is negative.`,
		example: "floor_element(<7, 8, 10>, 13)", shows: "10",
		run: (*semigroup.Numerical).Floor,
	}, builtin{
		call: `staircase_point(S, n)`,
		help: `The exponents of the normal form of t^n modulo the xi − t^ai, under lex with t first. ` +
			`The first is n − floor_element(S, n), so it is positive exactly for the gaps; the others factor floor_element(S, n).`,
		example: "staircase_point(<7, 8, 10>, 19)", shows: "(1, 0, 1, 1)",
		run:     (*semigroup.Numerical).StaircasePoint,
		explain: explainStaircasePoint,
	}, builtin{
		call: `apery(S, m=None, method="groebner" | "apery-order")`,
		help: `The Apéry set of an element m, by default the multiplicity: the least element in each class modulo m. ` +
			`"groebner" is Padrón's Algorithm 4, which adds a monomial of degree m to the ideal of S and takes the standard monomials. ` +
			`"apery-order" is Márquez-Campos's, which reads them from one basis in a suitable order, and needs m to be a minimal generator.`,
		example: "apery(<5, 7, 9>, 7)", shows: "[0, 5, 9, 10, 15, 18, 20]",
		run: defaultElement(0, func(c *call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
			return s.AperyWith(c, m, semigroup.Options{Method: method})
		}),
		explain: defaultElement(0, explainNumericalApery),
	}, builtin{
		call: `type_set(S, m=None, method="apery-order")`,
		help: `The maximal elements of the Apéry set of m, by default the largest generator; they are the pseudo-Frobenius numbers plus m. ` +
			`The method is Márquez-Campos's: it intersects the extremal elements over Apéry orders, and needs m to be a minimal generator.`,
		example: "type_set(<3, 7, 11>)", shows: "[15, 19]",
		run: defaultElement(-1, func(c *call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
			return s.TypeSetWith(c, m, semigroup.Options{Method: method})
		}),
		explain: defaultElement(-1, explainShiftedTypeSet),
	})
}

func declareSemigroupProperties() {
	numerical.declare(builtin{
		call:    `is_symmetric(S)`,
		help:    `Whether F − x is in S for every gap x, where F is the Frobenius number. It is the same as type 1, and as k[S] being Gorenstein.`,
		example: "is_symmetric(<7, 8, 9, 13>)", shows: "True",
		run: (*semigroup.Numerical).IsSymmetric,
	}, builtin{
		call:    `is_pseudo_symmetric(S)`,
		help:    `Whether F/2 is the only gap x for which F − x is a gap too, where F is the Frobenius number.`,
		example: "is_pseudo_symmetric(<3, 7, 11>)", shows: "True",
		run: (*semigroup.Numerical).IsPseudoSymmetric,
	}, builtin{
		call:    `is_irreducible(S)`,
		help:    `Whether S is not the intersection of two larger numerical semigroups: whether it is symmetric or pseudo-symmetric.`,
		example: "is_irreducible(<7, 8, 10>)", shows: "False",
		run: (*semigroup.Numerical).IsIrreducible,
	}, builtin{
		call:    `is_almost_symmetric(S)`,
		help:    `Whether twice the genus is the Frobenius number plus the type.`,
		example: "is_almost_symmetric(<5, 7, 9, 11, 13>)", shows: "True",
		run: (*semigroup.Numerical).IsAlmostSymmetric,
	}, builtin{
		call:    `is_arf(S)`,
		help:    `Whether x + y − z is in S for all elements x ≥ y ≥ z.`,
		example: "is_arf(<3, 7, 11>)", shows: "False",
		run: (*semigroup.Numerical).IsArf,
	}, builtin{
		call:    `is_med(S)`,
		help:    `Whether S has maximal embedding dimension: as many minimal generators as its multiplicity.`,
		example: "is_med(<3, 7, 11>)", shows: "True",
		run: (*semigroup.Numerical).IsMED,
	}, builtin{
		call:    `is_complete_intersection(S)`,
		help:    `Whether a minimal presentation has one relation fewer than there are generators.`,
		example: "is_complete_intersection(<6, 9, 20>)", shows: "True",
		run: (*semigroup.Numerical).IsCompleteIntersection,
	})
}

func declareSemigroupOperations() {
	numerical.declare(builtin{
		call:    `intersect(*semigroups)`,
		help:    `The common elements of numerical semigroups, or of one list of them.`,
		example: "intersect(<2, 7>, <3, 4>)", shows: "semigroup(4, 6, 7, 9)",
		run: intersectAll[*semigroup.Numerical],
	}, builtin{
		call:    `quotient(S, d)`,
		help:    `The numerical semigroup of the x with d·x in S.`,
		example: "quotient(<7, 8, 10>, 2)", shows: "semigroup(4, 5, 7)",
		run: (*semigroup.Numerical).Quotient,
	}, builtin{
		call:    `arf_closure(S)`,
		help:    `The least Arf semigroup that contains S.`,
		example: "arf_closure(<3, 11>)", shows: "semigroup(3, 11, 13)",
		run: (*semigroup.Numerical).ArfClosure,
	}, builtin{
		call:    `oversemigroups(S)`,
		help:    `All numerical semigroups that contain S, itself too, sorted by their generators.`,
		example: "oversemigroups(<2, 5>)", shows: "[semigroup(1), semigroup(2, 3), semigroup(2, 5)]",
		run: (*semigroup.Numerical).Oversemigroups,
	}, builtin{
		call:    `irreducible_decomposition(S)`,
		help:    `Irreducible semigroups whose intersection is S. None can be left out, though another such list may be shorter.`,
		example: "irreducible_decomposition(<4, 6, 7, 9>)", shows: "[semigroup(2, 5), semigroup(3, 4)]",
		run: (*semigroup.Numerical).IrreducibleDecomposition,
	}, builtin{
		call:    `semigroups_of_genus(g)`,
		help:    `All numerical semigroups with g gaps, sorted by their generators.`,
		example: "semigroups_of_genus(2)", shows: "[semigroup(2, 5), semigroup(3, 4, 5)]",
		run: semigroup.OfGenus,
	}, builtin{
		call:    `semigroups_with_frobenius(f)`,
		help:    `All numerical semigroups with the Frobenius number f, sorted by their generators.`,
		example: "semigroups_with_frobenius(3)", shows: "[semigroup(2, 5), semigroup(4, 5, 6, 7)]",
		run: semigroup.WithFrobenius,
	}, builtin{
		call: `count_by_genus(g, shard=None)`,
		help: `The number of numerical semigroups with g gaps, counted on all cores in constant memory. ` +
			`shard=(i, n) counts part i of n nearly equal parts, for 0 ≤ i < n; the parts add up to the whole, and can run on different machines.`,
		example: "count_by_genus(22)", shows: "103246",
		run: func(c *call, genus int, shard *[2]int) (uint64, error) {
			shard = cmp.Or(shard, &[2]int{0, 1})
			return semigroup.CountByGenus(c, genus, semigroup.Shard{Index: shard[0], Count: shard[1]})
		},
	})
}
