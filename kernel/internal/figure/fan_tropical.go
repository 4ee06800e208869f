package figure

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const fanMaxRays = 60

// TropicalVariety draws a variety that, modulo its lineality space, lies in a plane
// or in space, or else has cones of dimension 2. A plane hypersurface stands beside
// its Newton polygon.
func TropicalVariety(ctx context.Context, t *fan.TropicalVariety) (*Figure, error) {
	f, err := t.Fan(ctx)
	if err != nil {
		return nil, err
	}
	c := &Canvas{Title: Textf("Tropical variety, %s convention", t.Convention())}
	n := t.Ring().NumVars()
	switch free, rays := n-len(f.Lineality()), len(f.Rays()); {
	case f.Len() == 0:
		c.Text(Font{Size: 15, Color: Muted}, Centre, Centre, "the empty set")
		c.Caption = "The ideal holds a monomial."
	case n == 1:
		err = fmt.Errorf("a tropical variety has no picture in %s; try f_vector", Count(n, "variable", "variables"))
	case rays > fanMaxRays:
		err = TooLarge("the tropical variety", rays, "rays", fanMaxRays, "try f_vector or rays")
	case free <= 2:
		err = tropicalInPlane(ctx, c, f)
	case free == 3:
		err = tropicalInSpace(ctx, c, f)
	default:
		err = tropicalLink(ctx, c, f)
	}
	if err != nil {
		return nil, err
	}
	return c.Figure(""), nil
}

var tropicalPen = Style{Stroke: Blue, Width: 2.4}

func tropicalInPlane(ctx context.Context, c *Canvas, f *fan.Fan) error {
	s, err := newFanSection(ctx, f, 2)
	if err != nil {
		return err
	}
	window := Box{Point{-fanReach, -fanReach}, Point{fanReach, fanReach}}
	c.Rect(Style{Stroke: Faint}, window.Min, window.Max)
	var rays []lattice.Vector
	for _, cone := range s.cones {
		directions, err := fanDirections(ctx, cone)
		if err != nil {
			return err
		}
		if len(directions) == 4 {
			c.Rect(Style{Fill: Blue.Tint(0.3)}, window.Min, window.Max)
			c.Caption = "Every weight belongs to it."
		} else {
			rays = append(rays, directions...)
		}
	}
	fanAxes(c, s, window)
	for _, ray := range rays {
		end := fanOnSquare(ray)
		c.Line(tropicalPen, Centre, end)
		c.Label(Font{Size: 12}, end, fanOutward(end), Tuple(ray))
	}
	c.Marker(Marker{Color: Blue}, Centre)
	if c.Caption == "" {
		c.Caption = "The weights whose initial ideal holds no monomial."
	}
	if generators := slices.DeleteFunc(f.Ideal().Generators(), (*poly.Poly).IsZero); len(generators) == 1 {
		side := map[fan.Convention]string{fan.Max: "outer", fan.Min: "inner"}[f.Convention()]
		c.Caption += Textf(" Each ray is the %s normal of an edge of the Newton polygon; an edge's number, if not 1, is its multiplicity.", side)
		p, err := fan.NewtonPolytope(ctx, generators[0])
		if err != nil {
			return err
		}
		if err := newtonPolygon(ctx, c, p, s.axes, Point{fanReach + 130, 0}); err != nil {
			return err
		}
	}
	c.Caption += s.note()
	return nil
}

func tropicalInSpace(ctx context.Context, c *Canvas, f *fan.Fan) error {
	s, err := newFanSection(ctx, f, 3)
	if err != nil {
		return err
	}
	end := func(ray lattice.Vector) Point { return fanOblique(fanFloats(ray)).Scale(fanReach * 0.85) }
	var rays []lattice.Vector
	for k, cone := range s.cones {
		directions, err := fanDirections(ctx, cone)
		if err != nil {
			return err
		}
		if rays = append(rays, directions...); len(directions) == 2 {
			c.Polygon(Style{Stroke: Hue(k), Width: 0.6, Fill: Hue(k), Opacity: 0.18}, Centre, end(directions[0]), end(directions[1]))
		}
	}
	for k, axis := range s.axes {
		tip := end(lattice.Unit(3, k)).Scale(1.3)
		c.Arrow(Style{Stroke: Muted, Width: 0.8, Dash: Dotted}, Centre, tip)
		c.Text(Font{Color: Muted}, tip.Scale(1.03), tip.Unit(), Variable(s.ring.Name(axis)))
	}
	slices.SortFunc(rays, lattice.Vector.Compare)
	for _, ray := range slices.CompactFunc(rays, lattice.Vector.Equal) {
		c.Line(tropicalPen, Centre, end(ray))
		c.Label(Font{Size: 12}, end(ray), end(ray).Unit(), Tuple(ray))
	}
	c.Marker(Marker{Color: Blue}, Centre)
	c.Caption = "The weights whose initial ideal holds no monomial." + s.note()
	return nil
}

// tropicalLink draws the graph with a node for each ray and an edge for each cone.
func tropicalLink(ctx context.Context, c *Canvas, f *fan.Fan) error {
	rays := f.Rays()
	var edges [][2]int
	for k := range f.Len() {
		cone, err := f.Cone(k)
		if err != nil {
			return err
		}
		ends, err := cone.Rays(ctx)
		if err != nil {
			return err
		}
		if len(ends) > 2 {
			return fmt.Errorf("this tropical variety has a cone with %d rays, and no picture in the plane; try f_vector or rays", len(ends))
		}
		if len(ends) == 2 {
			edges = append(edges, [2]int{slices.IndexFunc(rays, ends[0].Equal), slices.IndexFunc(rays, ends[1].Equal)})
		}
	}
	if edges == nil {
		return fmt.Errorf("this tropical variety is %s in more than 3 dimensions, and has no picture in the plane; try rays", Count(len(rays), "ray", "rays"))
	}
	places := linkLayout(len(rays), edges)
	for _, e := range edges {
		c.Line(Style{Stroke: Blue, Width: 1.6}, places[e[0]], places[e[1]])
	}
	for k, p := range places {
		c.Node(Style{Stroke: Ink, Fill: Blue.Tint(0.15)}, Font{}, p, Number(k))
	}
	c.Caption = Textf("Modulo the lineality space, of dimension %d, it is the cone over this graph: a node is a ray, numbered as in the list of rays, and an edge is a cone.", len(f.Lineality()))
	return nil
}
