//go:build !purego

package lanes

//go:noescape
func dotVector(a, b *uint32, n int, p uint64) (high, low uint64)
