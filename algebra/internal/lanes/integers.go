package lanes

import (
	"math/bits"
	"unsafe"
)

// AddProducts adds a·g[n] to sum number places[n] + shift, for each n. A sum is an integer
// of one, two or three words, low first and in two's complement. The places must lie within sums.
func AddProducts(sums []uint64, width int, a int64, g []int64, places []uint64, shift uint64) {
	addProducts(bestLevel, sums, width, a, g, places[:len(g)], shift)
}

func addProducts(level int, sums []uint64, width int, a int64, g []int64, places []uint64, shift uint64) {
	switch {
	case len(g) == 0:
	case width == 1:
		addWords(sums, a, g, places, shift)
	case level > portable && width == 2:
		addDoubleSigned(&sums[0], a, &g[0], &places[0], len(g), shift)
	case level > portable:
		addTripleSigned(&sums[0], a, &g[0], &places[0], len(g), shift)
	case width == 2:
		addDoubleWords(sums, a, g, places, shift)
	default:
		addTripleWords(sums, a, g, places, shift)
	}
}

//go:noinline
func addWords(sums []uint64, a int64, g []int64, places []uint64, shift uint64) {
	for n, place := range places[:len(g)] {
		sums[place+shift] += uint64(a * g[n])
	}
}

func signedProduct(a, b int64) (high, low uint64) {
	high, low = bits.Mul64(uint64(a), uint64(b))
	return high - uint64(a>>63&b+b>>63&a), low
}

func addDoubleWords(words []uint64, a int64, g []int64, places []uint64, shift uint64) {
	sums := unsafe.Slice((*[2]uint64)(unsafe.Pointer(&words[0])), len(words)/2)
	for n, place := range places[:len(g)] {
		sum := &sums[place+shift]
		high, low := signedProduct(a, g[n])
		low, carry := bits.Add64(sum[0], low, 0)
		high, _ = bits.Add64(sum[1], high, carry)
		sum[0], sum[1] = low, high
	}
}

func addTripleWords(words []uint64, a int64, g []int64, places []uint64, shift uint64) {
	sums := unsafe.Slice((*[3]uint64)(unsafe.Pointer(&words[0])), len(words)/3)
	for n, place := range places[:len(g)] {
		high, low := signedProduct(a, g[n])
		sum, sign := &sums[place+shift], uint64(int64(high)>>63)
		low, carry := bits.Add64(sum[0], low, 0)
		high, carry = bits.Add64(sum[1], high, carry)
		top, _ := bits.Add64(sum[2], sign, carry)
		sum[0], sum[1], sum[2] = low, high, top
	}
}
