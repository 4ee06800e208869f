package builtin

import (
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

const complexWithHole = "K = simplicial_complex([(1, 2, 5), (1, 3), (2, 3, 4, 5)])\n"

func declareSimplicialComplexes() {
	syzygies.operator("==", func(k, l render.SimplicialComplex) bool { return k.Equal(l.Complex) })
	syzygies.operator("in", func(face simplicial.Face, k render.SimplicialComplex) bool { return k.Contains(face) })

	syzygies.declare(builtin{
		call: `simplicial_complex(S, m)`,
		help: `The complex Δ_m on the vertices 1..r. A set of generators is a face if m minus their sum is in S, so there is no face if m is not in S. ` +
			`Its homology in dimension i - 1 counts the generators of F_i in degree m.`,
		example: "simplicial_complex(<5, 8, 9>, 18)", shows: "simplicial_complex([(1, 2), (3,)])",
		run: func(c *call, s syzygySemigroup, m affineElement) (render.SimplicialComplex, error) {
			k, err := resolution.Complex(c, s.Semigroup, lattice.Vector(m))
			name := figure.Tuple(m)
			if len(m) == 1 {
				name = figure.Number(m[0])
			}
			return render.SimplicialComplex{Complex: k, Title: "The complex Δ of degree " + name}, err
		},
	}, builtin{
		call:    `simplicial_complex(faces)`,
		help:    `The complex of all subsets of the given faces, which are tuples of integers. F in K tests a face, and K == L compares.`,
		example: "(3, 1) in simplicial_complex([(1, 2, 3), (3, 4)])", shows: "True",
		run: func(c *call, faces []simplicial.Face) (render.SimplicialComplex, error) {
			k, err := simplicial.New(c, faces)
			return render.SimplicialComplex{Complex: k, Title: "A simplicial complex"}, err
		},
	}, builtin{
		call:    `facets(K)`,
		help:    `The maximal faces of a complex, as sorted tuples.`,
		example: "facets(simplicial_complex(<5, 8, 9>, 33))", shows: "[(1, 2), (1, 3), (2, 3)]",
		run: func(c *call, k render.SimplicialComplex) ([]interp.Value, error) {
			facets := k.Facets()
			return interp.Generate(c, len(facets), func(j int) (interp.Value, error) { return faceTuple(facets[j]), nil })
		},
	}, builtin{
		call:    `homology(K, i, field=None)`,
		help:    `The dimension of the i-th reduced homology of a complex. For i = 0 it is one less than the number of components.`,
		example: complexWithHole + "homology(K, 1)", shows: "1",
		run: func(c *call, k render.SimplicialComplex, i int, over field.Field) (int, error) {
			return k.Homology(c, i, over)
		},
	}, builtin{
		call:    `cycles(K, i, field=None)`,
		help:    `Cycles whose classes are a basis of the i-th reduced homology. A face is oriented by its vertices in ascending order.`,
		example: complexWithHole + "cycles(K, 1)", shows: "[{1, 2} - {1, 3} + {2, 3}]",
		run: func(c *call, k render.SimplicialComplex, i int, over field.Field) ([]simplicial.Chain, error) {
			return k.Cycles(c, i, over)
		},
	}, builtin{
		call:    `terms(cycle)`,
		help:    `The pairs (coefficient, face) of a cycle.`,
		example: complexWithHole + "terms(cycles(K, 1)[0])", shows: "[(1, (1, 2)), (-1, (1, 3)), (1, (2, 3))]",
		run: func(c *call, cycle simplicial.Chain) ([]interp.Value, error) {
			return interp.Generate(c, len(cycle.Terms), func(j int) (interp.Value, error) {
				return interp.Tuple{cycle.Field.Lift(cycle.Terms[j].Coefficient), faceTuple(cycle.Terms[j].Face)}, nil
			})
		},
	}, builtin{
		call:    `plot(K, field=None)`,
		help:    `Draws a complex of up to 24 vertices, once for each of the first four cycles that do not bound.`,
		example: "plot(simplicial_complex(<5, 8, 9>, 33))", shows: "[figure: The complex Δ of degree 33. Reduced homology over QQ: dim H1 = 1.]",
		run: func(c *call, k render.SimplicialComplex, over field.Field) (*figure.Figure, error) {
			return figure.Complex(c, k.Title, k.Complex, over)
		},
	})
}

func faceTuple(face []int) interp.Tuple {
	tuple := make(interp.Tuple, len(face))
	for j, v := range face {
		tuple[j] = interp.Int(v)
	}
	return tuple
}
