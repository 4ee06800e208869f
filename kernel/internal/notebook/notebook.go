// Package notebook reads, runs and writes notebooks in nbformat 4, with no
// Python. It keeps every field that it does not understand.
package notebook

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
)

type object = map[string]any

// firstMinorWithIDs is the version of nbformat 4 from which every cell has an id.
const firstMinorWithIDs = 5

// A Notebook is the content of an .ipynb file.
type Notebook struct {
	root  object
	cells []object // shared with root
}

// Parse reads a notebook, and fills in what a valid one must have.
func Parse(data []byte) (*Notebook, error) {
	root, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("this is not a notebook: %w", err)
	}
	if root["nbformat"] != json.Number("4") {
		return nil, errors.New("this is not a notebook in nbformat 4; `jupyter nbconvert --to notebook` converts older ones")
	}
	cells, ok := root["cells"].([]any)
	if !ok {
		return nil, errors.New("this notebook has no list of cells")
	}
	n := &Notebook{root: root}
	for i, value := range cells {
		cell, err := checkCell(value)
		if err != nil {
			return nil, fmt.Errorf("cell %d %w", i+1, err)
		}
		n.cells = append(n.cells, cell)
	}
	n.fillIDs()
	return n, n.checkKernel()
}

func decode(data []byte) (object, error) {
	text, err := textfile.DecodeUnicode(data)
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var value any
	if err := decoder.Decode(&value); errors.Is(err, io.EOF) {
		return nil, errors.New("it is empty")
	} else if err != nil {
		return nil, err
	}
	root, ok := value.(object)
	if _, err := decoder.Token(); !ok || !errors.Is(err, io.EOF) {
		return nil, errors.New("it is not one JSON object")
	}
	return root, nil
}

func checkCell(value any) (object, error) {
	cell, _ := value.(object)
	if _, ok := cell["cell_type"].(string); !ok {
		return nil, errors.New("has no type")
	}
	if fill(cell, "metadata", object{}) == nil {
		return nil, errors.New("has metadata that is not a JSON object")
	}
	if _, ok := joinLines(cell["source"]); !ok && cell["cell_type"] == "code" {
		return nil, errors.New("has a source that is not text")
	}
	return cell, nil
}

// checkKernel refuses a notebook of another language, whose outputs a run would destroy.
func (n *Notebook) checkKernel() error {
	metadata := fill(n.root, "metadata", object{})
	if metadata == nil {
		return errors.New("this notebook's metadata is not a JSON object")
	}
	if language := n.otherLanguage(metadata); language != "" {
		return fmt.Errorf("this notebook is in the language %s, and not for %s; change its kernel in Jupyter", language, release.KernelName)
	}
	spec := fill(metadata, "kernelspec", object{"name": release.KernelName, "display_name": release.DisplayName, "language": release.Language})
	if spec["name"] != release.KernelName && spec["language"] != release.Language {
		return fmt.Errorf("this notebook is for the kernel %v, not for %s; change its kernel in Jupyter", spec["name"], release.KernelName)
	}
	info := release.LanguageInfo()
	delete(info, "version") // it would go stale, since metadata is kept
	fill(metadata, "language_info", info)
	return nil
}

// otherLanguage finds the marks that editors leave on a notebook with no kernelspec.
func (n *Notebook) otherLanguage(metadata object) string {
	if metadata["kernelspec"] != nil {
		return ""
	}
	marks := []any{
		lookup(metadata, "language_info", "name"), lookup(metadata, "language_info", "file_extension"), metadata["language"],
		lookup(metadata, "kernel_info", "name"), lookup(metadata, "jupytext", "main_language"),
	}
	for _, cell := range n.cells {
		if cell["cell_type"] == "code" {
			marks = append(marks, lookup(cell, "metadata", "vscode", "languageId"))
		}
	}
	for _, mark := range marks {
		if name, _ := mark.(string); !slices.Contains([]string{"", "plaintext", release.Language, "." + release.Language, release.KernelName}, name) {
			return name
		}
	}
	return ""
}

// lookup follows keys through nested objects, and gives nil where they end.
func lookup(value any, keys ...string) any {
	for _, key := range keys {
		parent, _ := value.(object)
		value = parent[key]
	}
	return value
}

// fill returns parent[key], first setting it if it is missing; nil if it is no object.
func fill(parent object, key string, missing object) object {
	if parent[key] == nil {
		parent[key] = missing
	}
	child, _ := parent[key].(object)
	return child
}

func (n *Notebook) fillIDs() {
	number, _ := n.root["nbformat_minor"].(json.Number)
	minor, err := number.Int64()
	if err != nil {
		minor, n.root["nbformat_minor"] = firstMinorWithIDs, firstMinorWithIDs
	}
	if minor < firstMinorWithIDs {
		return
	}
	owner := map[string]int{}
	for i, cell := range n.cells {
		if id, _ := cell["id"].(string); id != "" && owner[id] == 0 {
			owner[id] = i + 1
		}
	}
	for i, cell := range n.cells {
		id, _ := cell["id"].(string)
		for k := i + 1; owner[id] != i+1; k += len(n.cells) {
			if id = "cell-" + strconv.Itoa(k); owner[id] == 0 {
				owner[id] = i + 1
			}
		}
		cell["id"] = id
	}
}

// Bytes gives the notebook in Jupyter's own layout, so that saving it there
// changes no line.
func (n *Notebook) Bytes() ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := encoder.Encode(n.root)
	return text.Bytes(), err
}

// joinLines reads nbformat's text, which is a string or a list of them.
func joinLines(value any) (string, bool) {
	lines, ok := value.([]any)
	if !ok {
		lines = []any{value}
	}
	var text strings.Builder
	for _, line := range lines {
		s, ok := line.(string)
		if !ok {
			return "", false
		}
		text.WriteString(s)
	}
	return text.String(), true
}

func splitLines(text string) []any {
	lines := []any{}
	for line := range strings.Lines(text) {
		lines = append(lines, line)
	}
	return lines
}
