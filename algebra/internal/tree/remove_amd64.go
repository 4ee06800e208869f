//go:build !purego

package tree

import "golang.org/x/sys/cpu"

// removeAVX2 is removePortable. Its result is right in the first m bits.
//
//go:noescape
func removeAVX2(child, parent *numbers, x, m, blocks int) uint64

func remove(child, parent *numbers, x, m, blocks int) uint64 {
	if cpu.X86.HasAVX2 {
		return removeAVX2(child, parent, x, m, blocks)
	}
	return removePortable(child, parent, x, m, blocks)
}
