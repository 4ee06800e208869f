package figure

import (
	"math"
	"math/big"
	"slices"
)

type space = [3]float64

// towardEye is the direction that fanOblique sends to zero, on the side of the viewer.
var towardEye = space{1, 0.32, 0.578}

func (b *body) coordinates(x []*big.Rat) (s space) {
	for k, axis := range b.axes {
		if axis < len(x) {
			s[k], _ = x[axis].Float64()
		}
	}
	return s
}

func (b *body) draw(title Text) *Figure {
	c := &Canvas{Title: title}
	low, high := b.coordinates(b.vertices[0]), b.coordinates(b.vertices[0])
	for _, v := range b.vertices {
		for k, x := range b.coordinates(v) {
			low[k], high[k] = min(low[k], x), max(high[k], x)
		}
	}
	frame := b.plane
	if len(b.axes) == 3 {
		frame = b.solid
	}
	project, unit := frame(c, low, high)
	place := func(x []*big.Rat) Point { return project(b.coordinates(x)) }
	b.drawFaces(c, place)
	b.drawPoints(c, place, unit)
	var corners []Point
	var own [][]*big.Rat
	for _, v := range b.vertices {
		if corners = append(corners, place(v)); !b.border.touch(v) && len(b.marked) == 0 {
			own = append(own, v)
		}
	}
	centre := fanAround(corners)
	for k := 0; k < len(own) && len(own) <= polytopeMaxLabels; k++ {
		var entries []string
		for _, x := range own[k] {
			entries = append(entries, x.RatString())
		}
		c.Label(Font{Size: 12}, place(own[k]), place(own[k]).Sub(centre).Unit(), Tuple(entries))
	}
	if b.points == nil && (b.count == nil || b.count.Sign() > 0) {
		c.Caption = "The lattice points are too many to mark."
	}
	return c.Figure("")
}

func (b *body) plane(c *Canvas, low, high space) (project func(space) Point, unit float64) {
	pad := 1.0
	if b.border.a != nil {
		pad = 0
	}
	l := NewLattice(int64(math.Floor(low[0])-pad), int64(math.Ceil(high[0])+pad), int64(math.Floor(low[1])-pad), int64(math.Ceil(high[1])+pad))
	unit = min(80, 440/float64(max(1, l.MaxX-l.MinX, l.MaxY-l.MinY)))
	l.Unit, l.Origin = Point{unit, unit}, Point{float64(-l.MinX), float64(-l.MinY)}.Scale(unit)
	c.Grid(l)
	c.Axes(l, b.names[0], b.names[1])
	return func(s space) Point { return l.At(s[0], s[1]) }, unit
}

// solid shows the directions of the axes beside the body, which need not be near the origin.
func (b *body) solid(c *Canvas, low, high space) (project func(space) Point, unit float64) {
	extent := max(high[0]-low[0], high[1]-low[1], high[2]-low[2])
	if unit = 1; extent > 0 {
		unit = 300 / extent
	}
	project = func(s space) Point {
		return fanOblique([]float64{s[0] - low[0], s[1] - low[1], s[2] - low[2]}).Scale(unit)
	}
	corner := project(b.coordinates(b.vertices[0]))
	for _, v := range b.vertices {
		p := project(b.coordinates(v))
		corner = Point{min(corner.X, p.X), min(corner.Y, p.Y)}
	}
	corner = corner.Add(Point{-120, 10})
	for k, name := range b.names {
		step := make([]float64, 3)
		step[k] = 40
		tip := fanOblique(step)
		c.Arrow(Style{Stroke: Muted, Width: 1}, corner, corner.Add(tip))
		c.Text(Font{Color: Muted}, corner.Add(tip.Scale(1.08)), tip.Unit(), name)
	}
	return project, unit
}

func (b *body) pick(face []int) (points [][]*big.Rat) {
	for _, k := range face {
		points = append(points, b.vertices[k])
	}
	return points
}

// facing is the cosine between the outer normal of a polygon and the direction of the eye.
func (b *body) facing(polygon []int) float64 {
	var centre, normal space
	for _, v := range b.vertices {
		for k, x := range b.coordinates(v) {
			centre[k] += x / float64(len(b.vertices))
		}
	}
	p, q, r := b.coordinates(b.vertices[polygon[0]]), b.coordinates(b.vertices[polygon[1]]), b.coordinates(b.vertices[polygon[2]])
	var outward, seen, length float64
	for k := range normal {
		i, j := (k+1)%3, (k+2)%3
		normal[k] = (q[i]-p[i])*(r[j]-p[j]) - (q[j]-p[j])*(r[i]-p[i])
		outward, seen, length = outward+normal[k]*(p[k]-centre[k]), seen+normal[k]*towardEye[k], math.Hypot(length, normal[k])
	}
	return math.Copysign(1, outward) * seen / max(length, math.SmallestNonzeroFloat64) / math.Hypot(towardEye[0], math.Hypot(towardEye[1], towardEye[2]))
}

// drawFaces shades the polygons that face the eye, and dashes the edges behind them.
func (b *body) drawFaces(c *Canvas, place func([]*big.Rat) Point) {
	faces, solid := append(slices.Clone(b.faces), nil, nil), len(b.faces) == 4
	var front [][]int
	for _, polygon := range faces[2] {
		opacity := 0.16
		if solid {
			cosine := b.facing(polygon)
			if opacity = 0.34 - 0.26*cosine; cosine <= 0 {
				continue
			}
		}
		var corners []Point
		for _, v := range b.pick(polygon) {
			corners = append(corners, place(v))
		}
		fanAround(corners)
		c.Polygon(Style{Fill: Sky, Opacity: opacity}, corners...)
		front = append(front, polygon)
	}
	for _, edge := range faces[1] {
		ends, style := b.pick(edge), Style{Stroke: Blue, Width: 1.8}
		hidden := solid && !slices.ContainsFunc(front, func(polygon []int) bool {
			return slices.Contains(polygon, edge[0]) && slices.Contains(polygon, edge[1])
		})
		if b.border.touch(ends...) {
			if !solid {
				continue
			}
			style = Style{Stroke: Muted, Width: 0.7, Dash: Dotted}
		} else if hidden && len(b.marked) == 0 {
			style = Style{Stroke: Blue, Width: 1, Dash: Dashed}
		}
		c.Line(style, place(ends[0]), place(ends[1]))
	}
}

func (b *body) drawPoints(c *Canvas, place func([]*big.Rat) Point, unit float64) {
	size := max(1.2, min(4, unit/5))
	kinds := []struct {
		Marker
		name  Text
		count int
	}{
		{Marker: Marker{Color: Blue, Size: size}, name: "on the boundary"},
		{Marker: Marker{Shape: Diamond, Color: Red, Size: size}, name: "in the interior"},
		{Marker: Marker{Shape: Square, Color: Red}, name: "Hilbert basis"},
		{Marker: Marker{Color: Blue, Size: size * 0.6}, name: "other lattice points"},
	}
	for _, v := range b.points {
		x, kind := rationals(v), 1
		switch {
		case b.marked[v.String()]:
			if kind = 2; len(b.marked) <= polytopeMaxLabels {
				c.Label(Font{Size: 12}, place(x), Point{1, 1}.Unit(), Tuple(v))
			}
		case len(b.marked) > 0:
			kind = 3
		case b.walls.touch(x):
			kind = 0
		}
		c.Marker(kinds[kind].Marker, place(x))
		kinds[kind].count++
	}
	for _, kind := range kinds {
		if kind.count > 0 && b.count != nil {
			c.LegendMarker(kind.Marker, Number(kind.count)+" "+kind.name)
		} else if kind.count > 0 {
			c.LegendMarker(kind.Marker, kind.name)
		}
	}
}
