package blowup_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/blowup"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
)

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func Example() {
	r, _ := poly.ParseRing("QQ[x, y]")
	i, _ := groebner.NewIdeal(r, r.MustParse("x^2"), r.MustParse("x*y"), r.MustParse("y^2"))
	rees, _ := blowup.Rees(context.Background(), i)
	fmt.Println(len(rees.Generators()), rees.Ring())
	// Output: 3 QQ[w1, w2, w3, x, y] order grevlex
}

// each tries ideals that vanish at the origin, every other one homogeneous.
func each(t *testing.T, try func(i *groebner.Ideal)) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 20))
	for n := range 40 {
		r := polytest.Ring([]uint64{0, 3, 32003}[n%3], "x y z", poly.Grevlex())
		generators := make([]*poly.Poly, 2+random.IntN(2))
		for j := range generators {
			f := polytest.Random(random, r, 3, 2)
			if n%2 == 0 {
				degree := f.Degree()
				f = f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() == degree })
			}
			generators[j] = must(f.Mul(t.Context(), r.Var(random.IntN(3))))
		}
		try(must(groebner.NewIdeal(r, generators...)))
	}
}

func checkEqual(t *testing.T, i, got, want *groebner.Ideal) {
	t.Helper()
	if !must(got.Equal(t.Context(), want)) {
		t.Fatalf("for %v over %v: got %v, want %v", i, i.Ring(), got, want)
	}
}

func TestReesIsAnElimination(t *testing.T) {
	ctx := t.Context()
	each(t, func(i *groebner.Ideal) {
		rees := must(blowup.Rees(ctx, i))
		r := must(poly.NewRing(i.Ring().Field(), append([]string{"t"}, rees.Ring().Names()...), poly.Grevlex()))
		var graph []*poly.Poly
		for j, f := range i.Generators() {
			graph = append(graph, r.MustParse(fmt.Sprintf("w%d - t*(%v)", j+1, f)))
		}
		checkEqual(t, i, must(rees.Convert(ctx, r)), must(must(groebner.NewIdeal(r, graph...)).Eliminate(ctx, []int{0})))
	})
}

func TestSaturateAgreesWithElimination(t *testing.T) {
	each(t, func(i *groebner.Ideal) {
		origin := must(groebner.NewIdeal(i.Ring(), polytest.Parse(i.Ring(), "x, y, z")...))
		checkEqual(t, i, must(blowup.Saturate(t.Context(), i)), must(i.Saturate(t.Context(), origin)))
	})
}

func TestTangentConeAgreesWithMora(t *testing.T) {
	ctx := t.Context()
	each(t, func(i *groebner.Ideal) {
		local := must(poly.NewSeriesRing(i.Ring().Field(), i.Ring().Names(), poly.Grlex()))
		forms := must(must(series.NewIdeal(local, must(poly.ConvertAll(ctx, i.Generators(), local))...)).Basis(ctx))
		for j, f := range forms {
			forms[j] = must(f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() == series.Order(f) }).Convert(ctx, i.Ring()))
		}
		checkEqual(t, i, must(blowup.TangentCone(ctx, i)), must(groebner.NewIdeal(i.Ring(), forms...)))
	})
}
