package work

import (
	"context"
	"unsafe"
)

// quickBytes is the size up to which clearing or copying memory cannot delay an interrupt.
const quickBytes = 8 << 20

func sizeOf[T any]() int {
	var zero T
	return max(1, int(unsafe.Sizeof(zero)))
}

// Make is make([]T, n) for a length that [Reserve] has allowed. Clearing
// gigabytes takes seconds and cannot be stopped, so it is detached.
func Make[T any](ctx context.Context, n int) ([]T, error) {
	if n <= quickBytes/sizeOf[T]() {
		return make([]T, n), nil
	}
	return Detach(ctx, func() ([]T, error) { return make([]T, n), nil })
}

// Grow returns s with room for n more entries, polling while it copies.
func Grow[T any](ctx context.Context, s []T, n int) ([]T, error) {
	piece := quickBytes / sizeOf[T]()
	if len(s)+n <= max(cap(s), piece) {
		return s, nil // append can do the rest
	}
	room := max(len(s)+n, len(s)+len(s)/2)
	if err := Reserve(ctx, "the result", float64(room)*float64(sizeOf[T]())); err != nil {
		return s, err
	}
	larger, err := Make[T](ctx, room)
	for done := 0; err == nil && done < len(s); err = ctx.Err() {
		done += copy(larger[done:min(done+piece, len(s))], s[done:])
	}
	if err != nil {
		return s, err
	}
	return larger[:len(s)], nil
}
