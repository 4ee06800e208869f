package work

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
)

// A Cache holds derived data of an immutable value. The zero Cache is empty.
// It is filled only by a computation that finished, and it repeats that
// computation's caveats to every later reader. To a reader who demands proof it
// is empty, unless it was filled under that demand too.
type Cache[T any] struct {
	entry atomic.Pointer[cached[T]]
}

type cached[T any] struct {
	value   T
	caveats []string
	certain bool // nothing was left to chance
}

// Get returns the cached value, computing it if there is none.
func (c *Cache[T]) Get(ctx context.Context, compute func(context.Context) (T, error)) (T, error) {
	if value, ok := c.Peek(ctx); ok {
		return value, nil
	}
	return c.Refresh(ctx, compute)
}

// Peek returns the cached value, if there is one.
func (c *Cache[T]) Peek(ctx context.Context) (value T, ok bool) {
	e := c.entry.Load()
	if e == nil || !e.certain && ProofOf(ctx) == AlwaysProve {
		return value, false
	}
	for _, caveat := range e.caveats {
		Caveat(ctx, caveat)
	}
	return e.value, true
}

// Refresh computes the value anew, and caches it if that succeeds.
func (c *Cache[T]) Refresh(ctx context.Context, compute func(context.Context) (T, error)) (T, error) {
	var mu sync.Mutex
	var caveats []string
	value, err := compute(WithCaveats(ctx, func(caveat string) {
		mu.Lock()
		defer mu.Unlock()
		if !slices.Contains(caveats, caveat) {
			caveats = append(caveats, caveat)
			Caveat(ctx, caveat)
		}
	}))
	if err != nil {
		var none T // a half-built value must not get out
		return none, err
	}
	c.entry.Store(&cached[T]{value, caveats, ProofOf(ctx) == AlwaysProve})
	return value, nil
}

// Set caches a value that is known to be right.
func (c *Cache[T]) Set(value T) { c.entry.Store(&cached[T]{value: value, certain: true}) }
