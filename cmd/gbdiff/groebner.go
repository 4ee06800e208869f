package main

import (
	"fmt"
	"strings"
)

func init() {
	register("groebner", singular, drawBasis)
	register("dense", singular, drawDense)
	register("ideals", singular, drawIdeals)
}

var singular = interpreter{
	program: "Singular", args: []string{"-q", "--no-rc", "--no-warn", "-t", scriptFile},
	say: `print("@ " + string(%s));`, complaint: "   ? ", end: "quit;",
	prelude: `option(redSB); option(redTail); option(noredefine); int k;
proc listed(ideal I) { if (size(I) == 0) { return("[]"); } return("[" + string(simplify(I, 3)) + "]"); }
proc least(ideal G) { if (size(G) == 0) { return(0); } return(simplify(G[sortvec(G)[1]], 1)); }
proc basis(ideal I) { return(listed(std(I))); }
proc truth(int b) { if (b) { return("true"); } return("false"); }
proc finite(int n) { if (n < 0) { return("infinity"); } return(string(n)); }
proc inside(ideal I, ideal J) { return(size(reduce(I, std(J), 1)) == 0); }
proc saturation(ideal I, ideal J) {
  ideal Q = quotient(I, J);
  while (!inside(Q, I)) { I = Q; Q = quotient(I, J); }
  return(I);
}`,
}.answer

// order returns a monomial order as gbkernel and Singular write it.
func (r ring) order() (ours, theirs string) {
	switch r.IntN(7) {
	case 0, 1:
		return "lex", "lp"
	case 2:
		return "grlex", "Dp"
	case 3:
		if w := r.vector(r.n, 0, 4); r.n > 1 {
			w[r.IntN(r.n)] += pick(r.dice, 1, 1, 1, 1000)
			return fmt.Sprintf("weights(%v)", w), "(a(" + join(w, ",") + "),dp)"
		}
	case 4:
		if k := r.IntN(r.n); k > 0 {
			return fmt.Sprintf("elimination(%d)", k), fmt.Sprintf("(dp(%d),dp(%d))", k, r.n-k)
		}
	case 5:
		m := r.orderMatrix()
		return fmt.Sprintf("matrix_order(%v)", m), "M(" + join(strings.Fields(m.rows()), ",") + ")"
	}
	return "grevlex", "dp"
}

// orderMatrix has positive weights, and then all but one variable with either sign.
func (r ring) orderMatrix() matrix {
	m := matrix{r.vector(r.n, 1, 4)}
	for _, i := range r.Perm(r.n)[1:] {
		row := make(vector, r.n)
		row[i] = pick(r.dice, 1, -1)
		m = append(m, row)
	}
	return m
}

// ideals starts a trial in which both sides know the ideals I and J and the polynomial f.
func (r ring) ideals(i, j, f string) *trial {
	ours, theirs := r.order()
	characteristic := fmt.Sprint(r.p)
	if r.p >= 1<<31 {
		characteristic = "(integer," + characteristic + ")"
	}
	return &trial{
		ours:   fmt.Sprintf("ring %s[%s] order %s\nI = ideal(%s)\nJ = ideal(%s)\nf = 0*x1 + (%s)", r.field(), r.names(), ours, i, j, f),
		theirs: fmt.Sprintf("ring R = %s,(%s),%s; ideal I = %s; ideal J = %s; poly f = %s; ideal G = std(I);", characteristic, r.names(), theirs, i, j, f),
	}
}

// everyWay asks for the basis of I. Each call but the first has an ideal of its own, so that
// none is answered from what another has remembered.
func everyWay() []string {
	return []string{
		"groebner(I)", `groebner(generators(I), method="f4")`, "groebner(generators(I), proof=True)", "groebner(generators(I), proof=False)",
		`(groebner(generators(I), method="fglm") if krull_dimension(I) == 0 else groebner(I))`,
	}
}

// drawDense draws systems that are large enough for lifting from primes, for a
// change of order, and for the dense arithmetic of each width of prime.
func drawDense(d dice) *trial {
	r := ring{d, d.between(4, 7), pick(d, 2, 3, 251, 257, 32749, 65521, 65537, 536870909, 1073741827, 1<<31-1)}
	if d.oneIn(2) {
		r.n, r.p = d.between(3, 5), 0
	}
	r.n += d.extra(1)
	low := pick(d, 0, 0, 1, 2)
	list := r.generators(r.n-pick(d, 0, 0, 1), func() string { return r.polynomial(d.between(4, 12)+d.extra(6), low, max(2, d.between(4, 7)-r.n)) })
	ours, theirs := r.order()
	change := "if (k == 0) { G = fglm(D, I); } else { G = std(imap(D, I)); }"
	if strings.Contains(ours, "[") { // Singular's fglm mixes up variables that do not descend
		change = "G = std(imap(D, I));"
	}
	t := &trial{
		ours: fmt.Sprintf("ring %s[%s] order %s\nI = ideal(%s)", r.field(), r.names(), ours, list),
		theirs: fmt.Sprintf("ring D = %d,(%s),dp; ideal I = %s; I = std(I); k = dim(I); ring R = %[1]d,(%[2]s),%[4]s; ideal G; %s",
			r.p, r.names(), list, theirs, change),
	}
	t.ask(asSet, "listed(G)", everyWay()...)
	return t
}

func drawBasis(d dice) *trial {
	r := d.ring(pick(d, 1, 2, 2, 3, 3, 3, 4, 4, 5) + d.extra(2))
	if d.oneIn(8) {
		r.p = pick(d, 2147483659, 4294967311, 1<<61-1, 1<<63-25)
	}
	degree, terms := pick(d, 2, max(2, 7-r.n))+d.extra(1), d.between(2, 5)
	draw := func() string { return r.polynomial(d.between(2, terms), 0, degree) }
	if d.oneIn(4) {
		draw = func() string { return r.form(terms, degree) }
	}
	t := r.ideals(r.generators(d.between(max(1, r.n-2), r.n), draw), "x1", r.polynomial(4, 0, 4))
	t.ours += r.stretch()
	calls := everyWay()
	if r.n*terms <= 9 && !d.large {
		calls = append(calls, `groebner(generators(I), method="buchberger")`)
	}
	t.ask(asSet, "listed(G)", calls...)
	t.ask(asSet, `"stretch(" + listed(G) + ")"`, "groebner(ideal(stretch(generators(I))))")
	t.untimed()
	t.ask(asPolynomial, "reduce(f, G)", "normal_form(f, I)", "divide(f, groebner(I))[1]")
	if r.p < 1<<31 { // beyond, Singular takes the field for a ring
		t.ask(asIs, "dim(G)", "krull_dimension(I)")
		t.ask(asIs, "finite(vdim(G))", "quotient_dimension(I)")
	}
	return t
}

func drawIdeals(d dice) *trial {
	r := d.ring(d.between(1, 4) + d.extra(2))
	degree, homogeneous := pick(d, 2, 3), d.oneIn(2)
	draw := func() string {
		if homogeneous {
			return r.form(d.between(1, 3)+d.extra(2), degree)
		}
		return r.polynomial(d.between(1, 3)+d.extra(1), pick(d, 0, 1), degree)
	}
	t := r.ideals(r.generators(d.between(1, min(r.n, 3)), draw), r.generators(d.between(1, 2), draw), draw())
	x := pick(d, variables(r.n)...)
	for _, q := range [][2]string{
		{"intersect(I, J)", "intersect(I, J)"},
		{"quotient(I, J)", "quotient(I, J)"},
		{"quotient(I * J, f)", "quotient(I * J, ideal(f))"},
		{"saturate(I, J)", "saturation(I, J)"},
		{"saturate(I, " + x + ")", "saturation(I, " + x + ")"},
		{"eliminate(I, [" + x + "])", "eliminate(I, " + x + ")"},
		{"I + J^2", "I + J^2"},
		{"initial_ideal(I)", "lead(G)"},
	} {
		t.ask(asSet, "basis("+q[1]+")", "groebner("+q[0]+")")
	}
	t.ask(asIs, "truth(inside(f, I))", "f in I")
	t.ask(asIs, "truth(inside(J, I))", "J <= I")
	t.ours += "\ndef lifted(g): return sum(c * h for c, h in zip(lift(g, I), generators(I)))"
	t.ask(asPolynomial, "f - reduce(f, G)", "lifted(f - normal_form(f, I))")
	t.ask(asPolynomial, "least(G)", "lifted(groebner(I)[0]) if len(groebner(I)) > 0 else 0")
	if homogeneous {
		t.ask(asIs, fmt.Sprintf(`"hilbert_series([" + string(hilb(G, 1)) + "], %d)"`, r.n), "hilbert_series(I)")
		t.ask(asIs, "size(kbase(G, 4))", "hilbert_function(I, 4)")
	}
	return t
}
