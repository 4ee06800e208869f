package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel"
)

// otherFormats lists extensions that a notebook must not be written under. A name such as a.tmp promises nothing.
var otherFormats = strings.Fields(`.gb .py .txt .csv .svg .png .jpg .jpeg .ps .eps .dvi .latex .markdown .qmd .rmd .rst .typ .xhtml .xml .epub .rtf .doc .docx .odt .pptx .xlsx .zip`)

func run(args []string) error {
	c := newComputation("run")
	var code []string
	c.Func("e", "", func(line string) error { code = append(code, line); return nil })
	output, check := c.String("o", "", ""), c.Bool("check", false, "")
	operands, err := c.parse(args, 1)
	if err != nil {
		return err
	}
	if (code == nil) == (operands == nil) {
		return usageErrorf("run needs one of FILE.gb, NOTEBOOK.ipynb, - and -e CODE")
	}
	isNotebook := code == nil && extension(operands[0]) == ".ipynb"
	switch {
	case code == nil && formats[extension(*output)] != "" && (extension(*output) != ".ipynb" || !isNotebook):
		return usageErrorf("run makes no %s file of %s; use gbkernel export %[2]s -o %s --run", extension(*output), operands[0], *output)
	case isNotebook && slices.Contains(otherFormats, extension(*output)):
		return usageErrorf("run -o writes a notebook, not a %s file; gbkernel export makes .html, .pdf, .tex and .md", extension(*output))
	case !isNotebook && (c.given("o") || *check):
		return usageErrorf("-o and --check are for a NOTEBOOK.ipynb")
	case c.given("o") && *check:
		return usageErrorf("--check writes nothing, so it takes no -o")
	case c.given("o") && *output == "":
		return usageErrorf("-o needs the name of a file")
	case code != nil:
		return inTerminal(func(ctx context.Context, out kernel.Output) error {
			return kernel.NewSession().Evaluate(ctx, strings.Join(code, "\n"), out)
		})
	}
	name, data, err := readProgram(operands[0])
	if err != nil {
		return exitError{exitUsage, fmt.Errorf("gbkernel: %w", err)}
	}
	if isNotebook {
		return runNotebook(name, data, *output, *check)
	}
	return inTerminal(func(ctx context.Context, out kernel.Output) error {
		return kernel.NewSession().EvaluateFile(ctx, name, data, out)
	})
}

func readProgram(path string) (name string, data []byte, err error) {
	if path == "-" {
		data, err = io.ReadAll(os.Stdin)
		return "standard input", data, err
	}
	data, err = os.ReadFile(path)
	return path, data, err
}

// inTerminal runs a computation that prints to the standard streams. Ctrl-C
// stops the computation, and a second one the process.
func inTerminal(compute func(context.Context, kernel.Output) error) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop)
	screen := openScreen(os.Stdout, os.Stderr, statusWidth)
	err := compute(ctx, screen.output(ctx))
	if broken := screen.close(); broken != nil {
		return broken
	}
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return exitError{exitInterrupted, err}
	}
	return exitError{exitFailure, err}
}
