package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/gbkernel/gbkernel/kernel"
)

// texEngines lists the programs that can make a PDF, best first.
var texEngines = []string{"pdflatex", "xelatex", "lualatex"}

const (
	texPackages = "on Debian or Ubuntu: apt install texlive-latex-base texlive-latex-recommended texlive-pictures"
	withoutTeX  = "or export to .html and print that from a browser, or export to .tex and compile it elsewhere"
)

func findTeX() (string, error) {
	for _, name := range texEngines {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("a PDF is made by TeX, and none of %s is on PATH.\nInstall TeX Live or MiKTeX (%s),\n%s",
		strings.Join(texEngines, ", "), texPackages, withoutTeX)
}

// compile turns a LaTeX document into a PDF, in a folder of its own. The document runs
// no command and reads no file of the user's; TeX is told to refuse both all the same.
func compile(ctx context.Context, engine string, tex *kernel.Document) (pdf *kernel.Document, err error) {
	folder, err := os.MkdirTemp("", "gbkernel-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	if err := writeDocument(filepath.Join(folder, "lesson.tex"), tex); err != nil {
		return nil, err
	}
	// Nothing refers forward, and each table is set in one piece, so one run is enough.
	cmd := exec.CommandContext(ctx, engine, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "lesson.tex")
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "openin_any=p", "openout_any=p")
	log, err := cmd.CombinedOutput()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, texError(filepath.Base(engine), err, string(log))
	}
	data, err := os.ReadFile(filepath.Join(folder, "lesson.pdf"))
	if err != nil {
		return nil, texError(filepath.Base(engine), errors.New("it wrote no PDF"), string(log))
	}
	return &kernel.Document{Text: string(data)}, nil
}

// texError quotes TeX's first complaint, with the line that it was reading.
func texError(engine string, err error, log string) error {
	complaint := regexp.MustCompile(`(?m)^!.*(\n.*){0,12}?\nl\.\d+.*|^!.*`).FindString(log)
	if strings.Contains(complaint, "not found") {
		return fmt.Errorf("%s lacks a package:\n%s\nInstall it (%s),\n%s", engine, strings.SplitN(complaint, "\n", 2)[0], texPackages, withoutTeX)
	}
	return fmt.Errorf("%s failed (%w):\n%s\nExport to .tex to see that line, or to .html, which needs no TeX", engine, err, complaint)
}
