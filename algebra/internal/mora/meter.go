package mora

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
)

// The engine counts its work in operations on a term. These are the rough costs
// of its other steps. They need only be fair between the entrants of a race.
const (
	effortPerUnit = 4       // an operation on a term takes some nanoseconds
	unitsPerPoll  = 1 << 12 // well under the first round of a race

	newMonomialCost = 60 // hashing and storing it, and a miss of the cache
	exponentCost    = 4  // for each exponent of a new monomial, which enters its key and its degree
	productCost     = 5  // finding a product in the table, besides adding its exponents
	rowCost         = 20 // starting on a polynomial
	popCost         = 16 // the depth of the heap
	divisorCost     = 2  // testing a leading monomial, which its mask mostly settles
	sortCost        = 8  // for each pair of a list that is nearly sorted
	chainCost       = 3  // the chain criterion on an old pair
	candidateCost   = 50 // the lcm of a new pair, and its place among the others
	cornerCost      = 10 // a node in the search for the highest corner
	restartCost     = 1000
	dimensionCost   = 50  // for each leading monomial, in finding the Krull dimension
	countCost       = 500 // for each leading monomial, in counting the standard monomials

	bigCallCost     = 12 // a call into math/big
	wordsPerUnit    = 3  // products of two words in the time of one unit
	gcdProducts     = 8  // a gcd takes as long as so many products of its arguments
	contentProducts = 4  // the same for a running gcd or lcm, which mostly divides
	quoProducts     = 2  // the same for an exact division
)

// A meter gathers the work of the inner loops, and passes it on to the meter of
// its context now and then.
type meter struct {
	ctx             context.Context
	spent, reported int64
	poll            int64 // when to report next
	err             error // once set, all loops unwind
}

// spend records work, and reports whether to go on.
func (m *meter) spend(units int) bool {
	if m.spent += int64(units); m.spent >= m.poll {
		m.report()
	}
	return m.err == nil
}

func (m *meter) report() {
	if m.err == nil {
		m.err = effort.Of(m.ctx)(effortPerUnit * (m.spent - m.reported))
	}
	m.reported, m.poll = m.spent, m.spent+unitsPerPoll
}

func (m *meter) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}
