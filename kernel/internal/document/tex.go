package document

import (
	"bytes"
	"context"
	"image"
	_ "image/jpeg" // TeX takes these two as they are
	_ "image/png"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// Code is escaped and not verbatim, so that nothing in it can end its environment, and long lines wrap.
const preamble = `\usepackage{graphicx,xcolor}
\usepackage[colorlinks,allcolors=accent,bookmarks=false]{hyperref}
\definecolor{accent}{HTML}{005A8E}
\definecolor{trouble}{HTML}{A63D00}
\setcounter{MaxMatrixCols}{100}
\setlength{\LTpre}{4pt}\setlength{\LTpost}{4pt}
\renewcommand{\labelitemi}{$\bullet$}
\clubpenalty=10000 \widowpenalty=10000
\newcommand{\mono}{\ttfamily\upshape\frenchspacing\chardef\_=95 \chardef\{=123 \chardef\}=125 \chardef\$=36 \chardef\textbackslash=92 }
\newenvironment{lines}{\par\small\mono\vspace{\parskip}\setlength{\parskip}{0pt}\everypar{\hangindent=2em}}{\par}
\newenvironment{code}{\par\vskip 0pt plus 6\baselineskip\penalty-150\vskip 3pt plus -6\baselineskip
  \begin{lines}\color{accent}\leftskip=1em}{\end{lines}\smallskip}
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{#1}%
  \ifdim\wd\fitted>\linewidth\sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\ht\fitted>0.9\textheight\sbox{\fitted}{\resizebox*{!}{0.9\textheight}{\usebox{\fitted}}}\fi
  \usebox{\fitted}}`

// TeX writes a document for LaTeX, with its figures in TikZ. It reads no file but its own pictures.
func TeX(ctx context.Context, cells []notebook.Cell, options Options) (*Document, error) {
	r := NewReader(ctx)
	return r.write(&texWriter{Reader: r}, cells, options)
}

type texWriter struct {
	*Reader
	parts   []string
	lists   int // open ones, quotations included
	inTable bool
}

func (w *texWriter) add(part string) {
	if part = strings.TrimSpace(part); part != "" {
		w.parts = append(w.parts, part)
	}
}

func (w *texWriter) prose(tree *html.Node) { w.add(`\medskip` + "\n" + w.content(unfold(tree))) }

func (w *texWriter) code(source string) { w.add(texLines("code", source)) }

func (w *texWriter) output(o transcript.Output) {
	if t := w.reread(o); t != nil {
		w.add(w.table(t))
	} else if body := w.content(unfold(w.outputTree(o))); isTrouble(o) {
		w.add(`{\color{trouble}` + strings.TrimSpace(body) + "}")
	} else {
		w.add(body)
	}
}

// reread returns the formula or the table of an output, or nil if it is best shown otherwise.
func (r *Reader) reread(o transcript.Output) *render.Table {
	if _, drawn := pictureIn(o.Data); drawn || latexOf(o) == "" {
		return nil
	}
	t, err := render.Reread(r.ctx, latexOf(o))
	if err != nil {
		return nil
	}
	return t
}

func (w *texWriter) table(t *render.Table) string {
	body, _ := render.TeXValue(w.ctx, t) // it fails only with the context
	return body
}

func (w *texWriter) finish(title string) string {
	title = strings.Map(func(c rune) rune {
		if c < ' ' || strings.ContainsRune(`\{}$#%&_^~`, c) {
			return -1
		}
		return c
	}, title)
	document, missing := render.TeXDocument(strings.Join(w.parts, "\n\n"), preamble, `\hypersetup{pdftitle={`+title+"}}")
	if missing != nil {
		w.warn("LaTeX's fonts lack the characters %.40q, which are shown by their numbers; an .html file shows them", string(missing))
	}
	return document
}

// texLines sets text line by line, in an environment of the preamble.
func texLines(environment, text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString(`\mbox{}` + texCode(strings.TrimRight(line, " \n")) + "\\par\n")
	}
	return `\begin{` + environment + "}\n" + b.String() + `\end{` + environment + "}"
}

var codeEscapes = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\^{}`, '~': `\~{}`,
	'\t': `\ \ \ \ `, '`': "{}`", '\n': " ",
}

// texCode escapes text for \mono, and keeps its spaces.
func texCode(s string) string {
	const longestWord, longestLine = 30, 200
	var b strings.Builder
	word, lineStart, last := 0, 0, ' '
	for _, c := range s {
		if word++; c == ' ' {
			word = 0
		} else if word > longestWord {
			b.WriteString(`\allowbreak{}`)
			word = 1
		}
		if b.Len()-lineStart > longestLine && c != ' ' {
			b.WriteString("%\n")
			lineStart = b.Len()
		}
		switch c = visible(c); {
		case codeEscapes[c] != "":
			b.WriteString(codeEscapes[c])
		case c == ' ' && last == ' ':
			b.WriteString(`\ `)
		case c >= utf8.RuneSelf: // the typewriter font has other signs in the places of dashes and accents
			b.WriteString(`\textrm{` + render.TeXWords(string(c)) + "}")
		default:
			b.WriteRune(c)
		}
		last = c
	}
	return b.String()
}

func (w *texWriter) image(n *html.Node) string {
	p, _ := pictureAt(attribute(n, "src"))
	if p.mime == svgType {
		if tikz, err := render.TeXFigure(string(p.data)); err == nil && w.inTable {
			return `\fit{` + tikz + "}"
		} else if err == nil {
			return tikz
		}
	} else if _, format, err := image.DecodeConfig(bytes.NewReader(p.data)); err == nil && (format == "png" || format == "jpeg") {
		return `\fit{\includegraphics{` + w.keep(p.data, format) + "}}"
	}
	w.warn("a picture is only named, since LaTeX takes gbkernel's figures, PNG and JPEG, and no other")
	return render.TeXWords("[picture: " + oneLine(attribute(n, "alt")) + "]")
}
