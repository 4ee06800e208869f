package lanes

// Dense polynomials keep residues in whole words, whatever the prime. These loops serve those below [NarrowBelow].

// WordStep is the number of words that the vector code takes at a time.
const WordStep = 4

// HasWordLoops reports whether [DotWords] and [AddMultipleWords] may be called.
func HasWordLoops() bool { return bestLevel >= avx2 }

// DotWords returns the sum of a[i]·b[i] as high·2^32 + low. The length is a positive multiple of WordStep.
func DotWords(a, b []uint64) (high, low uint64) {
	high, total := dotWords(&a[0], &b[:len(a)][0], len(a))
	return high, total - high<<32
}

// AddMultipleWords adds c·row to reduced sums modulo p. The length is a positive multiple of WordStep.
func AddMultipleWords(sums []uint64, c uint64, row []uint64, p uint64) {
	addMultipleWords(&sums[:len(row)][0], c, c<<32/p, &row[0], len(row), p)
}
