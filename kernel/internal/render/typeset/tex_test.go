package typeset

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func inText(s string) string { return `\text{` + s + "}" }

// What the page shows must also compile, whatever is added to the vocabulary.
func TestTheVocabularyCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	var formulas []string
	for token := range symbols() {
		formulas = append(formulas, "a "+token+" b")
	}
	for name := range fonts {
		formulas = append(formulas, name+"{A}")
	}
	for name := range accents {
		formulas = append(formulas, name+"{A}")
	}
	for name := range textTags {
		formulas = append(formulas, name+"{a b}")
	}
	for name := range environments {
		formulas = append(formulas, `\begin{`+name+`}{l} a \\ [b] \end{`+name+"}")
	}
	text := `\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}` + "\n"
	for _, formula := range formulas {
		latex, err := TeX(t.Context(), formula, inText)
		if err != nil {
			t.Errorf("%s: %v", formula, err)
		}
		text += "$" + latex + " $\n\n"
	}
	t.Chdir(t.TempDir())
	if err := os.WriteFile("all.tex", []byte(text+`\end{document}`), 0o644); err != nil {
		t.Fatal(err)
	}
	if log, err := exec.CommandContext(t.Context(), "pdflatex", "-draftmode", "-interaction=nonstopmode", "-halt-on-error", "all.tex").Output(); err != nil {
		t.Fatalf("%v\n%s", err, log[max(0, len(log)-800):])
	}
}

func TestMacros(t *testing.T) {
	m := Macros{}
	for _, c := range [][2]string{
		{`\newcommand{\pair}[2]{(#2,#1)} \DeclareMathOperator*{\Ap}{Ap}`, ""},
		{`\pair{\pair ab}c % \pair`, "(c,(b,a))"},
		{`\Ap\label{x}`, `\operatorname{Ap}`},
		{`\def\pair#1{[#1]}\pair{x}`, "[x]"},
	} {
		if got, err := m.Expand(c[0]); strings.ReplaceAll(got, " ", "") != c[1] || err != nil {
			t.Errorf("%s gave %q and %v, want %s", c[0], got, err, c[1])
		}
	}
	for _, endless := range []string{`\def\a{\a}\a`, `\def\a#1{\a{#1#1}}\a x`} {
		if _, err := m.Expand(endless); err == nil {
			t.Errorf("%s has an end", endless)
		}
	}
}
