package builtin

import (
	"slices"
	"strings"
	"sync"
)

// reserved lists the functions of the first release, which are called even where a variable has their name.
// It never grows: an older program may multiply by a variable that is named like a newer function.
const reserved = `
	GF abs all any apery append arf_closure betti_degrees betti_elements betti_numbers betti_table binomial catenary_degree ceil
	check_set coefficient conductor cone contains convert count count_by_genus count_steps cycles degeneration degree delta_set
	denominator denumerant depth diff differential dimension display divide elasticity eliminate elimination embedding_dimension
	enumerate explain export extend extremal_rays f_vector facets factorial factorization factorization_graph factorizations floor
	floor_element frobenius fundamental_gaps gaps gcd generators genus graver_basis groebner groebner_cone groebner_fan hasse help
	hermite_form hilbert_basis hilbert_function hilbert_series homogenize homology ideal index initial_form initial_ideal
	initial_ideals integer_kernel interior_point intersect intersection_multiplicity inverse irreducible_decomposition
	is_almost_symmetric is_arf is_binomial is_cohen_macaulay is_complete_intersection is_gorenstein is_groebner is_irreducible is_med
	is_nakayama is_pointed is_prime is_pseudo_symmetric is_saturated is_standard_basis is_symmetric is_toric join krull_dimension
	kunz_coordinates latex lattice_ideal lcm leading_coefficient leading_monomial leading_term len lengths lift lineality_dimension
	lineality_space list lll load markov_basis matrix_order max maximal_cones milnor_number min minimal_generators
	minimal_presentation minimal_solutions minimize monomials multidegree multiplicity natural_solution newton_polytope normal_form
	numerator omega_primality order_of oversemigroups plot polynomial pop precision_of print product projective_dimension
	pseudo_frobenius quotient quotient_dimension random_int range rays read_matrix read_msolve regularity regularity_bound relations
	resolution reversed s_polynomial saturate save seed semigroup semigroup_from_gaps semigroup_tree semigroups_of_genus
	semigroups_with_frobenius set simplicial_complex small_elements smith_form solution_bounds sorted special_gaps staircase
	staircase_point standard_basis standard_monomials str subs sum summary syzygy_degree_bound table tame_degree terms time
	tjurina_number toric_degenerations toric_ideal transpose tropical_variety truncate tuple type type_set universal_groebner_basis
	use variables vertices weights wilf_number zip
`

// Reserves reports whether a built-in is called even where a variable that is no function has its name.
func (*Library) Reserves(name string) bool {
	_, found := slices.BinarySearch(reservedNames(), name)
	return found
}

var reservedNames = sync.OnceValue(func() []string { return slices.Sorted(strings.FieldsSeq(reserved)) })
