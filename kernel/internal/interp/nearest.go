package interp

import "strings"

// Nearest returns the candidate that word is most likely a misspelling of, or "".
func Nearest(word string, candidates []string) string {
	fold := func(s string) []rune { return []rune(strings.ReplaceAll(strings.ToLower(s), "_", "")) }
	folded := fold(word)
	best, bound := "", min((len(folded)+1)/4, 3)
	for _, candidate := range candidates {
		other := fold(candidate)
		if max(len(other)-len(folded), len(folded)-len(other)) > bound || len(other) > 100 {
			continue
		}
		if d := editDistance(folded, other); d <= bound {
			best, bound = candidate, d-1
		}
	}
	return best
}

// editDistance counts insertions, deletions, changes, and swaps of neighbours.
func editDistance(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			if a[i-1] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-1][j-1])
			}
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
