package semigroup

// These numbers choose between algorithms that give the same answer, so a poor value
// costs only time. They are estimates of magnitude, from the relative cost of a step:
// one on a table is a few machine words, and one of a search many big integers.
// Check a change against BenchmarkInvariants.

// The table of the Apéry set, against a search or the staircase.
const (
	// smallTripleTable is the longest table for three generators, whose continued
	// fraction answers a question in microseconds without one.
	smallTripleTable = 1 << 12
	// smallTable is the length up to which a table takes milliseconds, and is always built.
	smallTable = 1 << 18
	// largeTable is the length from which a table, at 32 MB, leaves the processor's caches.
	largeTable = 1 << 22
	// tableStepsPerSearchStep counts a search many times over: the table serves later questions too.
	tableStepsPerSearchStep = 1e4
	// maxSearchedGenerators is the most generators that are minimized by a search, which
	// then writes each in at most three others, and so takes one step.
	maxSearchedGenerators = 4
	// The staircase grows about eightfold with each generator, and the table with the
	// multiplicity. So the staircase needs few generators, and three bits for each.
	maxStaircaseGenerators    = 8
	staircaseBitsPerGenerator = 3
)

// A search through sums of generators, against lattice reduction or power series.
const (
	// shortSearch is the number of steps that cost less than reducing a lattice.
	shortSearch = 1000
	// longSearch is the number of steps that take seconds.
	longSearch = 1e6
	// seriesStepsPerSearchStep is the number of additions of limbs in the time of one count
	// for three generators, divided among the halvings.
	seriesStepsPerSearchStep = 2000
	// maxSeriesDegree is the degree at which a numerator takes gigabytes.
	maxSeriesDegree = 1 << 27
)

// Listing factorizations, against the table of coins.
const (
	// smallCoinTable is the length up to which that table, at 16 MB, is always built.
	smallCoinTable = 1 << 22
	// slowCount is the size of search at which even counting the factorizations is too slow a test.
	slowCount = 1e5
	// coinsPerFactorization is the number of entries filled in the time of listing one.
	coinsPerFactorization = 100
	// shortList bounds the coordinates of a list that is safe to build without counting it first.
	shortList = 1 << 22
	// sharedCoordinates is how many small numbers a listing allocates only once. Larger
	// coordinates seldom repeat.
	sharedCoordinates = 1 << 16
)
