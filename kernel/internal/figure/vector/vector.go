// Package vector reads the SVG that a canvas writes, and writes it again as TikZ or PDF.
//
// It starts from the SVG because that is all that a saved notebook has. Whatever
// a canvas does not write is an error, so a drawing holds only numbers, colours and words.
package vector

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
)

// A Drawing is shapes and words, in pixels from its lower left corner.
type Drawing struct {
	size   point
	shapes []shape
}

type point struct{ x, y float64 }

// A shape is a line or polygon through its points, a rectangle between two, a circle
// around one, or a text at one.
type shape struct {
	kind   string // its element in SVG
	points []point
	radius float64 // of a circle, or of a rectangle's corners
	runs   []run
	style
}

// A run is a stretch of text in one font.
type run struct {
	text       string
	italic     bool
	size, rise float64
}

type style struct {
	fill, stroke   string // rrggbb, or "" for none
	width, opacity float64
	dash           []float64
	size           float64
	bold, italic   bool
	anchor         float64 // the part of a text that lies left of its point
}

// farthest bounds every length, in pixels.
const farthest = 1e6

type reader struct {
	Drawing
	corner point   // the lower left one, in the SVG's coordinates
	styles []style // of the open elements
	text   int     // how many elements are open down to a text, or 0
	rise   float64
	err    error
}

// Parse reads a figure.
func Parse(svg string) (*Drawing, error) {
	r := &reader{styles: []style{{fill: "000000", width: 1, opacity: 1, size: 16}}}
	for decoder := xml.NewDecoder(strings.NewReader(svg)); r.err == nil; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		switch r.err = err; token := token.(type) {
		case xml.StartElement:
			r.open(token)
		case xml.EndElement:
			if r.styles = r.styles[:len(r.styles)-1]; len(r.styles) < r.text {
				r.text = 0
			}
		case xml.CharData:
			if s := r.styles[len(r.styles)-1]; r.text > 0 {
				last := &r.shapes[len(r.shapes)-1]
				last.runs = append(last.runs, run{string(token), s.italic, s.size, r.rise})
			}
		case xml.Directive, xml.ProcInst:
			r.refuse("a declaration")
		}
	}
	if min(r.size.x, r.size.y) < 1 {
		r.refuse("no size")
	}
	if r.err != nil {
		return nil, r.err
	}
	return &r.Drawing, nil
}

func (r *reader) refuse(what string) {
	r.err = cmp.Or(r.err, fmt.Errorf("it is not a drawing of gbkernel: it has %.60s", what))
}

func (r *reader) open(e xml.StartElement) {
	s := shape{kind: e.Name.Local, style: r.styles[len(r.styles)-1]}
	geometry := map[string][]float64{}
	for _, a := range e.Attr {
		switch a.Name.Local {
		case "x", "y", "width", "height", "rx", "cx", "cy", "r", "dy", "points", "viewBox":
			geometry[a.Name.Local] = r.numbers(a.Value)
		default:
			r.paint(&s.style, a.Name.Local, a.Value)
		}
	}
	r.styles = append(r.styles, s.style)
	get := func(key string) float64 { return append(geometry[key], 0)[0] }
	switch box := geometry["viewBox"]; {
	case s.kind == "svg" && len(box) == 4 && r.size == point{}:
		r.corner, r.size = point{box[0], box[1] + box[3]}, point{box[2], box[3]}
	case s.kind == "tspan":
		r.rise -= get("dy")
	case s.kind == "g" || s.kind == "title":
	case s.kind == "polyline" || s.kind == "polygon":
		for list := geometry["points"]; len(list) >= 2; list = list[2:] {
			s.points = append(s.points, r.at(list[0], list[1]))
		}
	case s.kind == "rect":
		s.points, s.radius = []point{r.at(get("x"), get("y")+get("height")), r.at(get("x")+get("width"), get("y"))}, get("rx")
	case s.kind == "circle":
		s.points, s.radius = []point{r.at(get("cx"), get("cy"))}, get("r")
	case s.kind == "text":
		s.points, r.text, r.rise = []point{r.at(get("x"), get("y"))}, len(r.styles), 0
	default:
		r.refuse("the element " + s.kind)
	}
	if s.points != nil && s.fill+s.stroke != "" {
		r.shapes = append(r.shapes, s)
	} else if s.kind == "text" {
		r.text = 0
	}
}

func (r *reader) at(x, y float64) point { return point{x - r.corner.x, r.corner.y - y} }

func (r *reader) paint(s *style, key, value string) {
	switch key {
	case "fill":
		s.fill = r.colour(value)
	case "stroke":
		s.stroke = r.colour(value)
	case "stroke-width":
		s.width = r.number(value)
	case "fill-opacity":
		s.opacity = r.number(value)
	case "stroke-dasharray":
		s.dash = r.numbers(value)
	case "font-size":
		s.size = r.number(value)
	case "font-weight":
		s.bold = value == "bold"
	case "font-style":
		s.italic = value == "italic"
	case "text-anchor":
		s.anchor = map[string]float64{"middle": 0.5, "end": 1}[value]
	case "xmlns", "role", "space", "font-family", "stroke-linecap", "stroke-linejoin":
	default:
		r.refuse("the attribute " + key)
	}
}

func (r *reader) colour(value string) string {
	if value == "none" {
		return ""
	}
	if _, err := strconv.ParseUint(strings.TrimPrefix(value, "#"), 16, 24); err != nil || len(value) != len("#rrggbb") || value[0] != '#' {
		r.refuse("the colour " + value)
		return ""
	}
	return strings.ToUpper(value[1:])
}

func (r *reader) number(value string) float64 {
	x, err := strconv.ParseFloat(value, 64)
	if err != nil || math.IsNaN(x) || math.Abs(x) > farthest {
		r.refuse("the length " + value)
	}
	return x
}

func (r *reader) numbers(value string) (list []float64) {
	for field := range strings.FieldsSeq(strings.ReplaceAll(value, ",", " ")) {
		list = append(list, r.number(field))
	}
	return list
}

// num writes a number to two places. The nudge hides the last-bit differences between processors.
func num(x float64) string { return strconv.FormatFloat(math.Round(x*100+1e-6)/100+0, 'f', -1, 64) }
