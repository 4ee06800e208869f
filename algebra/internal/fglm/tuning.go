package fglm

// The numbers here bear on the response to an interrupt and on the estimates of
// memory and effort, never on a result.
const (
	pollRows      = 256 // of a dense matrix between two polls, which then cost nothing beside them
	reportEntries = 64  // standard monomials between two reports of progress and memory
	entryBytes    = 16  // for each coordinate of a standard monomial, in its three vectors

	// Effort is in units of about a nanosecond.
	scanEffort = 2  // to look at a sum
	termEffort = 50 // to find the coordinate of a monomial
)

// addEffort is that of adding a multiple of a vector, four entries at a time.
func addEffort(entries int) int { return 8 + entries/4 }

// meetEffort is that of making a monomial and looking it up.
func meetEffort(variables int) int { return 150 + 5*variables }
