package figure

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

const (
	polytopeMaxVertices = 300
	polytopeMaxLabels   = 16
	polygonMaxPoints    = 3000
	solidMaxPoints      = 250
	polytopeMaxBits     = 40 // of a coordinate, so that a float places it within a pixel
)

// A body is a polytope ready to be drawn, on two or three of its coordinates.
type body struct {
	axes     []int
	names    []Text
	vertices [][]*big.Rat
	faces    [][][]int // by dimension, from the vertices up
	// border has the facets of the box that cut an unbounded shape, and walls those of the shape itself.
	border, walls halfSpaces
	count         *big.Int // of the lattice points; nil if infinite
	points        []lattice.Vector
	marked        map[string]bool // the Hilbert basis of a cone
}

// halfSpaces are a·x ≤ b.
type halfSpaces struct {
	a lattice.Matrix
	b lattice.Vector
}

// touch reports whether some points all lie on the boundary of one of the half-spaces.
func (h halfSpaces) touch(points ...[]*big.Rat) bool {
	for i, row := range h.a {
		if !slices.ContainsFunc(points, func(x []*big.Rat) bool {
			value := new(big.Rat).SetInt(h.b[i])
			for j, c := range rationals(row) {
				value.Sub(value, c.Mul(c, x[j]))
			}
			return value.Sign() != 0
		}) {
			return true
		}
	}
	return false
}

func rationals(v lattice.Vector) []*big.Rat {
	x := make([]*big.Rat, len(v))
	for j, c := range v {
		x[j] = new(big.Rat).SetInt(c)
	}
	return x
}

// Polyhedron draws one of dimension at most 3, with its lattice points.
func Polyhedron(ctx context.Context, p *polyhedra.Polyhedron) (*Figure, error) {
	b, err := newBody(ctx, p, nil)
	if err != nil {
		return nil, err
	}
	title := Text("Polytope")
	if b.border.a != nil {
		title = "Unbounded polyhedron"
	} else if len(b.faces) == 3 {
		title = "Polygon"
	}
	if b.count != nil {
		title += Text(" with " + Count(b.count, "lattice point", "lattice points"))
	}
	return b.draw(title), nil
}

// Cone draws one of dimension at most 3, with its Hilbert basis.
func Cone(ctx context.Context, cone *polyhedra.Cone) (*Figure, error) {
	if dimension, err := cone.Dimension(ctx); err != nil {
		return nil, err
	} else if dimension > 3 {
		return nil, fmt.Errorf("this cone has dimension %d, and a picture only up to 3; try its section, plot(polytope(C, grading=…))", dimension)
	}
	basis, err := cone.HilbertBasis(ctx, polyhedra.Options{})
	if err != nil {
		return nil, err
	}
	if len(basis) > solidMaxPoints {
		return nil, TooLarge("the Hilbert basis", len(basis), "vectors", solidMaxPoints, "try hilbert_basis")
	}
	n := cone.AmbientDimension()
	p, err := polyhedra.ConvexHull(n, [][]*big.Rat{rationals(lattice.Zero(n))}, basis, nil)
	if err != nil {
		return nil, err
	}
	if group := cone.Lattice(); group != nil {
		for i, v := range group {
			group[i] = append(v, new(big.Int))
		}
		over, err := p.Cone().InLattice(ctx, append(group, lattice.Unit(n+1, n)))
		if err == nil {
			p, err = over.Section(ctx)
		}
		if err != nil {
			return nil, err
		}
	}
	b, err := newBody(ctx, p, basis)
	if err != nil {
		return nil, err
	}
	return b.draw(Text("Cone with " + Count(len(basis), "vector", "vectors") + " in its Hilbert basis")), nil
}

func newBody(ctx context.Context, p *polyhedra.Polyhedron, marked []lattice.Vector) (b *body, err error) {
	switch dimension, err := p.Dimension(ctx); {
	case err != nil:
		return nil, err
	case dimension < 0 || p.AmbientDimension() == 0:
		return nil, errors.New("this polytope is empty, or has no coordinates, so there is nothing to draw")
	case dimension > 3:
		return nil, fmt.Errorf("this polytope has dimension %d, and a picture only up to 3; try vertices or f_vector", dimension)
	}
	b = &body{marked: map[string]bool{}}
	for _, v := range marked {
		b.marked[v.String()] = true
	}
	if b.walls.a, b.walls.b, err = p.Facets(ctx); err != nil {
		return nil, err
	}
	if b.count, err = p.CountLatticePoints(ctx); err != nil {
		return nil, err
	}
	if p, err = b.clip(ctx, p, marked); err != nil {
		return nil, err
	}
	if err := b.outline(ctx, p); err != nil {
		return nil, err
	}
	limit := int64(polygonMaxPoints)
	if len(b.axes) == 3 {
		limit = solidMaxPoints
	}
	shown, err := p.CountLatticePoints(ctx)
	if err == nil && shown.Cmp(big.NewInt(limit)) <= 0 && (marked == nil || len(b.axes) < 3) {
		b.points, err = p.LatticePoints(ctx)
	} else {
		b.points = marked
	}
	return b, err
}

// clip cuts an unbounded polyhedron to a box that shows its vertices and the marked points.
func (b *body) clip(ctx context.Context, p *polyhedra.Polyhedron, marked []lattice.Vector) (*polyhedra.Polyhedron, error) {
	if bounded, err := p.IsBounded(ctx); bounded || err != nil {
		return p, err
	}
	if marked != nil && p.AmbientDimension() > 2 {
		if capped, err := b.truncate(ctx, p, marked); capped != nil || err != nil {
			return capped, err
		}
	}
	points, err := p.Vertices(ctx)
	if err != nil {
		return nil, err
	}
	for _, v := range marked {
		points = append(points, rationals(v))
	}
	n, margin := p.AmbientDimension(), big.NewInt(3)
	for j := range n {
		for _, side := range []lattice.Vector{lattice.Unit(n, j), lattice.Unit(n, j).Neg()} {
			var most *big.Int
			for _, x := range points {
				value := new(big.Int).Mul(side[j], x[j].Num())
				if value.Div(value, x[j].Denom()); most == nil || value.Cmp(most) > 0 {
					most = value
				}
			}
			b.border.a, b.border.b = append(b.border.a, side), append(b.border.b, most)
		}
		if width := new(big.Int).Add(b.border.b[2*j], b.border.b[2*j+1]); width.Rsh(width, 1).Cmp(margin) > 0 {
			margin = width
		}
	}
	for _, side := range b.border.b {
		side.Add(side, margin)
	}
	box, err := polyhedra.FromConstraints(n, b.border.a, slices.Repeat([]polyhedra.Relation{polyhedra.AtMost}, 2*n), b.border.b)
	if err != nil {
		return nil, err
	}
	return p.Intersect(ctx, box)
}

// truncate cuts a cone by one plane, a little past its Hilbert basis. It returns nil if the cone is not pointed.
func (b *body) truncate(ctx context.Context, p *polyhedra.Polyhedron, basis lattice.Matrix) (*polyhedra.Polyhedron, error) {
	degree := lattice.Zero(p.AmbientDimension())
	for _, outward := range b.walls.a {
		degree = degree.Sub(outward)
	}
	degrees := basis.Apply(degree)
	if slices.MinFunc(degrees, (*big.Int).Cmp).Sign() <= 0 {
		return nil, nil
	}
	b.border = halfSpaces{lattice.Matrix{degree.Scale(big.NewInt(3))}, lattice.Vector{slices.MaxFunc(degrees, (*big.Int).Cmp)}.Scale(big.NewInt(4))}
	below, err := polyhedra.FromConstraints(len(degree), b.border.a, []polyhedra.Relation{polyhedra.AtMost}, b.border.b)
	if err != nil {
		return nil, err
	}
	return p.Intersect(ctx, below)
}

// outline finds the faces, and axes on which nothing is lost.
func (b *body) outline(ctx context.Context, p *polyhedra.Polyhedron) error {
	rays, err := p.Cone().Rays(ctx)
	if err != nil {
		return err
	}
	if len(rays) > polytopeMaxVertices {
		return TooLarge("the polytope", len(rays), "vertices", polytopeMaxVertices, "try vertices or f_vector")
	}
	n, sides := p.AmbientDimension(), lattice.Matrix{}
	for _, r := range rays {
		vertex := make([]*big.Rat, n)
		for j := range vertex {
			if vertex[j] = new(big.Rat).SetFrac(r[j], r[n]); r[j].BitLen()-r[n].BitLen() > polytopeMaxBits {
				return fmt.Errorf("a picture has room for coordinates up to 2^%d; try vertices", polytopeMaxBits)
			}
		}
		b.vertices, sides = append(b.vertices, vertex), append(sides, r.Scale(rays[0][n]).Sub(rays[0].Scale(r[n]))[:n])
	}
	faces, err := p.Cone().Faces(ctx)
	if err != nil {
		return err
	}
	b.faces = faces[1:]
	if b.axes, err = spanningAxes(ctx, sides); n == 3 {
		b.axes = []int{0, 1, 2}
	}
	for _, axis := range b.axes {
		name := Variable(fmt.Sprint("x", axis+1))
		if n <= 3 {
			name = Variable("xyz"[axis : axis+1])
		}
		b.names = append(b.names, name)
	}
	return err
}

// spanningAxes returns at least two coordinates on which the span of some vectors loses nothing.
func spanningAxes(ctx context.Context, vectors lattice.Matrix) ([]int, error) {
	axes, err := lattice.Pivots(ctx, vectors)
	for v := 0; len(axes) < 2; v++ {
		if !slices.Contains(axes, v) {
			axes = append(axes, v)
		}
	}
	slices.Sort(axes)
	return axes, err
}
