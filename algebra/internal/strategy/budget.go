package strategy

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Budgets of effort, whose unit is about a nanosecond. They choose a way, and
// whether a proof is tried unasked, but never the basis.
const (
	tinyBudget  = 2e5 // for F4 on binomials, before their own engine is set up
	yieldBudget = 3e7 // for F4 modulo a first prime, once a change of order is past its own

	// Exact arithmetic over QQ is its own proof, and is tried before primes.
	exactEffort   = 3e6 // too short a wait to notice, if it fails
	briefEffort   = 5e5 // where it is only the risky way, and a change of order comes with a cheap proof
	tameEffort    = 1e9 // more while the coefficients stay short, which may change at any time
	exactProducts = 100 // of the longest coefficient: a few steps on huge numbers are still better done exactly

	// A proof that nobody demanded must not make a quick answer slow.
	cheapBasis = 10e6 // a basis that came at once
	cheapProof = 60e6 // still comes at once with this much more

	// The proof of a change of order may take a share of the effort that this took, however long that was.
	membershipShare = 2

	// Exercises deserve an answer without a caveat, even after a short wait.
	blackboardTerms = 24 // in all generators: what one would copy from a blackboard
	blackboardBasis = 200e6
	blackboardProof = 500e6
)

// After an elimination under weights, the basis for grevlex can be far the harder part.
const (
	grevlexEffort = 100e6 // may always go into it,
	grevlexTimes  = 4     // or so many times that of the elimination
)

// hugeDegree would take a change of order a million rounds, or dimensions.
const hugeDegree = 1 << 20

// tryExact gives exact arithmetic its turn before primes are tried. Where F4 is the
// steady way, that lasts for as long as the coefficients stay short.
func (p plan) tryExact(ctx context.Context) ([]*poly.Poly, error) {
	if !p.isDirect() && !p.known {
		return p.exact(effort.Within(ctx, exactBudget(p.generators, briefEffort)))
	}
	options, budget := p.options(), exactBudget(p.generators, exactEffort)
	options.Swollen = new(bool)
	return f4.Basis(effort.Watch(ctx, func(units int64) error {
		if budget -= units; budget < 0 && *options.Swollen || budget < -tameEffort {
			return effort.ErrSpent
		}
		return nil
	}), p.ring, p.generators, options)
}

func exactBudget(generators []*poly.Poly, least int64) int64 {
	var words int64
	for _, f := range generators {
		for c := range f.Terms() {
			words = max(words, int64(c.BitLen()/64))
		}
	}
	return least + exactProducts*words*words
}

// proofBudget is the effort that may go into a proof that was not demanded,
// given that of the basis.
func proofBudget(generators []*poly.Poly, cost int64) int64 {
	terms := 0
	for _, f := range generators {
		terms += f.Len()
	}
	switch {
	case terms <= blackboardTerms && cost < blackboardBasis:
		return blackboardProof
	case cost < cheapBasis:
		return cheapProof
	}
	return 0
}

// leastMembershipEffort is a low estimate for reducing fs to zero by a basis, which spares hopeless tries.
func leastMembershipEffort(basis, fs []*poly.Poly) float64 {
	const perPair = 3 // of a word of fs and a term of the basis; 15 is usual
	words, terms := 0, 0
	for _, f := range fs {
		for c := range f.Terms() {
			words += c.BitLen() / 128 // of its numerator
		}
	}
	for _, g := range basis {
		terms += g.Len()
	}
	return perPair * float64(words) * float64(terms)
}

// The longer a risky way has run, the likelier it is hopeless, so its share shrinks.
const (
	headStart     = 300_000 // alone: enough for most exercises, which then set up no rival
	firstHandicap = 7       // an eighth of the effort at first,
	handicapStep  = 10e6    // less after each so many units,
	lastHandicap  = 31      // and 1/32 in the end, which the steady way hardly feels
)

// race runs a way that is either quick or hopeless against a steady one.
func race(ctx context.Context, risky, steady way) (outcome, error) {
	handicap := func(units int64) int64 {
		return (units - headStart) * min(firstHandicap+units/handicapStep, lastHandicap)
	}
	return effort.Race(ctx,
		effort.Entrant[outcome]{Run: risky, Handicap: handicap},
		effort.Entrant[outcome]{Run: steady, Handicap: func(units int64) int64 { return units }})
}
