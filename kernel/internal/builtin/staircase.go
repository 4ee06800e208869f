package builtin

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

func init() {
	polynomials.declare(builtin{
		call: `staircase(I)`,
		help: `The figure of the initial ideal of I, in two or three variables. ` +
			`Its corners are the leading monomials of a Gröbner basis, and the standard monomials lie beneath.`,
		example: inXY + "staircase(<x^3 - y, x y, y^2>)",
		shows:   "[figure: The staircase under grevlex. 3 corners and 4 standard monomials. Corners: y^2, xy, x^3.]",
		run:     idealStaircase[*groebner.Ideal],
	})
	powerSeries.declare(builtin{
		call: `staircase(I)`,
		help: `The figure of the initial ideal of I, in two or three variables. ` +
			`Its corners are the leading monomials of a standard basis, and the codimension is the number of points beneath.`,
		example: inLocalXY + "staircase(<x y, y^2 - x^3>)",
		shows:   "[figure: The local staircase under grlex. 3 corners and 5 standard monomials. Corners: y^2, xy, x^4.]",
		when:    inSeriesRing,
		run:     idealStaircase[*series.Ideal],
	})
}

// withStaircase is an ideal of either kind of ring.
type withStaircase[I any] interface {
	generated
	Initial(context.Context) (I, error)
	QuotientDimension(context.Context) (*big.Int, error)
}

func idealStaircase[I withStaircase[I]](c *call, i I) (*figure.Figure, error) {
	r := i.Ring()
	if err := figure.CheckStaircaseVariables(r.NumVars()); err != nil {
		return nil, err
	}
	initial, err := i.Initial(c)
	if err != nil {
		return nil, err
	}
	m := figure.MonomialIdeal{Title: "The staircase under ", Variables: r.Names()}
	if r.IsSeries() {
		m.Title = "The local staircase under "
	}
	m.Title += figure.Plain(r.Order().String())
	for _, corner := range poly.LeadingMonomials(initial.Generators()) {
		m.Corners = append(m.Corners, corner)
	}
	if m.Standard, err = i.QuotientDimension(c); err != nil {
		return nil, err
	}
	return figure.Staircase(c, m)
}
