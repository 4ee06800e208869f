package work

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/gbkernel/gbkernel/internal/polled"
)

// Cores is the number of workers that a parallel loop uses.
func Cores() int { return runtime.GOMAXPROCS(0) }

// Workers runs f once on each of n goroutines and waits for all of them. The
// first error, or panic, cancels the others' context and is returned.
func Workers(ctx context.Context, n int, f func(ctx context.Context, worker int) error) error {
	if n == 1 {
		return Guard(func() error { return f(ctx, 0) })
	}
	group, ctx := errgroup.WithContext(ctx)
	ctx = polled.Child(ctx)
	for worker := range n {
		group.Go(func() error { return Guard(func() error { return f(ctx, worker) }) })
	}
	return group.Wait()
}

// For calls f for every i below n on all cores, polling the context between
// calls. The worker's number is below [Cores], to index scratch space.
func For(ctx context.Context, n int, f func(ctx context.Context, worker, i int) error) error {
	var next atomic.Int64
	return Workers(ctx, min(n, Cores()), func(ctx context.Context, worker int) error {
		for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := f(ctx, worker, i); err != nil {
				return err
			}
		}
		return nil
	})
}

// Detach runs f, one of whose steps cannot be stopped. On cancellation it returns
// at once and leaves that step to end by itself, so f must change nothing shared.
func Detach[T any](ctx context.Context, f func() (T, error)) (none T, _ error) {
	var result T
	done := make(chan error, 1)
	go func() { done <- Guard(func() (err error) { result, err = f(); return err }) }()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

// A PanicError is a fault in this program, caught before it ended the process.
type PanicError struct{ Value any }

func (e *PanicError) Error() string { return fmt.Sprintf("internal fault: %v", e.Value) }

// Guard calls f and turns its panic into a [PanicError]. A panic with a [LimitError] is
// no fault: it is how arithmetic that returns no error meets a limit.
func Guard(f func() error) (err error) {
	defer func() {
		r := recover()
		if limit, ok := r.(*LimitError); ok {
			err = limit
		} else if r != nil {
			err = &PanicError{r}
		}
	}()
	return f()
}
