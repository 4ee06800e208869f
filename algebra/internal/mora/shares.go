package mora

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
)

// Shares of the effort in a race. A race costs the work of its winner, times the
// sum of all shares over the winner's own. So a share follows how often a method
// wins, and only their ratios matter. The Tjurina rows of gbbench guard them.
const (
	// A method that seldom wins, but ends on inputs where the favourites do not.
	fallbackShare = 1
	// Another guess at an order or at weights, which wins by far when it does.
	outsiderShare = 2

	// Under the given order. Fitted weights seldom do worse than plain degrees,
	// and Mora's algorithm treats fewer pairs than Lazard's.
	weightedMoraShare   = 3
	weightedLazardShare = 2
	// If the codimension is plainly infinite nothing can be cut off, and the long
	// reductions suit F4.
	matricesShare = 8
	// After so much effort for each part of its share, F4's share is so many times larger.
	matricesGrowFrom, matricesGrowth = 1e6, 6
	// Among the weights for F4, against 1 for each fitted one.
	plainWeightsShare = 4
	// If it may be finite, truncation is the favourite. Over QQ its coefficients
	// swell, so most goes to lifting, which divides it again among its own entrants.
	truncationShare         = 10
	rationalTruncationShare = 4
	liftingShare            = 32
	// With the highest corner known from the start, truncation needs no second try.
	cornerKnownShare = 8

	// Under balanced weights truncation keeps the fewest terms, so it gets more still.
	balancedTruncationShare         = 12
	balancedRationalTruncationShare = 8
	balancedLiftingShare            = 48
	balancedMoraShare               = 4
	// The favourite among all orders where the codimension is infinite.
	fittingLexShare = 6

	// A change of order is the only way to truncate under an order that is not graded.
	gradedReorderShare   = 3
	ungradedReorderShare = 8
	rationalReorderGain  = 2 // over QQ it holds the entrant that lifts, too
	// In its second half the degree of the cut is known.
	cutShare       = 4
	liftedCutShare = 12

	// Membership by the basis at hand, against a new basis under another order.
	knownBasisShare = 2
)

// favouriteHeadStart lets the first entrant run alone for some milliseconds. That
// is often enough, and costs the others little when it is not.
const favouriteHeadStart = 1 << 22

// An entrant is one way to solve a problem.
type entrant = effort.Entrant[*result]

// enter gives a method its share of the effort.
func enter(share int64, run func(*meter) (*result, error)) entrant {
	return entrant{
		Run:      func(ctx context.Context) (*result, error) { return run(&meter{ctx: ctx}) },
		Handicap: effort.Share(share, 0),
	}
}

func withHeadStart(e entrant) entrant {
	return entrant{Run: e.Run, Handicap: func(units int64) int64 { return e.Handicap(units - favouriteHeadStart) }}
}
