package notebook

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// Cell tags. The first two mean what they do to nbclient.
const (
	tagRaises = "raises-exception"
	tagSkip   = "skip-execution"
	tagVaries = "output-varies"
)

// An Evaluator runs one cell. It returns nil on success.
type Evaluator func(ctx context.Context, code string, out *transcript.Transcript) *transcript.Failure

// Run runs the code cells in order and replaces their outputs. It describes
// each cell whose outputs have changed. A failure that the cell's tags do not
// expect ends the run, and leaves the later cells without outputs.
func (n *Notebook) Run(ctx context.Context, evaluate Evaluator) (changes []string, err error) {
	count := 0
	for i, cell := range n.cells {
		if cell["cell_type"] != "code" {
			continue
		}
		before, _ := cell["outputs"].([]any)
		if hasTag(cell, tagSkip) && before != nil {
			continue
		}
		code, _ := joinLines(cell["source"])
		outputs := []any{}
		cell["execution_count"] = nil
		if err == nil && strings.TrimSpace(code) != "" && !hasTag(cell, tagSkip) {
			count++
			cell["execution_count"] = count
			var failure *transcript.Failure
			outputs, failure = runCell(ctx, evaluate, code, count)
			if failure != nil && (ctx.Err() != nil || !hasTag(cell, tagRaises)) {
				err = fmt.Errorf("%s failed:\n%w", describe(i, code), failure)
			}
		}
		cell["outputs"] = outputs
		if change := difference(before, outputs); change != "" && err == nil && !hasTag(cell, tagVaries) {
			changes = append(changes, describe(i, code)+": "+change)
		}
	}
	return changes, err
}

func runCell(ctx context.Context, evaluate Evaluator, code string, count int) ([]any, *transcript.Failure) {
	out := new(transcript.Transcript)
	failure := evaluate(ctx, code, out)
	out.Finish(failure)
	outputs := []any{}
	for _, output := range out.Outputs() {
		kind, fields := output.Content(count)
		fields["output_type"] = kind
		if output.Stream != "" {
			fields["text"] = splitLines(output.Text)
		} else if output.Failure == nil {
			data := object{}
			for mime, form := range output.Data {
				data[mime] = splitLines(strings.ToValidUTF8(form, "\uFFFD"))
			}
			fields["data"] = data
		}
		outputs = append(outputs, fields)
	}
	return outputs, failure
}

func hasTag(cell object, tag string) bool {
	tags, _ := lookup(cell, "metadata", "tags").([]any)
	return slices.Contains(tags, any(tag))
}

func describe(index int, code string) string {
	first, _, _ := strings.Cut(strings.TrimSpace(code), "\n")
	return "cell " + strconv.Itoa(index+1) + " (" + excerpt([]rune(first), 0) + ")"
}
