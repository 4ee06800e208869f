package polynomials

import (
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `divide(f, divisors)`,
		Help: `The quotients and the remainder of f on division by a list of polynomials. ` +
			`Each step uses the first divisor whose leading term fits.`,
		Example: "ring QQ[x, y] order lex\ndivide(x y^2 - x, [x y + 1, y^2 - 1])", Shows: "([y, 0], -x - y)",
		Run: func(c *builtin.Call, f *poly.Poly, divisors []*poly.Poly) ([]*poly.Poly, *poly.Poly, error) {
			return groebner.Divide(c, f, divisors, nil)
		},
		Explain: explainDivision,
	}, builtin.Form{
		Call:    `s_polynomial(f, g)`,
		Help:    `The combination of f and g in which their leading terms, raised to their least common multiple and made monic, cancel.`,
		Example: InXY + "s_polynomial(x^2 - y, x y - 1)", Shows: "-y^2 + x",
		Run: groebner.SPolynomial,
	}, builtin.Form{
		Call:    `is_groebner(list)`,
		Help:    `Whether the polynomials are a Gröbner basis, by Buchberger's criterion: every S-polynomial leaves remainder 0.`,
		Example: InXY + "is_groebner([x^2 - y, x y - 1])", Shows: "False",
		Run: func(c *builtin.Call, i *groebner.Ideal) (bool, error) {
			return groebner.IsBasis(c, i.Generators(), nil)
		},
		Explain: explainCriterion,
	}, builtin.Form{
		Call: `groebner(I, order=None, method="buchberger" | "f4" | "fglm", proof=None, criteria=True)`,
		Help: `The reduced Gröbner basis: a list, monic and ascending by leading monomial. With an order, it lies in the ring with that order. ` +
			`By default the fastest method is chosen; "buchberger" is the textbook's, and "fglm" converts a grevlex basis of a zero-dimensional ideal. ` +
			`criteria=False is Buchberger's algorithm as first taught, which reduces every pair. ` +
			`Over QQ a small basis is proved and a large one is checked modulo a fresh prime, which a line says; proof=True leaves nothing to chance, in any field, and proof=False spends nothing on a proof.`,
		Example: InXY + `groebner(<x^2 + y^2 - 1, x - y>, order="lex")`, Shows: "[y^2 - 1/2, x - y]",
		Run: func(c *builtin.Call, i *groebner.Ideal, order *poly.Order, method groebner.Method, proof *bool, criteria bool) ([]*poly.Poly, error) {
			if proof != nil { // given by position
				c.SetProof(*proof)
			}
			return basisOf(c, i, order, groebner.Options{Method: method, NoCriteria: !criteria})
		},
		Explain: explainBuchberger,
	})
}

func basisOf(c *builtin.Call, i *groebner.Ideal, order *poly.Order, options groebner.Options) (_ []*poly.Poly, err error) {
	if order != nil {
		if i, err = i.WithOrder(c, *order); err != nil {
			return nil, err
		}
	}
	if _, err = i.BasisWith(c, options); err != nil {
		return nil, err
	}
	// The list may come back as an ideal, and need not be completed again.
	reduced, err := i.Reduced(c)
	if err != nil {
		return nil, err
	}
	builtin.State[recent](c).remember(reduced)
	basis := reduced.Generators()
	return basis, sayAssumptions(c, i, basis)
}
