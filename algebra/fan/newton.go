package fan

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Polytope is the convex hull of the exponents of a polynomial.
type Polytope struct {
	polynomial *poly.Poly
	cone       *polyhedra.Cone // over the polytope at height 1, the last coordinate
}

// NewtonPolytope returns the Newton polytope of f, which is empty for 0.
func NewtonPolytope(ctx context.Context, f *poly.Poly) (*Polytope, error) {
	var points []lattice.Vector
	for _, m := range f.Terms() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		points = append(points, append(exponent(m).Big(), big.NewInt(1)))
	}
	cone, err := polyhedra.FromGenerators(f.Ring().NumVars()+1, points, nil)
	if err != nil {
		return nil, err
	}
	return &Polytope{f, cone}, nil
}

// Polynomial returns the polynomial that p belongs to.
func (p *Polytope) Polynomial() *poly.Poly { return p.polynomial }

// Proved reports whether that polynomial is proved.
func (p *Polytope) Proved() bool { return p.polynomial.Proved() }

// Ring returns the ring of that polynomial.
func (p *Polytope) Ring() *poly.Ring { return p.polynomial.Ring() }

// Vertices returns the vertices in lexicographic order.
func (p *Polytope) Vertices(ctx context.Context) ([]lattice.Vector, error) {
	work.Rely(ctx, p)
	rays, err := p.cone.Rays(ctx)
	for k, ray := range rays {
		rays[k] = ray[:len(ray)-1]
	}
	return rays, err
}

// Faces lists the faces of each dimension, from the vertices up to the polytope
// itself, each as its positions in [Polytope.Vertices].
func (p *Polytope) Faces(ctx context.Context) ([][][]int, error) {
	work.Rely(ctx, p)
	faces, err := p.cone.Faces(ctx)
	if err != nil {
		return nil, err
	}
	return faces[1:], nil
}
