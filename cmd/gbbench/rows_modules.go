package main

import (
	"fmt"
	"strings"
)

func init() {
	register("betti-minors", "sum 4900", 0.5, idealBetti(smallPrime, twoByTwoMinors(3, 6)))
	register("rees", "24", 1, reesAlgebra(101, system{
		name: "eight binomials in six variables", variables: strings.Fields("a b c d e f"),
		polynomials: strings.Fields("e^2-d*f c*d-b*f b*d-a*f b^2-a*c c^3-a*d*e d^3*e-c^2*f^2 d^4-c^2*e*f a*d^3-b*c^2*e"),
	}))
}

func twoByTwoMinors(rows, columns int) system {
	s := system{name: fmt.Sprintf("the 2×2 minors of a %d×%d matrix", rows, columns), variables: numbered(1, rows*columns)}
	for last := range s.variables {
		for first := range last - last%columns {
			if gap := last%columns - first%columns; gap > 0 {
				x := s.variables
				s.polynomials = append(s.polynomials, x[first]+"*"+x[last]+"-"+x[first+gap]+"*"+x[last-gap])
			}
		}
	}
	return s
}

func (s system) inMacaulay2(p int64) string {
	return fmt.Sprintf("R = ZZ/%d[%s];\nI = ideal(%s);\n", p, s.names(), s.list())
}

// idealBetti has both sides find the ranks without a minimal resolution.
func idealBetti(p int64, s system) workload {
	read := each("\n", vector)
	return workload{
		title: fmt.Sprintf("Betti numbers of %s mod %d", s.name, p), rival: "Macaulay2 `minimalBetti`", summary: total,
		ours: gbkernel(read, "%sbetti_numbers(I)", s.ideal(p, "grevlex")),
		theirs: macaulay2(read, `%sB = minimalBetti I;
print toString apply(pdim B + 1, i -> sum(select(pairs B, (k, b) -> k#0 == i), last))`, s.inMacaulay2(p)),
	}
}

// reesAlgebra has both sides find minimal generators of the Rees ideal, and count them.
func reesAlgebra(p int64, s system) workload {
	read := each("\n", vector)
	return workload{
		title: fmt.Sprintf("Rees ideal of %s mod %d", s.name, p), rival: "Macaulay2 `reesIdeal`", summary: itself,
		ours:   gbkernel(read, "%slen(generators(rees_ideal(I)))", s.ideal(p, "grevlex")),
		theirs: macaulay2(read, "%sprint numgens trim reesIdeal I", s.inMacaulay2(p)),
	}
}
