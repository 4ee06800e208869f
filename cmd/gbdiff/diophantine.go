package main

import (
	"context"
	"fmt"
	"slices"
)

func init() {
	register("diophantine", tools("normaliz", "4ti2-zsolve"), drawSystem)
}

// A system is a·x = b, each row modulo its modulus.
type system struct {
	a         matrix
	b, moduli vector
}

// normaliz returns the minimal solutions, which are non-zero if b is nil.
func (s system) normaliz(ctx context.Context, r *runner) (string, error) {
	n, prefix := len(s.a[0]), ""
	input := fmt.Sprintf("amb_space %d\nnonnegative\n", n)
	for i, row := range s.a {
		kind := "equations"
		if row = slices.Clone(row); s.b != nil {
			row, prefix = append(row, -s.b[i]), "inhom_"
		}
		if s.moduli[i] != 0 {
			row, kind = append(row, s.moduli[i]), "congruences"
		}
		input += prefix + kind + " 1\n" + join(row, " ") + "\n"
	}
	text, err := r.exchange(ctx, map[string]string{"in.in": input}, "in.gen", "normaliz", "-x=1", "-N", "--gen", "in")
	if err != nil {
		return "", err
	}
	generators, err := readMatrix(text)
	var solutions matrix
	for _, v := range generators {
		if s.b == nil || v[n] == 1 {
			solutions = append(solutions, v[:n])
		}
	}
	return solutions.String(), err
}

func (s system) zsolve(ctx context.Context, r *runner) (string, error) {
	signs := matrix{slices.Repeat(vector{1}, len(s.a[0]))}
	solutions, err := r.fourti2(ctx, "zsolve", map[string]string{"in.mat": s.a.file(), "in.sign": signs.file()}, "zhom", "-p64")
	return solutions.String(), err
}

func drawSystem(d dice) *trial {
	rows, small := d.between(1, 3), d.oneIn(2) && !d.large
	n, size := d.between(1, rows+4)+d.extra(3), pick(d, 4, 24/rows/rows+2)
	var methods, searches []string
	if small {
		n, size = d.between(1, 4), 3
		methods = []string{"contejean-devie", "dickson"}
		if rows == 1 || n <= 2 {
			methods = append(methods, "dickson-farkas", "one-equation")
		}
		searches = []string{"farkas", "conti-traverso", "semigroup-ideal"}
	}
	s := system{d.matrix(rows, n, pick(d, -size, -size, 0), size), d.vector(rows, -size, 3*size), d.moduli(rows)}
	if d.oneIn(2) { // one that has a solution
		x := d.vector(n, 0, 2)
		for i, row := range s.a {
			s.b[i] = 0
			for j := range row {
				s.b[i] += row[j] * x[j]
			}
		}
	}
	t := &trial{ours: fmt.Sprintf("A = %v; b = %v; M = %v; c = %v\n", s.a, s.b, s.moduli, d.vector(n, 0, 9)) +
		"def dot(u, v): return sum(x * y for x, y in zip(u, v))\n" +
		"def solves(v): return min(v) >= 0 and all(gcd(dot(r, v) - y, m) == m for r, y, m in zip(A, b, M))\n" +
		"def found(v): return [] if v == None else [v]" + d.widen(n)}
	const vectors = "sorted(list(v) for v in %s)"
	homogeneous, solutions := system{a: s.a, moduli: s.moduli}, once(s.normaliz)
	t.call(vectors, homogeneous.normaliz, append(withMethods("hilbert_basis(A, mod=M%s)", methods...), "narrow(hilbert_basis(W, mod=N))")...)
	if slices.Max(s.moduli) == 0 {
		t.call(vectors, homogeneous.zsolve, "hilbert_basis(A)")
	}
	t.call(vectors, solutions, append(withMethods("minimal_solutions(A, b, mod=M%s)", methods...),
		"narrow(minimal_solutions(W, [y L for y in b] + [0 for k in K], mod=N))")...)
	t.call("min([(dot(c, v), solves(v)) for v in %s], default=None)", solutions, "found(minimize(c, A, b, mod=M))")
	if slices.ContainsFunc(s.b, func(y int) bool { return y != 0 }) {
		t.call("[solves(v) for v in %s[:1]]", solutions, withMethods("found(natural_solution(A, b, mod=M%s))", searches...)...)
	}
	return t
}
