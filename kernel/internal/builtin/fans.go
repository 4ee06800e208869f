package builtin

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var fans = &topic{90, "fans", "Degenerations and fans", `A weight has one entry for each variable. Initial forms keep the terms of largest weight, unless convention="min". ` +
	"An ideal counts as homogeneous if it is so for some positive degrees of the variables."}

const (
	fanPoints = inXY + "I = <x^2 - y, y^2 - x>\n"
	fanLine   = inXY + "T = tropical_variety(x + y + 1)\n"
)

// A fanWeight is a rational vector, scaled to integers, where only its ray matters.
type fanWeight lattice.Vector

// A fanConvention is "max", "min", or "" if left out.
type fanConvention string

func (c fanConvention) get() fan.Convention { return c == "min" }

func toFanWeight(c *call, v interp.Value) (fanWeight, error) {
	entries, err := as[[]*big.Rat](c, v)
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
	accept("a vector of numbers", toFanWeight)
	fans.operator("in", func(c *call, w fanWeight, t *fan.TropicalVariety) (bool, error) {
		return t.Contains(c, lattice.Vector(w))
	})

	fans.declare(builtin{
		call:    `initial_form(f, w, convention="max" | "min")`,
		help:    `The sum of the terms of f of largest weight under w.`,
		example: inXY + "initial_form(x^3 - y^2 + x, [2, 3])", shows: "x^3 - y^2",
		run: func(c *call, f *poly.Poly, w fanWeight, convention fanConvention) (*poly.Poly, error) {
			return fan.InitialForm(c, f, lattice.Vector(w), convention.get())
		},
	}, builtin{
		call: `initial_ideal(I, weight, convention="max" | "min")`,
		help: `The ideal of the initial forms of all elements of I. Zeros and ties are allowed in the weight. ` +
			`Negative entries need a homogeneous ideal; under the min convention, positive ones do.`,
		example: fanPoints + "initial_ideal(I, weight=[1, 2])", shows: "ideal(y^2, x^2 - y)",
		run: func(c *call, i *groebner.Ideal, w fanWeight, convention fanConvention) (*groebner.Ideal, error) {
			return fan.InitialIdeal(c, i, lattice.Vector(w), convention.get())
		},
	}, builtin{
		call:    `is_binomial(I)`,
		help:    `Whether I has generators of at most two terms each, be they the given ones or others.`,
		example: inXY + "is_binomial(<x^2 + x + y, x^2>)", shows: "True",
		run: fan.IsBinomial,
	}, builtin{
		call: `is_toric(I)`,
		help: `Whether I is binomial, and prime over the algebraic closure of its field. Coefficients and variables are allowed: ` +
			`<x - 2y> and <x> are toric. <x^2 + y^2> is not, since it splits over the complex numbers.`,
		example: twistedCubic + "is_toric(I), is_toric(<a c - b^2, b d - c^2>)", shows: "(True, False)",
		run: fan.IsToric,
	}, builtin{
		call: `degeneration(I, w, convention="max" | "min")`,
		help: `The flat family that is I at t = 1 and the initial ideal of the integer weight w at t = 0. ` +
			`Its ring has one more variable, the last, called t unless that name is taken; use(F) makes that ring current.`,
		example: inXY + "degeneration(<x^3 - y^2 + x>, [2, 3])", shows: "ideal(x*t^4 + x^3 - y^2)",
		run: func(c *call, i *groebner.Ideal, w lattice.Vector, convention fanConvention) (*groebner.Ideal, error) {
			return fan.Degeneration(c, i, w, convention.get(), nil)
		},
		explain: explainDegeneration,
	}, builtin{
		call:    `groebner_cone(I, weight=None, convention="max" | "min")`,
		help:    `The closed cone of the weights that give I the same initial ideal as the order of its ring does, or as the given weight does.`,
		example: fanPoints + "groebner_cone(I)", shows: "cone([(1, 2), (2, 1)])",
		run: func(c *call, i *groebner.Ideal, w fanWeight, convention fanConvention) (*polyhedra.Cone, error) {
			return fan.GroebnerCone(c, i, lattice.Vector(w), convention.get())
		},
	}, builtin{
		call:    `groebner_fan(I, convention="max" | "min")`,
		help:    `The fan with one maximal cone for each monomial initial ideal. It fills the whole space if I is homogeneous, and else the positive orthant.`,
		example: fanPoints + "f_vector(groebner_fan(I))", shows: "[1, 4, 3]",
		run: func(c *call, i *groebner.Ideal, convention fanConvention) (*fan.Fan, error) {
			return fan.GroebnerFan(c, i, convention.get())
		},
	}, builtin{
		call:    `initial_ideals(I)`,
		help:    `All monomial initial ideals of I, in the order of the maximal cones of its Gröbner fan.`,
		example: fanPoints + "initial_ideals(I)", shows: "[ideal(y, x^4), ideal(x, y^4), ideal(y^2, x^2)]",
		run: func(c *call, i *groebner.Ideal) ([]*groebner.Ideal, error) {
			f, err := fan.GroebnerFan(c, i, fan.Max)
			if err != nil {
				return nil, err
			}
			return fanInitialIdeals(c, f)
		},
	}, builtin{
		call:    `initial_ideals(F)`,
		help:    `The initial ideal inside each maximal cone of a Gröbner fan or a tropical variety, in the order of maximal_cones(F).`,
		example: fanLine + "initial_ideals(T)", shows: "[ideal(y + 1), ideal(x + 1), ideal(x + y)]",
		run: func(c *call, f anyFan) ([]*groebner.Ideal, error) { return fanInitialIdeals(c, f.Fan) },
	}, builtin{
		call:    `universal_groebner_basis(I)`,
		help:    `The union of the reduced Gröbner bases of I in all orders, which is a Gröbner basis in each.`,
		example: fanPoints + "universal_groebner_basis(I)", shows: "[y^2 - x, x^2 - y, y^4 - y, x^4 - x]",
		run: fan.UniversalBasis,
	}, builtin{
		call: `tropical_variety(I, convention="max" | "min")`,
		help: `The weights, of any signs, whose initial ideal holds no monomial; I may be one polynomial. w in T is decided directly. ` +
			`The cones are found when first asked for, as a subfan of the Gröbner fan of I or of its homogenization.`,
		example: fanLine + "(2, 2) in T, (1, 2) in T", shows: "(True, False)",
		run: func(i *groebner.Ideal, convention fanConvention) *fan.TropicalVariety {
			return fan.Tropical(i, convention.get())
		},
	}, builtin{
		call:    `toric_degenerations(I, convention="max" | "min")`,
		help:    `A pair of a weight and its initial ideal for each maximal cone of the tropical variety where that ideal is toric.`,
		example: "ring QQ[x, y, z]\ntoric_degenerations(y^2 z - x^3 - x z^2)", shows: "[((2, 3, 0), ideal(x^3 - y^2*z))]",
		run: func(c *call, i *groebner.Ideal, convention fanConvention) ([][2]any, error) {
			return toricDegenerations(c, fan.Tropical(i, convention.get()))
		},
	}, builtin{
		call:    `toric_degenerations(T)`,
		help:    `The same for a tropical variety, whose cones are then found only once.`,
		example: fanLine + "len(toric_degenerations(T))", shows: "3",
		run: toricDegenerations,
	}, builtin{
		call:    `newton_polytope(f)`,
		help:    `The convex hull of the exponents of f. A notebook shows it as a figure, up to dimension 3.`,
		example: inXY + "vertices(newton_polytope(x^2 + x y + y^2 + 1))", shows: "[(0, 0), (0, 2), (2, 0)]",
		run: fan.NewtonPolytope,
	}, builtin{
		call: `plot(F)`,
		help: `A Gröbner fan in two variables, in three cut by a triangle, or in any number if it is a plane modulo its lineality space. ` +
			`Each region holds its initial ideal, or its position in maximal_cones(F) with a key.`,
		example: fanPoints + "plot(groebner_fan(I))", shows: "[figure: Gröbner fan with 3 maximal cones",
		run: figure.GroebnerFan,
	}, builtin{
		call: `plot(T)`,
		help: `A tropical variety that lies in a plane or in space modulo its lineality space; that of one polynomial in the plane stands beside the Newton polygon. ` +
			`In higher dimensions, one whose cones have two rays is drawn as a graph.`,
		example: fanLine + "plot(T)", shows: "[figure: Tropical variety",
		run: figure.TropicalVariety,
	}, builtin{
		call:    `plot(P)`,
		help:    `A Newton polytope of dimension at most 3.`,
		example: inXY + "plot(newton_polytope(x^2 + y^3 + 1))", shows: "[figure: Newton polygon",
		run: figure.NewtonPolytope,
	})
}

// fanList collects one item for each maximal cone.
func fanList[T any](c *call, f *fan.Fan, what string, item func(k int) (T, error)) ([]T, error) {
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

func fanInitialIdeals(c *call, f *fan.Fan) ([]*groebner.Ideal, error) {
	return fanList(c, f, "the list of initial ideals", func(k int) (*groebner.Ideal, error) { return f.InitialIdeal(c, k) })
}

func toricDegenerations(c *call, t *fan.TropicalVariety) ([][2]any, error) {
	found, err := t.ToricDegenerations(c)
	pairs := make([][2]any, len(found))
	for k, d := range found {
		pairs[k] = [2]any{d.Weight, d.Ideal}
	}
	return pairs, err
}
