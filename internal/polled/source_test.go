package polled

import (
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"
)

// Natively a forgotten [Child] does no harm, so no other test here would notice it.
func TestWhoeverDerivesAContextCallsChild(t *testing.T) {
	derives := regexp.MustCompile(`context\.With(Cancel|Timeout|Deadline)|errgroup\.WithContext`)
	module, found := os.DirFS("../.."), 0
	for _, folder := range []string{"algebra", "internal", "kernel/internal"} {
		err := fs.WalkDir(module, folder, func(path string, _ fs.DirEntry, err error) error {
			if path == "kernel/internal/jupyter" || path == "kernel/internal/evaluator/browser" { // they make the roots
				return fs.SkipDir
			}
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			source, err := fs.ReadFile(module, path)
			n := len(derives.FindAll(source, -1))
			if found += n; n > strings.Count(string(source), "polled.Child(") {
				t.Errorf("%s derives a context without polled.Child, so a browser could not interrupt its work", path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if found == 0 {
		t.Error("no source was read")
	}
}
