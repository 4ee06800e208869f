package module

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func idealOf(r *poly.Ring, text string) *Module {
	return OfIdeal(must(groebner.NewIdeal(r, polytest.Parse(r, text)...)))
}

func randomModule(random *rand.Rand, r *poly.Ring, rank, count int) *Module {
	vectors := make([]Vector, count)
	for i := range vectors {
		for range rank {
			vectors[i] = append(vectors[i], polytest.Random(random, r, 2, 1+random.IntN(2)))
		}
	}
	return must(New(r, rank, vectors...))
}

func combine(t *testing.T, m *Module, cofactors []*poly.Poly) Vector {
	t.Helper()
	sum := zeroVector(m.ring, m.rank)
	for i, c := range cofactors {
		if err := addMultiple(t.Context(), sum, c, m.generators[i]); err != nil {
			t.Fatal(err)
		}
	}
	return sum
}

func TestSyzygiesAgreeWithSchreyersAlgorithm(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 2))
	for range 60 {
		r := polytest.Numbered([]uint64{0, 2, 32003}[random.IntN(3)], 2, []poly.Order{poly.Grevlex(), poly.Grlex()}[random.IntN(2)])
		m := randomModule(random, r, 1+random.IntN(2), 2+random.IntN(2))
		z := must(m.Syzygies(ctx, Options{}))
		textbook := must(m.Syzygies(ctx, Options{Trace: func(s Step) {
			if got := combine(t, m, s.Relation); got.String() != s.Remainder.String() {
				t.Fatalf("%v: the cofactors %v give %v, not %v", m, s.Relation, got, s.Remainder)
			}
		}}))
		if z.String() != textbook.String() {
			t.Fatalf("%v: F4 gives %v, and Schreyer's algorithm %v", m, z, textbook)
		}
		for _, v := range z.generators {
			if !combine(t, m, v).IsZero() {
				t.Fatalf("%v is no syzygy of %v", v, m)
			}
		}
	}
}

func TestBasesAndLifts(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 4))
	for range 40 {
		r := polytest.RandomRing(random)
		m := randomModule(random, r, 1+random.IntN(3), 2)
		basis := must(m.Basis(ctx))
		for _, v := range basis {
			if got := combine(t, m, must(m.Lift(ctx, v))); got.String() != v.String() {
				t.Fatalf("%v: the cofactors of %v give %v", m, v, got)
			}
		}
		v := randomModule(random, r, m.rank, 1).generators[0]
		moved := combine(t, m, randomModule(random, r, 2, 1).generators[0])
		if err := addMultiple(ctx, moved, r.One(), v); err != nil {
			t.Fatal(err)
		}
		if a, b := must(m.NormalForm(ctx, v)), must(m.NormalForm(ctx, moved)); a.String() != b.String() {
			t.Fatalf("%v: one class has the normal forms %v and %v", m, a, b)
		}
	}
}

func TestTermsCompareBeforePositions(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Lex())
	m := must(New(r, 2, polytest.Parse(r, "y^5, 2*x"), polytest.Parse(r, "3*y, y")))
	if got, want := join(must(m.Basis(t.Context()))), "(y, 1/3*y), (0, x - 1/6*y^5)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRankOneAgreesWithIdeals(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(5, 6))
	r := polytest.Numbered(101, 3, poly.Grevlex())
	ideal := func(m *Module) *groebner.Ideal { return must(groebner.NewIdeal(r, slices.Concat(m.generators...)...)) }
	for range 30 {
		n := randomModule(random, r, 1, 2)
		m := must(randomModule(random, r, 1, 2).Times(ctx, ideal(randomModule(random, r, 1, 1))))
		colon := must(ideal(m).Quotient(ctx, ideal(n)))
		for name, pair := range map[string][2]*groebner.Ideal{
			"intersection":      {ideal(must(m.Intersect(ctx, n))), must(ideal(m).Intersect(ctx, ideal(n)))},
			"quotient":          {must(m.Quotient(ctx, n)), colon},
			"quotient by ideal": {ideal(must(m.QuotientByIdeal(ctx, ideal(n)))), colon},
		} {
			if !must(pair[0].Equal(ctx, pair[1])) {
				t.Fatalf("the %s of %v and %v is %v, not %v", name, m, n, pair[1], pair[0])
			}
		}
	}
}

func TestExtensionField(t *testing.T) {
	k, i := fieldtest.Gaussian(field.QQ())
	r := must(poly.NewRing(k, []string{"x", "y"}, poly.Grevlex()))
	x, y := r.Var(0), r.Var(1)
	ix, iy := must(x.Scale(t.Context(), i)), must(y.Scale(t.Context(), i))
	m := must(New(r, 2, Vector{x, ix}, Vector{iy, y.Neg()}))
	z := must(m.Syzygies(t.Context(), Options{}))
	if len(z.generators) != 1 || !combine(t, m, z.generators[0]).IsZero() {
		t.Errorf("the syzygies are %v", z)
	}
	if got := must(m.Betti(t.Context(), Options{})).Ranks(); !slices.Equal(got, []int{2, 2, 1}) {
		t.Errorf("the Betti numbers are %v", got)
	}
}

type doubt struct{}

func (doubt) Proved() bool { return false }

func TestDoubtIsInherited(t *testing.T) {
	ctx, r := t.Context(), polytest.Ring(0, "x y", poly.Grevlex())
	sure := must(New(r, 2, polytest.Parse(r, "x, y"), polytest.Parse(r, "y, 0"), polytest.Parse(r, "0, x")))
	for _, m := range []*Module{sure, sure.RestingOn(doubt{})} {
		f := must(m.Resolve(ctx, Options{}))
		for name, v := range map[string]interface{ Proved() bool }{
			"syzygies": must(m.Syzygies(ctx, Options{})), "sum": must(sure.Sum(m)), "intersection": must(sure.Intersect(ctx, m)),
			"quotient": must(sure.Quotient(ctx, m)), "basis": must(m.Basis(ctx))[0], "resolution": f,
			"differential": must(f.Differential(ctx, 1)).Column(0)[0].Poly, "generators": must(m.MinimalGenerators(ctx, Options{}))[0],
			"normal form": must(m.NormalForm(ctx, Vector{r.One(), r.One()})),
		} {
			if v.Proved() != m.Proved() {
				t.Errorf("%s: proved is %t", name, v.Proved())
			}
		}
	}
}
