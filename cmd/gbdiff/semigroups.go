package main

import (
	"fmt"
	"strings"
)

func init() {
	register("semigroup-ideals", gap, drawSemigroupIdeals)
	register("semigroup-classes", gap, drawSemigroupClasses)
	register("semigroup-families", gap, drawSemigroupFamilies)
	register("semigroup-relations", gap, drawSemigroupRelations)
	register("affine-invariants", gap, drawAffineInvariants)
}

// someQuestions of a long list are asked about each input, since the peer is slow at a few.
const someQuestions = 12

// dearQuestions is how many to ask of those that take the peer seconds, as it has no quick Hilbert bases.
func (d dice) dearQuestions() int {
	if d.large && d.oneIn(2) {
		return 1
	}
	return 0
}

// askLines asks each line "ours ; theirs", with both sides put into the given frames.
func askLines(t *trial, ours, theirs, lines string) {
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		left, right, _ := strings.Cut(strings.TrimSpace(line), " ; ")
		t.ask(asIs, fmt.Sprintf(theirs, right), fmt.Sprintf(ours, left))
	}
}

// semigroupTrial binds a small semigroup S, and each name to the same value on both sides.
func semigroupTrial(v vector, names string, values ...any) *trial {
	t := &trial{ours: fmt.Sprintf("S = semigroup(%v)", v), theirs: fmt.Sprintf("S := NumericalSemigroup(Difference(%v, [0]));;", v)}
	for i, name := range strings.Fields(names) {
		t.ours += fmt.Sprintf("; %s = %v", name, values[i])
		t.theirs += fmt.Sprintf(" %s := %v;;", name, values[i])
	}
	return t
}

func drawSemigroupIdeals(d dice) *trial {
	v := d.numericalGenerators(d.between(2, 5), pick(d, 5, 10, 16))
	t := semigroupTrial(v, "u w k n e", d.vector(d.between(1, 3), -8, 20), d.vector(d.between(1, 3), 0, 12), d.between(1, 4), d.between(-5, 30), v[0]+v[1])
	t.ours += "; I = u + S; J = ideal(S, w); M = maximal_ideal(S); P = J & M"
	t.theirs += " I := u + S;; J := w + S;; M := MaximalIdeal(S);; P := Intersection(J, M);;"
	askLines(t, "minimal_generators(%s)", "Set(MinimalGenerators(%s))", `
		I + J ; I + J
		I - J ; I - J
		S - I ; S - I
		k*I ; k*I
		n + I ; n + I
		I | J ; Union(I, J)
		intersect(I, J) ; Intersection(I, J)
		canonical_ideal(S) ; CanonicalIdeal(S)
		trace_ideal(S) ; TraceIdeal(S)
		blow_up(I) ; BlowUp(I)
		blow_up(S) ; LipmanSemigroup(S)
		ratliff_rush_closure(P) ; RatliffRushClosure(P)
		star_closure(I, [J]) ; StarClosureOfIdealOfNumericalSemigroup(I, [J])
		ideal_from(S, e) ; IdealOfElementsGreaterThanOrEqualTo(e, S)
		remove_generator(I, element(I, 0)) ; RemoveMinimalGeneratorFromIdeal(I, Minimum(I))
		semigroup(I - I) ; AsNumericalSemigroup(I - I)
		numerical_duplication(S, J, 2*conductor(S) + 1) ; NumericalDuplication(S, J, 2*Conductor(S) + 1)`)
	askLines(t, "sorted([generators(K) for K in %s])", "Set(%s, K -> Set(MinimalGenerators(K)))", `
		irreducible_decomposition(I) ; IrreducibleZComponents(I)
		irreducible_decomposition(P, integral=True) ; DecomposeIntegralIdealIntoIrreducibles(P)`)
	// Where the asymptotic Ratliff–Rush number is 1, the peer may return nothing.
	askLines(t, "%s", "%s", `
		n in I ; n in I
		small_elements(I) ; SmallElements(I)
		[conductor(I), frobenius(I), type(I)] ; [Conductor(I), FrobeniusNumber(I), Type(I)]
		pseudo_frobenius(I) ; PseudoFrobenius(I)
		apery_list(I, e) ; AperyList(I, e)
		apery(I) ; Set(AperyList(I))
		kunz_coordinates(I - I, e) ; KunzCoordinates(I - I, e)
		apery_of_integer(S, n) ; Set(AperyListOfNumericalSemigroupWRTInteger(S, n))
		[element(I, e), index(S, e) + 1] ; [I[e + 1], NumberElement_NumericalSemigroup(S, e)]
		elements_up_to(S, e) ; ElementsUpTo(S, e)
		difference(J, P) ; Difference(J, P)
		[is_integral(I), is_canonical(I), is_almost_canonical(I)] ; [IsIntegral(I), IsCanonicalIdeal(I), IsAlmostCanonical(I)]
		reduction_number(I) ; ReductionNumber(I)
		hilbert_function(P, k) ; HilbertFunctionOfIdealOfNumericalSemigroup(k, P)
		ratliff_rush_number(P) ; RatliffRushNumber(P)
		ratliff_rush_number(P, asymptotic=True) ; Concatenation(CallFuncListWrap(AsymptoticRatliffRushNumber, [P]), [1])[1]
		apery_table(S) ; AperyTable(S)
		type_sequence(S) ; TypeSequence(S)
		is_nearly_gorenstein(S) ; IsNearlyGorenstein(S)
		graded_torsion(S) ; Set(TorsionOfAssociatedGradedRingNumericalSemigroup(S))
		buchsbaum_number(S) ; BuchsbaumNumberOfAssociatedGradedRingNumericalSemigroup(S)
		adjustment(S) ; Adjustment(S)
		[is_reflexive(I), is_stable(I), is_integrally_closed(P)] ; [IsReflexive(I), IsStable(I), IsIntegrallyClosed(P)]
		microinvariants(S) ; MicroInvariants(S)
		is_generalized_gorenstein(S) ; IsGeneralizedGorenstein(S)
		nearly_gorenstein_vectors(S) ; List(NearlyGorensteinVectors(S), Set)
		generators(denumerant_ideal(S, k)) ; Set(MinimalGenerators(DenumerantIdeal(k, S)))
		admits_pattern(S, [1, k, -1]) ; IsAdmittedPatternByNumericalSemigroup([1, k, -1], S, S)
		admits_pattern(P, [2, -1], S) ; IsAdmittedPatternByIdeal([2, -1], P, 0 + S)
		is_cohen_macaulay(tangent_cone(S)) ; IsGradedAssociatedRingNumericalSemigroupCM(S)
		is_gorenstein(tangent_cone(S)) ; IsGradedAssociatedRingNumericalSemigroupGorenstein(S)
		is_rectangular(S, kind="gamma") and graded_torsion(S) == [] ; IsGradedAssociatedRingNumericalSemigroupCI(S)
		[maximal_denumerant(S), maximal_denumerant(S, k*e)] ; [MaximalDenumerant(S), MaximalDenumerant(k*e, S)]`)
	t.thin(d, 0, someQuestions)
	return t
}

func drawSemigroupClasses(d dice) *trial {
	v := d.numericalGenerators(d.between(2, 5), pick(d, 5, 9, 14))
	if d.between(0, 1) == 0 { // a gluing of <p, p + 1> with N, which random generators seldom are
		p, k := d.between(2, 4), d.between(2, 3)
		v = vector{k * p, k * (p + 1), k*d.between(3, 12) + 1}
	}
	t := semigroupTrial(v, "a b k n e", d.between(5, 40), d.between(41, 90), d.between(1, 3), d.between(0, 60), v[0]+2*v[1])
	// NumericalSemigroupByInterval lacks 4 for the interval from 3 to 21/4, so the peer is given the definition.
	askLines(t, "generators(%s)", "MinimalGenerators(%s)", `
		semigroup_of_interval(a/7, a/(7 - k)) ; NumericalSemigroup(Filtered([1 .. 99], x -> QuoInt(7*x, a) * a >= (7 - k)*x))
		semigroup_of_interval(b/7, b/(7 - k), open=True) ; NumericalSemigroupByOpenInterval(b/7, b/(7 - k))
		proportionally_modular(a, b, k) ; ProportionallyModularNumericalSemigroup(a, b, k)
		semigroup_from_affine_map(k, 1, a) ; NumericalSemigroupByAffineMap(k, 1, a)
		semigroup_from_apery(apery(S, e)) ; NumericalSemigroupByAperyList(AperyList(S, e))
		semigroup_from_small_elements(small_elements(S)) ; NumericalSemigroupBySmallElements(SmallElements(S))
		semigroup_from_fundamental_gaps(fundamental_gaps(S)) ; NumericalSemigroupByFundamentalGaps(FundamentalGaps(S))
		semigroup_multiple(S, k, k*conductor(S) + n) ; MultipleOfNumericalSemigroup(S, k, k*Conductor(S) + n)
		dilatation(S, e) ; DilatationOfNumericalSemigroup(S, e)
		add_special_gap(S, frobenius(S)) ; AddSpecialGapOfNumericalSemigroup(FrobeniusNumber(S), S)
		remove_generator(S, multiplicity(S)) ; RemoveMinimalGeneratorFromNumericalSemigroup(Multiplicity(S), S)
		S / k + <a, a + 1> ; S / k + NumericalSemigroup(a, a + 1)
		semigroup_from_polynomial(semigroup_polynomial(S)) ; S
		med_closure(S) ; MEDClosure(S)
		saturated_closure(S) ; SaturatedClosure(S)`)
	for _, pair := range strings.Fields(`apery_list:AperyList weight:Weight eliahou_number:EliahouNumber deserts:Deserts holes:Holes
		multiplicity_sequence:MultiplicitySequence is_ordinary:IsOrdinary is_acute:IsAcute is_saturated:IsSaturated is_free:IsFree
		is_telescopic:IsTelescopic is_universally_free:IsUniversallyFree is_generic:IsGeneric is_uniquely_presented:IsUniquelyPresented
		is_plane_branch:IsNumericalSemigroupAssociatedIrreduciblePlanarCurveSingularity is_cyclotomic:IsCyclotomicNumericalSemigroup
		is_homogeneous:IsHomogeneousNumericalSemigroup is_pure:IsPure is_mpure:IsMpure is_rectangular:IsAperySetAlphaRectangular`) {
		ours, theirs, _ := strings.Cut(pair, ":")
		t.ask(asIs, theirs+"(S)", ours+"(S)")
	}
	askLines(t, "%s", "%s", `
		is_rectangular(S, kind="beta") ; IsAperySetBetaRectangular(S)
		is_rectangular(S, kind="gamma") ; IsAperySetGammaRectangular(S)
		kunz_coordinates(S, e) ; KunzCoordinates(S, e)
		sorted(list(row) for row in kunz_inequalities(k + 3)) ; Set(KunzPolytope(k + 3))
		cocycle(S, e) ; CocycleOfNumericalSemigroupWRTElement(S, e)
		eliahou_slices(S) ; EliahouSlicesOfNumericalSemigroup(S)
		eliahou_profile(S) ; ProfileOfNumericalSemigroup(S)
		sorted([list(row) for row in A] for A in rf_matrices(S, frobenius(S))) ; Set(RFMatrices(FrobeniusNumber(S), S))
		sorted(sorted(list(z) for z in p) for p in minimal_relations(S)) ; Set(AllMinimalRelationsOfNumericalSemigroup(S), Set)
		numerator(hilbert_series(S)) ; CoefficientsOfUnivariatePolynomial(NumericalSemigroupPolynomial(S, X(Rationals)))
		[list(p) for p in covers(S, range(k, 12))] ; Set(Concatenation(List([k .. 11], x -> List(Filtered([k .. 11], y -> y - x in MinimalGenerators(S)), y -> [x, y]))))
		special_gaps(arf_closure(S), kind="arf") ; ArfSpecialGaps(ArfClosure(S))
		is_irreducible(arf_closure(S), kind="arf") ; IsArfIrreducible(ArfClosure(S))
		[generators(T) for T in oversemigroups(arf_closure(S), kind="arf")] ; Set(ArfOverSemigroups(ArfClosure(S)), MinimalGenerators)
		closure_generators(arf_closure(S)) ; Set(ArfCharactersOfArfNumericalSemigroup(ArfClosure(S)))
		closure_generators(med_closure(S), kind="med") ; MinimalMEDGeneratingSystemOfMEDNumericalSemigroup(MEDClosure(S))
		[list(p) for p in gluings(S)] ; Set(AsGluingOfNumericalSemigroups(S), p -> Set(p, Set))
		divisors(S, e) ; DivisorsOfElementInNumericalSemigroup(S, e)
		moebius(S, n) ; MoebiusFunctionAssociatedToNumericalSemigroup(S, n)
		antichains(S, range(k, 9)) ; Set(AntichainsOfNumericalSemigroup(S, [k .. 8]), Set)
		feng_rao_distance(S, k, e) ; FengRaoDistance(S, k, e)
		feng_rao_number(S, k) ; FengRaoNumber(S, k)
		subs(semigroup_polynomial(S), x=2) ; NumericalSemigroupPolynomial(S, 2)
		cyclotomic_exponents(S, 9) ; WittCoefficients(NumericalSemigroupPolynomial(S, X(Rationals)), 9)
		len(r_classes(factorizations(S, e))) ; Length(RClassesOfSetOfFactorizations(Factorizations(e, S)))
		catenary_degree(S, 2*e, kind="equal") ; EqualCatenaryDegreeOfSetOfFactorizations(Factorizations(2*e, S))
		catenary_degree(S, 2*e, kind="adjacent") ; AdjacentCatenaryDegreeOfSetOfFactorizations(Factorizations(2*e, S))
		catenary_degree(S, 2*e, kind="monotone") ; MonotoneCatenaryDegreeOfSetOfFactorizations(Factorizations(2*e, S))`)
	t.thin(d, 0, someQuestions)
	return t
}

func drawSemigroupFamilies(d dice) *trial {
	v := d.numericalGenerators(d.between(3, 5), 4)
	t := semigroupTrial(v, "f h m g", d.between(1, 17)+d.extra(5), d.between(12, 32)+d.extra(10), d.between(2, 9), d.between(1, 9))
	askLines(t, "[generators(T) for T in %s]", "Set(%s, T -> Set(MinimalGenerators(T)))", `
		semigroups_with_frobenius(f, multiplicity=m) ; Filtered(NumericalSemigroupsWithFrobeniusNumber(f), T -> Multiplicity(T) = m)
		semigroups_with_frobenius(h, kind="irreducible") ; IrreducibleNumericalSemigroupsWithFrobeniusNumber(h)
		semigroups_with_frobenius(h, kind="irreducible", multiplicity=m) ; IrreducibleNumericalSemigroupsWithFrobeniusNumberAndMultiplicity(h, m)
		semigroups_with_frobenius(f, kind="almost-symmetric") ; AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber(f)
		semigroups_with_frobenius(f, kind="almost-symmetric", type=m) ; Filtered(AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber(f), T -> Type(T) = m)
		semigroups_with_frobenius(2*h + 1, kind="complete-intersection") ; CompleteIntersectionNumericalSemigroupsWithFrobeniusNumber(2*h + 1)
		semigroups_with_frobenius(2*h + 1, kind="free") ; FreeNumericalSemigroupsWithFrobeniusNumber(2*h + 1)
		semigroups_with_frobenius(2*h + 1, kind="telescopic") ; TelescopicNumericalSemigroupsWithFrobeniusNumber(2*h + 1)
		semigroups_with_frobenius(2*h + 1, kind="plane-branch") ; NumericalSemigroupsPlanarSingularityWithFrobeniusNumber(2*h + 1)
		semigroups_with_frobenius(h, kind="arf") ; ArfNumericalSemigroupsWithFrobeniusNumber(h)
		semigroups_with_frobenius(h, kind="saturated") ; SaturatedNumericalSemigroupsWithFrobeniusNumber(h)
		semigroups_of_genus(f, kind="arf") ; ArfNumericalSemigroupsWithGenus(f)
		semigroups_with_largest_generator(g + 3) ; NumericalSemigroupsWithMaxPrimitive(g + 3)
		semigroups_with_pseudo_frobenius(pseudo_frobenius(S)) ; NumericalSemigroupsWithPseudoFrobeniusNumbers(PseudoFrobenius(S))`)
	askLines(t, "%s", "%s", `
		sorted(generators(T) for T in each_of_genus(g)) ; Set(NumericalSemigroupsWithGenus(g), MinimalGenerators)
		len(normalized_ideals(S)) ; Length(NormalizedIdeals(S))`)
	return t
}

func drawSemigroupRelations(d dice) *trial {
	dear := d.dearQuestions()
	t := semigroupTrial(d.numericalGenerators(d.between(3, 6-3*dear), pick(d, 5, 30-25*dear)), "")
	askLines(t, "%s", "%s", `
		betti_elements(S) ; BettiElements(S)
		len(minimal_presentation(S)) ; Length(MinimalPresentation(S))
		sorted(sorted(list(z) for z in p) for p in minimal_relations(S)) ; Set(AllMinimalRelationsOfNumericalSemigroup(S), Set)
		catenary_degree(S) ; CatenaryDegree(S)`)
	cheap := len(t.questions)
	askLines(t, "%s", "%s", `
		primitive_elements(S) ; DegreesOfPrimitiveElementsOfNumericalSemigroup(S)
		primitive_elements(S, kind="equal") ; DegreesOfEqualPrimitiveElementsOfNumericalSemigroup(S)
		primitive_elements(S, kind="monotone") ; DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup(S)
		equal_catenary_degree(S) ; EqualCatenaryDegreeOfNumericalSemigroup(S)
		homogeneous_catenary_degree(S) ; HomogeneousCatenaryDegreeOfNumericalSemigroup(S)
		monotone_catenary_degree(S) ; MonotoneCatenaryDegreeOfNumericalSemigroup(S)`)
	t.thin(d, cheap, dear)
	return t
}

func drawAffineInvariants(d dice) *trial {
	a, b := d.between(2, 4)+d.extra(1), d.between(1, 3)+d.extra(1)
	gens := fmt.Sprintf("[[%d, 0], [0, %d], %v, %v]", a, b+1, d.vector(2, 1, 2), d.vector(2, 1, 3))
	cofinite := fmt.Sprintf("[[%d, 0], [%d, 0], [0, %d], [0, %d], [1, %d], [%d, 1]]", a, a+1, b, 2*b+1, d.between(1, 4), d.between(1, 4))
	m, u := vector{a * d.between(1, 3), (b + 1) * d.between(1, 3)}, d.vector(2, 0, 4)
	t := &trial{
		ours:   fmt.Sprintf("S = semigroup(%s); C = semigroup(%s); m = %v; I = ideal(S, [m, %v]); M = maximal_ideal(S)", gens, cofinite, m, u),
		theirs: fmt.Sprintf("S := AffineSemigroup(MinimalGenerators(AffineSemigroup(%s)));; C := AffineSemigroup(%s);; m := %v;; I := [m, %v] + S;; M := MaximalIdeal(S);;", gens, cofinite, m, u),
	}
	askLines(t, "[list(v) for v in %s]", "Set(%s)", `
		gaps(C) ; Gaps(C)
		pseudo_frobenius(C) ; PseudoFrobenius(C)
		special_gaps(C) ; SpecialGaps(C)
		generators(semigroup_from_gaps(gaps(C))) ; MinimalGenerators(C)
		generators(remove_generator(S, minimal_generators(S)[0])) ; MinimalGenerators(RemoveMinimalGeneratorFromAffineSemigroup(Minimum(MinimalGenerators(S)), S))
		gaps(add_special_gap(C, special_gaps(C)[0])) ; Gaps(AddSpecialGapOfAffineSemigroup(Minimum(SpecialGaps(C)), C))
		generators(I + 2*M) ; MinimalGenerators(I + 2*M)
		generators(I | M) ; MinimalGenerators(Union(I, M))`)
	askLines(t, "%s", "%s", `
		genus(C) ; Genus(C)
		is_integral(I) ; IsIntegral(I)`)
	t.thin(d, 0, 3)
	askLines(t, "[list(v) for v in %s]", "Set(%s)", `
		primitive_elements(S) ; DegreesOfPrimitiveElementsOfAffineSemigroup(S)
		generators(I & M) ; MinimalGenerators(Intersection(I, M))`)
	askLines(t, "%s", "%s", `
		[elasticity(S), elasticity(S, m)] ; [Elasticity(S), Elasticity(m, S)]
		delta_set(S) ; DeltaSet(S)
		catenary_degree(S) ; CatenaryDegree(S)
		equal_catenary_degree(S) ; EqualCatenaryDegreeOfAffineSemigroup(S)
		homogeneous_catenary_degree(S) ; HomogeneousCatenaryDegreeOfAffineSemigroup(S)
		monotone_catenary_degree(S) ; MonotoneCatenaryDegreeOfAffineSemigroup(S)
		tame_degree(S) ; TameDegree(S)
		[omega_primality(S), omega_primality(S, m)] ; [OmegaPrimality(S), OmegaPrimality(m, S)]
		[is_generic(S), is_uniquely_presented(S)] ; [IsGeneric(S), IsUniquelyPresented(S)]`)
	t.thin(d, 3, 2*d.dearQuestions())
	return t
}
