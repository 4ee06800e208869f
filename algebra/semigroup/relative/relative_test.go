package relative

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

var ctx = context.Background()

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func same(t *testing.T, what, got, want any) {
	t.Helper()
	if g, w := fmt.Sprint(got), fmt.Sprint(want); g != w {
		t.Fatalf("%v: got %s, want %s", what, g, w)
	}
}

// reach is past the conductor of every set below.
const reach = 130

// A model is a set by its definition.
type model func(n int64) bool

func modelOf(i *Ideal) model {
	var in [8 * reach]bool
	for k := range in {
		in[k] = i.Contains(big.NewInt(int64(k) - 4*reach))
	}
	return func(n int64) bool { return in[n+4*reach] }
}

func members(in model) (list []int64) {
	for n := int64(-reach); n < reach; n++ {
		if in(n) {
			list = append(list, n)
		}
	}
	return list
}

func sumOf(a, b model) model {
	list := members(a)
	return func(n int64) bool {
		return slices.ContainsFunc(list, func(x int64) bool { return b(n - x) }) || b(n-reach)
	}
}

func differenceOf(a, b model) model {
	list := members(b)
	return func(n int64) bool { return !slices.ContainsFunc(list, func(x int64) bool { return !a(n + x) }) }
}

// eachPair visits random ideals of random semigroups. The second lies in the semigroup.
func eachPair(count int, visit func(s *semigroup.Numerical, i, j *Ideal)) {
	random := rand.New(rand.NewPCG(1, 2))
	for range count {
		m := 1 + random.Int64N(7)
		s := must(semigroup.Of(ctx, m, m+1+random.Int64N(3), m+random.Int64N(9))).Primitive()
		draw := func() *Ideal {
			return must(New(ctx, s, lattice.NewVector(random.Int64N(15)-5, random.Int64N(12), random.Int64N(12))))
		}
		visit(s, draw(), must(draw().Intersect(ctx, must(Maximal(ctx, s)))))
	}
}

func TestArithmeticMeetsTheDefinitions(t *testing.T) {
	eachPair(150, func(s *semigroup.Numerical, i, j *Ideal) {
		a, b, whole, f := modelOf(i), modelOf(j), modelOf(i.whole()), i.whole().Frobenius().Int64()
		for name, pair := range map[string][2]model{
			"+":         {modelOf(must(i.Add(ctx, j))), sumOf(a, b)},
			"-":         {modelOf(must(i.Subtract(ctx, j))), differenceOf(a, b)},
			"|":         {modelOf(must(i.Union(ctx, j))), func(n int64) bool { return a(n) || b(n) }},
			"&":         {modelOf(must(i.Intersect(ctx, j))), func(n int64) bool { return a(n) && b(n) }},
			"from":      {modelOf(must(i.From(ctx, big.NewInt(7)))), func(n int64) bool { return a(n) && n >= 7 }},
			"canonical": {modelOf(must(Canonical(ctx, s))), func(n int64) bool { return !whole(f - n) }},
			"twice":     {modelOf(must(i.Times(ctx, big.NewInt(2)))), sumOf(a, a)},
		} {
			same(t, fmt.Sprint(i, name, j), members(pair[0]), members(pair[1]))
		}
		maximal := modelOf(must(Maximal(ctx, s)))
		above, below := sumOf(a, maximal), differenceOf(a, maximal)
		same(t, i, i.Generators(), members(func(n int64) bool { return a(n) && !above(n) }))
		same(t, i, must(i.PseudoFrobenius(ctx)), members(func(n int64) bool { return !a(n) && below(n) }))
		same(t, i, must(i.AperyOf(ctx, big.NewInt(4))), members(func(n int64) bool { return a(n) && !a(n-4) }))
		same(t, i, must(i.Difference(ctx, j)), members(func(n int64) bool { return a(n) && !b(n) }))
		for k, x := range members(a)[:20] {
			same(t, i, must(i.Element(ctx, big.NewInt(int64(k)))), x)
			same(t, i, must(i.Index(big.NewInt(x))), k)
		}
	})
}

func TestDuality(t *testing.T) {
	eachPair(200, func(s *semigroup.Numerical, i, j *Ideal) {
		k := must(Canonical(ctx, s))
		same(t, i, must(k.Subtract(ctx, must(k.Subtract(ctx, i)))), i)
		same(t, i, must(i.IsCanonical(ctx)), i.Equal(k.Translate(i.min)))
		same(t, i, must(must(i.whole().Subtract(ctx, i)).IsReflexive(ctx)), true)
		for integral, whole := range map[bool]*Ideal{false: i, true: j} {
			parts := must(whole.Decomposition(ctx, integral))
			for _, part := range parts[1:] {
				parts[0] = must(parts[0].Intersect(ctx, part))
			}
			same(t, whole, parts[0], whole)
		}
		if types := must(TypeSequence(ctx, s)); len(types) > 0 {
			same(t, s, types[0], must(s.Type(ctx)))
			same(t, s, lattice.NewVector(types...).Dot(lattice.NewVector(slices.Repeat([]int64{1}, len(types))...)), must(s.Genus(ctx)))
		}
		// Almost symmetric is both nearly and generalized Gorenstein.
		same(t, s, must(IsNearlyGorenstein(ctx, s)) && must(IsGeneralizedGorenstein(ctx, s)), must(s.IsAlmostSymmetric(ctx)))
		same(t, s, must(IsNearlyGorenstein(ctx, s)), !slices.ContainsFunc(must(s.NearlyGorensteinVectors(ctx)), func(l []*big.Int) bool { return l == nil }))
	})
}

func TestPowersAgreeWithRepeatedSums(t *testing.T) {
	eachPair(150, func(_ *semigroup.Numerical, _, j *Ideal) {
		power, reduction := j.whole(), int64(0)
		for n := range int64(9) {
			next := must(power.Add(ctx, j))
			same(t, j, must(j.Times(ctx, big.NewInt(n))), power)
			same(t, j, must(j.HilbertFunction(ctx, big.NewInt(n))), len(must(power.Difference(ctx, next))))
			if n > 0 && reduction == 0 && next.Equal(power.Translate(j.min)) {
				reduction = n
			}
			power = next
		}
		same(t, j, must(j.ReductionNumber(ctx)), reduction)
		same(t, j, must(j.IsStable(ctx)), reduction == 1)
		same(t, j, must(j.BlowUp(ctx)), must(power.Subtract(ctx, power)))
		same(t, j, must(j.RatliffRushClosure(ctx)), must(must(must(power.Add(ctx, j)).Subtract(ctx, power)).Intersect(ctx, j.whole())))
	})
}

func TestTangentConeAgreesWithFactorizations(t *testing.T) {
	for _, gens := range [][]int64{{1}, {3, 5}, {4, 5, 11}, {7, 9, 12, 17}, {10, 12, 13}, {6, 7, 15}, {9, 10, 11, 23}} {
		s := must(semigroup.Of(ctx, gens...))
		cone, order, most := must(NewTangentCone(ctx, s)), map[int64]int64{}, 0
		elements := members(modelOf(cone.maximal.whole()))
		for _, x := range elements {
			set := must(s.FactorizationSet(ctx, big.NewInt(x)))
			order[x], most = slices.Max(set.Lengths()), max(most, set.MaximalDenumerant())
		}
		torsion := slices.DeleteFunc(slices.Clone(elements), func(x int64) bool {
			steps := (reach - 1 - x) / gens[0]
			return order[x+steps*gens[0]] == order[x]+steps
		})
		same(t, s, cone.Torsion(), torsion)
		same(t, s, must(cone.MaximalDenumerant(ctx)), most)
		same(t, s, must(cone.BuchsbaumNumber(ctx)) == 0, len(torsion) == 0)
		if len(gens) > 1 {
			same(t, s, members(modelOf(must(DenumerantIdeal(ctx, s, 2)))),
				slices.DeleteFunc(elements, func(x int64) bool { return must(s.Denumerant(ctx, big.NewInt(x))).Int64() <= 2 }))
		}
	}
}

func TestPatterns(t *testing.T) {
	eachPair(150, func(s *semigroup.Numerical, _, j *Ideal) {
		same(t, s, must(j.whole().Admits(ctx, lattice.NewVector(1, 1, -1), j.whole())), must(s.IsArf(ctx)))
		in, want := modelOf(j), true
		for k, x := range members(in) {
			want = want && !slices.ContainsFunc(members(in)[:k+1], func(y int64) bool { return !in(3*x - 2*y) })
		}
		same(t, j, must(j.Admits(ctx, lattice.NewVector(3, -2), j)), want)
	})
}

func TestLargeNumbers(t *testing.T) {
	s := must(semigroup.Of(ctx, 10007, 1_000_000_007, 3_000_000_019))
	far := new(big.Int).Lsh(big.NewInt(1), 200)
	i, k := must(New(ctx, s, []*big.Int{far, plus(far, 1), new(big.Int).Lsh(far, 1)})), must(Canonical(ctx, s))
	same(t, "generators", i.Generators(), []*big.Int{far, plus(far, 1)})
	same(t, "duality", must(k.Subtract(ctx, must(k.Subtract(ctx, i)))), i)
	same(t, "union", must(i.Union(ctx, k)), k)
	same(t, "intersection", must(k.Intersect(ctx, i)), i)
	same(t, "Hilbert function", must(i.HilbertFunction(ctx, far)), far)
}

func TestResultsAreCopies(t *testing.T) {
	n := big.NewInt(4)
	i := must(New(ctx, must(semigroup.Of(ctx, 3, 5)), []*big.Int{n}))
	j := must(i.From(ctx, n))
	for _, x := range slices.Concat(i.Generators(), must(j.SmallElements(ctx)), []*big.Int{n, i.Minimum(), i.Conductor()}) {
		x.SetInt64(99)
	}
	same(t, "ideals", []*Ideal{i, j}, "[ideal(semigroup(3, 5), [4]) ideal(semigroup(3, 5), [4])]")
}

func TestErrorsNameTheCause(t *testing.T) {
	failure := func(_ any, err error) string { return fmt.Sprint(err) }
	s := must(semigroup.Of(ctx, 3, 5))
	i, other := must(New(ctx, s, lattice.NewVector(1))), must(Whole(ctx, must(semigroup.Of(ctx, 2, 3))))
	for _, c := range [][2]string{
		{failure(New(ctx, s, nil)), "at least one"},
		{failure(Whole(ctx, must(semigroup.Of(ctx, 4, 6)))), "gcd"},
		{failure(Whole(ctx, must(semigroup.Of(ctx, 3, 1<<62)))), "limit"},
		{failure(i.Add(ctx, other)), "different semigroups"},
		{failure(i.Times(ctx, big.NewInt(-1))), "natural number"},
		{failure(i.HilbertFunction(ctx, big.NewInt(1))), "lie in its semigroup"},
		{failure(i.Duplication(ctx, big.NewInt(2))), "odd"},
		{failure(i.Over(ctx, other.s)), "no ideal"},
		{failure(i.Admits(ctx, lattice.NewVector(1, -1), i)), "positive sums"},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("%q lacks %q", c[0], c[1])
		}
	}
}
