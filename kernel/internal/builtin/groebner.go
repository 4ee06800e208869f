package builtin

import (
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	polynomials.declare(builtin{
		call: `divide(f, divisors)`,
		help: `The quotients and the remainder of f on division by a list of polynomials. ` +
			`Each step uses the first divisor whose leading term fits.`,
		example: "ring QQ[x, y] order lex\ndivide(x y^2 - x, [x y + 1, y^2 - 1])", shows: "([y, 0], -x - y)",
		run: func(c *call, f *poly.Poly, divisors []*poly.Poly) ([]*poly.Poly, *poly.Poly, error) {
			return groebner.Divide(c, f, divisors, nil)
		},
		explain: explainDivision,
	}, builtin{
		call:    `s_polynomial(f, g)`,
		help:    `The combination of f and g in which their leading terms, raised to their least common multiple and made monic, cancel.`,
		example: inXY + "s_polynomial(x^2 - y, x y - 1)", shows: "-y^2 + x",
		run: groebner.SPolynomial,
	}, builtin{
		call:    `is_groebner(list)`,
		help:    `Whether the polynomials are a Gröbner basis, by Buchberger's criterion: every S-polynomial leaves remainder 0.`,
		example: inXY + "is_groebner([x^2 - y, x y - 1])", shows: "False",
		run:     func(c *call, i *groebner.Ideal) (bool, error) { return groebner.IsBasis(c, i.Generators(), nil) },
		explain: explainCriterion,
	}, builtin{
		call: `groebner(I, order=None, method="buchberger" | "f4" | "fglm", proof=None)`,
		help: `The reduced Gröbner basis: a list, monic and ascending by leading monomial. With an order, it lies in the ring with that order. ` +
			`By default the fastest method is chosen; "buchberger" is the textbook's, and "fglm" converts a grevlex basis of a zero-dimensional ideal. ` +
			`Over QQ a small basis is proved and a large one is checked modulo a fresh prime, which a line says; proof=True always proves it, and proof=False never.`,
		example: inXY + `groebner(<x^2 + y^2 - 1, x - y>, order="lex")`, shows: "[y^2 - 1/2, x - y]",
		run: func(c *call, i *groebner.Ideal, order *poly.Order, method groebner.Method, proof *bool) ([]*poly.Poly, error) {
			options := groebner.Options{Method: method}
			if proof != nil {
				options.Proof = map[bool]groebner.Proof{true: groebner.AlwaysProve, false: groebner.NeverProve}[*proof]
			}
			return c.basis(i, order, options)
		},
		explain: explainBuchberger,
	})
}

func (c *call) basis(i *groebner.Ideal, order *poly.Order, options groebner.Options) (_ []*poly.Poly, err error) {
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
	c.library.remember(reduced)
	c.library.basis = reduced.Generators()
	return c.library.basis, nil
}

// Missed warns when f in G searched a Gröbner basis, since its ideal is often meant.
func (l *Library) Missed(t *interp.Thread, item interp.Value, list interp.Sequence) {
	if _, ok := item.(*poly.Poly); !ok || list.Len() != len(l.basis) || len(l.basis) == 0 {
		return
	}
	for i, g := range l.basis {
		if entry, _ := list.At(i).(*poly.Poly); entry != g {
			return
		}
	}
	t.Warn("warning: f in G searches the list G; for membership in its ideal, write f in ideal(G)")
}
