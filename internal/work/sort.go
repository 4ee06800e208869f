package work

import (
	"context"
	"slices"
)

// Sort is slices.SortFunc that stops when the context is cancelled, leaving s
// in no particular order.
func Sort[T any](ctx context.Context, s []T, compare func(a, b T) int) (err error) {
	// A panic is the only way out of the standard sorts.
	defer func() {
		if err != nil {
			_ = recover()
		}
	}()
	calls := 0
	slices.SortFunc(s, func(a, b T) int {
		if calls++; calls%64 == 0 {
			if err = ctx.Err(); err != nil {
				panic(err)
			}
		}
		return compare(a, b)
	})
	return nil
}
