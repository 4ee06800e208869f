package figure

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
)

// The most corners that a staircase is drawn with, and labelled with.
const (
	maxStairCorners  = 300
	maxCornerLabels  = 60
	maxCornersInText = 30
)

// A MonomialIdeal is what a staircase shows.
type MonomialIdeal struct {
	Title     Text
	Variables []string
	Corners   [][]uint32 // the minimal generators
	Standard  *big.Int   // the number of monomials outside; nil if infinite
}

var (
	cornerMarker   = Marker{Shape: Square, Color: Red}
	standardMarker = Marker{Shape: Disc, Color: Blue}
)

// CheckStaircaseVariables fails unless a staircase in n variables can be drawn.
func CheckStaircaseVariables(n int) error {
	if n != 2 && n != 3 {
		return fmt.Errorf("a staircase is drawn in two or three variables, and this ring has %d; initial_ideal gives the corners in any number", n)
	}
	return nil
}

// Staircase draws a monomial ideal in two or three variables.
func Staircase(ctx context.Context, m MonomialIdeal) (*Figure, error) {
	if err := CheckStaircaseVariables(len(m.Variables)); err != nil {
		return nil, err
	}
	if len(m.Corners) > maxStairCorners {
		return nil, TooLarge("the staircase", len(m.Corners), "corners", maxStairCorners, "initial_ideal lists them")
	}
	m.Corners = slices.Clone(m.Corners)
	slices.SortFunc(m.Corners, slices.Compare)
	c := &Canvas{Title: m.Title, Caption: m.summary()}
	if len(m.Corners) > 0 {
		c.LegendMarker(cornerMarker, "corner")
	}
	if len(m.Variables) == 2 {
		drawPlaneStaircase(c, m)
	} else if err := drawSolidStaircase(ctx, c, m); err != nil {
		return nil, err
	}
	alt := Textf("%s. %s", m.Title, m.summary())
	if n := len(m.Corners); n > 0 && n <= maxCornersInText {
		alt += " Corners:"
		for i, corner := range m.Corners {
			alt += " " + Monomial(m.Variables, corner) + Text(",."[(i+1)/n])
		}
	}
	return c.Figure(alt.Words()), nil
}

func (m MonomialIdeal) summary() Text {
	standard := "infinitely many standard monomials"
	if m.Standard != nil {
		standard = Count(m.Standard, "standard monomial", "standard monomials")
	}
	return Textf("%s and %s.", Count(len(m.Corners), "corner", "corners"), standard)
}

// contains reports whether a corner divides the monomial.
func (m MonomialIdeal) contains(exponents ...int64) bool {
	return slices.ContainsFunc(m.Corners, func(corner []uint32) bool {
		for i, e := range corner {
			if int64(e) > exponents[i] {
				return false
			}
		}
		return true
	})
}

// markCorners marks the corners at the given places and names them, if they are few enough.
func (m MonomialIdeal) markCorners(c *Canvas, place func(corner []uint32) (at, side Point)) {
	marker := cornerMarker
	if len(m.Corners) > maxCornerLabels {
		marker.Size = 2.5
		c.Caption += " The corners are too many to name; initial_ideal lists them."
	}
	for _, corner := range m.Corners {
		at, side := place(corner)
		c.Marker(marker, at)
		if len(m.Corners) <= maxCornerLabels {
			c.Label(Font{Halo: len(corner) == 3}, at, side, Monomial(m.Variables, corner))
		}
	}
}

// A stairAxis places the exponents of one variable at which something happens.
// It ends a little past the last corner.
type stairAxis struct {
	values []int64   // ascending, from 0
	places []float64 // in pixels
}

func (m MonomialIdeal) axis(i int) stairAxis {
	values := []int64{0}
	for _, corner := range m.Corners {
		values = append(values, int64(corner[i]))
	}
	slices.Sort(values)
	values = slices.Compact(values)
	last := values[len(values)-1]
	return stairAxis{values: append(values, max(3, last+max(2, last/10)))}
}

func (a stairAxis) end() int64         { return a.values[len(a.values)-1] }
func (a stairAxis) length() float64    { return a.places[len(a.places)-1] }
func (a stairAxis) at(e int64) float64 { return a.places[slices.Index(a.values, e)] }

// everyStep makes a into an axis of all exponents, a unit apart.
func (a *stairAxis) everyStep(unit float64) {
	end := a.end()
	a.values, a.places = nil, nil
	for e := range end + 1 {
		a.values, a.places = append(a.values, e), append(a.places, unit*float64(e))
	}
}

// fit gives a the length, and reports whether it is to scale. It is not if a
// step would be too small to see; then steps are as long as their logarithms.
func (a *stairAxis) fit(length float64) bool {
	toScale := true
	sums := make([]float64, len(a.values))
	for i := 1; i < len(a.values); i++ {
		step := float64(a.values[i] - a.values[i-1])
		if sums[i] = sums[i-1] + 1; i < len(a.values)-1 {
			sums[i] += math.Log(step) / 3
		}
		toScale = toScale && step/float64(a.end()) >= min(1.0/60, 0.3/float64(len(a.values)))
	}
	a.places = make([]float64, len(a.values))
	for i, e := range a.values {
		if a.places[i] = length * sums[i] / sums[len(sums)-1]; toScale {
			a.places[i] = length * float64(e) / float64(a.end())
		}
	}
	return toScale
}

func drawPlaneStaircase(c *Canvas, m MonomialIdeal) {
	const maxSteps = 64 // past this, single monomials are too small to see
	x, y := m.axis(0), m.axis(1)
	window := NewLattice(0, x.end(), 0, y.end())
	dotted := max(x.end(), y.end()) <= maxSteps
	if dotted {
		x.everyStep(window.Unit.X)
		y.everyStep(window.Unit.Y)
	} else {
		toScaleX, toScaleY := x.fit(520), y.fit(380)
		if !toScaleX || !toScaleY {
			c.Caption += " The steps are not to scale."
		}
		c.Rect(Style{Fill: Blue.Tint(0.22)}, Point{}, Point{x.length(), y.length()})
	}
	place := func(corner []uint32) (at, side Point) {
		return Point{x.at(int64(corner[0])), y.at(int64(corner[1]))}, Point{1, 1}
	}
	var steps []Point
	level := y.length()
	for _, corner := range m.Corners {
		p, _ := place(corner)
		steps, level = append(steps, Point{p.X, level}, p), p.Y
	}
	steps = append(steps, Point{x.length(), level})
	ideal := Style{Fill: Red.Tint(0.13)}
	c.Polygon(ideal, append(steps, Point{x.length(), y.length()})...)
	if dotted {
		c.Grid(window)
		c.Axes(window, Variable(m.Variables[0]), Variable(m.Variables[1]))
		drawStandardDots(c, m, window)
	} else {
		drawStepAxes(c, m, x, y)
		c.LegendArea(Style{Fill: Blue.Tint(0.22)}, "standard monomials")
	}
	if len(m.Corners) > 0 {
		c.Line(Style{Stroke: Red, Width: 2}, steps...)
		c.LegendArea(ideal, "leading monomials")
	}
	m.markCorners(c, place)
}

// drawStandardDots marks the standard monomials, and the rows and columns that never end.
func drawStandardDots(c *Canvas, m MonomialIdeal, l Lattice) {
	dot, onward := standardMarker, Style{Stroke: Blue, Width: 1.6, Dash: Dotted}
	dot.Size = min(4, 0.27*l.Unit.X)
	for i := range l.MaxX + 1 {
		for j := int64(0); j <= l.MaxY && !m.contains(i, j); j++ {
			p := l.At(float64(i), float64(j))
			c.Marker(dot, p)
			if i == l.MaxX && j > 0 {
				c.Line(onward, p.Add(Point{8, 0}), p.Add(Point{17, 0}))
			}
			if j == l.MaxY && i > 0 {
				c.Line(onward, p.Add(Point{0, 8}), p.Add(Point{0, 17}))
			}
		}
	}
	if !m.contains(0, 0) {
		c.LegendMarker(standardMarker, "standard monomial")
	}
}

// drawStepAxes draws axes numbered at the corners, as far as the numbers fit.
func drawStepAxes(c *Canvas, m MonomialIdeal, x, y stairAxis) {
	s, f := Style{Stroke: Muted, Width: 1}, Font{Size: 11, Color: Muted}
	for i, a := range []stairAxis{x, y} {
		along, out := [2]Point{Right, Above}[i], [2]Point{Below, Left}[i]
		c.Arrow(s, Point{}, along.Scale(a.length()+20))
		c.Text(Font{Size: 14}, along.Scale(a.length()+25), along, Variable(m.Variables[i]))
		free := math.Inf(-1)
		for k, e := range a.values[:len(a.values)-1] {
			half := [2]float64{Number(e).Width(f)/2 + 3, 7}[i]
			if p := along.Scale(a.places[k]); a.places[k]-half >= free {
				c.Line(s, p, p.Add(out.Scale(4)))
				c.Text(f, p.Add(out.Scale(9)), out, Number(e))
				free = a.places[k] + half
			}
		}
	}
}
