package builtin

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

var update = flag.Bool("update", false, "rewrite the generated pages under docs")

type testSession struct {
	library Library
	globals interp.Globals
}

func newTestSession() *testSession {
	return &testSession{globals: interp.Globals{Values: map[string]interp.Value{}}}
}

// run returns what a program shows, without the last newline. Each value is
// also rendered for a notebook.
func (s *testSession) run(ctx context.Context, program string) (string, error) {
	var out strings.Builder
	thread := &interp.Thread{
		Context: ctx, Library: &s.library, Globals: &s.globals, Stdout: &out, Stderr: io.Discard,
		Show: func(v interp.Value, _ bool) error {
			if _, err := render.Bundle(ctx, v); err != nil {
				return err
			}
			defer out.WriteByte('\n')
			return render.WriteText(ctx, &out, v)
		},
	}
	err := thread.Run(&syntax.Source{Text: program})
	return strings.TrimSuffix(out.String(), "\n"), err
}

func runProgram(t *testing.T, program string) (string, error) {
	t.Helper()
	return newTestSession().run(t.Context(), program)
}

// checkShows holds each program to its output.
func checkShows(t *testing.T, cases ...[2]string) {
	t.Helper()
	for _, c := range cases {
		if got, err := runProgram(t, c[0]); err != nil || got != c[1] {
			t.Errorf("%s\ngave %s (error %v)\nwant %s", c[0], got, err, c[1])
		}
	}
}

// checkFails holds each program to an error with all the words, which "|" separates.
func checkFails(t *testing.T, cases ...[2]string) {
	t.Helper()
	for _, c := range cases {
		got, err := runProgram(t, c[0])
		if err == nil {
			t.Errorf("%s\ngave %s, and no error", c[0], got)
			continue
		}
		report := err.(*interp.Error).Kind + ": " + err.Error() //nolint:errorlint // Run returns nothing else
		for word := range strings.SplitSeq(c[1], "|") {
			if !strings.Contains(report, strings.TrimSpace(word)) {
				t.Errorf("%s\nfailed with %q, which lacks %q", c[0], report, word)
			}
		}
	}
}

func TestDeclarationsAreWhole(t *testing.T) {
	for _, table := range []map[string]*function{functions, operators} {
		for _, f := range table {
			for _, form := range f.forms() {
				for _, p := range form.params {
					if noun(p.goType) == "" && p.stars != 2 {
						t.Errorf("%s: nothing converts to %v for %s", form.call, p.goType, p.name)
					}
				}
				if form.explain != nil && !slices.Equal(valueTypes(form.explain), valueTypes(form.run)) {
					t.Errorf("%s: explain and run have different parameters", form.call)
				}
				if functions[f.name] != nil && (!strings.HasSuffix(form.help, ".") || !strings.Contains(form.example, f.name+"(")) {
					t.Errorf("%s needs a help in sentences, and an example that calls it", form.call)
				}
			}
		}
	}
}

func TestExamples(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, f := range functions {
		for _, form := range f.forms() {
			got, err := runProgram(t, form.example)
			// Tables, figures and help pages need only start as declared.
			starts := form.shows != "" && (strings.HasPrefix(got, form.shows+"\n") || strings.HasPrefix(got, form.shows) && strings.HasPrefix(got, "[figure"))
			if err != nil || got != form.shows && !starts {
				t.Errorf("the example of %s gave\n%s\n(error %v), want\n%s", form.call, got, err, form.shows)
			}
		}
	}
}

func referencePage(t *topic, forms []*form) string {
	var b strings.Builder
	fmt.Fprintf(&b, "<!-- Generated from the built-ins' declarations. -->\n# %s\n\n%s\n", t.title, markdown(t.intro))
	if slices.ContainsFunc(forms, func(f *form) bool { return f.explain != nil }) {
		b.WriteString("\n† marks what `explain(…)` shows step by step.\n")
	}
	for _, f := range forms {
		fmt.Fprintf(&b, "\n### `%s`%s\n\n%s\n\n```python\n%s\n", f.call, strings.TrimPrefix(f.heading(), f.call), markdown(f.help), f.example)
		if f.shows != "" {
			b.WriteString("# " + strings.ReplaceAll(f.shows, "\n", "\n# ") + "\n")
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
	list, forms := topics()
	for _, topic := range list {
		checkGenerated(t, "reference/"+topic.name+".md", referencePage(topic, forms[topic]))
	}
}
