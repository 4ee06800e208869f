// Package matrices declares the built-ins for matrices of numbers and polynomials.
package matrices

import (
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/matrix"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/linear"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 58, Name: "matrices", Title: "Matrices",
	Intro: "A matrix is a list of rows of numbers or polynomials. A @ B is the product; either side may be a vector. " +
		"A matrix of plain numbers is rational, whatever the current ring.",
}

func init() {
	topic.Declare(builtin.Form{
		Call: `det(A)`, Help: `The determinant of a square matrix.`,
		Example: polynomials.InXY + "det([[x, 1], [y, x]]), det([[1/2, 2], [3, 4]])", Shows: "(x^2 - y, -4)",
		Run: func(c *builtin.Call, a rows) (any, error) {
			if integers, err := builtin.As[lattice.Matrix](c, a.value); err == nil && linear.Square("", a.entries) == nil {
				return lattice.Determinant(c, integers)
			}
			if a.polynomials != nil {
				return matrix.Determinant(c, a.polynomials)
			}
			if constants := a.constants(c); constants != nil {
				d, err := matrix.Determinant(c, constants)
				if err != nil {
					return nil, err
				}
				return numberOf(d), nil
			}
			return arithmetic(c).Determinant(c, a.entries)
		},
	}, builtin.Form{
		Call: `rank(A)`, Help: `The rank; of a matrix of polynomials, over their fractions.`,
		Example: polynomials.InXY + "rank([[1, 2], [3, 4]]), rank([[x, y], [x^2, x y]])", Shows: "(2, 1)",
		Run: func(c *builtin.Call, a rows) (int, error) {
			if integers, err := builtin.As[lattice.Matrix](c, a.value); err == nil {
				return lattice.Rank(c, integers)
			}
			if a.polynomials != nil {
				return matrix.Rank(c, a.polynomials)
			}
			if constants := a.constants(c); constants != nil {
				return matrix.Rank(c, constants)
			}
			return arithmetic(c).Rank(c, a.entries)
		},
	}, builtin.Form{
		Call: `minors(A, k)`, Help: `The k×k minors, zeros too, by their rows and then their columns in lexicographic order.`,
		Example: polynomials.InXY + "minors([[x, y, 1], [1, x, y]], 2)", Shows: "[x^2 - y, x*y - 1, y^2 - x]",
		Run: func(c *builtin.Call, a rows, k int) (any, error) {
			if a.polynomials != nil {
				return matrix.Minors(c, a.polynomials, k)
			}
			return arithmetic(c).Minors(c, a.entries, k, false)
		},
	}, builtin.Form{
		Call: `inverse(A)`, Help: `The inverse of a square matrix. One of polynomials must have a constant determinant.`,
		Example: "inverse([[1, 2], [3, 4]])", Shows: "[[-2, 1], [3/2, -1/2]]",
		Run: func(c *builtin.Call, a rows) (any, error) {
			if a.polynomials != nil {
				return matrix.Inverse(c, a.polynomials)
			}
			if constants := a.constants(c); constants != nil {
				inverse, err := matrix.Inverse(c, constants)
				return numbersOf(inverse), err
			}
			return arithmetic(c).Inverse(c, a.entries)
		},
	}, builtin.Form{
		Call: `identity(n)`, Help: `The n×n identity matrix.`,
		Example: "identity(2)", Shows: "[[1, 0], [0, 1]]",
		Run: func(c *builtin.Call, n uint64) (lattice.Matrix, error) {
			if err := work.ReserveList(c, "the matrix", float64(n)*float64(n), 2*linear.BytesPerEntry); err != nil {
				return nil, err
			}
			return work.Detach(c, func() (lattice.Matrix, error) { return lattice.Identity(int(n)), nil })
		},
	}, builtin.Form{
		Call:    `jacobian(F, variables=None)`,
		Help:    `A row of partial derivatives for each polynomial of a list, or each generator of an ideal; by all the variables unless some are given.`,
		Example: polynomials.InXY + "jacobian([x^2 y, x + y]), jacobian(x^2 y, [y])", Shows: "([[2*x*y, x^2], [1, 1]], [[x^2]])",
		Run: jacobian,
	})
	topic.Operator("@", product)
	topic.Synonyms([]builtin.Synonym{
		{Ours: "det(A)", Singular: "det", Macaulay2: "determinant", GAP: "Determinant DeterminantMat", Sage: "det"},
		{Ours: "rank(A)", Singular: "rank", Macaulay2: "rank", GAP: "Rank RankMat", Sage: "rank"},
		{Ours: "minors(A, k)", Singular: "minor", Macaulay2: "minors", Sage: "minors"},
		{Ours: "jacobian(F)", Singular: "jacob", Macaulay2: "jacobian", Sage: "jacobian"},
		{Ours: "identity(n)", Singular: "unitmat", GAP: "IdentityMat", Sage: "identity_matrix"},
	})
	builtin.Hints(map[string]string{
		"matrix": "a matrix is a list of rows, as in [[1, 2], [3, 4]]", "Matrix": "a matrix is a list of rows, as in [[1, 2], [3, 4]]",
		"vector": "a vector is a tuple, as in (1, 2)", "inv": "write inverse(A)", "eye": "write identity(n)", "dot": "write u @ v",
		"gradient": "write jacobian(f)[0]", "hessian": "write jacobian(jacobian(f)[0])",
	})
}

func jacobian(c *builtin.Call, of interp.Value, by []polynomials.Variable) ([][]*poly.Poly, error) {
	if f, ok := of.(*poly.Poly); ok {
		of = interp.Tuple{f}
	} else if ideal, err := builtin.As[polynomials.Generated](c, of); err == nil {
		of, _ = c.ToValue(ideal.Generators())
	} else if c.Err() != nil {
		return nil, err
	}
	fs, err := builtin.As[[]*poly.Poly](c, of)
	if err != nil {
		return nil, interp.Errorf(interp.TypeError, "jacobian: %v", err)
	}
	var variables []int
	if by != nil {
		variables = make([]int, len(by))
	}
	for k, v := range by {
		variables[k] = int(v)
	}
	return matrix.Jacobian(c, fs, variables)
}
