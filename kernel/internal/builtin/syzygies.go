package builtin

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var syzygies = &topic{80, "syzygies", "Syzygies and free resolutions", "S is a pointed semigroup with r generators, numerical or affine, with torsion too, " +
	"and its algebra k[S] is resolved over R = k[x1..xr]. F_0 is R, and F_1 holds the generators of the ideal. " +
	"The field k is QQ unless field=GF(p) is given. Every answer is proved, over QQ too."}

const (
	syzygyCubic   = "S = semigroup([(3, 0), (2, 1), (1, 2), (0, 3)])\n"
	syzygyQuartic = "S = semigroup([(4, 0), (3, 1), (1, 3), (0, 4)])\n"
)

// A syzygySemigroup is a semigroup of either kind. The degrees of a numerical
// one are shown as numbers.
type syzygySemigroup struct {
	*affine.Semigroup
	numerical bool
}

func (s syzygySemigroup) degree(m lattice.Vector) any {
	if s.numerical {
		return m[0]
	}
	return m
}

func (s syzygySemigroup) degrees(c *call, list []lattice.Vector, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	items, err := interp.Generate(c, len(list), func(j int) (interp.Value, error) { return c.value(s.degree(list[j])) })
	return interp.NewList(items), err
}

func (s syzygySemigroup) resolve(c *call, opts resolution.Options) (render.Resolution, error) {
	f, err := resolution.New(c, s.Semigroup, opts)
	return render.Resolution{Resolution: f, Numerical: s.numerical, Method: opts.Method}, err
}

func syzygySemigroupOf(f render.Resolution) syzygySemigroup {
	return syzygySemigroup{f.Semigroup(), f.Numerical}
}

// affineForms gives a numerical semigroup one affine form, on which its Betti
// numbers stay cached.
var affineForms work.Attached[semigroup.Numerical, struct{}, *affine.Semigroup]

func init() {
	accept("a semigroup", func(c *call, v interp.Value) (syzygySemigroup, error) {
		convert := func(context.Context) (*affine.Semigroup, error) { return as[*affine.Semigroup](c, v) }
		if n, numerical := v.(*semigroup.Numerical); numerical {
			s, err := affineForms.To(n, struct{}{}).Get(c, convert)
			return syzygySemigroup{s, true}, err
		}
		s, err := convert(c)
		return syzygySemigroup{s, false}, err
	})
	declareSimplicialComplexes()
	declareBettiNumbers()
	declareResolutions()
	declareSyzygyInvariants()
}

func declareBettiNumbers() {
	syzygies.declare(builtin{
		call:    `betti_numbers(S, field=None)`,
		help:    `The ranks of F_0, F_1, … in the minimal free resolution of k[S], found without building it.`,
		example: syzygyQuartic + "betti_numbers(S)", shows: "[1, 4, 4, 1]",
		run: func(c *call, s syzygySemigroup, k field.Field) ([]int, error) {
			t, err := resolution.Betti(c, s.Semigroup, k)
			if err != nil {
				return nil, err
			}
			return t.Ranks(), nil
		},
	}, builtin{
		call:    `betti_numbers(F)`,
		help:    `The ranks of the modules of a resolution.`,
		example: "betti_numbers(resolution(<5, 8, 9>))", shows: "[1, 3, 2]",
		run: func(f render.Resolution) []int { return f.Betti().Ranks() },
	}, builtin{
		call: `betti_table(S, field=None)`,
		help: `The graded Betti numbers, with one column for each F_i. If the ideal is homogeneous, row j counts the generators ` +
			`of total degree i + j, as in Macaulay2. Otherwise there is one row for each S-degree.`,
		example: syzygyQuartic + "betti_table(S)", shows: "Betti numbers over QQ",
		run: func(c *call, s syzygySemigroup, k field.Field) (*render.Table, error) {
			t, err := resolution.Betti(c, s.Semigroup, k)
			if err != nil {
				return nil, err
			}
			return bettiTable(c, s, t)
		},
	}, builtin{
		call:    `betti_table(F)`,
		help:    `The graded Betti numbers of a resolution.`,
		example: "betti_table(resolution(<5, 8, 9>, field=GF(2)))", shows: "Betti numbers over GF(2)",
		run: func(c *call, f render.Resolution) (*render.Table, error) {
			return bettiTable(c, syzygySemigroupOf(f), f.Betti())
		},
	}, builtin{
		call: `betti_degrees(S, i, method="check-set", field=None)`,
		help: `The S-degrees of the generators of F_i, ascending, with repeats. ` +
			`The method takes the homology of the complex at each degree of check_set(S, i), at exponential cost.`,
		example: "betti_degrees(<5, 8, 9>, 2)", shows: "[33, 34]",
		run: func(c *call, s syzygySemigroup, i int, method string, k field.Field) (interp.Value, error) {
			degrees, err := resolution.BettiDegrees(c, s.Semigroup, i, syzygyOptions(method, k))
			return s.degrees(c, degrees, err)
		},
		explain: explainBettiDegrees,
	}, builtin{
		call:    `betti_degrees(F, i)`,
		help:    `The S-degrees of the generators of F_i in a resolution, in the order of the columns of differential(F, i).`,
		example: "betti_degrees(resolution(<5, 8, 9>), 1)", shows: "[18, 24, 25]",
		run: func(c *call, f render.Resolution, i int) (interp.Value, error) {
			degrees, err := f.Betti().Degrees(c, i)
			return syzygySemigroupOf(f).degrees(c, degrees, err)
		},
	}, builtin{
		call: `check_set(S, i)`,
		help: `A finite set that holds the degrees of the generators of F_i over every field. It comes from the holes of the complexes ` +
			`for i = 2 (Vigneron IV-A.8), and otherwise from their triangulations (V-A.9). Its cost is exponential.`,
		example: "check_set(<5, 8, 9>, 2)", shows: "[33, 34]",
		run: func(c *call, s syzygySemigroup, i int) (interp.Value, error) {
			degrees, err := resolution.CheckSet(c, s.Semigroup, i, nil)
			return s.degrees(c, degrees, err)
		},
		explain: explainCheckSet,
	})
}

func syzygyOptions(method string, k field.Field) resolution.Options {
	if method == "check-set" || method == "simplicial" {
		return resolution.Options{Field: k, Method: resolution.Simplicial}
	}
	return resolution.Options{Field: k}
}

func declareResolutions() {
	// A minimal resolution is unique up to a change of bases.
	syzygies.operator("==", func(f, g render.Resolution) bool {
		return f.Ring().Equal(g.Ring()) && f.Semigroup().String() == g.Semigroup().String()
	})
	syzygies.declare(builtin{
		call: `resolution(S, method="schreyer" | "simplicial", field=None)`,
		help: `The minimal S-graded free resolution of k[S], by Schreyer's method. ` +
			`The simplicial method builds each syzygy from a cycle instead (Vigneron III-C), at exponential cost. use(F) makes its ring current.`,
		example: syzygyCubic + "resolution(S)", shows: "R <- R^3 <- R^2 <- 0",
		run: func(c *call, s syzygySemigroup, method string, k field.Field) (render.Resolution, error) {
			return s.resolve(c, syzygyOptions(method, k))
		},
		explain: explainResolution,
	}, builtin{
		call:    `differential(F, i)`,
		help:    `The matrix of F_i → F_(i−1), as a list of rows. Its columns have the degrees betti_degrees(F, i).`,
		example: "differential(resolution(<4, 5, 6>), 1)", shows: "[[x2^2 - x1*x3, x1^3 - x3^2]]",
		run: differentialRows,
	})
}

func differentialRows(c *call, f render.Resolution, i int) (interp.Value, error) {
	m, err := f.Differential(c, i)
	if err != nil {
		return nil, err
	}
	rows, columns := m.Size()
	what := fmt.Sprintf("the %d by %d matrix", rows, columns)
	if err := work.ReserveList(c, what, float64(rows)*float64(columns), 16); err != nil {
		return nil, err
	}
	zeros := slices.Repeat([]interp.Value{f.Ring().Zero()}, columns)
	list, err := interp.Generate(c, rows, func(int) (interp.Value, error) { return interp.NewList(slices.Clone(zeros)), c.Err() })
	for j := 0; j < columns && err == nil; j++ {
		for _, e := range m.Column(j) {
			list[e.Row].(*interp.List).Items[j] = e.Poly
		}
		err = c.Err()
	}
	return interp.NewList(list), err
}

func declareSyzygyInvariants() {
	syzygies.declare(builtin{
		call:    `projective_dimension(S, field=None)`,
		help:    `The length of the minimal free resolution of k[S].`,
		example: syzygyQuartic + "projective_dimension(S)", shows: "3",
		run: syzygyInvariant(resolution.ProjectiveDimension),
	}, builtin{
		call:    `depth(S, field=None)`,
		help:    `The depth of k[S]: the number of generators less the projective dimension.`,
		example: syzygyQuartic + "depth(S)", shows: "1",
		run: syzygyInvariant(resolution.Depth),
	}, builtin{
		call:    `is_cohen_macaulay(S, field=None)`,
		help:    `Whether the depth of k[S] equals its dimension, the rank of S.`,
		example: syzygyQuartic + "is_cohen_macaulay(S)", shows: "False",
		run: syzygyInvariant(resolution.IsCohenMacaulay),
	}, builtin{
		call:    `is_gorenstein(S, field=None)`,
		help:    `Whether k[S] is Cohen–Macaulay with last Betti number 1. A numerical semigroup is Gorenstein exactly when it is symmetric.`,
		example: "is_gorenstein(<4, 5, 6>)", shows: "True",
		run: syzygyInvariant(resolution.IsGorenstein),
	}, builtin{
		call: `regularity(S, field=None)`,
		help: `The Castelnuovo–Mumford regularity of the ideal of S, which must be projective: its generators lie on a hyperplane that misses 0. ` +
			`That of k[S] is one less. The zero ideal has -infinity.`,
		example: syzygyQuartic + "regularity(S)", shows: "3",
		run: func(c *call, s syzygySemigroup, k field.Field) (interp.Value, error) {
			n, err := resolution.Regularity(c, s.Semigroup, k)
			if n == nil {
				return interp.Infinity{Negative: true}, err
			}
			return c.value(n)
		},
	}, builtin{
		call:    `regularity_bound(S)`,
		help:    `A bound on regularity(S) from the size of the generators alone (Vigneron V-C.1).`,
		example: syzygyCubic + "regularity_bound(S)", shows: "95367431640650",
		run: func(c *call, s syzygySemigroup) (*big.Int, error) { return resolution.RegularityBound(c, s.Semigroup) },
	}, builtin{
		call:    `syzygy_degree_bound(S, i)`,
		help:    `A number b such that each degree of F_i is a sum of at most b generators: Vigneron's V-B.3 for i = 2, and V-B.2 otherwise.`,
		example: "syzygy_degree_bound(<5, 8, 9>, 2)", shows: "1230",
		run: func(c *call, s syzygySemigroup, i int) (*big.Int, error) {
			return resolution.DegreeBound(c, s.Semigroup, i)
		},
	})
}

func syzygyInvariant[T any](f func(context.Context, *affine.Semigroup, field.Field) (T, error)) any {
	return func(c *call, s syzygySemigroup, k field.Field) (T, error) { return f(c, s.Semigroup, k) }
}
