package main

import "fmt"

func init() {
	register("minimal-primes", "10 primes", 0.5, minimalPrimes(adjacentMinors(3, 5)))
}

// adjacentMinors are the 2×2 minors on neighbouring rows and columns of a generic matrix.
func adjacentMinors(rows, columns int) system {
	s := system{name: fmt.Sprintf("the adjacent 2×2 minors of a %d×%d matrix", rows, columns), variables: numbered(1, rows*columns)}
	for corner := 1; corner <= (rows-1)*columns; corner++ {
		if corner%columns != 0 {
			s.polynomials = append(s.polynomials, fmt.Sprintf("x%d*x%d-x%d*x%d", corner, corner+columns+1, corner+1, corner+columns))
		}
	}
	return s
}

// minimalPrimes has both sides print the leading terms of a basis of each prime, on a line.
func minimalPrimes(s system) workload {
	read := each("\n", initialIdeal)
	return workload{
		title: "minimal primes of " + s.name, rival: "Singular `minAssGTZ`", summary: count("primes"),
		ours: gbkernel(read, "ring QQ[%s]\nfor P in minimal_primes(ideal(%s)): print(*[leading_term(g) for g in groebner(P)], sep=\", \")", s.names(), s.list()),
		theirs: singular(read, `LIB "primdec.lib";
ring R = 0, (%s), dp;
list L = minAssGTZ(ideal(%s));
for (int n = 1; n <= size(L); n++) { print(string(lead(std(L[n])))); }`, s.names(), s.list()),
	}
}
