package f4

// The numbers here bear on speed, memory and the response to an interrupt, never
// on a result.

// The way to eliminate.
const (
	// A block visits every column, for eight rows or more at once. So a row is better
	// reduced singly while it meets fewer entries than its share of that.
	singleBase    = 40 // entries that are as dear as setting up a block's lane
	singleColumns = 4  // columns that a block passes in the time of one entry
	singleAdvance = 4  // shares that the first rows may borrow, as rows vary
	singleSavings = 64 // shares that cheap rows may save up, so that dear ones are soon noticed

	// Combining rows pays when each needs much of the matrix anyway. That is
	// guessed from the mean length of a row, and then seen from a block's cost.
	denseLength     = 20  // shorter rows are sparse in any matrix,
	denseWidthShare = 400 // and so are those that fill less than one column in so many
	denseCostShare  = 4   // a block is dense if it meets one entry of the matrix in so many
	randomMinBlocks = 2   // of rows beyond the zeros that must be seen: with fewer, nothing is spared

	// A radix sort pays for 256 counters in each pass, and makes up to eight passes a word.
	radixFromColumns = 200
	radixMaxWords    = 5

	// Filling a sieve costs as much as some dozens of searches without it.
	sieveFromColumns  = 256
	sieveFromElements = 32
	sieveSpeedup      = 8

	// Sixteen exponents fill a word, if there are many variables and the input has only low powers.
	// Such systems seldom pass the seventh power, which would make the run start again.
	tightFromVariables = 24
	tightMaxExponent   = 3
	// Under grevlex, exponents seldom reach 32, or so many times the degree of the input.
	snugLeastBits, snugGrowth = 5, 3

	// A basis whose integers have stayed this short is quicker found exactly than from primes.
	tameBits = 8

	// Sharing a support saves products of monomials, and costs products with zeros.
	shareFromLength = 12 // a shorter tail is multiplied sooner than its product is looked up
	shareMaxPadding = 2  // a tail takes on at most one zero for so many terms

	bundleFromLength = 32 // a shorter tail is subtracted sooner than its bundle is set up

	batchEntries        = 500 // in the pairs of one matrix, where they can be split: its tables then fit the first cache
	sparseEntries       = 6   // for a column: up to so many, building a matrix costs more than its arithmetic
	mostFailing         = 4   // one small matrix in so many may give something, and be built again
	vanishJobs          = 32  // small matrices for a worker, between two payments
	gradingMaxVariables = 200 // finding the gradings takes the cube of their number
)

// Sharing work out. A goroutine repays its start after some tens of microseconds.
const (
	parallelFrom      = 30_000  // entries of a matrix
	parallelTerms     = 20_000  // of a basis that is exported
	parallelRowEffort = 200_000 // spent on rows over QQ, before the rest is shared out
	entriesPerColumn  = 50      // met in a pivot, at a guess, when tails are reduced
	jobsPerWorker     = 8       // between two payments: enough to even out the load

	pendingFrom      = 100_000 // products of monomials in a matrix, before the rest are shared out
	pendingFromReuse = 8       // for each column: with fewer, too many are new and wait for one core
	pendingShare     = 4       // of those so far may wait: the longer they do, the more are looked up in vain
	mostPending      = 1 << 19 // some milliseconds, where starting the workers no longer shows
	pendingJob       = 16      // rows for a worker at a time
)

// Reporting, which must cost little beside the work that it reports.
const (
	progressEntries = 1000    // a smaller matrix is gone before its line is read
	pollEntries     = 1 << 16 // between two polls of an inner loop: some tens of microseconds
	pollTerms       = 256     // between two payments while a polynomial is loaded
	payFrom         = 10_000  // the effort that an inner loop may owe
	reserveGrowth   = 8       // room is sought anew when a matrix has grown by an eighth
)

// Memory, in bytes.
const (
	residueColumnBytes = 60  // a pivot and a sum
	blockColumnBytes   = 80  // a block and its place in the lists of columns
	integerColumnBytes = 100 // a pivot and a big.Int
	liveEntryBytes     = 12  // an entry of a new pivot

	collectFromBytes = 16 << 20 // a smaller result does not repay a garbage collection
)

func termBytes(variables int) int { return 16 + 4*variables }

// symbolicBytes is the size of a matrix that is being built.
func symbolicBytes(entries, columns, words int) int { return 4*entries + (8*words+64)*columns }

// Estimates of effort, in units of about a nanosecond. Only budgets and races
// read them, so a factor of two matters little.
const (
	rowEffort        = 4  // to begin adding a pivot to a single row, in entries
	blockRowEffort   = 10 // to begin subtracting a pivot from a block
	extractEffort    = 4  // to read an entry out of a block
	drawEffort       = 30 // to draw the random factors of a row
	insertEffort     = 30 // to find a monomial in a table
	callEffort       = 25 // to call math/big, beside the products of words
	shortEffort      = 8  // for a product and a sum of short integers
	productsInOneGCD = 6
)

func singleRowEffort(met, left int) int64   { return int64(100 + 3*met + 10*left) }
func loadEffort(terms, variables int) int64 { return int64(terms * (insertEffort + 3*variables)) }
func adoptEffort(terms int) int64           { return int64(100 + 10*terms) }
func searchEffort(basis int) int            { return 20 + basis/2 }
func productEffort(words int) int           { return 6 + 2*words }
func columnEffort(words, basis int) int     { return 200 + 20*words + basis/4 }

func updateEffort(basis, pairs, candidates, words int) int64 {
	return int64((50 + 20*basis + 2*pairs + basis*candidates) * (2 + words) / 4)
}
