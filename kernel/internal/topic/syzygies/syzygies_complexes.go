package syzygies

import (
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	affinetopic "github.com/gbkernel/gbkernel/kernel/internal/topic/affine"
)

const complexWithHole = "K = simplicial_complex([(1, 2, 5), (1, 3), (2, 3, 4, 5)])\n"

func declareSimplicialComplexes() {
	topic.Operator("==", func(k, l render.SimplicialComplex) bool { return k.Equal(l.Complex) })
	topic.Operator("in", func(face simplicial.Face, k render.SimplicialComplex) bool { return k.Contains(face) })

	topic.Declare(builtin.Form{
		Call: `simplicial_complex(S, m)`,
		Help: `The complex Δ_m on the vertices 1..r. A set of generators is a face if m minus their sum is in S, so there is no face if m is not in S. ` +
			`Its homology in dimension i - 1 counts the generators of F_i in degree m.`,
		Example: "simplicial_complex(<5, 8, 9>, 18)", Shows: "simplicial_complex([(1, 2), (3,)])",
		Run: func(c *builtin.Call, s syzygySemigroup, m affinetopic.Element) (render.SimplicialComplex, error) {
			k, err := resolution.Complex(c, s.Semigroup, lattice.Vector(m))
			name := figure.Tuple(m)
			if len(m) == 1 {
				name = figure.Number(m[0])
			}
			return render.SimplicialComplex{Complex: k, Title: "The complex Δ of degree " + name}, err
		},
	}, builtin.Form{
		Call:    `simplicial_complex(faces)`,
		Help:    `The complex of all subsets of the given faces, which are tuples of integers. F in K tests a face, and K == L compares.`,
		Example: "(3, 1) in simplicial_complex([(1, 2, 3), (3, 4)])", Shows: "True",
		Run: func(c *builtin.Call, faces []simplicial.Face) (render.SimplicialComplex, error) {
			k, err := simplicial.New(c, faces)
			return render.SimplicialComplex{Complex: k, Title: "A simplicial complex"}, err
		},
	}, builtin.Form{
		Call:    `facets(K)`,
		Help:    `The maximal faces of a complex, as sorted tuples.`,
		Example: "facets(simplicial_complex(<5, 8, 9>, 33))", Shows: "[(1, 2), (1, 3), (2, 3)]",
		Run: func(k render.SimplicialComplex) []interp.Value { return faceTuples(k.Facets()) },
	}, builtin.Form{
		Call:    `faces(K, i)`,
		Help:    `The faces of dimension i, which have i + 1 vertices, in lexicographic order.`,
		Example: complexWithHole + "faces(K, 2)[:2]", Shows: "[(1, 2, 5), (2, 3, 4)]",
		Run: func(c *builtin.Call, k render.SimplicialComplex, i int) ([]interp.Value, error) {
			faces, err := k.Faces(c, i)
			return faceTuples(faces), err
		},
	}, builtin.Form{
		Call:    `boundary_matrix(K, i)`,
		Help:    `The matrix of the boundary map ∂_i, with a column for each of faces(K, i) and a row for each of faces(K, i - 1).`,
		Example: "boundary_matrix(simplicial_complex([(1, 2), (2, 3)]), 1)", Shows: "[[-1, 0], [1, -1], [0, 1]]",
		Run: func(c *builtin.Call, k render.SimplicialComplex, i int) ([][]int64, error) { return k.Boundary(c, i) },
	}, builtin.Form{
		Call:    `homology(K, i, field=None)`,
		Help:    `The dimension of the i-th reduced homology of a complex. For i = 0 it is one less than the number of components.`,
		Example: complexWithHole + "homology(K, 1)", Shows: "1",
		Run: func(c *builtin.Call, k render.SimplicialComplex, i int, over field.Field) (int, error) {
			return k.Homology(c, i, over)
		},
		Explain: explainHomology,
	}, builtin.Form{
		Call:    `cycles(K, i, field=None)`,
		Help:    `Cycles whose classes are a basis of the i-th reduced homology. A face is oriented by its vertices in ascending order.`,
		Example: complexWithHole + "cycles(K, 1)", Shows: "[{1, 2} - {1, 3} + {2, 3}]",
		Run: func(c *builtin.Call, k render.SimplicialComplex, i int, over field.Field) ([]simplicial.Chain, error) {
			return k.Cycles(c, i, over)
		},
	}, builtin.Form{
		Call:    `terms(cycle)`,
		Help:    `The pairs (coefficient, face) of a cycle.`,
		Example: complexWithHole + "terms(cycles(K, 1)[0])", Shows: "[(1, (1, 2)), (-1, (1, 3)), (1, (2, 3))]",
		Run: func(c *builtin.Call, cycle simplicial.Chain) ([]interp.Value, error) {
			return interp.Generate(c, len(cycle.Terms), func(j int) (interp.Value, error) {
				return interp.Tuple{interp.FromElement(cycle.Field.Lift(cycle.Terms[j].Coefficient)), faceTuple(cycle.Terms[j].Face)}, nil
			})
		},
	}, builtin.Form{
		Call:    `plot(K, field=None)`,
		Help:    `Draws a complex of up to 24 vertices, once for each of the first four cycles that do not bound.`,
		Example: "plot(simplicial_complex(<5, 8, 9>, 33))", Shows: "[figure: The complex Δ of degree 33. Reduced homology over QQ: dim H1 = 1.]",
		Run: func(c *builtin.Call, k render.SimplicialComplex, over field.Field) (*figure.Figure, error) {
			return figure.Complex(c, k.Title, k.Complex, over)
		},
	})
}

func faceTuples(faces []simplicial.Face) []interp.Value {
	tuples := make([]interp.Value, len(faces))
	for j, face := range faces {
		tuples[j] = faceTuple(face)
	}
	return tuples
}

func faceTuple(face []int) interp.Tuple {
	tuple := make(interp.Tuple, len(face))
	for j, v := range face {
		tuple[j] = interp.Int(v)
	}
	return tuple
}
