package kernel

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/document"
	"github.com/gbkernel/gbkernel/kernel/internal/evaluator"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// ExportOptions say what [Export] makes.
type ExportOptions struct {
	Format string // "html", "tex", "md" or "ipynb"
	NoCode bool   // leave the input out
	Run    bool   // run a notebook even if it has saved outputs, and let it use the disk
	Folder string // the path, from the document, of the folder for its pictures; by default "figures"
}

// A Document is an exported lesson.
type Document struct {
	Text     string
	Files    map[string][]byte // the pictures that the text refers to, by their paths from it
	Warnings []string          // what is missing, or is not shown as it was meant
}

// Export makes a document of a lesson, which is a notebook if its name ends in
// .ipynb, and otherwise a program. A program is run. A notebook shows its saved
// outputs; if it has none it is run too, but then reads only below the working
// directory and writes nothing.
func Export(ctx context.Context, name string, data []byte, options ExportOptions) (*Document, error) {
	write, known := writers[options.Format]
	if !known && (options.Format != "ipynb" || options.NoCode) {
		return nil, fmt.Errorf("expected the format html, tex or md, or ipynb with its code, found %q", options.Format)
	}
	n, warnings, err := readLesson(ctx, name, data, options.Run)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if !known {
		text, err := n.Bytes()
		return &Document{Text: string(text), Warnings: warnings}, err
	}
	if options.Folder == "" {
		options.Folder = "figures"
	}
	title := strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	made, err := write(ctx, n.Cells(), document.Options{Title: title, NoCode: options.NoCode, Folder: options.Folder})
	if err != nil {
		return nil, err
	}
	return &Document{made.Text, made.Files, append(warnings, made.Warnings...)}, nil
}

var writers = map[string]func(context.Context, []notebook.Cell, document.Options) (*document.Document, error){
	"html": document.HTML, "tex": document.TeX, "md": document.Markdown,
}

// readLesson returns a lesson as a notebook with outputs, by the rule of [Export].
func readLesson(ctx context.Context, name string, data []byte, run bool) (n *notebook.Notebook, warnings []string, err error) {
	if strings.EqualFold(filepath.Ext(name), ".ipynb") {
		n, err = notebook.Parse(data)
	} else {
		n, err = readProgram(ctx, name, data)
		run = true
		if textfile.IsGuessed(data) {
			warnings = append(warnings, "the file is not in UTF-8, and was read as Windows-1252; if its letters come out wrong, save it again as UTF-8")
		}
	}
	if err != nil {
		return nil, nil, err
	}
	var files filesystem.FS = filesystem.Disk{}
	if cells := n.Cells(); !run {
		waiting := slices.IndexFunc(cells, func(c notebook.Cell) bool { return c.Waiting })
		if waiting < 0 {
			return n, nil, nil
		}
		if slices.ContainsFunc(cells, func(c notebook.Cell) bool { return c.Outputs != nil }) {
			return n, []string{fmt.Sprintf("cell %d has not been run, and shows no output; --run runs the notebook first", waiting+1)}, nil
		}
		files = new(filesystem.Confined)
	}
	session := interpreter{&Session{evaluator.NewSession(files)}}
	_, err = n.Run(ctx, func(ctx context.Context, code string, out *transcript.Transcript) *transcript.Failure {
		return session.Evaluate(ctx, code, out, nil)
	})
	return n, warnings, err
}

func readProgram(ctx context.Context, name string, data []byte) (*notebook.Notebook, error) {
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	return notebook.FromProgram(ctx, &syntax.Source{Name: name, Text: text})
}
