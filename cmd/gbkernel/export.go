package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
	"github.com/gbkernel/gbkernel/kernel"
)

// formats gives the format that is exported for each extension.
var formats = map[string]string{".html": "html", ".htm": "html", ".tex": "tex", ".pdf": "tex", ".md": "md", ".ipynb": "ipynb"}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func export(args []string) error {
	c := newComputation("export")
	var options kernel.ExportOptions
	output, live := c.String("o", "", ""), c.Bool("live", false, "")
	c.BoolVar(&options.NoCode, "no-code", false, "")
	c.BoolVar(&options.Run, "run", false, "")
	operands, err := c.parse(args, 1)
	if err != nil {
		return err
	}
	switch options.Format = formats[extension(*output)]; {
	case operands == nil || *output == "":
		return usageErrorf("export needs a notebook or a .gb file, and -o OUT, as in gbkernel export lesson.ipynb -o lesson.html")
	case options.Format == "":
		return usageErrorf("export writes .html, .pdf, .tex, .md and .ipynb, and %q is none of them", *output)
	case *live && options.Format != "html":
		return usageErrorf("--live makes a page, so the name after -o must end in .html")
	case options.NoCode && (*live || options.Format == "ipynb"):
		return usageErrorf("--no-code is for a document to read; a live page or a notebook needs its code")
	case formats[extension(operands[0])] != "" && extension(operands[0]) != ".ipynb":
		return usageErrorf("export reads a notebook or a .gb file, and %q is neither", operands[0])
	case sameFile(operands[0], *output):
		return usageErrorf("export would overwrite the lesson %s; choose another name after -o", operands[0])
	}
	name, data, err := readProgram(operands[0])
	if err != nil {
		return exitError{exitUsage, fmt.Errorf("gbkernel: %w", err)}
	}
	path, err := filepath.Abs(*output)
	if err != nil {
		return err
	}
	options.Folder = pictureFolder(path)
	engine := ""
	if extension(path) == ".pdf" {
		if engine, err = findTeX(); err != nil {
			return err
		}
	}
	convert := kernel.Export
	if *live {
		convert = exportLive
	}
	return inTerminal(func(ctx context.Context, out kernel.Output) error {
		if extension(name) == ".ipynb" { // it runs in its own folder, as in Jupyter
			if err := os.Chdir(filepath.Dir(name)); err != nil {
				return err
			}
		}
		document, err := convert(ctx, name, data, options)
		if err != nil {
			return err
		}
		for _, warning := range document.Warnings {
			fmt.Fprintf(out.Stderr, "%s: %s\n", name, warning)
		}
		if engine != "" {
			if document, err = compile(ctx, engine, document); err != nil {
				return err
			}
		}
		return writeDocument(path, document)
	})
}

// pictureFolder names the folder beside a document, in letters that both TeX and a link take as they are.
func pictureFolder(path string) string {
	stem := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	return regexp.MustCompile(`[^A-Za-z0-9_-]`).ReplaceAllStringFunc(stem, func(c string) string {
		if c == " " || c == "." {
			return "-"
		}
		return fmt.Sprintf("%x", c)
	}) + "_files"
}

func writeDocument(path string, document *kernel.Document) error {
	for name, data := range document.Files {
		name = filepath.Join(filepath.Dir(path), filepath.FromSlash(name))
		if err := os.Mkdir(filepath.Dir(name), 0o777); err != nil && !os.IsExist(err) {
			return err
		}
		if err := atomicfile.Write(name, data, 0o666); err != nil {
			return err
		}
	}
	return atomicfile.Write(path, []byte(document.Text), 0o666)
}
