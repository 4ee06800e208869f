package kernel_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

// evaluate runs a cell as the run command does, and returns its standard output.
func evaluate(ctx context.Context, s *kernel.Session, code string) (string, error) {
	return evaluateWithStderr(ctx, s, code, io.Discard)
}

func evaluateWithStderr(ctx context.Context, s *kernel.Session, code string, stderr io.Writer) (string, error) {
	var out strings.Builder
	err := s.Evaluate(ctx, code, kernel.Output{Stdout: &out, Stderr: stderr, Display: func(d kernel.Display) error {
		defer out.WriteByte('\n')
		return d.WriteText(ctx, &out)
	}})
	return strings.TrimSuffix(out.String(), "\n"), err
}

var (
	caseHeading = regexp.MustCompile(`(?m)^=== `)
	caseDivider = regexp.MustCompile(`(?m)^---(?: (silent)| (error|warning):(.+))?$`)
	echoedLine  = regexp.MustCompile(`(?m)^ *\d* \|.*`)
)

// checkCase runs a program, and holds it to the divider and the output that follow
// it. docs/testing.md lists the dividers.
func checkCase(ctx context.Context, text string) error {
	divider := caseDivider.FindStringSubmatch(text)
	if divider == nil {
		return errors.New("the case has no divider of a known form")
	}
	parts, kind, words := caseDivider.Split(text, 2), divider[1]+divider[2], strings.Split(divider[3], "|")
	var stderr strings.Builder
	got, err := evaluateWithStderr(ctx, kernel.NewSession(), parts[0], &stderr)
	switch want := strings.Trim(parts[1], "\n"); {
	case kind == "error":
		return failsWith(err, words)
	case err != nil || got != want:
		return errors.Join(fmt.Errorf("got\n%s\nwant\n%s", got, want), err)
	case kind == "warning":
		return holdsWords(stderr.String(), append(words, "warning"))
	case kind == "silent" && stderr.Len() > 0:
		return fmt.Errorf("want nothing on standard error, got\n%s", &stderr)
	}
	return nil
}

func failsWith(err error, words []string) error {
	if err == nil || strings.HasPrefix(err.Error(), "InternalError") {
		return errors.Join(fmt.Errorf("want an error naming %q", words), err)
	}
	return holdsWords(err.Error(), words)
}

// holdsWords passes over the program's own lines, which a report echoes.
func holdsWords(report string, words []string) error {
	message := strings.ToLower(echoedLine.ReplaceAllString(report, ""))
	for _, word := range words {
		if !strings.Contains(message, strings.ToLower(strings.TrimSpace(word))) {
			return fmt.Errorf("the report lacks %q:\n%s", word, report)
		}
	}
	return nil
}

func checkFailure(t *testing.T, err error, words ...string) {
	t.Helper()
	if err := failsWith(err, words); err != nil {
		t.Error(err)
	}
}

func TestCases(t *testing.T) {
	paths, err := filepath.Glob("testdata/*/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no case files: %v", err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range caseHeading.Split(string(data), -1)[1:] {
			name, text, _ := strings.Cut(block, "\n")
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txt")+"/"+name, func(t *testing.T) {
				// A case that writes needs a folder of its own, and a process is in only one.
				if strings.Contains(text, "save(") {
					t.Chdir(t.TempDir())
				} else {
					t.Parallel()
				}
				if err := checkCase(t.Context(), text); err != nil {
					t.Error(err)
				}
			})
		}
	}
}

func TestDividers(t *testing.T) {
	const warns = "ring QQ[x]\nx = 2\nx\n"
	for text, passes := range map[string]bool{
		"1\n---\n1":                           true,
		"1\n---\n2":                           false,
		"1\n--- quiet\n1":                     false,
		"1\n--- silent\n1":                    true,
		"1\n--- silent\n2":                    false,
		"1\n--- warning: ring\n1":             false,
		"1\n--- error: zero":                  false,
		"1/0\n---":                            false,
		"1/0\n--- error: ZERO":                true,
		"1/0 # echo\n--- error: echo":         false,
		warns + "---\n2":                      true,
		warns + "--- silent\n2":               false,
		warns + "--- warning: Ring | was\n2":  true,
		warns + "--- warning: ring | was\n3":  false,
		warns + "--- warning: ring | lost\n2": false,
	} {
		if err := checkCase(t.Context(), text); (err == nil) != passes {
			t.Errorf("%q: got %v, want it to pass: %v", text, err, passes)
		}
	}
}
