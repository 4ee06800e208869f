package main

import "fmt"

func init() {
	generators := []int{101, 107, 113, 127, 131, 149, 157, 163, 179, 191}
	register("resolution", "sum 11078", 0.1, semigroupResolution(smallPrime, generators))
	register("betti", "sum 11078", 0.1, semigroupBetti(smallPrime, generators))
}

// curveIdeal has Macaulay2 find the ideal I of a monomial curve by saturation:
// with ker the whole run takes several times as long.
const curveIdeal = `n = {%s};
R = ZZ/%d[x_1..x_#n, Degrees => n];
side = v -> R_(apply(v, e -> max(e, 0)));
I = ideal apply(entries transpose LLL syz matrix {n}, v -> side v - side(-v));
scan(gens R, y -> I = saturate(I, y));
`

// semigroupResolution has both sides find every differential, and print the ranks.
func semigroupResolution(p int64, generators []int) workload {
	list, read := join(generators, ", "), each("\n", vector)
	return workload{
		title: fmt.Sprintf("minimal resolution of ⟨%s⟩ mod %d", list, p), rival: "Macaulay2 `res`", summary: total,
		ours:   gbkernel(read, "betti_numbers(resolution(<%s>, field=GF(%d)))", list, p),
		theirs: macaulay2(read, curveIdeal+"F = res I;\nprint toString apply(length F + 1, i -> rank F_i)", list, p),
	}
}

// semigroupBetti has both sides find the ranks without a minimal resolution.
func semigroupBetti(p int64, generators []int) workload {
	list, read := join(generators, ", "), each("\n", vector)
	return workload{
		title: fmt.Sprintf("Betti numbers of ⟨%s⟩ mod %d", list, p), rival: "Macaulay2 `minimalBetti`", summary: total,
		ours: gbkernel(read, "betti_numbers(<%s>, field=GF(%d))", list, p),
		theirs: macaulay2(read, curveIdeal+`B = minimalBetti I;
print toString apply(pdim B + 1, i -> sum(select(pairs B, (k, b) -> k#0 == i), last))`, list, p),
	}
}
