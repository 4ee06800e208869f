//go:build !amd64 || purego

package lanes

const (
	bestLevel = portable
	noVectors = "no vector code"
)

func normalize256(b *Block, k *constants) bool { panic(noVectors) }

func normalizeHalves256(b *Block, k *constants) bool { panic(noVectors) }

func subtract256(rows, m *Block, columns, values *uint32, n int, p uint64) { panic(noVectors) }

func subtract512(rows, m *Block, columns, values *uint32, n int, p uint64) { panic(noVectors) }

func subtractHalves256(rows, m *Block, columns, values *uint32, n int, p uint64) { panic(noVectors) }

func subtractHalves512(rows, m *Block, columns, values *uint32, n int, p uint64) { panic(noVectors) }

func subtractBytes256(rows, m *Block, columns, values *uint32, n int) { panic(noVectors) }

func subtractBytes512(rows, m *Block, columns, values *uint32, n int) { panic(noVectors) }

func addWide512(rows *Block, factors *[2]Block, columns *uint32, values *uint64, n int, p uint64) {
	panic(noVectors)
}

func addMultiple256(sums *uint64, m uint64, row *uint32, n int, p uint64) { panic(noVectors) }

func addMultiple512(sums *uint64, m uint64, row *uint32, n int, p uint64) { panic(noVectors) }

func addMultipleWide512(sums *uint64, m, quotient uint64, row *uint64, n int, p uint64) {
	panic(noVectors)
}

func addDoubleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64) {
	panic(noVectors)
}

func addTripleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64) {
	panic(noVectors)
}

func bundle256(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64) {
	panic(noVectors)
}

func bundle512(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64) {
	panic(noVectors)
}

func bundleHalves256(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64) {
	panic(noVectors)
}

func bundleHalves512(rows *Block, m *[BundleSize]Block, columns *uint32, values *[BundleSize]*uint32, n int, p uint64) {
	panic(noVectors)
}
