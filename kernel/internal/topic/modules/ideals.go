package modules

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/blowup"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func init() {
	const cubic = polynomials.TwistedCubic
	topic.Declare(builtin.Form{
		Call: `degree(I)`,
		Help: `The degree of an ideal: the number of points, with multiplicities, in which a general affine subspace ` +
			`of the complementary dimension meets its zeros. The unit ideal has 0.`,
		Example: cubic + "degree(I)", Shows: "3",
		Run: (*groebner.Ideal).Degree,
	}, builtin.Form{
		Call:    `codimension(I)`,
		Help:    `The number of variables less the Krull dimension of R/I, or of R^r/M for a module. It is infinity if that quotient is zero.`,
		Example: cubic + "codimension(I)", Shows: "2",
		Run: func(c *builtin.Call, m spanned) (interp.Value, error) {
			dimension, err := m.KrullDimension(c)
			if dimension < 0 {
				return interp.Infinity{}, err
			}
			return builtin.OrInfinity(big.NewInt(int64(m.Ring().NumVars()-dimension)), err)
		},
	}, builtin.Form{
		Call: `hilbert_polynomial(I)`,
		Help: `The polynomial of QQ[t] that agrees with hilbert_function(I, t) for large t. ` +
			`For an inhomogeneous ideal it is the affine one, which counts all degrees up to t. subs(P, t=5) evaluates it.`,
		Example: cubic + "hilbert_polynomial(I)", Shows: "3*t + 1",
		Run: (*groebner.Ideal).HilbertPolynomial,
	}, builtin.Form{
		Call:    `saturate(I)`,
		Help:    `The saturation of I by the ideal of all the variables, which removes a component at the origin.`,
		Example: inXY + "saturate(<x^2, x y>)", Shows: "ideal(x)",
		Run: blowup.Saturate,
	}, builtin.Form{
		Call: `rees_ideal(I)`,
		Help: `The ideal of the Rees algebra R[I·t]: the relations among t times the generators of I, for which new variables w1, w2, … stand. ` +
			`use makes its ring current. If the generators of I are homogeneous, its own are minimal.`,
		Example: inXY + "rees_ideal(<x, y>)", Shows: "ideal(w2*x - w1*y)",
		Run: blowup.Rees,
	}, builtin.Form{
		Call:    `tangent_cone(I)`,
		Help:    `The ideal of the forms of lowest degree of all elements of I, minimally generated: the tangent cone at the origin.`,
		Example: inXY + "tangent_cone(<y^2 - x^2 - x^3>)", Shows: "ideal(x^2 - y^2)",
		Run: blowup.TangentCone,
	}, builtin.Form{
		Call:    `tangent_cone(I)`,
		Help:    `The same for an ideal of a power series ring. The forms lie in the polynomial ring with the same variables.`,
		Example: "ring QQ[[x, y]]\ntangent_cone(<x^2 + y^3, x y>)", Shows: "ideal(x*y, x^2, y^4)",
		When: builtin.InSeriesRing,
		Run:  localTangentCone,
	}, builtin.Form{
		Call:    `tangent_cone(S)`,
		Help:    `The tangent cone of the toric ideal of a semigroup, which defines the associated graded ring of its algebra.`,
		Example: "tangent_cone(<4, 5, 11>)", Shows: "ideal(x3^2, x2*x3, x1*x3, x2^4)",
		Run: func(c *builtin.Call, s *affine.Semigroup) (*groebner.Ideal, error) {
			i, err := toric.Ideal(c, s.Matrix(), s.Moduli(), toric.Options{})
			if err != nil {
				return nil, err
			}
			return blowup.TangentCone(c, i)
		},
	})
}

func localTangentCone(c *builtin.Call, local *series.Ideal) (*groebner.Ideal, error) {
	r, err := poly.NewRing(local.Ring().Field(), local.Ring().Names(), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	generators, err := poly.ConvertAll(c, local.Generators(), r)
	if err != nil {
		return nil, err
	}
	i, err := groebner.NewIdeal(r, generators...)
	if err != nil {
		return nil, err
	}
	return blowup.TangentCone(c, i.RestingOn(local))
}
