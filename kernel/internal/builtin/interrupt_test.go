package builtin

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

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
	for _, f := range functions {
		for _, form := range f.forms() {
			cut := strings.LastIndexByte(form.example, '\n') + 1
			if form.example[cut] == ' ' {
				cut = 0
			}
			checkInterrupts(t, form.example[:cut], form.example[cut:])
			if form.explain != nil && strings.HasPrefix(form.example[cut:], f.name+"(") && strings.Count(form.example[cut:], f.name+"(") == 1 && strings.HasSuffix(form.example, ")") {
				checkInterrupts(t, form.example[:cut], "explain("+form.example[cut:]+")")
			}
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
	want, err := runProgram(t, setup+last)
	if err != nil {
		t.Errorf("%s%s: %v", setup, last, err)
		return
	}
	for polls, finished := int64(1), false; !finished; polls += 1 + polls/3 {
		s := newTestSession()
		before, err := s.run(t.Context(), setup)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		burning := &fuse{Context: ctx, cancel: cancel}
		burning.polls.Store(polls)
		got, err := s.run(burning, last)
		cancel()
		var failure *interp.Error
		if finished = burning.polls.Load() > 0; errors.As(err, &failure) && failure.Kind == interp.Interrupted {
			got, err = s.run(t.Context(), last)
		}
		if got = strings.TrimPrefix(before+"\n"+got, "\n"); err != nil || got != want {
			t.Errorf("%s, interrupted at poll %d, gave\n%s\n(error %v), want\n%s", last, polls, got, err, want)
			return
		}
	}
}
