package notebook

import (
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// The types of cell that are shown.
const (
	Code     = "code"
	Markdown = "markdown"
)

// A Cell is what a reader sees of a cell. None of it can be trusted.
type Cell struct {
	Type, Source string
	Outputs      []transcript.Output
	Attachments  map[string]transcript.Bundle
	Tags         []string
	Waiting      bool // it is code that has not been run, and is not meant to be skipped
}

// New makes a notebook of the types and sources of the cells.
func New(cells []Cell) *Notebook {
	n := &Notebook{root: object{"nbformat": 4}}
	list := []any{}
	for _, c := range cells {
		cell := object{"cell_type": c.Type, "source": splitLines(c.Source), "metadata": object{}}
		if c.Type == Code {
			cell["outputs"], cell["execution_count"] = []any{}, nil
		}
		n.cells, list = append(n.cells, cell), append(list, cell)
	}
	n.root["cells"] = list
	n.fillIDs()
	_ = n.checkKernel() // it fills in our own, and finds no other
	return n
}

// Cells returns the cells with their saved outputs.
func (n *Notebook) Cells() []Cell {
	cells := make([]Cell, len(n.cells))
	for i, cell := range n.cells {
		c := Cell{Type: textOf(cell["cell_type"]), Source: textOf(cell["source"]), Attachments: map[string]transcript.Bundle{}}
		for _, output := range listOf(cell["outputs"]) {
			c.Outputs = append(c.Outputs, readOutput(output))
		}
		for _, tag := range listOf(lookup(cell, "metadata", "tags")) {
			c.Tags = append(c.Tags, textOf(tag))
		}
		attachments, _ := cell["attachments"].(object)
		for name, data := range attachments {
			c.Attachments[name] = readBundle(data)
		}
		c.Waiting = c.Type == Code && cell["execution_count"] == nil && c.Outputs == nil && strings.TrimSpace(c.Source) != "" && !hasTag(cell, tagSkip)
		cells[i] = c
	}
	return cells
}

func readOutput(output any) transcript.Output {
	field := func(name string) string { return textOf(lookup(output, name)) }
	switch kind := field("output_type"); kind {
	case "stream":
		if field("name") == "stderr" {
			return transcript.Output{Stream: "stderr", Text: field("text")}
		}
		return transcript.Output{Stream: "stdout", Text: field("text")}
	case "error":
		failure := &transcript.Failure{Kind: field("ename"), Message: field("evalue")}
		for _, line := range listOf(lookup(output, "traceback")) {
			failure.Report += textOf(line) + "\n"
		}
		if failure.Report == "" {
			failure.Report = failure.Kind + ": " + failure.Message
		}
		return transcript.Output{Failure: failure}
	default:
		return transcript.Output{Data: readBundle(lookup(output, "data")), Result: kind == "execute_result"}
	}
}

func readBundle(value any) transcript.Bundle {
	data, _ := value.(object)
	bundle := transcript.Bundle{}
	for mime, form := range data {
		bundle[mime] = textOf(form)
	}
	return bundle
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// textOf gives "" for what is no text.
func textOf(value any) string {
	text, _ := joinLines(value)
	return lineEnds.Replace(text)
}

func listOf(value any) []any {
	list, _ := value.([]any)
	return list
}
