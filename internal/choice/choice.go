// Package choice lists and counts the ways to choose k things of n.
package choice

import (
	"iter"
	"math"
)

// Subsets yields the subsets of f with the given size, in lexicographic order of their positions. Each is only lent.
func Subsets[S ~[]E, E any](f S, size int) iter.Seq[S] {
	return func(yield func(S) bool) {
		if size > len(f) {
			return
		}
		chosen, subset := make([]int, size), make(S, size)
		for k := range chosen {
			chosen[k], subset[k] = k, f[k]
		}
		for yield(subset) {
			k := size - 1
			for k >= 0 && chosen[k] == len(f)-size+k {
				k--
			}
			if k < 0 {
				return
			}
			for next := chosen[k] + 1; k < size; k, next = k+1, next+1 {
				chosen[k], subset[k] = next, f[next]
			}
		}
	}
}

// Count estimates the number of subsets. It is infinite beyond the range of a float.
func Count[N int | float64](n, k N) float64 {
	if k > n {
		return 0
	}
	count := 1.0
	for j := N(0); j < min(k, n-k) && !math.IsInf(count, 0); j++ {
		count *= float64(n-j) / float64(j+1)
	}
	return math.Round(count)
}
