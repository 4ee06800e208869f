// Package builtintest runs programs for the tests of topics, with every topic linked.
package builtintest

import (
	"context"
	"io"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	_ "github.com/gbkernel/gbkernel/kernel/internal/topic" // the built-ins
)

// A Session keeps variables from program to program. Its files are those of the disk.
type Session struct {
	Library *builtin.Library
	Globals interp.Globals
}

// NewSession returns a session with no variables.
func NewSession() *Session {
	return &Session{builtin.NewLibrary(filesystem.Disk{}), interp.Globals{}}
}

// Thread returns a thread of the session that discards what is printed.
func (s *Session) Thread(ctx context.Context) *interp.Thread {
	return &interp.Thread{Context: ctx, Library: s.Library, Globals: &s.Globals, Stdout: io.Discard, Stderr: io.Discard}
}

// Run returns what a program shows, without the last newline. Each value is
// also rendered for a notebook.
func (s *Session) Run(ctx context.Context, program string) (string, error) {
	var out strings.Builder
	thread := s.Thread(ctx)
	thread.Stdout = &out
	thread.Show = func(v interp.Value, _ bool) error {
		if _, err := render.Bundle(ctx, v); err != nil {
			return err
		}
		defer out.WriteByte('\n')
		return render.WriteText(ctx, &out, v)
	}
	err := thread.Run(&syntax.Source{Text: program})
	return strings.TrimSuffix(out.String(), "\n"), err
}

// Run is [Session.Run] in a new session.
func Run(t *testing.T, program string) (string, error) {
	t.Helper()
	return NewSession().Run(t.Context(), program)
}

// Shown runs a program, and returns the values that it shows.
func Shown(t *testing.T, program string) (values []interp.Value) {
	t.Helper()
	thread := NewSession().Thread(t.Context())
	thread.Show = func(v interp.Value, _ bool) error { values = append(values, v); return nil }
	if err := thread.Run(&syntax.Source{Text: program}); err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return values
}

// CheckShows holds each program to its output.
func CheckShows(t *testing.T, cases ...[2]string) {
	t.Helper()
	for _, c := range cases {
		if got, err := Run(t, c[0]); err != nil || got != c[1] {
			t.Errorf("%s\ngave %s (error %v)\nwant %s", c[0], got, err, c[1])
		}
	}
}

// CheckFails holds each program to an error with all the words, which "|" separates.
func CheckFails(t *testing.T, cases ...[2]string) {
	t.Helper()
	for _, c := range cases {
		got, err := Run(t, c[0])
		if err == nil {
			t.Errorf("%s\ngave %s, and no error", c[0], got)
			continue
		}
		report := err.(*interp.Error).Kind + ": " + err.Error() //nolint:errorlint // Run returns nothing else
		for word := range strings.SplitSeq(c[1], "|") {
			if !strings.Contains(report, strings.TrimSpace(word)) {
				t.Errorf("%s\nfailed with %q, which lacks %q", c[0], report, word)
			}
		}
	}
}
