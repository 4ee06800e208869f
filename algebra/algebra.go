// Package algebra holds what the packages beneath it share: the way a long
// computation talks to its caller, and the error for a request that is too large.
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

// WithCaveats returns a context through which computations say, in one sentence,
// that a result was only checked modulo primes and not proved. They may call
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
