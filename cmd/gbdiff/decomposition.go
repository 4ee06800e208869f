package main

import (
	"cmp"
	"fmt"
)

func init() { register("decomposition", singular, drawDecomposition) }

const primdec = `LIB "primdec.lib";
proc bases(list L) {
  string s = "[";
  for (int n = 1; n <= size(L); n++) { if (dim(std(L[n])) >= 0) { s = s + basis(L[n]) + ","; } }
  return(s + "]");
}
proc radicals(list L) { list P; for (int n = 1; n <= size(L); n++) { P[n] = L[n][2]; } return(bases(P)); }
`

// asIdeals is the form of a list of ideals, each given by generators.
const asIdeals form = "sorted(str(groebner(ideal([0*x1 + g for g in P] + [0*x1]))) for P in %s)"

// drawDecomposition draws ideals with several components, multiple and embedded ones,
// conjugate ones, and inseparable ones.
func drawDecomposition(d dice) *trial {
	r := ring{d, d.between(2, 5) + d.extra(2), pick(d, 0, 0, 0, 0, 2, 2, 3, 5, 32003, 32003)}
	sparse := func(terms, low, high int) string {
		return join(several(terms, func() string {
			return fmt.Sprintf("(%d)%s", pick(d, 1, 1, -1, d.between(-5, 5)), r.monomial(d.between(low, high)))
		}), "+")
	}
	short := func() string { return "(" + sparse(d.between(1, 3), 0, 2) + ")" }
	count, generator := d.between(2, r.n), func() string { return sparse(d.between(2, 3), 1, 3) }
	switch d.IntN(7) {
	case 0:
		r.n += d.between(0, 3)
		count, generator = d.between(2, 6), func() string { return sparse(1, 2, 6) }
	case 1:
		r.n += d.between(0, 2)
		count, generator = d.between(2, 4), func() string { return sparse(pick(d, 1, 2, 2, 2, 2), 1, 4) }
	case 2:
		generator = func() string { return fmt.Sprintf("%s^%d*%s", short(), pick(d, 1, 1, 2), short()) }
	case 3: // roots of one polynomial, which are conjugate or inseparable
		c, q := short(), cmp.Or(r.p%32003, d.between(2, 3))
		count, generator = 2, func() string { return fmt.Sprintf("(%s)^%d-%s", sparse(d.between(1, 2), 1, 1), q, c) }
	case 4: // a union, whose equations do not factor
		a, b := several(2, short), several(2, short)
		count, generator = 3, func() string {
			return join(several(2, func() string { return "(" + sparse(1, 0, 1) + ")*" + pick(d, a...) + "*" + pick(d, b...) }), "+")
		}
	}
	list := join(several(count, generator), ", ")
	t := &trial{
		ours:   fmt.Sprintf("ring %s[%s]\nF = [0*x1 + g for g in [%s]]\nI = ideal(F)\nf = 0*x1 + %s", r.field(), r.names(), list, "x1*x2"),
		theirs: fmt.Sprintf("%sring R = %d,(%s),dp; ideal I = %s; list M = minAssGTZ(I); list Q = primdecGTZ(I); ideal Rad = radical(I);", primdec, r.p, r.names(), list),
	}
	t.ask(asIdeals, "bases(M)", "[generators(P) for P in minimal_primes(F)]")
	t.ask(asIdeals, "radicals(Q)", "[generators(P) for P in associated_primes(I)]")
	t.ask(asSet, "basis(Rad)", "groebner(radical(ideal(F)))")
	t.ask(asSet, "basis(I)", "groebner(intersect(primary_decomposition(I) + [ideal(1 + 0*x1)]))")
	t.ask(asIs, "truth(1)", "all(is_primary(q) for q in primary_decomposition(I))")
	t.ask(asIs, "truth(inside(Rad, I))", "is_radical(ideal(F))")
	t.ask(asIs, "truth(inside(x1*x2, Rad))", "f in radical(F)")
	t.ask(asIs, "truth(size(M) == 1 && inside(Rad, I) && !inside(1, I))", "is_prime(ideal(F))")
	return t
}
