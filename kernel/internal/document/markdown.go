package document

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/figure/vector"
	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// Markdown writes GitHub's Markdown, with formulas between dollar signs.
func Markdown(ctx context.Context, cells []notebook.Cell, options Options) (*Document, error) {
	r := NewReader(ctx)
	return r.write(&markdownWriter{Reader: r}, cells, options)
}

type markdownWriter struct {
	*Reader
	parts []string
}

func (w *markdownWriter) prose(tree *html.Node) { w.parts = append(w.parts, w.blocks(unfold(tree))...) }

// The cell language reads best when it is coloured as Python.
func (w *markdownWriter) code(source string) { w.parts = append(w.parts, fenced("python", source)) }

func (w *markdownWriter) output(o transcript.Output) {
	t := w.reread(o)
	if t == nil {
		w.prose(w.outputTree(o))
		return
	}
	if t.Title != nil {
		w.parts = append(w.parts, "**"+cellMarkdown(t.Title)+"**")
	}
	if t.Rows != nil {
		rows := make([][]string, 1+len(t.Rows))
		right := map[int]bool{}
		for i, row := range append([][]any{t.Header}, t.Rows...) {
			for j, cell := range row {
				_, isNumber := cell.(render.Numeral)
				rows[i], right[j] = append(rows[i], cellMarkdown(cell)), right[j] || isNumber
			}
		}
		w.parts = append(w.parts, pipeTable(rows, right))
	}
	for _, note := range t.Notes {
		w.parts = append(w.parts, paragraph(cellMarkdown(note)))
	}
}

func (w *markdownWriter) finish(string) string { return strings.Join(w.parts, "\n\n") + "\n" }

func cellMarkdown(cell any) string {
	var b strings.Builder
	switch cell := cell.(type) {
	case render.Numeral:
		return dollars(cell.Text)
	case render.Phrase:
		for _, part := range cell {
			if m, ok := part.(render.Math); ok {
				b.WriteString(dollars(m.Text))
			} else {
				b.WriteString(escaped(fmt.Sprint(part)))
			}
		}
	}
	return strings.TrimSpace(b.String())
}

// inert keeps a formula from being a tag, a link or a table's border, where it is not taken as mathematics.
var inert = strings.NewReplacer(`\\`, `\\`, `\|`, `\Vert `, "<", `\lt `, "](", "] (", "`", "'")

func dollars(latex string) string {
	latex = strings.TrimSpace(inert.Replace(latex))
	if strings.HasSuffix(latex, `\`) {
		latex += " {}"
	}
	if latex == "" {
		return ""
	}
	return "$" + latex + "$"
}

// escaped writes text so that it is no markup within a line.
func escaped(s string) string {
	var b strings.Builder
	for _, c := range oneLine(s) {
		if strings.ContainsRune("\\`*_[]<$&~{", c) {
			b.WriteByte('\\')
		}
		b.WriteRune(visible(c))
	}
	return b.String()
}

var blockMark = lazy.Regexp(`(?m)^ *(\d*)([-+#>=|:]|\b[.)](?: |$))`)

// paragraph escapes what would open another block at the start of a line.
func paragraph(lines string) string {
	return blockMark().ReplaceAllString(strings.TrimSpace(lines), `$1\$2`)
}

// backticks returns a run that is longer than any in the text.
func backticks(least int, text string) string {
	for run := range strings.FieldsFuncSeq(text, func(c rune) bool { return c != '`' }) {
		least = max(least, len(run)+1)
	}
	return strings.Repeat("`", least)
}

func fenced(language, text string) string {
	fence := backticks(3, text)
	return fence + language + "\n" + strings.Map(visible, strings.TrimRight(text, "\n")) + "\n" + fence
}

// pipeTable writes rows, of which the first is the header.
func pipeTable(rows [][]string, right map[int]bool) string {
	columns := max(1, len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) })))
	rule := make([]string, columns)
	for j := range rule {
		rule[j] = map[bool]string{false: "---", true: "--:"}[right[j]]
	}
	var lines []string
	for _, row := range slices.Insert(rows, 1, rule) {
		line := "|"
		for _, cell := range append(row, make([]string, columns-len(row))...) {
			line += " " + strings.ReplaceAll(cell, "|", `\|`) + " |"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// blocks writes the children of an element. Neighbours that are no blocks make a paragraph.
func (w *markdownWriter) blocks(n *html.Node) (parts []string) {
	var line strings.Builder
	end := func() {
		if text := paragraph(line.String()); text != "" {
			parts = append(parts, text)
		}
		line.Reset()
	}
	for child := range n.ChildNodes() {
		if is(child, "br") {
			line.WriteString("  \n")
		} else if headingLevel(child) > 0 || is(child, displayMath, "p", "div", "pre", "hr", "table", "ul", "ol", "blockquote", "details", "center", "dl", "dd", "dt") {
			end()
			parts = append(parts, w.block(child)...)
		} else {
			line.WriteString(w.inline(child))
		}
	}
	end()
	return parts
}

func (w *markdownWriter) block(n *html.Node) []string {
	switch {
	case headingLevel(n) > 0:
		return []string{strings.Repeat("#", headingLevel(n)) + " " + strings.TrimSpace(w.line(n))}
	case is(n, displayMath):
		return []string{"$" + w.inline(n) + "$"}
	case is(n, "pre"):
		return []string{fenced("", textOf(n))}
	case is(n, "hr"):
		return []string{"***"}
	case is(n, "blockquote"):
		return []string{indented("> ", "> ", w.blocks(n))}
	case is(n, "ul", "ol"):
		var items []string
		for item := range n.ChildNodes() {
			if mark := "- "; item.Type == html.ElementNode {
				if is(n, "ol") {
					mark = fmt.Sprintf("%d. ", number(n, "start")+len(items))
				}
				items = append(items, indented(mark, strings.Repeat(" ", len(mark)), w.blocks(item)))
			}
		}
		return []string{strings.Join(items, "\n")}
	case is(n, "table"):
		cells, headed := rowsOf(n)
		rows := make([][]string, len(cells))
		for i, row := range cells {
			for _, cell := range row {
				rows[i] = append(rows[i], strings.TrimSpace(w.line(cell)))
			}
		}
		if !headed {
			rows = slices.Insert(rows, 0, nil)
		}
		return []string{pipeTable(rows, nil)}
	}
	return w.blocks(n)
}

func indented(first, others string, blocks []string) string {
	return first + strings.ReplaceAll(strings.Join(blocks, "\n\n"), "\n", "\n"+others)
}

func (w *markdownWriter) line(n *html.Node) string {
	var b strings.Builder
	for child := range n.ChildNodes() {
		b.WriteString(w.inline(child))
	}
	return b.String()
}

func (w *markdownWriter) inline(n *html.Node) string {
	switch {
	case n.Type == html.TextNode:
		if text := escaped(n.Data); is(n.NextSibling, "a") && strings.HasSuffix(text, "!") { // or the link would be a picture
			return text[:len(text)-1] + `\!`
		} else {
			return text
		}
	case isMath(n):
		latex, _ := render.TeXFormula(w.ctx, textOf(n)) // it was checked when it was read
		return dollars(latex)
	case is(n, "img"):
		return "![" + escaped(attribute(n, "alt")) + "](" + w.imageAddress(n) + ")"
	case is(n, "code", "samp", "kbd", "pre"):
		return codeSpan(wordsOf(n))
	case is(n, "a") && attribute(n, "href") != "":
		return "[" + w.line(n) + "](" + linkEscapes.Replace(strings.Replace(attribute(n, "href"), "#"+anchorPrefix, "#", 1)) + ")"
	case is(n, "sub", "sup"):
		return "<" + n.Data + ">" + w.line(n) + "</" + n.Data + ">"
	case is(n, "span", "wbr", "a", "u", "small", "mark", "ins"):
		return w.line(n)
	}
	text := w.line(n)
	mark := map[string]string{"b": "**", "strong": "**", "i": "*", "em": "*", "del": "~~", "s": "~~"}[n.Data]
	if inner := strings.TrimFunc(text, unicode.IsSpace); mark != "" && inner != "" {
		return strings.Replace(text, inner, mark+inner+mark, 1)
	}
	return text + " "
}

var linkEscapes = strings.NewReplacer("(", "%28", ")", "%29", " ", "%20", "<", "%3C", ">", "%3E", `\`, "%5C", "`", "%60", `"`, "%22")

// codeSpan sets code within a line. Markup in it is escaped outside a span instead,
// since a neighbour's backtick or dollar sign could shift where a reader ends the span.
func codeSpan(code string) string {
	if code == "" {
		return ""
	}
	if looksLikeMarkup().MatchString(code) {
		return "<code>" + escaped(code) + "</code>"
	}
	return "`" + code + "`"
}

var looksLikeMarkup = lazy.Regexp("`|<[a-zA-Z/!?]|\\]\\(")

// imageAddress puts a picture in a file. Foreign SVG stays in the address, since as a file it could run script.
func (w *markdownWriter) imageAddress(n *html.Node) string {
	p, _ := pictureAt(attribute(n, "src"))
	if p.mime != svgType {
		return w.keep(p.data, strings.TrimPrefix(p.mime, "image/"))
	}
	if _, err := vector.Parse(string(p.data)); err != nil {
		return p.address()
	}
	return w.keep(p.data, "svg")
}
