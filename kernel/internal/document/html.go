package document

import (
	"context"
	_ "embed"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// Style is the style sheet for what a [Reader] writes: light, dark and on paper.
//
//go:embed page.css
var Style string

// HTML writes one page, which has no script and loads nothing.
func HTML(ctx context.Context, cells []notebook.Cell, options Options) (*Document, error) {
	r := NewReader(ctx)
	return r.write(&pageWriter{Reader: r}, cells, options)
}

// MarkdownHTML returns a Markdown cell as HTML that is safe to put into a page.
func (r *Reader) MarkdownHTML(source string, attachments map[string]transcript.Bundle) string {
	r.attachments = attachments
	return r.block("prose", r.markdown(source))
}

// OutputHTML returns an output as HTML that is safe to put into a page, or "" if it shows nothing.
func (r *Reader) OutputHTML(o transcript.Output) string { return r.block(classOf(o), r.outputTree(o)) }

func classOf(o transcript.Output) string {
	if isTrouble(o) {
		return "output trouble"
	}
	return "output"
}

func (r *Reader) block(class string, tree *html.Node) string {
	if tree.FirstChild == nil {
		return ""
	}
	var b strings.Builder
	r.markUp(&b, with(tree, "class", class))
	return b.String() + "\n"
}

func (r *Reader) markUp(b *strings.Builder, n *html.Node) {
	switch {
	case n.Type == html.TextNode:
		b.WriteString(html.EscapeString(n.Data))
		return
	case isMath(n):
		set, _ := typeset.HTML(r.ctx, textOf(n)) // it was set once when it was read
		b.WriteString(`<span class="` + n.Data + `">` + set + "</span>")
		return
	}
	b.WriteString("<" + n.Data)
	for _, a := range n.Attr {
		b.WriteString(" " + a.Key + `="` + html.EscapeString(a.Val) + `"`)
	}
	b.WriteString(">")
	for child := range n.ChildNodes() {
		r.markUp(b, child)
	}
	if !is(n, "br", "hr", "img", "wbr") {
		b.WriteString("</" + n.Data + ">")
	}
}

type pageWriter struct {
	*Reader
	body strings.Builder
}

func (w *pageWriter) prose(tree *html.Node) { w.body.WriteString(w.block("prose", unfold(tree))) }

func (w *pageWriter) code(source string) { w.body.WriteString(w.block("input", preformatted(source))) }

func (w *pageWriter) output(o transcript.Output) {
	w.body.WriteString(w.block(classOf(o), unfold(w.outputTree(o))))
}

// The policy has the browser enforce what cleaning has already seen to.
func (w *pageWriter) finish(title string) string {
	return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>` + html.EscapeString(title) + `</title>
<style>
` + Style + `</style>
</head>
<body>
<main>
` + w.body.String() + "</main>\n</body>\n</html>\n"
}
