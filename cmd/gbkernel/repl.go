package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"github.com/gbkernel/gbkernel/internal/farewell"
	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel"
)

const (
	firstPrompt = "gb> "
	nextPrompt  = "... "
	indentation = "    "
)

var (
	block = lazy.Regexp(`^(if|for|while|def)\b`)
	// continuation matches a line that cannot begin a statement of the top level.
	continuation = lazy.Regexp(`^(\s|#|$|(else|elif)\b)`)
)

// A dialogue gathers lines into statements and runs them.
type dialogue struct {
	session *kernel.Session
	pending string
	failed  bool
}

func repl(args []string) error {
	if _, err := newComputation("repl").parse(args, 0); err != nil {
		return err
	}
	d := &dialogue{session: kernel.NewSession()}
	if term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd())) {
		return d.converse()
	}
	return d.follow(os.Stdin)
}

func (d *dialogue) incomplete(code string) bool {
	status, _ := d.session.IsComplete(code)
	return status == "incomplete"
}

func (d *dialogue) bound(name string) bool {
	matches, _, _ := d.session.Complete(name, len(name))
	return slices.ContainsFunc(matches, func(c kernel.Completion) bool { return c.Text == name })
}

func (d *dialogue) add(line string) {
	if d.pending != "" {
		d.pending += "\n"
	}
	d.pending += line
}

// run evaluates the pending lines, and returns the exit status that they earn.
func (d *dialogue) run() int {
	code := d.pending
	d.pending = ""
	status := report(inTerminal(func(ctx context.Context, out kernel.Output) error { return d.session.Evaluate(ctx, code, out) }))
	d.failed = d.failed || status != 0
	return status
}

// follow reads a pipe or a file. It shows no prompts and goes on after an error.
// As in a program, a block ends where its indentation does, not at an empty line.
func (d *dialogue) follow(input io.Reader) error {
	reader := bufio.NewReader(input)
	for atEnd := false; !atEnd; {
		line, err := reader.ReadString('\n')
		if atEnd = errors.Is(err, io.EOF); err != nil && !atEnd {
			return err
		}
		line = strings.TrimPrefix(strings.TrimRight(line, "\r\n"), "\uFEFF")
		blockEnded := d.pending != "" && !continuation().MatchString(line) && !d.incomplete(d.pending+"\n\n")
		if blockEnded && d.run() == exitInterrupted {
			return exitError{status: exitInterrupted}
		}
		if d.pending == "" && farewell.Is(line, d.bound) {
			break
		}
		d.add(line)
		ready := atEnd || !block().MatchString(d.pending) && !d.incomplete(d.pending)
		if ready && d.run() == exitInterrupted {
			return exitError{status: exitInterrupted}
		}
	}
	if d.failed {
		return exitError{status: exitFailure}
	}
	return nil
}

// converse reads a terminal, with line editing, history and completion.
func (d *dialogue) converse() error {
	editor := openEditor(d.complete)
	defer editor.close()
	fmt.Println(release.Banner)
	fmt.Println("Tab completes a name, an empty line ends a block, and Ctrl-D leaves.")
	for {
		prompt := firstPrompt
		if d.pending != "" {
			prompt = nextPrompt
		}
		line, err := editor.readLine(prompt)
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			d.pending = ""
		case errors.Is(err, io.EOF):
			fmt.Println()
			return nil
		case err != nil:
			return err
		case d.pending == "" && farewell.Is(line, d.bound):
			return nil
		default:
			if d.add(line); !d.incomplete(d.pending) {
				d.run()
			}
		}
	}
}

// complete answers Tab, which indents at the start of a line.
func (d *dialogue) complete(line string, cursor int) (head string, words []string, tail string) {
	runes := []rune(line)
	if strings.TrimSpace(string(runes[:cursor])) == "" {
		return string(runes[:cursor]), []string{indentation}, string(runes[cursor:])
	}
	before := []rune(d.pending + "\n")
	matches, start, end := d.session.Complete(string(before)+line, len(before)+cursor)
	if len(matches) == 0 || start < len(before) {
		return "", nil, ""
	}
	for _, match := range matches {
		words = append(words, match.Text)
	}
	return string(runes[:start-len(before)]), words, string(runes[end-len(before):])
}
