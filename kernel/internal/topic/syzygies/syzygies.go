// Package syzygies declares the built-ins for syzygies and free resolutions.
package syzygies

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
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var topic = &builtin.Topic{
	Rank: 80, Name: "syzygies", Title: "Syzygies and free resolutions",
	Intro: "S is a pointed semigroup with r generators, numerical or affine, with torsion too, " +
		"and its algebra k[S] is resolved over R = k[x1..xr]. F_0 is R, and F_1 holds the generators of the ideal. " +
		"The field k is QQ unless field=GF(p) is given. Every answer is proved, over QQ too.",
}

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

func (s syzygySemigroup) degrees(c *builtin.Call, list []lattice.Vector, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	items, err := interp.Generate(c, len(list), func(j int) (interp.Value, error) { return c.ToValue(s.degree(list[j])) })
	return interp.NewList(items), err
}

func (s syzygySemigroup) resolve(c *builtin.Call, opts resolution.Options) (render.Resolution, error) {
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
	builtin.Accept("a semigroup", func(c *builtin.Call, v interp.Value) (syzygySemigroup, error) {
		convert := func(context.Context) (*affine.Semigroup, error) { return builtin.As[*affine.Semigroup](c, v) }
		if n, numerical := v.(*semigroup.Numerical); numerical {
			s, err := affineForms.To(n, struct{}{}).Get(c, convert)
			return syzygySemigroup{s, true}, err
		}
		s, err := convert(c)
		return syzygySemigroup{s, false}, err
	})
	declareSimplicialComplexes()
	declareBettiNumbers()
	declareCheckSystems()
	declareResolutions()
	declareSyzygyInvariants()
}

func declareBettiNumbers() {
	topic.Declare(builtin.Form{
		Call:    `betti_numbers(S, field=None)`,
		Help:    `The ranks of F_0, F_1, … in the minimal free resolution of k[S], found without building it.`,
		Example: syzygyQuartic + "betti_numbers(S)", Shows: "[1, 4, 4, 1]",
		Run: func(c *builtin.Call, s syzygySemigroup, k field.Field) ([]int, error) {
			t, err := resolution.Betti(c, s.Semigroup, k)
			if err != nil {
				return nil, err
			}
			return t.Ranks(), nil
		},
	}, builtin.Form{
		Call:    `betti_numbers(F)`,
		Help:    `The ranks of the modules of a resolution.`,
		Example: "betti_numbers(resolution(<5, 8, 9>))", Shows: "[1, 3, 2]",
		Run: func(f render.Resolution) []int { return f.Betti().Ranks() },
	}, builtin.Form{
		Call: `betti_table(S, field=None)`,
		Help: `The graded Betti numbers, with one column for each F_i. If the ideal is homogeneous, row j counts the generators ` +
			`of total degree i + j, as in Macaulay2. Otherwise there is one row for each S-degree.`,
		Example: syzygyQuartic + "betti_table(S)", Shows: "Betti numbers over QQ",
		Run: func(c *builtin.Call, s syzygySemigroup, k field.Field) (*render.Table, error) {
			t, err := resolution.Betti(c, s.Semigroup, k)
			if err != nil {
				return nil, err
			}
			return bettiTable(c, s, t)
		},
	}, builtin.Form{
		Call:    `betti_table(F)`,
		Help:    `The graded Betti numbers of a resolution.`,
		Example: "betti_table(resolution(<5, 8, 9>, field=GF(2)))", Shows: "Betti numbers over GF(2)",
		Run: func(c *builtin.Call, f render.Resolution) (*render.Table, error) {
			return bettiTable(c, syzygySemigroupOf(f), f.Betti())
		},
	}, builtin.Form{
		Call: `betti_degrees(S, i, method="check-set", field=None)`,
		Help: `The S-degrees of the generators of F_i, ascending, with repeats. ` +
			`The method takes the homology of the complex at each degree of check_set(S, i), at exponential cost.`,
		Example: "betti_degrees(<5, 8, 9>, 2)", Shows: "[33, 34]",
		Run: func(c *builtin.Call, s syzygySemigroup, i int, method string, k field.Field) (interp.Value, error) {
			degrees, err := resolution.BettiDegrees(c, s.Semigroup, i, syzygyOptions(method, k))
			return s.degrees(c, degrees, err)
		},
		Explain: explainBettiDegrees,
	}, builtin.Form{
		Call:    `betti_degrees(F, i)`,
		Help:    `The S-degrees of the generators of F_i in a resolution, in the order of the columns of differential(F, i).`,
		Example: "betti_degrees(resolution(<5, 8, 9>), 1)", Shows: "[18, 24, 25]",
		Run: func(c *builtin.Call, f render.Resolution, i int) (interp.Value, error) {
			degrees, err := f.Betti().Degrees(c, i)
			return syzygySemigroupOf(f).degrees(c, degrees, err)
		},
	}, builtin.Form{
		Call: `check_set(S, i)`,
		Help: `A finite set that holds the degrees of the generators of F_i over every field. It comes from the holes of the complexes ` +
			`for i = 2 (Vigneron IV-A.8), and otherwise from their triangulations (V-A.9). Its cost is exponential.`,
		Example: "check_set(<5, 8, 9>, 2)", Shows: "[33, 34]",
		Run: func(c *builtin.Call, s syzygySemigroup, i int) (interp.Value, error) {
			degrees, err := resolution.CheckSetWith(c, s.Semigroup, i, resolution.Options{})
			return s.degrees(c, degrees, err)
		},
		Explain: explainCheckSet,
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
	topic.Operator("==", func(f, g render.Resolution) bool {
		return f.Ring().Equal(g.Ring()) && f.Semigroup().String() == g.Semigroup().String()
	})
	topic.Declare(builtin.Form{
		Call: `resolution(S, method="schreyer" | "simplicial", field=None)`,
		Help: `The minimal S-graded free resolution of k[S], by Schreyer's method. ` +
			`The simplicial method builds each syzygy from a cycle instead (Vigneron III-C), at exponential cost. use(F) makes its ring current.`,
		Example: syzygyCubic + "resolution(S)", Shows: "R <- R^3 <- R^2 <- 0",
		Run: func(c *builtin.Call, s syzygySemigroup, method string, k field.Field) (render.Resolution, error) {
			return s.resolve(c, syzygyOptions(method, k))
		},
		Explain: explainResolution,
	}, builtin.Form{
		Call:    `differential(F, i)`,
		Help:    `The matrix of F_i → F_(i−1), as a list of rows. Its columns have the degrees betti_degrees(F, i).`,
		Example: "differential(resolution(<4, 5, 6>), 1)", Shows: "[[x2^2 - x1*x3, x1^3 - x3^2]]",
		Run: DifferentialRows[render.Resolution],
	})
}

// DifferentialRows is the run of differential, for any kind of resolution.
func DifferentialRows[F interface {
	builtin.HasRing
	Differential(context.Context, int) (*resolution.Matrix, error)
}](c *builtin.Call, f F, i int) (interp.Value, error) {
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
			list[e.Row].(*interp.List).Items()[j] = e.Poly
		}
		err = c.Err()
	}
	return interp.NewList(list), err
}

func declareSyzygyInvariants() {
	topic.Declare(builtin.Form{
		Call:    `projective_dimension(S, field=None)`,
		Help:    `The length of the minimal free resolution of k[S].`,
		Example: syzygyQuartic + "projective_dimension(S)", Shows: "3",
		Run: syzygyInvariant(resolution.ProjectiveDimension),
	}, builtin.Form{
		Call:    `depth(S, field=None)`,
		Help:    `The depth of k[S]: the number of generators less the projective dimension.`,
		Example: syzygyQuartic + "depth(S)", Shows: "1",
		Run: syzygyInvariant(resolution.Depth),
	}, builtin.Form{
		Call:    `is_cohen_macaulay(S, field=None)`,
		Help:    `Whether the depth of k[S] equals its dimension, the rank of S.`,
		Example: syzygyQuartic + "is_cohen_macaulay(S)", Shows: "False",
		Run: syzygyInvariant(resolution.IsCohenMacaulay),
	}, builtin.Form{
		Call:    `is_gorenstein(S, field=None)`,
		Help:    `Whether k[S] is Cohen–Macaulay with last Betti number 1. A numerical semigroup is Gorenstein exactly when it is symmetric.`,
		Example: "is_gorenstein(<4, 5, 6>)", Shows: "True",
		Run: syzygyInvariant(resolution.IsGorenstein),
	}, builtin.Form{
		Call: `regularity(S, field=None, method="check-set")`,
		Help: `The Castelnuovo–Mumford regularity of the ideal of S, which must be projective: its generators lie on a hyperplane that misses 0. ` +
			`That of k[S] is one less. The zero ideal has -infinity. The method reads the degrees of the syzygies from check sets (Vigneron V-C.2), at exponential cost.`,
		Example: syzygyQuartic + "regularity(S)", Shows: "3",
		Run: func(c *builtin.Call, s syzygySemigroup, k field.Field, method string) (interp.Value, error) {
			return regularity(c, s, syzygyOptions(method, k))
		},
		Explain: explainRegularity,
	}, builtin.Form{
		Call:    `regularity_bound(S)`,
		Help:    `A bound on regularity(S) from the size of the generators alone (Vigneron V-C.1).`,
		Example: syzygyCubic + "regularity_bound(S)", Shows: "95367431640650",
		Run: func(c *builtin.Call, s syzygySemigroup) (*big.Int, error) {
			return resolution.RegularityBound(c, s.Semigroup)
		},
	}, builtin.Form{
		Call:    `syzygy_degree_bound(S, i)`,
		Help:    `A number b such that each degree of F_i is a sum of at most b generators: Vigneron's V-B.3 for i = 2, and V-B.2 otherwise.`,
		Example: "syzygy_degree_bound(<5, 8, 9>, 2)", Shows: "1230",
		Run: func(c *builtin.Call, s syzygySemigroup, i int) (*big.Int, error) {
			return resolution.DegreeBound(c, s.Semigroup, i)
		},
	})
}

func syzygyInvariant[T any](f func(context.Context, *affine.Semigroup, field.Field) (T, error)) any {
	return func(c *builtin.Call, s syzygySemigroup, k field.Field) (T, error) { return f(c, s.Semigroup, k) }
}
