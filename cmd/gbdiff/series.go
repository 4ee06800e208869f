package main

import (
	"fmt"
	"slices"
	"strings"
)

func init() {
	register("series", singular, drawSeries)
}

// localOrder returns an order in which the smallest monomial leads, and the
// same for Singular on the variables in reverse.
func (r ring) localOrder() (ours, theirs string) {
	switch r.IntN(6) {
	case 0:
		return "grevlex", "Ds"
	case 1, 2:
		m := r.orderMatrix()
		if r.oneIn(2) { // lex
			for i := range m {
				m[i] = make(vector, r.n)
				m[i][i] = 1
			}
		}
		var entries vector
		for _, row := range m {
			for _, x := range slices.Backward(row) {
				entries = append(entries, -x)
			}
		}
		return fmt.Sprintf("matrix_order(%v)", m), "M(" + join(entries, ",") + ")"
	}
	return "grlex", "ds"
}

func drawSeries(d dice) *trial {
	r := d.ring(pick(d, 1, 2, 2, 2, 3, 3) + d.extra(1))
	terms := pick(d, 3, 3, 6)
	draw := func() string { return r.polynomial(d.between(terms/2, terms), pick(d, 1, 2, 2), 7-r.n+d.extra(2)) }
	i, f := r.generators(d.between(max(1, r.n-1), r.n+1), draw), draw()
	singularity := r.polynomial(d.between(1, terms), pick(d, 2, 3), 6)
	for _, x := range variables(r.n) {
		if !d.oneIn(6) {
			singularity += fmt.Sprintf("+%s^%d", x, d.between(2, 9)+d.extra(6))
		}
	}
	ours, theirs := r.localOrder()
	names := variables(r.n)
	slices.Reverse(names)
	t := &trial{
		ours: fmt.Sprintf("ring %s[[%s]] order %s\nI = ideal(%s)\nf = %s\ng = %s", r.field(), r.names(), ours, i, f, singularity),
		theirs: fmt.Sprintf("option(noredSB); option(noredTail); ring R = %d,(%s),%s; ideal I = %s; poly f = %s; poly g = %s; ideal G = std(I);",
			r.p, strings.Join(names, ","), theirs, i, f, singularity),
	}
	t.ours += "\ndef corners(I): return [m for m in generators(initial_ideal(I)) if m != 0]"
	corners := func(ideal string) string { return "listed(simplify(lead(std(" + ideal + ")), 32))" }
	t.ask(asIs, "finite(vdim(G))", "quotient_dimension(I)")
	t.ask(asIs, "dim(G)", "krull_dimension(I)")
	t.ask(asIs, "truth(inside(f, I))", "f in I")
	t.ask(asSet, corners("G"), "corners(I)", "[leading_monomial(h) for h in standard_basis(I)]")
	t.ask(asIs, "truth(1)", "ideal(standard_basis(I) + [0*x1]) == I", "is_standard_basis(standard_basis(I))")
	t.ask(asIs, "finite(vdim(std(jacob(g))))", "milnor_number(g)")
	t.ask(asIs, "finite(vdim(std(jacob(g) + g)))", "tjurina_number(g)")
	t.ours += r.stretch()
	t.ask(asSet, `"stretch(" + `+corners("G")+` + ")"`, "corners(ideal(stretch(generators(I))))")
	t.untimed()
	if d.oneIn(2) {
		x := pick(d, names...)
		t.ask(asSet, corners("quotient(I, ideal("+x+"))"), "corners(quotient(I, "+x+"))")
		t.ask(asSet, corners("saturation(I, "+x+")"), "corners(saturate(I, "+x+"))")
		t.ask(asSet, corners("intersect(I, ideal("+x+"^2))"), "corners(intersect(I, ideal("+x+"^2)))")
	}
	return t
}
