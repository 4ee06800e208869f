// Gbbench races a built gbkernel against other systems. It gives both the same
// input, compares their answers, and prints wall time and peak memory as ratios
// in a Markdown table:
//
//	gbbench [flags] BINARY
//
// With -against OLD, the rival in every row is another gbkernel.
//
// Peers are looked for on PATH, and GAP's package numericalsgps also under
// GAP_ROOT. A row whose peer is missing is skipped. The exit status is 1 if a
// program failed or two answers differ; a missed target is only marked.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"slices"
	"syscall"
	"time"

	"github.com/gbkernel/gbkernel/internal/peer"
)

// A bench holds the settings of one session.
type bench struct {
	binary  string
	folder  string // holds one folder for each side of each row
	runs    int
	cores   int
	timeout time.Duration
	log     io.Writer
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := command(ctx, os.Args[1:], os.Stdout, os.Stderr)
	if stop(); err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "gbbench:", err)
		os.Exit(1)
	}
}

func command(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	b := &bench{log: stderr}
	flags := flag.NewFlagSet("gbbench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	only := flags.String("rows", "", "run only the rows whose name matches this `regexp`")
	skip := flags.String("skip", "", "leave out the rows whose name matches this `regexp`")
	old := flags.String("against", "", "race against this other gbkernel `binary`, in place of the peers")
	list := flags.Bool("list", false, "list the rows, and run nothing")
	flags.StringVar(&b.folder, "keep", "", "keep the inputs and outputs in a new folder under this `path`")
	flags.IntVar(&b.runs, "runs", 3, "report the best time of this many runs; a run of over "+longRun.String()+" is not repeated")
	flags.IntVar(&b.cores, "cores", 2, "the number of threads that each program is told to use")
	flags.DurationVar(&b.timeout, "timeout", 30*time.Minute, "stop a run after this long")
	flags.Usage = func() {
		fmt.Fprintln(stderr, "usage: gbbench [flags] BINARY")
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); err != nil {
		return err
	}
	rows, err := choose(slices.Clone(workloads), *only, *skip)
	switch {
	case err != nil:
		return err
	case *list:
		for _, row := range rows {
			fmt.Fprintf(stdout, "%-16s %s, against %s\n", row.name, row.title, cmp.Or(row.rival, "no peer"))
		}
		return nil
	case flags.NArg() != 1:
		return errors.New("give the path of one built gbkernel, after the flags; -help lists them")
	case b.runs < 1 || b.cores < 1 || b.timeout <= 0:
		return errors.New("-runs, -cores and -timeout must be positive")
	}
	if b.binary, err = peer.Locate(flags.Arg(0)); err != nil {
		return err
	}
	if *old != "" {
		if _, err := peer.Locate(*old); err != nil {
			return err
		}
		for i, row := range rows {
			rows[i] = row.against(*old)
		}
	}
	return b.compete(ctx, rows, stdout)
}

func choose(rows []workload, only, skip string) ([]workload, error) {
	wanted, err := regexp.Compile(only)
	if err != nil {
		return nil, err
	}
	unwanted, err := regexp.Compile(skip)
	if err != nil {
		return nil, err
	}
	rows = slices.DeleteFunc(rows, func(w workload) bool {
		return !wanted.MatchString(w.name) || skip != "" && unwanted.MatchString(w.name)
	})
	if len(rows) == 0 {
		return nil, errors.New("no row is chosen; -list shows their names")
	}
	return rows, nil
}

// compete runs every row before it reads any answer. Linux counts the peak memory
// of a parent towards its children, so this process must stay small meanwhile.
func (b *bench) compete(ctx context.Context, rows []workload, stdout io.Writer) error {
	folder, err := os.MkdirTemp(b.folder, "gbbench-")
	if err != nil {
		return err
	}
	if b.folder == "" {
		defer os.RemoveAll(folder)
	} else {
		fmt.Fprintln(b.log, "the files are kept in", folder)
	}
	b.folder = folder
	var races []*race
	for _, row := range rows {
		r := b.race(ctx, row)
		if ctx.Err() != nil {
			break
		}
		races = append(races, r)
	}
	failures := 0
	for _, r := range races {
		if r.judge(); r.failure != nil {
			failures++
			fmt.Fprintf(b.log, "%s: %v\n", r.name, r.failure)
		}
	}
	if err := writeTable(stdout, races); err != nil {
		return err
	}
	if ctx.Err() != nil {
		return fmt.Errorf("interrupted after %d of %d rows", len(races), len(rows))
	}
	if failures > 0 {
		return fmt.Errorf("%d of %d rows failed", failures, len(rows))
	}
	return nil
}
