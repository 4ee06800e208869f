package main

func init() { register("parameters", "6 polynomials", 1, withParameters()) }

// withParameters has both sides print the basis without denominators, in which form it is
// unique up to constants. The parameters a, b and c are called x4, x5 and x6.
func withParameters() workload {
	const generators = "x4*x1^2 + x2^2 + x2*x3 - x5*x1 + 1, x5*x2^2 + x3^2 + x1*x3 - x6*x2 + x4, x6*x3^3 + x1^2*x2 + x1*x2 - x4*x3 + x5"
	read := each("\n", polynomial(0))
	return workload{
		title: "Basis of ax² + y² + yz − bx + 1, by² + z² + xz − cy + a, cz³ + x²y + xy − az + b over QQ(a, b, c)",
		rival: "Singular `slimgb`", summary: count("polynomials"),
		ours: gbkernel(read, `ring S = QQ[x1..x6]
ring QQ(x4, x5, x6)[x1, x2, x3]
for g in groebner(<%s>): print(convert(numerator(g), S))`, generators),
		theirs: singular(read, `ring R = (0, x4, x5, x6), (x1, x2, x3), dp;
option(redSB);
ideal G = slimgb(ideal(%s));
for (int i = 1; i <= ncols(G); i++) { G[i] = cleardenom(G[i]); }
ring S = 0, (x1, x2, x3, x4, x5, x6), dp;
ideal G = imap(R, G);
for (i = 1; i <= ncols(G); i++) { print(string(G[i])); }`, generators),
	}
}
