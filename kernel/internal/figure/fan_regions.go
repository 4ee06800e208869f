package figure

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

const (
	fanMaxRegions = 2000
	fanMaxNamed   = 40 // regions that get their initial ideals
	fanMaxName    = 520
	fanSide       = 480 // of the triangle
)

// GroebnerFan draws a fan in two variables, one in three cut by the triangle of the
// weights that add up to 1, or one that is a plane modulo its lineality space.
func GroebnerFan(ctx context.Context, f *fan.Fan) (*Figure, error) {
	n := f.Ring().NumVars()
	free := n - len(f.Lineality())
	if n == 1 || n > 3 && free > 2 {
		return nil, fmt.Errorf("a Gröbner fan has a picture in 2 or 3 variables, or in dimension 2 modulo its lineality space; this one has %s and dimension %d there, so try f_vector or rays",
			Count(n, "variable", "variables"), free)
	}
	if f.Len() > fanMaxRegions {
		return nil, TooLarge("the Gröbner fan", f.Len(), "cones", fanMaxRegions, "try f_vector or initial_ideals")
	}
	c := &Canvas{Title: Textf("Gröbner fan with %s", Count(f.Len(), "maximal cone", "maximal cones"))}
	draw := fanInPlane
	if n == 3 {
		draw = fanInTriangle
	}
	regions, err := draw(ctx, c, f)
	if err != nil {
		return nil, err
	}
	if f.Len() > fanMaxNamed {
		c.Caption += Textf(" Initial ideals are shown for up to %d cones.", fanMaxNamed)
	} else if err := fanNameRegions(ctx, c, f, regions); err != nil {
		return nil, err
	}
	return c.Figure(""), nil
}

// fanSign is -1 for a fan that fills only the negative orthant.
func fanSign(f *fan.Fan) float64 {
	if f.Convention() == fan.Min && len(f.Lineality()) == 0 {
		return -1
	}
	return 1
}

func fanInPlane(ctx context.Context, c *Canvas, f *fan.Fan) ([][]Point, error) {
	s, err := newFanSection(ctx, f, 2)
	if err != nil {
		return nil, err
	}
	window, zoom := Box{Point{-fanReach, -fanReach}, Point{fanReach, fanReach}}, 1.0
	if len(f.Lineality()) == 0 {
		zoom = 2
		shift := window.Max.Scale(fanSign(f))
		window = Box{window.Min.Add(shift), window.Max.Add(shift)}
	}
	if f.Len() <= fanMaxNamed {
		sectors, err := fanSectors(ctx, s)
		if err != nil {
			return nil, err
		}
		if fanCrowded(sectors, zoom) {
			return fanSpread(c, s, sectors), nil
		}
	}
	var regions [][]Point
	for _, cone := range s.cones {
		facets, err := cone.Facets(ctx)
		if err != nil {
			return nil, err
		}
		region := []Point{window.Min, {window.Max.X, window.Min.Y}, window.Max, {window.Min.X, window.Max.Y}}
		for _, facet := range facets {
			a := fanFloats(facet)
			region = fanClip(region, func(p Point) float64 { return a[0]*p.X + a[1]*p.Y })
		}
		regions = append(regions, region)
	}
	fanPaint(c, regions)
	fanAxes(c, s, window)
	c.Caption = "Each region holds the weights with one initial ideal." + s.note()
	if f.Len() > fanMaxNamed {
		return regions, nil
	}
	return regions, fanNameWalls(ctx, c, s, zoom)
}

// fanNameWalls writes the direction of each wall where it leaves the window.
func fanNameWalls(ctx context.Context, c *Canvas, s fanSection, zoom float64) error {
	var walls []lattice.Vector
	for _, cone := range s.cones {
		directions, err := fanDirections(ctx, cone)
		if err != nil {
			return err
		}
		// A half-plane has one direction inside it, the first; the plane has no wall.
		if len(directions) < 4 {
			walls = append(walls, directions[len(directions)-2:]...)
		}
	}
	slices.SortFunc(walls, lattice.Vector.Compare)
	for _, wall := range slices.CompactFunc(walls, lattice.Vector.Equal) {
		end := fanOnSquare(wall).Scale(zoom)
		c.Label(Font{Size: 11, Color: Muted}, end, fanOutward(end), Tuple(wall))
	}
	return nil
}

// fanOutward is the side of the window on which p lies.
func fanOutward(p Point) Point {
	if math.Abs(p.X) > math.Abs(p.Y) {
		return Point{math.Copysign(1, p.X), 0}
	}
	return Point{0, math.Copysign(1, p.Y)}
}

func fanInTriangle(ctx context.Context, c *Canvas, f *fan.Fan) ([][]Point, error) {
	height, sign := fanSide*math.Sqrt(3)/2, fanSign(f)
	corners := []Point{{0, 0}, {fanSide, 0}, {fanSide / 2, height}}
	regions := make([][]Point, f.Len())
	for k := range regions {
		cone, err := f.Cone(k)
		if err != nil {
			return nil, err
		}
		facets, err := cone.Facets(ctx)
		if err != nil {
			return nil, err
		}
		regions[k] = corners
		for _, facet := range facets {
			a := fanFloats(facet)
			regions[k] = fanClip(regions[k], func(p Point) float64 {
				z := p.Y / height
				y := p.X/fanSide - z/2
				return sign * (a[0]*(1-y-z) + a[1]*y + a[2]*z)
			})
		}
	}
	fanPaint(c, regions)
	for v, side := range []Point{{-1, -1}, {1, -1}, Above} {
		c.Text(Font{Size: 15}, corners[v].Add(side.Scale(3)), side, Variable(f.Ring().Name(v)))
	}
	c.Caption = Textf("The weights that add up to %s; at a corner one variable has it all. Each region holds the weights with one initial ideal.", Number(int(sign)))
	return regions, nil
}

// fanClip keeps the part of a convex polygon where an affine function is not negative.
func fanClip(polygon []Point, value func(Point) float64) []Point {
	var kept []Point
	for k, p := range polygon {
		q := polygon[(k+1)%len(polygon)]
		a, b := value(p), value(q)
		if a >= 0 {
			kept = append(kept, p)
		}
		if a*b < 0 {
			kept = append(kept, p.Toward(q, a/(a-b)))
		}
	}
	return kept
}

func fanPaint(c *Canvas, regions [][]Point) {
	width := 1.2
	if len(regions) > fanMaxNamed {
		width = 0.5
	}
	for k, region := range regions {
		if len(region) > 0 {
			c.Polygon(Style{Stroke: Ink, Width: width, Fill: Hue(k).Tint(0.16)}, region...)
		}
	}
}

// fanNameRegions writes each initial ideal in its region or, if there is no room,
// the number of the cone, with a key at the side.
func fanNameRegions(ctx context.Context, c *Canvas, f *fan.Fan, regions [][]Point) error {
	font, small := Font{}, Font{Size: 11, Bold: true}
	key := c.Bounds().Max.Add(Point{60, -8})
	for k, region := range regions {
		name, err := fanIdealName(ctx, f, k)
		if err != nil {
			return err
		}
		if at, ok := fanRoom(region, Point{name.Width(font), 20}); ok {
			c.Text(font, at, Centre, name)
			continue
		}
		if at, ok := fanRoom(region, Point{Number(k).Width(small), 11}); ok {
			c.Text(small, at, Centre, Number(k))
		} else if len(region) > 0 {
			at := fanAround(slices.Clone(region))
			c.Circle(Style{Fill: Ink}, at, 1.5)
			c.Label(small, at, Right, Number(k))
		}
		c.Text(small, key, Left, Number(k))
		c.Text(font, key.Add(Point{8, 0}), Right, name)
		key.Y -= 21
	}
	return nil
}

func fanIdealName(ctx context.Context, f *fan.Fan, k int) (Text, error) {
	initial, err := f.InitialIdeal(ctx, k)
	if err != nil {
		return "", err
	}
	var names []string
	for _, g := range initial.Generators() {
		if Text(strings.Join(names, ", ")).Width(Font{}) > fanMaxName {
			names = append(names, "…")
			break
		}
		names = append(names, string(Monomial(initial.Ring().Names(), g.LeadingMonomial())))
	}
	if names == nil {
		names = []string{"0"}
	}
	return Textf("⟨%s⟩", strings.Join(names, ", ")), nil
}

// fanRoom finds a place inside an anticlockwise convex polygon for a box of the
// given size: the middle of the centres that keep it inside.
func fanRoom(polygon []Point, size Point) (Point, bool) {
	centres := polygon
	for k, p := range polygon {
		side := polygon[(k+1)%len(polygon)].Sub(p)
		if side.Len() < 1e-6 {
			continue
		}
		inward := Point{-side.Y, side.X}.Unit()
		margin := (math.Abs(inward.X)*size.X+math.Abs(inward.Y)*size.Y)/2 + 1
		centres = fanClip(centres, func(q Point) float64 { return inward.X*(q.X-p.X) + inward.Y*(q.Y-p.Y) - margin })
	}
	if len(centres) < 3 || slices.Equal(centres, polygon) {
		return Point{}, false
	}
	return fanAround(centres), true
}
