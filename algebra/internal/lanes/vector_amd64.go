//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

var bestLevel = func() int {
	switch {
	case !cpu.X86.HasAVX2:
		return portable
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512DQ:
		return avx512
	}
	return avx2
}()

//go:noescape
func normalize256(b *Block, k *constants) bool

//go:noescape
func normalizeHalves256(b *Block, k *constants) bool

//go:noescape
func subtract256(rows, m *Block, columns, values *uint32, n int, p uint64)

//go:noescape
func subtract512(rows, m *Block, columns, values *uint32, n int, p uint64)

//go:noescape
func subtractHalves256(rows, m *Block, columns, values *uint32, n int, p uint64)

//go:noescape
func subtractHalves512(rows, m *Block, columns, values *uint32, n int, p uint64)

//go:noescape
func subtractBytes256(rows, m *Block, columns, values *uint32, n int)

//go:noescape
func subtractBytes512(rows, m *Block, columns, values *uint32, n int)

//go:noescape
func addWide512(rows *Block, factors *[2]Block, columns *uint32, values *uint64, n int, p uint64)

//go:noescape
func addMultiple256(sums *uint64, m uint64, row *uint32, n int, p uint64)

//go:noescape
func addMultiple512(sums *uint64, m uint64, row *uint32, n int, p uint64)

//go:noescape
func addMultipleWide512(sums *uint64, m, quotient uint64, row *uint64, n int, p uint64)

//go:noescape
func addDoubleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64)

//go:noescape
func addTripleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64)

//go:noescape
func bundle256(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64)

//go:noescape
func bundle512(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64)

//go:noescape
func bundleHalves256(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64)

//go:noescape
func bundleHalves512(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64)
