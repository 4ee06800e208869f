//go:build !amd64 || purego

package tree

func remove(child, parent *numbers, x, m, blocks int) uint64 {
	return removePortable(child, parent, x, m, blocks)
}
