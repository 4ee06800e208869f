package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gbkernel/gbkernel/internal/peer"
)

// An oracle has a peer fill in the answers of each trial, or else its failure.
type oracle func(context.Context, *runner, []*trial) error

var (
	errMissing = errors.New("skipped")
	errSlow    = errors.New("no answer in time")
)

// startUp is the time that a peer may take beyond the timeout before it first speaks.
const startUp = time.Minute

func require(programs ...string) error {
	for _, program := range programs {
		if _, err := peer.Locate(program); err != nil {
			return fmt.Errorf("%w, as %s is not on PATH", errMissing, program)
		}
	}
	return nil
}

// A watch collects output, and puts off its alarm whenever there is more.
type watch struct {
	text    strings.Builder
	alarm   *time.Timer
	timeout time.Duration
	lines   []time.Time // when each line ended
}

func (w *watch) Write(p []byte) (int, error) {
	w.alarm.Reset(w.timeout)
	for range bytes.Count(p, []byte("\n")) {
		w.lines = append(w.lines, time.Now())
	}
	return w.text.Write(p)
}

// execute returns what a program prints until it ends or falls silent for too long.
func (r *runner) execute(ctx context.Context, input, program string, args ...string) (string, error) {
	out, err := r.executeAfter(ctx, 0, input, program, args...)
	return out.text.String(), err
}

func (r *runner) executeAfter(ctx context.Context, grace time.Duration, input, program string, args ...string) (*watch, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	out := watch{alarm: time.AfterFunc(grace+r.timeout, func() { cancel(errSlow) }), timeout: r.timeout}
	defer out.alarm.Stop()
	var complaints strings.Builder
	cmd := peer.Command(ctx, r.folder, program, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(input), &out, &complaints
	err := cmd.Run()
	if err != nil {
		err = cmp.Or(context.Cause(ctx), fmt.Errorf("%w: %.1000s", err, strings.TrimSpace(complaints.String())))
	}
	return &out, err
}

// tools is the oracle of a peer whose commands start fast, and answer one question each.
func tools(programs ...string) oracle {
	return func(ctx context.Context, r *runner, trials []*trial) error {
		if err := require(programs...); err != nil {
			return err
		}
		for _, t := range trials {
			start := time.Now()
			for _, q := range t.questions {
				if t.failure == nil {
					q.answer, t.failure = q.call(ctx, r)
				}
			}
			t.peerTime = time.Since(start)
		}
		return ctx.Err()
	}
}

// exchange runs a command among the given files alone, and returns one that it writes.
func (r *runner) exchange(ctx context.Context, files map[string]string, result, program string, args ...string) (string, error) {
	err := errors.Join(os.RemoveAll(r.folder), os.Mkdir(r.folder, 0o700))
	for name, text := range files {
		err = cmp.Or(err, os.WriteFile(filepath.Join(r.folder, name), []byte(text), 0o600))
	}
	if err == nil {
		_, err = r.execute(ctx, "", program, args...)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", program, err)
	}
	text, err := os.ReadFile(filepath.Join(r.folder, result))
	return string(text), err
}

// An interpreter is a peer that starts slowly, and so takes all trials in one script.
type interpreter struct {
	program      string
	args         []string // they name scriptFile
	prelude, end string
	say          string // prints "@ " and the value of %s on one line
	complaint    string // what marks an error after which the script goes on
	absent       string // what the prelude prints if a package that it needs is missing
}

const (
	scriptFile = "script"
	nextLine   = "@ next\n" // stands before and after the answers of each trial
)

func (p interpreter) answer(ctx context.Context, r *runner, trials []*trial) error {
	if err := require(p.program); err != nil {
		return err
	}
	for len(trials) > 0 {
		if err := os.WriteFile(filepath.Join(r.folder, scriptFile), []byte(p.script(trials)), 0o600); err != nil {
			return err
		}
		out, err := r.executeAfter(ctx, startUp, "", p.program, p.args...)
		output := out.text.String()
		parts := strings.Split(output, nextLine)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case p.absent != "" && strings.Contains(parts[0], p.absent):
			return fmt.Errorf("%w, as %s", errMissing, p.absent)
		case len(parts) == 1:
			return errors.Join(fmt.Errorf("%s did not start: %s", p.program, output), err)
		}
		line := strings.Count(parts[0], "\n")
		for _, part := range parts[1 : len(parts)-1] {
			end := line + 1 + strings.Count(part, "\n")
			trials[0].peerTime, line = out.lines[end].Sub(out.lines[line]), end
			trials[0].failure, trials = p.read(part, trials[0]), trials[1:]
		}
		if len(trials) > 0 {
			trials[0].failure, trials = cmp.Or(err, errors.New("it ended early")), trials[1:]
		}
	}
	return nil
}

func (p interpreter) script(trials []*trial) string {
	next := fmt.Sprintf(p.say, `"next"`)
	lines := []string{p.prelude, next}
	for _, t := range trials {
		lines = append(lines, t.theirs)
		for _, q := range t.questions {
			lines = append(lines, fmt.Sprintf(p.say, q.theirs))
		}
		lines = append(lines, next)
	}
	return strings.Join(append(lines, p.end, ""), "\n")
}

// spelling turns the peers' lists and truth values into those of the cell language.
var spelling = strings.NewReplacer("{", "[", "}", "]", "true", "True", "false", "False")

func (p interpreter) read(output string, t *trial) error {
	var answers []string
	for line := range strings.Lines(output) {
		if answer, ok := strings.CutPrefix(line, "@ "); ok {
			answers = append(answers, spelling.Replace(strings.TrimSpace(answer)))
		} else if p.complaint != "" && strings.HasPrefix(line, p.complaint) {
			return errors.New(strings.TrimSpace(line))
		}
	}
	if len(answers) != len(t.questions) {
		return fmt.Errorf("%d answers to %d questions", len(answers), len(t.questions))
	}
	for i, q := range t.questions {
		q.answer = answers[i]
	}
	return nil
}
