package work

import (
	"context"
	"slices"
)

// Sort is slices.SortFunc that stops when the context is cancelled, leaving s
// in no particular order.
func Sort[T any](ctx context.Context, s []T, compare func(a, b T) int) error {
	return sortWith(ctx, slices.SortFunc, s, compare)
}

// SortStable is [Sort] that keeps the order of equal elements.
func SortStable[T any](ctx context.Context, s []T, compare func(a, b T) int) error {
	return sortWith(ctx, slices.SortStableFunc, s, compare)
}

func sortWith[T any](ctx context.Context, sort func([]T, func(a, b T) int), s []T, compare func(a, b T) int) (err error) {
	// A panic is the only way out of the standard sorts.
	defer func() {
		if err != nil {
			_ = recover()
		}
	}()
	calls := 0
	sort(s, func(a, b T) int {
		if calls++; calls%64 == 0 {
			if err = ctx.Err(); err != nil {
				panic(err)
			}
		}
		return compare(a, b)
	})
	return nil
}
