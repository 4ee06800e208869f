package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/gbkernel/gbkernel/internal/peer"
)

// longRun is the time past which one run is enough.
const longRun = 30 * time.Second

// The files of a run, in its folder.
const (
	stdoutFile = "stdout"
	stderrFile = "stderr"
)

// A job is one program's way to an answer.
type job struct {
	program string // looked for on PATH; "" is gbkernel
	args    func(cores string) []string
	file    string // the input, which is also the standard input
	input   string
	idle    string // an input that only starts the program, if starting takes time
	output  string // the file with the answer; "" is the standard output
	read    reader
	absent  string // what the program prints if a package that it needs is missing
}

func fixed(args ...string) func(string) []string { return func(string) []string { return args } }

// A side is a job with what its runs cost.
type side struct {
	job
	folder string
	wall   time.Duration // the least of all runs
	memory int64         // the most, in bytes; 0 where the system does not tell
}

// A race is a workload that has been run.
type race struct {
	workload
	us, them side
	startUp  time.Duration // the part of their time that an idle run takes too
	skipped  string        // why, if it was
	failure  error
	agreed   string // the summary of the answer, once both give it
}

var errAbsent = errors.New("a package is missing")

// race lets the two sides take turns, so that a change of load meets both.
func (b *bench) race(ctx context.Context, w workload) *race {
	r := &race{
		workload: w,
		us:       side{job: w.ours, folder: filepath.Join(b.folder, w.name, "gbkernel")},
		them:     side{job: w.theirs, folder: filepath.Join(b.folder, w.name, "peer")},
	}
	r.us.program = b.binary
	sides := []*side{&r.us}
	if !w.alone {
		rival, err := peer.Locate(cmp.Or(w.theirs.program, b.binary))
		if err != nil {
			r.skipped = w.theirs.program + " is not on PATH"
			return r
		}
		r.them.program, sides = rival, []*side{&r.them, &r.us}
	}
	for range b.runs {
		for _, s := range sides {
			if s.wall > longRun {
				continue
			}
			if err := b.run(ctx, w.name, s); errors.Is(err, errAbsent) {
				r.skipped = s.absent
				return r
			} else if w.baseline && s == &r.them && errors.As(err, new(*exec.ExitError)) {
				r.skipped = "the other binary cannot run it"
				fmt.Fprintf(b.log, "%s: %s: %v\n", w.name, r.skipped, err)
				return r
			} else if err != nil {
				r.failure = fmt.Errorf("%s: %w", filepath.Base(s.program), err)
				return r
			}
		}
	}
	r.startUp, r.failure = b.startUp(ctx, w.name, r.them)
	return r
}

// startUp is the best time of a side on its idle input, or 0 if it has none.
func (b *bench) startUp(ctx context.Context, name string, s side) (time.Duration, error) {
	if s.idle == "" {
		return 0, nil
	}
	s.input, s.folder, s.wall = s.idle, s.folder+"-idle", 0
	for range b.runs {
		if err := b.run(ctx, name+", idle", &s); err != nil {
			return 0, fmt.Errorf("%s, idle: %w", filepath.Base(s.program), err)
		}
	}
	return s.wall, nil
}

// prepare leaves only the input in the folder, so that no run finds the results
// of another, and opens the three standard streams there.
func (s *side) prepare() (streams [3]*os.File, err error) {
	input := filepath.Join(s.folder, s.file)
	err = errors.Join(os.RemoveAll(s.folder), os.MkdirAll(s.folder, 0o755), os.WriteFile(input, []byte(s.input), 0o644))
	var errs [3]error
	streams[0], errs[0] = os.Open(input)
	streams[1], errs[1] = os.Create(filepath.Join(s.folder, stdoutFile))
	streams[2], errs[2] = os.Create(filepath.Join(s.folder, stderrFile))
	return streams, cmp.Or(err, errs[0], errs[1], errs[2])
}

// run measures one whole process, from its start to its exit.
func (b *bench) run(ctx context.Context, name string, s *side) error {
	streams, err := s.prepare()
	for _, stream := range streams {
		defer stream.Close()
	}
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, b.timeout)
	defer cancel()
	cores := strconv.Itoa(b.cores)
	cmd := peer.Command(ctx, s.folder, s.program, s.args(cores)...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = streams[0], streams[1], streams[2]
	cmd.Env = append(cmd.Environ(), "GOMAXPROCS="+cores, "OMP_NUM_THREADS="+cores)

	start := time.Now()
	err = cmd.Run()
	wall := time.Since(start)
	switch {
	case err != nil && ctx.Err() != nil:
		return fmt.Errorf("stopped after %s", formatTime(wall))
	case s.absent != "" && strings.Contains(s.head(stdoutFile), s.absent):
		return errAbsent
	case err != nil:
		return fmt.Errorf("%w: %s", err, cmp.Or(s.head(stderrFile), s.head(stdoutFile)))
	}
	state := cmd.ProcessState
	s.wall, s.memory = min(cmp.Or(s.wall, wall), wall), max(s.memory, peakMemory(state))
	fmt.Fprintf(b.log, "%-16s %-12s %9s wall %9s CPU %9s\n", name, filepath.Base(s.program),
		formatTime(wall), formatTime(state.UserTime()+state.SystemTime()), formatMemory(peakMemory(state)))
	return nil
}

// head returns the start of a file of the run, or "" if it cannot be read.
func (s *side) head(name string) string {
	file, err := os.Open(filepath.Join(s.folder, name))
	if err != nil {
		return ""
	}
	defer file.Close()
	text := make([]byte, 400)
	n, _ := file.Read(text)
	return strings.TrimSpace(string(text[:n]))
}

func (s *side) answer() (answer, error) {
	text, err := os.ReadFile(filepath.Join(s.folder, cmp.Or(s.output, stdoutFile)))
	var a answer
	if err == nil {
		a, err = s.read(string(text))
	}
	if err != nil {
		return nil, fmt.Errorf("the answer of %s: %w", filepath.Base(s.program), err)
	}
	return a, nil
}

// judge compares the two answers with each other, and with the known one.
func (r *race) judge() {
	if r.skipped != "" || r.failure != nil {
		return
	}
	ours, err := r.us.answer()
	if !r.alone {
		theirs, theirErr := r.them.answer()
		err = cmp.Or(err, theirErr, difference(ours, theirs))
	}
	if r.failure = err; err != nil {
		return
	}
	if r.agreed = r.summary(ours); r.agreed != r.known {
		r.failure = fmt.Errorf("the answer is %s, but the known answer is %s", r.agreed, r.known)
	}
}
