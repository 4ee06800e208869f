// Package affine declares the built-ins for affine semigroups.
package affine

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var topic = &builtin.Topic{
	Rank: 75, Name: "affine", Title: "Affine semigroups",
	Intro: "<(2, 0), (1, 1), (0, 2)> is the set of the sums of these vectors. " +
		"Affine semigroups have m in S, S == T and S <= T. Coordinates of factorizations refer to the generators as given. " +
		"A numerical semigroup serves wherever an affine one does.",
}

// An Element is a vector, or for a semigroup of integers, an integer.
type Element lattice.Vector

const (
	planeCone   = "S = <(2, 0), (1, 1), (0, 2)>\n"
	withTorsion = "S = semigroup([(1, 0), (1, 1)], torsion=[2])\n"
)

func init() {
	builtin.Accept("a semigroup", func(_ *builtin.Call, v interp.Value) (*affine.Semigroup, error) {
		s, ok := v.(*semigroup.Numerical)
		if !ok {
			return nil, builtin.ErrKind
		}
		return affine.New(lattice.Matrix{s.Generators()}.Transpose(), nil)
	})
	builtin.Accept("a vector of integers", func(c *builtin.Call, v interp.Value) (Element, error) {
		if n, ok := v.(interp.Number); ok && n.IsInt() {
			return Element{n.Num()}, nil
		}
		return builtin.As[[]*big.Int](c, v)
	})
	inBrackets := func(generators []lattice.Vector) (*affine.Semigroup, error) { return affine.New(generators, nil) }
	topic.Operator("⟨⟩", inBrackets)
	// A sole tuple is one vector, not the generators of a numerical semigroup.
	topic.OperatorWhen("⟨⟩", func(c *builtin.Call) bool {
		return slices.ContainsFunc(c.Args.Positional, func(v interp.Value) bool { _, ok := v.(interp.Tuple); return ok })
	}, inBrackets)
	topic.Operator("==", (*affine.Semigroup).Equal)
	topic.Operator("<=", (*affine.Semigroup).IsSubset)
	topic.Operator("in", func(c *builtin.Call, m Element, s *affine.Semigroup) (bool, error) {
		return s.Contains(c, lattice.Vector(m))
	})
	declareAffineMembership()
	declareAffineStructure()
}

func newAffine(c *builtin.Call, generators []lattice.Vector, torsion lattice.Vector) (*affine.Semigroup, error) {
	// A sole list holds the generators, even if it could be read as one of them.
	if len(c.Args.Positional) == 1 {
		if list, ok := c.Args.Positional[0].(*interp.List); ok {
			elements, err := builtin.As[[]Element](c, list)
			if err != nil {
				return nil, err
			}
			generators = affineVectors(elements)
		}
	}
	return affine.New(generators, torsion)
}

// An answer converts results in the terms of the call's arguments.
type answer struct{ *builtin.Call }

// elements gives the elements of a numerical semigroup as integers again.
func (c answer) elements(elements []lattice.Vector, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	arguments := slices.Clone(c.Args.Positional)
	for _, keyword := range c.Args.Keywords {
		arguments = append(arguments, keyword.Value)
	}
	for _, v := range arguments {
		if _, numerical := v.(*semigroup.Numerical); numerical {
			return c.ToValue([]*big.Int(lattice.Matrix(elements).Column(0)))
		}
	}
	return c.ToValue(elements)
}

func declareAffineMembership() {
	topic.Declare(builtin.Form{
		Call: `semigroup(*vectors, torsion=None)`,
		Help: `The sums of some integer vectors, or of one list of them; <(1, 0), (1, 1)> is the same. The generators are kept as given. ` +
			`With torsion=[a1, …], the last coordinates are taken modulo a1, ….`,
		Example: withTorsion + "S\n(2, 7) in S", Shows: "semigroup([(1, 0), (1, 1)], torsion=[2])\nTrue",
		Run: newAffine,
	}, builtin.Form{
		Call:    `generators(S)`,
		Help:    `The generators of an affine semigroup, as they were given.`,
		Example: planeCone + "generators(S)", Shows: "[(2, 0), (1, 1), (0, 2)]",
		Run: (*affine.Semigroup).Generators,
	}, builtin.Form{
		Call: `contains(S, m, method="groebner")`,
		Help: `Whether m is in S, as m in S. The entries of m may have any size. ` +
			`The method is Conti and Traverso's: it reduces the monomial of m by an elimination basis.`,
		Example: planeCone + "contains(S, (10^20, 10^20 + 1))", Shows: "False",
		Run: func(c *builtin.Call, s *affine.Semigroup, m Element, method affine.Method) (bool, error) {
			return s.ContainsWith(c, lattice.Vector(m), affine.Options{Method: method})
		},
		Explain: explainAffineMembership,
	}, builtin.Form{
		Call:    `factorization(S, m)`,
		Help:    `Natural coefficients that write m in the generators, or None.`,
		Example: planeCone + "factorization(S, (5, 1))", Shows: "(2, 1, 0)",
		Run: func(c *builtin.Call, s *affine.Semigroup, m Element) (lattice.Vector, error) {
			return s.Factorization(c, lattice.Vector(m))
		},
	}, builtin.Form{
		Call:    `factorizations(S, m)`,
		Help:    `All the ways to write m in the generators. S must be pointed, with no generator zero.`,
		Example: planeCone + "factorizations(S, (4, 2))", Shows: "[(1, 2, 0), (2, 0, 1)]",
		Run: func(c *builtin.Call, s *affine.Semigroup, m Element) ([]lattice.Vector, error) {
			return s.Factorizations(c, lattice.Vector(m))
		},
	}, builtin.Form{
		Call:    `minimal_generators(S)`,
		Help:    `Generators of which none is a sum of the others. They are unique if S is pointed.`,
		Example: "minimal_generators(<(1, 0), (2, 1), (1, 1)>)", Shows: "[(1, 0), (1, 1)]",
		Run: (*affine.Semigroup).MinimalGenerators,
	})
}

func declareAffineStructure() {
	topic.Declare(builtin.Form{
		Call: `is_pointed(S)`,
		Help: `Whether 0 is the only element whose opposite is in S. A linear program decides it; ` +
			`explain shows Vigneron's test, which looks for a monomial minus 1 among the generators of the ideal.`,
		Example: "is_pointed(<(1, 0), (-1, 1), (0, -1)>)", Shows: "False",
		Run: (*affine.Semigroup).IsPointed, Explain: explainNakayama,
	}, builtin.Form{
		Call:    `is_nakayama(S)`,
		Help:    `Another name for is_pointed: Nakayama's lemma holds for the modules that such a semigroup grades.`,
		Example: withTorsion + "is_nakayama(S)", Shows: "True",
		Run: (*affine.Semigroup).IsPointed, Explain: explainNakayama,
	}, builtin.Form{
		Call:    `minimal_presentation(S)`,
		Help:    `Pairs of factorizations that generate all relations among the generators, and of which none can be left out.`,
		Example: withTorsion + "minimal_presentation(S)", Shows: "[((2, 0), (0, 2))]",
		Run: (*affine.Semigroup).MinimalPresentation,
	}, builtin.Form{
		Call:    `betti_elements(S)`,
		Help:    `The elements that the pairs of a minimal presentation factor. S must be pointed.`,
		Example: planeCone + "betti_elements(S)", Shows: "[(2, 2)]",
		Run: (*affine.Semigroup).BettiElements,
	}, builtin.Form{
		Call:    `extremal_rays(S)`,
		Help:    `The least generator on each extremal ray of the cone of S, which must be pointed.`,
		Example: planeCone + "extremal_rays(S)", Shows: "[(0, 2), (2, 0)]",
		Run: func(c *builtin.Call, s *affine.Semigroup) (interp.Value, error) {
			return answer{c}.elements(s.ExtremalRays(c))
		},
	}, builtin.Form{
		Call: `apery(S, rays=None, method="groebner")`,
		Help: `The elements m of S such that m − b is in S for no b in rays. These must be elements that span the cone of S, and default to its extremal rays. ` +
			`The method is Márquez-Campos's: it lists the standard monomials of an Apéry order.`,
		Example: planeCone + "apery(S, [(2, 0), (0, 2)])", Shows: "[(0, 0), (1, 1)]",
		Run: func(c *builtin.Call, s *affine.Semigroup, rays []Element, method affine.Method) (interp.Value, error) {
			return answer{c}.elements(s.Apery(c, affineVectors(rays), affine.Options{Method: method}))
		},
		Explain: explainAffineApery,
	}, builtin.Form{
		Call: `plot(S, rays=None, window=None)`,
		Help: `Draws a semigroup with one or two coordinates: its cone, generators and holes, and if it is pointed, the Apéry set of rays. ` +
			`A hole is a point of the cone and of the group of S that is not in S. window=[(x0, y0), (x1, y1)] gives two corners of the picture.`,
		Example: planeCone + "plot(S)", Shows: "[figure: ",
		Run: func(c *builtin.Call, s *affine.Semigroup, rays []Element, window *[2][2]int64) (*figure.Figure, error) {
			return figure.AffineSemigroup(c, s, affineVectors(rays), window)
		},
	})
}

func affineVectors(elements []Element) []lattice.Vector {
	if elements == nil {
		return nil
	}
	vectors := make([]lattice.Vector, len(elements))
	for i, m := range elements {
		vectors[i] = lattice.Vector(m)
	}
	return vectors
}
