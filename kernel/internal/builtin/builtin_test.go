package builtin_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

var update = flag.Bool("update", false, "rewrite the generated pages under docs")

func TestExamples(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, form := range builtin.Forms() {
		got, err := builtintest.Run(t, form.Example)
		// Tables, figures and help pages need only start as declared.
		starts := form.Shows != "" && (strings.HasPrefix(got, form.Shows+"\n") || strings.HasPrefix(got, form.Shows) && strings.HasPrefix(got, "[figure"))
		if err != nil || got != form.Shows && !starts {
			t.Errorf("the example of %s gave\n%s\n(error %v), want\n%s", form.Call, got, err, form.Shows)
		}
	}
}

func referencePage(t *builtin.Topic, forms []*builtin.Declared) string {
	var b strings.Builder
	fmt.Fprintf(&b, "<!-- Generated from the built-ins' declarations. -->\n# %s\n\n%s\n", t.Title, markdown(t.Intro))
	if slices.ContainsFunc(forms, func(f *builtin.Declared) bool { return f.Explain != nil }) {
		b.WriteString("\n† marks what `explain(…)` shows step by step.\n")
	}
	for _, f := range forms {
		fmt.Fprintf(&b, "\n### `%s`%s\n\n%s\n\n```python\n%s\n", f.Call, strings.TrimPrefix(f.Heading(), f.Call), markdown(f.Help), f.Example)
		if f.Shows != "" {
			b.WriteString("# " + strings.ReplaceAll(f.Shows, "\n", "\n# ") + "\n")
		}
		b.WriteString("```\n")
	}
	return b.String()
}

func markdown(text string) string { return strings.NewReplacer("<", `\<`, "*", `\*`).Replace(text) }

// checkGenerated holds a page under docs to its text, or with -update rewrites it.
func checkGenerated(t *testing.T, name, want string) {
	t.Helper()
	path := filepath.Join("..", "..", "..", "docs", name)
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("docs/%s is stale; run go test ./kernel/internal/builtin -update", name)
	}
}

func TestReferenceIsCurrent(t *testing.T) {
	list, forms := builtin.Topics()
	for _, topic := range list {
		checkGenerated(t, "reference/"+topic.Name+".md", referencePage(topic, forms[topic]))
	}
}
