package figure

import "math"

// A Lattice is a window on Z², and its place on a canvas.
type Lattice struct {
	MinX, MaxX, MinY, MaxY int64
	Origin                 Point // where (0, 0) is drawn
	Unit                   Point // the pixels in one step along each axis
}

// NewLattice returns a window with square cells, of a size that suits a page.
func NewLattice(minX, maxX, minY, maxY int64) Lattice {
	unit := min(36, 560/max(1, float64(maxX)-float64(minX), float64(maxY)-float64(minY)))
	return Lattice{MinX: minX, MaxX: maxX, MinY: minY, MaxY: maxY, Unit: Point{unit, unit}}
}

// At is the place of (x, y) on the canvas.
func (l Lattice) At(x, y float64) Point { return l.Origin.Add(Point{x * l.Unit.X, y * l.Unit.Y}) }

// Grid draws faint lines through the lattice points, or through round
// coordinates where those are too dense.
func (c *Canvas) Grid(l Lattice) {
	s := Style{Stroke: Faint, Width: 0.8}
	for _, x := range ticks(l.MinX, l.MaxX, l.Unit.X, 7) {
		c.Line(s, l.At(float64(x), float64(l.MinY)), l.At(float64(x), float64(l.MaxY)))
	}
	for _, y := range ticks(l.MinY, l.MaxY, l.Unit.Y, 7) {
		c.Line(s, l.At(float64(l.MinX), float64(y)), l.At(float64(l.MaxX), float64(y)))
	}
}

// Axes draws two named arrows through the origin, or along the sides of the
// window nearest to it. The numbers stand outside the window, below and to the left.
func (c *Canvas) Axes(l Lattice, xName, yName Text) {
	s, f := Style{Stroke: Muted, Width: 1}, Font{Size: 11, Color: Muted}
	lo, hi := l.At(float64(l.MinX), float64(l.MinY)), l.At(float64(l.MaxX), float64(l.MaxY))
	cross := Point{max(lo.X, min(hi.X, l.Origin.X)), max(lo.Y, min(hi.Y, l.Origin.Y))}
	c.Arrow(s, Point{lo.X, cross.Y}, Point{hi.X + 20, cross.Y})
	c.Arrow(s, Point{cross.X, lo.Y}, Point{cross.X, hi.Y + 20})
	c.Text(Font{Size: 14}, Point{hi.X + 25, cross.Y}, Right, xName)
	c.Text(Font{Size: 14}, Point{cross.X, hi.Y + 24}, Above, yName)
	widest := max(Number(l.MinX).Width(f), Number(l.MaxX).Width(f))
	for _, x := range ticks(l.MinX, l.MaxX, l.Unit.X, widest+9) {
		at := l.At(float64(x), 0).X
		c.Line(s, Point{at, cross.Y}, Point{at, cross.Y - 3})
		c.Text(f, Point{at, lo.Y - 9}, Below, Number(x))
	}
	for _, y := range ticks(l.MinY, l.MaxY, l.Unit.Y, 20) {
		at := l.At(0, float64(y)).Y
		c.Line(s, Point{cross.X, at}, Point{cross.X - 3, at})
		c.Text(f, Point{lo.X - 10, at}, Left, Number(y))
	}
}

// ticks returns the multiples between lo and hi of the least round step (1, 2,
// 5, 10, …) that keeps them the given number of pixels apart.
func ticks(lo, hi int64, unit, apart float64) []int64 {
	step := int64(1)
	for i := 0; float64(step)*unit < apart; i++ {
		if step > math.MaxInt64/5 {
			return nil
		}
		if i%3 == 1 {
			step = step / 2 * 5
		} else {
			step *= 2
		}
	}
	var values []int64
	for k := lo / step; k <= hi/step; k++ {
		if v := k * step; lo <= v && v <= hi {
			values = append(values, v)
		}
	}
	return values
}
