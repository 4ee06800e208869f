package series

import (
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `staircase(I)`,
		Help: `The figure of the initial ideal of I, in two or three variables. ` +
			`Its corners are the leading monomials of a standard basis, and the codimension is the number of points beneath.`,
		Example: inLocalXY + "staircase(<x y, y^2 - x^3>)",
		Shows:   "[figure: The local staircase under grlex. 3 corners and 5 standard monomials. Corners: y^2, xy, x^4.]",
		When:    builtin.InSeriesRing,
		Run:     polynomials.Staircase[*series.Ideal],
	})
}
