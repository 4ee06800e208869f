package document

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

var untrusted = []string{
	`<script>ran()</script>`, `<img src=x onerror=ran()>`, `<a href=" jAvascript:ran()">a</a> [b](javascript:ran()) <a href="java&#9;script:ran()">c</a>`,
	`![a](elsewhere.png) !<a href="elsewhere.png">b</a>`, `<iframe src=elsewhere></iframe><link rel=stylesheet href=elsewhere><meta http-equiv=refresh content=0><base href=elsewhere>`,
	`<style>@import "elsewhere"</style><p style="background:url(elsewhere);color:red;background:u\72l(elsewhere);position:fixed" onclick=ran()>a`,
	`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" onload="ran()"><script>ran()</script></svg>`,
	`<math><mtext><table><mglyph><style><img src=x onerror=ran()>`, `<noscript><p title="</noscript><img src=x onerror=ran()>">`,
	`</title></pre></main><form action=elsewhere><input autofocus onfocus=ran()>`, `<img src='data:image/png;base64,"onerror="ran()' width='1" onload="ran()'>`,
	"```\n<script>ran()</script>", "`a`<code>`<script>ran()&lt;script></code>", `$<script>ran()</script> ![a](elsewhere)$`, `&lt;script>ran()&lt;/script> &#xe000;0&#xe001;`,
	`\input{secret}`, `$\input{secret}$`, `$^^5cinput{secret}$`, `^^5cinput{secret}`, `$\text{^^5cinput secret % }$`, `$a\\[\input{secret}]b$`, `$\def\a{\input}\a{secret}$`,
	`$\operatorname{^^5cinput secret }$`, `$\begin{array}{@{\input{secret}}l}a\end{array}$`, `$\csname input\endcsname{secret}$`, `$\text{\backslash input secret }$`,
	`$\begin{array}{l} a \\[\input{secret}] \text{^^5cinput secret } \end{array}$`, `\end{code}\end{lines}\end{verbatim}\input{secret}`, "# }\\input{secret}\n%",
	`[a](https://example.org/}\input{secret}) <a href="https://example.org/?}\input{secret}^^5c">b</a> [c](run:secret)`,
	`<svg viewBox="0 0 9 9"><text>};\input{secret}</text></svg>`, `<svg viewBox="0 0 9 9"><rect fill="}\input{secret}"/></svg>`,
}

// everywhere puts a text into each place of a notebook that holds one.
func everywhere(s string) []notebook.Cell {
	cells := []notebook.Cell{
		prose(s), prose("# " + s), prose("| a |\n|-|\n| " + s + " |"),
		{Type: notebook.Markdown, Source: "![](attachment:a)", Attachments: map[string]transcript.Bundle{"a": {svgType: s}}},
		{Type: notebook.Code, Source: s, Outputs: []transcript.Output{
			{Stream: "stdout", Text: s}, {Failure: &transcript.Failure{Report: s}}, {Data: transcript.Bundle{svgType: "<svg/>", "text/plain": s}},
		}},
	}
	for _, mime := range []string{"text/html", "text/latex", "text/markdown", "text/plain", svgType, "image/png", "application/javascript"} {
		cells = append(cells, shown(mime, s))
	}
	return cells
}

var (
	// These are written out again, so that a wider list in the cleaner fails here.
	passiveTags = regexp.MustCompile(`^(html|head|body|main|div|span|p|pre|h[1-6r]|[abisu]|br|wbr|em|strong|code|samp|kbd|su[bp]|small|mark|del|ins|center|` +
		`blockquote|[oud]l|li|d[dt]|table|caption|t(head|body|foot|[rhd])|details|summary|img)$`)
	passiveAttributes = regexp.MustCompile(`(?s)^((class|alt|align|colspan|rowspan|start|width|open)=.*|id=section-.*|src=(data:image/|pictures/).*|` +
		`style=([^(\\]|(rgb|hsl)a?\()*|href=((https?|mailto):.*|[^:]*([/?#].*)?))$`)
	// commandsThatRead matches in LaTeX whose escaped backslashes are gone.
	commandsThatRead = regexp.MustCompile(`\\(input|include\b|write|open|read|csname|catcode|def\b|special|directlua|pdf)|\^\^`)
)

func checkPassive(t *testing.T, source, body string) {
	t.Helper()
	page, err := html.Parse(strings.NewReader(body))
	if err != nil {
		return
	}
	for n := range page.Descendants() {
		if n.Type == html.ElementNode && !passiveTags.MatchString(n.Data) {
			t.Errorf("%q gave the element %s", source, n.Data)
		}
		for _, a := range n.Attr {
			if !passiveAttributes.MatchString(a.Key+"="+a.Val) || a.Key == "style" && strings.Contains(a.Val, "position") {
				t.Errorf("%q gave the attribute %s=%s", source, a.Key, a.Val)
			}
		}
	}
}

func FuzzTextStaysText(f *testing.F) {
	for _, s := range append(untrusted, awkwardMarkdown) {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		cells := everywhere(s)
		_, page, _ := strings.Cut(written(t, HTML, cells...).Text, "</title>")
		_, body, _ := strings.Cut(page, "</style>")
		checkPassive(t, s, body)
		d := written(t, Markdown, cells...)
		var rendered strings.Builder
		_ = converter().Convert([]byte(d.Text), &rendered)
		checkPassive(t, s, regexp.MustCompile(` href="ftp:[^"]*"`).ReplaceAllString(rendered.String(), ""))
		for name, data := range d.Files {
			if strings.HasSuffix(name, ".svg") && regexp.MustCompile(`<script|\son\w+=`).Match(data) {
				t.Errorf("%q gave the file %s", s, data)
			}
		}
		if found := commandsThatRead.FindString(strings.ReplaceAll(written(t, TeX, cells...).Text, `\\`, "")); found != "" {
			t.Errorf("%q gave %s in LaTeX", s, found)
		}
	})
}

func TestTheTitleStaysText(t *testing.T) {
	page, _ := HTML(t.Context(), nil, Options{Title: "</title><script>"})
	holds(t, page.Text, "<title>&lt;/title&gt;&lt;script&gt;</title>", "default-src 'none'")
	tex, _ := TeX(t.Context(), nil, Options{Title: `}\input{a}`})
	holds(t, tex.Text, "pdftitle={inputa}")
}

func TestTeXReadsNoFileThatANotebookNames(t *testing.T) {
	var cells []notebook.Cell
	for _, s := range untrusted {
		cells = append(cells, everywhere(s)...)
	}
	_, read := compiled(t, written(t, TeX, cells...))
	holds(t, read, "INPUT lesson.tex", "not secret.tex")
}
