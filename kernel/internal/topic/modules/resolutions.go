package modules

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/syzygies"
)

const fourMonomials = "ring QQ[x, y, z]\nI = <x^2, x y, y z^2, y^4>\n"

func init() {
	declareBettiNumbers()
	declareResolutions()
	declareInvariants()
}

// graded is the run of a question about an ideal or a module under some weights.
func graded[T any](ask func(*module.Module, context.Context, module.Options) (T, error)) any {
	return func(c *builtin.Call, m spanned, weights []int64) (T, error) {
		return ask(m.Module, c, module.Options{Weights: weights})
	}
}

func degreesOf(c *builtin.Call, t *resolution.Table, i int) ([]*big.Int, error) {
	degrees, err := t.Degrees(c, i)
	return slices.Concat(degrees...), err
}

func declareBettiNumbers() {
	topic.Declare(builtin.Form{
		Call:    `betti_numbers(I, weights=None)`,
		Help:    `The ranks of F_0, F_1, … in the minimal free resolution of R/I, or of R^r/M for a module, found without building it.`,
		Example: fourMonomials + "betti_numbers(I)", Shows: "[1, 4, 4, 1]",
		Run: func(c *builtin.Call, m spanned, weights []int64) ([]int, error) {
			t, err := m.Betti(c, module.Options{Weights: weights})
			if err != nil {
				return nil, err
			}
			return t.Ranks(), nil
		},
	}, builtin.Form{
		Call:    `betti_table(I, weights=None)`,
		Help:    `The graded Betti numbers of R/I, or of R^r/M for a module. Row j of column i counts the generators of F_i of degree i + j.`,
		Example: fourMonomials + "betti_table(I)", Shows: "Betti numbers over QQ",
		Run: func(c *builtin.Call, m spanned, weights []int64) (*render.Table, error) {
			t, err := m.Betti(c, module.Options{Weights: weights})
			if err != nil {
				return nil, err
			}
			return syzygies.BettiTable(c, t)
		},
	}, builtin.Form{
		Call:    `betti_degrees(I, i, weights=None)`,
		Help:    `The degrees of the generators of F_i for an ideal or a module, ascending, with repeats.`,
		Example: fourMonomials + "betti_degrees(I, 2)", Shows: "[3, 4, 5, 6]",
		Run: func(c *builtin.Call, m spanned, i int, weights []int64) ([]*big.Int, error) {
			t, err := m.Betti(c, module.Options{Weights: weights})
			if err != nil {
				return nil, err
			}
			return degreesOf(c, t, i)
		},
	})
}

func declareResolutions() {
	// A minimal resolution is unique up to a change of bases.
	topic.Operator("==", func(c *builtin.Call, f, g *module.Resolution) (bool, error) {
		if !f.Ring().Equal(g.Ring()) || f.Module().Length() != g.Module().Length() || !slices.Equal(f.Weights(), g.Weights()) {
			return false, nil
		}
		return f.Module().Equal(c, g.Module())
	})
	topic.Declare(builtin.Form{
		Call:    `resolution(I, weights=None)`,
		Help:    `The minimal graded free resolution of R/I, or of R^r/M for a module, by Schreyer's method.`,
		Example: fourMonomials + "resolution(I)", Shows: "R <- R^4 <- R^4 <- R <- 0",
		Run: graded((*module.Module).Resolve),
	}, builtin.Form{
		Call:    `differential(F, i)`,
		Help:    `The matrix of F_i → F_(i−1) in the resolution of an ideal or a module, as a list of rows.`,
		Example: inXY + "differential(resolution(<x, y>), 2)", Shows: "[[-y], [x]]",
		Run: syzygies.DifferentialRows[*module.Resolution],
	}, builtin.Form{
		Call:    `betti_numbers(F)`,
		Help:    `The ranks of the modules in the resolution of an ideal or a module.`,
		Example: fourMonomials + "betti_numbers(resolution(I))", Shows: "[1, 4, 4, 1]",
		Run: func(c *builtin.Call, f *module.Resolution) []int { return tableOf(c, f).Ranks() },
	}, builtin.Form{
		Call:    `betti_table(F)`,
		Help:    `The graded Betti numbers of the resolution of an ideal or a module.`,
		Example: fourMonomials + "betti_table(resolution(I))", Shows: "Betti numbers over QQ",
		Run: func(c *builtin.Call, f *module.Resolution) (*render.Table, error) {
			return syzygies.BettiTable(c, tableOf(c, f))
		},
	}, builtin.Form{
		Call:    `betti_degrees(F, i)`,
		Help:    `The degrees of the columns of differential(F, i), in the resolution of an ideal or a module.`,
		Example: fourMonomials + "betti_degrees(resolution(I), 1)", Shows: "[2, 2, 3, 4]",
		Run: func(c *builtin.Call, f *module.Resolution, i int) ([]*big.Int, error) {
			return degreesOf(c, tableOf(c, f), i)
		},
	})
}

func tableOf(c *builtin.Call, f *module.Resolution) *resolution.Table {
	work.Rely(c, f)
	return f.Betti()
}

func declareInvariants() {
	const cubic = polynomials.TwistedCubic
	topic.Declare(builtin.Form{
		Call:    `projective_dimension(I, weights=None)`,
		Help:    `The length of the minimal free resolution of R/I, or of R^r/M for a module.`,
		Example: cubic + "projective_dimension(I)", Shows: "2",
		Run: graded((*module.Module).ProjectiveDimension),
	}, builtin.Form{
		Call:    `depth(I, weights=None)`,
		Help:    `The depth of R/I, or of R^r/M for a module: the number of variables less the projective dimension.`,
		Example: fourMonomials + "depth(I)", Shows: "0",
		Run: graded((*module.Module).Depth),
	}, builtin.Form{
		Call:    `is_cohen_macaulay(I, weights=None)`,
		Help:    `Whether the depth of R/I, or of R^r/M for a module, equals its Krull dimension.`,
		Example: cubic + "is_cohen_macaulay(I)", Shows: "True",
		Run: graded((*module.Module).IsCohenMacaulay),
	}, builtin.Form{
		Call:    `is_gorenstein(I, weights=None)`,
		Help:    `Whether R/I, or R^r/M for a module, is Cohen–Macaulay with last Betti number 1.`,
		Example: cubic + "is_gorenstein(I)", Shows: "False",
		Run: graded((*module.Module).IsGorenstein),
	}, builtin.Form{
		Call: `regularity(I, weights=None)`,
		Help: `The Castelnuovo–Mumford regularity of the ideal or the submodule itself. That of R/I is one less, ` +
			`and labels the last row of its Betti table. Zero has -infinity.`,
		Example: fourMonomials + "regularity(I)", Shows: "5",
		Run: func(c *builtin.Call, m spanned, weights []int64) (interp.Value, error) {
			n, err := m.Regularity(c, module.Options{Weights: weights})
			if n == nil {
				return interp.Infinity{Negative: true}, err
			}
			return c.ToValue(n)
		},
	}, builtin.Form{
		Call:    `minimal_generators(I, weights=None)`,
		Help:    `A shortest list of generators of a homogeneous ideal or module. It is chosen among the given ones, if those are homogeneous.`,
		Example: inXY + "minimal_generators(<x^2, x y + y^2, x^2 y, y^3>)", Shows: "[x^2, x*y + y^2]",
		Run: func(c *builtin.Call, m spanned, weights []int64) (interp.Value, error) {
			vectors, err := m.MinimalGenerators(c, module.Options{Weights: weights})
			if err != nil || !m.ideal {
				return tuples(vectors, err)
			}
			return c.ToValue([]*poly.Poly(slices.Concat(vectors...)))
		},
	})
}
