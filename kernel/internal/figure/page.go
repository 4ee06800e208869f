package figure

import (
	"fmt"
	"html"
	"math"
	"strings"
)

const (
	margin      = 16
	swatchWidth = 26
	fontFamily  = `'STIX Two Text','Times New Roman','Liberation Serif',serif`
)

var (
	titleFont = Font{Size: 15}
	noteFont  = Font{Size: 12}
)

type legendEntry struct {
	text   Text
	sample func(at Point)
}

// LegendMarker explains a marker in the legend.
func (c *Canvas) LegendMarker(m Marker, t Text) {
	c.legend = append(c.legend, legendEntry{t, func(p Point) { c.Marker(m, p) }})
}

// LegendLine explains a kind of line in the legend.
func (c *Canvas) LegendLine(s Style, t Text) {
	half := Point{swatchWidth / 2, 0}
	c.legend = append(c.legend, legendEntry{t, func(p Point) { c.Line(s, p.Sub(half), p.Add(half)) }})
}

// LegendArea explains a fill, or a [Canvas.BoxNode], in the legend.
func (c *Canvas) LegendArea(s Style, t Text) {
	half := Point{8, 6}
	c.legend = append(c.legend, legendEntry{t, func(p Point) { c.Rect(s, p.Sub(half), p.Add(half)) }})
}

// LegendNode explains a [Canvas.Node] in the legend.
func (c *Canvas) LegendNode(s Style, t Text) {
	c.legend = append(c.legend, legendEntry{t, func(p Point) { c.Circle(s, p, 6.5) }})
}

// Figure finishes the drawing; the canvas is then spent. If alt is empty, the
// title and caption serve as the description.
func (c *Canvas) Figure(alt string) *Figure {
	c.placeLabels()
	drawing := c.bounds
	middle, width := drawing.Centre().X, max(drawing.Size().X, 400)
	title := c.Title.balance(titleFont, width)
	for i, line := range title {
		c.Text(titleFont, Point{middle, drawing.Max.Y + 2 + 21*float64(len(title)-i)}, Centre, line)
	}
	y := c.drawLegend(Point{middle, drawing.Min.Y - 22}, width)
	for _, line := range c.Caption.balance(noteFont, width) {
		c.Text(Font{Size: noteFont.Size, Color: Muted}, Point{middle, y}, Centre, line)
		y -= 17
	}
	if alt == "" {
		alt = strings.Trim(c.Title.Words()+". "+c.Caption.Words(), ". ") + "."
	}
	return &Figure{SVG: c.document(alt), Alt: alt}
}

// drawLegend sets the entries in centred rows from top down, and returns the
// height of the next free row.
func (c *Canvas) drawLegend(top Point, width float64) float64 {
	const gap = 14
	span := func(e legendEntry) float64 { return swatchWidth + 5 + e.text.Width(noteFont) + gap }
	for rest := c.legend; len(rest) > 0; top.Y -= 21 {
		n, total := 1, span(rest[0])-gap
		for ; n < len(rest) && total+span(rest[n]) <= width; n++ {
			total += span(rest[n])
		}
		x := top.X - total/2
		for _, e := range rest[:n] {
			e.sample(Point{x + swatchWidth/2, top.Y})
			c.Text(noteFont, Point{x + swatchWidth + 5, top.Y}, Right, e.text)
			x += span(e)
		}
		rest = rest[n:]
	}
	return top.Y
}

func (c *Canvas) document(alt string) string {
	b := c.bounds.grow(margin)
	x, y := num(math.Floor(b.Min.X)), num(math.Floor(-b.Max.Y))
	w, h := num(math.Ceil(b.Size().X)), num(math.Ceil(b.Size().Y))
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="%s %s %s %s" role="img">
<title>%s</title>
<rect x="%s" y="%s" width="%s" height="%s" fill="%s"/>
<g fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="%s" xml:space="preserve">
%s%s</g>
</svg>
`, w, h, x, y, w, h, html.EscapeString(strings.Map(printable, alt)), x, y, w, h, Paper, fontFamily, &c.shapes, &c.texts)
}
