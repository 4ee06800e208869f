// Gbkernel is a Jupyter kernel and a calculator for Gröbner bases and
// semigroups. `gbkernel --help` lists its commands.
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
	"runtime"
	"strings"
	"syscall"

	"github.com/gbkernel/gbkernel/internal/memory"
	"github.com/gbkernel/gbkernel/internal/memory/startup"
	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel"
)

const usage = `gbkernel computes with Gröbner bases and semigroups, in Jupyter or in a terminal.

Usage:
  gbkernel install [--prefix DIR]     make the kernel known to Jupyter
  gbkernel uninstall [--prefix DIR]   remove it again
  gbkernel repl                       compute at a prompt
  gbkernel run FILE.gb                run a program; - reads it from standard input
  gbkernel run -e CODE                run a program given as an argument
  gbkernel run NOTEBOOK.ipynb         run a notebook and save its outputs in it
      -o OUT.ipynb                      save to another file
      --check                           save nothing; report outputs that differ
  gbkernel export LESSON -o OUT       make a document of a notebook or a .gb file;
                                      OUT ends in .html, .pdf, .tex, .md or .ipynb
      --no-code                         leave the input out, for a handout
      --run                             run a notebook, and ignore its saved outputs
      --live                            make an .html file in which the cells run
  gbkernel kernel CONNECTION_FILE     be a kernel; Jupyter runs this for you
  gbkernel version

install, repl, run, export and kernel also take
  --memory-limit SIZE   stop a computation that needs more, such as 8G (default:
                        $` + memory.Variable + `, else 3/4 of the machine or container)

Exit status: 0 success, 1 an error in the program, 2 wrong usage, 130 interrupted.

Try: gbkernel run -e 'S = <7, 8, 10>; apery(S, 18)'
`

const (
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// An exitError ends the command with a status. Its error, unless nil, is
// printed as it is.
type exitError struct {
	status int
	error
}

func usageErrorf(format string, args ...any) error {
	return exitError{exitUsage, fmt.Errorf("gbkernel: "+format+"\nRun gbkernel --help for the commands.", args...)}
}

// roomForStretches keeps a stretch that counts as used from bringing a computation near the limit.
const roomForStretches = 8

func main() {
	memory.CollectLate()
	// A short run never reaches a collection, and needs no more than the first stretch of huge pages.
	runtime.AddCleanup(new([64]byte), func(struct{}) {
		if memory.Limit() >= roomForStretches*startup.NextStretch {
			memory.BetweenCollections(startup.MarkMore)
		}
	}, struct{}{})
	os.Exit(report(dispatch(os.Args[1:])))
}

func dispatch(args []string) error {
	if len(args) == 0 {
		return exitError{exitUsage, errors.New(strings.TrimSpace(usage))}
	}
	switch name, args := args[0], args[1:]; name {
	case "install":
		return install(args)
	case "uninstall":
		return uninstall(args)
	case "kernel":
		return serve(args)
	case "run":
		return run(args)
	case "export":
		return export(args)
	case "repl":
		return repl(args)
	case "version", "--version", "-version":
		return version(args)
	case "help", "--help", "-help", "-h":
		return flag.ErrHelp
	default:
		if _, err := os.Stat(name); err == nil && strings.Contains(name, ".") {
			return usageErrorf("there is no command %q; to run that file, use gbkernel run %[1]s", name)
		}
		return usageErrorf("there is no command %q", name)
	}
}

// report prints an error and returns the exit status.
func report(err error) int {
	exit, ok := errors.AsType[exitError](err)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, flag.ErrHelp):
		fmt.Print(usage)
		return 0
	case !ok:
		exit = exitError{exitFailure, fmt.Errorf("gbkernel: %w", err)}
	}
	if exit.error != nil {
		fmt.Fprintln(os.Stderr, exit.error)
	}
	return exit.status
}

// A command is the flags of one subcommand.
type command struct {
	*flag.FlagSet
	memoryLimit string
}

func newCommand(name string) *command {
	c := &command{FlagSet: flag.NewFlagSet(name, flag.ContinueOnError)}
	c.SetOutput(io.Discard)
	return c
}

// newComputation is [newCommand] with --memory-limit.
func newComputation(name string) *command {
	c := newCommand(name)
	c.StringVar(&c.memoryLimit, "memory-limit", "", "")
	return c
}

// parse reads flags wherever they stand, and returns the other arguments.
func (c *command) parse(args []string, most int) (operands []string, err error) {
	for len(args) > 0 {
		if err := c.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, usageErrorf("%s: %w", c.Name(), err)
		}
		if args = c.Args(); len(args) > 0 {
			operands, args = append(operands, args[0]), args[1:]
		}
	}
	if len(operands) > most {
		return nil, usageErrorf("%s does not expect %q", c.Name(), operands[most])
	}
	if c.Lookup("memory-limit") != nil {
		if err := memory.Configure(cmp.Or(c.memoryLimit, os.Getenv(memory.Variable))); err != nil {
			return nil, usageErrorf("%w", err)
		}
	}
	return operands, nil
}

func (c *command) given(name string) (given bool) {
	c.Visit(func(f *flag.Flag) { given = given || f.Name == name })
	return given
}

func version(args []string) error {
	if _, err := newCommand("version").parse(args, 0); err != nil {
		return err
	}
	_, err := fmt.Printf("gbkernel %s (%s, %s/%s)\n", release.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return err
}

func serve(args []string) error {
	c := newComputation("kernel")
	operands, err := c.parse(c.withoutForeignFlags(args), len(args))
	if err != nil {
		return err
	}
	if len(operands) == 0 {
		return usageErrorf("kernel needs a connection file; Jupyter supplies one after gbkernel install")
	}
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM)
	defer stop()
	return kernel.Serve(ctx, connectionFile(operands))
}

// withoutForeignFlags drops the flags that launchers add for IPython's kernel,
// but keeps the connection file of `--f=FILE`.
func (c *command) withoutForeignFlags(args []string) (kept []string) {
	for _, arg := range args {
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		switch {
		case !strings.HasPrefix(arg, "-") || c.Lookup(name) != nil || name == "h" || name == "help" || name == "":
			kept = append(kept, arg)
		case name == "f" && hasValue:
			kept = append(kept, value)
		}
	}
	return kept
}

// connectionFile picks the first operand that is a file: the others are a
// launcher's own, or the values of its flags.
func connectionFile(operands []string) string {
	for _, path := range operands {
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return path
		}
	}
	return operands[0]
}
