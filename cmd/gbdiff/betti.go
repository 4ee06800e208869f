package main

import (
	"fmt"
	"slices"
	"strings"
)

func init() {
	register("betti", macaulay2, drawBetti)
}

var macaulay2 = interpreter{
	program: "M2", args: []string{"--script", scriptFile}, say: `<< "@ " << toString(%s) << endl << flush;`,
	prelude: `toric = (k, L, m) -> (
  T := k(monoid[Variables => #(L#0)]);
  Q := if m == 0 then T else T / ((last gens T)^m - 1);
  R := k(monoid[Variables => #L, Degrees => apply(L, v -> if m == 0 then v else drop(v, -1))]);
  trim ker map(Q, R, apply(L, v -> promote(T_v, Q))));`,
}.answer

// drawBetti draws a numerical semigroup, a projective one, or any other that is
// pointed. Degrees are compared without their torsion part.
func drawBetti(d dice) *trial {
	r := ring{d, d.between(1, 8) + d.extra(2), pick(d, 0, 0, 2, 3, 32003)}
	free, torsion, projective := d.between(1, 3), pick(d, 0, 0, 0, d.between(2, 4)), d.oneIn(2)
	rows := d.matrix(free, r.n, 0, pick(d, 3, 12/free))
	rows[0] = d.vector(r.n, 1, pick(d, 30, 5, 3)/free)
	if free == 1 {
		projective, rows[0] = false, d.vector(r.n, 3, pick(d, 12, 40, 150))
	} else if projective {
		rows[0] = slices.Repeat(vector{1}, r.n)
	}
	option, k := "", "QQ"
	if torsion != 0 {
		rows, option = append(rows, d.vector(r.n, 0, torsion-1)), fmt.Sprintf(", torsion=[%d]", torsion)
	}
	if r.p != 0 {
		k = fmt.Sprintf("ZZ/%d", r.p)
	}
	generators := rows.transpose().String()
	// Macaulay2 needs natural exponents. Ours are sheared, and their torsion is not reduced.
	shear := pick(d, "0", "3", d.factor())
	disguise := fmt.Sprintf("[v[0]] + [x - %s * v[0] for x in v[1:%d]] + [x - %d v[0] for x in v[%[2]d:]]", shear, free, torsion)
	t := &trial{
		ours: fmt.Sprintf("def S(): return semigroup([%s for v in %s]%s)\nk = %s\n", disguise, generators, option, r.field()) +
			fmt.Sprintf("def graded(L): return sorted([m[0]] + [x + %s * m[0] for x in m[1:%d]] for m in L)", shear, free),
		theirs: fmt.Sprintf("I = toric(%s, %s, %d); F = res I; p = length F; c = codim I;",
			k, strings.NewReplacer("[", "{", "]", "}").Replace(generators), torsion),
	}
	ranks := []string{"betti_numbers(S(), field=k)", "betti_numbers(resolution(S(), field=k))"}
	if free == 1 && torsion == 0 { // this raises the first variable to a power, which is flat
		ranks = append(ranks, fmt.Sprintf("betti_numbers(semigroup([(%d,)] + [(%s * a,) for a in %v]), field=k)",
			rows[0][0], pick(d, "32749", "(2^31 - 1)", "(10^15 + 37)"), rows[0][1:]))
	}
	t.ask(asIs, "apply(p + 1, i -> rank F_i)", ranks...)
	for i := 1; i <= min(3, r.n-free); i++ {
		calls := []string{fmt.Sprintf("betti_degrees(S(), %d, field=k)", i), fmt.Sprintf("betti_degrees(resolution(S(), field=k), %d)", i)}
		if r.n <= 4 && !d.large && slices.Max(rows[0]) <= 12 && len(shear) == 1 {
			calls = append(calls, fmt.Sprintf(`betti_degrees(S(), %d, field=k, method="check-set")`, i),
				fmt.Sprintf(`betti_degrees(resolution(S(), field=k, method="simplicial"), %d)`, i))
		}
		for j, call := range calls {
			calls[j] = "graded(" + call + ")"
		}
		t.ask("sorted(%s)", fmt.Sprintf("degrees F_%d", i), calls...)
	}
	t.ask(asIs, "numgens ring I - p", "depth(S(), field=k)")
	t.ask(asIs, "p == c", "is_cohen_macaulay(S(), field=k)")
	t.ask(asIs, "p == c and rank F_p == 1", "is_gorenstein(S(), field=k)")
	if projective {
		t.ask(asIs, "max flatten apply(p, i -> apply(degrees F_(i + 1), m -> m#0 - i))", "regularity(S(), field=k)")
	}
	return t
}
