// Package cones declares the built-ins for cones, polytopes and their lattice points.
package cones

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/fans"
)

var topic = &builtin.Topic{
	Rank: 92, Name: "cones", Title: "Cones and polytopes", Aliases: []string{"polytopes", "polyhedra"},
	Intro: "Rational cones and polyhedra, given by generators or by inequalities, and their lattice points. " +
		"Both have w in C, C == D, C <= D and C & D, and k*P is a multiple of a polytope. A polytope may be empty or unbounded.",
}

const (
	square  = "C = cone([(1, 0, 0), (1, 2, 0), (1, 0, 2), (1, 2, 2), (1, 1, 1)])\n"
	methods = `method="primal" | "completion"`
)

func init() {
	topic.Operator("==", (*polyhedra.Cone).Equal)
	topic.Operator("<=", isPart[*polyhedra.Cone])
	topic.Declare(builtin.Form{
		Call: `cone(generators=None, lineality=None, inequalities=None, equations=None, lattice=None, grading=None)`,
		Help: `The non-negative combinations of the generators, plus the span of the vectors in lineality; or the x with A·x ≥ 0 for the inequalities and A·x = 0 for the equations. ` +
			`Given both kinds, it is what they have in common. Entries may be fractions. ` +
			`With lattice, only the group that those vectors generate counts as lattice points. The grading is the default of hilbert_series.`,
		Example: square + "(3, 1, 1) in C\ncone(inequalities=[[0, 1], [3, -1]])", Shows: "True\ncone([(1, 0), (1, 3)])",
		Run: newCone,
	}, builtin.Form{
		Call:    `cone(S)`,
		Help:    `The cone that the generators of a semigroup span, in the coordinates without torsion.`,
		Example: "cone(<(2, 0), (1, 1), (0, 2)>)", Shows: "cone([(0, 1), (1, 0)])",
		Run: (*affine.Semigroup).Cone,
	}, builtin.Form{
		Call: `hilbert_basis(C, ` + methods + `)`,
		Help: `The lattice points of a cone that are not sums of others. If it holds lines, a basis of those is listed with both signs, and the other points are unique only up to them. ` +
			`"primal" triangulates, lists the parallelepipeds and reduces, and suits many facets or a low dimension; "completion" takes in one inequality at a time, and suits few facets. The default races them.`,
		Example: "hilbert_basis(cone([(2, 1), (1, 3)]))", Shows: "[(1, 1), (1, 2), (1, 3), (2, 1)]",
		Run: func(c *builtin.Call, cone *polyhedra.Cone, method polyhedra.Method) ([]lattice.Vector, error) {
			return cone.HilbertBasis(readonly.Promise(c), polyhedra.Options{Method: method})
		},
	}, builtin.Form{
		Call:    `dual(C)`,
		Help:    `The cone of the vectors whose products with all of C are not negative.`,
		Example: "dual(cone([(1, 0), (1, 3)]))", Shows: "cone([(0, 1), (3, -1)])",
		Run: (*polyhedra.Cone).Dual,
	}, builtin.Form{
		Call:    `intersect(*cones)`,
		Help:    `What some cones have in common.`,
		Example: "intersect(cone([(1, 0), (1, 3)]), cone([(1, 1), (0, 1)]))", Shows: "cone([(1, 1), (1, 3)])",
		Run: builtin.IntersectAll[*polyhedra.Cone],
	}, builtin.Form{
		Call:    `equations(C)`,
		Help:    `A basis of the linear forms that vanish on a cone. With its facets they define it.`,
		Example: "equations(cone([(1, 0, 1), (0, 1, 1)]))", Shows: "[(1, 1, -1)]",
		Run: (*polyhedra.Cone).Equations,
	}, builtin.Form{
		Call:    `is_pointed(C)`,
		Help:    `Whether a cone holds no line.`,
		Example: "is_pointed(cone(inequalities=[[0, 1]]))", Shows: "False",
		Run: func(c *builtin.Call, cone *polyhedra.Cone) (bool, error) {
			lines, err := cone.Lineality(c)
			return len(lines) == 0, err
		},
	}, builtin.Form{
		Call:    `rays(C)`,
		Help:    `The extremal rays of a cone, taken orthogonal to its lineality space.`,
		Example: square + "rays(C)", Shows: "[(1, 0, 0), (1, 0, 2), (1, 2, 0), (1, 2, 2)]",
		Run: (*polyhedra.Cone).Rays,
	}, builtin.Form{
		Call:    `facets(C)`,
		Help:    `The inner normals of the facets of a cone, taken within its span.`,
		Example: square + "facets(C)", Shows: "[(0, 0, 1), (0, 1, 0), (2, -1, 0), (2, 0, -1)]",
		Run: (*polyhedra.Cone).Facets,
	}, builtin.Form{
		Call:    `interior_point(C)`,
		Help:    `An integer vector in the relative interior of a cone.`,
		Example: square + "interior_point(C)", Shows: "(1, 1, 1)",
		Run: (*polyhedra.Cone).InteriorPoint,
	}, builtin.Form{
		Call:    `dimension(C)`,
		Help:    `The dimension of the span of a cone.`,
		Example: square + "dimension(C)", Shows: "3",
		Run: (*polyhedra.Cone).Dimension,
	}, builtin.Form{
		Call:    `f_vector(C)`,
		Help:    `The number of faces of each dimension of a cone, from the lineality space up.`,
		Example: square + "f_vector(C)", Shows: "[1, 4, 4, 1]",
		Run: func(c *builtin.Call, cone *polyhedra.Cone) ([]int, error) { return fans.FaceCounts(cone.Faces(c)) },
	}, builtin.Form{
		Call:    `lineality_dimension(C)`,
		Help:    `The dimension of the largest subspace in a cone.`,
		Example: square + "lineality_dimension(C)", Shows: "0",
		Run: func(c *builtin.Call, cone *polyhedra.Cone) (int, error) {
			basis, err := cone.Lineality(c)
			return len(basis), err
		},
	}, builtin.Form{
		Call:    `lineality_space(C)`,
		Help:    `A basis of the largest subspace in a cone.`,
		Example: "lineality_space(cone([(1, 1), (-2, -2), (0, 1)]))", Shows: "[(1, 1)]",
		Run: (*polyhedra.Cone).Lineality,
	})
}

func newCone(c *builtin.Call, generators, lineality, inequalities, equations []direction, group []lattice.Vector, grading lattice.Vector) (*polyhedra.Cone, error) {
	all := slices.Concat(vectors(slices.Concat(generators, lineality, inequalities, equations)), group)
	if grading != nil {
		all = append(all, grading)
	}
	if len(all) == 0 {
		return nil, errors.New("a cone needs a vector to fix its space; the origin of the plane is cone([(0, 0)]), and the whole plane is cone(inequalities=[(0, 0)])")
	}
	n := len(all[0])
	cone, err := polyhedra.FromInequalities(n, vectors(inequalities), vectors(equations))
	if err == nil && (generators != nil || lineality != nil) {
		var spanned *polyhedra.Cone
		if spanned, err = polyhedra.FromGenerators(n, vectors(generators), vectors(lineality)); err == nil {
			cone, err = spanned.Intersect(c, cone)
		}
	}
	if err == nil && group != nil {
		cone, err = cone.InLattice(c, group)
	}
	if err != nil {
		return nil, err
	}
	return regraded(cone, grading)
}

func isPart[T interface {
	Intersect(context.Context, T) (T, error)
	Equal(context.Context, T) (bool, error)
}](ctx context.Context, part, whole T) (bool, error) {
	common, err := part.Intersect(ctx, whole)
	if err != nil {
		return false, err
	}
	return common.Equal(ctx, part)
}

// regraded keeps the cone's own grading unless there is another.
func regraded(cone *polyhedra.Cone, grading lattice.Vector) (*polyhedra.Cone, error) {
	if grading == nil {
		return cone, nil
	}
	return cone.WithGrading(grading)
}

// A direction is a vector of fractions, scaled to integers.
type direction lattice.Vector

func vectors(directions []direction) []lattice.Vector {
	list := make([]lattice.Vector, len(directions))
	for i, d := range directions {
		list[i] = lattice.Vector(d)
	}
	return list
}

func init() {
	builtin.Accept("a vector of numbers", func(c *builtin.Call, v interp.Value) (direction, error) {
		entries, err := builtin.As[[]*big.Rat](c, v)
		return direction(exchange.Integral(entries)), err
	})
}
