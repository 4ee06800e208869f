package binomial

// Sharing a loop among the cores costs some tens of microseconds. These are the
// least numbers of calls that repay it.
const (
	parallelReductions  = 128
	parallelTails       = 256 // most tails are reduced already
	parallelCopies      = 512
	parallelPairs       = 20_000  // comparisons of two heads
	parallelGraverPairs = 1 << 14 // most are settled by their signs
)

const (
	// A batch of reductions does not see its own results, so it goes past one
	// degree only to be worth the trouble, and is cut off before repeats pile up.
	leastBatch, mostBatch = 16, 1024
	// lookAhead is the part of the present norm by which a Graver step runs ahead.
	// More would try pairs that the vectors found meanwhile rule out.
	lookAhead = 16
	// shortMoveBits is the size of an entry up to which LLL gains less than it costs.
	shortMoveBits = 4
	// elementsPerReport keeps reports of progress out of the profile.
	elementsPerReport = 64
	// cacheLineWords pads a worker's scratch space, so that no two share a line.
	cacheLineWords = 8
)
