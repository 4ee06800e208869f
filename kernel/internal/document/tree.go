package document

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
)

// The elements that hold the LaTeX of a formula as their text.
const (
	inlineMath  = "inline-math"
	displayMath = "display-math"
)

func isMath(n *html.Node) bool { return is(n, inlineMath, displayMath) }

func is(n *html.Node, tags ...string) bool {
	return n != nil && n.Type == html.ElementNode && slices.Contains(tags, n.Data)
}

// headingLevel is 0 for what is no heading.
func headingLevel(n *html.Node) int {
	if is(n, "h1", "h2", "h3", "h4", "h5", "h6") {
		return int(n.Data[1] - '0')
	}
	return 0
}

func element(tag string, children ...*html.Node) *html.Node {
	n := &html.Node{Type: html.ElementNode, Data: tag}
	for _, child := range children {
		n.AppendChild(child)
	}
	return n
}

func text(s string) *html.Node { return &html.Node{Type: html.TextNode, Data: strings.Map(visible, s)} }

// visible blanks the control characters, but for tabs and line ends.
func visible(c rune) rune {
	if unicode.IsControl(c) && c != '\n' && c != '\t' {
		return ' '
	}
	return c
}

func attribute(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

// with adds an attribute, unless its value is empty.
func with(n *html.Node, key, value string) *html.Node {
	if value != "" {
		n.Attr = append(n.Attr, html.Attribute{Key: key, Val: value})
	}
	return n
}

// find returns the first element below n with one of the tags, or nil.
func find(n *html.Node, tags ...string) *html.Node {
	for d := range n.Descendants() {
		if is(d, tags...) {
			return d
		}
	}
	return nil
}

func textOf(n *html.Node) string {
	var b strings.Builder
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			b.WriteString(d.Data)
		} else if is(d, "br") {
			b.WriteByte('\n')
		}
	}
	return b.String()
}

func wordsOf(n *html.Node) string { return strings.Join(strings.Fields(textOf(n)), " ") }

// oneLine turns each run of ordinary white space into a space, as a browser does.
func oneLine(s string) string {
	var b strings.Builder
	blank := false
	for _, c := range s {
		was := blank
		if blank = c == ' ' || c == '\n' || c == '\t'; !blank {
			b.WriteRune(c)
		} else if !was {
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// rowsOf returns the cells of a table, and whether its first row is a header.
func rowsOf(table *html.Node) (rows [][]*html.Node, headed bool) {
	for section := range table.ChildNodes() {
		for row := range section.ChildNodes() {
			if !is(row, "tr") {
				continue
			}
			var cells []*html.Node
			for cell := range row.ChildNodes() {
				if is(cell, "td", "th") {
					cells = append(cells, cell)
					for range min(number(cell, "colspan"), maxSpan) - 1 {
						cells = append(cells, element("td"))
					}
				}
			}
			rows = append(rows, cells)
		}
	}
	return rows, len(rows) > 0 && len(rows[0]) > 0 && is(rows[0][0], "th")
}

// unfold joins the rows that a notebook shows on a click to their table, since paper has no clicks.
func unfold(tree *html.Node) *html.Node {
	for _, n := range slices.Collect(tree.Descendants()) {
		if !is(n, "details") {
			continue
		}
		rest := find(n, "tbody")
		if !is(n.PrevSibling, "table") || rest == nil || !strings.HasSuffix(wordsOf(n.FirstChild), " more rows") {
			with(n, "open", "open")
			continue
		}
		rest.Parent.RemoveChild(rest)
		n.PrevSibling.AppendChild(rest)
		n.Parent.RemoveChild(n)
	}
	return tree
}
