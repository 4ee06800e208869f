package render

import (
	"cmp"
	"context"
	"iter"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

// LaTeXDocument returns a whole document that shows the values, however long they are.
func LaTeXDocument(ctx context.Context, values ...any) (string, error) {
	var parts []string
	var failure error
	illustrate(ctx, values, func(ctx context.Context, v any) {
		body, err := TeXValue(ctx, v)
		parts, failure = append(parts, body), cmp.Or(failure, err)
	}, func(f *figure.Figure, label string) {
		tikz, err := TeXFigure(f.SVG)
		if label != "" {
			tikz = `\textbf{` + label + "}\\\\*\n" + tikz
		}
		parts, failure = append(parts, tikz), cmp.Or(failure, err)
	})
	document, _ := TeXDocument(strings.Join(parts, "\n\n"))
	return document, failure
}

// AsTable returns v if it is a table, or the table that it shows as.
func AsTable(ctx context.Context, v any) (*Table, bool) {
	if f := forms[reflect.TypeOf(v)]; f.Table != nil {
		t, err := f.Table(ctx, v)
		return t, err == nil
	}
	t, ok := v.(*Table)
	return t, ok
}

// paragraph sets a cell or a value as running text, which LaTeX may break.
func (p *Printer) paragraph(cell any) string {
	var b strings.Builder
	for _, part := range asPhrase(cell) {
		switch part := part.(type) {
		case Phrase:
			b.WriteString(p.paragraph(part))
		case string:
			b.WriteString(wordsInText(part))
		case TeX:
			b.WriteString(part.Source)
		case Prose:
			b.WriteString(`{\ttfamily ` + wordsInText(string(part)) + "}")
		default:
			latex, _, err := limited(p.ctx, part, true, 0)
			p.Fail(err)
			b.WriteString(p.breakable(latex))
		}
	}
	return b.String()
}

// nextEntry ends a formula and its line, and indents the next.
const nextEntry = "\\par\\hangindent=2em\\enspace\n"

var (
	longFraction = lazy.Regexp(`\\frac\{(\d{28,})\}\{(\d+)\}|\\frac\{(\d+)\}\{(\d{28,})\}`)
	longNumber   = lazy.Regexp(`\d{21,}`)
	mathWords    = lazy.Regexp(`\\text\{[^}]{21,}\}`)
)

// inPieces cuts text into pieces of n characters.
func inPieces(text string, n int) (pieces []string) {
	for piece := range slices.Chunk([]rune(text), n) {
		pieces = append(pieces, string(piece))
	}
	return pieces
}

// breakable writes a formula that TeX may break at its marks, and within long
// numbers and strings. Lines of the file and paragraphs stay short, as TeX needs.
func (p *Printer) breakable(latex string) string {
	const longestLine, longestParagraph = 100, 50_000
	lines := hasLongEntries(latex)
	var b strings.Builder
	b.WriteString("$")
	line, paragraph := 0, 0
	for entry := range strings.SplitSeq(latex, strongBreak) {
		for piece := range breakPoints(entry) {
			switch {
			case p.Done():
				return ""
			case b.Len() == 1:
			case paragraph > longestParagraph:
				b.WriteString("$" + nextEntry + "$")
				line, paragraph = 0, 0
			case !strings.HasPrefix(piece, " "): // TeX breaks at a sign by itself
				piece = `\allowbreak ` + piece
			}
			if line += len(piece); line > longestLine && b.Len() > 1 {
				b.WriteString("%\n")
				line = len(piece)
			}
			paragraph += len(piece)
			b.WriteString(piece)
		}
		if lines {
			paragraph = longestParagraph + 1
		}
	}
	return b.String() + " $"
}

// breakPoints yields the parts of an entry that TeX must keep whole.
func breakPoints(entry string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for part := range strings.SplitSeq(entry, weakBreak) {
			if !strings.Contains(part, `\begin{array}`) && !strings.Contains(part, "}{(1 - t)") {
				part = mathWords().ReplaceAllStringFunc(part, func(text string) string {
					return `\text{` + strings.Join(inPieces(text[len(`\text{`):len(text)-1], 20), "}"+weakBreak+`\text{`) + "}"
				})
				part = longFraction().ReplaceAllString(part, `($1$3/$2$4)`)
				part = longNumber().ReplaceAllStringFunc(part, func(digits string) string { return strings.Join(inPieces(digits, 10), weakBreak) })
			}
			for piece := range strings.SplitSeq(part, weakBreak) {
				if !yield(piece) {
					return
				}
			}
		}
	}
}

// wordsInText escapes text, and lets a long word be broken.
func wordsInText(s string) string {
	const longestWord, longestLine = 20, 100
	var b strings.Builder
	word, lineStart := 0, 0
	for _, c := range s {
		if word++; unicode.IsSpace(c) {
			word = 0
		} else if word > longestWord {
			b.WriteString("\\allowbreak{}%\n")
			word, lineStart = 1, b.Len()
		}
		switch command := symbolCommand(c); {
		case command != "":
			b.WriteString(`\ensuremath{` + command + "}")
		case c == '\n':
			b.WriteString("\n\n")
		case c == ' ' && b.Len()-lineStart > longestLine:
			b.WriteString(" %\n")
			lineStart = b.Len()
		case c == '"':
			b.WriteString(`\texttt{"}`)
		case unicode.IsControl(c):
			b.WriteByte(' ')
		default:
			b.WriteRune(c)
		}
	}
	return b.String()
}
