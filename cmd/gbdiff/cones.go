package main

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

func init() {
	register("cones", tools("normaliz"), drawCone)
	register("polytopes", tools("normaliz"), drawPolytope)
	register("bounds", tools("normaliz", "4ti2-zsolve", "4ti2-circuits"), drawBounded)
}

const asVectors form = "sorted(list(v) for v in %s)"

func item(keyword string, m matrix) string {
	return fmt.Sprintf("%s %d\n%s", keyword, len(m), m.rows())
}

// normalizVectors returns the first n coordinates of the vectors in one of Normaliz's files.
func normalizVectors(input, file string, n int) query {
	return func(ctx context.Context, r *runner) (string, error) {
		text, err := r.exchange(ctx, map[string]string{"in.in": input}, "in."+file, "normaliz", "-x=1", "--"+file, "in")
		if err != nil {
			return "", err
		}
		vectors, err := readMatrix(text)
		for i, v := range vectors {
			vectors[i] = v[:n]
		}
		return vectors.String(), err
	}
}

// invariants fills a pattern with some of Normaliz's, each with commas between its numbers.
func invariants(input, pattern string, names ...string) query {
	return func(ctx context.Context, r *runner) (string, error) {
		text, err := r.exchange(ctx, map[string]string{"in.in": input}, "in.inv", "normaliz", "-x=1", "--inv", "in")
		values := make([]any, len(names))
		for i, name := range names {
			found := regexp.MustCompile(` ` + name + ` = (.*)`).FindStringSubmatch(text)
			if found == nil {
				return "", errors.Join(err, errors.New("normaliz gave no "+name))
			}
			values[i] = join(strings.Fields(found[1]), ", ")
		}
		return fmt.Sprintf(pattern, values...), err
	}
}

// shear defines a unimodular map with a huge entry, and its inverse.
func (d dice) shear() string {
	return "\ndef shear(L, k): return [list(v)[:-1] + [v[-1] + (k v[0] if len(v) > 1 else 0)] for v in L]\nK = " + d.factor()
}

func drawCone(d dice) *trial {
	n := d.between(1, 6)
	size := []int{9, 300, 30, 6, 3, 2}[n-1] * (1 + d.extra(1))
	vectors := d.matrix(n, d.between(1, n+5)+d.extra(12), -size, size).transpose()
	input, t := fmt.Sprintf("amb_space %d\n", n), &trial{}
	grading, arguments := append(vector{d.between(1, 2)}, make(vector, n-1)...), ""
	if d.oneIn(2) {
		for _, v := range vectors {
			v[0] = d.between(1, min(size, 4))
		}
		input, arguments = input+item("cone", vectors), vectors.String()
	} else {
		equations := d.matrix(1, n, -3, 3)[:d.IntN(2)]
		vectors, grading = vectors[:min(len(vectors), 2)], d.vector(n, 1, 2)
		input += "nonnegative\n" + item("inequalities", vectors) + item("equations", equations)
		arguments = fmt.Sprintf("inequalities=%v + [[1 if i == j else 0 for j in range(%d)] for i in range(%[2]d)], equations=%v", vectors, n, equations)
	}
	if d.oneIn(4) {
		group := d.matrix(n, n, -1, 2)
		input, arguments = input+item("lattice", group), arguments+", lattice="+group.String()
	} else {
		t.call(asVectors, normalizVectors(input+"ExtremeRays", "ext", n), "rays(C)")
		t.call(asVectors, normalizVectors(input+"HilbertBasis", "gen", n), "hilbert_basis(C)", "shear(hilbert_basis(cone(shear(rays(C) + [[0]*len(G)], K))), -K)")
	}
	methods := []string{"primal"}
	if n <= 4 && !d.large { // completion is for few inequalities
		methods = append(methods, "completion")
	}
	t.ours = fmt.Sprintf("C = cone(%s); G = %v", arguments, grading) + d.shear()
	t.call(asVectors, normalizVectors(input+"HilbertBasis", "gen", n), withMethods("hilbert_basis(C%s)", methods...)...)
	if size < 30 {
		t.call(asIs, invariants(input+"grading\n"+join(grading, " ")+"\nNoGradingDenom HilbertSeries", "hilbert_series([%s], [%s])", "hilbert_series_num", "hilbert_series_denom"),
			"hilbert_series(C, grading=G)")
	}
	return t
}

func drawPolytope(d dice) *trial {
	n := d.between(1, 5) + d.extra(2)
	size := []int{50, 30, 9, 4, 3, 2, 2}[n-1]
	points := d.matrix(n, d.between(1, n+6)+d.extra(6), -size, size).transpose()
	var fractions []string
	for i, v := range points {
		points[i] = append(v, pick(d, 1, 1, 1, 2, 3))
		fractions = append(fractions, fmt.Sprintf("[x/%d for x in %v]", points[i][n], v))
	}
	input := fmt.Sprintf("amb_space %d\n%sgrading\nunit_vector %[1]d\nNoGradingDenom ", n+1, item("cone", points))
	t := &trial{ours: "V = [" + join(fractions, ", ") + "]; P = polytope(V)\nQ = polytope(inequalities=facets(P), equations=equations(P))" + d.shear()}
	inhomogeneous := fmt.Sprintf("amb_space %d\n%s", n, item("vertices", points))
	t.call(asVectors, normalizVectors(inhomogeneous+"HilbertBasis", "gen", n), "lattice_points(P)", "lattice_points(Q)", "shear(lattice_points(polytope(shear(V, K))), -K)")
	t.call(asIs, invariants(input+"HilbertSeries", "hilbert_series([%s], [%s])", "hilbert_series_num", "hilbert_series_denom"),
		"ehrhart_series(P)", "ehrhart_series(Q)", "ehrhart_series(polytope(shear(V, K)))")
	counts := []string{"subs(ehrhart_polynomial(P), t=K)"}
	if n <= 5 { // Barvinok's method is exponential in the dimension
		counts = append(counts, "count_lattice_points(K*Q)")
	}
	t.call(asIs, invariants(input+"HilbertSeries", "hilbert_function(hilbert_series([%s], [%s]), K)", "hilbert_series_num", "hilbert_series_denom"), counts...)
	t.call("(%s if dimension(P) == len(V[0]) else 0)", invariants(input+"Multiplicity", "%s/%s", "multiplicity", "multiplicity_denom"), "volume(P) factorial(dimension(P))")
	return t
}

// drawBounded has relations, and bounds of every kind but free, which leaves the answers unique.
func drawBounded(d dice) *trial {
	rows, n := d.between(1, 2)+d.extra(1), d.between(1, 5)+d.extra(2)
	a, b := d.matrix(rows, n, -3, 4), d.vector(rows, -3, 9)
	relations, low, high := several(rows, func() string { return pick(d, "=", "<", ">") }), d.vector(n, -3, 0), d.vector(n, 1, 6)
	constraints := fmt.Sprintf("amb_space %d\nconstraints %d\n", n, rows+2*n)
	var spelled, pairs []string
	for i, row := range a {
		spelled = append(spelled, strings.TrimSuffix(relations[i], "=")+"=")
		constraints += fmt.Sprintln(join(row, " "), spelled[i], b[i])
	}
	for j := range n {
		unit := join(slices.Insert(make(vector, n-1), j, 1), " ")
		constraints, pairs = constraints+fmt.Sprintln(unit, ">=", low[j], unit, "<=", high[j]), append(pairs, fmt.Sprintf("(%d, %d)", low[j], high[j]))
	}
	t := &trial{ours: fmt.Sprintf(`A = %v; b = %v; R = ["%s"]; B = [%s]`, a, b, join(spelled, `", "`), join(pairs, ", "))}
	t.call(asVectors, normalizVectors(constraints+"HilbertBasis", "gen", n), "integer_solutions(A, b, bounds=B, relations=R)")
	t.call(asIs, invariants(constraints+"HilbertBasis", "%s", "number_module_generators"), "count_solutions(A, b, bounds=B, relations=R)")
	files := map[string]string{
		"in.mat": a.file(), "in.rhs": matrix{b}.file(), "in.rel": fmt.Sprintln(1, rows, join(relations, " ")),
		"in.sign": matrix{slices.Repeat(vector{1}, n)}.file(), "in.ub": matrix{high}.file(),
	}
	const below = ", relations=R, bounds=[(0, r[1]) for r in B])"
	for i, ours := range []string{"minimal_solutions(A, b" + below, "hilbert_basis(A" + below} {
		t.call(asVectors, func(ctx context.Context, r *runner) (string, error) {
			solutions, err := r.fourti2(ctx, "zsolve", files, []string{"zinhom", "zhom"}[i], "-p64")
			return solutions.String(), err
		}, ours)
	}
	t.call("sorted(max(list(v), [-x for x in v]) for v in %s)", func(ctx context.Context, r *runner) (string, error) {
		circuits, err := r.fourti2(ctx, "circuits", map[string]string{"in.mat": a.file()}, "cir", "-p64")
		return circuits.String(), err
	}, "circuits(A)")
	return t
}
