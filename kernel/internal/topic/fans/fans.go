// Package fans declares the built-ins for degenerations and fans.
package fans

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 90, Name: "fans", Title: "Degenerations and fans",
	Intro: `A weight has one entry for each variable. Initial forms keep the terms of largest weight, unless convention="min". ` +
		"An ideal counts as homogeneous if it is so for some positive degrees of the variables.",
}

const (
	fanPoints = polynomials.InXY + "I = <x^2 - y, y^2 - x>\n"
	fanLine   = polynomials.InXY + "T = tropical_variety(x + y + 1)\n"
)

// A fanWeight is a rational vector, scaled to integers, where only its ray matters.
type fanWeight lattice.Vector

// A fanConvention is "max", "min", or "" if left out.
type fanConvention string

func (c fanConvention) get() fan.Convention { return c == "min" }

func toFanWeight(c *builtin.Call, v interp.Value) (fanWeight, error) {
	entries, err := builtin.As[[]*big.Rat](c, v)
	scale := big.NewRat(1, 1)
	for _, q := range entries {
		scale.Mul(scale, new(big.Rat).SetInt(new(big.Rat).Mul(scale, q).Denom()))
	}
	w := make(fanWeight, len(entries))
	for k, q := range entries {
		w[k] = new(big.Rat).Mul(scale, q).Num()
	}
	return w, err
}

func init() {
	builtin.Accept("a vector of numbers", toFanWeight)
	topic.Operator("in", func(c *builtin.Call, w fanWeight, t *fan.TropicalVariety) (bool, error) {
		return t.Contains(c, lattice.Vector(w))
	})

	topic.Declare(builtin.Form{
		Call:    `initial_form(f, w, convention="max" | "min")`,
		Help:    `The sum of the terms of f of largest weight under w.`,
		Example: polynomials.InXY + "initial_form(x^3 - y^2 + x, [2, 3])", Shows: "x^3 - y^2",
		Run: func(c *builtin.Call, f *poly.Poly, w fanWeight, convention fanConvention) (*poly.Poly, error) {
			return fan.InitialForm(c, f, lattice.Vector(w), convention.get())
		},
	}, builtin.Form{
		Call: `initial_ideal(I, weight, convention="max" | "min")`,
		Help: `The ideal of the initial forms of all elements of I. Zeros and ties are allowed in the weight. ` +
			`Negative entries need a homogeneous ideal; under the min convention, positive ones do.`,
		Example: fanPoints + "initial_ideal(I, weight=[1, 2])", Shows: "ideal(y^2, x^2 - y)",
		Run: func(c *builtin.Call, i *groebner.Ideal, w fanWeight, convention fanConvention) (*groebner.Ideal, error) {
			return fan.InitialIdeal(c, i, lattice.Vector(w), convention.get())
		},
	}, builtin.Form{
		Call:    `is_binomial(I)`,
		Help:    `Whether I has generators of at most two terms each, be they the given ones or others.`,
		Example: polynomials.InXY + "is_binomial(<x^2 + x + y, x^2>)", Shows: "True",
		Run: fan.IsBinomial,
	}, builtin.Form{
		Call: `is_toric(I)`,
		Help: `Whether I is binomial, and prime over the algebraic closure of its field. Coefficients and variables are allowed: ` +
			`<x - 2y> and <x> are toric. <x^2 + y^2> is not, since it splits over the complex numbers.`,
		Example: polynomials.TwistedCubic + "is_toric(I), is_toric(<a c - b^2, b d - c^2>)", Shows: "(True, False)",
		Run: fan.IsToric,
	}, builtin.Form{
		Call: `degeneration(I, w, convention="max" | "min")`,
		Help: `The flat family that is I at t = 1 and the initial ideal of the integer weight w at t = 0. ` +
			`Its ring has one more variable, the last, called t unless that name is taken; use(F) makes that ring current.`,
		Example: polynomials.InXY + "degeneration(<x^3 - y^2 + x>, [2, 3])", Shows: "ideal(x*t^4 + x^3 - y^2)",
		Run: func(c *builtin.Call, i *groebner.Ideal, w lattice.Vector, convention fanConvention) (*groebner.Ideal, error) {
			return fan.Degeneration(c, i, w, convention.get(), nil)
		},
		Explain: explainDegeneration,
	}, builtin.Form{
		Call:    `groebner_cone(I, weight=None, convention="max" | "min")`,
		Help:    `The closed cone of the weights that give I the same initial ideal as the order of its ring does, or as the given weight does.`,
		Example: fanPoints + "groebner_cone(I)", Shows: "cone([(1, 2), (2, 1)])",
		Run: func(c *builtin.Call, i *groebner.Ideal, w fanWeight, convention fanConvention) (*polyhedra.Cone, error) {
			return fan.GroebnerCone(c, i, lattice.Vector(w), convention.get())
		},
	}, builtin.Form{
		Call:    `groebner_fan(I, convention="max" | "min", symmetry=None)`,
		Help:    `The fan with one maximal cone for each monomial initial ideal. It fills the whole space if I is homogeneous, and else the positive orthant.` + symmetryHelp,
		Example: fanPoints + "f_vector(groebner_fan(I))", Shows: "[1, 4, 3]",
		Run: func(c *builtin.Call, i *groebner.Ideal, convention fanConvention, symmetry [][]interp.Value) (*fan.Fan, error) {
			o, err := withSymmetry(c, i, symmetry)
			if err != nil {
				return nil, err
			}
			return fan.GroebnerFanWith(c, i, convention.get(), o)
		},
	}, builtin.Form{
		Call:    `initial_ideals(I)`,
		Help:    `All monomial initial ideals of I, in the order of the maximal cones of its Gröbner fan.`,
		Example: fanPoints + "initial_ideals(I)", Shows: "[ideal(y, x^4), ideal(x, y^4), ideal(y^2, x^2)]",
		Run: func(c *builtin.Call, i *groebner.Ideal) ([]*groebner.Ideal, error) {
			f, err := fan.GroebnerFan(c, i, fan.Max)
			if err != nil {
				return nil, err
			}
			return fanInitialIdeals(c, f)
		},
	}, builtin.Form{
		Call:    `initial_ideals(F)`,
		Help:    `The initial ideal inside each maximal cone of a Gröbner fan or a tropical variety, in the order of maximal_cones(F).`,
		Example: fanLine + "initial_ideals(T)", Shows: "[ideal(y + 1), ideal(x + 1), ideal(x + y)]",
		Run: func(c *builtin.Call, f anyFan) ([]*groebner.Ideal, error) { return fanInitialIdeals(c, f.Fan) },
	}, builtin.Form{
		Call:    `universal_groebner_basis(I)`,
		Help:    `The union of the reduced Gröbner bases of I in all orders, which is a Gröbner basis in each.`,
		Example: fanPoints + "universal_groebner_basis(I)", Shows: "[y^2 - x, x^2 - y, y^4 - y, x^4 - x]",
		Run: fan.UniversalBasis,
	}, builtin.Form{
		Call: `tropical_variety(I, convention="max" | "min", symmetry=None)`,
		Help: `The weights, of any signs, whose initial ideal holds no monomial; I may be one polynomial. w in T is decided directly. ` +
			`The cones are found when first asked for, as a subfan of the Gröbner fan of I or of its homogenization. symmetry is as in groebner_fan.`,
		Example: fanLine + "(2, 2) in T, (1, 2) in T", Shows: "(True, False)",
		Run: func(c *builtin.Call, i *groebner.Ideal, convention fanConvention, symmetry [][]interp.Value) (*fan.TropicalVariety, error) {
			o, err := withSymmetry(c, i, symmetry)
			if err != nil {
				return nil, err
			}
			return fan.TropicalWith(c, i, convention.get(), o)
		},
	}, builtin.Form{
		Call:    `toric_degenerations(I, convention="max" | "min")`,
		Help:    `A pair of a weight and its initial ideal for each maximal cone of the tropical variety where that ideal is toric.`,
		Example: "ring QQ[x, y, z]\ntoric_degenerations(y^2 z - x^3 - x z^2)", Shows: "[((2, 3, 0), ideal(x^3 - y^2*z))]",
		Run: func(c *builtin.Call, i *groebner.Ideal, convention fanConvention) ([][2]any, error) {
			return toricDegenerations(c, fan.Tropical(i, convention.get()))
		},
	}, builtin.Form{
		Call:    `toric_degenerations(T)`,
		Help:    `The same for a tropical variety, whose cones are then found only once.`,
		Example: fanLine + "len(toric_degenerations(T))", Shows: "3",
		Run: toricDegenerations,
	}, builtin.Form{
		Call:    `newton_polytope(f)`,
		Help:    `The convex hull of the exponents of f. A notebook shows it as a figure, up to dimension 3.`,
		Example: polynomials.InXY + "vertices(newton_polytope(x^2 + x y + y^2 + 1))", Shows: "[(0, 0), (0, 2), (2, 0)]",
		Run: fan.NewtonPolytope,
	}, builtin.Form{
		Call: `plot(F)`,
		Help: `A Gröbner fan in two variables, in three cut by a triangle, or in any number if it is a plane modulo its lineality space. ` +
			`Each region holds its initial ideal, or its position in maximal_cones(F) with a key.`,
		Example: fanPoints + "plot(groebner_fan(I))", Shows: "[figure: Gröbner fan with 3 maximal cones",
		Run: figure.GroebnerFan,
	}, builtin.Form{
		Call: `plot(T)`,
		Help: `A tropical variety that lies in a plane or in space modulo its lineality space; that of one polynomial in the plane stands beside the Newton polygon. ` +
			`In higher dimensions, one whose cones have two rays is drawn as a graph.`,
		Example: fanLine + "plot(T)", Shows: "[figure: Tropical variety",
		Run: figure.TropicalVariety,
	}, builtin.Form{
		Call:    `plot(P)`,
		Help:    `A Newton polytope of dimension at most 3.`,
		Example: polynomials.InXY + "plot(newton_polytope(x^2 + y^3 + 1))", Shows: "[figure: Newton polygon",
		Run: figure.NewtonPolytope,
	})
}

// fanList collects one item for each maximal cone.
func fanList[T any](c *builtin.Call, f *fan.Fan, what string, item func(k int) (T, error)) ([]T, error) {
	n := float64(f.Ring().NumVars())
	if err := work.ReserveList(c, what, float64(f.Len()), 8*n*n); err != nil {
		return nil, err
	}
	items := make([]T, f.Len())
	for k := range items {
		err := c.Err()
		if err == nil {
			items[k], err = item(k)
		}
		if err != nil {
			return nil, err
		}
	}
	return items, nil
}

func fanInitialIdeals(c *builtin.Call, f *fan.Fan) ([]*groebner.Ideal, error) {
	return fanList(c, f, "the list of initial ideals", func(k int) (*groebner.Ideal, error) { return f.InitialIdeal(c, k) })
}

func toricDegenerations(c *builtin.Call, t *fan.TropicalVariety) ([][2]any, error) {
	found, err := t.ToricDegenerations(c)
	pairs := make([][2]any, len(found))
	for k, d := range found {
		pairs[k] = [2]any{d.Weight, d.Ideal}
	}
	return pairs, err
}
