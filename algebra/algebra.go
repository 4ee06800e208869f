// Package algebra holds what the packages beneath it share: the way a long
// computation talks to its caller, the policy on proof, and the error for a request
// that is too large.
//
// Values in those packages are immutable and safe for concurrent use. A function
// that can run long takes a context first, and returns the context's error soon
// after it is cancelled.
package algebra

import (
	"context"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A LimitError refuses a request that passes one of the library's limits.
type LimitError = work.LimitError

// WithProgress returns a context through which long computations describe their
// state in one line. They may call report often, and from several goroutines.
func WithProgress(ctx context.Context, report func(status string)) context.Context {
	return work.WithProgress(ctx, report)
}

// A Certainty is a value that knows whether it rests on an unproved result, as
// polynomials, ideals and fans do. For a plain number, listen with [WithCaveats].
type Certainty = work.Certainty

// A Proof says how far a result that was found with the help of chance is verified.
type Proof = work.Proof

// The levels of proof.
const (
	ProveIfSmall = work.ProveIfSmall // the default: prove it if that is cheap, else as NeverProve
	AlwaysProve  = work.AlwaysProve  // leave nothing to chance, in any field, whatever that costs
	NeverProve   = work.NeverProve   // check it modulo a fresh prime, and report a caveat
)

// WithProof returns a context that sets the level of proof for every operation.
// Under [AlwaysProve], what was remembered without proof is computed again.
func WithProof(ctx context.Context, level Proof) context.Context {
	return work.WithProof(ctx, level)
}

// WithCaveats returns a context through which computations say, in one sentence,
// that a result is not proved, or rests on a value that is not. They may call
// report from several goroutines.
func WithCaveats(ctx context.Context, report func(caveat string)) context.Context {
	return work.WithCaveats(ctx, report)
}

// WithMemoryLimit returns a context under which a computation that knows it
// needs more than the given number of bytes fails with a [LimitError] instead
// of allocating them.
func WithMemoryLimit(ctx context.Context, bytes int64) context.Context {
	return work.WithMemoryLimit(ctx, bytes)
}
