package resolution

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func vectors(torsion []int64, generators ...[]int64) *affine.Semigroup {
	return must(affine.New(lattice.NewMatrix(generators), lattice.NewVector(torsion...)))
}

func numerical(generators ...int64) *affine.Semigroup {
	return vectors(nil, slices.Collect(slices.Chunk(generators, 1))...)
}

// surface is example VI-C.
func surface() *affine.Semigroup {
	return vectors(nil, []int64{1, 0, 0}, []int64{0, 1, 0}, []int64{0, 0, 1}, []int64{4, 2, -5}, []int64{3, -3, 1})
}

// randomSemigroup is numerical, a projective curve, free of torsion or not, in
// turn. Generators may repeat or be redundant.
func randomSemigroup(random *rand.Rand, kind, r int) *affine.Semigroup {
	var generators [][]int64
	for range r {
		a, b, c := random.Int64N(5), random.Int64N(5), random.Int64N(4)
		generators = append(generators, [][]int64{{5 + 5*a + b}, {a + b, 8 - a - b}, {1 + c, a - 2, b / 2}, {1 + c, a / 2, b}}[kind%4])
	}
	if kind%4 == 3 {
		return vectors([]int64{2 + random.Int64N(3)}, generators...)
	}
	return vectors(nil, generators...)
}

func fields() []field.Field {
	return []field.Field{field.QQ(), must(field.GF(2)), must(field.GF(9223372036854775783))}
}

// checkComplex checks that each entry has the right degree and is no unit, and
// that consecutive differentials compose to zero.
func checkComplex(t *testing.T, f *Resolution) {
	t.Helper()
	ctx, s := t.Context(), f.Semigroup()
	for i := 1; i < len(f.Betti().Ranks()); i++ {
		d, rows := must(f.Differential(ctx, i)), must(f.Betti().Degrees(ctx, i-1))
		for j, m := range must(f.Betti().Degrees(ctx, i)) {
			image := map[int]*poly.Poly{}
			for _, e := range d.Column(j) {
				for _, monomial := range e.Poly.Terms() {
					x := lattice.Zero(len(monomial))
					for k, exponent := range monomial {
						x[k].SetUint64(uint64(exponent))
					}
					if x.IsZero() || !must(s.Reduce(must(s.Degree(x)).Add(rows[e.Row]))).Equal(m) {
						t.Fatalf("%v: entry (%d, %d) of differential %d is %v", s, e.Row, j, i, e.Poly)
					}
				}
				below := []Entry{{0, must(e.Poly.Substitute(ctx, allOnes(f.Ring())))}}
				if i > 1 {
					below = must(f.Differential(ctx, i-1)).Column(e.Row)
				}
				for _, b := range below {
					image[b.Row] = must(must(e.Poly.Mul(ctx, b.Poly)).Add(ctx, cmp.Or(image[b.Row], f.Ring().Zero())))
				}
			}
			for _, entry := range image {
				if !entry.IsZero() {
					t.Fatalf("%v: column %d of differential %d is no syzygy", s, j, i)
				}
			}
		}
	}
}

// allOnes maps a homogeneous polynomial to zero exactly if it lies in the ideal.
func allOnes(r *poly.Ring) map[int]*poly.Poly {
	values := map[int]*poly.Poly{}
	for j := range r.NumVars() {
		values[j] = r.One()
	}
	return values
}

// checkIndependent checks that no column lies in the module of those before it.
// A minimal complex with the right Betti numbers and this property is exact.
func checkIndependent(t *testing.T, f *Resolution) {
	t.Helper()
	ctx := t.Context()
	g := must(newGraded(ctx, f.Semigroup()))
	built := &tower{fibers: newFibers(g, nil), ring: f.ring, degrees: [][]lattice.Vector{nil, nil}}
	for i := 1; i < len(f.Betti().Ranks()); i++ {
		d, degrees := must(f.Differential(ctx, i)), must(f.Betti().Degrees(ctx, i))
		for j, m := range degrees {
			built.degrees[1] = slices.Delete(slices.Clone(degrees), j, j+1)
			built.maps = []*Matrix{{columns: slices.Delete(slices.Clone(d.columns), j, j+1)}}
			if _, err := built.preimage(ctx, 0, m, d.Column(j)); !errors.Is(err, errNoPreimage) {
				t.Fatalf("%v: column %d of differential %d depends on the others (%v)", g, j, i, err)
			}
		}
	}
}

func checkTables(t *testing.T, s *affine.Semigroup, got, want *Table) {
	t.Helper()
	if a, b := fmt.Sprint(got.numbers), fmt.Sprint(want.numbers); a != b {
		t.Fatalf("%v over %v: got\n%s, want\n%s", s, got.field, a, b)
	}
}

func TestRandomResolutions(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 1))
	for trial := range 72 {
		s, k := randomSemigroup(random, trial, 3+random.IntN(4)), fields()[trial%3]
		f := must(New(ctx, s, Options{Field: k}))
		checkComplex(t, f)
		checkTables(t, s, must(Betti(ctx, s, k)), f.Betti())
		if trial >= 24 {
			continue
		}
		checkIndependent(t, f)
		for i := range f.Betti().Ranks() {
			for _, n := range f.Betti().Numbers(i) {
				if h := must(must(Complex(ctx, s, n.Degree)).Homology(ctx, i-1, k)); h != n.Count {
					t.Fatalf("%v: F_%d has %d generators in degree %v, but the homology has dimension %d", s, i, n.Count, n.Degree, h)
				}
			}
		}
	}
}

func TestEnginesAgree(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 2))
	compared := 0
	for trial := range 120 {
		s, k := randomSemigroup(random, trial, 4+random.IntN(5)), fields()[trial%3]
		g := must(newGraded(ctx, s))
		want := must(g.newTable(ctx, k, must(g.presentedNumbers(ctx, nil, k, len(g.generators)))))
		if c := must(g.classes(ctx)); c != nil {
			if numbers := must(c.koszulNumbers(ctx, k)); numbers != nil {
				compared++
				checkTables(t, s, must(g.newTable(ctx, k, numbers)), want)
			}
		}
		first := must(g.newTable(ctx, k, must(g.presentedNumbers(ctx, nil, k, 2))))
		checkTables(t, s, first, &Table{numbers: want.numbers[:min(3, len(want.numbers))]})

		ranks := want.Ranks()
		cohenMacaulay := len(ranks)-1 == g.codimension()
		if must(ProjectiveDimension(ctx, s, k)) != len(ranks)-1 || must(IsCohenMacaulay(ctx, s, k)) != cohenMacaulay ||
			must(IsGorenstein(ctx, s, k)) != (cohenMacaulay && ranks[len(ranks)-1] == 1) {
			t.Fatalf("%v: the invariants do not fit the ranks %v", s, ranks)
		}
		if rows := want.Rows(); rows != nil && len(ranks) > 1 && must(Regularity(ctx, s, k)).Int64() != rows[len(rows)-1].Shift.Int64()+1 {
			t.Fatalf("%v: the regularity does not fit the rows %v", s, rows)
		}
	}
	if compared < 40 {
		t.Errorf("only %d semigroups had a Koszul complex", compared)
	}
}

func TestLastBettiNumberIsTheType(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 3))
	for trial := range 40 {
		least := []int64{10, 100, 10000}[trial%3] + random.Int64N(20)
		generators := []int64{least, least + 1}
		for range 1 + random.IntN(4) {
			generators = append(generators, least+random.Int64N(least))
		}
		want := must(must(semigroup.New(ctx, lattice.NewVector(generators...))).PseudoFrobenius(ctx))
		if ranks := must(Betti(ctx, numerical(generators...), field.QQ())).Ranks(); ranks[len(ranks)-1] != len(want) {
			t.Errorf("%v: the ranks are %v, but the type is %d", generators, ranks, len(want))
		}
	}
}

func TestKnownRanks(t *testing.T) {
	for _, c := range []struct {
		s    *affine.Semigroup
		want []int
	}{
		{numerical(3), []int{1}},
		{numerical(2, 2, 2), []int{1, 2, 1}},
		{numerical(10, 16, 18), []int{1, 3, 2}},
		{numerical(1e12, 1e12+1), []int{1, 1}},
		{numerical(1e9+1, 1e9+2, 1e9+3), []int{1, 3, 2}},
		{surface(), []int{1, 3, 2}},
	} {
		if got := must(Betti(t.Context(), c.s, field.QQ())).Ranks(); !slices.Equal(got, c.want) {
			t.Errorf("%v: the Betti numbers are %v, want %v", c.s, got, c.want)
		}
		if got := must(New(t.Context(), c.s, Options{})).Betti().Ranks(); !slices.Equal(got, c.want) {
			t.Errorf("%v: the resolution has ranks %v, want %v", c.s, got, c.want)
		}
	}
}

func TestCharacteristicMatters(t *testing.T) {
	ctx, s := t.Context(), numerical(27, 28, 32, 34, 38, 41, 45, 50)
	for k, want := range map[field.Field][]int{
		field.QQ():        {1, 25, 90, 168, 189, 126, 46, 7},
		must(field.GF(2)): {1, 25, 91, 169, 189, 126, 46, 7},
	} {
		f := must(New(ctx, s, Options{Field: k}))
		if got := f.Betti().Ranks(); !slices.Equal(got, want) {
			t.Errorf("over %v the ranks are %v, want %v", k, got, want)
		}
		checkTables(t, s, must(Betti(ctx, s, k)), f.Betti())
		checkComplex(t, f)
	}
}

// These Koszul complexes fill in, and so have their pivots chosen freely.
func TestEnginesAgreeAfterFill(t *testing.T) {
	ctx, s := t.Context(), numerical(1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049, 1051, 1061)
	g := must(newGraded(ctx, s))
	for _, k := range fields()[:2] {
		got, want := must(must(g.classes(ctx)).koszulNumbers(ctx, k)), must(g.presentedNumbers(ctx, nil, k, 10))
		checkTables(t, s, must(g.newTable(ctx, k, got)), must(g.newTable(ctx, k, want)))
	}
}

func TestHugeCoordinates(t *testing.T) {
	scale := new(big.Int).Lsh(big.NewInt(1), 100)
	generators := lattice.NewMatrix([][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}})
	for j, n := range generators {
		generators[j] = n.Scale(scale)
	}
	table := must(Betti(t.Context(), must(affine.New(generators, nil)), field.QQ()))
	if got, want := table.Numbers(3), lattice.NewVector(10, 10).Scale(scale); len(got) != 1 || !got[0].Degree.Equal(want) {
		t.Errorf("F_3 has the degrees %v, want %v", got, want)
	}
}

func TestLargeCodimension(t *testing.T) {
	ctx := t.Context()
	var curve [][]int64
	for j := range int64(36) {
		curve = append(curve, []int64{35 - j, j})
	}
	s := vectors(nil, curve...)
	var limit *algebra.LimitError
	if _, err := Betti(ctx, s, field.QQ()); !errors.As(err, &limit) {
		t.Errorf("codimension 34 gave %v", err)
	}
	if must(Depth(ctx, s, field.QQ())) != 2 || must(IsGorenstein(ctx, s, field.QQ())) || must(Regularity(ctx, s, field.QQ())).Int64() != 2 {
		t.Error("the rational normal curve has the wrong invariants")
	}
	if got := len(must(BettiDegrees(ctx, s, 1, Options{}))); got != 35*34/2 {
		t.Errorf("the rational normal curve has %d equations", got)
	}
}

func TestRefusals(t *testing.T) {
	ctx := t.Context()
	second := func(_ any, err error) error { return err }
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	huge := must(New(ctx, numerical(1e12, 1e12+1), Options{}))
	for want, err := range map[string]error{
		"not pointed":      second(Betti(ctx, numerical(2, -3), field.QQ())),
		"Nakayama":         second(New(ctx, vectors([]int64{2}, []int64{1, 0}, []int64{0, 1}), Options{})),
		"generator 2 is":   second(Complex(ctx, numerical(2, 0), lattice.NewVector(4))),
		"not homogeneous":  second(Regularity(ctx, numerical(2, 3), field.QQ())),
		"projective":       second(RegularityBound(ctx, numerical(2, 3))),
		"at least 0":       second(BettiDegrees(ctx, surface(), -1, Options{})),
		"at least 1":       second(CheckSetWith(ctx, surface(), 0, Options{})),
		"F_6 is zero":      second(DegreeBound(ctx, surface(), 6)),
		"no generators":    second(New(ctx, numerical(), Options{})),
		"no method":        second(New(ctx, surface(), Options{Method: 9})),
		"4294967295":       second(huge.Differential(ctx, 1)),
		"context canceled": second(New(cancelled, surface(), Options{Method: Simplicial})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got %v", want, err)
		}
	}
}

func TestBounds(t *testing.T) {
	// The rows of the matrix sum to at most 8, and the first has a zero, so D = 16.
	formula := func(base, exponent, rest int64) *big.Int {
		power := new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
		return power.Add(power, big.NewInt(rest))
	}
	ctx := t.Context()
	for name, pair := range map[string][2]*big.Int{
		"V-B.2":         {must(DegreeBound(ctx, surface(), 3)), formula(33, 27, 29)},
		"V-B.3":         {must(DegreeBound(ctx, surface(), 2)), formula(17, 12, 9)},
		"V-B.3, signed": {must(DegreeBound(ctx, numerical(5, 8, 9), 2)), formula(35, 2, 5)},
		"torsion":       {must(DegreeBound(ctx, vectors([]int64{3}, []int64{1, 0}, []int64{1, 1}), 1)), formula(15, 2, 1)},
		"V-C.1":         {must(RegularityBound(ctx, surface())), formula(33, 27, 54)},
	} {
		if pair[0].Cmp(pair[1]) != 0 {
			t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
		}
	}
}

func BenchmarkBetti(b *testing.B) {
	for b.Loop() {
		must(Betti(b.Context(), numerical(101, 107, 113, 127, 131, 149, 157, 163, 179, 191), field.QQ()))
	}
}

func BenchmarkResolution(b *testing.B) {
	for b.Loop() {
		must(New(b.Context(), numerical(101, 107, 113, 127, 131, 149, 157, 163, 179, 191), Options{}))
	}
}
