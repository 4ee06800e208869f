// Package lattices declares the built-ins for lattices and toric ideals.
package lattices

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

var topic = &builtin.Topic{
	Rank: 60, Name: "lattices", Title: "Lattices and toric ideals",
	Intro: "A matrix is a list of rows, and its columns generate a semigroup. " +
		"mod has one entry for each row: its modulus, or 0 for an equation over the integers. A basis is a list of vectors, which may be dependent.",
}

const toricMethods = `method="elimination" | "hosten-sturmfels" | "dibiase-urbanke" | "algebraic" | "geometric"`

func init() {
	declareLatticeTools()
	declareToricIdeals()
	declareLatticeMoves()
}

func declareLatticeTools() {
	topic.Declare(builtin.Form{
		Call: `hermite_form(A, transform=False)`,
		Help: `The Hermite normal form H of the rows of A: an echelon form with positive pivots, each entry above a pivot p in 0..p-1, and zero rows last. ` +
			`With transform=True it is the pair (H, U), where U is unimodular and U·A = H.`,
		Example: "hermite_form([[2, 4, 4], [-6, 6, 12], [10, 4, 16]])", Shows: "[[2, 0, 120], [0, 2, 20], [0, 0, 156]]",
		Run: func(c *builtin.Call, a lattice.Matrix, transform bool) (any, error) {
			if !transform {
				return lattice.Hermite(c, a)
			}
			h, u, err := lattice.HermiteTransform(c, a)
			return [2]lattice.Matrix{h, u}, err
		},
	}, builtin.Form{
		Call: `smith_form(A, transform=False)`,
		Help: `The Smith normal form D of A: diagonal, with each entry dividing the next. ` +
			`With transform=True it is the triple (D, U, V), where U and V are unimodular and U·A·V = D.`,
		Example: "smith_form([[2, 4, 4], [-6, 6, 12], [10, 4, 16]])", Shows: "[[2, 0, 0], [0, 2, 0], [0, 0, 156]]",
		Run: func(c *builtin.Call, a lattice.Matrix, transform bool) (any, error) {
			if !transform {
				return lattice.Smith(c, a)
			}
			d, u, v, err := lattice.SmithTransform(c, a)
			return [3]lattice.Matrix{d, u, v}, err
		},
	}, builtin.Form{
		Call:    `lll(basis)`,
		Help:    `A basis of short vectors for the same lattice, reduced in the sense of Lenstra, Lenstra and Lovász with δ = 3/4, in exact arithmetic.`,
		Example: "lll([(1, 1, 1), (-1, 0, 2), (3, 5, 6)])", Shows: "[(0, 1, 0), (1, 0, 1), (-1, 0, 2)]",
		Run: lattice.LLL,
	}, builtin.Form{
		Call:    `integer_kernel(A, mod=None)`,
		Help:    `A basis of short vectors for the integer solutions of A·x = 0.`,
		Example: "integer_kernel([[1, 1, 1], [0, 1, 2]], mod=[0, 3])", Shows: "[(1, -2, 1), (2, -1, -1)]",
		Run: lattice.Kernel,
	}, builtin.Form{
		Call:    `relations(S)`,
		Help:    `A basis of the lattice of integer relations among the generators of a semigroup.`,
		Example: "relations(<3, 4, 5>)", Shows: "[(1, -2, 1), (2, 1, -2)]",
		Run: (*affine.Semigroup).Relations,
	}, builtin.Form{
		Call: `is_saturated(basis)`,
		Help: `Whether the lattice holds every integer vector of which it holds a non-zero multiple. ` +
			`Then its semigroup has no torsion, and its ideal is prime.`,
		Example: "is_saturated([(1, 1), (1, -1)])", Shows: "False",
		Run: lattice.IsSaturated,
	})
}

func declareToricIdeals() {
	topic.Declare(builtin.Form{
		Call: `toric_ideal(S, ` + toricMethods + `, ring=None, order=None, lll=True)`,
		Help: `The ideal of the relations among the generators of a semigroup, with as few generators as possible, in QQ[x1..xr] unless a ring is given. ` +
			`The default is project-and-lift, by far the fastest; the methods give the same generators, and suit small examples. ` +
			`"elimination" saturates with one more variable. "hosten-sturmfels" saturates by at most half of the variables in turn, and doubles some if S is not pointed. ` +
			`"dibiase-urbanke", which explain uses, needs no more variables and no grading. ` +
			`"algebraic" and "geometric" are that method with torsion removed from the lattice, as the others do, or from the ideal. ` +
			`order="lex" makes each basis that eliminates a variable lexicographic, and lll=False keeps the lattice basis as it is; both change only the steps.`,
		Example: "toric_ideal(<3, 4, 5>)", Shows: "ideal(x2^2 - x1*x3, x1^2*x2 - x3^2, x1^3 - x2*x3)",
		Run: func(c *builtin.Call, s *affine.Semigroup, method toric.Method, r *poly.Ring, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.Ideal(c, s.Matrix(), s.Moduli(), toricOptions(method, r, order, lll))
		},
		Explain: func(c *builtin.Call, s *affine.Semigroup, method toric.Method, r *poly.Ring, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.Ideal(c, s.Matrix(), s.Moduli(), toricSteps(c, toricOptions(method, r, order, lll)))
		},
	}, builtin.Form{
		Call:    `toric_ideal(A, ` + toricMethods + `, ring=None, mod=None, order=None, lll=True)`,
		Help:    `The ideal of the semigroup that the columns of A generate.`,
		Example: "ring R = QQ[a, b, c, d]\ntoric_ideal([[3, 2, 1, 0], [0, 1, 2, 3]], ring=R)", Shows: "ideal(c^2 - b*d, b*c - a*d, b^2 - a*c)",
		Run: func(c *builtin.Call, a lattice.Matrix, method toric.Method, r *poly.Ring, mod lattice.Vector, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.Ideal(c, a, mod, toricOptions(method, r, order, lll))
		},
		Explain: func(c *builtin.Call, a lattice.Matrix, method toric.Method, r *poly.Ring, mod lattice.Vector, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.Ideal(c, a, mod, toricSteps(c, toricOptions(method, r, order, lll)))
		},
	}, builtin.Form{
		Call: `lattice_ideal(basis, ` + toricMethods + `, ring=None, order=None, lll=True)`,
		Help: `The ideal of all x^u - x^v with u - v in the lattice, with as few generators as possible. ` +
			`The lattice need be neither saturated nor pointed. The options are those of toric_ideal.`,
		Example: "lattice_ideal([(1, -2, 1, 0), (0, 1, -2, 1)])", Shows: "ideal(x3^2 - x2*x4, x2*x3 - x1*x4, x2^2 - x1*x3)",
		Run: func(c *builtin.Call, basis []lattice.Vector, method toric.Method, r *poly.Ring, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.LatticeIdeal(c, basis, toricOptions(method, r, order, lll))
		},
		Explain: func(c *builtin.Call, basis []lattice.Vector, method toric.Method, r *poly.Ring, order poly.Order, lll bool) (*groebner.Ideal, error) {
			return toric.LatticeIdeal(c, basis, toricSteps(c, toricOptions(method, r, order, lll)))
		},
	})
}

func toricOptions(method toric.Method, r *poly.Ring, order poly.Order, lll bool) toric.Options {
	return toric.Options{Method: method, Ring: r, Order: order, KeepBasis: !lll}
}

func declareLatticeMoves() {
	topic.Declare(builtin.Form{
		Call: `markov_basis(A, mod=None)`,
		Help: `As few moves as possible that connect any two natural solutions of A·x = b, for every b. ` +
			`They are the generators of toric_ideal(A), as vectors with entries of any size, each with its first non-zero entry positive.`,
		Example: "markov_basis([[3, 4, 5]])", Shows: "[(1, -2, 1), (2, 1, -2), (3, -1, -1)]",
		Run: func(c *builtin.Call, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
			return toric.MarkovBasis(readonly.Promise(c), a, mod)
		},
	}, builtin.Form{
		Call:    `markov_basis(S)`,
		Help:    `The same for the matrix whose columns are the generators of a semigroup.`,
		Example: "markov_basis(semigroup([(1, 0), (1, 1)], torsion=[2]))", Shows: "[(2, -2)]",
		Run: func(c *builtin.Call, s *affine.Semigroup) ([]lattice.Vector, error) {
			return toric.MarkovBasis(readonly.Promise(c), s.Matrix(), s.Moduli())
		},
	}, builtin.Form{
		Call: `graver_basis(A, mod=None)`,
		Help: `The non-zero integer solutions of A·x = 0 that are not the sum of two others in the same orthant. ` +
			`Of each opposite pair it lists the one whose first non-zero entry is positive.`,
		Example: "graver_basis([[1, 2, 1]])", Shows: "[(0, 1, -2), (1, -1, 1), (1, 0, -1), (2, -1, 0)]",
		Run: func(c *builtin.Call, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
			return toric.GraverBasis(readonly.Promise(c), a, mod)
		},
	}, builtin.Form{
		Call:    `graver_basis(S)`,
		Help:    `The same for the matrix whose columns are the generators of a semigroup.`,
		Example: "len(graver_basis(<3, 4, 5>))", Shows: "7",
		Run: func(c *builtin.Call, s *affine.Semigroup) ([]lattice.Vector, error) {
			return toric.GraverBasis(readonly.Promise(c), s.Matrix(), s.Moduli())
		},
	})
}
