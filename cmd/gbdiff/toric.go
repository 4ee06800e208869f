package main

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

func init() {
	register("toric", singular, drawToric)
	register("moves", tools("4ti2-zbasis", "4ti2-markov", "4ti2-graver"), drawMoves)
}

// power writes the monomial of the entries of v that have the given sign.
func power(name string, v vector, sign int) string {
	text := "1"
	for i, e := range v {
		if e*sign > 0 {
			text += fmt.Sprintf("*%s%d^%d", name, i+1, e*sign)
		}
	}
	return text
}

// drawToric has Singular find a toric ideal by elimination, or a lattice ideal by
// saturation. Neither needs the semigroup to be pointed or free of torsion.
func drawToric(d dice) *trial {
	rows, n := d.between(1, 3), d.between(1, 5)+d.extra(3)
	a, names := d.matrix(rows, n, pick(d, 0, -2), 6-rows), variables(n)
	t := &trial{
		ours:   fmt.Sprintf("ring R = QQ[%s]\nA = %v", join(names, ","), a),
		theirs: fmt.Sprintf("ring R = 0,(%s,t1,t2,t3,u1,u2,u3),dp; ideal I;", join(names, ",")),
	}
	methods := []string{"elimination", "hosten-sturmfels", "dibiase-urbanke", "algebraic", "geometric"}
	if d.large { // too large for the textbooks
		methods = nil
	}
	if d.oneIn(3) {
		for _, v := range a {
			t.theirs += fmt.Sprintf("I = I, %s - %s;", power("x", v, 1), power("x", v, -1))
		}
		t.ask(asSet, "basis(saturation(I, "+join(names, "*")+"))", withMethods("groebner(lattice_ideal(A, ring=R%s))", methods...)...)
		return t
	}
	moduli := d.moduli(rows)
	for j, column := range a.transpose() {
		t.theirs += fmt.Sprintf("I = I, x%d - %s*%s;", j+1, power("t", column, 1), power("u", column, -1))
	}
	for i, m := range moduli {
		t.theirs += fmt.Sprintf("I = I, t%d*u%[1]d - 1, t%[1]d^%d - 1;", i+1, m)
	}
	t.ask(asSet, "basis(eliminate(I, t1*t2*t3*u1*u2*u3))", withMethods(fmt.Sprintf("groebner(toric_ideal(A, mod=%v, ring=R%%s))", moduli), methods...)...)
	return t
}

func (m matrix) file() string { return fmt.Sprintf("%d %d\n%s", len(m), len(m[0]), m.rows()) }

// readMatrix reads the two sizes, and then as many entries as they promise.
func readMatrix(text string) (matrix, error) {
	var rows, columns int
	reader := strings.NewReader(text)
	if _, err := fmt.Fscan(reader, &rows, &columns); err != nil {
		return nil, err
	}
	m := several(rows, func() vector { return make(vector, columns) })
	for _, row := range m {
		for j := range row {
			if _, err := fmt.Fscan(reader, &row[j]); err != nil {
				return nil, err
			}
		}
	}
	return m, nil
}

func (r *runner) fourti2(ctx context.Context, command string, files map[string]string, result string, flags ...string) (matrix, error) {
	text, err := r.exchange(ctx, files, "in."+result, "4ti2-"+command, append(flags, "-q", "in")...)
	if err != nil {
		return nil, err
	}
	return readMatrix(text)
}

// kernel is a basis of the solutions of a·x = 0, found with one more unknown for each congruence.
func (r *runner) kernel(ctx context.Context, a matrix, moduli vector) (matrix, error) {
	columns := a.transpose()
	for i, m := range moduli {
		if m != 0 {
			columns = append(columns, make(vector, len(a)))
			columns[len(columns)-1][i] = m
		}
	}
	basis, err := r.fourti2(ctx, "zbasis", map[string]string{"in.mat": columns.transpose().file()}, "lat", "-parb")
	for i := range basis {
		basis[i] = basis[i][:len(a[0])]
	}
	return basis, err
}

// widen defines the system W·y = 0 modulo N, whose solutions are those of A·x = 0
// modulo M with each coordinate multiplied by its entry of K.
func (d dice) widen(n int) string {
	return "\nK = [" + join(several(n, func() string { return pick(d, "1", d.factor()) }), ", ") + "]; L = lcm(K)\n" +
		"W = [[a L / k for a, k in zip(row, K)] for row in A] + [[1 if i == j else 0 for j in range(len(K))] for i in range(len(K))]\n" +
		"N = [m L for m in M] + K\n" +
		"def narrow(vectors): return [[y / k for y, k in zip(v, K)] for v in vectors]"
}

func drawMoves(d dice) *trial {
	rows := d.between(1, 3)
	n := d.between(rows, rows+4) + d.extra(4)
	a, moduli := d.matrix(rows, n, pick(d, 0, 0, -3), pick(d, 3, 12/rows)), d.moduli(rows)
	pointed := d.oneIn(2)
	if pointed {
		a[0], moduli[0] = d.vector(n, 1, pick(d, 1, 4, 30/rows)), 0
	}
	t := &trial{ours: fmt.Sprintf("ring QQ[%s]\nA = %v; M = %v\n", join(variables(n), ","), a, moduli) +
		"def side(v): return product([x^max(e, 0) for x, e in zip(variables(), v)])\n" +
		"def binomials(L): return [side(v) - side([-e for e in v]) for v in L]\n" +
		"def degree_of(v): return [sum(a * max(e, 0) for a, e in zip(row, v)) for row, m in zip(A, M) if m == 0]" + d.widen(n)}
	moves := func(command, result, precision string) query {
		return once(func(ctx context.Context, r *runner) (string, error) {
			found, err := r.kernel(ctx, a, moduli)
			if len(found) > 0 {
				found, err = r.fourti2(ctx, command, map[string]string{"in.lat": found.file()}, result, precision)
			}
			return found.String(), err
		})
	}
	markov := moves("markov", "mar", "-parb")
	const ideal = "groebner(ideal(binomials(%s) + [0*x1]))"
	t.call(ideal, markov, "markov_basis(A, mod=M)")
	if pointed { // then all minimal bases have the same degrees
		t.call(ideal, markov, "narrow(markov_basis(W, mod=N))")
		t.untimed()
		t.call("sorted(degree_of(v) for v in %s)", markov, "markov_basis(A, mod=M)")
		t.untimed()
	}
	if n <= 5 || n-rows <= 3+d.extra(2) && slices.Max(moduli) == 0 {
		t.call("sorted(max(list(v), [-e for e in v]) for v in %s)", moves("graver", "gra", "-p64"), "graver_basis(A, mod=M)", "narrow(graver_basis(W, mod=N))")
	}
	return t
}
