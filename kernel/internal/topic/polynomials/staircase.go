package polynomials

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `staircase(I)`,
		Help: `The figure of the initial ideal of I, in two or three variables. ` +
			`Its corners are the leading monomials of a Gröbner basis, and the standard monomials lie beneath.`,
		Example: InXY + "staircase(<x^3 - y, x y, y^2>)",
		Shows:   "[figure: The staircase under grevlex. 3 corners and 4 standard monomials. Corners: y^2, xy, x^3.]",
		Run:     Staircase[*groebner.Ideal],
	})
}

// withStaircase is an ideal of either kind of ring.
type withStaircase[I any] interface {
	Generated
	Initial(context.Context) (I, error)
	QuotientDimension(context.Context) (*big.Int, error)
}

// Staircase is the run of staircase, for the ideals of either kind of ring.
func Staircase[I withStaircase[I]](c *builtin.Call, i I) (*figure.Figure, error) {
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
