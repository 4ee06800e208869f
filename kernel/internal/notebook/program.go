package notebook

import (
	"context"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// FromProgram divides a program into cells. Lines `# %%` and `# %% [markdown]` open
// cells, as they do for jupytext. Without them, a blank line between statements ends
// a cell, and the comments that open one are its Markdown.
func FromProgram(ctx context.Context, source *syntax.Source) (*Notebook, error) {
	statements, err := syntax.Parse(ctx, source)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	lines := freeLines(source.Text, statements)
	switch {
	case slices.ContainsFunc(lines, line.isMark):
		return New(markedCells(lines)), nil
	case err != nil: // running it will say what is wrong, and where
		return New([]Cell{{Type: Code, Source: source.Text}}), nil
	}
	return New(paragraphs(lines)), nil
}

// A line of a program is free if it is a blank or a comment between statements.
type line struct {
	text        string
	free, opens bool // the second, if a statement starts in it
}

func (l line) isMark() bool {
	return strings.HasPrefix(l.text, "# %%") || strings.HasPrefix(l.text, "#%%")
}

func freeLines(text string, statements []syntax.Stmt) (lines []line) {
	start := 0
	for l := range strings.Lines(text) {
		for len(statements) > 0 && statements[0].Where().End <= start {
			statements = statements[1:]
		}
		within := len(statements) > 0 && statements[0].Where().Start < start+len(l)
		if start > 0 || !strings.HasPrefix(l, "#!") {
			lines = append(lines, line{l, !within && (l[0] == '#' || strings.TrimSpace(l) == ""), within && statements[0].Where().Start >= start})
		}
		start += len(l)
	}
	// The span of a block is only its head, so a line is within one if more of its body follows.
	for i := len(lines) - 2; i >= 0; i-- {
		next := lines[i+1]
		lines[i].free = lines[i].free && (next.free || next.opens || next.isMark())
	}
	// jupytext opens a file with its encoding, and the notebook's metadata between two rules.
	if len(lines) > 0 && strings.HasPrefix(lines[0].text, "# -*- coding") {
		lines = lines[1:]
	}
	isRule := func(l line) bool { return strings.TrimSpace(l.text) == "# ---" }
	if len(lines) > 0 && isRule(lines[0]) {
		if n := slices.IndexFunc(lines[1:], isRule); n >= 0 && !slices.ContainsFunc(lines[:n+1], func(l line) bool { return !strings.HasPrefix(l.text, "#") }) {
			return lines[n+2:]
		}
	}
	return lines
}

// A divider gathers lines into cells.
type divider struct {
	cells []Cell
	kind  string
	text  strings.Builder
}

// open ends the current cell, which is dropped if it is blank.
func (d *divider) open(kind string) {
	if source := d.text.String(); strings.TrimSpace(source) != "" {
		d.cells = append(d.cells, Cell{Type: d.kind, Source: strings.TrimRight(strings.TrimLeft(source, "\n"), " \t\n")})
	}
	d.kind = kind
	d.text.Reset()
}

func (d *divider) add(text string) {
	if d.kind != Code {
		if rest, ok := strings.CutPrefix(text, "# "); ok {
			text = rest
		} else if !strings.HasPrefix(text, "##") { // `## Title` is a heading as it stands
			text = strings.TrimPrefix(text, "#")
		}
	}
	d.text.WriteString(text)
}

func markedCells(lines []line) []Cell {
	d := divider{kind: Code}
	for _, l := range lines {
		switch {
		case l.isMark() && (strings.Contains(l.text, "[markdown]") || strings.Contains(l.text, "[md]")):
			d.open(Markdown)
		case l.isMark():
			d.open(Code)
		case d.kind == Markdown && !l.free:
			d.open(Code)
			fallthrough
		default:
			d.add(l.text)
		}
	}
	d.open("")
	return d.cells
}

func paragraphs(lines []line) []Cell {
	d := divider{kind: Markdown}
	for _, l := range lines {
		if d.kind == Markdown && !l.free {
			d.open(Code)
		} else if d.kind == Code && l.free && strings.TrimSpace(l.text) == "" {
			d.open(Markdown)
		}
		d.add(l.text)
	}
	d.open("")
	return d.cells
}
