package figure

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

// complexEdge is the length that an edge would like to have.
const complexEdge = 110

// A complexLayout places the vertices of a complex in the plane. Edges and
// facets hold indices into vertices.
type complexLayout struct {
	vertices []int
	edges    [][2]int
	facets   [][]int
	places   []Point
}

// layOutComplex looks, by annealing from a circle, for a drawing in which facets
// are convex and cover little of each other, so that holes show as holes. A
// complex with many edges has no such drawing, and stays on the circle.
func layOutComplex(ctx context.Context, complex *simplicial.Complex) (*complexLayout, error) {
	l := &complexLayout{vertices: slices.Concat(complex.Components()...)}
	n := len(l.vertices)
	for i, v := range l.vertices {
		l.places = append(l.places, Polar(max(90, 13*float64(n)), math.Pi/2-2*math.Pi*float64(i)/float64(n)))
		for j, w := range l.vertices[:i] {
			if complex.Contains(simplicial.Face{v, w}) {
				l.edges = append(l.edges, [2]int{j, i})
			}
		}
	}
	for _, f := range complex.Facets() {
		facet := make([]int, len(f))
		for i, v := range f {
			facet[i] = slices.Index(l.vertices, v)
		}
		l.facets = append(l.facets, facet)
	}
	if complete := len(l.edges) == n*(n-1)/2; !complete && len(l.edges) <= 32 {
		best, least := l.places, math.Inf(1)
		start, random := slices.Clone(l.places), rand.New(rand.NewPCG(1, 1))
		for range 4 {
			l.places = slices.Clone(start)
			if energy := l.anneal(ctx, random); energy < least {
				best, least = l.places, energy
			}
		}
		l.places = best
		l.lieFlat()
	}
	l.moveToCorner()
	return l, ctx.Err()
}

func (l *complexLayout) anneal(ctx context.Context, random *rand.Rand) float64 {
	const steps = 3000
	energy := l.energy()
	for step := 0; step < steps && ctx.Err() == nil; step++ {
		heat := math.Pow(0.005, float64(step)/steps)
		v := random.IntN(len(l.places))
		old := l.places[v]
		l.places[v] = old.Add(Polar(2*complexEdge*math.Sqrt(heat)*random.Float64(), 2*math.Pi*random.Float64()))
		if next := l.energy(); next-energy < heat*heat*random.ExpFloat64() {
			energy = next
		} else {
			l.places[v] = old
		}
	}
	return energy
}

func (l *complexLayout) energy() (energy float64) {
	square := func(x float64) float64 { return x * x }
	for i, p := range l.places {
		for _, q := range l.places[:i] {
			d := p.Sub(q).Len() / complexEdge
			energy += 4*square(max(0, 1-d)) + 0.02*d/float64(len(l.places))
		}
	}
	for k, e := range l.edges {
		p, q := l.places[e[0]], l.places[e[1]]
		energy += square(p.Sub(q).Len()/complexEdge - 1)
		for v, r := range l.places {
			if v != e[0] && v != e[1] {
				energy += 6 * square(max(0, 1-complexClearance(r, p, q)/50))
			}
		}
		for _, f := range l.edges[:k] {
			r, s := l.places[f[0]], l.places[f[1]]
			if complexTurn(p, q, r)*complexTurn(p, q, s) < 0 && complexTurn(r, s, p)*complexTurn(r, s, q) < 0 {
				energy += 0.7
			}
		}
	}
	for _, facet := range l.facets {
		if len(facet) > 2 {
			energy += 3 * float64(l.covered(l.outline(facet)))
		}
	}
	return energy
}

// covered counts the vertices strictly inside a convex outline.
func (l *complexLayout) covered(outline []Point) (count int) {
	for _, p := range l.places {
		inside := true
		for i := 0; i < len(outline) && inside; i++ {
			q, r := outline[i], outline[(i+1)%len(outline)]
			inside = p != q && p != r && complexTurn(q, r, p) > 0
		}
		if inside {
			count++
		}
	}
	return count
}

// outline returns the convex hull of a facet, counterclockwise.
func (l *complexLayout) outline(facet []int) []Point {
	points := make([]Point, len(facet))
	for i, v := range facet {
		points[i] = l.places[v]
	}
	slices.SortFunc(points, func(p, q Point) int { return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y)) })
	hull := make([]Point, 0, 2*len(points))
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for len(hull) >= start+2 && complexTurn(hull[len(hull)-2], hull[len(hull)-1], p) <= 0 {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}

// complexTurn is positive if p, q, r turn left.
func complexTurn(p, q, r Point) float64 { return (q.X-p.X)*(r.Y-p.Y) - (q.Y-p.Y)*(r.X-p.X) }

// complexClearance is the distance from r to the segment from p to q.
func complexClearance(r, p, q Point) float64 {
	d, e := q.Sub(p), r.Sub(p)
	along := (d.X*e.X + d.Y*e.Y) / max(1e-9, d.X*d.X+d.Y*d.Y)
	return r.Sub(p.Toward(q, max(0, min(1, along)))).Len()
}

// lieFlat turns the drawing so that its long axis is level, with the first
// vertex on the left.
func (l *complexLayout) lieFlat() {
	var centre Point
	for _, p := range l.places {
		centre = centre.Add(p.Scale(1 / float64(len(l.places))))
	}
	var along, across float64
	for _, p := range l.places {
		p = p.Sub(centre)
		along, across = along+p.X*p.X-p.Y*p.Y, across+2*p.X*p.Y
	}
	axis := Polar(1, math.Atan2(across, along)/2)
	if first := l.places[0].Sub(centre); first.X*axis.X+first.Y*axis.Y > 0 {
		axis = axis.Scale(-1)
	}
	for i, p := range l.places {
		l.places[i] = Point{p.X*axis.X + p.Y*axis.Y, p.Y*axis.X - p.X*axis.Y}
	}
}

func (l *complexLayout) moveToCorner() {
	corner := Point{math.Inf(1), math.Inf(1)}
	for _, p := range l.places {
		corner = Point{min(corner.X, p.X), min(corner.Y, p.Y)}
	}
	for i, p := range l.places {
		l.places[i] = p.Sub(corner)
	}
}

func (l *complexLayout) size() (size Point) {
	for _, p := range l.places {
		size = Point{max(size.X, p.X), max(size.Y, p.Y)}
	}
	return size
}
