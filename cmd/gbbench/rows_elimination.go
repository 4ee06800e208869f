package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

func init() {
	// x1, …, x7 stand for s, t, x, y, z, a, b.
	register("eliminate", "93 terms", 0.5, elimination(2, system{
		name: "a quartic surface with two parameters", variables: numbered(1, 7),
		polynomials: strings.Fields("x3-x1^4-x6*x1^3*x2+x2^4 x4-x1^2*x2^2-x7*x1*x2^3-x2^4 x5-x1^3*x2-x6*x1*x2^3"),
	}))
	// The same kind, at a size where neither start-up counts.
	register("eliminate-sextic", "206 terms", 0.5, elimination(2, system{
		name: "a sextic surface with two parameters", variables: numbered(1, 7),
		polynomials: strings.Fields("x3-x1^6-x6*x1^5*x2+x2^6 x4-x1^3*x2^3-x7*x1*x2^5-x2^6 x5-x1^5*x2-x6*x1*x2^5"),
	}))
	register("minors-6x6", "225 elements", 0.5, againstSingular(genericMinors(4, 6), smallPrime, "grevlex"))
	register("minors-7x7", "1225 elements", 0.5, againstSingular(genericMinors(4, 7), smallPrime, "grevlex"))
	register("colouring", "1 elements", 0.5, againstSingular(colouring(40, 110), smallPrime, "grevlex"))
	register("katsura-10-qq", "537 elements", 0.25, againstMsolve(katsura(10), 0))
}

// elimination has both sides eliminate the first k variables over QQ.
func elimination(k int, s system) workload {
	read := each(",\n", polynomial(0))
	return workload{
		title: "Implicit equation of " + s.name + " over QQ", rival: "Singular `eliminate`",
		summary: func(a answer) string { return strconv.Itoa(len(a)+strings.Count(itself(a), " + ")) + " terms" },
		ours:    gbkernel(read, "%sfor g in generators(eliminate(I, %s)): print(g)", s.ideal(0, "grevlex"), strings.Join(s.variables[:k], ", ")),
		theirs: singular(read, "ring R = 0, (%s), dp;\nideal I = %s;\nprint(string(eliminate(I, %s)));",
			s.names(), s.list(), strings.Join(s.variables[:k], "*")),
	}
}

// genericMinors are the k×k minors of an n×n matrix of variables, written out.
func genericMinors(k, n int) system {
	s := system{name: fmt.Sprintf("the %d×%[1]d minors of a %d×%[2]d matrix", k, n), variables: numbered(1, n*n)}
	var subsets [][]int
	for set := range 1 << n {
		var members []int
		for i := range n {
			if set>>i&1 == 1 {
				members = append(members, i)
			}
		}
		if len(members) == k {
			subsets = append(subsets, members)
		}
	}
	var expand func(f *sum, sign int, rows, columns, factors []int)
	expand = func(f *sum, sign int, rows, columns, factors []int) {
		if len(rows) == 0 {
			f.add(sign, factors...)
		}
		for j, column := range columns {
			expand(f, sign*(1-j%2*2), rows[1:], slices.Delete(slices.Clone(columns), j, j+1), append(factors, rows[0]*n+column+1))
		}
	}
	for _, rows := range subsets {
		for _, columns := range subsets {
			var f sum
			expand(&f, 1, rows, columns, nil)
			s.polynomials = append(s.polynomials, f.String())
		}
	}
	return s
}

// colouring gives each vertex of a random graph a cube root of 1, and neighbours different ones.
func colouring(vertices, edges int) system {
	s := system{name: fmt.Sprintf("three-colouring a graph with %d vertices and %d edges", vertices, edges), variables: numbered(1, vertices)}
	for _, x := range s.variables {
		s.polynomials = append(s.polynomials, x+"^3-1")
	}
	state := int64(1)
	draw := func() int64 {
		state = state * 48271 % (1<<31 - 1)
		return 1 + state%int64(vertices)
	}
	for len(s.polynomials) < vertices+edges {
		a, b := draw(), draw()
		if f := fmt.Sprintf("x%d^2+x%[1]d*x%d+x%[2]d^2", min(a, b), max(a, b)); a != b && !slices.Contains(s.polynomials, f) {
			s.polynomials = append(s.polynomials, f)
		}
	}
	return s
}
