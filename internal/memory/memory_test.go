package memory

import (
	"context"
	"errors"
	"runtime"
	"runtime/debug"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
)

func TestParse(t *testing.T) {
	for size, want := range map[string]int64{
		"512M": 512 << 20, "1.5GB": 3 << 29, " 8 GiB ": 8 << 30, "64m": 64 << 20, "1T": 1 << 40, "100000000": 1e8,
		"": 0, "G": 0, "8": 0, "-1G": 0, "lots": 0, "1GG": 0, "nan": 0, "inf": 0, "1e30G": 0, "1,5G": 0,
	} {
		if got, err := Parse(size); got != want || (err != nil) != (want == 0) {
			t.Errorf("Parse(%q) = %d, %v; want %d", size, got, err, want)
		}
	}
}

func TestGrowthIsCancelledAndItsMemoryReturned(t *testing.T) {
	ctx, release := guard(t.Context(), 64<<20)
	var held [][]byte
	for ctx.Err() == nil && len(held) < 2000 {
		held = append(held, make([]byte, 1<<20))
		time.Sleep(time.Millisecond)
	}
	megabytes := len(held)
	release()
	if _, ok := errors.AsType[*work.LimitError](context.Cause(ctx)); !ok || megabytes < 50 {
		t.Fatalf("stopped at %d MiB by %v", megabytes, context.Cause(ctx))
	}
	if left := work.HeapBytes(); left > 16<<20 {
		t.Errorf("%d bytes are still held", left)
	}
}

var sink []byte

func TestGarbageIsNotHeldAgainstAComputation(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	ctx, release := guard(t.Context(), 64<<20)
	defer release()
	for range 200 {
		sink = make([]byte, 1<<20)
		time.Sleep(2 * time.Millisecond)
	}
	runtime.KeepAlive(sink)
	if err := context.Cause(ctx); err != nil {
		t.Fatal(err)
	}
}

func TestReserveSeesTheLimit(t *testing.T) {
	ctx, release := guard(t.Context(), 64<<20)
	defer release()
	if work.Reserve(ctx, "a table", 65<<20) == nil {
		t.Error("65 MiB fit under a limit of 64 MiB")
	}
}
