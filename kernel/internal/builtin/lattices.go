package builtin

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/toric"
)

var latticeTopic = &topic{60, "lattices", "Lattices and toric ideals", "A matrix is a list of rows, and its columns generate a semigroup. " +
	"mod has one entry for each row: its modulus, or 0 for an equation over the integers. A basis is a list of vectors, which may be dependent."}

const toricMethods = `method="elimination" | "hosten-sturmfels" | "dibiase-urbanke" | "algebraic" | "geometric"`

func init() {
	declareLatticeTools()
	declareToricIdeals()
	declareLatticeMoves()
}

func declareLatticeTools() {
	latticeTopic.declare(builtin{
		call: `hermite_form(A, transform=False)`,
		help: `The Hermite normal form H of the rows of A: an echelon form with positive pivots, each entry above a pivot p in 0..p-1, and zero rows last. ` +
			`With transform=True it is the pair (H, U), where U is unimodular and U·A = H.`,
		example: "hermite_form([[2, 4, 4], [-6, 6, 12], [10, 4, 16]])", shows: "[[2, 0, 120], [0, 2, 20], [0, 0, 156]]",
		run: func(c *call, a lattice.Matrix, transform bool) (any, error) {
			if !transform {
				return lattice.Hermite(c, a)
			}
			h, u, err := lattice.HermiteTransform(c, a)
			return [2]lattice.Matrix{h, u}, err
		},
	}, builtin{
		call: `smith_form(A, transform=False)`,
		help: `The Smith normal form D of A: diagonal, with each entry dividing the next. ` +
			`With transform=True it is the triple (D, U, V), where U and V are unimodular and U·A·V = D.`,
		example: "smith_form([[2, 4, 4], [-6, 6, 12], [10, 4, 16]])", shows: "[[2, 0, 0], [0, 2, 0], [0, 0, 156]]",
		run: func(c *call, a lattice.Matrix, transform bool) (any, error) {
			if !transform {
				return lattice.Smith(c, a)
			}
			d, u, v, err := lattice.SmithTransform(c, a)
			return [3]lattice.Matrix{d, u, v}, err
		},
	}, builtin{
		call:    `lll(basis)`,
		help:    `A basis of short vectors for the same lattice, reduced in the sense of Lenstra, Lenstra and Lovász with δ = 3/4, in exact arithmetic.`,
		example: "lll([(1, 1, 1), (-1, 0, 2), (3, 5, 6)])", shows: "[(0, 1, 0), (1, 0, 1), (-1, 0, 2)]",
		run: lattice.LLL,
	}, builtin{
		call:    `integer_kernel(A, mod=None)`,
		help:    `A basis of short vectors for the integer solutions of A·x = 0.`,
		example: "integer_kernel([[1, 1, 1], [0, 1, 2]], mod=[0, 3])", shows: "[(1, -2, 1), (2, -1, -1)]",
		run: lattice.Kernel,
	}, builtin{
		call:    `relations(S)`,
		help:    `A basis of the lattice of integer relations among the generators of a semigroup.`,
		example: "relations(<3, 4, 5>)", shows: "[(1, -2, 1), (2, 1, -2)]",
		run: (*affine.Semigroup).Relations,
	}, builtin{
		call: `is_saturated(basis)`,
		help: `Whether the lattice holds every integer vector of which it holds a non-zero multiple. ` +
			`Then its semigroup has no torsion, and its ideal is prime.`,
		example: "is_saturated([(1, 1), (1, -1)])", shows: "False",
		run: lattice.IsSaturated,
	})
}

func declareToricIdeals() {
	latticeTopic.declare(builtin{
		call: `toric_ideal(S, ` + toricMethods + `, ring=None)`,
		help: `The ideal of the relations among the generators of a semigroup, with as few generators as possible, in QQ[x1..xr] unless a ring is given. ` +
			`The default is project-and-lift, by far the fastest; the methods give the same generators, and suit small examples. ` +
			`"elimination" saturates with one more variable. "hosten-sturmfels" saturates by at most half of the variables in turn, and doubles them if S is not pointed. ` +
			`"dibiase-urbanke", which explain uses, needs no more variables and no grading. ` +
			`"algebraic" and "geometric" are that method with torsion removed from the lattice, as the others do, or from the ideal.`,
		example: "toric_ideal(<3, 4, 5>)", shows: "ideal(x2^2 - x1*x3, x1^2*x2 - x3^2, x1^3 - x2*x3)",
		run: func(c *call, s *affine.Semigroup, method toric.Method, r *poly.Ring) (*groebner.Ideal, error) {
			return toric.Ideal(c, s.Matrix(), s.Moduli(), toric.Options{Method: method, Ring: r})
		},
		explain: func(c *call, s *affine.Semigroup, method toric.Method, r *poly.Ring) (*groebner.Ideal, error) {
			return toric.Ideal(c, s.Matrix(), s.Moduli(), toricSteps(c, method, r))
		},
	}, builtin{
		call:    `toric_ideal(A, ` + toricMethods + `, ring=None, mod=None)`,
		help:    `The ideal of the semigroup that the columns of A generate.`,
		example: "ring R = QQ[a, b, c, d]\ntoric_ideal([[3, 2, 1, 0], [0, 1, 2, 3]], ring=R)", shows: "ideal(c^2 - b*d, b*c - a*d, b^2 - a*c)",
		run: func(c *call, a lattice.Matrix, method toric.Method, r *poly.Ring, mod lattice.Vector) (*groebner.Ideal, error) {
			return toric.Ideal(c, a, mod, toric.Options{Method: method, Ring: r})
		},
		explain: func(c *call, a lattice.Matrix, method toric.Method, r *poly.Ring, mod lattice.Vector) (*groebner.Ideal, error) {
			return toric.Ideal(c, a, mod, toricSteps(c, method, r))
		},
	}, builtin{
		call: `lattice_ideal(basis, ` + toricMethods + `, ring=None)`,
		help: `The ideal of all x^u - x^v with u - v in the lattice, with as few generators as possible. ` +
			`The lattice need be neither saturated nor pointed. The methods and the ring are those of toric_ideal.`,
		example: "lattice_ideal([(1, -2, 1, 0), (0, 1, -2, 1)])", shows: "ideal(x3^2 - x2*x4, x2*x3 - x1*x4, x2^2 - x1*x3)",
		run: func(c *call, basis []lattice.Vector, method toric.Method, r *poly.Ring) (*groebner.Ideal, error) {
			return toric.LatticeIdeal(c, basis, toric.Options{Method: method, Ring: r})
		},
		explain: func(c *call, basis []lattice.Vector, method toric.Method, r *poly.Ring) (*groebner.Ideal, error) {
			return toric.LatticeIdeal(c, basis, toricSteps(c, method, r))
		},
	})
}

func declareLatticeMoves() {
	latticeTopic.declare(builtin{
		call: `markov_basis(A, mod=None)`,
		help: `As few moves as possible that connect any two natural solutions of A·x = b, for every b. ` +
			`They are the generators of toric_ideal(A), as vectors with entries of any size, each with its first non-zero entry positive.`,
		example: "markov_basis([[3, 4, 5]])", shows: "[(1, -2, 1), (2, 1, -2), (3, -1, -1)]",
		run: toric.MarkovBasis,
	}, builtin{
		call:    `markov_basis(S)`,
		help:    `The same for the matrix whose columns are the generators of a semigroup.`,
		example: "markov_basis(semigroup([(1, 0), (1, 1)], torsion=[2]))", shows: "[(2, -2)]",
		run: func(c *call, s *affine.Semigroup) ([]lattice.Vector, error) {
			return toric.MarkovBasis(c, s.Matrix(), s.Moduli())
		},
	}, builtin{
		call: `graver_basis(A, mod=None)`,
		help: `The non-zero integer solutions of A·x = 0 that are not the sum of two others in the same orthant. ` +
			`Of each opposite pair it lists the one whose first non-zero entry is positive.`,
		example: "graver_basis([[1, 2, 1]])", shows: "[(0, 1, -2), (1, -1, 1), (1, 0, -1), (2, -1, 0)]",
		run: toric.GraverBasis,
	}, builtin{
		call:    `graver_basis(S)`,
		help:    `The same for the matrix whose columns are the generators of a semigroup.`,
		example: "len(graver_basis(<3, 4, 5>))", shows: "7",
		run: func(c *call, s *affine.Semigroup) ([]lattice.Vector, error) {
			return toric.GraverBasis(c, s.Matrix(), s.Moduli())
		},
	})
}
