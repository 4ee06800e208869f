// Gbdiff tries fresh random inputs on gbkernel and on its peers, and prints
// each program on which they differ, or on which gbkernel is much the slower.
//
// Usage:
//
//	gbdiff [-seed N] [-count N] [-topic a,b] [-timeout D] BINARY
//
// It exits with 1 if an answer differs or gbkernel fails, and with 2 if it
// cannot run. See docs/testing.md.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/signal"
	"slices"
	"strings"
	"time"

	"github.com/gbkernel/gbkernel/internal/peer"
)

var errDiffers = errors.New("gbkernel and its peers differ")

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout)
	stop()
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return
	}
	fmt.Fprintln(os.Stderr, "gbdiff:", err)
	if errors.Is(err, errDiffers) {
		os.Exit(1)
	}
	os.Exit(2)
}

func run(ctx context.Context, args []string, out io.Writer) error {
	var names []string
	for _, t := range topics {
		names = append(names, t.name)
	}
	r := runner{out: out, now: time.Now}
	flags := flag.NewFlagSet("gbdiff", flag.ContinueOnError)
	flags.Uint64Var(&r.seed, "seed", 0, "repeats the run that printed this seed (default: a fresh one)")
	flags.IntVar(&r.count, "count", 100, "inputs for each topic")
	flags.DurationVar(&r.timeout, "timeout", 10*time.Second, "the time for one answer")
	chosen := flags.String("topic", strings.Join(names, ","), "topics, separated by commas")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() != 1 || r.count < 1 || r.timeout <= 0 {
		return errors.New("usage: gbdiff [flags] BINARY, with a positive count and timeout")
	}
	var selected []topic
	for name := range strings.SplitSeq(*chosen, ",") {
		i := slices.Index(names, name)
		if i < 0 {
			return fmt.Errorf("no topic %q; there are %s", name, strings.Join(names, ", "))
		}
		selected = append(selected, topics[i])
	}
	binary, err := peer.Locate(flags.Arg(0))
	if err != nil {
		return err
	}
	if r.folder, err = os.MkdirTemp("", "gbdiff-"); err != nil {
		return err
	}
	defer os.RemoveAll(r.folder)
	if r.seed == 0 {
		r.seed = 1 + rand.Uint64N(1e9)
	}
	r.evaluate = func(ctx context.Context, program string) (string, error) {
		return r.execute(ctx, program, binary, "run", "-")
	}
	return r.compareAll(ctx, selected)
}
