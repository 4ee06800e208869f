package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

func init() {
	register("tropical-2-7", "1, 56, 490, 1260, 945", 1, tropicalGrassmannian(2, 7))
	register("tropical-3-6", "1, 65, 550, 1395, 1035", 1, tropicalGrassmannian(3, 6))
}

// tropicalGrassmannian compares the f-vectors. Both sides are given the action of the
// symmetric group; gfan also its signs, and that the ideal is prime.
func tropicalGrassmannian(k, n int) workload {
	subsets := choices(n, k)
	s := system{polynomials: pluckerRelations(k, n)}
	for _, subset := range subsets {
		s.variables = append(s.variables, plucker(subset))
	}
	swap, turn := append([]int{2, 1}, choices(n, n)[0][2:]...), append(choices(n, n)[0][1:], 1)
	permutations, signs := make([][]int, 2), make([][]int, 2)
	for j, g := range [][]int{swap, turn} {
		for _, subset := range subsets {
			image := make([]int, k)
			for at, i := range subset {
				image[at] = g[i-1]
			}
			signs[j] = append(signs[j], sortSign(image))
			permutations[j] = append(permutations[j], slices.Index(s.variables, plucker(image)))
		}
	}
	forGfan := strings.NewReplacer(" ", ",", "[[", "{(", "]]", ")}", "[", "(", "]", ")")
	const script = "command -v gfan >/dev/null || echo gfan is missing\n" +
		"(grep -v '^{(' input.gfan | gfan _tropicalstartingcone; grep '^{(' input.gfan) | gfan _tropicaltraverse --symmetry --symsigns --nocones"
	numbers := func(text string) (answer, error) {
		return answer{strings.Join(strings.FieldsFunc(text, func(c rune) bool { return c < '0' || c > '9' }), ", ")}, nil
	}
	return workload{
		title: fmt.Sprintf("tropical Grassmannian Gr(%d, %d), up to symmetry", k, n), rival: "gfan, starting cone and traversal",
		summary: func(a answer) string { return a[0] },
		ours:    gbkernel(numbers, "%sf_vector(tropical_variety(I, symmetry=%s))", s.ideal(0, "grevlex"), strings.ReplaceAll(fmt.Sprint(permutations), " ", ", ")),
		theirs: job{
			program: "sh", args: fixed("-c", script), file: "input.gfan", absent: "gfan is missing", read: within(`F_VECTOR\n(.*)`, numbers),
			input: fmt.Sprintf("Q[%s]\n{%s}\n%s\n%s\n", s.names(), s.list(), forGfan.Replace(fmt.Sprint(permutations)), forGfan.Replace(fmt.Sprint(signs))),
		},
	}
}

// choices lists the subsets of 1, …, n with k elements.
func choices(n, k int) (all [][]int) {
	if k == 0 {
		return [][]int{nil}
	}
	for last := k; last <= n; last++ {
		for _, rest := range choices(last-1, k-1) {
			all = append(all, append(rest, last))
		}
	}
	return all
}

func plucker(subset []int) string {
	return "p" + strings.NewReplacer("[", "", "]", "", " ", "").Replace(fmt.Sprint(subset))
}

// sortSign sorts the indices, and returns the sign of that permutation, or 0 if one repeats.
func sortSign(indices []int) int {
	sign := 1
	for i, a := range indices {
		for _, b := range indices[:i] {
			sign *= min(max(a-b, -1), 1)
		}
	}
	slices.Sort(indices)
	return sign
}

// pluckerRelations exchanges one index between k − 1 and k + 1 of them.
func pluckerRelations(k, n int) []string {
	relations := map[string]bool{}
	for _, few := range choices(n, k-1) {
		for _, many := range choices(n, k+1) {
			terms := map[string]int{}
			for j, i := range many {
				gains := append(slices.Clone(few), i)
				sign := sortSign(gains) * (1 - j%2*2)
				a, b := plucker(gains), plucker(slices.Concat(many[:j], many[j+1:]))
				terms[min(a, b)+"*"+max(a, b)] += sign
			}
			maps.DeleteFunc(terms, func(_ string, c int) bool { return c == 0 })
			text, products := "", slices.Sorted(maps.Keys(terms))
			for _, product := range products {
				text += map[int]string{1: "+", -1: "-"}[terms[product]*terms[products[0]]] + product
			}
			if text != "" {
				relations[text[1:]] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(relations))
}
