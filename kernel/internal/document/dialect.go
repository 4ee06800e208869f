package document

import (
	"bytes"
	"sync"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	markup "github.com/yuin/goldmark/renderer/html"
	source "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// converter reads Jupyter's dialect of Markdown, and lets HTML through, since all that it
// writes is cleaned. goldmark's package of extensions would do the same, but importing it
// compiles large regular expressions at every start of the program.
var converter = sync.OnceValue(func() goldmark.Markdown {
	// Lower priorities go first. A box is read before a link, and a table after the definitions of links.
	return goldmark.New(
		goldmark.WithParserOptions(
			parser.WithInlineParsers(util.Prioritized(boxes{}, 0), util.Prioritized(strokes{}, 500), util.Prioritized(addresses{}, 999)),
			parser.WithParagraphTransformers(util.Prioritized(tables{}, 200))),
		goldmark.WithRendererOptions(markup.WithUnsafe(), renderer.WithNodeRenderers(util.Prioritized(tags{}, 500))))
})

var taggedKind = ast.NewNodeKind("Tagged")

// A taggedBlock or a taggedInline is written as the HTML element of its tag.
type (
	tag struct{ name, attributes string }

	taggedBlock struct {
		ast.BaseBlock
		tag
	}
	taggedInline struct {
		ast.BaseInline
		tag
	}
)

func (tag) Kind() ast.NodeKind { return taggedKind }
func (tag) Dump([]byte, int)   {}

func (t tag) html(opening bool) string {
	if opening {
		return "<" + t.name + t.attributes + ">"
	}
	return "</" + t.name + ">"
}

type tags struct{}

func (tags) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(taggedKind, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		_, err := w.WriteString(n.(interface{ html(bool) string }).html(entering))
		return ast.WalkContinue, err
	})
}

// strokes reads ~~struck out~~.
type strokes struct{}

func (strokes) Trigger() []byte                                { return []byte("~") }
func (strokes) IsDelimiter(c byte) bool                        { return c == '~' }
func (strokes) CanOpenCloser(open, end *parser.Delimiter) bool { return open.Char == end.Char }
func (strokes) OnMatch(int) ast.Node                           { return &taggedInline{tag: tag{name: "del"}} }

func (s strokes) Parse(_ ast.Node, block source.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	d := parser.ScanDelimiter(line, block.PrecendingCharacter(), 2, s)
	if d == nil {
		return nil
	}
	d.Segment = segment.WithStop(segment.Start + d.OriginalLength)
	block.Advance(d.OriginalLength)
	pc.PushDelimiter(d)
	return d
}

// boxes reads the [ ] or [x] that opens an item of a list.
type boxes struct{}

func (boxes) Trigger() []byte { return []byte("[") }

func (boxes) Parse(parent ast.Node, block source.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	box := map[string]string{"[ ] ": "□", "[x] ": "✓", "[X] ": "✓"}[string(line[:min(4, len(line))])]
	if _, inItem := parent.Parent().(*ast.ListItem); box == "" || !inItem || parent.PreviousSibling() != nil || parent.HasChildren() {
		return nil
	}
	block.Advance(len("[ ]"))
	return ast.NewString([]byte(box))
}

// addresses makes a link of a bare web address.
type addresses struct{}

// An address holds parentheses only in pairs, and ends in no punctuation.
var address = lazy.Regexp(`^https?://([^\s<>()\p{Co}]|\([^\s<>()\p{Co}]*\))*([\pL\d/=#]|\([^\s<>()\p{Co}]*\))`)

// To goldmark, the space also stands for the start of a line.
func (addresses) Trigger() []byte { return []byte(" (") }

func (addresses) Parse(parent ast.Node, block source.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	lead := 0
	if bytes.IndexAny(line, " \t(") == 0 {
		lead = 1
	}
	length := len(address().Find(line[lead:]))
	if length == 0 || pc.IsInLinkLabel() {
		return nil
	}
	start := segment.Start + lead
	if lead > 0 {
		ast.MergeOrAppendTextSegment(parent, segment.WithStop(start))
	}
	block.Advance(lead + length)
	return ast.NewAutoLink(ast.AutoLinkURL, ast.NewTextSegment(source.NewSegment(start, start+length)))
}
