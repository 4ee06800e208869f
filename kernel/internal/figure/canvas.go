package figure

import (
	"fmt"
	"math"
	"strings"
)

// A Canvas collects a drawing. The zero Canvas is empty and ready. Later shapes
// cover earlier ones, and text covers all shapes.
type Canvas struct {
	Title   Text // above the drawing
	Caption Text // below it and the legend; both are broken into lines as needed

	shapes, texts strings.Builder
	bounds        Box
	drawn         bool
	obstacles     obstacles
	labels        []label
	legend        []legendEntry
}

// Bounds encloses all that is drawn so far, apart from waiting labels. It
// serves to set a second panel beside the first.
func (c *Canvas) Bounds() Box { return c.bounds }

func (c *Canvas) cover(b Box) {
	if c.drawn {
		b = b.union(c.bounds)
	}
	c.bounds, c.drawn = b, true
}

// trace records the outline through points.
func (c *Canvas) trace(s Style, points []Point) {
	for i, p := range points {
		c.cover(boxAround(p, s.width(), s.width()))
		if i > 0 && s.Stroke != "" && s.Stroke != Faint {
			c.obstacles.addSegment(points[i-1], p)
		}
	}
}

// Line draws segments through the points.
func (c *Canvas) Line(s Style, points ...Point) {
	s.Fill = ""
	c.trace(s, points)
	fmt.Fprintf(&c.shapes, "<polyline points=\"%s\"%s/>\n", coordinates(points...), s.attributes())
}

// Polygon draws a closed shape.
func (c *Canvas) Polygon(s Style, points ...Point) {
	if len(points) == 0 {
		return
	}
	c.trace(s, append([]Point{points[len(points)-1]}, points...))
	c.texture(s, points...)
}

// texture draws a polygon that labels may cover.
func (c *Canvas) texture(s Style, points ...Point) {
	c.trace(Style{Width: s.Width}, points)
	fmt.Fprintf(&c.shapes, "<polygon points=\"%s\"%s/>\n", coordinates(points...), s.attributes())
}

// Rect draws the rectangle with opposite corners p and q.
func (c *Canvas) Rect(s Style, p, q Point) { c.Polygon(s, p, Point{q.X, p.Y}, q, Point{p.X, q.Y}) }

// Arrow draws a segment with a head at its end.
func (c *Canvas) Arrow(s Style, from, to Point) {
	along := to.Sub(from).Unit().Scale(5 + 2*s.width())
	base, across := to.Sub(along), Point{-along.Y, along.X}.Scale(0.38)
	c.Line(s, from, base)
	c.Polygon(Style{Fill: s.Stroke}, to, base.Add(across), base.Sub(across))
}

// Circle draws a circle. For a small one that labels must avoid, use [Canvas.Marker].
func (c *Canvas) Circle(s Style, centre Point, radius float64) {
	c.cover(boxAround(centre, 2*radius, 2*radius).grow(s.width()))
	fmt.Fprintf(&c.shapes, "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"%s/>\n", num(centre.X), num(-centre.Y), num(radius), s.attributes())
}

// Marker marks the point p.
func (c *Canvas) Marker(m Marker, p Point) {
	r := m.Size
	if r == 0 {
		r = 4
	}
	if m.Color == "" {
		m.Color = Ink
	}
	s := Style{Fill: m.Color}
	if m.Hollow {
		s = Style{Fill: Paper, Stroke: m.Color, Width: min(1.4, r/2)}
	}
	switch m.Shape {
	case Disc:
		c.Circle(s, p, r)
	case Square:
		c.Polygon(s, regular(p, 4, math.Pi/4, 1.28*r)...)
	case Diamond:
		c.Polygon(s, regular(p, 4, 0, 1.3*r)...)
	case Triangle:
		c.Polygon(s, regular(p, 3, math.Pi/2, 1.35*r)...)
	case Star:
		c.Polygon(s, regular(p, 10, math.Pi/2, 1.5*r, 0.65*r)...)
	case Cross:
		ends := regular(p, 4, math.Pi/4, 1.15*r)
		c.Line(Style{Stroke: m.Color, Width: r / 2.5}, ends[0], ends[2], p, ends[1], ends[3])
	}
	if r > 2 { // labels may hide the specks of a background lattice
		c.obstacles.addBox(boxAround(p, 2*r, 2*r))
	}
}

// regular returns n points at equal angles around centre, at the radii in turn.
func regular(centre Point, n int, angle float64, radii ...float64) []Point {
	points := make([]Point, n)
	for i := range points {
		points[i] = centre.Add(Polar(radii[i%len(radii)], angle+2*math.Pi*float64(i)/float64(n)))
	}
	return points
}

// NodeSize is the width and height of the node that holds t.
func NodeSize(f Font, t Text) Point {
	height := 2 * f.size()
	return Point{max(height, t.Width(f)+0.75*f.size()), height}
}

// Node draws t in a circle or, if it is long, a capsule. Give it a fill and draw
// it after its edges, which can then run from centre to centre.
func (c *Canvas) Node(s Style, f Font, centre Point, t Text) {
	c.node(s, f, centre, t, NodeSize(f, t).Y/2)
}

// BoxNode is [Canvas.Node] with corners, for nodes that must stand out.
func (c *Canvas) BoxNode(s Style, f Font, centre Point, t Text) { c.node(s, f, centre, t, 3) }

func (c *Canvas) node(s Style, f Font, centre Point, t Text, rounding float64) {
	size := NodeSize(f, t)
	b := boxAround(centre, size.X, size.Y)
	c.cover(b.grow(s.width()))
	c.obstacles.addBox(b)
	fmt.Fprintf(&c.shapes, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\"%s/>\n",
		num(b.Min.X), num(-b.Max.Y), num(size.X), num(size.Y), num(rounding), s.attributes())
	c.Text(f, centre, Centre, t)
}

// Text writes t on the given side of p, touching it, or centred on p.
func (c *Canvas) Text(f Font, p, side Point, t Text) {
	if t == "" {
		return
	}
	b := boxBeside(p, side, t.extent(f))
	c.cover(b)
	c.obstacles.addBox(b)
	// The true width is unknown, so the end nearest to p is the one held fixed.
	x, attributes := b.Centre().X, ` text-anchor="middle"`
	if b.Min.X >= p.X-0.01 {
		x, attributes = b.Min.X, ""
	} else if b.Max.X <= p.X+0.01 {
		x, attributes = b.Max.X, ` text-anchor="end"`
	}
	if f.Bold {
		attributes += ` font-weight="bold"`
	}
	if f.Color == "" {
		f.Color = Ink
	}
	write := func(s Style) {
		fmt.Fprintf(&c.texts, "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s%s>%s</text>\n",
			num(x), num(0.35*f.size()-b.Centre().Y), num(f.size()), attributes, s.attributes(), t.spans(f.size()))
	}
	if f.Halo {
		write(Style{Fill: Paper, Stroke: Paper, Width: 4.5})
	}
	write(Style{Fill: f.Color})
}

// boxBeside returns the box of the given size that touches p from the given side.
func boxBeside(p, side, size Point) Box {
	if side != Centre {
		side = side.Unit().Scale(math.Sqrt2 + 0.01)
		p = p.Add(Point{max(-1, min(1, side.X)) * size.X / 2, max(-1, min(1, side.Y)) * size.Y / 2})
	}
	return boxAround(p, size.X, size.Y)
}
