package main

import (
	"fmt"
	"strings"
)

func init() {
	register("fields", singular, drawOverField)
	register("fields-factoring", singular, drawFactorsOverField)
}

// An extended ring has generators in its field, and a modulus if there is just the root a.
type extended struct {
	ring
	generators []string
	modulus    string
}

func (d dice) extended(variables int) extended {
	e := extended{ring: ring{d, variables, pick(d, 0, 0, 0, 2, 3, 101, 32003)}, generators: []string{"a"}}
	if d.oneIn(2) {
		e.generators = []string{"a", "b", "c"}[:pick(d, 1, 1, 2, 2, 3)]
		return e
	}
	e.modulus = pick(d, map[int][]string{
		0: {"a^2-5", "a^2+1", "a^3-a-1", "a^4+1", "a^5-a-1", "3*a^2+a+7", "a^7-7*a+3", "a^8-a-1"},
		2: {"a^2+a+1", "a^4+a+1", "a^7+a+1"}, 3: {"a^2+1", "a^3-a+1"}, 101: {"a^2-2", "a^3+a+1"}, 32003: {"a^2+1"},
	}[e.p]...)
	return e
}

// declare returns the ring statement of each side.
func (e extended) declare(order, theirOrder string) (ours, theirs string) {
	generators, minpoly := strings.Join(e.generators, ","), ""
	theirs = fmt.Sprintf("ring R = (%d,%s),(%s),%s; short = 0;", e.p, generators, e.names(), theirOrder)
	if e.modulus != "" {
		generators, minpoly = "a: "+e.modulus, "minpoly = "+e.modulus+"; short = 0;"
	}
	return fmt.Sprintf("ring %s(%s)[%s] order %s\n", e.field(), generators, e.names(), order), theirs + minpoly
}

// sum has coefficients in the field, now and then with a denominator.
func (e extended) sum(terms, degree int) string {
	return join(several(terms, func() string {
		c := fmt.Sprintf("(%d*%s+(%d))", e.between(-3, 3), pick(e.dice, e.generators...), e.between(-4, 4))
		if e.oneIn(12) {
			c += "/(" + pick(e.dice, e.generators...) + "+1)"
		}
		return c + "*" + join(several(degree, func() string { return pick(e.dice, append(variables(e.n), "1")...) }), "*")
	}), "+")
}

func drawOverField(d dice) *trial {
	e := d.extended(d.between(2, 3))
	ours, theirs := e.declare(e.order())
	list := join(several(e.n-pick(d, 0, 0, 0, 1), func() string { return e.sum(d.between(2, 5)+d.extra(3), pick(d, 2, 5-e.n)) }), ",")
	f := e.sum(3, 3)
	t := &trial{
		ours:   fmt.Sprintf("%sI = ideal(%s)\nf = %s", ours, list, f),
		theirs: fmt.Sprintf("%s ideal I = %s; poly f = %s; ideal G = interred(slimgb(I)); attrib(G, \"isSB\", 1);", theirs, list, f),
	}
	const monic form = "sorted(str((0*x1 + v) / leading_coefficient(v)) for v in %s)"
	t.ask(monic, "listed(G)", "groebner(I)", `groebner(generators(I), method="f4")`, "groebner(generators(I), proof=True)", "groebner(generators(I), proof=False)")
	t.ask(asPolynomial, "reduce(f, G)", "normal_form(f, I)")
	t.ask(asIs, "finite(vdim(G))", "quotient_dimension(I)")
	t.ask(monic, "basis(saturation(G, x1))", "groebner(saturate(I, x1))")
	return t
}

func drawFactorsOverField(d dice) *trial {
	e := d.extended(d.between(1, 3))
	ours, theirs := e.declare("grevlex", "dp")
	power := func() string {
		return fmt.Sprintf("(x%d^3+%s)^%d", d.between(1, e.n), e.sum(d.between(1, 3)+d.extra(3), 2+d.extra(1)), pick(d, 1, 1, 1, 2))
	}
	common := power()
	f, g := common+"*"+power(), common+"*"+power()
	if e.modulus != "" && d.oneIn(2) { // it splits only in the extension
		f = fmt.Sprintf("%s*(%s)", power(), strings.ReplaceAll(e.modulus, "a", fmt.Sprintf("(x1+2*x%d+1)", e.n)))
	}
	t := &trial{
		ours: fmt.Sprintf("%sf, g = %s, %s", ours, f, g),
		theirs: fmt.Sprintf(`%s poly f = %s; poly g = %s; list L = factorize(f); string s = "";
for (k = 1; k <= ncols(L[1]); k++) { if (deg(L[1][k]) > 0) { s = s + "[" + string(simplify(L[1][k], 1)) + "," + string(L[2][k]) + "],"; } }`, theirs, f, g),
	}
	t.ask(asPairs, `"[" + s + "]"`, monicPairs)
	t.ask(asPolynomial, "simplify(gcd(f, g), 1)", "gcd(f, g)")
	return t
}
