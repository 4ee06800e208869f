// Package diophantine declares the built-ins for Diophantine systems.
package diophantine

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

var topic = &builtin.Topic{
	Rank: 70, Name: "diophantine", Title: "Diophantine systems",
	Intro: "Solutions of A·x = b in natural numbers. " +
		"A is a list of rows. mod has one entry for each row: its modulus, or 0 for an equation over the integers. " +
		`relations has "=", "<=" or ">=" for each row. bounds has a pair (low, high) for each unknown, in place of (0, None); None is no bound.`,
}

const minimalMethods = `method="contejean-devie" | "dickson" | "dickson-farkas" | "one-equation" | "exhaustive" | "completion" | "primal"`

func init() {
	topic.Declare(builtin.Form{
		Call: `hilbert_basis(A, mod=None, ` + minimalMethods + `, ` + constraints + `)`,
		Help: `The minimal non-zero solutions of A·x = 0, of which all solutions are sums. With bounds, those within them. ` +
			`The default races "completion", which suits small coefficients, against "primal", which suits a kernel of low rank. The other methods are for study. ` +
			`"contejean-devie" (Clausen–Fortenbacher for one equation) walks from the unit vectors, and suits small coefficients. ` +
			`"dickson" recurs on slices with Gröbner bases, needs no extra unknowns for congruences, and suits small solutions; ` +
			`"dickson-farkas" uses Farkas's lemma there, and suits three or four unknowns. ` +
			`"one-equation" takes a row at a time, and suits two rows. "exhaustive" lists every solution under the bounds, and suits a kernel of rank up to 3.`,
		Example: "hilbert_basis([[1, 1, -2]])", Shows: "[(0, 2, 1), (1, 1, 1), (2, 0, 1)]",
		Run: func(c *builtin.Call, a lattice.Matrix, mod lattice.Vector, method diophantine.Method, r relations, within bounds) ([]lattice.Vector, error) {
			return problem(a, nil, mod, r, within).HilbertBasis(readonly.Promise(c), diophantine.Options{Method: method})
		},
		Explain: func(c *builtin.Call, a lattice.Matrix, mod lattice.Vector, method diophantine.Method, r relations, within bounds) ([]lattice.Vector, error) {
			if err := explainable(r, within, method); err != nil {
				return nil, err
			}
			return explainMinimalSolutions(c, diophantine.HilbertBasis, diophantine.System{A: a, Mod: mod}, method)
		},
	}, builtin.Form{
		Call: `minimal_solutions(A, b, mod=None, ` + minimalMethods + `, ` + constraints + `)`,
		Help: `The minimal solutions of A·x = b. Every solution is one of them plus elements of the Hilbert basis. ` +
			`If b is zero, the zero vector is the only one. The methods are those of hilbert_basis.`,
		Example: "minimal_solutions([[3, 5]], [1], mod=[7])", Shows: "[(0, 3), (1, 1), (5, 0)]",
		Run: func(c *builtin.Call, a lattice.Matrix, b, mod lattice.Vector, method diophantine.Method, r relations, within bounds) ([]lattice.Vector, error) {
			return problem(a, b, mod, r, within).MinimalSolutions(readonly.Promise(c), diophantine.Options{Method: method})
		},
		Explain: func(c *builtin.Call, a lattice.Matrix, b, mod lattice.Vector, method diophantine.Method, r relations, within bounds) ([]lattice.Vector, error) {
			if err := explainable(r, within, method); err != nil {
				return nil, err
			}
			return explainMinimalSolutions(c, diophantine.MinimalSolutions, diophantine.System{A: a, B: b, Mod: mod}, method)
		},
	}, builtin.Form{
		Call: `natural_solution(A, b=None, mod=None, method="farkas" | "conti-traverso" | "semigroup-ideal", order=None, ` + constraints + `)`,
		Help: `One solution of A·x = b, or None; not the zero vector if b is zero or left out. Each method may find another. ` +
			`The default branches on a reduced lattice basis, and b may have any size. ` +
			`"farkas" is linear algebra alone when b is zero, and else needs a Hilbert basis. ` +
			`"conti-traverso" reduces a monomial by an elimination basis that does not depend on b. ` +
			`"semigroup-ideal" reads the solution from a toric ideal, with no extra variables for congruences. ` +
			`In those two, order="lex" breaks ties as the thesis does.`,
		Example: "natural_solution([[6, 9, 20]], [49])\nnatural_solution([[6, 9, 20]], [43]) == None", Shows: "(0, 1, 2)\nTrue",
		Run: func(c *builtin.Call, a lattice.Matrix, b, mod lattice.Vector, method diophantine.Method, order *poly.Order, r relations, within bounds) (lattice.Vector, error) {
			return problem(a, b, mod, r, within).Solution(c, withOrder(method, order))
		},
		Explain: explainNaturalSolution,
	}, builtin.Form{
		Call:    `minimize(cost, A, b, mod=None, ` + constraints + `)`,
		Help:    `A solution of A·x = b with the least cost·x, or None if there is no solution. The cost may hold fractions. It is an error if it has no lower bound.`,
		Example: "minimize([1, 1, 1, 1], [[1, 5, 10, 25]], [117])", Shows: "(2, 1, 1, 4)",
		Run: func(c *builtin.Call, cost []*big.Rat, a lattice.Matrix, b, mod lattice.Vector, r relations, within bounds) (lattice.Vector, error) {
			return problem(a, b, mod, r, within).Minimize(c, cost)
		},
	}, builtin.Form{
		Call: `solution_bounds(A, b=None, mod=None)`,
		Help: `Three bounds on the sum of the coordinates of an element of the Hilbert basis, or with b, of a minimal solution: ` +
			`Sturmfels's from the largest minor, and Pottier's two from the norms of the rows (Vigneron's II-B.2, II-B.3 and II-B.4).`,
		Example: "solution_bounds([[8, 4, -5, -5], [3, -5, 8, 5]])", Shows: "(474, 529, 506)",
		Run: func(ctx context.Context, a lattice.Matrix, b, mod lattice.Vector) ([3]*big.Int, error) {
			bounds, err := diophantine.SolutionBounds(ctx, diophantine.System{A: a, B: b, Mod: mod})
			return [3]*big.Int{bounds.Minors, bounds.Power, bounds.Product}, err
		},
	})
}
