package document

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

var (
	// harmless lists the elements that are kept. Any other leaves only its content.
	harmless = strings.Fields(`a b blockquote br caption center code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i ins kbd li
		mark ol p pre s samp small span strong sub summary sup table tbody td tfoot th thead tr u ul wbr`)
	// active lists the elements whose content goes with them.
	active = strings.Fields(`script style template title iframe object embed audio video noembed noframes`)

	// With no parentheses but a colour's, and no escapes, a style can name nothing to load.
	inertStyle = lazy.Regexp(`^\s*[a-z][a-z-]*\s*:([\w\s#%.,/-]|\b(rgb|hsl)a?\([\d\s%.,/]*\))*$`)
)

const (
	maxSpan = 100 // columns under one cell
	// anchorPrefix keeps a notebook's anchors from taking the place of a page's own names.
	anchorPrefix = "section-"
)

// parse reads HTML into a clean tree. Its text may hold the marks of formulas.
func (r *Reader) parse(source string, formulas formulas) *html.Node {
	tree := element("div")
	nodes, err := html.ParseFragment(strings.NewReader(source), &html.Node{Type: html.ElementNode, Data: "div", DataAtom: atom.Div})
	if err != nil {
		r.warn("HTML that cannot be read is shown as text: %v", err)
		tree.AppendChild(element("pre", text(formulas.restore(source))))
	}
	for _, n := range nodes {
		r.clean(tree, n, formulas, false)
	}
	return tree
}

// clean appends a harmless copy of n to parent.
func (r *Reader) clean(parent, n *html.Node, formulas formulas, inCode bool) {
	switch {
	case n.Type == html.TextNode && inCode:
		parent.AppendChild(text(formulas.restore(n.Data)))
	case n.Type == html.TextNode:
		r.setFormulas(parent, n.Data, formulas)
	case n.Type != html.ElementNode:
	case is(n, active...):
		r.warn("a <%s> element is left out", n.Data)
	case is(n, "svg"):
		parent.AppendChild(inlineSVG(n))
	case is(n, "img"):
		parent.AppendChild(r.image(n, formulas.restore(attribute(n, "alt"))))
	default:
		if is(n, harmless...) && n.Namespace == "" {
			parent.AppendChild(cleanElement(n))
			parent = parent.LastChild
		}
		for child := range n.ChildNodes() {
			r.clean(parent, child, formulas, inCode || is(n, "code", "pre"))
		}
		if headingLevel(n) > 0 && attribute(parent, "id") == "" {
			with(parent, "id", anchor(wordsOf(parent)))
		}
	}
}

func cleanElement(n *html.Node) *html.Node {
	e := with(element(n.Data), "style", cleanStyle(attribute(n, "style")))
	for _, key := range []string{"colspan", "rowspan", "start"} {
		if _, err := strconv.ParseUint(attribute(n, key), 10, 24); err == nil {
			with(e, key, attribute(n, key))
		}
	}
	if align := attribute(n, "align"); align == "left" || align == "center" || align == "right" {
		with(e, "align", align)
	}
	if name := attribute(n, "id") + attribute(n, "name"); name != "" {
		with(e, "id", anchor(name))
	}
	if is(n, "a") {
		with(e, "href", cleanLink(attribute(n, "href")))
	}
	return e
}

// number returns a numeric attribute of a clean element, or 1.
func number(n *html.Node, key string) int {
	if value, err := strconv.Atoi(attribute(n, key)); err == nil {
		return value
	}
	return 1
}

func cleanStyle(style string) string {
	return strings.Join(slices.DeleteFunc(strings.Split(style, ";"), func(declaration string) bool {
		// What is positioned could cover the rest of the page.
		return !inertStyle().MatchString(declaration) || strings.Contains(declaration, "position")
	}), ";")
}

func anchor(name string) string {
	return anchorPrefix + strings.ToLower(strings.Join(strings.Fields(name), "-"))
}

// cleanLink keeps a link to the web, to a mailbox, to a file nearby or to an anchor, and gives "" for any other.
func cleanLink(link string) string {
	u, err := url.Parse(strings.TrimSpace(link))
	switch {
	case err != nil:
		return ""
	case u.Scheme == "" && u.Host == "" && u.Path == "" && u.Fragment != "":
		return "#" + anchor(u.Fragment)
	case u.Scheme == "http" || u.Scheme == "https" || u.Scheme == "mailto",
		u.Scheme == "" && u.Host == "" && !strings.HasPrefix(u.Path, "/") && !strings.Contains(u.Path, `\`):
		return u.String()
	}
	return ""
}
