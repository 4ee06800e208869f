// Package effort counts work, so that an algorithm can be tried within a budget
// or raced against another. Counting, unlike timing, makes the outcome
// repeatable. The unit is about a nanosecond.
package effort

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Meter is told of work as it is done, and its error stops that work. It must
// not be called from the workers of a parallel loop.
type Meter func(units int64) error

type meterKey struct{}

// Of returns the meter of ctx, which also polls ctx.
func Of(ctx context.Context) Meter {
	if meter, _ := ctx.Value(meterKey{}).(Meter); meter != nil {
		return meter
	}
	return func(int64) error { return ctx.Err() }
}

// Unmetered returns a context for the workers of a parallel loop.
func Unmetered(ctx context.Context) context.Context {
	return context.WithValue(ctx, meterKey{}, Meter(nil))
}

// Watch returns a context whose work is reported to meter as well.
func Watch(ctx context.Context, meter Meter) context.Context {
	outer := Of(ctx)
	return context.WithValue(ctx, meterKey{}, Meter(func(units int64) error {
		if err := outer(units); err != nil {
			return err
		}
		return meter(units)
	}))
}

// Count returns a context whose work is added to total.
func Count(ctx context.Context, total *int64) context.Context {
	return Watch(ctx, func(units int64) error {
		*total += units
		return nil
	})
}

// ErrSpent stops work that has passed its budget or lost its race.
var ErrSpent = errors.New("the budget for this attempt is spent")

// Within returns a context whose work fails with [ErrSpent] past the budget.
func Within(ctx context.Context, budget int64) context.Context {
	return Watch(ctx, func(units int64) error {
		if budget -= units; budget < 0 {
			return ErrSpent
		}
		return nil
	})
}

// For is [work.For], but stays on this goroutine unless the job is large.
func For(ctx context.Context, n int, large bool, f func(ctx context.Context, worker, i int) error) error {
	if large && n > 1 {
		return work.For(ctx, n, f)
	}
	for i := range n {
		if err := f(ctx, 0, i); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}
