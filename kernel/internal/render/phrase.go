package render

import (
	"context"
	"encoding/base64"
	"html"
	"strconv"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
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
	Register(Form[*figure.Figure]{Noun: "a figure", Bundle: FigureBundle, Write: func(p *Printer, f *figure.Figure) {
		p.Words("[figure: " + f.Alt + "]")
	}})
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
func FigureBundle(_ context.Context, f *figure.Figure) (map[string]string, error) {
	return map[string]string{"image/svg+xml": f.SVG, "text/html": image(f)}, nil
}

func image(f *figure.Figure) string {
	return `<img src="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString([]byte(f.SVG)) + `" alt="` + html.EscapeString(f.Alt) + `">`
}
