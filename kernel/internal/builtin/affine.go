package builtin

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var affineTopic = &topic{75, "affine", "Affine semigroups", "<(2, 0), (1, 1), (0, 2)> is the set of the sums of these vectors. " +
	"Affine semigroups have m in S, S == T and S <= T. Coordinates of factorizations refer to the generators as given. " +
	"A numerical semigroup serves wherever an affine one does."}

// An affineElement is a vector, or for a semigroup of integers, an integer.
type affineElement lattice.Vector

const (
	planeCone   = "S = <(2, 0), (1, 1), (0, 2)>\n"
	withTorsion = "S = semigroup([(1, 0), (1, 1)], torsion=[2])\n"
)

func init() {
	accept("a semigroup", func(_ *call, v interp.Value) (*affine.Semigroup, error) {
		s, ok := v.(*semigroup.Numerical)
		if !ok {
			return nil, errKind
		}
		return affine.New(lattice.Matrix{s.Generators()}.Transpose(), nil)
	})
	accept("a vector of integers", func(c *call, v interp.Value) (affineElement, error) {
		if n, ok := v.(interp.Number); ok && n.IsInt() {
			return affineElement{n.Num()}, nil
		}
		return as[[]*big.Int](c, v)
	})
	inBrackets := func(generators []lattice.Vector) (*affine.Semigroup, error) { return affine.New(generators, nil) }
	affineTopic.operator("⟨⟩", inBrackets)
	// A sole tuple is one vector, not the generators of a numerical semigroup.
	affineTopic.operatorWhen("⟨⟩", func(c *call) bool {
		return slices.ContainsFunc(c.args.Positional, func(v interp.Value) bool { _, ok := v.(interp.Tuple); return ok })
	}, inBrackets)
	affineTopic.operator("==", (*affine.Semigroup).Equal)
	affineTopic.operator("<=", (*affine.Semigroup).IsSubset)
	affineTopic.operator("in", func(c *call, m affineElement, s *affine.Semigroup) (bool, error) {
		return s.Contains(c, lattice.Vector(m))
	})
	declareAffineMembership()
	declareAffineStructure()
}

func newAffine(c *call, generators []lattice.Vector, torsion lattice.Vector) (*affine.Semigroup, error) {
	// A sole list holds the generators, even if it could be read as one of them.
	if len(c.args.Positional) == 1 {
		if list, ok := c.args.Positional[0].(*interp.List); ok {
			elements, err := as[[]affineElement](c, list)
			if err != nil {
				return nil, err
			}
			generators = affineVectors(elements)
		}
	}
	return affine.New(generators, torsion)
}

// affineElements gives the elements of a numerical semigroup as integers again.
func (c *call) affineElements(elements []lattice.Vector, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	arguments := slices.Clone(c.args.Positional)
	for _, keyword := range c.args.Keywords {
		arguments = append(arguments, keyword.Value)
	}
	for _, v := range arguments {
		if _, numerical := v.(*semigroup.Numerical); numerical {
			return c.value([]*big.Int(lattice.Matrix(elements).Column(0)))
		}
	}
	return c.value(elements)
}

func declareAffineMembership() {
	affineTopic.declare(builtin{
		call: `semigroup(*vectors, torsion=None)`,
		help: `The sums of some integer vectors, or of one list of them; <(1, 0), (1, 1)> is the same. The generators are kept as given. ` +
			`With torsion=[a1, …], the last coordinates are taken modulo a1, ….`,
		example: withTorsion + "S\n(2, 7) in S", shows: "semigroup([(1, 0), (1, 1)], torsion=[2])\nTrue",
		run: newAffine,
	}, builtin{
		call:    `generators(S)`,
		help:    `The generators of an affine semigroup, as they were given.`,
		example: planeCone + "generators(S)", shows: "[(2, 0), (1, 1), (0, 2)]",
		run: (*affine.Semigroup).Generators,
	}, builtin{
		call: `contains(S, m, method="groebner")`,
		help: `Whether m is in S, as m in S. The entries of m may have any size. ` +
			`The method is Conti and Traverso's: it reduces the monomial of m by an elimination basis.`,
		example: planeCone + "contains(S, (10^20, 10^20 + 1))", shows: "False",
		run: func(c *call, s *affine.Semigroup, m affineElement, method affine.Method) (bool, error) {
			if method == "" {
				return s.Contains(c, lattice.Vector(m))
			}
			return s.ContainsByGroebner(c, lattice.Vector(m), nil)
		},
		explain: explainAffineMembership,
	}, builtin{
		call:    `factorization(S, m)`,
		help:    `Natural coefficients that write m in the generators, or None.`,
		example: planeCone + "factorization(S, (5, 1))", shows: "(2, 1, 0)",
		run: func(c *call, s *affine.Semigroup, m affineElement) (lattice.Vector, error) {
			return s.Factorization(c, lattice.Vector(m))
		},
	}, builtin{
		call:    `factorizations(S, m)`,
		help:    `All the ways to write m in the generators. S must be pointed, with no generator zero.`,
		example: planeCone + "factorizations(S, (4, 2))", shows: "[(1, 2, 0), (2, 0, 1)]",
		run: func(c *call, s *affine.Semigroup, m affineElement) ([]lattice.Vector, error) {
			return s.Factorizations(c, lattice.Vector(m))
		},
	}, builtin{
		call:    `minimal_generators(S)`,
		help:    `Generators of which none is a sum of the others. They are unique if S is pointed.`,
		example: "minimal_generators(<(1, 0), (2, 1), (1, 1)>)", shows: "[(1, 0), (1, 1)]",
		run: (*affine.Semigroup).MinimalGenerators,
	})
}

func declareAffineStructure() {
	affineTopic.declare(builtin{
		call: `is_pointed(S)`,
		help: `Whether 0 is the only element whose opposite is in S. A linear program decides it; ` +
			`explain shows Vigneron's test, which looks for a monomial minus 1 among the generators of the ideal.`,
		example: "is_pointed(<(1, 0), (-1, 1), (0, -1)>)", shows: "False",
		run: (*affine.Semigroup).IsPointed, explain: explainNakayama,
	}, builtin{
		call:    `is_nakayama(S)`,
		help:    `Another name for is_pointed: Nakayama's lemma holds for the modules that such a semigroup grades.`,
		example: withTorsion + "is_nakayama(S)", shows: "True",
		run: (*affine.Semigroup).IsPointed, explain: explainNakayama,
	}, builtin{
		call:    `minimal_presentation(S)`,
		help:    `Pairs of factorizations that generate all relations among the generators, and of which none can be left out.`,
		example: withTorsion + "minimal_presentation(S)", shows: "[((2, 0), (0, 2))]",
		run: (*affine.Semigroup).MinimalPresentation,
	}, builtin{
		call:    `betti_elements(S)`,
		help:    `The elements that the pairs of a minimal presentation factor. S must be pointed.`,
		example: planeCone + "betti_elements(S)", shows: "[(2, 2)]",
		run: (*affine.Semigroup).BettiElements,
	}, builtin{
		call:    `extremal_rays(S)`,
		help:    `The least generator on each extremal ray of the cone of S, which must be pointed.`,
		example: planeCone + "extremal_rays(S)", shows: "[(0, 2), (2, 0)]",
		run: func(c *call, s *affine.Semigroup) (interp.Value, error) { return c.affineElements(s.ExtremalRays(c)) },
	}, builtin{
		call: `apery(S, rays=None, method="groebner")`,
		help: `The elements m of S such that m − b is in S for no b in rays. These must be elements that span the cone of S, and default to its extremal rays. ` +
			`The method is Márquez-Campos's: it lists the standard monomials of an Apéry order.`,
		example: planeCone + "apery(S, [(2, 0), (0, 2)])", shows: "[(0, 0), (1, 1)]",
		run: func(c *call, s *affine.Semigroup, rays []affineElement, method affine.Method) (interp.Value, error) {
			return c.affineElements(s.Apery(c, affineVectors(rays), affine.AperyOptions{Method: method}))
		},
		explain: explainAffineApery,
	}, builtin{
		call: `plot(S, rays=None, window=None)`,
		help: `Draws a semigroup with one or two coordinates: its cone, generators and holes, and if it is pointed, the Apéry set of rays. ` +
			`A hole is a point of the cone and of the group of S that is not in S. window=[(x0, y0), (x1, y1)] gives two corners of the picture.`,
		example: planeCone + "plot(S)", shows: "[figure: ",
		run: func(c *call, s *affine.Semigroup, rays []affineElement, window *[2][2]int64) (*figure.Figure, error) {
			return figure.AffineSemigroup(c, s, affineVectors(rays), window)
		},
	})
}

func affineVectors(elements []affineElement) []lattice.Vector {
	if elements == nil {
		return nil
	}
	vectors := make([]lattice.Vector, len(elements))
	for i, m := range elements {
		vectors[i] = lattice.Vector(m)
	}
	return vectors
}
