package builtin_test

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A fuse is a context that is cancelled by being polled a given number of times.
type fuse struct {
	context.Context
	cancel func()
	polls  atomic.Int64
}

func (f *fuse) Err() error {
	if f.polls.Add(-1) == 0 {
		f.cancel()
	}
	return f.Context.Err()
}

// Every example is interrupted at points all along its last line. It must stop
// as interrupted, or finish rightly; and the same values must then give the right answer.
func TestAnInterruptSpoilsNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	goroutines := runtime.NumGoroutine()
	for _, form := range builtin.Forms() {
		cut := strings.LastIndexByte(form.Example, '\n') + 1
		if form.Example[cut] == ' ' {
			cut = 0
		}
		checkInterrupts(t, form.Example[:cut], form.Example[cut:])
		if form.Explain != nil && strings.HasPrefix(form.Example[cut:], form.Name()+"(") && strings.Count(form.Example[cut:], form.Name()+"(") == 1 && strings.HasSuffix(form.Example, ")") {
			checkInterrupts(t, form.Example[:cut], "explain("+form.Example[cut:]+")")
		}
	}
	for tries := 0; runtime.NumGoroutine() > goroutines; tries++ {
		if time.Sleep(10 * time.Millisecond); tries == 1000 {
			t.Fatalf("%d goroutines are left", runtime.NumGoroutine()-goroutines)
		}
	}
}

func checkInterrupts(t *testing.T, setup, last string) {
	t.Helper()
	want, err := builtintest.Run(t, setup+last)
	if err != nil {
		t.Errorf("%s%s: %v", setup, last, err)
		return
	}
	for polls, finished := int64(1), false; !finished; polls += 1 + polls/3 {
		s := builtintest.NewSession()
		before, err := s.Run(t.Context(), setup)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		burning := &fuse{Context: ctx, cancel: cancel}
		burning.polls.Store(polls)
		got, err := s.Run(burning, last)
		cancel()
		var failure *interp.Error
		if finished = burning.polls.Load() > 0; errors.As(err, &failure) && failure.Kind == interp.Interrupted {
			got, err = s.Run(t.Context(), last)
		}
		if got = strings.TrimPrefix(before+"\n"+got, "\n"); err != nil || got != want {
			t.Errorf("%s, interrupted at poll %d, gave\n%s\n(error %v), want\n%s", last, polls, got, err, want)
			return
		}
	}
}
