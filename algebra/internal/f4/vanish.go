package f4

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Where the input is nearly a basis already, one small matrix after another gives nothing.
// The basis then stands still, so the others can be tried on all cores.

// A tester is a view of an engine with room of its own.
type tester[C any] struct {
	skeleton
	arithmetic arithmetic[C]
	spent      int64
}

// viewsFor returns a tester for each core, which sees the basis as it is now.
func (e *engine[C]) viewsFor(ctx context.Context) []*tester[C] {
	for len(e.testers) < work.Cores() {
		t := &tester[C]{skeleton: newSkeleton(ctx, e.Layout)}
		t.spend = func(units int64) error {
			t.spent += units
			return ctx.Err()
		}
		t.arithmetic, t.pivotsFirst = e.arithmetic.fork(ctx, t.spend), true
		e.testers = append(e.testers, t)
	}
	if len(e.basis) >= sieveFromElements {
		e.fillSieve()
	}
	for _, t := range e.testers {
		t.monomials, t.elements, t.supports, t.basis, t.masks = e.monomials, e.elements, e.supports, e.basis, e.masks
		t.sieve, t.sifted = e.sieve, e.sifted
	}
	return e.testers
}

// dropVanishing drops deferred pairs that reduce to zero, for as long as most do. It is for when
// those of the last matrix did, and tries once in a degree.
func (e *engine[C]) dropVanishing(ctx context.Context) error {
	if e.tested || len(e.deferred) == 0 || e.matrix.entries > sparseEntries*e.matrix.width || e.Flips() == nil {
		return nil
	}
	e.tested = true
	quiet := work.WithProgress(effort.Unmetered(ctx), nil)
	testers := e.viewsFor(quiet)
	var kept []classed
	for size, failures, tried := len(testers), 0, 0; len(e.deferred) > 0 && failures*mostFailing <= tried; size = min(2*size, vanishJobs*len(testers)) {
		var batches [][]classed
		for len(batches) < size && len(e.deferred) > 0 {
			batches = append(batches, e.takeDeferred())
		}
		vanish := make([]bool, len(batches))
		err := work.For(quiet, len(batches), func(ctx context.Context, worker, i int) error {
			t := testers[worker]
			m, err := t.matrixOf(ctx, pairsOf(batches[i]), nil)
			if err == nil {
				vanish[i], err = t.arithmetic.vanishes(ctx, m, e.values, batches[i][0].degree)
			}
			return err
		})
		for i := 0; i < len(testers) && err == nil; i++ {
			err, testers[i].spent = e.spend(testers[i].spent), 0
		}
		if err != nil {
			return err
		}
		for i, batch := range batches {
			if tried++; !vanish[i] {
				kept, failures = append(kept, batch...), failures+1
			}
		}
		work.Progress(ctx, "F4: degree %d, %d pairs left", batches[0][0].degree, e.waiting())
	}
	e.deferred = slices.Concat(kept, e.deferred)
	return nil
}
