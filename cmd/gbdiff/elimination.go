package main

import (
	"fmt"
	"strings"
)

func init() {
	register("elimination", singular, drawElimination)
	register("colons", singular, drawColons)
}

// inOrder starts a trial in which both sides know the ideals I and J, under grevlex or lex.
func (r ring) inOrder(lex bool, i, j string) *trial {
	ours, theirs := "grevlex", "dp"
	if lex {
		ours, theirs = "lex", "lp"
	}
	return &trial{
		ours:   fmt.Sprintf("ring %s[%s] order %s\nI = ideal(%s)\nJ = ideal(%s)", r.field(), r.names(), ours, i, j),
		theirs: fmt.Sprintf("ring R = %d,(%s),%s; ideal I = %s; ideal J = %s;", r.p, r.names(), theirs, i, j),
	}
}

// drawElimination draws maps, Rees algebras and projections, from which the first k variables are to go.
func drawElimination(d dice) *trial {
	k := d.between(1, 3)
	source, images := d.ring(k), k+d.between(0, 2)
	r, degree := source, []int{d.between(3, 12) + d.extra(8), d.between(2, 4) + d.extra(1), 2}[k-1]
	var list []string
	graph := func(format string, draw func() string) {
		for range images {
			r.n++
			list = append(list, fmt.Sprintf(format, r.n, draw()))
		}
	}
	sparse := func() string { return source.polynomial(d.between(2, 5)+d.extra(1), 0, degree) }
	switch d.IntN(7) {
	case 0:
		graph("x%d-(%s)", sparse)
	case 1: // forms
		graph("x%d-(%s)", func() string { return source.polynomial(d.between(2, 6), degree+1, degree+1) })
	case 2: // with parameters
		source.n += d.between(1, 2)
		r, degree = source, min(degree+1, 5)
		graph("x%d-(%s)", sparse)
	case 3: // a rational map, away from its poles
		degree = min(degree, 7)
		denominator := sparse()
		r.n, k = k+1, k+1
		list = append(list, fmt.Sprintf("1-x%d*(%s)", k, denominator))
		graph("x%d*("+denominator+")-(%s)", sparse)
	case 4: // a Rees algebra
		k, source.n, images = 1, 3, d.between(2, 5)
		r.n = 4
		shift := strings.NewReplacer("x1", "x4")
		graph("x%d-x1*(%s)", func() string { return shift.Replace(source.form(d.between(1, 3), 3)) })
	case 5: // the image of a hypersurface
		source.n, k, degree = k+1, k+1, 2
		r = source
		list = append(list, source.polynomial(4, 0, 3))
		graph("x%d-(%s)", sparse)
	default:
		r.n = k + d.between(1, 3)
		list = append(list, r.generators(d.between(k, r.n), func() string { return r.polynomial(d.between(3, 7), 0, pick(d, 2, 2, 3)) }))
		if d.oneIn(2) {
			t := r.inOrder(true, list[0], "x1")
			t.ask(asSet, "listed(groebner(I))", "groebner(I)", "groebner(generators(I), proof=True)")
			return t
		}
	}
	t, gone := r.inOrder(false, join(list, ", "), "x1"), variables(k)
	call := "groebner(eliminate(I, " + join(gone, ", ") + "%s))"
	t.ask(asSet, "basis(eliminate(I, "+join(gone, "*")+"))", fmt.Sprintf(call, ""), fmt.Sprintf(call, ", proof=True"))
	return t
}

// drawColons draws an I that has components within the zeros of J.
func drawColons(d dice) *trial {
	r, homogeneous := d.ring(d.between(3, 5)+d.extra(2)), d.oneIn(2)
	draw := func(degree int) string {
		if homogeneous {
			return "(" + r.polynomial(d.between(2, 6), degree, degree) + ")"
		}
		return "(0*x1+(" + r.polynomial(d.between(2, 4), 0, degree) + "))" // Singular's products of plain integers wrap
	}
	j := several(d.between(1, 3), func() string { return draw(2) })
	i := several(d.between(2, 3), func() string {
		power := pick(d, 1, 1, 2)
		return fmt.Sprintf("%s*%s^%d+%s*%s^%[3]d", draw(1), pick(d, j...), power, draw(1), pick(d, j...))
	})
	t := r.inOrder(false, join(i, ", "), join(j, ", "))
	t.ask(asSet, "basis(quotient(I, J))", "groebner(quotient(I, J))")
	t.ask(asSet, "basis(saturation(I, J))", "groebner(saturate(I, J))")
	t.ask(asSet, "basis(saturation(I, J[1]))", "groebner(saturate(I, generators(J)[0]))")
	other := join(several(d.between(1, 3), func() string { return draw(2) }), ", ")
	t.ask(asSet, "basis(intersect(I, ideal("+other+")))", "groebner(intersect(I, ideal(0*x1, "+other+")))")
	return t
}
