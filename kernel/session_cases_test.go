package kernel_test

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

// evaluate runs a cell as the run command does, and returns its standard output.
func evaluate(ctx context.Context, s *kernel.Session, code string) (string, error) {
	var out strings.Builder
	err := s.Evaluate(ctx, code, kernel.Output{Stdout: &out, Display: func(d kernel.Display) error {
		defer out.WriteByte('\n')
		return d.WriteText(ctx, &out)
	}})
	return strings.TrimSuffix(out.String(), "\n"), err
}

// A case is "=== name", a program, and then either "---" and its exact output, or
// "--- error: a | b" for a failure whose report holds both words.
func TestCases(t *testing.T) {
	paths, err := filepath.Glob("testdata/*/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no case files: %v", err)
	}
	heading, divider := regexp.MustCompile(`(?m)^=== `), regexp.MustCompile(`(?m)^---(?: error:(.*))?$`)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range heading.Split(string(data), -1)[1:] {
			name, body, _ := strings.Cut(block, "\n")
			parts, words := divider.Split(body, 2), divider.FindStringSubmatch(body)[1]
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txt")+"/"+name, func(t *testing.T) {
				t.Parallel()
				got, err := evaluate(t.Context(), kernel.NewSession(), parts[0])
				if words != "" {
					checkFailure(t, err, strings.Split(words, "|")...)
				} else if want := strings.Trim(parts[1], "\n"); err != nil || got != want {
					t.Errorf("got\n%s\nwith error %v, want\n%s", got, err, want)
				}
			})
		}
	}
}

func checkFailure(t *testing.T, err error, words ...string) {
	t.Helper()
	if err == nil || strings.HasPrefix(err.Error(), "InternalError") {
		t.Fatalf("got the error %v, want one naming %q", err, words)
	}
	for _, word := range words {
		if !strings.Contains(strings.ToLower(err.Error()), strings.ToLower(strings.TrimSpace(word))) {
			t.Errorf("the error lacks %q:\n%v", word, err)
		}
	}
}
