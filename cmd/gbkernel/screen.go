package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/gbkernel/gbkernel/internal/progress"
	"github.com/gbkernel/gbkernel/kernel"
)

// A screen is the standard streams during one computation. It batches what is
// printed, keeps warnings in their place, and shows a progress line in a terminal.
type screen struct {
	width  func() int // of the progress line; 0 for none
	status atomic.Pointer[string]

	mu                  sync.Mutex
	stdout              *bufio.Writer
	stderr              io.Writer
	timer               *time.Timer
	started, lastOutput time.Time
	written, midLine    bool // since the last tick; the cursor is past some output
	shown               int  // the width of the progress line
	closed              bool
}

// statusWidth keeps the progress line from wrapping, and out of files and pipes.
func statusWidth() int {
	width, _, err := term.GetSize(int(os.Stderr.Fd()))
	if err != nil {
		return 0
	}
	return max(0, width-1)
}

func openScreen(stdout, stderr io.Writer, width func() int) *screen {
	now := time.Now()
	s := &screen{width: width, stdout: bufio.NewWriterSize(stdout, 1<<16), stderr: stderr, started: now, lastOutput: now}
	s.status.Store(new(string))
	s.mu.Lock()
	defer s.mu.Unlock()
	s.timer = time.AfterFunc(progress.Interval, s.tick)
	return s
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func (s *screen) output(ctx context.Context) kernel.Output {
	stdout := s.writer(s.stdout.Write)
	return kernel.Output{
		Stdout: stdout,
		Stderr: s.writer(func(p []byte) (int, error) {
			s.stdout.Flush() // the writer keeps its error for close
			return s.stderr.Write(p)
		}),
		Display: func(d kernel.Display) error {
			if err := d.WriteText(ctx, stdout); err != nil {
				return err
			}
			_, err := io.WriteString(stdout, "\n")
			return err
		},
		Progress: func(status string) { s.status.Store(&status) },
	}
}

func (s *screen) writer(write writerFunc) writerFunc {
	return func(p []byte) (int, error) {
		s.mu.Lock()
		defer s.mu.Unlock()
		if len(p) > 0 {
			s.draw("")
			s.written, s.midLine = true, p[len(p)-1] != '\n'
		}
		return write(p)
	}
}

func (s *screen) tick() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed {
		return
	}
	s.stdout.Flush()
	if s.written {
		s.written, s.lastOutput = false, time.Now()
	}
	if time.Since(s.lastOutput) >= progress.Delay && !s.midLine {
		line := []rune(progress.Line(time.Since(s.started), *s.status.Load()))
		s.draw(string(line[:min(len(line), s.width())]))
	}
	s.timer.Reset(progress.Interval)
}

// draw replaces the progress line, with no escape codes, which not every
// console knows.
func (s *screen) draw(line string) {
	if s.shown > 0 || line != "" {
		_, _ = io.WriteString(s.stderr, "\r"+strings.Repeat(" ", s.shown)+"\r"+line)
		s.shown = utf8.RuneCountInString(line)
	}
}

// close reports a failure to print.
func (s *screen) close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closed = true
	s.timer.Stop()
	s.draw("")
	return s.stdout.Flush()
}
