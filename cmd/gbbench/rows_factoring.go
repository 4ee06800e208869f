package main

import "fmt"

func init() {
	register("swinnerton-dyer", "2 factors", 1, swinnertonDyer("2, 3, 5, 7, 11, 13, 17", "2, 3, 5, 7, 11, 13, 19"))
	register("factor-dense", "3 factors", 1, denseProduct(14))
}

// swinnertonDyer has both sides build their input, a root at a time.
func swinnertonDyer(first, second string) workload {
	read := each("\n", polynomial(0))
	return workload{
		title: fmt.Sprintf("Factor the product of the Swinnerton-Dyer polynomials of %s and of %s", first, second),
		rival: "PARI/GP `factor`", summary: count("factors"),
		ours: gbkernel(read, `ring QQ[x1, y]
def build(primes):
    f = x1
    for p in primes: f = resultant(y^2 - p, subs(f, x1=x1 + y), y)
    return f
for g, e in factor(build([%s]) * build([%s])): print(g)`, first, second),
		theirs: job{
			program: "gp", args: fixed("-q", "-f", "-s", "200000000", "input.gp"), file: "input.gp", idle: "quit\n", read: read,
			input: fmt.Sprintf(`x1; y;
build(P) = my(f = x1); foreach(P, p, f = norm(subst(f, x1, x1 + Mod(y, y^2 - p)))); f;
foreach(factor(build([%s]) * build([%s]))[, 1], g, print(g));
quit
`, first, second),
		},
	}
}

func denseProduct(power int) workload {
	read, f := each("\n", polynomial(0)), fmt.Sprintf("(1 + x1 + x2 + x3 + x4)^%d", power)
	return workload{
		title: fmt.Sprintf("Factor (f + 1)(f + 2) for f = (1 + x + y + z + t)^%d", power),
		rival: "Singular `factorize`", summary: count("factors"),
		ours: gbkernel(read, "ring QQ[x1, x2, x3, x4]\nf = %s\nfor g, e in factor((f + 1) * (f + 2)): print(g)", f),
		theirs: singular(read, `ring R = 0, (x1, x2, x3, x4), dp;
poly f = %s;
ideal F = factorize((f + 1) * (f + 2), 1);
for (int i = 1; i <= ncols(F); i++) { print(string(F[i])); }`, f),
	}
}
