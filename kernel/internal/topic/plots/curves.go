package plots

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/curve"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// mostCurves keeps the legend shorter than the picture.
const mostCurves = 24

func init() {
	topic.Declare(builtin.Form{
		Call: `plot(f, window=None)`,
		Help: `The real plane curve f = 0, with its singular and isolated points; in a ring of one variable, the graph of f. ` +
			`The window shows every piece, and what is too small to see is enlarged beside it. ` +
			`window=((x0, x1), (y0, y1)) chooses another, as do (x0, x1, y0, y1), (a, b) for both axes, and r for (-r, r).`,
		Example: polynomials.InXY + "plot(y^2 - x^2 (x - 1))", Shows: "[figure: −x^3 + x^2 + y^2 = 0. 1 isolated point.]",
		When: builtin.HasPolynomials,
		Run: func(c *builtin.Call, f *poly.Poly, window interp.Value) (*figure.Figure, error) {
			return plotCurves(c, []*poly.Poly{f}, curve.Meeting, window)
		},
	}, builtin.Form{
		Call:    `plot(curves, window=None)`,
		Help:    `A list of curves, with the points marked where any two meet.`,
		Example: polynomials.InXY + "plot([x^2 + y^2 - 1, x - y])", Shows: "[figure: x^2 + y^2 − 1 = 0; x − y = 0. 2 intersections.]",
		When: builtin.HasPolynomials,
		Run: func(c *builtin.Call, fs []*poly.Poly, window interp.Value) (*figure.Figure, error) {
			return plotCurves(c, fs, curve.Meeting, window)
		},
	}, builtin.Form{
		Call:    `plot(I, window=None)`,
		Help:    `The curves of the generators of an ideal, with the points marked that lie on all of them.`,
		Example: polynomials.InXY + "plot(<x y - 1, x - y>)", Shows: "[figure: xy − 1 = 0; x − y = 0. 2 common points.]",
		Run: func(c *builtin.Call, i polynomials.Generated, window interp.Value) (*figure.Figure, error) {
			fs := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
			if len(fs) == 0 {
				return nil, errors.New("the zero ideal vanishes everywhere, so there is no curve to draw")
			}
			return plotCurves(c, fs, curve.Common, window)
		},
	})
}

func plotCurves(c *builtin.Call, fs []*poly.Poly, marked curve.Kind, window interp.Value) (_ *figure.Figure, err error) {
	if len(fs) == 0 {
		return nil, errors.New("there is nothing to draw, since the list is empty")
	}
	if len(fs) > mostCurves {
		return nil, figure.TooLarge("the plot", len(fs), "curves", mostCurves, "plot fewer")
	}
	r := fs[0].Ring()
	if !r.Field().IsRational() {
		return nil, fmt.Errorf("plot draws real curves, which need coefficients in QQ, not in %v", r.Field())
	}
	p := figure.Curves{Stretch: r.NumVars() == 1}
	if len(fs) > 1 || p.Stretch {
		p.Marked = marked
	}
	for k, f := range fs {
		equation := figure.Polynomial(f)
		switch {
		case f.IsZero():
			equation = "0"
		case equation == "" && len(fs) == 1:
			equation = figure.Textf("a curve of degree %d", f.Degree())
		case equation == "":
			equation = figure.Textf("curve %d, of degree %d", k+1, f.Degree())
		case !p.Stretch:
			equation += " = 0"
		}
		p.Equations = append(p.Equations, equation)
	}
	if err = r.Check(fs...); err != nil {
		return nil, err
	}
	if p.Stretch {
		fs, err = graphs(c, fs)
		p.Equations = append(p.Equations, "")
	} else {
		fs, err = inPlane(c, fs)
	}
	if err == nil {
		p.Diagram, err = curve.New(c, fs...)
	}
	if err != nil {
		return nil, err
	}
	for v := range min(2, r.NumVars()) {
		p.Names[v] = figure.Variable(fs[0].Ring().Name(v))
	}
	if window == nil {
		p.Window, err = p.Diagram.Window(c, p.Stretch)
	} else {
		p.Window, err = toWindow(c, window, p.Stretch, fs)
	}
	if err != nil {
		return nil, err
	}
	return p.Figure(c)
}

// graphs returns y − f for polynomials f in one variable, and then y, which they meet at their roots.
func graphs(c *builtin.Call, fs []*poly.Poly) ([]*poly.Poly, error) {
	r := fs[0].Ring()
	plane, err := poly.NewRing(r.Field(), []string{r.Name(0), r.FreshName("y")}, poly.Grevlex())
	if err == nil {
		fs, err = poly.ConvertAll(c, append(slices.Clone(fs), r.Zero()), plane)
	}
	for k := 0; k < len(fs) && err == nil; k++ {
		fs[k], err = plane.Var(1).Sub(c, fs[k])
	}
	return fs, err
}

// inPlane drops the variables that do not occur, if the ring has more than two.
func inPlane(c *builtin.Call, fs []*poly.Poly) ([]*poly.Poly, error) {
	r, names := fs[0].Ring(), []string{}
	if r.NumVars() == 2 {
		return fs, nil
	}
	occurring := make(poly.Monomial, r.NumVars())
	for _, f := range fs {
		occurring = occurring.LCM(f.Degrees())
	}
	for v, degree := range occurring {
		if degree > 0 {
			names = append(names, r.Name(v))
		}
	}
	if len(names) != 2 {
		return nil, fmt.Errorf("a plane curve has two variables, and this has %d; project it by eliminate, cut it by subs, or declare a ring of two", len(names))
	}
	plane, err := poly.NewRing(r.Field(), names, poly.Grevlex())
	if err != nil {
		return nil, err
	}
	return poly.ConvertAll(c, fs, plane)
}

func toWindow(c *builtin.Call, v interp.Value, isGraph bool, fs []*poly.Poly) (w curve.Window, err error) {
	if r, wrong := builtin.As[*big.Rat](c, v); wrong == nil {
		v = interp.Tuple{interp.Rat(r).Neg(), v}
	}
	ends, wrong := builtin.As[[]*big.Rat](c, v)
	switch {
	case wrong == nil && len(ends) == 2:
		w = curve.Window{{ends[0], ends[1]}, {ends[0], ends[1]}}
	case wrong == nil && len(ends) == 4:
		w = curve.Window{{ends[0], ends[1]}, {ends[2], ends[3]}}
	default:
		w, err = builtin.As[[2][2]*big.Rat](c, v)
	}
	if err != nil || w[0][0].Cmp(w[0][1]) >= 0 || w[1][0].Cmp(w[1][1]) >= 0 {
		return w, cmp.Or(c.Err(), interp.Errorf(interp.ValueError, "write window=((x0, x1), (y0, y1)), with rational numbers x0 < x1 and y0 < y1"))
	}
	if isGraph && len(ends) == 2 {
		return curve.Over(c, w[0], fs)
	}
	return w, nil
}
