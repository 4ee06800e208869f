package univariate

// combUpTo is the length up to which the comb, which is quadratic, beats a product of integers.
const combUpTo = 1 << 16

// binaryProduct multiplies over GF(2), with 64 coefficients in a word, by the comb of López and Dahab.
func binaryProduct(product, f, g []uint64) {
	const window = 4 // bits of f at a time
	x, y := packBits(f), packBits(g)
	width := len(y) + 1
	multiples := make([]uint64, width<<window) // y times each polynomial that fits in the window
	copy(multiples[width:], y)
	for m := 2; m < 1<<window; m += 2 {
		even, odd := multiples[m*width:][:width], multiples[(m+1)*width:][:width]
		copy(even, multiples[m/2*width:])
		shiftUp(even, 1)
		copy(odd, even)
		addBits(odd, y)
	}
	sum := make([]uint64, len(x)+width)
	for shift := 64 - window; shift >= 0; shift -= window {
		shiftUp(sum, window)
		for i, word := range x {
			addBits(sum[i:], multiples[int(word>>shift%(1<<window))*width:][:width])
		}
	}
	for i := range product {
		product[i] = sum[uint(i)/64] >> (uint(i) % 64) & 1
	}
}

func packBits(f []uint64) []uint64 {
	words := make([]uint64, (len(f)+63)/64)
	for i := range words {
		var word uint64
		for j, c := range f[64*i : min(len(f), 64*i+64)] {
			word |= c << (j & 63)
		}
		words[i] = word
	}
	return words
}

func addBits(sum, term []uint64) {
	sum = sum[:len(term)]
	for i, word := range term {
		sum[i] ^= word
	}
}

func shiftUp(words []uint64, shift uint) {
	var carry uint64
	for i, word := range words {
		words[i], carry = word<<shift|carry, word>>(64-shift)
	}
}
