package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func lesson(cells ...string) string {
	return `{"nbformat": 4, "nbformat_minor": 5, "metadata": {}, "cells": [` + strings.Join(cells, ",") + "]}"
}

func unrun(code string) string {
	return `{"cell_type": "code", "source": "` + strings.ReplaceAll(code, `'`, `\"`) + `", "outputs": []}`
}

const savedCell = `{"cell_type": "code", "source": "6 * 7", "execution_count": 1, "outputs": [{"output_type": "stream", "name": "stdout", "text": "old"}]}`

func TestExportChoosesBetweenSavedOutputsAndARun(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "saved.ipynb", lesson(savedCell))
	write(t, "half.ipynb", lesson(savedCell, unrun("2")))
	write(t, "in/new.ipynb", lesson(unrun("save(load('n.gb') + 1, 'm.gb'); load('m.gb')")))
	write(t, "in/n.gb", "4")
	write(t, "in/prying.ipynb", lesson(unrun("load('../a.gb')")))
	write(t, "a.gb", "# Sums\r\n1 + 2\r\n")
	write(t, "old.gb", "# Ap\xe9ry")
	for _, c := range []struct{ args, says, text string }{
		{"saved.ipynb", "", "```python\n6 * 7\n```\n\n```\nold\n```\n"},
		{"saved.ipynb --run --no-code", "", "$42$\n"},
		{"half.ipynb --no-code", "half.ipynb: cell 2 has not been run…", "```\nold\n```\n"},
		{"in/new.ipynb --no-code", "", "$5$\n"},
		{"in/prying.ipynb --no-code --run", "", "$3$\n"},
		{"old.gb", "…read as Windows-1252…", "Apéry\n"},
		{"a.gb", "", "Sums\n\n```python\n1 + 2\n```\n\n$3$\n"},
	} {
		expect(t, "", strings.Fields("export -o out.md "+c.args), 0, c.says)
		if got := read(t, "out.md"); got != c.text {
			t.Errorf("%s gave %q, want %q", c.args, got, c.text)
		}
	}
	expect(t, "", words("export", "in/prying.ipynb", "-o", "never.md"), exitFailure, "…only files in the notebook's folder…")
	for _, name := range words("in/m.gb", "never.md") {
		if _, err := os.Stat(name); err == nil {
			t.Errorf("%s was written", name)
		}
	}
	expect(t, "", words("export", "a.gb", "-o", "a.ipynb"), 0, "")
	expect(t, "", words("run", "--check", "a.ipynb"), 0, "")
}

func TestExportRefusesWhatItCannotDo(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "a.ipynb", lesson(savedCell))
	for args, want := range map[string]string{
		"export a.ipynb":                            "-o OUT",
		"export a.ipynb -o a.docx":                  "none of them",
		"export a.ipynb -o ./a.ipynb":               "overwrite the lesson",
		"export a.md -o a.html":                     "is neither",
		"export a.ipynb -o a.tex --live":            "must end in .html",
		"export a.ipynb -o a.html --live --no-code": "needs its code",
		"export b.ipynb -o a.html":                  "b.ipynb",
		"run a.ipynb -o a.PDF":                      "gbkernel export a.ipynb -o a.PDF --run",
		"run a.gb -o a.html":                        "gbkernel export a.gb -o a.html",
		"run a.ipynb -o a.docx":                     "writes a notebook",
	} {
		expect(t, "", strings.Fields(args), exitUsage, "…"+want+"…")
	}
	t.Setenv("PATH", t.TempDir())
	expect(t, "", words("export", "a.ipynb", "-o", "a.pdf"), exitFailure, "…pdflatex…apt install…export to .html…")
	if files, _ := os.ReadDir("."); len(files) != 1 {
		t.Errorf("the folder now holds %v", files)
	}
}

func TestExportPutsPicturesBesideTheDocument(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "out/a.gb", "plot(<3, 5>)")
	expect(t, "", words("export", "out/a.gb", "-o", "out/week 1%.md"), 0, "")
	if !strings.Contains(read(t, "out/week 1%.md"), "](week-125_files/figure-1.svg)") || !strings.HasPrefix(read(t, "out/week-125_files/figure-1.svg"), "<svg") {
		t.Errorf("the picture is not where the document says:\n%s", read(t, "out/week 1%.md"))
	}
}

func TestExportToPDF(t *testing.T) {
	if exec.CommandContext(t.Context(), "kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("pdflatex with TikZ is not installed")
	}
	t.Chdir(t.TempDir())
	write(t, "a.gb", "plot(<3, 5>)")
	write(t, "bad.gb", "# $x^1^2$")
	expect(t, "", words("export", "a.gb", "-o", "a.pdf"), 0, "")
	before := read(t, "a.pdf")
	expect(t, "", words("export", "bad.gb", "-o", "a.pdf"), exitFailure, "…Double superscript…x^1^…")
	if files, _ := os.ReadDir("."); !strings.HasPrefix(before, "%PDF") || read(t, "a.pdf") != before || len(files) != 3 {
		t.Errorf("the PDF starts with %.10q, among %v", before, files)
	}
}
