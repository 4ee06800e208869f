package main

import (
	"fmt"
	"strings"
)

func init() {
	register("resolutions", macaulay2, drawResolution)
	register("modules", macaulay2, drawModules)
	register("blowups", macaulay2, drawBlowup)
}

// asIdeal compares lists of polynomials by the ideals that they generate.
const asIdeal form = "groebner(ideal([0*x1] + %s))"

// inMacaulay2 declares the ring R, with the given degrees of the variables.
func (r ring) inMacaulay2(degrees vector) string {
	k := "QQ"
	if r.p != 0 {
		k = fmt.Sprintf("ZZ/%d", r.p)
	}
	return fmt.Sprintf("R = %s[%s, Degrees => {%s}]; ", k, r.names(), join(degrees, ","))
}

func (r ring) ones() vector { return r.vector(r.n, 1, 1) }

// askBetti compares the resolution of the quotient by our M with Macaulay2's F.
func (t *trial) askBetti(levels int, option string) {
	t.ask(asIs, "select(apply(numgens R + 2, i -> rank F_i), b -> b > 0)", "betti_numbers(M"+option+")",
		"betti_numbers(resolution(M"+option+"))", "betti_numbers(M"+option+", proof=False)")
	for i := 1; i <= levels; i++ {
		t.ask(asIs, fmt.Sprintf("sort flatten degrees F_%d", i),
			fmt.Sprintf("betti_degrees(M, %d%s)", i, option), fmt.Sprintf("betti_degrees(resolution(M%s), %d)", option, i))
	}
}

// drawResolution draws a homogeneous ideal. Weights come in by raising the variables to powers.
func drawResolution(d dice) *trial {
	r := d.ring(d.between(2, 6) + d.extra(3))
	terms := pick(d, 1, 2, 3, 6)
	list := join(several(d.between(1, 6)+d.extra(2), func() string {
		degree := pick(d, 1, 2, 2, 2, 2, 3)
		return r.polynomial(d.between(1, terms), degree, degree)
	}), ", ")
	weights, option := r.ones(), ""
	if d.oneIn(4) {
		for i := range weights {
			power := pick(d, 1, 2, 3, 6)
			x := fmt.Sprintf("x%d^", i+1)
			for e := 3; e > 0; e-- {
				list = strings.ReplaceAll(list, fmt.Sprint(x, e), fmt.Sprintf("%s(%d)", x, e*power))
			}
			weights[i] = 6 / power
		}
		option = ", weights=" + weights.String()
	}
	order, _ := r.order()
	t := &trial{
		ours:   fmt.Sprintf("ring %s[%s] order %s\nM = ideal(%s)", r.field(), r.names(), order, list),
		theirs: r.inMacaulay2(weights) + fmt.Sprintf("I = ideal(%s); F = res I; p = length F;", list),
	}
	t.askBetti(3, option)
	t.ask(asIs, "numgens R - p", "depth(M"+option+")")
	t.ask(asIs, "codim I", "codimension(M)")
	t.ask(asIs, "p == codim I", "is_cohen_macaulay(M"+option+")")
	t.ask(asIs, "p == codim I and rank F_p == 1", "is_gorenstein(M"+option+")")
	t.ask(asIs, "numgens source mingens I", "len(minimal_generators(M"+option+"))")
	t.ask(asIs, "numgens source mingens ker gens I", "len(syzygies(M"+option+"))")
	if option == "" {
		t.ask(asIs, `if I == 0 then "-infinity" else regularity module I`, "regularity(M)")
		t.ask(asIs, "degree I", "degree(M)")
		t.ask(asIs, "(hilbertPolynomial I) 40", "subs(hilbert_polynomial(M), t=40)")
		t.ask(asIdeal, "(saturate I)_*", "generators(saturate(M))")
	}
	return t
}

// drawModules draws two submodules of a free module, homogeneous or not.
func drawModules(d dice) *trial {
	r, rank, homogeneous := d.ring(d.between(2, 3)+d.extra(1)), d.between(1, 3)+d.extra(1), d.oneIn(2)
	draw := func() string {
		degree := d.between(1, 2)
		return "(" + join(several(rank, func() string {
			switch {
			case d.oneIn(4):
				return "0*x1"
			case homogeneous:
				return r.polynomial(2, degree, degree)
			}
			return "0*x1+(" + r.polynomial(d.between(1, 2), 0, degree) + ")"
		}), ", ") + ",)"
	}
	m, n := join(several(d.between(1, 4)+d.extra(2), draw), ", "), join(several(d.between(1, 2), draw), ", ")
	columns := func(vectors string) string {
		vectors = strings.NewReplacer(",)", "}", "), (", ", {", ", (", ", {").Replace("{" + vectors[1:])
		return "map(R^" + fmt.Sprint(rank) + ", , entries transpose matrix {" + vectors + "})"
	}
	f := r.form(2, 2)
	t := &trial{
		ours: fmt.Sprintf("ring %s[%s]\nM = module([%s])\nN = module([%s])\nf = %s\n", r.field(), r.names(), m, n, f) +
			"def basis(L): return groebner(module([v for v in L])) if any(any(g != 0 for g in v) for v in L) else []",
		theirs: r.inMacaulay2(r.ones()) + fmt.Sprintf("A = %s; B = %s; f = %s; F = if %t then res coker A;", columns(m), columns(n), f, homogeneous),
	}
	for _, q := range [][2]string{
		{"syzygies(M)", "syz A"},
		{"generators(intersect(M, N))", "gens intersect(image A, image B)"},
		{"generators(quotient(M, f))", "gens(image A : ideal f)"},
		{"[(g,) for g in generators(quotient(M, N))]", "gens(image A : image B)"},
		{"generators(kernel(transpose(generators(M)), modulo=f))", "modulo(A, f * id_(target A))"},
	} {
		t.ask("basis(%s)", "entries transpose "+q[1], q[0])
	}
	t.ask(asIs, "isSubset(image B, image A)", "N <= M")
	t.ask(asIs, "dim coker A", "krull_dimension(M)")
	if homogeneous {
		t.askBetti(0, "")
	}
	return t
}

func drawBlowup(d dice) *trial {
	r := d.ring(d.between(2, 3) + d.extra(1))
	count := d.between(1, 3) + d.extra(1)
	list := join(several(count, func() string { return r.polynomial(d.between(1, 2), 1, 3) }), ", ")
	if d.oneIn(2) {
		list = join(several(count, func() string { return r.form(3, 3) }), ", ")
	}
	w := strings.ReplaceAll(join(variables(count), ","), "x", "w")
	t := &trial{
		ours: fmt.Sprintf("ring S = %s[%s,%s]\nring %[1]s[%[3]s]\nI = ideal(%[4]s)\nK = rees_ideal(I)\nC = convert(tangent_cone(I), S)\n", r.field(), w, r.names(), list) +
			"J = convert(saturate(I), S)\ne = degree(I)\nuse(S)",
		theirs: r.inMacaulay2(r.ones()) + fmt.Sprintf("I = ideal(%s); U = R[t0]; K = ker map(U, (coefficientRing R)[%s,%s], ", list, w, r.names()) +
			"apply(I_*, g -> t0 * g) | apply(gens R, g -> promote(g, U)));",
	}
	t.ask(asIdeal, "K_*", "generators(K)")
	t.ask(asIdeal, "(if I == 0 then I else tangentCone I)_*", "generators(C)")
	t.ask(asIdeal, "(saturate I)_*", "generators(J)")
	t.ask(asIs, "degree ideal leadTerm I", "e")
	return t
}
