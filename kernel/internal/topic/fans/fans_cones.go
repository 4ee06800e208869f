package fans

import (
	"errors"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// An anyFan is a Gröbner fan, or the fan of a tropical variety.
type anyFan struct{ *fan.Fan }

func toAnyFan(c *builtin.Call, v interp.Value) (anyFan, error) {
	switch v := v.(type) {
	case *fan.Fan:
		return anyFan{v}, nil
	case *fan.TropicalVariety:
		f, err := v.Fan(c)
		return anyFan{f}, err
	}
	return anyFan{}, builtin.ErrKind
}

func init() {
	builtin.Accept("a fan", toAnyFan)
	topic.Operator("==", (*fan.Fan).Equal)
	topic.Operator("==", (*fan.TropicalVariety).Equal)
	topic.Operator("==", (*fan.Polytope).Equal)
	topic.Operator("in", func(c *builtin.Call, w fanWeight, cone *polyhedra.Cone) (bool, error) {
		return cone.Contains(c, lattice.Vector(w))
	})

	topic.Declare(builtin.Form{
		Call:    `rays(F)`,
		Help:    `The primitive rays of a Gröbner fan or a tropical variety, taken orthogonal to its lineality space.`,
		Example: fanLine + "rays(T)", Shows: "[(-1, 0), (0, -1), (1, 1)]",
		Run: anyFan.Rays,
	}, builtin.Form{
		Call:    `maximal_cones(F)`,
		Help:    `The maximal cones of a fan, ordered by their lists of rays.`,
		Example: fanLine + "maximal_cones(T)", Shows: "[cone([(-1, 0)]), cone([(0, -1)]), cone([(1, 1)])]",
		Run: func(c *builtin.Call, f anyFan) ([]*polyhedra.Cone, error) {
			return fanList(c, f.Fan, "the list of cones", f.Cone)
		},
	}, builtin.Form{
		Call:    `f_vector(F)`,
		Help:    `The number of cones of each dimension in a fan, from the lineality space up. It is [] for an empty tropical variety.`,
		Example: polynomials.TwistedCubic + "f_vector(groebner_fan(I))", Shows: "[1, 8, 8]",
		Run: anyFan.FVector,
	}, builtin.Form{
		Call:    `dimension(F)`,
		Help:    `The largest dimension of a cone of a fan, and -1 if there is no cone.`,
		Example: fanLine + "dimension(T)", Shows: "1",
		Run: func(c *builtin.Call, f anyFan) (int, error) { return f.Dimension(c) },
	}, builtin.Form{
		Call:    `lineality_dimension(F)`,
		Help:    `The dimension of the subspace that lies in every cone of a fan, and -1 if there is no cone.`,
		Example: polynomials.TwistedCubic + "lineality_dimension(groebner_fan(I))", Shows: "2",
		Run: func(f anyFan) int {
			if f.Len() == 0 {
				return -1
			}
			return len(f.Lineality())
		},
	}, builtin.Form{
		Call:    `lineality_space(F)`,
		Help:    `A basis of the subspace that lies in every cone of a fan.`,
		Example: polynomials.InXY + "lineality_space(groebner_fan(x^3 - y^2))", Shows: "[(2, 3)]",
		Run: func(f anyFan) ([]lattice.Vector, error) {
			if f.Len() == 0 {
				return nil, errors.New("this tropical variety is empty, so it has no lineality space")
			}
			return f.Lineality(), nil
		},
	}, builtin.Form{
		Call:    `vertices(P)`,
		Help:    `The vertices of a Newton polytope.`,
		Example: polynomials.InXY + "vertices(newton_polytope((x + y)^3))", Shows: "[(0, 3), (3, 0)]",
		Run: (*fan.Polytope).Vertices,
	}, builtin.Form{
		Call:    `f_vector(P)`,
		Help:    `The number of faces of each dimension of a Newton polytope, from its vertices up to itself.`,
		Example: polynomials.InXY + "f_vector(newton_polytope((1 + x)(1 + y)))", Shows: "[4, 4, 1]",
		Run: func(c *builtin.Call, p *fan.Polytope) ([]int, error) { return FaceCounts(p.Faces(c)) },
	})
}

// FaceCounts turns the faces of each dimension into their numbers.
func FaceCounts(faces [][][]int, err error) ([]int, error) {
	counts := make([]int, len(faces))
	for k, level := range faces {
		counts[k] = len(level)
	}
	return counts, err
}
