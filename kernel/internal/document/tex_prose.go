package document

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// texFonts gives the declaration for each element that only changes the font.
var texFonts = map[string]string{
	"b": `\bfseries`, "strong": `\bfseries`, "dt": `\bfseries`, "summary": `\bfseries`, "mark": `\bfseries`,
	"i": `\itshape`, "em": `\em`, "u": `\em`, "ins": `\em`, "small": `\small`,
}

// deepestList is how far LaTeX nests lists of one kind.
const deepestList = 4

func (w *texWriter) content(n *html.Node) string {
	var b strings.Builder
	for child := range n.ChildNodes() {
		b.WriteString(w.node(child))
	}
	return b.String()
}

// line is the content of an element for a place that takes no paragraphs, lists or tables.
func (w *texWriter) line(n *html.Node) string {
	defer func(was bool) { w.inTable = was }(w.inTable)
	w.inTable = true
	return strings.TrimSpace(w.content(n))
}

func (w *texWriter) node(n *html.Node) string {
	switch {
	case n.Type == html.TextNode:
		return texProse(n.Data)
	case isMath(n):
		return w.math(n)
	case is(n, "img"):
		return w.image(n)
	case is(n, "wbr"):
		return `\allowbreak{}`
	case is(n, "code", "samp", "kbd") && find(n, "br") != nil:
		return "\n\n" + w.block(element("pre", text(textOf(n))))
	case is(n, "code", "samp", "kbd"):
		return `{\mono ` + texCode(textOf(n)) + "}"
	case is(n, "sub", "sup"):
		return map[string]string{"sub": `\textsubscript{`, "sup": `\textsuperscript{`}[n.Data] + w.line(n) + "}"
	case is(n, "del", "s"):
		return `{\color{gray}[struck out: ` + w.line(n) + "]}"
	case is(n, "a") && isWebLink(attribute(n, "href")):
		return `\href{` + texLink(attribute(n, "href")) + "}{" + w.line(n) + "}"
	case is(n, "a", "span"):
		return w.content(n)
	case texFonts[n.Data] != "" && !is(n, "dt", "summary"):
		return "{" + texFonts[n.Data] + " " + w.content(n) + "}"
	case w.inTable:
		return w.content(n) + " "
	case is(n, "br"):
		return `\leavevmode\newline `
	}
	return "\n\n" + w.block(n) + "\n\n"
}

func (w *texWriter) block(n *html.Node) string {
	switch level := headingLevel(n); {
	case level > 0 && w.lists == 0:
		return []string{`\section*{\LARGE `, `\section*{`, `\subsection*{`, `\subsubsection*{`}[min(level, 4)-1] + `\boldmath ` + w.line(n) + "}"
	case level > 0 || is(n, "dt", "summary"):
		return `{\bfseries ` + w.line(n) + "}"
	case is(n, "pre") && w.inTable:
		return `{\mono ` + texCode(textOf(n)) + "}"
	case is(n, "pre"):
		return texLines("lines", textOf(n))
	case is(n, "hr"):
		return `\medskip\hrule\medskip`
	case is(n, "table"):
		return w.table(w.tableOf(n))
	case is(n, "center"):
		return `{\centering ` + w.content(n) + `\par}`
	case is(n, "ul", "ol", "blockquote") && w.lists < deepestList:
		return w.list(n)
	}
	return strings.TrimSpace(w.content(n))
}

func (w *texWriter) list(n *html.Node) string {
	w.lists++
	defer func() { w.lists-- }()
	if is(n, "blockquote") {
		return "\\begin{quote}\\relax\n" + strings.TrimSpace(w.content(n)) + "\n\\end{quote}"
	}
	var b strings.Builder
	count := number(n, "start")
	for item := range n.ChildNodes() {
		body := strings.TrimSpace(w.node(item))
		switch {
		case body == "" && !is(item, "li"):
		case is(n, "ol"):
			fmt.Fprintf(&b, "\\item[%d.] %s\n", count, body)
			count++
		default:
			b.WriteString("\\item\\relax " + body + "\n")
		}
	}
	if b.Len() == 0 {
		return ""
	}
	return "\\begin{itemize}\\setlength{\\itemsep}{0pt}\n" + b.String() + `\end{itemize}`
}

func (w *texWriter) tableOf(n *html.Node) *render.Table {
	t := &render.Table{}
	set := func(cell *html.Node) any {
		words := wordsOf(cell)
		if words != "" && strings.Trim(words, "0123456789") == "" {
			return render.Numeral{Text: words, LaTeX: words}
		}
		return render.TeX{Words: words, Source: w.line(cell)}
	}
	if caption := find(n, "caption"); caption != nil {
		t.Title = set(caption)
	}
	rows, headed := rowsOf(n)
	for _, row := range rows {
		cells := make([]any, len(row))
		for j, cell := range row {
			cells[j] = set(cell)
		}
		t.Rows = append(t.Rows, cells)
	}
	if headed {
		t.Header, t.Rows = t.Rows[0], t.Rows[1:]
	}
	return t
}

func (w *texWriter) math(n *html.Node) string {
	latex, _ := render.TeXFormula(w.ctx, textOf(n)) // it was checked when it was read
	if is(n, displayMath) && !w.inTable {
		return "\n" + `\[\fit{$\displaystyle ` + latex + "$}\\]\n"
	}
	return `\(` + latex + `\)`
}

// texProse escapes text, and curls its straight quotation marks.
func texProse(s string) string {
	words := []rune(oneLine(s))
	for i, c := range words {
		switch opens := i+1 < len(words) && !strings.ContainsRune(" .,;:)?!", words[i+1]) && (i == 0 || strings.ContainsRune(" ([", words[i-1])); {
		case c == '"' && opens:
			words[i] = '“'
		case c == '"':
			words[i] = '”'
		case c == '\'' && opens && i > 0:
			words[i] = '‘'
		}
	}
	return strings.ReplaceAll(render.TeXWords(string(words)), "--", "-{}-")
}

// isWebLink leaves out the links to files, which a PDF reader would offer to launch.
func isWebLink(link string) bool {
	return strings.HasPrefix(link, "http://") || strings.HasPrefix(link, "https://") || strings.HasPrefix(link, "mailto:")
}

// texLink writes an address so that none of it is markup.
func texLink(link string) string {
	var b strings.Builder
	for _, c := range []byte(link) {
		switch {
		case c == '%' || c == '#' || c == '&':
			b.WriteString(`\` + string(c))
		case c <= ' ' || c >= '~' || strings.IndexByte(`\{}$^`, c) >= 0:
			fmt.Fprintf(&b, `\%%%02X`, c)
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}
