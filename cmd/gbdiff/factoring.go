package main

import (
	"fmt"
	"strings"
)

func init() {
	register("factoring", singular, drawFactoring)
	register("factoring-pari", pari, drawOneVariable)
}

// factored is a product of powers, often in the p-th power of a variable.
func (r ring) factored(factors, terms, degree int) string {
	return join(several(r.between(1, factors), func() string {
		f := r.polynomial(r.between(2, terms)+r.extra(terms), 0, r.between(1, degree)+r.extra(degree))
		if r.oneIn(6) {
			f = strings.ReplaceAll(f, "x1", fmt.Sprintf("(x1^%d)", pick(r.dice, 2, 3)))
		}
		return fmt.Sprintf("(x%d*(%s) + %d)^%d", r.between(1, r.n), f, r.IntN(2), pick(r.dice, 1, 1, 1, 1, 2, 3))
	}), "*")
}

// monicPairs lists the factors as both peers can.
const monicPairs = "[[h / leading_coefficient(h), e] for h, e in factor(f)]"

const asPairs form = "sorted(str([0*x1 + v[0], v[1]]) for v in %s)"

func drawFactoring(d dice) *trial {
	r := ring{d, pick(d, 2, 2, 3, 3, 4, 6), pick(d, 0, 0, 0, 2, 2, 3, 5, 7, 251, 32003, 536870909)}
	common := r.factored(2, 4, 3)
	f, g := common+"*"+r.factored(2, 4, 3), common+"*"+r.factored(1, 5, 3)
	a, b := "x1^3+x1^5*("+r.polynomial(2, 0, 1)+")+("+r.polynomial(6, 0, 2)+")", "x1^4+("+r.polynomial(6, 0, 3)+")"
	t := &trial{
		ours: fmt.Sprintf("ring %s[%s]\nf, g, a, b = %s, %s, %s, %s\nif f == 0: f = x1", r.field(), r.names(), f, g, a, b),
		theirs: fmt.Sprintf(`ring R = %d,(%s),dp; poly f = %s; poly g = %s; poly a = %s; poly b = %s; if (f == 0) { f = x1; }
list L = factorize(f); string s = ""; poly part = 1;
for (k = 1; k <= ncols(L[1]); k++) { if (deg(L[1][k]) > 0) {
  s = s + "[" + string(simplify(L[1][k], 1)) + "," + string(L[2][k]) + "],"; part = part * L[1][k]; } }`, r.p, r.names(), f, g, a, b),
	}
	t.ask(asPairs, `"[" + s + "]"`, monicPairs)
	t.ask(asPolynomial, "f", "factor(f)")
	t.untimed()
	t.ask(asPolynomial, "simplify(part, 1)", "squarefree_part(f) / leading_coefficient(squarefree_part(f))")
	t.untimed()
	t.ask(asPolynomial, "simplify(gcd(f, g), 1)", "gcd(f, g)")
	t.ask(asPolynomial, "resultant(a, b, x1)^2", "resultant(a, b, x1)^2") // Singular's sign varies
	return t
}

func drawOneVariable(d dice) *trial {
	r := ring{d, 1, pick(d, 0, 0, 0, 0, 2, 3, 251, 1<<31-1)}
	field, one := r.field(), "1"
	if r.p != 0 {
		modulus := fmt.Sprint(r.p)
		if d.oneIn(4) {
			modulus = "9223372036854775783"
		}
		field, one = "GF("+modulus+")", "Mod(1, "+modulus+")"
	}
	f := r.factored(5, 8, 12)
	if d.oneIn(3) { // many factors modulo every prime
		f = fmt.Sprintf("((x1 + %d)^%d - (%d))*%s", d.IntN(2), pick(d, 12, 24, 60, 105, 120), pick(d, 1, -1, 64, -4), r.factored(1, 4, 4))
	}
	a, b := "x1^9+("+r.polynomial(6, 0, 8)+")", "x1^6+("+r.polynomial(6, 0, 5)+")"
	n := join(several(d.between(1, 4), func() string {
		return fmt.Sprintf("%d^(%d)", 1+d.Int64N(1<<d.between(1, 44)), pick(d, 1, 1, 1, 2, 5, -1))
	}), "*")
	t := &trial{
		ours: fmt.Sprintf("ring %s[x1]\nf, a, b = %s, %s, %s\nif degree(f) < 1: f = x1", field, f, a, b),
		theirs: fmt.Sprintf("u = %s; f = u*%s; a = u*(%s); b = u*(%s); if (poldegree(f) < 1, f = u*x1); F = factor(f); N = factor(%s);",
			one, f, a, b, n),
	}
	t.ask(asPairs, "[[lift(F[i, 1] / pollead(F[i, 1])), F[i, 2]] | i <- [1..#F~]]", monicPairs)
	t.ask(asPolynomial, "lift(polresultant(a, b))", "resultant(a, b)")
	t.ask(asPolynomial, "lift(poldisc(a))", "discriminant(a)")
	t.ask(asIs, "[N[i, ] | i <- [1..#N~]]", "[list(pair) for pair in factor("+n+")]")
	return t
}
