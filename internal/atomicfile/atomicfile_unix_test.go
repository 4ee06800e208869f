//go:build unix

package atomicfile

import (
	"errors"
	"os"
	"syscall"
	"testing"
)

const nobody = 65534

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// start enters a folder that holds the file "a".
func start(t *testing.T, mode os.FileMode) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("a", []byte("old"), mode), os.Chmod("a", mode))
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestAReadOnlyFileIsKept(t *testing.T) {
	start(t, 0o444)
	must(t, os.Symlink("a", "link"))
	for _, path := range []string{"a", "link"} {
		if err := Write(path, []byte("new"), 0o644); err == nil || err.Error() != "cannot write "+path+": the file is read-only" {
			t.Errorf("got %v", err)
		}
	}
	holds(t, "a", "old")
}

func TestSymbolicLinksAreFollowed(t *testing.T) {
	start(t, 0o644)
	must(t, os.MkdirAll("deep/er", 0o755), os.Symlink("deep/er", "short"), os.Symlink("../new", "deep/er/second"), os.Symlink("short/second", "first"))
	must(t, Write("first", []byte("new"), 0o644))
	holds(t, "deep/new", "new")

	must(t, os.Symlink("loop", "loop"), os.Symlink("missing/file", "astray"))
	for _, path := range []string{"loop", "astray"} {
		if Write(path, []byte("new"), 0o644) == nil {
			t.Errorf("%s was written", path)
		}
		_, err := os.Readlink(path)
		must(t, err)
	}
}

func TestHardLinksStayOneFile(t *testing.T) {
	start(t, 0o644)
	must(t, os.Link("a", "b"))
	for _, text := range []string{"much longer", "x", ""} {
		must(t, Write("a", []byte(text), 0o644))
		holds(t, "b", text)
	}
}

func TestOwnerAndModeAreKept(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only the superuser can make another's file")
	}
	check := func(want string, owner uint32) {
		t.Helper()
		holds(t, "a", want)
		var info syscall.Stat_t
		must(t, syscall.Stat("a", &info))
		if files, _ := os.ReadDir("."); info.Uid != owner || info.Gid != owner || info.Mode&0o777 != 0o666 || len(files) != 1 {
			t.Errorf("got %d:%d and mode %o among %v", info.Uid, info.Gid, info.Mode, files)
		}
	}
	asNobody := func(text string) error {
		must(t, syscall.Seteuid(nobody))
		defer func() { must(t, syscall.Seteuid(0)) }()
		return Write("a", []byte(text), 0o600)
	}
	start(t, 0o666)
	must(t, os.Chown("a", nobody, nobody), Write("a", []byte("by root"), 0o600))
	check("by root", nobody)

	must(t, os.Chown("a", 0, 0), os.Chmod(".", 0o755), asNobody("in a closed folder"))
	check("in a closed folder", 0)
	must(t, os.Chmod(".", 0o777), asNobody("shared"))
	check("shared", 0)

	must(t, os.Chmod("a", 0o644))
	if err := asNobody("not mine"); !errors.Is(err, errReadOnly) {
		t.Errorf("got %v", err)
	}
	holds(t, "a", "shared")
}
