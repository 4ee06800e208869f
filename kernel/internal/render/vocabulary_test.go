package render_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

func readAll(t *testing.T, pattern string) (texts []string) {
	names, _ := filepath.Glob("../../../" + pattern)
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(text))
	}
	return texts
}

// checkBundle holds an output to HTML that needs no MathJax, and returns how many formulas it has.
func checkBundle(t *testing.T, source string, bundle map[string]string) int {
	page := strings.NewReplacer("<span>$</span>", "", `<span>\</span>`, "").Replace(bundle["text/html"])
	if strings.ContainsAny(page, `$\`) || strings.Contains(page, "untypeset") {
		t.Errorf("%s\ngave HTML that is not typeset: %.300s", source, page)
	}
	latex, ok := bundle["text/latex"]
	if !ok {
		return 0
	}
	if _, err := typeset.HTML(t.Context(), latex[1:len(latex)-1]); err != nil {
		t.Errorf("%s\n%v", source, err)
	}
	return 1
}

func TestTheNotebooksNeedNoMathJax(t *testing.T) {
	inMarkdown := regexp.MustCompile("`[^`]*`|\\$\\$?([^$]+)\\$?\\$")
	joined := func(raw json.RawMessage) (text string) {
		var lines []string
		if json.Unmarshal(raw, &text) != nil && json.Unmarshal(raw, &lines) == nil {
			return strings.Join(lines, "")
		}
		return text
	}
	formulas := 0
	for _, text := range readAll(t, "notebooks/*.ipynb") {
		var notebook struct {
			Cells []struct {
				Type    string `json:"cell_type"`
				Source  json.RawMessage
				Outputs []struct{ Data map[string]json.RawMessage }
			}
		}
		if err := json.Unmarshal([]byte(text), &notebook); err != nil {
			t.Fatal(err)
		}
		for _, cell := range notebook.Cells {
			for _, output := range cell.Outputs {
				bundle := map[string]string{}
				for mime, raw := range output.Data {
					bundle[mime] = joined(raw)
				}
				formulas += checkBundle(t, joined(cell.Source), bundle)
			}
			for _, match := range inMarkdown.FindAllStringSubmatch(joined(cell.Source), -1) {
				if _, err := typeset.HTML(t.Context(), match[1]); err != nil && cell.Type == "markdown" {
					t.Errorf("%s: %v", match[0], err)
				}
			}
		}
	}
	if formulas < 100 {
		t.Errorf("only %d formulas were found", formulas)
	}
}

// The reference is generated from the built-ins, so it holds every example.
func TestTheExamplesNeedNoMathJax(t *testing.T) {
	pages := strings.Join(readAll(t, "docs/reference/*.md"), "")
	t.Chdir(t.TempDir())
	formulas := 0
	for _, match := range regexp.MustCompile("(?s)```python\n(.*?)```").FindAllStringSubmatch(pages, -1) {
		err := kernel.NewSession().Evaluate(t.Context(), match[1], kernel.Output{Display: func(d kernel.Display) error {
			bundle, err := d.Bundle(t.Context())
			formulas += checkBundle(t, match[1], bundle)
			return err
		}})
		if err != nil {
			t.Errorf("%s\n%v", match[1], err)
		}
	}
	if formulas < 100 {
		t.Errorf("only %d formulas were found", formulas)
	}
}
