package render

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/gbkernel/gbkernel/kernel/internal/figure/vector"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

// TeX is a table's cell that is already set for text mode. Its words give its width.
type TeX struct{ Words, Source string }

func init() {
	Register(Form[TeX]{Noun: "a phrase", Write: func(p *Printer, t TeX) { p.Words(t.Words) }})
}

// TeXWords escapes text for text mode.
func TeXWords(s string) string { return wordsInText(s) }

// TeXFormula makes a formula from an untrusted source safe for math mode, or fails as [typeset.HTML] does.
func TeXFormula(ctx context.Context, latex string) (string, error) {
	return typeset.TeX(ctx, latex, wordsInMath)
}

// TeXValue sets all of a value as paragraphs and tables, which may run over pages.
func TeXValue(ctx context.Context, v any) (string, error) {
	p := &Printer{ctx: ctx, latex: true, fitted: true}
	var body string
	if t, ok := AsTable(ctx, v); ok {
		body = p.longTable(t)
	} else {
		body = `\hangindent=2em ` + p.paragraph(v)
	}
	return body, p.err
}

// TeXFigure turns the SVG of a figure into TikZ.
func TeXFigure(svg string) (string, error) {
	drawing, err := vector.Parse(svg)
	if err != nil {
		return "", err
	}
	return drawing.TikZ(func(s string) string { return wordsInText(strings.ReplaceAll(s, "\n", " ")) }), nil
}

// TeXDocument puts a preamble, with any further lines, before a body. TeX stops at a
// character outside its fonts, so such a one is written as its number, and is reported.
func TeXDocument(body string, preamble ...string) (document string, missing []rune) {
	var b strings.Builder
	for _, c := range norm.NFC.String(body) {
		set, ok := texCharacter(c)
		if b.WriteString(set); !ok && !slices.Contains(missing, c) {
			missing = append(missing, c)
		}
	}
	packages := "amsmath,amssymb,array,longtable"
	if strings.Contains(body, `\begin{tikzpicture}`) {
		packages += ",tikz"
	}
	return strings.Join(slices.Concat(
		[]string{`\documentclass{article}`, `\usepackage[margin=2cm]{geometry}`, `\usepackage{` + packages + "}"}, preamble,
		[]string{`\begin{document}`, `\raggedright\setlength{\parskip}{3pt}\setlength{\lineskip}{3pt}\setlength{\lineskiplimit}{3pt}`,
			`\renewcommand{\arraystretch}{1.3}\setcounter{LTchunksize}{600}`,
			`\mbox{}\vspace{-\baselineskip}`, "", b.String(), `\end{document}`, ""}), "\n"), missing
}

// accented lists the letters beyond ASCII that LaTeX's default fonts can set.
const accented = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßœšžčřłőűşćńśźğŞĆŃŚŹĞÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŒŠŽČŘŁŐŰ†–—‘’“”¿¡§ı"

var (
	// texAccents gives the command for each combining mark.
	texAccents = map[rune]string{
		0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`, 0x30a: "r", 0x30b: "H",
		0x30c: "v", 0x323: "d", 0x326: "c", 0x327: "c",
	}
	texSigns = map[rune]string{
		'«': `\ensuremath{\scriptstyle\ll}`, '»': `\ensuremath{\scriptstyle\gg}`, '„': ",,", '°': `\ensuremath{{}^\circ}`, '∎': `\ensuremath{\blacksquare}`,
		'º': `\textsuperscript{o}`, 'ª': `\textsuperscript{a}`, '√': `\ensuremath{\surd}`, '€': `\texteuro{}`, '£': `\pounds{}`, '©': `\textcopyright{}`,
	}
)

// texCharacter writes a character that stands in text mode, and reports whether it will be seen as it is.
func texCharacter(c rune) (string, bool) {
	if c <= unicode.MaxASCII || strings.ContainsRune(accented, c) {
		return string(c), true
	}
	switch parts := []rune(norm.NFD.String(string(c))); {
	case texSigns[c] != "":
		return texSigns[c], true
	case typeset.Command(c) != "":
		return `\ensuremath{{` + typeset.Command(c) + "}}", true
	case unicode.IsSpace(c):
		return "~", true
	case len(parts) == 2 && parts[0] <= unicode.MaxASCII && unicode.IsLetter(parts[0]) && texAccents[parts[1]] != "":
		return `\` + texAccents[parts[1]] + "{" + string(parts[0]) + "}", true
	}
	return fmt.Sprintf(`\mbox{\texttt{[U+%04X]}}`, c), false
}
