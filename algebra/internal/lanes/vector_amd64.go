//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2

//go:noescape
func normalizeVector(b *Block, k *constants) bool

//go:noescape
func subtractVector(rows, m *Block, columns, values *uint32, n int, p uint64)

//go:noescape
func addMultipleVector(sums *uint64, m uint64, row *uint32, n int, p uint64)
