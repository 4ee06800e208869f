package memory

import (
	"context"
	"errors"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/internal/work"
)

const patrolInterval = 10 * time.Millisecond

// Guard returns a context that carries the limit for [work.Reserve], and is
// cancelled, with a [work.LimitError] as its cause, when the process passes it.
// Call release once the computation has returned: it gives the memory of a
// cancelled one back to the system.
func Guard(ctx context.Context) (guarded context.Context, release func()) {
	return guard(ctx, Limit())
}

func guard(ctx context.Context, limit int64) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(work.WithMemoryLimit(ctx, limit))
	var patrol func()
	patrol = func() {
		switch {
		case ctx.Err() != nil:
		case exceeds(limit):
			cancel(work.Limit("this computation", "%s of memory; set large variables to None, or %s", work.FormatBytes(limit), remedy()))
		default:
			time.AfterFunc(patrolInterval, patrol)
		}
	}
	first := time.AfterFunc(patrolInterval, patrol)
	return polled.Child(ctx), func() {
		first.Stop()
		cancel(nil)
		if _, passed := errors.AsType[*work.LimitError](context.Cause(ctx)); passed {
			debug.FreeOSMemory()
		}
	}
}

func remedy() string {
	if runtime.GOOS == "js" {
		return "install gbkernel, which can use more than a browser"
	}
	return "raise the limit with " + Variable
}

// exceeds reports whether the process is over the limit with more than garbage.
// A heap that a collection leaves within a tenth of the limit counts as over:
// it would spend its time collecting.
func exceeds(limit int64) bool {
	const stacks = "/memory/classes/heap/stacks:bytes"
	if int64(work.HeapBytes())+metric(stacks) <= limit {
		return false
	}
	runtime.GC()
	return metric("/gc/heap/live:bytes")+metric(stacks) > limit-limit/10
}

func metric(name string) int64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
