package evaluator

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const module = "github.com/gbkernel/gbkernel/"

// imports lists what the evaluator links in a browser, each package with its own imports.
func imports(t *testing.T) map[string][]string {
	t.Helper()
	list := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", `{{.ImportPath}} {{join .Imports " "}}`, ".")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		packages[paths[0]] = paths[1:]
	}
	if packages[module+"kernel/internal/topic/files"] == nil {
		t.Fatalf("the topics are not linked:\n%s", out)
	}
	return packages
}

func TestNoTransportIsLinked(t *testing.T) {
	transport := regexp.MustCompile(`zmq|/wire|/jupyter|^net$|^os/signal$`)
	for path := range imports(t) {
		if transport.MatchString(path) {
			t.Errorf("the evaluator links %s", path)
		}
	}
}

func TestOnlyTheFileSystemReachesTheDisk(t *testing.T) {
	for path, imported := range imports(t) {
		if strings.HasPrefix(path, module+"kernel/") && path != module+"kernel/internal/filesystem" {
			for _, disk := range []string{"os", "os/exec", "syscall", module + "internal/atomicfile"} {
				if slices.Contains(imported, disk) {
					t.Errorf("%s imports %s; a built-in has Call.Files", path, disk)
				}
			}
		}
	}
}

func TestCellsUseTheGivenFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("disk.gb", []byte("1"), 0o644); err != nil {
		t.Fatal(err)
	}
	files := &filesystem.Memory{}
	const writer = `ring QQ[x, y]; save(<x^2, y>, "I.gb"); export(<x - y>, "msolve", "a/J.ms"); save([[1, 2]], "A.csv")`
	if err := NewSession(files).Evaluate(t.Context(), writer, Output{}); err != nil {
		t.Fatal(err)
	}
	if onDisk, _ := filepath.Glob("*"); len(onDisk) != 1 || !slices.Equal(files.Paths(), []string{"A.csv", "I.gb", "a/J.ms"}) {
		t.Errorf("the disk holds %v, and the memory %v", onDisk, files.Paths())
	}
	var out strings.Builder
	const reader = `print(load("./I.gb"), read_msolve("a/J.ms"), read_matrix("A.csv")); load("disk.gb")`
	err := NewSession(files).Evaluate(t.Context(), reader, Output{Stdout: &out})
	if want := "ideal(x^2, y) ideal(x - y) [[1, 2]]\n"; out.String() != want {
		t.Errorf("got %q, want %q", &out, want)
	}
	if e, ok := errors.AsType[*Error](err); !ok || e.Kind != interp.FileError || !strings.Contains(e.Message, "disk.gb") {
		t.Errorf("a file of the disk gave the error %v", err)
	}
}
