package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
	"github.com/gbkernel/gbkernel/internal/memory"
	"github.com/gbkernel/gbkernel/internal/progress"
	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel"
)

// The test binary stands in for the command when this variable is set.
const asCommand = "GBKERNEL_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func prepare(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	must(t, err)
	cmd := exec.CommandContext(t.Context(), self, args...)
	cmd.Env = append(os.Environ(), asCommand+"=1")
	return cmd
}

// expect runs the command and checks its status, and that what it prints on
// both streams together matches want, in which … stands for any text.
func expect(t *testing.T, input string, args []string, status int, want string) {
	t.Helper()
	cmd := prepare(t, args...)
	cmd.Stdin = strings.NewReader(input)
	output, _ := cmd.CombinedOutput()
	pattern := "(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(want), "…", ".*") + "$"
	if got := cmd.ProcessState.ExitCode(); got != status || !regexp.MustCompile(pattern).Match(output) {
		t.Errorf("%q on %q gave %d and %q; want %d and %q", args, input, got, output, status, want)
	}
}

func words(args ...string) []string { return args }

func write(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o640))
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func TestUsage(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "a.gb", "1")
	expect(t, "", words("--help"), 0, usage)
	expect(t, "", words("run", "-h"), 0, usage)
	expect(t, "", nil, exitUsage, usage)
	expect(t, "", words("version"), 0, "gbkernel "+release.Version+" (…)\n")
	for args, want := range map[string]string{
		"fly":                         `no command "fly"`,
		"a.gb":                        "gbkernel run a.gb",
		"run":                         "run needs one of",
		"run a.gb -e 1":               "run needs one of",
		"run a.gb b.gb":               `"b.gb"`,
		"run a.gb --fast":             "-fast",
		"run -e":                      "-e",
		"run missing.gb":              "missing.gb",
		"run a.gb --check":            "NOTEBOOK",
		"run a.ipynb --check -o b":    "no -o",
		"run a.gb --memory-limit big": `"big"`,
		"kernel":                      "connection file",
		"install --prefix=":           "needs a folder",
		"repl a.gb":                   `"a.gb"`,
	} {
		expect(t, "", strings.Fields(args), exitUsage, "gbkernel: …"+want+"…")
	}
	for _, args := range []string{"a.gb", "a.gb --matplotlib=inline", "--log-level DEBUG a.gb -x", "-f a.gb", "--f=a.gb --memory-limit 1G"} {
		expect(t, "", strings.Fields("kernel "+args), exitFailure, "…a.gb is not a connection file…")
	}
	expect(t, "", words("kernel", "a.gb", "--debug", "--memory-limit", "big"), exitUsage, `…"big"…`)
}

func TestRun(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "a.gb", "\uFEFFprint(1)\r\n1/0\r\n")
	expect(t, "", words("run", "-e", "-1/2", "-e", "print(3)"), 0, "-1/2\n3\n")
	expect(t, "", words("run", "-e", ""), 0, "")
	expect(t, "6*7", words("run", "-"), 0, "42\n")
	expect(t, "", words("run", "a.gb"), exitFailure, "1\n…a.gb…1/0…")
	expect(t, "", words("run", "-e", "ring QQ[x]\nprint(7)\nx = 1\nprint(8)"), 0, "7\n…x…\n8\n")
}

func TestTheMemoryLimit(t *testing.T) {
	const greedy = "[2^100000 + i for i in range(100000)];"
	t.Setenv(memory.Variable, "48M")
	expect(t, greedy, words("run", "-"), exitFailure, "…48 MiB of memory…")
	expect(t, "kept = 5\n"+greedy+"\nkept", words("repl", "--memory-limit", "64M"), exitFailure, "…64 MiB of memory…\n5\n")
	t.Setenv(memory.Variable, "plenty")
	expect(t, "1", words("run", "-"), exitUsage, `…"plenty"…`)
}

func TestCtrlC(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot be sent Ctrl-C")
	}
	cmd := prepare(t, "run", "-e", "print(1)\nwhile True:\n    n = 1")
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	_, err = bufio.NewReader(stdout).ReadString('\n')
	must(t, err)
	must(t, cmd.Process.Signal(os.Interrupt))
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != exitInterrupted || !strings.Contains(stderr.String(), "Interrupted") {
		t.Errorf("got %v and %q", err, &stderr)
	}
}

func TestReplOnAPipe(t *testing.T) {
	for input, want := range map[string]string{
		"":                               "",
		"a = 2\r\na^10":                  "1024\n",
		"[1,\n\n2,\n3]\n4\n":             "[1, 2, 3]\n4\n",
		"1\nexit\n2\n":                   "1\n",
		"for i in [1, 2]: print(i)\n3":   "1\n2\n3\n",
		"for i in [1, 2]:\n  print(i)\n": "1\n2\n",
		"if False: 1\nelse: print(2)\n":  "2\n",
		"def f(a):\n  b = a\n\n# why\n  return [b,\n1]\nf(5)\n":  "[5, 1]\n",
		"if False:\n  print(1)\n\nelse:\n  print(2)\nprint(3)\n": "2\n3\n",
	} {
		expect(t, input, words("repl"), 0, want)
	}
	expect(t, "exit = 3\nexit\nring QQ[quit]\nquit\n", words("repl"), 0, "3\n…quit\n")
	expect(t, "exits = 3\nexit\n4\n", words("repl"), 0, "")
	expect(t, "a = 1\n1/0\na\n", words("repl"), exitFailure, "…1/0…\n1\n")
	expect(t, "1\n[2,\n", words("repl"), exitFailure, "1\nSyntaxError…")
}

func TestTabCompletes(t *testing.T) {
	d := &dialogue{session: kernel.NewSession(), pending: "for α in [1]:"}
	if head, names, tail := d.complete("  ⟨s_polyn⟩", 10); head != "  ⟨" || !slices.Equal(names, words("s_polynomial")) || tail != "⟩" {
		t.Errorf("got %q, %q, %q", head, names, tail)
	}
	if _, names, _ := d.complete("", 0); !slices.Equal(names, words(indentation)) {
		t.Errorf("got %q", names)
	}
}

func TestRunNotebook(t *testing.T) {
	t.Chdir(t.TempDir())
	notebook := func(code string) string {
		return fmt.Sprintf(`{"nbformat": 4, "nbformat_minor": 5, "cells": [{"cell_type": "code", "source": %q}]}`, code)
	}
	unrun := notebook(`load("near.gb"); a*7`)
	write(t, "course/a.ipynb", unrun)
	write(t, "course/near.gb", "a = 6")
	expect(t, "", words("run", "course/a.ipynb", "--check"), exitFailure, "course/a.ipynb: cell 1…stale…")
	expect(t, "", words("run", "course/a.ipynb", "-o", "b.ipynb"), 0, "")
	if read(t, "course/a.ipynb") != unrun || !strings.Contains(read(t, "b.ipynb"), `"42"`) {
		t.Error("--check or -o wrote to the wrong place")
	}
	expect(t, "", words("run", "course/a.ipynb"), 0, "")
	expect(t, "", words("run", "--check", "course/a.ipynb"), 0, "")
	if read(t, "course/a.ipynb") != read(t, "b.ipynb") {
		t.Error("two runs differ")
	}

	write(t, "bad.ipynb", notebook("1/0"))
	expect(t, "", words("run", "bad.ipynb"), exitFailure, "bad.ipynb: cell 1 (1/0) failed:\n…")
	expect(t, "", words("run", "bad.ipynb", "-o", "./bad.ipynb"), exitFailure, "…failed…")
	expect(t, "", words("run", "bad.ipynb", "-o", "c.ipynb"), exitFailure, "…failed…")
	if read(t, "bad.ipynb") != notebook("1/0") || !strings.Contains(read(t, "c.ipynb"), "traceback") {
		t.Error("a failed run belongs in the other file only")
	}
	expect(t, "", words("run", "course/a.ipynb", "-o", "no/such.ipynb"), exitFailure, "cannot write …such.ipynb…")
}

func TestEditsDuringARunAreKept(t *testing.T) {
	t.Chdir(t.TempDir())
	// The cell stands in for an editor that saves while it runs.
	const notebook = `{"nbformat": 4, "cells": [{"cell_type": "code", "source": "export([7], \"4ti2\", \"a.ipynb\")\n6*7"}]}`
	const edited = "1 1\n7\n"
	write(t, "a.ipynb", notebook)
	expect(t, "", words("run", "a.ipynb"), exitFailure, "…a.ipynb was changed during the run…a.ran.ipynb\n")
	if read(t, "a.ipynb") != edited || !strings.Contains(read(t, "a.ran.ipynb"), `"42"`) {
		t.Error("the edit or the run is lost")
	}
	write(t, "b.ipynb", notebook)
	write(t, "a.ipynb", "earlier")
	write(t, "a.ran.ipynb", "precious")
	expect(t, "", words("run", "b.ipynb", "-o", "a.ipynb"), exitFailure, "…was changed during the run…a.ran-…")
	if read(t, "a.ipynb") != edited || read(t, "a.ran.ipynb") != "precious" {
		t.Error("a file is lost")
	}
}

func TestReplaceFileKeepsLinksAndPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "real", "old")
	before, err := os.Stat("real")
	must(t, err)
	if err := os.Symlink("real", "link"); err != nil {
		t.Skip(err)
	}
	must(t, atomicfile.Write("link", []byte("new"), 0o666))
	after, err := os.Stat("real")
	must(t, err)
	if files, _ := os.ReadDir("."); read(t, "real") != "new" || after.Mode() != before.Mode() || len(files) != 2 {
		t.Errorf("got %v among %v", after.Mode(), files)
	}
}

func TestTheProgressLineIsErased(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var terminal bytes.Buffer
		s := openScreen(&terminal, &terminal, func() int { return 20 })
		out := s.output(t.Context())
		out.Progress("degree 5")
		time.Sleep(progress.Delay + progress.Interval/2)
		fmt.Fprintln(out.Stdout, "answer")
		must(t, s.close())
		if want := "\r\rrunning for 1s: degr\r" + strings.Repeat(" ", 20) + "\ranswer\n"; terminal.String() != want {
			t.Errorf("got %q", &terminal)
		}
	})
}
