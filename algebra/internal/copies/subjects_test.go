package copies_test

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/algebra/toric"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// each returns one sample for each seed.
func each[S, T any](build func(S) T, seeds ...S) (samples []func() any) {
	for _, seed := range seeds {
		samples = append(samples, func() any { return build(seed) })
	}
	return samples
}

func same[T any](x T) T { return x }

// wide stands for an entry past a machine word, which the engines share instead of converting.
const wide = 1 << 62

func vector(entries []int64) lattice.Vector {
	v := lattice.NewVector(entries...)
	for i, x := range entries {
		if x >= wide {
			v[i].Add(v[i], new(big.Int).Lsh(big.NewInt(1), 70))
		}
	}
	return v
}

type rows = [][]int64

func vectors(entries rows) (list []lattice.Vector) {
	for _, row := range entries {
		list = append(list, vector(row))
	}
	return list
}

func matrix(entries rows) lattice.Matrix { return vectors(entries) }

func cloneRows(entries rows) (copied rows) {
	for _, row := range entries {
		copied = append(copied, slices.Clone(row))
	}
	return copied
}

func subjects() []subject {
	ctx := context.Background()
	fields := each(same, field.QQ())
	numerical := func(gens []int64) *semigroup.Numerical { return must(semigroup.New(ctx, vector(gens))) }
	plane := func(gens rows) *affine.Semigroup { return must(affine.New(vectors(gens), nil)) }
	line := must(poly.NewRing(field.QQ(), []string{"x"}, poly.Grevlex()))
	cubic := rows{{3, 0}, {2, 1}, {1, 2}, {0, 3}}
	resolved := func(m resolution.Method) *resolution.Resolution {
		return must(resolution.New(ctx, plane(cubic), resolution.Options{Method: m}))
	}
	squares := []rows{{{1, 0}, {0, 1}}, {{2, 4}, {-3, wide}}, {{1, 2}, {2, 4}}}
	cones := []rows{{{0, 1}, {1, wide}}, {{1, wide}}, {{1, 2}, {-1, -2}, {0, 1}}}

	return []subject{{
		"semigroup",
		[]any{semigroup.New, semigroup.Of, semigroup.FromGaps, semigroup.OfGenus, semigroup.WithFrobenius, semigroup.CountByGenus,
			semigroup.EachOfGenus, semigroup.KunzInequalities, semigroup.OfInterval, semigroup.OfOpenInterval, semigroup.ProportionallyModular,
			semigroup.FromApery, semigroup.FromSmallElements, semigroup.WithAllFrom, semigroup.FromFundamentalGaps, semigroup.OfAffineMap, semigroup.FromPolynomial},
		slices.Concat(
			each(numerical, []int64{1}, []int64{2, 3}, []int64{4, 6}, []int64{3, 5, 7}, []int64{5, 6, 7, 9}, []int64{3, wide}),
			each(big.NewInt, 0, 1, 3, 5, 18),
			each(func(e []int64) []*big.Int { return vector(e) }, []int64{1, 2, 4}, []int64{3, wide}),
			each(func(e []int64) []*big.Int { return vector(e) }, []int64{0, 3}), each(func(n int64) *big.Rat { return big.NewRat(n, 3) }, 4, 5),
			each(same, semigroup.Arf), each(same, semigroup.Alpha), each(same, false, true), each(same, line), each(same, line.One()),
			each(slices.Clone, []int64{6, 9, 20}), each(same, 0, 3), each(same, semigroup.Shard{Count: 1}),
			each(func(m semigroup.Method) semigroup.Options { return semigroup.Options{Method: m} },
				semigroup.Automatic, semigroup.Groebner, semigroup.AperyOrder)),
	}, {
		"affine",
		[]any{affine.New, affine.Of, affine.FromGaps},
		slices.Concat(
			each(plane, cubic, rows{{1, 0}, {0, 1}}, rows{{1, 0}, {-1, 0}, {0, 1}}, rows{{1, 0}, {1, wide}}),
			each(func(a int64) *affine.Semigroup { return must(affine.Of(rows{{1, 0}, {1, 1}}, a)) }, 2),
			each(vector, []int64{0, 0}, []int64{3, 3}, []int64{2, wide}, []int64{2}),
			each(vectors, nil, rows{{3, 0}, {0, 3}}), each(cloneRows, cubic), each(slices.Clone, []int64{2}),
			each(same, func(diophantine.Step) {}), each(same, factorization.Ordinary, factorization.Equal), each(same, 2),
			each(plane, rows{{2, 0}, {3, 0}, {0, 1}, {1, 1}}), each(vector, []int64{1, 0}),
			each(func(r rows) *affine.Ideal { return must(plane(cubic).Ideal(ctx, vectors(r))) }, rows{{3, 0}}, rows{{1, 2}, {2, 1}}),
			each(func(m affine.Method) affine.Options { return affine.Options{Method: m} }, affine.Automatic, affine.Groebner, affine.Nakayama)),
	}, {
		"toric",
		[]any{toric.Ideal, toric.LatticeIdeal, toric.MarkovBasis, toric.GraverBasis},
		slices.Concat(
			each(matrix, rows{{3, 4, 5}}, rows{{1, -1, 2}}), each(vector, []int64{0}, []int64{6}), each(vectors, rows{{2, -2, 0}, {0, 1, -1}}),
			each(func(m toric.Method) toric.Options { return toric.Options{Method: m} },
				toric.Automatic, toric.Elimination, toric.HostenSturmfels, toric.DiBiaseUrbanke, toric.Algebraic, toric.Geometric)),
	}, {
		"diophantine",
		[]any{diophantine.NewSystem, diophantine.HilbertBasis, diophantine.MinimalSolutions, diophantine.NaturalSolution,
			diophantine.Minimize, diophantine.SolutionBounds, diophantine.Separate},
		slices.Concat(
			each(func(b int64) diophantine.System { return diophantine.NewSystem(rows{{1, 2, -2}}, b) }, 0, 3),
			each(func(b int64) diophantine.Problem {
				ends := vector([]int64{wide, wide + 2, -1})
				return diophantine.Problem{A: matrix(rows{{0, 2, -2}}), B: vector([]int64{b}), Bounds: []diophantine.Range{{Low: ends[0], High: ends[1]}, {Low: ends[2]}, {High: big.NewInt(1)}}}
			}, 0, 2),
			each(func(m int64) diophantine.System { return diophantine.NewSystem(rows{{1, 2, 3}}, 4).Modulo(m) }, 0, 3),
			each(cloneRows, cubic), each(slices.Clone, []int64{2}),
			each(func(c int64) [][]*big.Rat {
				return [][]*big.Rat{{big.NewRat(1, 2), new(big.Rat)}, {big.NewRat(c, 1), big.NewRat(1, 1)}}
			}, -1),
			each(func(c int64) []*big.Rat { return []*big.Rat{big.NewRat(c, 2), big.NewRat(1, 1), big.NewRat(2, 1)} }, 1),
			each(func(m diophantine.Method) diophantine.Options { return diophantine.Options{Method: m} },
				diophantine.Automatic, diophantine.ContejeanDevie, diophantine.Dickson, diophantine.DicksonFarkas, diophantine.OneEquation,
				diophantine.Exhaustive, diophantine.Farkas, diophantine.ContiTraverso, diophantine.SemigroupIdeal)),
	}, {
		"resolution",
		[]any{resolution.New, resolution.Betti, resolution.BettiDegrees, resolution.CheckSetWith, resolution.Complex,
			resolution.DegreeBound, resolution.Depth, resolution.IsCohenMacaulay, resolution.IsGorenstein,
			resolution.ProjectiveDimension, resolution.Regularity, resolution.RegularityBound, resolution.RegularityWith, resolution.NewTable, resolution.NewMatrix,
			resolution.IsolationVertices, resolution.IsolatedSets, resolution.PolygonSystem, resolution.TriangulationSystem,
			resolution.CheckSet}, //nolint:staticcheck // deprecated, but still promised
		slices.Concat(
			each(plane, cubic, rows{{3}, {4}, {5}}, rows{{1}, {1}, {1}}), fields, each(same, 0, 1, 2), each(vector, []int64{12}), each(same, func(resolution.Step) {}),
			each(resolved, resolution.Automatic), each(slices.Clone, []int{1, 2}, []int{1, 2, 3}), each(same, func(resolution.Checked) {}), each(same, func(resolution.IsolationStep) {}),
			each(func(n int) []map[int64]int { return []map[int64]int{{0: n}} }, 1), each(same, resolved(resolution.Automatic).Ring()),
			each(func(row int) [][]resolution.Entry {
				return [][]resolution.Entry{{{Row: row, Poly: resolved(resolution.Automatic).Ring().One()}}}
			}, 0),
			each(func(v int) []simplicial.Face { return []simplicial.Face{{1}, {v}} }, 3),
			each(func(v int) *resolution.CheckSystem {
				return must(resolution.PolygonSystem(ctx, plane(cubic), []int{1, 2, v}))
			}, 3),
			each(func(m resolution.Method) *resolution.Table { return resolved(m).Betti() }, resolution.Automatic),
			each(func(i int) *resolution.Matrix { return must(resolved(resolution.Automatic).Differential(ctx, i)) }, 2),
			each(func(m resolution.Method) resolution.Options { return resolution.Options{Method: m} }, resolution.Automatic, resolution.Simplicial)),
	}, {
		"lattice",
		[]any{lattice.NewVector, lattice.NewMatrix, lattice.Zero, lattice.Unit, lattice.Identity, lattice.CheckVectors,
			lattice.Determinant, lattice.IsSaturated, lattice.Pivots, lattice.Rank, lattice.Hermite, lattice.HermiteTransform,
			lattice.Smith, lattice.SmithTransform, lattice.Basis, lattice.Kernel, lattice.LLL, lattice.Shorten, lattice.Solve, lattice.Torsion},
		slices.Concat(
			each(vector, []int64{0, 0}, []int64{1, 2}, []int64{-2, 4}, []int64{3, wide}), each(matrix, squares...), each(matrix, rows{{}, {}}),
			each(vectors, squares...),
			each(big.NewInt, 0, 1), each(same, 0, 1), each(slices.Clone, []int64{1, 2}), each(cloneRows, cubic)),
	}, {
		"polyhedra",
		[]any{polyhedra.FromGenerators, polyhedra.FromInequalities, polyhedra.ConvexHull, polyhedra.FromConstraints, polyhedra.NewSeries, polyhedra.NewQuasiPolynomial},
		slices.Concat(
			each(func(r rows) *polyhedra.Cone {
				return must(must(must(polyhedra.FromGenerators(2, vectors(r), nil)).InLattice(ctx, vectors(r))).WithGrading(vector([]int64{1, 0})))
			}, rows{{1, 0}, {1, 2}}),
			each(func(r rows) *polyhedra.Polyhedron {
				return must(must(polyhedra.FromGenerators(2, vectors(r), nil)).Section(ctx))
			}, rows{{1, 2}, {5, 1}}, rows{{wide, 1}}, rows{{1, 0}, {wide, 1}}),
			each(func(c int64) polyhedra.Series { return must(polyhedra.NewSeries(ctx, vector([]int64{c, 1}), []int{2})) }, wide),
			each(func(c int64) polyhedra.QuasiPolynomial {
				return must(polyhedra.NewQuasiPolynomial([][]*big.Rat{{big.NewRat(c, 2)}}))
			}, 1),
			each(func(c int64) [][]*big.Rat { return [][]*big.Rat{{big.NewRat(c, 2), big.NewRat(1, 1)}} }, 1),
			each(func(c int64) []*big.Rat { return []*big.Rat{big.NewRat(c, 2)} }, 1), each(func(c int64) *big.Rat { return big.NewRat(c, 2) }, 3),
			each(func(c int64) []*big.Int { return vector([]int64{1, c}) }, wide), each(big.NewInt, 0), each(slices.Clone, []int{2}),
			each(matrix, squares[0]), each(slices.Clone, []polyhedra.Relation{polyhedra.AtLeast, polyhedra.Equal}), each(same, polyhedra.Options{}),
			each(func(r rows) *polyhedra.Cone { return must(polyhedra.FromGenerators(2, vectors(r), nil)) }, cones...),
			each(func(r rows) *polyhedra.Cone { return must(polyhedra.FromInequalities(2, vectors(r), nil)) }, cones...),
			each(func(b []int64) polyhedra.Program {
				return polyhedra.Program{Cost: vector(b), A: lattice.Identity(2), B: vector(b)}
			}, []int64{0, 0}, []int64{1, wide}),
			each(vectors, cones...), each(vector, []int64{1, wide}), each(same, 2)),
	}, {
		"simplicial",
		[]any{simplicial.New},
		slices.Concat(
			each(func(n int) []map[int64]int { return []map[int64]int{{0: n}} }, 1), each(same, resolved(resolution.Automatic).Ring()),
			each(func(row int) [][]resolution.Entry {
				return [][]resolution.Entry{{{Row: row, Poly: resolved(resolution.Automatic).Ring().One()}}}
			}, 0),
			each(func(v int) []simplicial.Face { return []simplicial.Face{{1, 2}, {v, 3}} }, 2),
			each(func(v int) *simplicial.Complex {
				return must(simplicial.New(ctx, []simplicial.Face{{1, 2}, {2, 3}, {1, 3}, {2, v}, {3, v}}))
			}, 4),
			each(slices.Clone, simplicial.Face{2, 1}), each(same, 0, 1), fields),
	}}
}
