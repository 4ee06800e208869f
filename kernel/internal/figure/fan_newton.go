package figure

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// newtonMaxTerms is the most terms that are marked; beyond it only vertices are.
const newtonMaxTerms = 2000

// NewtonPolytope draws a polytope of dimension at most 3.
func NewtonPolytope(ctx context.Context, p *fan.Polytope) (*Figure, error) {
	vertices, err := p.Vertices(ctx)
	if err != nil {
		return nil, err
	}
	n := p.Polynomial().Ring().NumVars()
	if len(vertices) == 0 || n == 1 {
		return nil, fmt.Errorf("a Newton polytope has a picture only for a non-zero polynomial in 2 or more variables; try vertices")
	}
	if len(vertices) > fanMaxRays {
		return nil, TooLarge("the Newton polytope", len(vertices), "vertices", fanMaxRays, "try vertices or f_vector")
	}
	sides := make(lattice.Matrix, len(vertices))
	for k, v := range vertices {
		sides[k] = v.Sub(vertices[0])
	}
	axes, err := spanningAxes(ctx, sides)
	if err != nil {
		return nil, err
	}
	c := &Canvas{Title: "Newton polytope"}
	switch len(axes) {
	case 2:
		c.Title, c.Caption = "Newton polygon", "A dot is the exponent of a term. An edge's number, if not 1, is its lattice length."
		err = newtonPolygon(ctx, c, p, axes, Centre)
	case 3:
		err = newtonSolid(ctx, c, p, axes)
	default:
		err = fmt.Errorf("this Newton polytope has dimension %d, and a picture only up to 3; try vertices or f_vector", len(axes))
	}
	if err != nil {
		return nil, err
	}
	return c.Figure(""), nil
}

// newtonPolygon draws p on two axes that it projects to without loss, with the middle
// of its left side at the given point.
func newtonPolygon(ctx context.Context, c *Canvas, p *fan.Polytope, axes []int, left Point) error {
	f := p.Polynomial()
	degrees := f.Degrees()
	l := NewLattice(-1, int64(degrees[axes[0]])+1, -1, int64(degrees[axes[1]])+1)
	unit := min(70, 1.8*fanReach/float64(max(l.MaxX, l.MaxY)+1))
	l.Unit, l.Origin = Point{unit, unit}, left.Add(Point{unit, -unit * float64(l.MaxY-1) / 2})
	c.Grid(l)
	c.Axes(l, Variable(f.Ring().Name(axes[0])), Variable(f.Ring().Name(axes[1])))
	return newtonOutline(ctx, c, p, func(e []float64) Point { return l.At(e[axes[0]], e[axes[1]]) })
}

func newtonSolid(ctx context.Context, c *Canvas, p *fan.Polytope, axes []int) error {
	f := p.Polynomial()
	degrees := f.Degrees()
	unit := 1.2 * fanReach / float64(max(degrees[axes[0]], degrees[axes[1]], degrees[axes[2]]))
	for k, axis := range axes {
		x := make([]float64, 3)
		x[k] = unit*float64(degrees[axis]) + 70
		tip := fanOblique(x)
		c.Arrow(Style{Stroke: Muted, Width: 0.8, Dash: Dotted}, Centre, tip)
		c.Text(Font{Color: Muted}, tip.Scale(1.02), tip.Unit(), Variable(f.Ring().Name(axis)))
	}
	c.Caption = "A dot is the exponent of a term. An edge's number, if not 1, is its lattice length."
	return newtonOutline(ctx, c, p, func(e []float64) Point {
		return fanOblique([]float64{e[axes[0]], e[axes[1]], e[axes[2]]}).Scale(unit)
	})
}

// newtonOutline draws the faces, edges, terms and named vertices of p.
func newtonOutline(ctx context.Context, c *Canvas, p *fan.Polytope, place func([]float64) Point) error {
	vertices, err := p.Vertices(ctx)
	if err != nil {
		return err
	}
	faces, err := p.Faces(ctx)
	if err != nil {
		return err
	}
	faces = append(faces, nil, nil)
	corners := make([]Point, len(vertices))
	for k, v := range vertices {
		words, _ := v.Int64s() // exponents have 32 bits
		corners[k] = place(newtonFloats(words))
	}
	for _, face := range faces[2] {
		var polygon []Point
		for _, k := range face {
			polygon = append(polygon, corners[k])
		}
		fanAround(polygon)
		c.Polygon(Style{Fill: Amber, Opacity: 0.14}, polygon...)
	}
	centre, f := fanAround(slices.Clone(corners)), p.Polynomial()
	for k, v := range vertices {
		c.Marker(Marker{Color: Red}, corners[k])
		c.Label(Font{}, corners[k], corners[k].Sub(centre).Unit(), Monomial(f.Ring().Names(), v))
	}
	for _, edge := range faces[1] {
		from, to := corners[edge[0]], corners[edge[1]]
		c.Line(Style{Stroke: Red, Width: 1.8}, from, to)
		if length := vertices[edge[0]].Sub(vertices[edge[1]]).Content(); length.BitLen() > 1 {
			middle := from.Toward(to, 0.5)
			c.Label(Font{Color: Red, Bold: true, Size: 12}, middle, centre.Sub(middle).Unit(), Number(length))
		}
	}
	for k := 0; k < f.Len() && f.Len() <= newtonMaxTerms; k++ {
		_, m := f.Term(k)
		c.Marker(Marker{Color: Red, Size: 2.6}, place(newtonFloats(m)))
	}
	return nil
}

func newtonFloats[T int64 | uint32](exponents []T) []float64 {
	out := make([]float64, len(exponents))
	for k, e := range exponents {
		out[k] = float64(e)
	}
	return out
}
