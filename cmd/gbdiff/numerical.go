package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/internal/peer"
)

func init() {
	register("numerical", gap, drawNumerical)
}

func gap(ctx context.Context, r *runner, trials []*trial) error {
	return interpreter{
		program: "gap", args: peer.GAPArgs(scriptFile), say: `Print("@ ", text(%s), "\n\c");`, end: "QuitGap();", absent: peer.NoNumericalSgps,
		prelude: peer.LoadNumericalSgps + `SetPrintFormattingStatus("*stdout*", false);
text := function(v)
  if IsList(v) and (v = [] or not IsString(v)) then
    return Concatenation("[", JoinStringsWithSeparator(List(v, text), ", "), "]");
  fi;
  return String(v);
end;`,
	}.answer(ctx, r, trials)
}

// numericalGenerators are coprime, and may hold a zero or a repeat.
func (d dice) numericalGenerators(n, size int) vector {
	size += d.extra(size)
	for {
		low := d.between(1, size)
		v := d.vector(n, low, low+d.between(n, 2*size))
		divisor := 0
		for _, x := range v {
			for x != 0 {
				divisor, x = x, divisor%x
			}
		}
		if divisor == 1 && slices.Min(v) > 1 {
			return append(v, pick(d, nil, nil, nil, vector{0}, v[:1])...)
		}
	}
}

func drawNumerical(d dice) *trial {
	size := pick(d, 6, 12, 25, 300)
	v, w := d.numericalGenerators(d.between(2, 6)+d.extra(2), size), d.numericalGenerators(3, 10)
	n, m, k := d.between(0, 8*size), v[0]+pick(d, 0, v[1]), d.between(1, 5)
	element := v[0]*d.between(1, 3) + v[1]*d.between(0, 3)
	numbers := fmt.Sprintf("n = %d; m = %d; k = %d; e = %d", n, m, k, element)
	t := &trial{
		ours:   fmt.Sprintf("S = semigroup(%v); T = semigroup(%v); %s", v, w, numbers),
		theirs: fmt.Sprintf("S := NumericalSemigroup(Difference(%v, [0]));; T := NumericalSemigroup(Difference(%v, [0]));; n := %d;; m := %d;; k := %d;; e := %d;;", v, w, n, m, k, element),
	}
	for _, q := range [][2]string{
		{"minimal_generators", "MinimalGenerators"}, {"frobenius", "FrobeniusNumber"}, {"genus", "Genus"},
		{"pseudo_frobenius", "PseudoFrobenius"}, {"type", "Type"}, {"special_gaps", "SpecialGaps"},
		{"kunz_coordinates", "KunzCoordinates"}, {"wilf_number", "WilfNumber"}, {"is_symmetric", "IsSymmetric"},
		{"is_pseudo_symmetric", "IsPseudoSymmetric"}, {"is_irreducible", "IsIrreducible"},
		{"is_almost_symmetric", "IsAlmostSymmetric"}, {"is_med", "IsMED"}, {"elasticity", "Elasticity"},
	} {
		t.ask(asIs, q[1]+"(S)", q[0]+"(S)")
	}
	t.ask(asIs, "Set(AperyList(S, m))", "apery(S, m)")
	t.ask(asIs, "n in S", "n in S", "factorization(S, n) != None")
	t.ask(asIs, "First([n, n - 1 .. 0], x -> x in S)", "floor_element(S, n)")
	t.ask(asIs, "Set(Factorizations(e, S))", "[list(v) for v in factorizations(S, e)]")
	t.ask(asIs, "Length(Factorizations(e, S))", "denumerant(S, e)")
	t.ask(asIs, "LengthsOfFactorizationsElementWRTNumericalSemigroup(e, S)", "lengths(S, e)")
	// All generators but a grow by the factor K, and so does the Apéry set of a.
	t.ours += fmt.Sprintf("\na = %d; K = %s\nW = semigroup([a] + [K * g for g in generators(S)])", v[0], d.factor())
	t.ask(asIs, `Concatenation("[K * f + (K - 1) a for f in ", text(PseudoFrobenius(S)), "]")`, "pseudo_frobenius(W)")
	t.ask(asIs, `Concatenation("K * ", text(FrobeniusNumber(S)), " + (K - 1) a")`, "frobenius(W)")
	t.ask(asIs, `Concatenation("K * ", text(Genus(S)), " + (K - 1)(a - 1)/2")`, "genus(W)")
	t.ask(asIs, "n in S", "K n in W", "K n + (K - 1) a in W")
	if size <= 25 {
		askOfSmallSemigroup(t, size)
	}
	return t
}

func askOfSmallSemigroup(t *trial, size int) {
	for _, q := range [][2]string{
		{"gaps(S)", "Gaps(S)"}, {"small_elements(S)", "SmallElements(S)"}, {"fundamental_gaps(S)", "FundamentalGaps(S)"},
		{"is_arf(S)", "IsArf(S)"}, {"is_complete_intersection(S)", "IsCompleteIntersection(S)"},
		{"betti_elements(S)", "BettiElements(S)"}, {"len(minimal_presentation(S))", "Length(MinimalPresentation(S))"},
		{"catenary_degree(S)", "CatenaryDegree(S)"}, {"catenary_degree(S, e)", "CatenaryDegree(e, S)"},
		{"delta_set(S, e)", "DeltaSet(e, S)"}, {"tame_degree(S, e)", "TameDegree(e, S)"}, {"elasticity(S, e)", "Elasticity(e, S)"},
		{"generators(intersect(S, T))", "MinimalGenerators(Intersection(S, T))"}, {"S <= T", "IsSubset(T, S)"},
		{"generators(quotient(S, k))", "MinimalGenerators(S / k)"},
		{"generators(arf_closure(S))", "MinimalGenerators(ArfNumericalSemigroupClosure(S))"},
		{`apery(S, m, method="groebner")`, "Set(AperyList(S, m))"}, {`apery(S, method="apery-order")`, "Set(AperyList(S))"},
		{`contains(S, n, method="groebner")`, "n in S"},
		{`type_set(S, method="apery-order")`, "PseudoFrobenius(S) + Maximum(MinimalGenerators(S))"},
	} {
		t.ask(asIs, q[1], q[0])
	}
	if size <= 12 {
		t.ask(asIs, "DeltaSet(S)", "delta_set(S)")
		t.ask(asIs, "TameDegree(S)", "tame_degree(S)")
		t.ask(asIs, "OmegaPrimality(S)", "omega_primality(S)")
		t.ask(asIs, "OmegaPrimality(e, S)", "omega_primality(S, e)")
	}
}
