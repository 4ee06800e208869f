package groebner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestAQuotientInTurnIsThatAtOnce(t *testing.T) {
	ctx, random, needed := t.Context(), rand.New(rand.NewPCG(2, 7)), 0
	for range 60 {
		r := polytest.RandomRing(random)
		var fs, generators []*poly.Poly
		for range 3 {
			fs = append(fs, polytest.Must(polytest.Random(random, r, 2, 1).Add(ctx, polytest.Must(r.Var(0).Pow(ctx, 2)))))
			generators = append(generators, polytest.Must(fs[random.IntN(len(fs))].Mul(ctx, polytest.Random(random, r, 2, 2))))
		}
		i := newIdeal(r, generators)
		graded := polytest.Must(i.WithOrder(ctx, poly.Grevlex()))
		got := polytest.Must(i.quotientInTurn(ctx, graded.ring, polytest.Must(graded.Basis(ctx)), fs))
		want := polytest.Must(annihilator(ctx, []*Ideal{i, i, i}, fs))
		if !slices.EqualFunc(got.generators, want.generators, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %s : %v is %s, not %s", r, i, fs, want, got)
		}
		if !polytest.Must(sameLeads(ctx, want, polytest.Must(annihilator(ctx, []*Ideal{i}, fs[:1])))) {
			needed++
		}
	}
	if needed < 10 {
		t.Errorf("only %d quotients needed more than the first polynomial", needed)
	}
}

func TestAQuickDivisionIsThatOfTheTextbook(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 7))
	for trial := range 90 {
		r, degree := polytest.RandomRing(random), 6
		if trial%3 == 0 {
			r, degree = polytest.Ring(r.Field().Characteristic(), "x", poly.Lex()), 60
		}
		g := polytest.Random(random, r, 5*quickFromTerms, degree)
		f := polytest.Must(polytest.Must(g.Mul(ctx, polytest.Random(random, r, 5, degree))).Add(ctx, polytest.Random(random, r, random.IntN(2), degree)))
		got, rest, err := Divide(ctx, f, []*poly.Poly{g}, nil)
		want, remainder, _ := Divide(ctx, f, []*poly.Poly{g}, func(DivisionStep) {})
		if err != nil || !got[0].Equal(want[0]) || !rest.Equal(remainder) {
			t.Fatalf("in %s, %s over %s gives %v and %v: %v", r, f, g, got, rest, err)
		}
	}
}

func TestMonomialsNeedNoEngine(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 7))
	for range 40 {
		r, fs := polytest.RandomRing(random), make([]*poly.Poly, random.IntN(12))
		for n := range fs {
			fs[n] = polytest.Random(random, r, 1, 9)
		}
		got, want := polytest.Must(newIdeal(r, fs).Basis(ctx)), polytest.Must(newIdeal(r, fs).BasisWith(ctx, Options{Method: Buchberger}))
		if !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %v have the basis %v, not %v", r, fs, want, got)
		}
	}
}
