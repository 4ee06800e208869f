package polynomials

import (
	"fmt"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `assumptions(I, order=None)`,
		Help: `Irreducible polynomials in the parameters. Wherever none vanishes, putting values into the basis of I gives the basis for those values. ` +
			`Where one does, put the values into I, or make that polynomial a modulus, and compute again.`,
		Example: "ring QQ(a)[x, y]\nassumptions(<x + a y, x + y>)", Shows: "[a - 1]",
		Run: func(c *builtin.Call, i *groebner.Ideal, order *poly.Order) (_ []*poly.Poly, err error) {
			r := i.Ring()
			if order != nil {
				if i, err = i.WithOrder(c, *order); err != nil {
					return nil, err
				}
			}
			found, err := i.Assumptions(c)
			if err != nil {
				return nil, err
			}
			return poly.ConvertAll(c, found, r)
		},
	})
}

// namedWidth is how much of the line on assumptions may be polynomials.
const namedWidth = 100

// sayAssumptions names, in one line, where the basis of i may not hold.
func sayAssumptions(c *builtin.Call, i *groebner.Ideal, basis []*poly.Poly) (err error) {
	parameters := extension.Parameters(i.Ring().Field())
	if parameters == nil {
		return nil
	}
	var found []*poly.Poly
	known := false
	if work.Proved(basis...) { // or else exact arithmetic was too slow already
		if found, known, err = i.QuickAssumptions(c); err != nil {
			return err
		}
	}
	if !known {
		c.Warn(fmt.Sprintf("warning: this basis is for generic %s; assumptions(I) finds the values at which it may fail", strings.Join(parameters, ", ")))
		return nil
	}
	var named []string
	width := 0
	for _, h := range found {
		if text := h.String(); width+len(text) <= namedWidth {
			named, width = append(named, text+" ≠ 0"), width+len(text)
		}
	}
	if rest := len(found) - len(named); rest > 0 {
		named = append(named, interp.Count(rest, "longer condition")+", which assumptions(I) lists")
	}
	if n := len(named) - 1; n > 0 {
		named = append(named[:n-1], named[n-1]+" and "+named[n])
	}
	if named != nil {
		c.Warn("warning: this basis assumes " + strings.Join(named, ", "))
	}
	return nil
}
