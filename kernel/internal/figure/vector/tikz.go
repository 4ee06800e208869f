package vector

import (
	"fmt"
	"strings"
)

// The size of a drawing on paper, in points.
const (
	pixel   = 0.64 // labels are then a little smaller than text of 10 points
	widest  = 470  // the text of a page, be it A4 or letter
	tallest = 620
	em      = 10 // of the document's font
)

// TikZ writes a tikzpicture that fits on a page. The function escapes its words.
func (d *Drawing) TikZ(escape func(string) string) string {
	w := &tikzWriter{unit: min(pixel, widest/d.size.x, tallest/d.size.y), escape: escape, colours: map[string]bool{}}
	fmt.Fprintf(w, "\\begin{tikzpicture}[line cap=round,line join=round,inner sep=0]\n\\useasboundingbox (0,0) rectangle %s;\n", w.at(d.size))
	for _, s := range d.shapes {
		if s.kind == "text" {
			w.text(s)
		} else {
			w.path(s)
		}
	}
	return w.String() + `\end{tikzpicture}`
}

type tikzWriter struct {
	strings.Builder
	unit    float64
	escape  func(string) string
	colours map[string]bool // those that are defined
}

func (w *tikzWriter) length(x float64) string { return num(x*w.unit) + "pt" }

func (w *tikzWriter) at(p point) string { return "(" + w.length(p.x) + "," + w.length(p.y) + ")" }

// colour returns the name of a colour, and defines it on its first use.
func (w *tikzWriter) colour(rgb string) string {
	if !w.colours[rgb] {
		w.colours[rgb] = true
		fmt.Fprintf(w, "\\definecolor{c%s}{HTML}{%[1]s}\n", rgb)
	}
	return "c" + rgb
}

func (w *tikzWriter) path(s shape) {
	var options []string
	if s.fill != "" {
		options = append(options, "fill="+w.colour(s.fill))
	}
	if s.opacity != 1 {
		options = append(options, "fill opacity="+num(s.opacity))
	}
	if s.stroke != "" {
		options = append(options, "draw="+w.colour(s.stroke), "line width="+w.length(s.width))
	}
	if pattern := ""; len(s.dash) > 1 {
		for i := 1; i < len(s.dash); i += 2 {
			pattern += " on " + w.length(s.dash[i-1]) + " off " + w.length(s.dash[i])
		}
		options = append(options, "dash pattern="+pattern[1:])
	}
	if s.kind == "rect" && s.radius > 0 {
		options = append(options, "rounded corners="+w.length(s.radius))
	}
	fmt.Fprintf(w, `\path[%s] %s`, strings.Join(options, ","), w.at(s.points[0]))
	switch s.kind {
	case "circle":
		w.WriteString(" circle[radius=" + w.length(s.radius) + "]")
	case "rect":
		w.WriteString(" rectangle " + w.at(s.points[1]))
	default:
		const perLine = 5
		for i, p := range s.points[1:] {
			if i%perLine == perLine-1 {
				w.WriteString("\n ")
			}
			w.WriteString(" -- " + w.at(p))
		}
		if s.kind == "polygon" {
			w.WriteString(" -- cycle")
		}
	}
	w.WriteString(";\n")
}

func (w *tikzWriter) text(s shape) {
	words := ""
	for _, r := range s.runs {
		text := w.escape(r.text)
		if r.italic {
			text = `\textit{` + text + "}"
		}
		switch {
		case r.rise > s.size/10:
			text = `\textsuperscript{` + text + "}"
		case r.rise < -s.size/10:
			text = `\textsubscript{` + text + "}"
		}
		words += text
	}
	if s.bold {
		words = `\textbf{` + words + "}"
	}
	var paint string
	if s.stroke != "" { // a halo, which TeX can only give as a box
		paint, words = "fill="+w.colour(s.stroke)+",inner sep=1pt,rounded corners=2pt", `\phantom{`+words+"}"
	} else {
		paint = "text=" + w.colour(s.fill)
	}
	anchor := map[float64]string{0: "base west", 0.5: "base", 1: "base east"}[s.anchor]
	fmt.Fprintf(w, "\\node[anchor=%s,scale=%s,%s] at %s {%s};\n", anchor, num(max(0.01, s.size*w.unit/em)), paint, w.at(s.points[0]), words)
}
