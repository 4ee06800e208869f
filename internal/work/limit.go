package work

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
)

// MaxList is the most entries that a listed answer may have.
const MaxList = 100_000_000

// defaultMemory stands in where no limit is set, so that an absurd request is
// still an error and not a fatal allocation.
const defaultMemory = 256 << 30

// A LimitError refuses a request that passes a limit.
type LimitError struct {
	What  string // the request, such as "the list of gaps"
	Limit string // the limit with its unit, such as "100000000 entries"
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s would pass the limit of %s", e.What, e.Limit)
}

// Limit returns a [LimitError] for what, with the limit given by format and args.
func Limit(what, format string, args ...any) error {
	return &LimitError{What: what, Limit: fmt.Sprintf(format, args...)}
}

type memoryKey struct{}

// WithMemoryLimit sets the limit that [Reserve] checks.
func WithMemoryLimit(ctx context.Context, bytes int64) context.Context {
	return context.WithValue(ctx, memoryKey{}, bytes)
}

// Reserve fails if what, which needs the given number of bytes, does not fit
// under the memory limit beside the present heap. Call it before any single
// allocation whose size the input controls. Sizes are floats so that products
// of them cannot wrap.
func Reserve(ctx context.Context, what string, bytes float64) error {
	if bytes < 1<<22 {
		return nil
	}
	limit, ok := ctx.Value(memoryKey{}).(int64)
	if !ok {
		limit = defaultMemory
	}
	fits := func() bool { return bytes+float64(HeapBytes()) <= float64(limit) }
	if fits() {
		return nil
	}
	if bytes <= float64(limit) {
		runtime.GC()
		if fits() {
			return nil
		}
	}
	return Limit(what, "%s of memory", FormatBytes(limit))
}

// ReserveList is [Reserve] for a list, which must also keep to [MaxList].
func ReserveList(ctx context.Context, what string, entries, bytesEach float64) error {
	if entries > MaxList {
		return Limit(what, "%d entries", MaxList)
	}
	return Reserve(ctx, what, entries*bytesEach)
}

// HeapBytes is the size of the heap's objects, garbage included.
func HeapBytes() uint64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

// FormatBytes writes a size for people.
func FormatBytes(n int64) string {
	if n >= 1<<30 {
		return fmt.Sprintf("%.1f GiB", float64(n)/(1<<30))
	}
	return fmt.Sprintf("%d MiB", n>>20)
}
