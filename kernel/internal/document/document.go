// Package document writes the cells of a notebook as a page, as LaTeX or as Markdown.
//
// Nothing in a notebook is trusted. Markdown and saved outputs are read into one
// tree of harmless elements, and each format is written afresh from that tree.
package document

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// Options say how a document is written.
type Options struct {
	Title  string // serves if the cells have no heading
	NoCode bool
	Folder string // where the pictures of LaTeX and Markdown will be, beside the document
}

// A Document is a finished text.
type Document struct {
	Text     string
	Files    map[string][]byte // pictures, by their paths from the document
	Warnings []string          // what could not be shown as it was meant
}

// A Reader reads the cells of one notebook in order, since a formula may use the
// macros of an earlier one. Make it by [NewReader].
type Reader struct {
	ctx         context.Context
	macros      typeset.Macros
	attachments map[string]transcript.Bundle // those of the current cell
	cell        int                          // counted from 1
	options     Options
	made        Document
}

// NewReader returns a reader that knows no macros yet.
func NewReader(ctx context.Context) *Reader {
	return &Reader{ctx: ctx, macros: typeset.Macros{}, made: Document{Files: map[string][]byte{}}}
}

func (r *Reader) warn(format string, args ...any) {
	warning := strings.Map(visible, fmt.Sprintf(format, args...))
	if r.cell > 0 {
		warning = fmt.Sprintf("cell %d: %s", r.cell, warning)
	}
	if n := len(r.made.Warnings); n == 0 || r.made.Warnings[n-1] != warning {
		r.made.Warnings = append(r.made.Warnings, warning)
	}
}

// A writer sets the parts of a document in one format.
type writer interface {
	prose(tree *html.Node)
	code(source string)
	output(o transcript.Output)
	finish(title string) string
}

func (r *Reader) write(w writer, cells []notebook.Cell, options Options) (*Document, error) {
	r.options = options
	title := ""
	for i, cell := range cells {
		r.cell, r.attachments = i+1, cell.Attachments
		switch {
		case r.ctx.Err() != nil || removes(cell, "cell"):
		case cell.Type == notebook.Markdown:
			tree := r.markdown(cell.Source)
			if heading := find(tree, "h1", "h2"); title == "" && heading != nil {
				title = wordsOf(heading)
			}
			w.prose(tree)
		case cell.Type == notebook.Code:
			if !options.NoCode && !removes(cell, "input") && strings.TrimSpace(cell.Source) != "" {
				w.code(strings.TrimRight(cell.Source, "\n"))
			}
			for _, o := range cell.Outputs {
				if !removes(cell, "output") {
					w.output(o)
				}
			}
		case strings.TrimSpace(cell.Source) != "":
			r.warn("a cell of the type %.20q is left out", cell.Type)
		}
	}
	if r.cell = 0; title == "" {
		title = options.Title
	}
	r.made.Text = w.finish(title)
	return &r.made, r.ctx.Err()
}

// removes reports whether a tag takes a part of the cell out of documents, as in Jupyter Book.
func removes(cell notebook.Cell, part string) bool {
	return slices.Contains(cell.Tags, "remove-"+part) || slices.Contains(cell.Tags, "remove_"+part)
}

// keep adds a picture to the document's files, and returns its path.
func (r *Reader) keep(data []byte, extension string) string {
	path := fmt.Sprintf("%s/figure-%d.%s", r.options.Folder, len(r.made.Files)+1, extension)
	r.made.Files[path] = data
	return path
}
