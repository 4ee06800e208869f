package components

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/quotient"
	"github.com/gbkernel/gbkernel/algebra/variety"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `singular_locus(I)`,
		Help: `An ideal of the points at which the variety of I is not smooth: I with the minors of its Jacobian matrix, of the size that each component needs. ` +
			`All points of a multiple component count; for the reduced variety, pass radical(I).`,
		Example: inXY + "radical(singular_locus(<y^2 - x^3 - x^2>))", Shows: "ideal(y, x)",
		Run: variety.SingularLocus,
	}, builtin.Form{
		Call:    `projective_closure(I, h=None)`,
		Help:    `The homogeneous ideal of the closure of the variety in projective space. The variable h must not occur in I; without it, the answer lies in the ring with a new last variable h.`,
		Example: "ring QQ[x, y, z, w]\nprojective_closure(<y - x^2, z - x^3>, w)", Shows: "ideal(y^2 - x*z, x*y - z*w, x^2 - y*w)",
		Run: func(c *builtin.Call, i *groebner.Ideal, h *polynomials.Variable) (interp.Value, error) {
			if h == nil {
				return c.Apply("homogenize", i)
			}
			return c.Apply("homogenize", i, i.Ring().Var(int(*h)))
		},
	}, builtin.Form{
		Call: `implicitize(F, ring=None, denominators=None)`,
		Help: `The ideal of the relations among the polynomials F: the equations of the variety that they parametrize. ` +
			`It lies in a ring with one variable for each, by default x1, x2, …. A list of denominators, one for each, makes the parametrization rational.`,
		Example: "ring Plane = QQ[x, y]\nring QQ[t]\nimplicitize([1 - t^2, 2t], Plane, denominators=[1 + t^2, 1 + t^2])", Shows: "ideal(x^2 + y^2 - 1)",
		Run: func(c *builtin.Call, fs []*poly.Poly, r *poly.Ring, denominators []*poly.Poly) (*groebner.Ideal, error) {
			return variety.Implicitize(c, fs, variety.Options{Ring: r, Denominators: denominators})
		},
	}, builtin.Form{
		Call:    `eliminate(I, *variables, drop=False)`,
		Help:    `With drop=True, the answer lies in the ring without those variables, where its dimension is that of the projection.`,
		Example: "ring QQ[t, x, y]\nkrull_dimension(eliminate(<x - t^2, y - t^3>, t, drop=True))", Shows: "1",
		When: func(c *builtin.Call) bool {
			return slices.ContainsFunc(c.Args.Keywords, func(k interp.Keyword) bool { return k.Name == "drop" })
		},
		Run: func(c *builtin.Call, i *groebner.Ideal, variables []polynomials.Variable, drop bool) (*groebner.Ideal, error) {
			var numbers []int
			for _, v := range variables {
				numbers = append(numbers, int(v))
			}
			if drop {
				return variety.Project(c, i, numbers)
			}
			return i.Eliminate(c, numbers)
		},
	}, builtin.Form{
		Call:    `inverse(f, I)`,
		Help:    `The inverse of f in R/I, as a normal form. It is an error if f is no unit there.`,
		Example: "ring QQ[x]\ninverse(x + 1, <x^2 - 2>)", Shows: "x - 1",
		Run: quotient.Inverse,
	}, builtin.Form{
		Call:    `multiplication_table(I)`,
		Help:    `The products in R/I of the standard monomials, which must be finitely many, as a list of rows. The first row and column are those monomials.`,
		Example: "ring QQ[x]\nmultiplication_table(<x^2 - x - 1>)", Shows: "[[1, x], [x, x + 1]]",
		Run: quotient.MultiplicationTable,
	}, builtin.Form{
		Call: `multiplication_matrix(f, I)`,
		Help: `The matrix of multiplication by f on R/I: column j has the coordinates of f times the j-th of standard_monomials(I). ` +
			`Its eigenvalues are the values of f at the solutions.`,
		Example: "ring QQ[x]\nmultiplication_matrix(x, <x^2 - 2>)", Shows: "[[0, 2], [1, 0]]",
		Run: multiplicationMatrix,
	})
}

// multiplicationMatrix has numbers over QQ, and elsewhere constants of the ring, which keep their field.
func multiplicationMatrix(c *builtin.Call, f *poly.Poly, i *groebner.Ideal) (rows [][]any, err error) {
	entries, err := quotient.MultiplicationMatrix(c, f, i)
	for _, row := range entries {
		values := make([]any, len(row))
		for n, a := range row {
			if values[n] = i.Ring().Constant(a); i.Ring().Field().IsRational() {
				values[n] = a.Rat()
			}
		}
		rows = append(rows, values)
	}
	return rows, err
}
