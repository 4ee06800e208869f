package builtin

import (
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const fanSquare = "C = cone([(1, 0, 0), (1, 2, 0), (1, 0, 2), (1, 2, 2), (1, 1, 1)])\n"

// An anyFan is a Gröbner fan, or the fan of a tropical variety.
type anyFan struct{ *fan.Fan }

func toAnyFan(c *call, v interp.Value) (anyFan, error) {
	switch v := v.(type) {
	case *fan.Fan:
		return anyFan{v}, nil
	case *fan.TropicalVariety:
		f, err := v.Fan(c)
		return anyFan{f}, err
	}
	return anyFan{}, errKind
}

func init() {
	accept("a fan", toAnyFan)
	fans.operator("==", (*polyhedra.Cone).Equal)
	fans.operator("==", (*fan.Fan).Equal)
	fans.operator("==", (*fan.TropicalVariety).Equal)
	fans.operator("==", (*fan.Polytope).Equal)
	fans.operator("in", func(c *call, w fanWeight, cone *polyhedra.Cone) (bool, error) {
		return cone.Contains(c, lattice.Vector(w))
	})

	fans.declare(builtin{
		call:    `rays(F)`,
		help:    `The primitive rays of a Gröbner fan or a tropical variety, taken orthogonal to its lineality space.`,
		example: fanLine + "rays(T)", shows: "[(-1, 0), (0, -1), (1, 1)]",
		run: anyFan.Rays,
	}, builtin{
		call:    `maximal_cones(F)`,
		help:    `The maximal cones of a fan, ordered by their lists of rays.`,
		example: fanLine + "maximal_cones(T)", shows: "[cone([(-1, 0)]), cone([(0, -1)]), cone([(1, 1)])]",
		run: func(c *call, f anyFan) ([]*polyhedra.Cone, error) {
			return fanList(c, f.Fan, "the list of cones", f.Cone)
		},
	}, builtin{
		call:    `f_vector(F)`,
		help:    `The number of cones of each dimension in a fan, from the lineality space up. It is [] for an empty tropical variety.`,
		example: twistedCubic + "f_vector(groebner_fan(I))", shows: "[1, 8, 8]",
		run: anyFan.FVector,
	}, builtin{
		call:    `dimension(F)`,
		help:    `The largest dimension of a cone of a fan, and -1 if there is no cone.`,
		example: fanLine + "dimension(T)", shows: "1",
		run: func(c *call, f anyFan) (int, error) { return f.Dimension(c) },
	}, builtin{
		call:    `lineality_dimension(F)`,
		help:    `The dimension of the subspace that lies in every cone of a fan, and -1 if there is no cone.`,
		example: twistedCubic + "lineality_dimension(groebner_fan(I))", shows: "2",
		run: func(f anyFan) int {
			if f.Len() == 0 {
				return -1
			}
			return len(f.Lineality())
		},
	}, builtin{
		call:    `lineality_space(F)`,
		help:    `A basis of the subspace that lies in every cone of a fan.`,
		example: inXY + "lineality_space(groebner_fan(x^3 - y^2))", shows: "[(2, 3)]",
		run: func(f anyFan) ([]lattice.Vector, error) {
			if f.Len() == 0 {
				return nil, errors.New("this tropical variety is empty, so it has no lineality space")
			}
			return f.Lineality(), nil
		},
	}, builtin{
		call:    `cone(generators, lineality=None)`,
		help:    `The cone of the non-negative combinations of integer vectors, plus the span of the vectors in lineality. Cones have w in C and C == D.`,
		example: fanSquare + "(3, 1, 1) in C", shows: "True",
		run: func(generators, lineality []lattice.Vector) (*polyhedra.Cone, error) {
			all := slices.Concat(generators, lineality)
			if len(all) == 0 {
				return nil, errors.New("a cone needs a vector to fix its space; the origin of the plane is cone([(0, 0)])")
			}
			return polyhedra.FromGenerators(len(all[0]), generators, lineality)
		},
	}, builtin{
		call:    `rays(C)`,
		help:    `The extremal rays of a cone, taken orthogonal to its lineality space.`,
		example: fanSquare + "rays(C)", shows: "[(1, 0, 0), (1, 0, 2), (1, 2, 0), (1, 2, 2)]",
		run: (*polyhedra.Cone).Rays,
	}, builtin{
		call:    `facets(C)`,
		help:    `The inner normals of the facets of a cone, taken within its span.`,
		example: fanSquare + "facets(C)", shows: "[(0, 0, 1), (0, 1, 0), (2, -1, 0), (2, 0, -1)]",
		run: (*polyhedra.Cone).Facets,
	}, builtin{
		call:    `interior_point(C)`,
		help:    `An integer vector in the relative interior of a cone.`,
		example: fanSquare + "interior_point(C)", shows: "(1, 1, 1)",
		run: (*polyhedra.Cone).InteriorPoint,
	}, builtin{
		call:    `dimension(C)`,
		help:    `The dimension of the span of a cone.`,
		example: fanSquare + "dimension(C)", shows: "3",
		run: (*polyhedra.Cone).Dimension,
	}, builtin{
		call:    `f_vector(C)`,
		help:    `The number of faces of each dimension of a cone, from the lineality space up.`,
		example: fanSquare + "f_vector(C)", shows: "[1, 4, 4, 1]",
		run: func(c *call, cone *polyhedra.Cone) ([]int, error) { return faceCounts(cone.Faces(c)) },
	}, builtin{
		call:    `lineality_dimension(C)`,
		help:    `The dimension of the largest subspace in a cone.`,
		example: fanSquare + "lineality_dimension(C)", shows: "0",
		run: func(c *call, cone *polyhedra.Cone) (int, error) {
			basis, err := cone.Lineality(c)
			return len(basis), err
		},
	}, builtin{
		call:    `lineality_space(C)`,
		help:    `A basis of the largest subspace in a cone.`,
		example: "lineality_space(cone([(1, 1), (-2, -2), (0, 1)]))", shows: "[(1, 1)]",
		run: (*polyhedra.Cone).Lineality,
	}, builtin{
		call:    `vertices(P)`,
		help:    `The vertices of a Newton polytope.`,
		example: inXY + "vertices(newton_polytope((x + y)^3))", shows: "[(0, 3), (3, 0)]",
		run: (*fan.Polytope).Vertices,
	}, builtin{
		call:    `f_vector(P)`,
		help:    `The number of faces of each dimension of a Newton polytope, from its vertices up to itself.`,
		example: inXY + "f_vector(newton_polytope((1 + x)(1 + y)))", shows: "[4, 4, 1]",
		run: func(c *call, p *fan.Polytope) ([]int, error) { return faceCounts(p.Faces(c)) },
	})
}

func faceCounts(faces [][][]int, err error) ([]int, error) {
	counts := make([]int, len(faces))
	for k, level := range faces {
		counts[k] = len(level)
	}
	return counts, err
}
