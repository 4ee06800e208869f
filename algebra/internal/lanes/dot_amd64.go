//go:build !purego

package lanes

//go:noescape
func dotVector(a, b *uint32, n int, p uint64) (high, low uint64)

//go:noescape
func dotWords(a, b *uint64, n int) (high, total uint64)

//go:noescape
func addMultipleWords(sums *uint64, c, quotient uint64, row *uint64, n int, p uint64)
