package effort

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// turn is the least work between two changes of entrant, so that switching
	// and its cold caches cost next to nothing.
	turn = 100_000
	// Rounds start short, so that an easy problem does not pay for the losers.
	// They grow slowly, since the losers finish the round in which one wins, and
	// end at some milliseconds, where starting the workers no longer shows.
	firstRound, longestRound = 1 << 15, 1 << 23
	roundGrowth              = 4 // each round is longer by this part
)

// ErrRetired is how an entrant says that its method does not settle the problem.
// It comes out of a race only if all say so.
var ErrRetired = errors.New("internal fault: no method applies to this problem")

// An Entrant is one way to compute a result.
type Entrant[T any] struct {
	Run func(context.Context) (T, error)
	// Handicap maps the work done to the clock by which entrants take turns.
	Handicap func(units int64) int64
}

// Share is the handicap of an entrant that works alone for its head start, and
// then does so many units for each tick of the clock.
func Share(share, headStart int64) func(units int64) int64 {
	return func(units int64) int64 { return (units - headStart) / share }
}

// Race runs the entrants by turns, always the one whose clock is earliest, and
// returns the first result. One that retires or meets a limit drops out, and any
// other error ends the race. It suits entrants that use all cores by themselves.
func Race[T any](ctx context.Context, entrants ...Entrant[T]) (T, error) {
	return race(ctx, entrants, func(runners []*runner[T]) error {
		r := slices.MinFunc(runners, func(a, b *runner[T]) int { return cmp.Compare(a.clock, b.clock) })
		r.advance(r.units+turn, math.MinInt64)
		return nil
	})
}

// ParallelRace is [Race] on all cores. In each round every entrant runs until its
// clock shows the same time. Of those that finish in one round the first in the
// list wins, so the outcome does not depend on how the cores were shared.
func ParallelRace[T any](ctx context.Context, entrants ...Entrant[T]) (T, error) {
	spend := Of(ctx)
	var length, deadline int64
	return race(Unmetered(ctx), entrants, func(runners []*runner[T]) error {
		length = min(max(firstRound, length+length/roundGrowth), longestRound)
		deadline += length
		before := totalUnits(runners)
		if length == firstRound { // most races end here, and need no second core
			for _, r := range runners {
				if r.advance(0, deadline); r.finished && r.err == nil {
					break
				}
			}
		} else if err := work.For(ctx, len(runners), func(_ context.Context, _, i int) error {
			runners[i].advance(0, deadline)
			return nil
		}); err != nil {
			return err
		}
		return spend(totalUnits(runners) - before)
	})
}

// race calls play, which advances some of the runners, until one has a result.
func race[T any](ctx context.Context, entrants []Entrant[T], play func([]*runner[T]) error) (none T, _ error) {
	runners := make([]*runner[T], len(entrants))
	for i, entrant := range entrants {
		runners[i] = start(ctx, entrant)
		defer runners[i].stop()
	}
	result, failure := none, ErrRetired
	for len(runners) > 0 {
		if err := play(runners); err != nil {
			return none, err
		}
		for _, r := range runners {
			if !r.finished || errors.Is(r.err, ErrRetired) {
				continue
			}
			result, failure = r.result, r.err
			if _, limited := errors.AsType[*work.LimitError](failure); !limited {
				return result, failure
			}
		}
		runners = slices.DeleteFunc(runners, func(r *runner[T]) bool { return r.finished })
	}
	return result, failure
}

// A runner is an entrant under way, as a coroutine.
type runner[T any] struct {
	resume func() (struct{}, bool)
	stop   func()

	units, clock    int64
	least, deadline int64 // it pauses once the units and the clock have reached these

	finished bool
	result   T
	err      error
}

func start[T any](ctx context.Context, entrant Entrant[T]) *runner[T] {
	r := new(runner[T])
	r.resume, r.stop = iter.Pull(func(yield func(struct{}) bool) {
		r.result, r.err = entrant.Run(Watch(ctx, func(units int64) error {
			for r.units += units; r.units >= r.least; {
				if r.clock = entrant.Handicap(r.units); r.clock < r.deadline {
					break
				}
				if !yield(struct{}{}) {
					return ErrSpent
				}
			}
			return nil
		}))
	})
	return r
}

func (r *runner[T]) advance(least, deadline int64) {
	r.least, r.deadline = least, deadline
	_, paused := r.resume()
	r.finished = !paused
}

func totalUnits[T any](runners []*runner[T]) (units int64) {
	for _, r := range runners {
		units += r.units
	}
	return units
}
