package figure

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

// fanReach is the distance in pixels from the origin to the side of a window.
const fanReach = 190

// A fanSection is a fan cut by the coordinate subspace of some axes. If the lineality
// space makes up for the other coordinates, the section shows the whole fan.
type fanSection struct {
	ring  *poly.Ring
	axes  []int
	cones []*polyhedra.Cone
}

// newFanSection keeps the first axes that it can. The dimension must be at least
// that of the space modulo the lineality space.
func newFanSection(ctx context.Context, f *fan.Fan, dimension int) (s fanSection, err error) {
	s.ring = f.Ring()
	n := s.ring.NumVars()
	lineality := f.Lineality()
	for k, l := range lineality {
		lineality[k] = slices.Clone(l)
		slices.Reverse(lineality[k])
	}
	dropped, err := lattice.Pivots(ctx, lineality)
	if err != nil {
		return s, err
	}
	for v := range n {
		if !slices.Contains(dropped[:n-dimension], n-1-v) {
			s.axes = append(s.axes, v)
		}
	}
	for k := range f.Len() {
		cone, err := f.Cone(k)
		if err == nil {
			cone, err = s.cut(ctx, cone)
		}
		if err != nil {
			return s, err
		}
		s.cones = append(s.cones, cone)
	}
	return s, nil
}

func (s fanSection) cut(ctx context.Context, cone *polyhedra.Cone) (*polyhedra.Cone, error) {
	facets, err := cone.Facets(ctx)
	if err != nil {
		return nil, err
	}
	equations, err := cone.Equations(ctx)
	if err != nil {
		return nil, err
	}
	return polyhedra.FromInequalities(len(s.axes), fanCoordinates(facets, s.axes), fanCoordinates(equations, s.axes))
}

func fanCoordinates(vectors []lattice.Vector, axes []int) []lattice.Vector {
	out := make([]lattice.Vector, len(vectors))
	for k, v := range vectors {
		for _, axis := range axes {
			out[k] = append(out[k], v[axis])
		}
	}
	return out
}

func (s fanSection) axisName(k int) Text { return "weight of " + Variable(s.ring.Name(s.axes[k])) }

// note says which weights the section fixes.
func (s fanSection) note() Text {
	if len(s.axes) == s.ring.NumVars() {
		return ""
	}
	var names []string
	for _, v := range s.axes {
		names = append(names, string(Variable(s.ring.Name(v))))
	}
	return Textf(" Coordinates are the weights of %s; the lineality space brings all others to 0.", strings.Join(names, ", "))
}

// fanDirections returns the rays of a cone, and both ways along each of its lines.
func fanDirections(ctx context.Context, cone *polyhedra.Cone) ([]lattice.Vector, error) {
	rays, err := cone.Rays(ctx)
	if err != nil {
		return nil, err
	}
	lines, err := cone.Lineality(ctx)
	for _, l := range lines {
		rays = append(rays, l, l.Neg())
	}
	return rays, err
}

// fanFloats scales v so that its largest entry has size 1.
func fanFloats(v lattice.Vector) []float64 {
	largest := new(big.Int).Abs(slices.MaxFunc(v, (*big.Int).CmpAbs))
	out := make([]float64, len(v))
	for k, x := range v {
		if x.Sign() != 0 {
			out[k], _ = new(big.Rat).SetFrac(x, largest).Float64()
		}
	}
	return out
}

// fanOnSquare is where a ray of the plane leaves the window.
func fanOnSquare(ray lattice.Vector) Point {
	x := fanFloats(ray)
	return Point{x[0], x[1]}.Scale(fanReach)
}

// fanOblique shows a point of space from a direction that hides few lattice vectors
// behind others.
func fanOblique(x []float64) Point {
	return Point{-0.31, -0.53}.Scale(x[0]).Add(Point{0.97, -0.15}.Scale(x[1])).Add(Above.Scale(x[2]))
}

// fanAxes draws the axes of a plane section through a window.
func fanAxes(c *Canvas, s fanSection, window Box) {
	style, font := Style{Stroke: Muted, Width: 0.8, Dash: Dotted}, Font{Color: Muted, Size: 12}
	c.Line(style, Point{window.Min.X, 0}, Point{window.Max.X, 0})
	c.Line(style, Point{0, window.Min.Y}, Point{0, window.Max.Y})
	c.Text(font, Point{window.Centre().X, window.Min.Y - 30}, Below, "across: "+s.axisName(0)+"; up: "+s.axisName(1))
}

// fanAround sorts points by their angle around their mean, which it returns.
func fanAround(points []Point) Point {
	var centre Point
	for _, p := range points {
		centre = centre.Add(p.Scale(1 / float64(len(points))))
	}
	angle := func(p Point) float64 { return math.Atan2(p.Y-centre.Y, p.X-centre.X) }
	slices.SortStableFunc(points, func(p, q Point) int { return cmp.Compare(angle(p), angle(q)) })
	return centre
}
