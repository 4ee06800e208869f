package simplicial

import (
	"encoding/binary"
	"iter"
)

// subsets yields the subsets of f with the given size. Each is only lent.
func subsets(f Face, size int) iter.Seq[Face] {
	return func(yield func(Face) bool) {
		if size > len(f) {
			return
		}
		chosen, subset := make([]int, size), make(Face, size)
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

// binomial estimates the number of subsets.
func binomial(n, k int) float64 {
	if k > n {
		return 0
	}
	count := 1.0
	for j := range min(k, n-k) {
		count *= float64(n-j) / float64(j+1)
	}
	return count
}

func (f Face) key() string {
	key := make([]byte, 0, 32)
	for _, v := range f {
		key = binary.AppendVarint(key, int64(v))
	}
	return string(key)
}
