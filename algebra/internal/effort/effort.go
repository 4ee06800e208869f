// Package effort counts work, so that an algorithm can be tried within a budget
// or raced against another. Counting, unlike timing, makes the outcome
// repeatable. The unit is about a nanosecond.
package effort

import (
	"context"
	"errors"
	"iter"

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

// An Entrant is one way to compute a result.
type Entrant[T any] struct {
	Run func(context.Context) (T, error)
	// Handicap maps the work done to the clock by which entrants take turns.
	Handicap func(units int64) int64
}

// turn is the least work between two changes of entrant.
const turn = 100_000

// Race runs the entrants by turns, always the one whose clock is earliest, and
// returns the first result. One that meets a limit drops out, unless it is the last.
func Race[T any](ctx context.Context, entrants ...Entrant[T]) (result T, err error) {
	type runner struct {
		resume func() (int64, bool)
		clock  int64
	}
	runners := make([]runner, len(entrants))
	for i, entrant := range entrants {
		resume, stop := iter.Pull(func(yield func(int64) bool) {
			var done, reported int64
			result, err = entrant.Run(Watch(ctx, func(units int64) error {
				if done += units; done-reported < turn {
					return nil
				}
				if !yield(entrant.Handicap(done)) {
					return ErrSpent
				}
				reported = done
				return nil
			}))
		})
		defer func() {
			won, wonErr := result, err
			stop()
			result, err = won, wonErr
		}()
		runners[i].resume = resume
	}
	for {
		next := 0
		for i, r := range runners {
			if r.clock < runners[next].clock {
				next = i
			}
		}
		var running bool
		if runners[next].clock, running = runners[next].resume(); running {
			continue
		}
		if limit := new(work.LimitError); len(runners) == 1 || !errors.As(err, &limit) {
			return result, err
		}
		runners = append(runners[:next], runners[next+1:]...)
	}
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
