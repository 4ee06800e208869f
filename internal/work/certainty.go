package work

import (
	"context"
	"sync/atomic"
)

type (
	caveatKey struct{}
	proofKey  struct{}
)

// A Proof says how far a result that was found with the help of chance is verified.
type Proof int

// The levels of proof.
const (
	ProveIfSmall Proof = iota // prove it if that is cheap, else as NeverProve
	AlwaysProve               // leave nothing to chance, in any field, whatever that costs
	NeverProve                // check it modulo a fresh prime, and report a caveat
)

// WithProof sets the level of proof for all that is computed under the context.
func WithProof(ctx context.Context, level Proof) context.Context {
	return context.WithValue(ctx, proofKey{}, level)
}

// ProofOf is the level of proof that a context asks for.
func ProofOf(ctx context.Context) Proof {
	level, _ := ctx.Value(proofKey{}).(Proof)
	return level
}

// Unproved is the caveat on what was lifted from primes and not proved, and on all that rests on it.
const Unproved = "This rests on a result that was checked modulo a fresh prime, not proved; give proof=True to the call that computed it, as in groebner(I, proof=True)."

// WithCaveats sends the reports of [Caveat] to report; nil silences them.
func WithCaveats(ctx context.Context, report func(string)) context.Context {
	return context.WithValue(ctx, caveatKey{}, report)
}

// Caveat says that the result being computed is not proved. It must be said
// again whenever such a result is taken from a cache.
func Caveat(ctx context.Context, sentence string) {
	if report, _ := ctx.Value(caveatKey{}).(func(string)); report != nil {
		report(sentence)
	}
}

// A Certainty is a value that knows whether it rests on anything unproved.
type Certainty interface{ Proved() bool }

// Proved reports whether all of the sources are.
func Proved[C Certainty](sources ...C) bool {
	for _, source := range sources {
		if !source.Proved() {
			return false
		}
	}
	return true
}

// Rely says that the result being computed rests on the sources.
func Rely[C Certainty](ctx context.Context, sources ...C) {
	if !Proved(sources...) {
		Caveat(ctx, Unproved)
	}
}

// Track follows a computation that rests on the sources. The Certainty is proved
// as long as they are, and no caveat was said under the returned context.
//
//	ctx, certainty := work.Track(ctx, i, j)
//	…
//	return result.RestingOn(certainty), nil
func Track(ctx context.Context, sources ...Certainty) (context.Context, Certainty) {
	t := new(tracker)
	inner := WithCaveats(ctx, func(sentence string) {
		t.doubted.Store(true)
		Caveat(ctx, sentence)
	})
	Rely(inner, sources...)
	return inner, t
}

type tracker struct{ doubted atomic.Bool }

func (t *tracker) Proved() bool { return !t.doubted.Load() }
