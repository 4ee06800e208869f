package work

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAWorkersPanicIsAnError(t *testing.T) {
	err := For(t.Context(), 100, func(_ context.Context, _, i int) error {
		if i == 57 {
			panic("boom")
		}
		return nil
	})
	if !errors.As(err, new(*PanicError)) {
		t.Errorf("got %v", err)
	}
}

func TestACacheKeepsOnlyWholeResultsAndRepeatsCaveats(t *testing.T) {
	var cache Cache[int]
	var heard []string
	ctx := WithCaveats(t.Context(), func(s string) { heard = append(heard, s) })
	if _, err := cache.Get(ctx, func(context.Context) (int, error) { return 1, context.Canceled }); err == nil {
		t.Fatal("the failure was lost")
	}
	for _, computed := range []int{2, 3} {
		got, err := cache.Get(ctx, func(ctx context.Context) (int, error) { Caveat(ctx, "unproved"); return computed, nil })
		if got != 2 || err != nil {
			t.Errorf("got %d, %v", got, err)
		}
	}
	if !slices.Equal(heard, []string{"unproved", "unproved"}) {
		t.Errorf("heard %q", heard)
	}
}

func TestSortStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	calls := 0
	err := Sort(ctx, rand.New(rand.NewPCG(1, 1)).Perm(10_000), func(a, b int) int {
		if calls++; calls == 1000 {
			cancel()
		}
		return a - b
	})
	if !errors.Is(err, context.Canceled) || calls > 1100 {
		t.Errorf("got %v after %d comparisons", err, calls)
	}
}

func TestReserve(t *testing.T) {
	ctx := WithMemoryLimit(t.Context(), 1<<30)
	if err := Reserve(ctx, "a table", 1<<24); err != nil {
		t.Error(err)
	}
	if err := Reserve(ctx, "a table", 1<<31); err == nil || err.Error() != "a table would pass the limit of 1.0 GiB of memory" {
		t.Errorf("got %v", err)
	}
}

func TestGrowKeepsTheEntries(t *testing.T) {
	s := rand.New(rand.NewPCG(1, 1)).Perm(quickBytes/8 + 5)
	larger, err := Grow(t.Context(), slices.Clip(s), 1)
	if err != nil || !slices.Equal(larger, s) || cap(larger) <= len(s) {
		t.Errorf("got %d entries with room for %d, %v", len(larger), cap(larger), err)
	}
	if _, err := Grow(WithMemoryLimit(t.Context(), 1<<30), s, 1<<30); !errors.As(err, new(*LimitError)) {
		t.Errorf("past the limit got %v", err)
	}
}
