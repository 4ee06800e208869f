package document

import (
	"bytes"
	"context"
	"encoding/base64"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

type format func(context.Context, []notebook.Cell, Options) (*Document, error)

func written(t testing.TB, f format, cells ...notebook.Cell) *Document {
	t.Helper()
	d, err := f(t.Context(), cells, Options{Title: "lesson", Folder: "pictures"})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func prose(source string) notebook.Cell {
	return notebook.Cell{Type: notebook.Markdown, Source: source}
}

func shown(mime, form string) notebook.Cell {
	return notebook.Cell{Type: notebook.Code, Outputs: []transcript.Output{{Data: transcript.Bundle{mime: form}}}}
}

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if unwanted, ok := strings.CutPrefix(part, "not "); strings.Contains(text, unwanted) == ok {
			t.Errorf("expected %s in\n%.3000s", part, text)
		}
	}
}

func TestFormulasInMarkdown(t *testing.T) {
	for source, want := range map[string]string{
		`$a*b$ and $c*d$`:                  `$a*b$ and $c*d$`,
		`**$x_1$** $y_2$`:                  `**$x_1$** $y_2$`,
		"`$a` and `b$`":                    "`$a` and `b$`",
		"    $x$":                          "```\n$x$\n```",
		`$5 or $6, \$7`:                    `\$5 or \$6, \$7`,
		"$a\n\nb$":                         "\\$a\n\nb\\$",
		"so\n$$\na\n- b\n$$\nthen":         "so\n\n$$a - b$$\n\nthen",
		"> $$a\n> + b$$":                   "> $$a + b$$",
		"| n |\n|-|\n| $|x|$ |":            "| n |\n| --- |\n| $\\|x\\|$ |",
		`\\(x\\)`:                          `$x$`,
		`\begin{align*}a&=b\end{align*}`:   `$$\begin{aligned} a&=b\end{aligned}$$`,
		`$\text{if $x$ is}$`:               `${{\text{if }}{x}{\text{ is}}}$`,
		`$\def\N{\mathbb N}$ $\N$`:         `$\mathbb N$`,
		`$\newcommand\p[1]{\pm#1}\p{a}$`:   `$\pm a$`,
		`$\foo$`:                           "`$\\foo$`",
		"1\\. no list\n\n\\# no heading":   "1\\. no list\n\n\\# no heading",
		"3. a\n   - b\n4. [c](d.ipynb) ok": "3. a\n   \n   - b\n4. [c](d.ipynb) ok",
	} {
		if got := written(t, Markdown, prose(source)).Text; got != want+"\n" {
			t.Errorf("%q gave %q, want %q", source, got, want)
		}
	}
}

func TestWhatIsNotShownIsSaid(t *testing.T) {
	d := written(t, TeX, prose(`$\foo$`), prose(`![a](b.png)`), notebook.Cell{Type: "raw", Source: "x"},
		shown("application/json", ""), prose(`$\def\a{\a\a}\a$`), shown(svgType, "<svg><path/></svg>"), prose("中"))
	holds(t, strings.Join(d.Warnings, "\n"), `cell 1: unknown command \foo`, `cell 2: the picture "b.png"`, `cell 3: a cell of the type "raw"`,
		`cell 4: an output of the type "application/json"`, "cell 5: no end", "cell 6: a picture is only named", `lack the characters "中"`)
}

func TestCodeAndTaggedPartsAreLeftOut(t *testing.T) {
	cell := func(name string, tags ...string) notebook.Cell {
		return notebook.Cell{Type: notebook.Code, Source: "in" + name, Tags: tags, Outputs: []transcript.Output{{Stream: "stdout", Text: "out" + name}}}
	}
	cells := []notebook.Cell{cell("A"), cell("B", "remove-cell"), cell("C", "remove-input"), cell("D", "remove_output")}
	for _, f := range []format{HTML, TeX, Markdown} {
		holds(t, written(t, f, cells...).Text, "inA", "outA", "not inB", "not outB", "not inC", "outC", "inD", "not outD")
		d, _ := f(t.Context(), cells, Options{NoCode: true})
		holds(t, d.Text, "not inA", "outA", "not inD")
	}
}

func attached(t testing.TB) notebook.Cell {
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray(image.Rect(0, 0, 900, 30))); err != nil {
		t.Fatal(err)
	}
	cell := prose("![a bar](attachment:../my%20bar.png)")
	cell.Attachments = map[string]transcript.Bundle{"../my bar.png": {"image/png": base64.StdEncoding.EncodeToString(data.Bytes())}}
	return cell
}

func TestAttachmentsGetNamesOfOurOwn(t *testing.T) {
	holds(t, written(t, HTML, attached(t)).Text, `<img src="data:image/png;base64,iVBOR`, `alt="a bar"`)
	for _, f := range []format{TeX, Markdown} {
		d := written(t, f, attached(t))
		holds(t, d.Text, "pictures/figure-1.png", "not my bar")
		if len(d.Files) != 1 || !bytes.HasPrefix(d.Files["pictures/figure-1.png"], []byte("\x89PNG")) {
			t.Errorf("the files are %q", d.Files)
		}
	}
}

func TestSavedTablesAreSetAsTables(t *testing.T) {
	table := shown("text/latex", `$\begin{array}{l} {}\text{Of }x \\[4pt] {}\begin{array}{rl} \text{n} & \text{so} \\ \hline 1 & \text{add }[a,\;b] \\ `+
		`2 &  \end{array} \\[4pt] {}\text{Done.} \end{array}$`)
	if got, want := written(t, Markdown, table).Text, "**Of $x$**\n\n| n | so |\n| --: | --- |\n| $1$ | add $[a,\\;b]$ |\n| $2$ |  |\n\nDone.\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	holds(t, written(t, TeX, table).Text, `\begin{longtable}[l]{rl}`, `add $[a,\;\allowbreak b] $`, "Done.")
	folded := shown("text/html", "<table><tr><td>one</table><details><summary>1 more rows</summary><table><tr><td>two</table></details>")
	holds(t, written(t, HTML, folded).Text, "<td>two</td>", "not <details")
	holds(t, written(t, TeX, folded).Text, "{}one \\\\*\n{}two")
}

func course(t *testing.T) (cells []notebook.Cell) {
	names, _ := filepath.Glob("../../../notebooks/*.ipynb")
	for _, name := range names {
		data, _ := os.ReadFile(name)
		n, err := notebook.Parse(data)
		if err != nil {
			t.Fatal(name, err)
		}
		cells = append(cells, n.Cells()...)
	}
	return cells
}

func TestTheCourseLosesNothing(t *testing.T) {
	cells, figures := course(t), 0
	for _, cell := range cells {
		for _, o := range cell.Outputs {
			if o.Data[svgType] != "" {
				figures++
			}
		}
	}
	for mark, f := range map[string]format{"<img ": HTML, `\begin{tikzpicture}`: TeX, "](pictures/": Markdown} {
		if d := written(t, f, cells...); d.Warnings != nil || strings.Count(d.Text, mark) != figures || figures < 20 {
			t.Errorf("%d of %d figures have %s, with the warnings %q", strings.Count(d.Text, mark), figures, mark, d.Warnings)
		}
	}
}

// compiled runs pdflatex, and returns its log and the files that it read.
func compiled(t *testing.T, d *Document) (log, read string) {
	t.Helper()
	if exec.CommandContext(t.Context(), "kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("pdflatex with TikZ is not installed")
	}
	t.Chdir(t.TempDir())
	d.Files["lesson.tex"], d.Files["secret.tex"] = []byte(d.Text), nil
	for name, data := range d.Files {
		_ = os.MkdirAll(filepath.Dir(name), 0o755)
		if err := os.WriteFile(name, data, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	output, err := exec.CommandContext(t.Context(), "pdflatex", "-recorder", "-no-shell-escape", "-draftmode", "-interaction=nonstopmode", "-halt-on-error", "lesson.tex").Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, output[max(0, len(output)-1500):])
	}
	files, _ := os.ReadFile("lesson.fls")
	return string(output), string(files)
}

const awkwardMarkdown = "# A *title* with $x^2$, `a_b` & 100%\n\n<br>\"Quoted\" -- ~~gone~~ H<sub>2</sub>O ĝ ă « ∑ ℕ ≺ °\n\n" +
	"- [ ] [x] a\n  - b\n    - c\n      - d\n        - e\n          - f\n            - g\n-\n\n> [q]\n> ## h\n\n<ul></ul>\n\n" +
	"| [a] | *b* |\n|--|--|\n| $$x$$ <br> <ul><li>y</ul> | <pre>z</pre> [l](https://example.org/a_b%20c?d=e&f=~g#h) |\n\n<table></table>\n\n" +
	`$$a \\ [b] \tag{1}$$ $é \lt \llbracket x \rrbracket \text{ a_b \% \alpha} \operatorname{a-b} \mathscr{F} \sqrt[3]{x}$ ` +
	`\begin{equation}\begin{split}[a] &= b \\* c \nonumber\end{split}\label{e}\end{equation}`

func TestTheCourseCompilesAndFitsThePage(t *testing.T) {
	log, _ := compiled(t, written(t, TeX, slices.Concat(course(t), []notebook.Cell{prose(awkwardMarkdown), attached(t)})...))
	for _, overrun := range regexp.MustCompile(`Overfull \\[hv]box \(([3-9]\d|\d{3,})\..*\n.*`).FindAllString(log, 5) {
		t.Error(overrun)
	}
}
