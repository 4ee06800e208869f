package render

import (
	"context"
	"encoding/base64"
	"html"
	"strconv"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/figure/vector"
)

// A Phrase is words and values side by side, as in a table's cell. Its strings are words.
type Phrase []any

// Math is a formula written out in both notations, for what is no value.
type Math struct{ Text, LaTeX string }

// Indexed returns a symbol with a subscript: f3 in text.
func Indexed(letter string, i int) Math {
	return Math{letter + strconv.Itoa(i), letter + "_{" + strconv.Itoa(i) + "}"}
}

// A Formula is values and [Math] run together as one formula. Its strings are
// written as they are in both notations, so they hold only signs such as " = ".
type Formula []any

// Prose is text that is shown as it is, without quotes.
type Prose string

func init() {
	Register(Form[Phrase]{Noun: "a phrase", Write: func(p *Printer, parts Phrase) { p.parts(parts, p.Words) }})
	Register(Form[Formula]{Noun: "a formula", Write: func(p *Printer, parts Formula) { p.parts(parts, p.Write) }})
	Register(Form[Math]{Noun: "a formula", Write: func(p *Printer, m Math) { p.Either(m.Text, m.LaTeX) }})
	Register(Form[Prose]{Noun: "a help page", Bundle: TextOnly[Prose], Write: func(p *Printer, s Prose) { p.Words(string(s)) }})
	Register(Form[*figure.Figure]{Noun: "a figure", Bundle: FigureBundle, Write: writeFigure})
}

func (p *Printer) parts(parts []any, writeString func(string)) {
	for _, part := range parts {
		if s, ok := part.(string); ok {
			writeString(s)
		} else {
			p.Value(part)
		}
	}
}

// FigureBundle sends the SVG twice: an untrusted notebook shows only the image in HTML.
// The PDF is for nbconvert and Quarto, which need another program to bring SVG into LaTeX.
func FigureBundle(_ context.Context, f *figure.Figure) (map[string]string, error) {
	bundle := map[string]string{"image/svg+xml": f.SVG, "text/html": image(f)}
	if drawing, err := vector.Parse(f.SVG); err == nil {
		bundle["application/pdf"] = base64.StdEncoding.EncodeToString(drawing.PDF())
	}
	return bundle, nil
}

func image(f *figure.Figure) string {
	return `<img src="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString([]byte(f.SVG)) + `" alt="` + html.EscapeString(f.Alt) + `">`
}
