package main

import "fmt"

func init() {
	register("katsura-9", "272 elements", 0.2, againstSingular(katsura(9), smallPrime, "grevlex"))
	register("cyclic-7-lex", "35 elements", 0.2, againstSingular(cyclic(7), smallPrime, "lex"))
	register("cyclic-8", "372 elements", 0.3, againstMsolve(cyclic(8), largePrime))
	register("katsura-11", "1050 elements", 0.3, againstMsolve(katsura(11), largePrime))
	register("eco-12", "743 elements", 0.3, againstMsolve(eco(12), largePrime))
	register("cyclic-9", "1344 elements", 0.4, againstMsolve(cyclic(9), largePrime))
	register("reimer-7", "227 elements", 0.3, againstMsolve(reimer(7), largePrime))
	register("katsura-11-small", "1050 elements", 0.3, againstMsolve(katsura(11), smallPrime))
	register("cyclic-8-wide", "372 elements", 3, againstNarrowPrime(cyclic(8)))
	register("cyclic-7-qq", "209 elements", 1, againstMsolve(cyclic(7), 0))
	register("katsura-9-qq", "272 elements", 1, againstMsolve(katsura(9), 0))
}

func againstSingular(s system, p int64, order string) workload {
	title, ordering, command := fmt.Sprintf("%s mod %d", s.name, p), "dp", "std"
	if order == "lex" {
		title, ordering, command = title+", lex", "lp", "stdfglm"
	}
	read := each(",\n", polynomial(p))
	return workload{
		title: title, rival: "Singular `" + command + "`", summary: count("elements"),
		ours: gbkernel(read, "%sfor g in groebner(I): print(g)", s.ideal(p, order)),
		theirs: singular(read, "ring R = %d, (%s), %s;\nideal I = %s;\noption(redSB);\nprint(string(%s(I)));",
			p, s.names(), ordering, s.list(), command),
	}
}

// againstMsolve compares whole bases over QQ. Modulo p both sides write only the
// leading monomials, so that the writing does not weigh in the time.
func againstMsolve(s system, p int64) workload {
	title, element, flags := s.name+" over QQ", "g", "-g 2"
	if p != 0 {
		title, element, flags = fmt.Sprintf("%s mod %d", s.name, p), "leading_monomial(g)", "-g 1 -l 44"
	}
	read := each(",\n", polynomial(p))
	return workload{
		title: title, rival: "msolve `" + flags + "`", summary: count("elements"),
		ours:   gbkernel(read, "%sfor g in groebner(I): print(%s)", s.ideal(p, "grevlex"), element),
		theirs: msolve(within(`\[([^]]*)]`, read), flags, s, p),
	}
}

// againstNarrowPrime races a prime near 2^62 against the usual one.
func againstNarrowPrime(s system) workload {
	const widePrime = 1<<62 + 135
	w := againstMsolve(s, widePrime)
	w.title, w.rival, w.theirs = s.name+" mod 2^62 + 135", fmt.Sprintf("gbkernel mod %d", largePrime), againstMsolve(s, largePrime).ours
	return w
}
