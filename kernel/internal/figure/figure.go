// Package figure draws mathematical objects as SVG.
//
// Every figure is made on a [Canvas], in pixels with the y axis pointing up and
// the origin anywhere. The canvas finds its own bounds, places labels clear of
// what is drawn, and adds the title, legend, caption and an opaque background.
// The same drawing always gives the same bytes.
package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Figure is a finished picture.
type Figure struct {
	SVG string // a whole SVG document
	Alt string // what it shows, in words
}

// TooLarge refuses a figure that nobody could read. It says, for instance, "the
// Hasse diagram would have 900 nodes, and is readable up to 300; choose a smaller m".
// The count may be an integer of any type.
func TooLarge(what string, count any, unit string, limit int, advice string) error {
	return fmt.Errorf("%s would have %v %s, and is readable up to %d; %s", what, count, unit, limit, advice)
}

// Count writes a number with the form of the noun that fits it.
func Count(n any, one, many string) string {
	if s := fmt.Sprint(n); s != "1" {
		return s + " " + many
	}
	return "1 " + one
}

// A Point is a position or a displacement, in pixels, with y pointing up.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k·p.
func (p Point) Scale(k float64) Point { return Point{k * p.X, k * p.Y} }

// Len is the Euclidean length of p.
func (p Point) Len() float64 { return math.Hypot(p.X, p.Y) }

// Unit returns p scaled to length 1, or p if it is zero.
func (p Point) Unit() Point {
	if p == (Point{}) {
		return p
	}
	return p.Scale(1 / p.Len())
}

// Toward returns the point at the fraction t of the way from p to q.
func (p Point) Toward(q Point, t float64) Point { return p.Add(q.Sub(p).Scale(t)) }

// Polar returns the point at the given distance and angle, in radians, from the origin.
func Polar(r, angle float64) Point { return Point{r * math.Cos(angle), r * math.Sin(angle)} }

// The sides of a point on which text can stand. Any other direction serves too.
var (
	Centre = Point{}
	Right  = Point{1, 0}
	Left   = Point{-1, 0}
	Above  = Point{0, 1}
	Below  = Point{0, -1}
)

// A Box is a rectangle with sides parallel to the axes.
type Box struct{ Min, Max Point }

func boxAround(centre Point, width, height float64) Box {
	half := Point{width / 2, height / 2}
	return Box{centre.Sub(half), centre.Add(half)}
}

// Size is the width and height of b.
func (b Box) Size() Point { return b.Max.Sub(b.Min) }

// Centre is the middle of b.
func (b Box) Centre() Point { return b.Min.Toward(b.Max, 0.5) }

func (b Box) grow(d float64) Box { return Box{b.Min.Sub(Point{d, d}), b.Max.Add(Point{d, d})} }

func (b Box) union(o Box) Box {
	return Box{
		Point{min(b.Min.X, o.Min.X), min(b.Min.Y, o.Min.Y)},
		Point{max(b.Max.X, o.Max.X), max(b.Max.Y, o.Max.Y)},
	}
}

func (b Box) meets(o Box) bool {
	return b.Min.X < o.Max.X && o.Min.X < b.Max.X && b.Min.Y < o.Max.Y && o.Min.Y < b.Max.Y
}

// cutBy reports whether the segment from p to q enters b.
func (b Box) cutBy(p, q Point) bool {
	lo, hi := 0.0, 1.0
	for _, axis := range [2][4]float64{{p.X, q.X, b.Min.X, b.Max.X}, {p.Y, q.Y, b.Min.Y, b.Max.Y}} {
		start, d := axis[0], axis[1]-axis[0]
		if d == 0 {
			if start <= axis[2] || start >= axis[3] {
				return false
			}
			continue
		}
		s, t := (axis[2]-start)/d, (axis[3]-start)/d
		lo, hi = max(lo, min(s, t)), min(hi, max(s, t))
	}
	return lo < hi
}

// num writes a length to a tenth of a pixel, which also hides the last-bit
// differences between processors.
func num(x float64) string {
	return strconv.FormatFloat(math.Round(x*10+1e-6)/10+0, 'f', -1, 64)
}

// coordinates writes points for SVG, whose y axis points down.
func coordinates(points ...Point) string {
	parts := make([]string, len(points))
	for i, p := range points {
		parts[i] = num(p.X) + "," + num(-p.Y)
	}
	return strings.Join(parts, " ")
}
