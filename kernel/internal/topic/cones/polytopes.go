package cones

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

const (
	triangle = "P = polytope([(0, 0), (3, 0), (0, 2)])\n"
	wedge    = "P = polytope(inequalities=([[-2, -3], [-1, 0], [0, -1]], [-6, 0, 0]))\n"
)

// Constraints are a pair (A, b), held as the rows (A, b) scaled to integers.
type constraints []lattice.Vector

func toConstraints(c *builtin.Call, v interp.Value) (constraints, error) {
	pair, err := builtin.As[[2]interp.Value](c, v)
	if err != nil {
		return nil, builtin.ErrKind
	}
	a, errA := builtin.As[[][]*big.Rat](c, pair[0])
	b, errB := builtin.As[[]*big.Rat](c, pair[1])
	if errA != nil || errB != nil {
		return nil, builtin.ErrKind
	}
	if len(a) != len(b) {
		return nil, fmt.Errorf("in (A, b), A has %d rows and b has %d entries; give one for each row", len(a), len(b))
	}
	rows := constraints{}
	for i, row := range a {
		rows = append(rows, exchange.Integral(append(slices.Clip(row), b[i])))
	}
	return rows, nil
}

func init() {
	builtin.Accept("a pair (A, b) of a matrix and a vector", toConstraints)
	builtin.AcceptAlso(fromNewton)
	builtin.ListedBy[*polyhedra.Polyhedron]("lattice_points(P)")
	exchange.RegisterFigure(figure.Polyhedron)
	topic.Operator("==", (*polyhedra.Polyhedron).Equal)
	topic.Operator("*", func(c *builtin.Call, k *big.Rat, p *polyhedra.Polyhedron) (*polyhedra.Polyhedron, error) {
		return p.Dilate(c, k)
	})
	topic.Operator("<=", isPart[*polyhedra.Polyhedron])
	topic.Operator("*", (*polyhedra.Polyhedron).Dilate)
	topic.Operator("in", func(c *builtin.Call, x []*big.Rat, p *polyhedra.Polyhedron) (bool, error) { return p.Contains(c, x) })
	declareShapes()
	declarePoints()
}

func declareShapes() {
	topic.Declare(builtin.Form{
		Call: `polytope(points=None, inequalities=None, equations=None, rays=None, lineality=None, lattice=None, dimension=None)`,
		Help: `The convex hull of some points, plus the cone of the rays and the span of the vectors in lineality; or the x with A·x ≤ b for inequalities=(A, b), and A·x = b for equations=(A, b). ` +
			`Given both kinds, it is what they have in common. Entries may be fractions. ` +
			`With lattice, x is a lattice point only if (x, 1) is in the group that those vectors generate. dimension is that of the space, where nothing else tells it.`,
		Example: "polytope(inequalities=([[-1, 0], [0, -1], [2, 3]], [0, 0, 5]))", Shows: "polytope([(0, 0), (0, 5/3), (5/2, 0)])",
		Run: newPolytope,
	}, builtin.Form{
		Call:    `polytope(C, grading=None)`,
		Help:    `The points of degree 1 in a cone. The default grading is that of hilbert_series.`,
		Example: "polytope(cone([(1, 0), (1, 3)]), grading=(1, 1))", Shows: "polytope([(1/4, 3/4), (1, 0)])",
		Run: func(c *builtin.Call, cone *polyhedra.Cone, grading lattice.Vector) (*polyhedra.Polyhedron, error) {
			cone, err := regraded(cone, grading)
			if err != nil {
				return nil, err
			}
			return cone.AtDegreeOne(c)
		},
	}, builtin.Form{
		Call:    `intersect(*polytopes)`,
		Help:    `What some polytopes have in common.`,
		Example: triangle + "intersect(P, polytope([(0, 0), (5, 5)]))", Shows: "polytope([(0, 0), (6/5, 6/5)])",
		Run: builtin.IntersectAll[*polyhedra.Polyhedron],
	}, builtin.Form{
		Call:    `vertices(P)`,
		Help:    `The vertices of a polytope. If it holds lines, these are the points of its least faces that are orthogonal to them.`,
		Example: wedge + "vertices(P)", Shows: "[(0, 2), (3, 0)]",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) ([]interp.Tuple, error) {
			vertices, err := p.Vertices(c)
			tuples := make([]interp.Tuple, len(vertices))
			for i, v := range vertices {
				tuples[i] = render.Fractions(v)
			}
			return tuples, err
		},
	}, builtin.Form{
		Call:    `facets(P)`,
		Help:    `The pair (A, b) with an inequality A·x ≤ b for each facet of a polytope.`,
		Example: triangle + "facets(P)", Shows: "([(-1, 0), (0, -1), (2, 3)], [0, 0, 6])",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) ([]lattice.Vector, []*big.Int, error) {
			return p.Facets(c)
		},
	}, builtin.Form{
		Call:    `equations(P)`,
		Help:    `The pair (A, b) of the equations A·x = b of a polytope's affine span. With its facets they define it.`,
		Example: "equations(polytope([(0, 1), (2, 0)]))", Shows: "([(1, 2)], [2])",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) ([]lattice.Vector, []*big.Int, error) {
			return p.Equations(c)
		},
	}, builtin.Form{
		Call:    `dimension(P)`,
		Help:    `The dimension of the affine span of a polytope, and -1 if it is empty.`,
		Example: triangle + "dimension(P)", Shows: "2",
		Run: (*polyhedra.Polyhedron).Dimension,
	}, builtin.Form{
		Call:    `f_vector(P)`,
		Help:    `The number of faces of each dimension of a polytope, from its vertices up to itself.`,
		Example: triangle + "f_vector(P)", Shows: "[3, 3, 1]",
		Run: (*polyhedra.Polyhedron).FVector,
	}, builtin.Form{
		Call:    `is_bounded(P)`,
		Help:    `Whether a polytope that is given by inequalities or rays is bounded.`,
		Example: wedge + "is_bounded(P)", Shows: "False",
		Run: (*polyhedra.Polyhedron).IsBounded,
	}, builtin.Form{
		Call:    `recession_cone(P)`,
		Help:    `The cone of the directions in which a polyhedron is unbounded.`,
		Example: wedge + "recession_cone(P)", Shows: "cone([(0, 1), (1, 0)])",
		Run: (*polyhedra.Polyhedron).RecessionCone,
	}, builtin.Form{
		Call:    `plot(P)`,
		Help:    `Draws a polytope of dimension at most 3, with its lattice points. An unbounded one is cut off.`,
		Example: triangle + "plot(P)", Shows: "[figure: ",
		Run: figure.Polyhedron,
	}, builtin.Form{
		Call:    `plot(C)`,
		Help:    `Draws a cone in the plane or in space, with its Hilbert basis.`,
		Example: "plot(cone([(2, 1), (1, 3)]))", Shows: "[figure: ",
		Run: figure.Cone,
	})
}

func declarePoints() {
	topic.Declare(builtin.Form{
		Call:    `lattice_points(P)`,
		Help:    `The integer points of a polytope, or of a Newton polytope, in lexicographic order.`,
		Example: triangle + "lattice_points(P)", Shows: "[(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (2, 0), (3, 0)]",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) ([]lattice.Vector, error) {
			points, err := p.LatticePoints(readonly.Promise(c))
			if errors.Is(err, polyhedra.ErrInfinite) {
				err = fmt.Errorf("%w; each is one of minimal_points(P) plus vectors of hilbert_basis(recession_cone(P))", err)
			}
			return points, err
		},
	}, builtin.Form{
		Call:    `count_lattice_points(P)`,
		Help:    `The number of integer points of a polytope, or infinity. It does not list them, so the polytope may be huge.`,
		Example: triangle + "count_lattice_points(10^10 * P)", Shows: "300000000030000000001",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) (interp.Value, error) {
			return builtin.OrInfinity(p.CountLatticePoints(c))
		},
	}, builtin.Form{
		Call:    `minimal_points(P, ` + methods + `)`,
		Help:    `The lattice points of a polyhedron that are not another one plus a lattice point of its recession cone. The methods are those of hilbert_basis.`,
		Example: wedge + "minimal_points(P)", Shows: "[(0, 2), (2, 1), (3, 0)]",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron, method polyhedra.Method) ([]lattice.Vector, error) {
			return p.MinimalPoints(readonly.Promise(c), polyhedra.Options{Method: method})
		},
	}, builtin.Form{
		Call: `volume(P)`,
		Help: `The Euclidean volume of a polytope, or infinity. One of lower dimension is measured in its own span, where a cell of the lattice has volume 1. ` +
			`Multiply by factorial(dimension(P)) for the normalized volume.`,
		Example: triangle + "volume(P), volume(polytope([(0, 0), (2, 2)]))", Shows: "(3, 2)",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) (interp.Value, error) {
			volume, err := p.Volume(c)
			if volume == nil || err != nil {
				return builtin.OrInfinity(nil, err)
			}
			return interp.Rat(volume), nil
		},
	})
}

func newPolytope(c *builtin.Call, points [][]*big.Rat, inequalities, equations constraints, rays, lineality []direction, group []lattice.Vector, dimension *int) (*polyhedra.Polyhedron, error) {
	var system polyhedra.Program
	for i, row := range slices.Concat(inequalities, equations) {
		relation := polyhedra.Equal
		if i < len(inequalities) {
			relation = polyhedra.AtMost
		}
		system.A, system.B, system.Relations = append(system.A, row[:len(row)-1]), append(system.B, row[len(row)-1]), append(system.Relations, relation)
	}
	var n int
	switch others := slices.Concat(system.A, vectors(rays), vectors(lineality)); {
	case dimension != nil:
		if n = *dimension; n < 0 || n > exchange.MaxAmbientDimension {
			return nil, fmt.Errorf("expected a dimension from 0 to %d, found %d", exchange.MaxAmbientDimension, n)
		}
	case len(points) > 0:
		n = len(points[0])
	case len(others) > 0:
		n = len(others[0])
	case points == nil:
		return nil, errors.New("a polytope needs points, or inequalities=(A, b) with a row, or dimension= to fix its space")
	}
	if points == nil && rays == nil && lineality == nil {
		p, err := polyhedra.FromConstraints(n, system.A, system.Relations, system.B)
		return inLattice(c, p, group, err)
	}
	if points == nil {
		return nil, errors.New("rays and lineality need a point to start from, as in polytope([(0, 0)], rays=[(1, 2)])")
	}
	p, errHull := polyhedra.ConvexHull(n, points, vectors(rays), vectors(lineality))
	q, err := polyhedra.FromConstraints(n, system.A, system.Relations, system.B)
	if err = cmp.Or(errHull, err); err == nil {
		p, err = p.Intersect(c, q)
	}
	return inLattice(c, p, group, err)
}

func inLattice(c *builtin.Call, p *polyhedra.Polyhedron, group []lattice.Vector, err error) (*polyhedra.Polyhedron, error) {
	if err != nil || group == nil {
		return p, err
	}
	cone, err := p.Cone().InLattice(c, group)
	if err != nil {
		return nil, fmt.Errorf("in lattice=, whose vectors have the height as a last coordinate, %w", err)
	}
	return cone.Section(c)
}

func fromNewton(c *builtin.Call, newton *fan.Polytope) (*polyhedra.Polyhedron, error) {
	vertices, err := newton.Vertices(c)
	if err != nil {
		return nil, err
	}
	points := make([][]*big.Rat, len(vertices))
	for i, v := range vertices {
		for _, x := range v {
			points[i] = append(points[i], new(big.Rat).SetInt(x))
		}
	}
	return polyhedra.ConvexHull(newton.Ring().NumVars(), points, nil, nil)
}
